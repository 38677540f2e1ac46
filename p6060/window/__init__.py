"""The desk in a window of the host's: pygame draws it, and passes it the events.

Only this package imports pygame, and only once a window is wanted. It may import the desk and all below.
"""
