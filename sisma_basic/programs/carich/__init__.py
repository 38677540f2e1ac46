"""*CARICH: loads and their combinations by Circolare 18591 of 9/11/1978."""

from pathlib import Path

from sisma_basic.programs.package import Package
from sisma_basic.programs.shared import listings

_FOLDER = Path(__file__).parent

PACKAGE = Package(
    parts={
        "*CARICH": listings(_FOLDER, "CARICH"),
    },
    example=_FOLDER / "carich.keys",
    keeps_remarks=False,
)
