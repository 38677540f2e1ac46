"""Works the engineering programs from the keyboard, and reads what they store in SISMA's file."""

from collections.abc import Callable
from typing import TypeVar

from basic.errors import BasicError
from disks.errors import ImageError
from p6060.devices.drive import Drive
from p6060.formats.paper import paper_text
from p6060.formats.script import literal_line
from p6060.machine import Machine
from p6060.system import Pause
from sisma_basic import datafiles
from sisma_basic.building.model import BuildingError
from sisma_basic.datafiles import SISMA_FILE

_Stored = TypeVar("_Stored")


class ProgramError(BuildingError):
    """The building is sound, but an edited program has not done its part."""


class Typist:
    def __init__(self, machine: Machine, on_pause: Callable[[Pause], None] = lambda pause: None) -> None:
        self.machine = machine
        self._on_pause = on_pause

    @property
    def lines_printed(self) -> int:
        return len(self.machine.devices.printer.paper)

    def paper_since(self, start: int) -> str:
        return paper_text(self.machine.devices.printer.paper[start:])

    def enter(self, *lines: str) -> None:
        for text in lines:
            self.machine.enter(literal_line(text), self._on_pause)
            if self.machine.display.startswith("ERROR RETYPE"):
                raise ProgramError(f"the program on this system disk refuses the answer {text!r}")

    def prepare_data_file(self) -> None:
        drive = _data_drive(self.machine)
        _require_usable(drive)
        if not _has_data_file(drive):
            self.enter(SISMA_FILE.create_command)

    def stored(self, read: Callable[[bytes], _Stored]) -> _Stored:
        """`read` raises ValueError if the results are not there."""
        try:
            return read(_data_drive(self.machine).library().read(SISMA_FILE.name))
        except (BasicError, ValueError):
            raise ProgramError("the program on this system disk has stored no results") from None


def stored_title(machine: Machine) -> str | None:
    """That of the structure which the next calculation would replace, if there is one."""
    try:
        return datafiles.read_title(_data_drive(machine).library().read(SISMA_FILE.name))
    except BasicError:
        return None


def _data_drive(machine: Machine) -> Drive:
    """A program finds a file on the system disk before one on the user disk."""
    system, user = machine.devices.system_drive, machine.devices.user_drive
    return system if _has_data_file(system) else user


def _has_data_file(drive: Drive) -> bool:
    try:
        return SISMA_FILE.name in drive.library()
    except BasicError:
        return False  # no library, or a damaged one: the machine will say so itself


def _require_usable(drive: Drive) -> None:
    """Before anything is written, so that another file of that name comes to no harm."""
    if drive.floppy and drive.write_protected:
        raise ImageError(f"SISMA must write to {drive.name}, which is protected: {drive.floppy.protection}")
    for file in drive.library().files() if _has_data_file(drive) else ():
        if file.name == SISMA_FILE.name and (file.kind not in "RZ" or file.size < SISMA_FILE.size):
            raise ImageError(
                f"the file {file.name} on {drive.name} is not SISMA's data file, "
                f"which is made by {SISMA_FILE.create_command}: rename or remove it"
            )
