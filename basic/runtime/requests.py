"""What a statement yields when it cannot finish by itself. The answer, if any, is sent back into it."""

from typing import NamedTuple

from basic.runtime.storage import Value


class Invoke(NamedTuple):
    """Answered with the function's result."""

    name: str
    arguments: tuple[Value, ...]
    lengths: tuple[int, ...]  # the capacity of each string argument, and 0 for each number


class Ask(NamedTuple):
    """Answered with the line that the operator types."""

    prompt: str  # if empty, the display stays as it is


class Wait(NamedTuple):
    tenths: int


class Suspend(NamedTuple):
    """STOP."""

    message: str = ""  # an open DISP line, which is shown in place of STOP's own


class Finish(NamedTuple):
    """END, or CHAIN to the named program. Never answered."""

    successor: str = ""


class Leave(NamedTuple):
    """FNEND. Never answered."""


Request = Invoke | Ask | Wait | Suspend | Finish | Leave
