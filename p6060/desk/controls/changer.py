"""Disks going in and out of the two drives, with each failure turned into a notice."""

from collections.abc import Callable
from pathlib import Path

from disks.errors import ImageError
from disks.images import save_as
from disks.library.areas import new_user_disk
from p6060.desk.controls.chooser import Chooser
from p6060.desk.controls.drives import Disk, DriveControls
from p6060.desk.controls.overlay import Overlay
from p6060.desk.host import Host
from p6060.desk.keeping.own_disks import unused_path
from p6060.desk.notices import Notices
from p6060.desk.options import DeskOptions
from p6060.desk.running.runner import Runner
from p6060.messages.translation import N_, _
from p6060.system import State

_INSERTED = {"system": N_("{disk} is in the system drive."), "user": N_("{disk} is in the user drive.")}


class Changer:
    def __init__(
        self, runner: Runner, notices: Notices, overlay: Overlay, host: Host, options: DeskOptions
    ) -> None:
        self.own_folder = host.folders.data
        self.transfers = host.transfers
        self._runner = runner
        self._notices = notices
        self._overlay = overlay
        self._original = options.original
        self._taken_out: list[Disk] = []
        self.user = DriveControls("user", runner.devices.user_drive, self._taken_out, options.read_only)
        self.system = DriveControls("system", runner.devices.system_drive, self._taken_out, options.read_only)
        self.drives = self.system, self.user

    @property
    def wanting(self) -> DriveControls:
        """The drive for which a disk is being chosen, or else the user's."""
        shown = self._overlay.shown
        return shown.drive if isinstance(shown, Chooser) else self.user

    def choose(self, drive: DriveControls) -> None:
        path = drive.unit.path
        folder = self.own_folder if self.transfers else path.parent if path else Path()
        self._overlay.shown = Chooser(drive, self._taken_out, folder.absolute(), not self.transfers)

    def eject(self, drive: DriveControls) -> None:
        self._change(drive.eject)

    def insert(self, drive: DriveControls, disk: Disk) -> bool:
        self._overlay.close()
        if done := self._change(lambda: drive.insert(disk)):
            self._announce(drive, _(_INSERTED[drive.role]).format(disk=disk.name))
        return done

    def insert_new_disk(self, drive: DriveControls) -> None:
        """It is made in the folder of the user's own disks."""

        def make_and_insert() -> None:
            self.own_folder.mkdir(parents=True, exist_ok=True)
            path = unused_path(self.own_folder / "disk.img")
            save_as(path, new_user_disk())
            drive.insert(Disk(path.name, path))

        self._overlay.close()
        if self._change(make_and_insert):
            where = drive.unit.name if self.transfers else drive.unit.path
            self._announce(
                drive, _("An empty disk is in the drive. It is kept as {path}.").format(path=where)
            )

    def download(self, drive: DriveControls) -> None:
        floppy, path = drive.unit.floppy, drive.unit.path
        if floppy and self.transfers:
            self.transfers.download(f"{path.stem if path else drive.role}.img", floppy.to_bytes())

    def toggle_protection(self, drive: DriveControls) -> None:
        self._change(drive.toggle_protection)

    def restore(self) -> None:
        """Undo a visitor's changes. Both disks come out first, since they may have changed places."""
        if not all(drive.is_as_at_first for drive in self.drives):
            for change in (*(each.eject for each in self.drives), *(each.restore for each in self.drives)):
                self._change(change)

    def tick(self, now: float) -> None:
        for drive in self.drives:
            try:
                drive.tick(now, self._runner.pacer.waiting)
            except ImageError as error:
                retry = _("The changes are still in the drive, and saving is tried again.")
                self._notices.warn(f"{error}. {retry}")

    def _announce(self, drive: DriveControls, news: str) -> None:
        if self._original and self._runner.system.state is not State.STOPPED:
            advice = _("Olivetti's system must be told: type DCHANGE {unit}, and press CONTINUE.")
            news += " " + advice.format(unit=drive.role[0].upper())
        self._notices.tell(news)

    def _change(self, change: Callable[[], None]) -> bool:
        if self._runner.system.state is State.INPUT or not self._runner.pacer.waiting:
            self._notices.tell(_("The machine may be using this disk. Let it finish, or press BREAK."))
            return False
        try:
            change()
        except (ImageError, OSError) as error:
            self._notices.warn(str(error))
            return False
        return True
