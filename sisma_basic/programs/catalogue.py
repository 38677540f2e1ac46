"""What the engineering library puts on the shipped disks. Importing it does not load numpy."""

from sisma_basic.intrinsics.pframe import SOLVER
from sisma_basic.intrinsics.sisma import METHOD
from sisma_basic.programs import carich, ntc08, pframe, por, sism84, sisma

PACKAGES = (
    sisma.PACKAGE,
    pframe.PACKAGE,
    sism84.PACKAGE,
    ntc08.PACKAGE,
    por.PACKAGE,
    carich.PACKAGE,
)

PROGRAMS = {name: listings for package in PACKAGES for name, listings in package.parts.items()}
"""Each name in the package library, and the listings that, end to end, are that program."""

ENTRY_POINTS = tuple(package.name for package in PACKAGES)
"""The programs to RUN. The other parts are reached by CHAIN."""

DATA_FILES = tuple(dict.fromkeys(file for package in PACKAGES for file in package.data_files))

EXAMPLE_SCRIPT = sisma.PACKAGE.example
"""The dialogue of the 1977 manual's example."""

INTRINSICS = (METHOD, SOLVER)
