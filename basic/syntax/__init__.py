"""From a typed line to a tree, and back: the scanner, the parsers, the statements' forms and the lister.

It may import `numbers` and `errors`.
"""
