"""SISMA from a building file. The building is typed into the BASIC program, which does all the sums."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from basic.errors import BasicError
from disks.errors import ImageError
from p6060.devices.drive import Drive
from p6060.formats.paper import paper_text
from p6060.formats.script import literal_line
from p6060.formats.textfiles import TextFileError, UnknownCharacter, read_text, to_machine
from p6060.machine import AnyPath, Machine
from p6060.messages.faults import MachineError, describe
from p6060.system import Pause
from sisma_basic import datafiles
from sisma_basic.building.checks import checked_building
from sisma_basic.building.model import Building, BuildingError, dialogue
from sisma_basic.building.reader import parse_building
from sisma_basic.datafiles import SISMA_FILE
from sisma_basic.report.results import SismaResult, result_of

__all__ = ["BuildingError", "SismaResult", "calculate", "load_building", "sisma", "stored_title"]


def sisma(
    building: AnyPath | Mapping[str, Any],
    *,
    user: AnyPath | None = None,
    system: AnyPath | None = None,
    intrinsics: bool = True,
    original: AnyPath | None = None,
) -> SismaResult:
    """The earthquake forces on a building, by D.M. 3/3/1975: for study and assessment, not for design.

    `building` is a building file, or a dict with the same keys. A mistake in it raises `BuildingError`.
    The other arguments are those of `Machine`. The structure replaces the one stored on the `user` disk.
    """
    checked = load_building(building)
    with Machine(system, user, intrinsics=intrinsics, original=original, timeout=None) as machine:
        return calculate(checked, machine)


def load_building(source: AnyPath | Mapping[str, Any]) -> Building:
    """Raises `BuildingError`, each of whose faults names the file if there is one; or `OSError`."""
    if isinstance(source, Mapping):
        return checked_building(source)
    try:
        return parse_building(read_text(Path(source)))
    except TextFileError as error:
        raise BuildingError(str(error)) from None
    except BuildingError as error:
        raise BuildingError(*(f"{source}: {fault}" for fault in error.faults)) from None


def calculate(
    building: Building, machine: Machine, on_pause: Callable[[Pause], None] = lambda pause: None
) -> SismaResult:
    """Type the dialogue on a machine that shows READY, and read what CALC has stored."""

    def enter(text: str) -> None:
        for pause in machine.play(literal_line(text)):
            on_pause(pause)
        if faults := machine.system.take_faults():
            raise MachineError(faults, f"{'; '.join(map(describe, faults))}, after {text!r}")
        if machine.display.startswith("ERROR RETYPE"):
            raise BuildingError(f"the SISMA on this system disk refuses the answer {text!r}")

    drive = _data_drive(machine)
    _require_usable(drive)
    if not _has_data_file(drive):
        enter(SISMA_FILE.create_command)
    printer = machine.devices.printer
    start = len(printer.paper)
    for line in dialogue(building, _typable(building.title)):
        enter(line)
    try:
        directions = datafiles.read_results(drive.library().read(SISMA_FILE.name))
    except (BasicError, ValueError):
        raise BuildingError("the SISMA on this system disk has stored no results") from None
    return result_of(building, directions, paper_text(printer.paper[start:]))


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


def _typable(title: str) -> str:
    """A character that has no likeness on the keyboard becomes a question mark."""

    def nearest(character: str) -> str:
        try:
            spelling = to_machine(character)
        except UnknownCharacter:
            return "?"
        return spelling if spelling.isascii() and spelling.isprintable() else "?"

    return "".join(map(nearest, title))
