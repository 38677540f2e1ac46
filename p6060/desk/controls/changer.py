"""Disks going in and out of the two drives, with each failure turned into a notice."""

from collections.abc import Callable
from pathlib import Path

from disks.errors import ImageError
from disks.images import save_as
from disks.library.areas import new_user_disk
from p6060.desk.controls.chooser import Chooser
from p6060.desk.controls.drives import Bay, Disk
from p6060.desk.keeping.own_disks import disk_folder, unused_path
from p6060.desk.notices import Notices
from p6060.desk.running.runner import Desk
from p6060.system import State
from p6060.window import WindowOptions


class Changer:
    def __init__(self, desk: Desk, notices: Notices, options: WindowOptions) -> None:
        self._desk = desk
        self._notices = notices
        self._original = options.original
        self._shelf: list[Disk] = []
        self.user_bay = Bay("user", desk.devices.user_drive, self._shelf, options.read_only)
        self.bays = Bay("system", desk.devices.system_drive, self._shelf, options.read_only), self.user_bay
        self.chooser: Chooser | None = None

    def eject(self, bay: Bay) -> None:
        self._change(bay.eject)

    def insert(self, bay: Bay, disk: Disk) -> None:
        self.chooser = None
        if self._change(lambda: bay.insert(disk)):
            self._announce(bay, f"{disk.name} is in the {bay.role} drive.")

    def insert_new_disk(self, bay: Bay) -> None:
        """It is made in the folder of the user's own disks."""

        def make_and_insert() -> None:
            disk_folder().mkdir(parents=True, exist_ok=True)
            path = unused_path(disk_folder() / "disk.img")
            save_as(path, new_user_disk())
            bay.insert(Disk(path.name, path))

        self.chooser = None
        if self._change(make_and_insert):
            self._announce(bay, f"An empty disk is in the {bay.role} drive. It is kept as {bay.drive.path}.")

    def toggle_protection(self, bay: Bay) -> None:
        self._change(bay.toggle_protection)

    def restore(self) -> None:
        """Undo a visitor's changes. Both disks come out first, since they may have changed places."""
        if not all(bay.is_as_at_first for bay in self.bays):
            for change in (*(bay.eject for bay in self.bays), *(bay.restore for bay in self.bays)):
                self._change(change)

    def choose(self, bay: Bay) -> None:
        folder = bay.drive.path.parent if bay.drive.path else Path()
        self.chooser = Chooser(bay, self._shelf, folder.absolute())

    def tick(self, now: float) -> None:
        for bay in self.bays:
            try:
                bay.tick(now, self._desk.pacer.waiting)
            except ImageError as error:
                self._notices.warn(f"{error}. The changes are still in the drive, and saving is tried again.")

    def _announce(self, bay: Bay, news: str) -> None:
        if self._original and self._desk.system.state is not State.STOPPED:
            news += (
                f" Olivetti's system must be told: type DCHANGE {bay.role[0].upper()}, and press CONTINUE."
            )
        self._notices.tell(news)

    def _change(self, change: Callable[[], None]) -> bool:
        if self._desk.system.state is State.INPUT or not self._desk.pacer.waiting:
            self._notices.tell("The machine may be using this disk. Let it finish, or press BREAK.")
            return False
        try:
            change()
        except (ImageError, OSError) as error:
            self._notices.warn(str(error))
            return False
        return True
