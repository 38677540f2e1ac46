"""*SISM84: seismic actions and building rules by D.M. 19/6/1984."""

from pathlib import Path

from sisma_basic.datafiles import SISMA_FILE
from sisma_basic.programs.package import Package
from sisma_basic.programs.shared import listings

_FOLDER = Path(__file__).parent

PACKAGE = Package(
    parts={
        "*SISM84": listings(_FOLDER, "SISM84", shared=("structure", "modes")),
        "*SISMUR": listings(_FOLDER, "SISMUR"),
    },
    example=_FOLDER / "sism84.keys",
    data_files=(SISMA_FILE,),
    keeps_remarks=False,
)
