"""The two drives, as commands and programs name them."""

from collections.abc import Iterator

from basic.errors import BasicError, Error
from disks.errors import Damage
from disks.floppy import Floppy
from disks.library.files import Library
from p6060.devices import Devices
from p6060.devices.drive import Drive

SYSTEM, USER = "S", "U"
DISK_LETTERS = ("", SYSTEM, USER)  # an empty operand means the system disk
DISK_WORDS = {"": "", "SYSLIB": SYSTEM, "USLIB": USER}  # the utilities' spelling


class Storage:
    def __init__(self, devices: Devices) -> None:
        self._devices = devices
        self._activity_flushed = 0

    def drive(self, letter: str) -> Drive:
        return self._devices.user_drive if letter == USER else self._devices.system_drive

    @property
    def drives(self) -> Iterator[Drive]:
        """In the order of a search."""
        return map(self.drive, (SYSTEM, USER))

    def floppy(self, letter: str) -> Floppy:
        drive = self.drive(letter)
        if drive.floppy is None:
            raise BasicError(Error.NO_DISK, "the drive is empty")
        drive.activity += 1
        return drive.floppy

    def library(self, letter: str) -> Library:
        return self.drive(letter).library()

    def drive_with(self, name: str) -> Drive:
        """A damaged disk is reported only if the file is not on the other one."""
        failure = BasicError(Error.NOT_FOUND, f"there is no file {name}")
        for drive in self.drives:
            try:
                drive.library().file(name)
            except Damage as damage:
                if self._lists(drive, name):
                    return drive
                failure = damage
            except BasicError:
                continue  # no disk, no library, or no such file
            else:
                return drive
        raise failure

    def library_with(self, name: str) -> Library:
        return self.drive_with(name).library()

    def holds(self, name: str) -> bool:
        return any(self._lists(drive, name) for drive in self.drives)

    def flush(self) -> None:
        """Save both images, even if one fails. A failure is not repeated until a disk is used again."""
        activity = sum(drive.activity for drive in self.drives)
        if activity == self._activity_flushed:
            return
        self._activity_flushed = activity
        try:
            self.drive(USER).flush()
        finally:
            self.drive(SYSTEM).flush()

    @staticmethod
    def _lists(drive: Drive, name: str) -> bool:
        try:
            return name in drive.library()
        except BasicError:
            return False
