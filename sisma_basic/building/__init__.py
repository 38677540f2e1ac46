"""The building file: its model, its reader, its checks and its phrases, and the keys that enter it.

It may import `programs`, `datafiles` and `rules`.
"""
