"""The machine at work on its desk: time, keys typed ahead, and the roll of paper.

Of the desk it may import `telling` and what that may.
"""
