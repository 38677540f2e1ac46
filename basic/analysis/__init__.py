"""What is known of a program before it runs: its lines, its checks, and the memory and time that it takes.

It may import `syntax`, `numbers`, `host` and `errors`.
"""
