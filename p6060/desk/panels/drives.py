"""The two floppy drives."""

from functools import partial

from pygame import FRect

from disks.library import labels
from p6060.desk import tips
from p6060.desk.controls.drives import Bay
from p6060.desk.drawing import palette
from p6060.desk.drawing.painter import Hotspot, Panel
from p6060.desk.guide import Advice


class DrivesPanel(Panel):
    def look(self) -> object:
        return [
            (bay.drive.floppy, bay.drive.write_protected, bay.lamp, bay.ejected)
            for bay in self.controls.changer.bays
        ]

    def paint(self) -> None:
        inner = self.area.inflate(-16 if self.layout.narrow else -28, -12)
        for place, bay in enumerate(self.controls.changer.bays):
            front = FRect(
                inner.left, inner.top + 2 + place * inner.height / 2, inner.width, inner.height / 2 - 4
            )
            self.canvas.box(front.inflate(2, 2), (palette.WELL, palette.CASE[0]), 4)
            self.canvas.box(front, palette.CONSOLE, 3)
            self._slot(bay, FRect(front.left + 8, front.top + 6, front.width - 16, 20))
            self._buttons(bay, FRect(front.left + 8, front.bottom - 24, front.width - 16, 20))

    def _slot(self, bay: Bay, slot: FRect) -> None:
        canvas, drive = self.canvas, bay.drive
        canvas.box(slot.inflate(0, -8).move(0, -3), ((0, 0, 0), (58, 56, 54)), 3)
        canvas.box(slot.inflate(-2, -10).move(0, -3), (0, 0, 0), 2)
        if drive.floppy is None:
            return
        jacket = slot.inflate(-16, 0).move(0, 1)
        canvas.box(jacket, ((22, 24, 30), (58, 62, 72)), 2)
        label = FRect(
            jacket.left + 10,
            jacket.top + 2,
            jacket.width - 20 - (0 if self.layout.narrow else 70),
            jacket.height - 4,
        )
        canvas.box(label, palette.CARD, 1.5)
        canvas.box(
            FRect(label.topleft, (7, label.height)), palette.RUST if bay.role == "system" else palette.TEAL
        )
        volume = "" if self.layout.narrow else labels.volume(drive.floppy) or ""
        canvas.text(volume, (label.right - 8, label.centery), 10.5, palette.FAINT_ON_CARD, "right")
        room = label.width - 28 - canvas.width_of(volume, 10.5)
        canvas.text(drive.name, (label.left + 14, label.centery), 12, palette.ON_CARD, "left", room)
        where = str(drive.path) if drive.path else "It is not kept when the window closes."
        self.hotspots.append(Hotspot(drive.name, jacket, tip=Advice(f"The {bay.role} disk", where)))

    def _buttons(self, bay: Bay, row: FRect) -> None:
        changer, narrow = self.controls.changer, self.layout.narrow
        self.lamp((row.left + 6, row.centery), palette.RED, bay.lamp)
        name = bay.role.upper() + ("" if narrow else " DISK")
        self.canvas.text(name, (row.left + 17, row.centery), 10.5, palette.ON_CONSOLE, "left")
        width = 50 if narrow else 68
        change = FRect(row.right - 2 * width - 3, row.top, width, row.height)
        self.button(change, "Change", partial(changer.choose, bay), tips.CHANGE, size=11)
        eject, protect = change.move(-width - 3, 0), change.move(width + 3, 0)
        if bay.drive.floppy:
            self.button(eject, "Eject", partial(changer.eject, bay), tips.EJECT, size=11)
            toggle = partial(changer.toggle_protection, bay)
            self.button(protect, "Protect", toggle, tips.PROTECT, bay.drive.write_protected, size=11)
        elif bay.ejected:
            self.button(eject, "Insert", partial(changer.insert, bay, bay.ejected), tips.EJECT, size=11)
