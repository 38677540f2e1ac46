"""What the operator can do at a drive: eject, change and protect its disk."""

import math
from pathlib import Path
from typing import NamedTuple

from disks.errors import ImageError
from disks.floppy import Floppy
from p6060.devices.drive import Drive

_LAMP_GLOW = 0.25  # seconds
_RETRY_EVERY = 2  # seconds
_PROTECT_IS_ON = "Protect is switched on at its drive"


class Disk(NamedTuple):
    """A disk out of its drive. One with an image is read from it again, since it may have changed."""

    name: str
    source: Path | Floppy
    protected: bool = False


class DriveControls:
    """Every change of disk raises `ImageError` if the host fails it, and leaves the drive as it was."""

    def __init__(self, role: str, unit: Drive, taken_out: list[Disk], read_only: bool) -> None:
        self.role = role
        self.unit = unit
        self.lamp = False
        self._taken_out = taken_out  # of either drive
        self._read_only = read_only
        self._activity = unit.activity
        self._active_at = -math.inf
        self._failed_at: float | None = None  # to save the changes that the disk still holds
        self._ejected: Disk | None = None

    @property
    def ejected(self) -> Disk | None:
        """The disk that came out last, unless it has gone into the other drive."""
        return self._ejected if self._ejected in self._taken_out else None

    def eject(self) -> None:
        disk = self._disk()
        self.unit.eject()
        self._put_by(disk)

    def insert(self, disk: Disk) -> None:
        old = self._disk()
        if isinstance(disk.source, Path):
            self.unit.insert_image(disk.source, self._read_only)
        else:
            self.unit.insert(disk.source, disk.name)
        self._put_by(old)
        self._taken_out[:] = [other for other in self._taken_out if other.source != disk.source]
        if self.unit.floppy and self.unit.floppy.protection == ("" if disk.protected else _PROTECT_IS_ON):
            self.toggle_protection()

    def toggle_protection(self) -> None:
        floppy = self.unit.floppy
        if floppy is None:
            return
        if floppy.protection not in ("", _PROTECT_IS_ON):
            raise ImageError(f"{self.unit.name} stays protected: {floppy.protection}")
        self.unit.flush()  # a protected disk is never saved
        floppy.protection = "" if floppy.protection else _PROTECT_IS_ON

    def tick(self, now: float, waiting: bool) -> None:
        """Work the lamp and keep the image up to date. A failure to save is raised once, and tried again.

        Only a machine that waits has its disk saved: one at work may be halfway through a directory.
        """
        if self.unit.activity != self._activity:
            self._activity, self._active_at = self.unit.activity, now
        self.lamp = now - self._active_at < _LAMP_GLOW
        floppy = self.unit.floppy
        if not (floppy and floppy.changed):
            self._failed_at = None
        elif waiting and (self._failed_at is None or now - self._failed_at > _RETRY_EVERY):
            try:
                self.unit.flush()
            except ImageError:
                reported, self._failed_at = self._failed_at is not None, now
                if not reported:
                    raise

    def _disk(self) -> Disk | None:
        floppy = self.unit.floppy
        if floppy is None:
            return None
        return Disk(self.unit.name, self.unit.path or floppy, floppy.protection == _PROTECT_IS_ON)

    def _put_by(self, disk: Disk | None) -> None:
        if disk:
            self._taken_out.insert(0, disk)
            self._ejected = disk
