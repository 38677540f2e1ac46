"""The printer's paper as a file of the host: text, PNG or PDF, by the file's suffix."""

from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from p6060.devices.printer import Pass
from p6060.formats.paper.text import TextPaper, paper_text

__all__ = ["MOST_PASSES", "SUFFIXES", "PaperError", "PaperFile", "TextPaper", "paper_text", "save_paper"]

SUFFIXES = (".txt", ".png", ".pdf")
MOST_PASSES = 50_000
"""The longest PNG or PDF, in lines of text or tenths of an inch of picture. Text has no limit."""


class PaperError(ValueError):
    """The paper cannot be saved in the form asked for."""


class PaperFile:
    """Takes the paper piece by piece, in bounded memory. The file is complete once this is closed.

    It is opened at once, so that a path that cannot be written is known (`OSError`) before any work is done.
    """

    def __init__(self, path: Path) -> None:
        self._suffix = path.suffix.lower()
        if self._suffix not in SUFFIXES:
            raise PaperError(f"{path}: the paper's file must end in .txt, .png or .pdf")
        self._path = path
        self._file = path.open("wb")
        self._text = TextPaper()
        self._passes: list[Pass] = []
        self._passes_lost = 0

    def add(self, passes: Iterable[Pass]) -> None:
        if self._suffix == ".txt":
            with self._naming_errors():
                self._file.write(self._text.text(passes).encode())
        else:
            self._passes += passes
            self._passes_lost += max(0, len(self._passes) - MOST_PASSES)
            del self._passes[MOST_PASSES:]

    def close(self) -> None:
        """Raises `PaperError` if only the beginning of the paper could be saved."""
        with self._naming_errors(), self._file:
            if self._suffix == ".png":
                from p6060.formats.paper.png import write_png

                write_png(self._passes, self._file)
            elif self._suffix == ".pdf":
                from p6060.formats.paper.pdf import write_pdf

                write_pdf(self._passes, self._file)
        if self._passes_lost:
            raise PaperError(
                f"{self._path} holds only the first {MOST_PASSES:,} lines of the paper, "
                f"and lacks {self._passes_lost:,}; a .txt file has no limit"
            )

    @contextmanager
    def _naming_errors(self) -> Iterator[None]:
        """A failed write does not say which file it was."""
        try:
            yield
        except OSError as error:
            error.filename = str(self._path)
            raise


def save_paper(passes: Iterable[Pass], path: Path) -> None:
    with closing(PaperFile(path)) as file:
        file.add(passes)
