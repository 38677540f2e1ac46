"""What lasts from one sitting to the next: the user's own disks, preferences, and the work on the desk.

Of the desk it may import `options`, `running` and what that may.
"""
