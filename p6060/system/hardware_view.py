"""What a front end sees inside the original system. Looking changes nothing, and is right between runs."""

from collections.abc import Mapping, Sequence
from enum import Enum, auto
from typing import NamedTuple, Protocol, runtime_checkable

PAGE_WORDS = 256
PAGES = 256


class Microinstruction(NamedTuple):
    address: int
    word: int
    text: str  # such as "ADDA  A11,B13"
    meaning: str  # in the language being spoken


class Level(NamedTuple):
    number: int  # 1 outranks the others, and 4 is the main program
    counter: int  # the register that is its program counter
    purpose: str  # in the language being spoken
    is_active: bool  # it runs, or has been interrupted by a higher one
    is_requested: bool


class Region(NamedTuple):
    words: range
    name: str  # in the language being spoken


class Action(Enum):
    NONE = auto()
    SEEKING = auto()  # the carriage moves or settles
    READING = auto()  # also the check that follows every write
    WRITING = auto()


class DriveView(NamedTuple):
    has_disk: bool
    action: Action
    track: int  # 0 to 76; the heads of both drives share one carriage
    sector: int  # 1 to 26: the one that is being transferred, or else the one under the head
    file: str  # the file or dataset that the sector belongs to, if any


@runtime_checkable
class HardwareView(Protocol):
    @property
    def registers(self) -> Sequence[int]:
        """L0 to L15. The low byte of Ln is An, and its high byte Bn."""

    @property
    def flags(self) -> int:
        """D0 to D7, from the lowest bit: carry, zero, half carry, and five for the microprogram."""

    @property
    def level(self) -> int: ...

    @property
    def levels(self) -> Sequence[Level]: ...

    @property
    def microinstructions(self) -> int:
        """Executed so far."""

    def upcoming(self, count: int = 1) -> Sequence[Microinstruction]:
        """The one that the current level fetches next, and those that follow it in memory."""

    @property
    def regions(self) -> Sequence[Region]:
        """The memory that is fitted, by address."""

    def changes(self) -> Mapping[int, int]:
        """By page, how many bytes differ from what this view saw at its last call."""

    @property
    def system_drive(self) -> DriveView: ...

    @property
    def user_drive(self) -> DriveView: ...

    @property
    def booting(self) -> bool: ...

    def step(self) -> None:
        """Execute one microinstruction. A machine that waits goes on round its waiting loop."""

    def power_on(self) -> None:
        """Switch off and on again. The machine boots within the following runs, and keys wait till then."""
