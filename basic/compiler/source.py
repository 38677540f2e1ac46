"""The source of a hot loop's function, and the places where it can hand back to the first tier."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import NamedTuple


class Unsupported(Exception):
    """This statement is left to the first tier."""


class Unusual(Exception):
    """Raised in a hot loop in place of a recoverable error, before the statement has had any effect."""


@dataclass(eq=False, repr=False)
class OpenLoop:
    """A FOR in progress. Its locals are `limit`, `step` and, if it is counted, `turns`, each with `tag`."""

    tag: int
    depth: int
    counter: str
    turn_cost: int = 0  # not 0 if it runs over a range, whose turns are paid for afterwards


class Exit(NamedTuple):
    """The line to go on with, and the loops and GOSUBs (by return index) then pending, outermost first."""

    line_index: int
    pending: tuple[OpenLoop | int, ...]
    unpaid: int = 0  # the ticks of the unfinished passes, each of which is paid for at its end


class Source:
    def __init__(self) -> None:
        self.lines: list[str] = []
        self.exits: list[Exit] = []  # for each line, should it raise an exception
        self.here = Exit(0, ())
        self._indent = ""

    def add(self, code: str) -> None:
        self.lines.append(self._indent + code)
        self.exits.append(self.here)

    def keep(self, code: str) -> str:
        """A name for the value, worked out now."""
        if code.isidentifier():
            return code
        name = f"t{len(self.lines)}"
        self.add(f"{name} = {code}")
        return name

    def leave(self, condition: str = "", to: int | None = None, cost: int = 0) -> None:
        """Hand back the present statement, or go on at line index `to` with so many more ticks unpaid."""
        self.add(f"{f'if {condition}: ' if condition else ''}return {len(self.lines)}, locals()")
        if to is not None:
            self.exits[-1] = Exit(to, self.here.pending, self.here.unpaid + cost)

    @contextmanager
    def block(self, header: str) -> Iterator[None]:
        self.add(header)
        self._indent += " "
        try:
            yield
        finally:
            self.add("pass")
            self._indent = self._indent[:-1]

    def replace(self, position: int, code: str) -> None:
        old = self.lines[position]
        self.lines[position] = old[: len(old) - len(old.lstrip())] + code

    def cut(self, length: int) -> None:
        del self.lines[length:], self.exits[length:]
