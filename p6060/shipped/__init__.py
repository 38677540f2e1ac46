"""The disks that come with the simulator, the demonstrations on them, and the cache that keeps them.

It may import `formats`, `devices`, `system` and `messages`.
"""
