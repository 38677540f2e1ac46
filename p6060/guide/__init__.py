"""What to do next, once, for every host: after an error, at a prompt, after a refused reply.

`guide` follows the machine; `remedies` and `replies` know the ways out; a host only shows the `advice`.
It may import `machine` and all below it.
"""
