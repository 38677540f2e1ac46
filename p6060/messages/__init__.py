"""What is said of a fault or of another dialect's line, and the translations of all that is said.

It imports nothing else of `p6060`.
"""
