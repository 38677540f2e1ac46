"""What a program's folder declares about itself."""

from pathlib import Path
from typing import NamedTuple

from sisma_basic.datafiles import DataFile

PLOT_FILE = DataFile("SYSPLO", "S", 20_000)


class Package(NamedTuple):
    """A program of the package library, with the parts that it reaches by CHAIN.

    Its folder also has `glosses.py`, whose `GLOSSES` gives the English for a pattern of each whole prompt.
    """

    parts: dict[str, tuple[Path, ...]]  # each name, and the listings that, end to end, are that part
    example: Path  # a key script, in the program's folder
    data_files: tuple[DataFile, ...] = ()  # on the user disk
    keeps_remarks: bool = True  # or else the disk has only each part's first, for they take memory

    @property
    def name(self) -> str:
        """Of the first part, which is the one to RUN."""
        return next(iter(self.parts))

    @property
    def folder(self) -> Path:
        return self.example.parent
