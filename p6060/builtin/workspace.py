"""The program or the text that is being edited."""

import re
from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping

from basic.analysis.footprint import Mentions, workspace_size
from basic.analysis.program import Program
from basic.errors import BasicError, EntryError, Error
from basic.execution import Execution
from basic.syntax.limits import LINE_LENGTH, NUMBER_WIDTH
from basic.syntax.lister import printed_line
from basic.syntax.parser import parse_line
from p6060.builtin.kept_program import KeptProgram

_NUMBERED = re.compile(r" *([0-9]{1,4})(.*)", re.DOTALL)


def split_number(line: str) -> tuple[int, str] | None:
    """The number that a line begins with, and the rest."""
    match = _NUMBERED.fullmatch(line)
    return (int(match[1]), match[2]) if match else None


class _Lines(ABC):
    def __init__(self) -> None:
        self.messages: int | None = None  # SAVE's MSG
        self.name = ""  # with its library's sign; only loading a file gives one
        self.current = 0  # the line last entered, fetched or listed; it need not exist
        self.secured_from: int | None = None
        self.unsaved = False
        self.edition = object()  # another after every change

    @property
    @abstractmethod
    def numbers(self) -> Collection[int]:
        """The lines' numbers, in ascending order."""

    @property
    def places(self) -> Collection[int]:
        """The same, with the numbers that are or were referred to and have no line."""
        return self.numbers

    @property
    @abstractmethod
    def size(self) -> int:
        """In bytes."""

    @abstractmethod
    def listed(self, number: int) -> str:
        """A line as LIST writes it, which may be more than 80 characters."""

    @abstractmethod
    def enter(self, line: str, capacity: int) -> None:
        """Store a typed line, if the lines then fit `capacity` bytes, and make it current."""

    @abstractmethod
    def delete(self, number: int) -> None: ...

    @abstractmethod
    def renumber(self, mapping: Mapping[int, int]) -> None: ...

    def note_change(self) -> None:
        self.unsaved, self.edition = True, object()

    def is_secured(self, number: int) -> bool:
        return self.secured_from is not None and number >= self.secured_from

    def require_lines(self) -> None:
        if not self.numbers:
            raise EntryError(Error.EMPTY_WORKSPACE)

    def require_places(self) -> None:
        if not self.places:
            raise EntryError(Error.EMPTY_WORKSPACE)

    def require_unsecured(self, number: int | None = None) -> None:
        """Of one line, or of the whole."""
        if number is None and self.secured_from is not None:
            raise EntryError(Error.SECURED)
        if number is not None and self.is_secured(number):
            raise BasicError(Error.LINE_SECURED)


class ProgramWorkspace(_Lines):
    def __init__(
        self, program: Program | None = None, messages: int | None = None, kept: KeptProgram | None = None
    ) -> None:
        super().__init__()
        self.program = program or Program()
        self.messages = messages
        self.is_checked = False
        self.kept = kept  # while the lines are those of a file
        self.execution: Execution | None = None  # the latest run of these very lines

    def note_change(self) -> None:
        super().note_change()
        self.is_checked, self.kept, self.execution = False, None, None

    @property
    def numbers(self) -> Collection[int]:
        return self.program.lines.keys()

    @property
    def places(self) -> Collection[int]:
        return sorted({*self.numbers, *self.program.phantoms})

    @property
    def size(self) -> int:
        return self.program.size

    def listed(self, number: int) -> str:
        return printed_line(number, self.program.lines[number])

    def enter(self, line: str, capacity: int) -> None:
        if self.secured_from is not None:
            self.require_unsecured(parse_line(line)[0])
        self.current = self.program.enter(line, capacity)
        self.note_change()

    def delete(self, number: int) -> None:
        self.program.delete(number)
        self.note_change()

    def renumber(self, mapping: Mapping[int, int]) -> None:
        self.program.renumber(mapping)
        self.note_change()


class TextWorkspace(_Lines):
    def __init__(self, lines: Mapping[int, str] | None = None) -> None:
        super().__init__()
        self.lines = dict(lines or {})  # all that follows each number
        self._is_new = not lines

    @property
    def numbers(self) -> Collection[int]:
        return sorted(self.lines)

    @property
    def size(self) -> int:
        return self._size_of(self.lines)

    def listed(self, number: int) -> str:
        return f"{number:04d}{self.lines[number]}"

    def enter(self, line: str, capacity: int) -> None:
        numbered = split_number(line)
        if not numbered:
            raise EntryError(Error.UNNUMBERED)
        self.store(*numbered, capacity)

    def store(self, number: int, text: str, capacity: int) -> None:
        if NUMBER_WIDTH + len(text) > LINE_LENGTH:
            raise EntryError(Error.LINE_TOO_LONG)
        lines = self.lines | {number: text}
        if self._size_of(lines) > capacity:
            raise EntryError(Error.NO_MEMORY)
        self.lines = lines
        self.current = number
        self.note_change()

    def delete(self, number: int) -> None:
        del self.lines[number]
        self.note_change()

    def renumber(self, mapping: Mapping[int, int]) -> None:
        self.lines = {mapping.get(number, number): text for number, text in self.lines.items()}
        self.note_change()

    def _size_of(self, lines: Mapping[int, str]) -> int:
        characters = sum(map(len, lines.values())) + len(lines) * (NUMBER_WIDTH + 1)  # each has an end mark
        return workspace_size(characters, len(lines), 0, Mentions(), self._is_new)


Workspace = ProgramWorkspace | TextWorkspace
