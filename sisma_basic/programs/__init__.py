"""The BASIC programs: a folder for each, with its listings, glosses and example, and the listings they share.

It may import `intrinsics`, `datafiles` and `rules`.
"""
