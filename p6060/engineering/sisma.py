"""SISMA from a building file. The building is typed into the BASIC program, which does all the sums."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from p6060.engineering.typist import Typist
from p6060.formats.textfiles import TextFileError, UnknownCharacter, read_text, to_machine
from p6060.machine import AnyPath, Machine
from sisma_basic import datafiles
from sisma_basic.building.checks import checked_building
from sisma_basic.building.keystrokes import dialogue
from sisma_basic.building.model import Building, BuildingError
from sisma_basic.building.reader import parse_building
from sisma_basic.report.results import SismaResult, result_of

__all__ = ["BuildingError", "SismaResult", "calculate", "load_building", "sisma"]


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
        return calculate(checked, Typist(machine))


def load_building(
    source: AnyPath | Mapping[str, Any], require: Callable[[Building], None] = lambda building: None
) -> Building:
    """Raises `BuildingError`, each of whose faults names the file if there is one; or `OSError`."""
    try:
        building = (
            checked_building(source)
            if isinstance(source, Mapping)
            else parse_building(read_text(Path(source)))
        )
        require(building)
    except TextFileError as error:
        raise BuildingError(str(error)) from None
    except BuildingError as error:
        if isinstance(source, Mapping):
            raise
        raise BuildingError(*(f"{source}: {fault}" for fault in error.faults)) from None
    return building


def calculate(building: Building, typist: Typist) -> SismaResult:
    """Type the dialogue on a machine that shows READY, and read what CALC has stored."""
    typist.prepare_data_file()
    start = typist.lines_printed
    typist.enter(*dialogue(building, _typable(building.title)))
    return result_of(building, typist.stored(datafiles.read_results), typist.paper_since(start))


def _typable(title: str) -> str:
    """A character that has no likeness on the keyboard becomes a question mark."""

    def nearest(character: str) -> str:
        try:
            spelling = to_machine(character)
        except UnknownCharacter:
            return "?"
        return spelling if spelling.isascii() and spelling.isprintable() else "?"

    return "".join(map(nearest, title))
