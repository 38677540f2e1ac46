"""A floppy's contents: its labels, directories, free list and headers, its texts and data files,
the making of empty disks, and what damage touches or leaves to salvage.

It may import `floppy` and `errors`, and the package `basic`.
"""
