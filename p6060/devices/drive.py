"""One of the two floppy drives."""

from __future__ import annotations

from pathlib import Path

from basic.errors import BasicError
from disks.floppy import Floppy
from disks.images import ImageFile
from disks.library.files import Library


class Drive:
    """Systems work on the floppy in memory. Only `flush` writes it to the image that it came from, if any.

    `insert_image`, `flush` and `eject` raise `disks.errors.ImageError` when the host fails them.
    """

    def __init__(self) -> None:
        self.floppy: Floppy | None = None
        self.name = ""  # for the label on the drive's door
        self.activity = 0  # a system adds to this at each access; a front end lights the lamp when it moves
        self._image: ImageFile | None = None

    @property
    def write_protected(self) -> bool:
        return bool(self.floppy and self.floppy.protection)

    @property
    def path(self) -> Path | None:
        return self._image.path if self._image else None

    def insert(self, floppy: Floppy, name: str = "", read_only: bool = False) -> None:
        """Take a floppy that lives in memory only."""
        self.eject()
        if read_only:
            floppy.protection = "it was opened read-only"
        self.floppy, self.name = floppy, name

    def insert_image(self, path: Path, read_only: bool = False) -> None:
        """Take an image file, locking it unless it is write-protected. On failure the old disk stays in."""
        if self.path and self.path.resolve() == path.resolve():
            self.eject()  # or its own lock would keep it out
        self.flush()
        image = ImageFile(path, read_only)
        self.insert(image.floppy, path.name)
        self._image = image

    def library(self) -> Library:
        """Error 201 if the drive is empty, 184 if the disk has no library."""
        if self.floppy is None:
            raise BasicError(201, "the drive is empty")
        self.activity += 1
        return Library(self.floppy)

    def flush(self) -> None:
        """Replace the image if the floppy has changed. Costs nothing if it has not."""
        if self._image:
            self._image.save()

    def eject(self) -> None:
        """Save and unlock. A disk that cannot be saved stays in, so that its changes are not lost."""
        self.flush()
        if self._image:
            self._image.close()
        self.floppy, self.name, self._image = None, "", None
