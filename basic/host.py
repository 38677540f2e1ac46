"""All that a running program needs from outside."""

from dataclasses import dataclass
from typing import Protocol

TICKS_PER_SECOND = 10_000
_TICKS_PER_MILLISECOND = TICKS_PER_SECOND // 1000


@dataclass(eq=False, repr=False)
class OpenFile:
    """A file in memory while a program uses it. A text comes as a sequential file of its lines."""

    name: str
    kind: str  # the directory's letter: S, R, Z or T
    body: bytearray  # as long as the file's capacity
    used: int  # bytes
    secured: bool = False  # or on a write-protected disk
    is_picture: bool = False  # INIMAGE has written it, which the directory notes
    changed: bool = False  # set by the program, cleared by the host when it has stored the file


@dataclass(eq=False, repr=False)
class Switches:
    """Settings that a program can change and that outlast its run."""

    tracing: bool = False
    random_multiplier: int = 1162261467
    seed: int | None = None  # if set, the first RANDOMIZE goes far ahead, by a count that depends on it


def ticks(milliseconds: float) -> int:
    return round(milliseconds * _TICKS_PER_MILLISECOND)


class Clock:
    """The time that the real machine would have taken so far, in ticks."""

    __slots__ = ("now",)

    def __init__(self) -> None:
        self.now = 0

    def spend(self, milliseconds: float) -> None:
        self.now += round(milliseconds * _TICKS_PER_MILLISECOND)


class Host(Protocol):
    """A method that fails raises `BasicError` with the machine's error number."""

    @property
    def switches(self) -> Switches: ...

    @property
    def clock(self) -> Clock:
        """Printing moves it on while the printer is busy."""

    def print_line(self, text: str) -> None: ...

    def print_dots(self, columns: bytes) -> None:
        """Print seven rows of a picture: a byte for each column from the left, bit 0 on top."""

    def display(self, text: str) -> None:
        """Show a line of up to 80 characters: DISP's, a prompt, or a complaint about a reply."""

    def preview(self, text: str) -> None:
        """Show a DISP line that is still open."""

    def offer_line(self, text: str) -> None:
        """Put text in place of what has been typed, with the cursor after it, and leave the display alone."""

    def show_line(self) -> None:
        """Display what has been typed."""

    def beep(self) -> None: ...

    def define_key(self, number: int, text: str) -> None: ...

    def open_file(self, name: str) -> OpenFile:
        """187 if there is no such file, 207 for a program, 76 if it was left open."""

    def close_file(self, file: OpenFile) -> None:
        """Store the file if it has changed."""
