"""Write protection, for which the controller has no status bit.

Olivetti's system writes to free sectors at every RUN, so a protected floppy takes all writes in memory and is
merely never saved. A change to its files would thus be lost at power-off, and the user is told at once.
"""

from basic.errors import BasicError, Error
from disks.library.files import Library
from p6060.devices.drive import Drive
from p6060.system import Fault


class InsertedDisk:
    def __init__(self, drive: Drive) -> None:
        self.floppy, self._name = drive.floppy, drive.name
        self._files = self._sectors_in_use()

    def unsaved_change(self) -> Fault | None:
        """A fault if the disk is protected, and its files have changed since the last call."""
        if not (self.floppy and self.floppy.protection and self.floppy.changed):
            return None
        before, self._files = self._files, self._sectors_in_use()
        if before == self._files:
            return None
        name = self._name or "the disk"
        hint = (
            f"{name} is write-protected ({self.floppy.protection}), so the change lasts only until power-off"
        )
        return Fault(Error.SECURED, hint=hint)

    def _sectors_in_use(self) -> list[bytes | None]:
        if not (self.floppy and self.floppy.protection):
            return []
        try:
            library = Library(self.floppy)
            numbers = library.areas.own_sectors + [n for file in library.files() for n in file.sectors]
        except BasicError:
            return []
        return [sector.data for sector in map(self.floppy.sector, numbers) if sector]
