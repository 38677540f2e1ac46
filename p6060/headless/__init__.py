"""The front ends that need no window: scripts, transcripts and the dialogue at a terminal.

It may import `guide`, `machine` and all below them.
"""

from p6060.headless.transcripts import transcript

__all__ = ["transcript"]
