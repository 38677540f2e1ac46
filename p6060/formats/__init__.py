"""The host's files: text, listings, key scripts, paper, a floppy's files, and the settings' stored form.

It may import `devices`, `system` and `messages`.
"""
