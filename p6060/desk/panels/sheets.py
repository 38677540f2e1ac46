"""What is laid over the whole picture: the help, and the list of disks."""

from functools import partial
from pathlib import Path

from p6060.desk import help as help_texts
from p6060.desk.controls.changer import Changer
from p6060.desk.controls.chooser import Chooser
from p6060.desk.controls.overlay import Overlay, Sheet
from p6060.desk.drawing import palette
from p6060.desk.drawing.geometry import Rect, around
from p6060.desk.drawing.painter import Hotspot, Painter
from p6060.desk.tips import worded
from p6060.messages.translation import _

_ROW = 28
_ROWS = 13


class SheetsPanel:
    def __init__(self, overlay: Overlay, changer: Changer, control_key: str | None) -> None:
        self._overlay = overlay
        self._changer = changer
        self._control_key = control_key

    def look(self) -> object:
        shown = self._overlay.shown
        return (shown, shown.folder, shown.first) if isinstance(shown, Chooser) else shown

    def paint(self, painter: Painter, area: Rect) -> None:
        shown = self._overlay.shown
        if isinstance(shown, Chooser):
            system = shown.drive.role == "system"
            title = _("A disk for the system drive") if system else _("A disk for the user drive")
            self._disks(painter, self._sheet(painter, area, 700, title), shown)
        elif shown is Sheet.HELP:
            self._help(painter, self._sheet(painter, area, 916, _("Sitting at a P6060")))

    def _sheet(self, painter: Painter, area: Rect, width: float, title: str) -> Rect:
        """Returns the room below the title."""
        canvas, close = painter.canvas, self._overlay.close
        sheet = around(area.centre, width, 528)
        canvas.box(area, (0, 0, 0, 145))
        canvas.box(sheet.inflate(2, 2), palette.translucent(palette.FAINT_ON_WALL, 120), 9)
        canvas.box(sheet, palette.WALL, 8)
        painter.hotspots += [Hotspot("outside", area, close), Hotspot(title, sheet)]
        inner = sheet.inflate(-56, -44)
        canvas.text(title, (inner.left, inner.top + 14), 22, palette.ON_WALL, "left")
        painter.button(Rect(inner.right - 100, inner.top, 100, 28), _("Close (Esc)"), close, size=13)
        return inner.inset(top=46)

    def _help(self, painter: Painter, room: Rect) -> None:
        canvas = painter.canvas
        canvas.text(_("THINGS TO TRY"), (room.left, room.top + 8), 12, palette.FAINT_ON_WALL, "left")
        top = room.top + 26
        for what, why in (*help_texts.THINGS_TO_TRY, help_texts.DROP_A_FILE, help_texts.POINT_AT_A_KEY):
            end = canvas.paragraph(_(what).split("\n"), (room.left, top), 14, palette.AMBER)
            lines = canvas.wrap(_(why), 14, 250)
            top = max(end, canvas.paragraph(lines, (room.left + 140, top), 14, palette.ON_WALL)) + 18
        left = room.left + 440
        canvas.text(_("YOUR KEYBOARD"), (left, room.top + 8), 12, palette.FAINT_ON_WALL, "left")
        key_map = [
            (worded(keys, self._control_key), _(effect))
            for keys, effect in help_texts.KEY_MAP + help_texts.HOST_KEY_MAP
        ]
        for row, (keys, effect) in enumerate(each for each in key_map if each[0]):
            line = Rect(left - 8, room.top + 23 + row * 26, room.right - left + 8, 26)
            if row % 2 == 0:
                canvas.box(line, (255, 255, 255, 12), 3)
            canvas.text(keys, (left, line.centre_y), 13.5, palette.AMBER, "left", 180)
            canvas.text(effect, (left + 190, line.centre_y), 13.5, palette.ON_WALL, "left", line.width - 202)

    def _disks(self, painter: Painter, room: Rect, chooser: Chooser) -> None:
        canvas, changer = painter.canvas, self._changer
        if chooser.browses:
            place = f"{chooser.folder}: {chooser.trouble}" if chooser.trouble else str(chooser.folder)
            canvas.text(place, (room.left, room.top + 6), 13, palette.FAINT_ON_WALL, "left", room.width)

        def scroll(notches: int) -> None:
            chooser.scroll(-3 * notches, _ROWS)

        for row, entry in enumerate(chooser.entries[chooser.first :][:_ROWS]):
            line = Rect(room.left, room.top + 26 + row * _ROW, room.width, _ROW - 2)
            canvas.box(line, (255, 255, 255, 56 if painter.hovered(line.inflate(0, 2)) else 14), 3)
            colour = palette.ON_WALL if isinstance(entry.target, Path) else palette.AMBER
            canvas.text(entry.name, (line.left + 10, line.centre_y), 14, colour, "left", line.width - 150)
            canvas.text(entry.remark, (line.right - 10, line.centre_y), 12, palette.FAINT_ON_WALL, "right")
            if isinstance(entry.target, Path):
                painter.hotspots.append(
                    Hotspot(
                        entry.name, line.inflate(0, 2), partial(chooser.open, entry.target), scroll=scroll
                    )
                )
            else:
                pick = partial(changer.insert, chooser.drive, entry.target)
                painter.hotspots.append(Hotspot(entry.name, line.inflate(0, 2), pick, scroll=scroll))

        button = Rect(room.left, room.bottom - 30, 130, 30)
        painter.button(button, _("New empty disk"), partial(changer.insert_new_disk, chooser.drive), size=13)
        if changer.transfers:
            painter.button(button.move(138, 0), _("Open a file"), changer.transfers.upload, size=13)
            painter.button(
                button.move(276, 0),
                _("Download this disk"),
                partial(changer.download, chooser.drive),
                size=13,
            )
        else:
            painter.button(
                button.move(138, 0), _("My disks"), partial(chooser.open, changer.own_folder), size=13
            )
            painter.button(button.move(276, 0), _("Home folder"), lambda: chooser.open(Path.home()), size=13)
        if len(chooser.entries) > _ROWS:
            pager = Rect(room.right - 80, button.top, 80, 30)
            painter.button(pager.move(-88, 0), _("Earlier"), partial(chooser.scroll, -_ROWS, _ROWS), size=13)
            painter.button(pager, _("More"), partial(chooser.scroll, _ROWS, _ROWS), size=13)
