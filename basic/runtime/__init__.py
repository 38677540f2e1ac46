"""What compiled programs call: their storage, and the routines behind the statements.

It may import `plotting` and all below that.
"""
