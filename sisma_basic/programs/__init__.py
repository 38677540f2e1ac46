"""The BASIC programs: a folder for each, with its listings, glosses and example, and the listings they share.

A folder declares itself as a `package.Package`, which takes one line in `catalogue`; `glossary` then finds
its glosses. It may import `intrinsics`, `datafiles` and `rules`, and never numpy.
"""
