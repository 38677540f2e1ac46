"""From a building file to keys, through the machine, to results.

It may import `machine` and all below it.
"""
