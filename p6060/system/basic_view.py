"""What a front end sees inside the built-in system. Looking changes nothing, and is right between runs."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple, Protocol, runtime_checkable

Value = int | Decimal | str | None
"""None is a variable that has no value yet."""


class MemoryUse(NamedTuple):
    """In bytes. With no run under way only the lines count, against the capacity of the workspace."""

    lines: int
    data: int
    routines: int  # with the buffers of files
    calls: int  # pending GOSUBs and functions, and the plot buffer
    capacity: int

    @property
    def used(self) -> int:
        return self.lines + self.data + self.routines + self.calls


class SavedWorkspace(NamedTuple):
    """The program or text in memory, in the form of a file on a floppy."""

    kind: str  # P or T
    body: bytes
    name: str = ""
    secured_from: int | None = None
    unsaved: bool = True


@runtime_checkable
class BasicView(Protocol):
    """The variables are those of the present run, or of the last one until the program changes.

    `System.run(0)` runs one line of a running program, with the same results as any other budget.
    """

    @property
    def name(self) -> str:
        """That of the file which was loaded, with its library's sign; empty if there was none."""

    @property
    def is_text(self) -> bool: ...

    @property
    def unsaved(self) -> bool:
        """Whether there are lines, and they have changed since they were loaded or saved."""

    @property
    def listing(self) -> Sequence[tuple[int, str]]:
        """Each line that is not secured, as LIST writes it. It is the same object until the lines change."""

    @property
    def line(self) -> int | None:
        """The line that is to run next, that waits, or at which the program has stopped."""

    @property
    def callers(self) -> Sequence[int]:
        """The lines of the pending GOSUBs and function calls, outermost first."""

    @property
    def memory(self) -> MemoryUse: ...

    def variables(self) -> Mapping[str, Value]:
        """The simple global ones, by name in alphabetical order."""

    def arrays(self) -> Mapping[str, tuple[int, ...]]:
        """The present bounds of each, in alphabetical order."""

    def variable(self, name: str) -> Value:
        """None, too, for a name that the program does not use."""

    def element(self, name: str, *subscripts: int) -> Value:
        """None, too, for an element that does not exist."""

    def open_file(self, name: str) -> memoryview | None:
        """The body of a data file as the running program has it now."""
