"""What the engineering library puts on the shipped disks. Importing it does not load numpy."""

from pathlib import Path
from typing import NamedTuple

from sisma_basic.intrinsics import sisma as intrinsic
from sisma_basic.programs import companions

LISTINGS = Path(__file__).parent / "sisma"
EXAMPLES = Path(__file__).parents[1] / "building/examples"

EXAMPLE_SCRIPT = LISTINGS / "sisma.keys"
"""The dialogue of the 1977 manual's example."""

STARTER_FILE = EXAMPLES / "starter.toml"
"""The same example as a building file, with comments."""


class DataFile(NamedTuple):
    """A file that a program expects on the user disk."""

    name: str
    kind: str  # the type letter of CREATE
    size: int  # bytes

    @property
    def create_command(self) -> str:
        return f"CREATE U,{self.name},{self.kind},{self.size}"


def _listings(*names: str) -> tuple[Path, ...]:
    return tuple(LISTINGS / f"{name}.bas" for name in names)


SISMA_PROGRAMS = {
    "*SISMA": _listings("general", "dialogue", "structure"),
    "*SISMAP": _listings(
        "menu", "values", "method", "tables", "parameters", "phrases", "dialogue", "structure"
    ),
    "*SISMAM": _listings("walls", "phrases", "dialogue", "structure"),
    "*SISMAR": _listings("stored", "parameters", "structure"),
}

PROGRAMS: dict[str, tuple[Path, ...]] = SISMA_PROGRAMS | companions.PROGRAMS
"""Each name in the package library, and the listings that, end to end, are that program."""

ENTRY_POINTS = tuple(name for name in PROGRAMS if name[:-1] not in PROGRAMS)
"""The programs to RUN. A part that is reached by CHAIN has its program's name and one more letter."""

SISMA_FILE = DataFile("SISMA", "Z", 100_000)
_PLOT_FILE = DataFile("SYSPLO", "S", 20_000)
DATA_FILES = (SISMA_FILE, _PLOT_FILE)

INTRINSICS = (intrinsic.METHOD,)
