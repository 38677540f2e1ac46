"""Disks going in and out of the two drives, with each failure turned into a notice."""

from collections.abc import Callable
from pathlib import Path

from disks.errors import ImageError
from disks.images import save_as
from disks.library.blank import new_user_disk
from p6060.desk.controls.chooser import Chooser
from p6060.desk.controls.drives import Disk, DriveControls
from p6060.desk.controls.overlay import Overlay, Sheet
from p6060.desk.host import Host
from p6060.desk.keeping.own_disks import unused_path
from p6060.desk.options import DeskOptions
from p6060.desk.running.runner import Runner
from p6060.desk.telling.notices import Notices
from p6060.messages.translation import N_, _
from p6060.system import State

_INSERTED = {"system": N_("{disk} is in the system drive."), "user": N_("{disk} is in the user drive.")}


class Changer:
    def __init__(
        self, runner: Runner, notices: Notices, overlay: Overlay, host: Host, options: DeskOptions
    ) -> None:
        self.own_folder = host.folders.data
        self.transfers = host.transfers
        self.chooser: Chooser | None = None  # the latest
        self.reaches_files = not options.kiosk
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
        return self.chooser.drive if self.chooser and self._overlay.shown is Sheet.DISKS else self.user

    def choose(self, drive: DriveControls) -> None:
        path = drive.unit.path
        folder = self.own_folder if self.transfers else path.parent if path else Path()
        self.chooser = Chooser(drive, self._taken_out, folder.absolute(), not self.transfers)
        self._overlay.shown = Sheet.DISKS

    def eject(self, drive: DriveControls) -> None:
        self._change(drive.eject)

    def insert(self, drive: DriveControls, disk: Disk) -> None:
        self._overlay.close()
        if self._change(lambda: drive.insert(disk)):
            self._announce(drive, _(_INSERTED[drive.role]).format(disk=disk.name))

    def insert_new_disk(self, drive: DriveControls) -> None:
        """It is made in the folder of the user's own disks."""

        def make_and_insert() -> None:
            self.own_folder.mkdir(parents=True, exist_ok=True)
            path = unused_path(self.own_folder / "disk.img")
            save_as(path, new_user_disk(), replace=False)
            drive.insert(Disk(path.name, path))

        self._overlay.close()
        if self._change(make_and_insert):
            where = drive.unit.name if self.transfers else drive.unit.path
            self._announce(
                drive, _("An empty disk is in the drive. It is kept as {path}.").format(path=where)
            )

    def download(self, drive: DriveControls) -> None:
        """Its image as it is, or a plain one if it has none."""
        unit, transfers = drive.unit, self.transfers

        def save_and_send() -> None:
            unit.flush()
            if transfers and unit.path:
                transfers.download(unit.path.name, unit.path.read_bytes())
            elif transfers and unit.floppy:
                transfers.download(f"{drive.role}.img", unit.floppy.to_bytes())

        self._change(save_and_send)

    def toggle_protection(self, drive: DriveControls) -> None:
        self._change(drive.toggle_protection)

    def tick(self, now: float) -> None:
        for drive in self.drives:
            try:
                drive.tick(now, self._runner.pacer.waiting)
            except ImageError as error:
                retry = _("The changes are still in the drive, and saving is tried again.")
                self._notices.warn(f"{error}. {retry}")
            for note in drive.unit.take_notes():
                self._notices.warn(note)

    def _announce(self, drive: DriveControls, news: str) -> None:
        if self._original and self._runner.system.state is not State.STOPPED:
            advice = _("Olivetti's system must be told: type DCHANGE {unit}, and press CONTINUE.")
            news += " " + advice.format(unit=drive.role[0].upper())
        self._notices.tell(news)
        self._notices.pass_on(drive.unit.take_notes(), bool(drive.unit.damage))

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
