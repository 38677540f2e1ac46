"""*SISMA: the horizontal forces on a framed building's frames, by D.M. 3/3/1975."""

from pathlib import Path

from sisma_basic.datafiles import SISMA_FILE
from sisma_basic.programs.package import Package

_FOLDER = Path(__file__).parent


def _listings(*names: str) -> tuple[Path, ...]:
    return tuple(_FOLDER / f"{name}.bas" for name in names)


PACKAGE = Package(
    parts={
        "*SISMA": _listings("general", "dialogue", "structure"),
        "*SISMAP": _listings(
            "menu", "values", "method", "tables", "parameters", "phrases", "dialogue", "structure"
        ),
        "*SISMAM": _listings("walls", "phrases", "dialogue", "structure"),
        "*SISMAR": _listings("stored", "parameters", "structure"),
    },
    example=_FOLDER / "sisma.keys",
    data_files=(SISMA_FILE,),
)
