"""The numpy twins of BASIC subroutines, and their list.

It may import `datafiles` and `rules`, and the package `basic`.
"""
