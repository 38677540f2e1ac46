"""*NTC08: spectra, masses, sections and modes by D.M. 14/1/2008."""

from pathlib import Path

from sisma_basic.datafiles import SISMA_FILE
from sisma_basic.programs.package import PLOT_FILE, Package
from sisma_basic.programs.shared import listings

_FOLDER = Path(__file__).parent

PACKAGE = Package(
    parts={
        "*NTC08": listings(_FOLDER, "NTC08", shared=("spectrum", "graph")),
        "*NTC08M": listings(_FOLDER, "NTC08M", shared=("spectrum", "structure", "modes")),
    },
    example=_FOLDER / "ntc08.keys",
    data_files=(SISMA_FILE, PLOT_FILE),
    keeps_remarks=False,
)
