"""The two floppy drives."""

from functools import partial

from disks.library import labels
from p6060.desk.controls.changer import Changer
from p6060.desk.controls.drives import DriveControls
from p6060.desk.drawing import palette
from p6060.desk.drawing.geometry import Rect
from p6060.desk.drawing.painter import Hotspot, Painter, Tip
from p6060.desk.telling import tips
from p6060.messages.translation import N_, _

_SHIPPED_NAMES = N_("system disk"), N_("user disk")


class DrivesPanel:
    def __init__(self, changer: Changer, narrow: bool) -> None:
        self._changer = changer
        self._narrow = narrow

    def look(self) -> object:
        return [
            (drive.unit.floppy, drive.unit.write_protected, drive.lamp, drive.ejected)
            for drive in self._changer.drives
        ]

    def paint(self, painter: Painter, area: Rect) -> None:
        inner = area.inflate(-16 if self._narrow else -28, -12)
        for place, drive in enumerate(self._changer.drives):
            front = Rect(
                inner.left, inner.top + 2 + place * inner.height / 2, inner.width, inner.height / 2 - 4
            )
            painter.canvas.box(front.inflate(2, 2), (palette.WELL, palette.CASE[0]), 4)
            painter.canvas.box(front, palette.CONSOLE, 3)
            self._slot(painter, drive, Rect(front.left + 8, front.top + 6, front.width - 16, 20))
            self._buttons(painter, drive, Rect(front.left + 8, front.bottom - 24, front.width - 16, 20))

    def _slot(self, painter: Painter, drive: DriveControls, slot: Rect) -> None:
        canvas, unit, is_system = painter.canvas, drive.unit, drive.role == "system"
        canvas.box(slot.inflate(0, -8).move(0, -3), ((0, 0, 0), (58, 56, 54)), 3)
        canvas.box(slot.inflate(-2, -10).move(0, -3), (0, 0, 0), 2)
        if unit.floppy is None:
            return
        jacket = slot.inflate(-16, 0).move(0, 1)
        canvas.box(jacket, ((22, 24, 30), (58, 62, 72)), 2)
        label = jacket.inset(10, 2, 10 if self._narrow else 80, 2)
        canvas.box(label, palette.CARD, 1.5)
        canvas.box(label._replace(width=7), palette.RUST if is_system else palette.TEAL)
        volume = "" if self._narrow else labels.volume(unit.floppy) or ""
        canvas.text(volume, (label.right - 8, label.centre_y), 10.5, palette.FAINT_ON_CARD, "right")
        room = label.width - 28 - canvas.width_of(volume, 10.5)
        name = _(unit.name) if unit.name in _SHIPPED_NAMES else unit.name
        canvas.text(name, (label.left + 14, label.centre_y), 12, palette.ON_CARD, "left", room)
        kept = unit.name if self._changer.transfers else str(unit.path)
        where = kept if unit.path else _("What is saved on it lasts only as long as this machine is on.")
        tip = Tip(_("The system disk") if is_system else _("The user disk"), where)
        painter.hotspots.append(Hotspot(unit.name, jacket, tip=tip))

    def _buttons(self, painter: Painter, drive: DriveControls, row: Rect) -> None:
        changer = self._changer
        painter.lamp((row.left + 6, row.centre_y), palette.RED, drive.lamp)
        name = drive.role.upper() + ("" if self._narrow else " DISK")
        painter.canvas.text(name, (row.left + 17, row.centre_y), 10.5, palette.ON_CONSOLE, "left")
        width = 53 if self._narrow else 68
        change = Rect(row.right - 2 * width - 3, row.top, width, row.height)
        eject, protect = change, change.move(width + 3, 0)
        if changer.reaches_files:
            painter.button(change, _("Change"), partial(changer.choose, drive), tips.CHANGE, size=11)
            eject = change.move(-width - 3, 0)
        if drive.unit.floppy:
            painter.button(eject, _("Eject"), partial(changer.eject, drive), tips.EJECT, size=11)
            toggle = partial(changer.toggle_protection, drive)
            painter.button(protect, _("Protect"), toggle, tips.PROTECT, drive.unit.write_protected, size=11)
        elif drive.ejected:
            insert = partial(changer.insert, drive, drive.ejected)
            painter.button(eject, _("Insert"), insert, tips.EJECT, size=11)
