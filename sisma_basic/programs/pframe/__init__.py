"""*PFRAME: the forces in the members of a plane frame. It is our own, and not Olivetti's PLANE FRAME."""

from pathlib import Path

from sisma_basic.datafiles import SISMA_FILE
from sisma_basic.programs.package import PLOT_FILE, Package

_FOLDER = Path(__file__).parent


def _listings(*names: str) -> tuple[Path, ...]:
    return tuple(_FOLDER / f"{name}.bas" for name in names)


_QUESTIONS = _FOLDER.with_name("sisma") / "dialogue.bas"

PACKAGE = Package(
    parts={
        "*PFRAME": (*_listings("start", "from_sisma", "by_hand", "table"), _QUESTIONS, *_listings("frame")),
        "*PFRAMS": _listings("solver", "frame"),
        "*PFRAMT": (*_listings("tables", "diagram"), _QUESTIONS, *_listings("frame")),
    },
    example=_FOLDER / "pframe.keys",
    data_files=(SISMA_FILE, PLOT_FILE),
)
