"""*POR: masonry buildings by Circolare 21745 of 30/7/1981."""

from pathlib import Path

from sisma_basic.programs.package import PLOT_FILE, Package
from sisma_basic.programs.shared import listings

_FOLDER = Path(__file__).parent

PACKAGE = Package(
    parts={
        "*POR": listings(_FOLDER, "POR", "masonry", "piers", "storey", shared=("graph",)),
        "*PORF": listings(_FOLDER, "PORF", "masonry"),
        "*PORE": listings(_FOLDER, "PORE", "masonry", "piers", "storey"),
    },
    example=_FOLDER / "por.keys",
    data_files=(PLOT_FILE,),
    keeps_remarks=False,
)
