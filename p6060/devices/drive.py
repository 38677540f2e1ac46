"""One of the two floppy drives."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from basic.errors import BasicError, Error
from disks.floppy import Floppy
from disks.library.files import Library

if TYPE_CHECKING:  # a run on the shipped disks needs no image
    from disks.images import ImageFile


class Drive:
    """Systems work on the floppy in memory. Only `flush` writes it to the image that it came from, if any.

    `insert_image`, `flush`, `eject` and `release` raise `disks.errors.ImageError` when the host fails them.
    What else the user should know of them waits for `take_notes`.
    """

    def __init__(self) -> None:
        self.floppy: Floppy | None = None
        self.name = ""  # for the label on the drive's door
        self.activity = 0  # a system adds to this at each access; a front end lights the lamp when it moves
        self._image: ImageFile | None = None
        self._notes: list[str] = []

    @property
    def write_protected(self) -> bool:
        return bool(self.floppy and self.floppy.protection)

    @property
    def path(self) -> Path | None:
        """It changes, with `name`, if a save finds that another program has changed the image."""
        return self._image.path if self._image else None

    @property
    def damage(self) -> str:
        """Such as `2 bad sectors, which touch TAB`. Nothing for a sound disk."""
        from disks.library.damage import condition

        return "; ".join(condition(self.floppy)) if self.floppy else ""

    def take_notes(self) -> list[str]:
        """Sentences for the user, each given once: of an image that has gone in, or has been saved."""
        notes, self._notes = self._notes, []
        return notes

    def insert(self, floppy: Floppy, name: str = "", read_only: bool = False) -> None:
        """Take a floppy that lives in memory only."""
        self.eject()
        if read_only:
            floppy.protection = "it was opened read-only"
        self.floppy, self.name = floppy, name

    def insert_image(
        self, path: Path, read_only: bool = False, new: Callable[[], Floppy] | None = None
    ) -> None:
        """Take an image file, locking it unless it is write-protected. On failure the old disk stays in.

        If there is no such file, `new` gives the floppy to make it from.
        """
        from disks.images import ImageFile

        if self.path and self.path.resolve() == path.resolve():
            self.eject()  # or its own lock would keep it out
        self.flush()
        image = ImageFile(path, read_only, new)
        self.insert(image.floppy, path.name)
        self._image = image
        self._hear(image)
        if image.floppy.protection and not read_only:
            self._notes.append(f"{path} is write-protected: {image.floppy.protection}")

    def library(self) -> Library:
        """Error 201 if the drive is empty, 184 if the disk has no library."""
        if self.floppy is None:
            raise BasicError(Error.NO_DISK, "the drive is empty")
        self.activity += 1
        return Library(self.floppy)

    def flush(self) -> None:
        """Replace the image if the floppy has changed. Costs nothing if it has not."""
        if self._image and self._image.floppy.changed:
            try:
                self._image.save()
            finally:
                self._hear(self._image)

    def eject(self) -> None:
        """Save and unlock. A disk that cannot be saved stays in, so that its changes are not lost."""
        self.flush()
        self.release()
        self.floppy, self.name = None, ""

    def release(self) -> None:
        """Save the image, and unlock it even if that fails. The floppy stays in, in memory only."""
        try:
            self.flush()
        finally:
            if self._image:
                self._image.close()
            self._image = None

    def _hear(self, image: ImageFile) -> None:
        self.name = image.path.name
        self._notes += image.notes
        image.notes.clear()
