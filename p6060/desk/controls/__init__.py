"""What the operator can do, by key or by pointer. Nothing here draws.

Of the desk it may import `host`, `keeping` and what that may.
"""
