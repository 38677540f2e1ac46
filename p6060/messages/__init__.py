"""What is said of a fault, and the translations of all that is said.

It imports nothing else of `p6060`.
"""
