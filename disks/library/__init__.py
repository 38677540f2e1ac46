"""A floppy's contents: its labels, directories, free list and headers, and its texts and data files.

It may import `floppy` and `errors`, and the package `basic`.
"""
