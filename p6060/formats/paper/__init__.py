"""The printer's paper as a file of the host: text, PNG or PDF, by the file's suffix.

It may import `devices`, and the rest of `formats`.
"""

from collections.abc import Iterable, Sequence
from contextlib import closing
from pathlib import Path

from disks.hostfiles import replacing
from p6060.devices.printer import Pass
from p6060.formats.growing_file import GrowingFile, naming_errors, require_writable
from p6060.formats.paper.text import TextPaper, paper_text

__all__ = ["MOST_PASSES", "SUFFIXES", "PaperError", "PaperFile", "TextPaper", "paper_text", "save_paper"]

SUFFIXES = (".txt", ".png", ".pdf")
MOST_PASSES = 50_000
"""The longest PNG or PDF, in lines of text or tenths of an inch of picture. Text has no limit."""


class PaperError(ValueError):
    """The paper cannot be saved in the form asked for."""


class PaperFile:
    """Takes the paper piece by piece, in bounded memory. The file is complete once this is closed.

    A path that cannot be written is known (`OSError`) before any work is done. An earlier file of that name
    outlasts a failed write, and a run that prints nothing. Text is written as it comes.
    """

    def __init__(self, path: Path) -> None:
        self._suffix = path.suffix.lower()
        if self._suffix not in SUFFIXES:
            raise PaperError(f"{path}: the paper's file must end in .txt, .png or .pdf")
        self.path = path
        self.is_blank = True
        self._text_file = GrowingFile(path) if self._suffix == ".txt" else None
        if not self._text_file:
            require_writable(path)
        self._text = TextPaper()
        self._passes: list[Pass] = []
        self._passes_lost = 0

    def add(self, passes: Sequence[Pass]) -> None:
        self.is_blank &= not passes
        if self._text_file:
            self._text_file.write(self._text.text(passes).encode())
        else:
            self._passes += passes
            self._passes_lost += max(0, len(self._passes) - MOST_PASSES)
            del self._passes[MOST_PASSES:]

    def close(self) -> None:
        """Raises `PaperError` if only the beginning of the paper could be saved."""
        if self._text_file:
            self._text_file.close()
        elif not (self.is_blank and self.path.is_file() and self.path.stat().st_size):
            self._write_dots()
        if self._passes_lost:
            raise PaperError(
                f"{self.path} holds only the first {MOST_PASSES:,} lines of the paper, "
                f"and lacks {self._passes_lost:,}; a .txt file has no limit"
            )

    def _write_dots(self) -> None:
        with naming_errors(self.path), replacing(self.path) as file:
            if self._suffix == ".png":
                from p6060.formats.paper.png import write_png

                write_png(self._passes, file)
            else:
                from p6060.formats.paper.pdf import write_pdf

                write_pdf(self._passes, file)


def save_paper(passes: Iterable[Pass], path: Path) -> None:
    with closing(PaperFile(path)) as file:
        file.add(list(passes))
