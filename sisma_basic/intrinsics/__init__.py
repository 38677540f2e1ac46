"""The numpy twins of BASIC subroutines, and their list. Importing it does not load numpy.

It may import `stiffness`, `datafiles` and `rules`, and the package `basic`.
"""
