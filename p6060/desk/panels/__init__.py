"""The parts of the picture. Each is handed only what it shows or does.

Of the desk it may import `controls` and what that may, but never the sitting.
"""
