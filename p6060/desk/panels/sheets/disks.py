"""The list of disks for a drive."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from p6060.desk.controls.changer import Changer
from p6060.desk.controls.chooser import Chooser, Entry
from p6060.desk.controls.commands import Command, Group
from p6060.desk.drawing import palette
from p6060.desk.drawing.geometry import Rect
from p6060.desk.drawing.painter import Hotspot, Painter
from p6060.desk.panels.toolbar import paint_row
from p6060.messages.translation import N_, _

_ROW = 28
_ROWS = 13


class DisksSheet:
    size = 644, 438

    def __init__(self, changer: Changer) -> None:
        self._changer = changer

    @property
    def title(self) -> str:
        is_system = self._changer.wanting is self._changer.system
        return _("A disk for the system drive") if is_system else _("A disk for the user drive")

    def look(self) -> object:
        chooser = self._changer.chooser
        return chooser and (chooser, chooser.folder, chooser.first)

    def paint(self, painter: Painter, area: Rect) -> None:
        if (chooser := self._changer.chooser) is None:
            return
        if chooser.browses:
            place = f"{chooser.folder}: {chooser.trouble}" if chooser.trouble else str(chooser.folder)
            painter.canvas.text(
                place, (area.left, area.top + 6), 13, palette.FAINT_ON_WALL, "left", area.width
            )
        for row, entry in enumerate(chooser.entries[chooser.first :][:_ROWS]):
            self._entry(
                painter, chooser, entry, Rect(area.left, area.top + 25 + row * _ROW, area.width, _ROW)
            )
        paint_row(painter, [Group(self._commands(chooser), size=13)], area.inset(top=area.height - 32))

    def _entry(self, painter: Painter, chooser: Chooser, entry: Entry, line: Rect) -> None:
        canvas = painter.canvas
        canvas.box(line.inflate(0, -2), (255, 255, 255, 56 if painter.hovered(line) else 14), 3)
        colour = palette.ON_WALL if isinstance(entry.target, Path) else palette.AMBER
        canvas.text(entry.name, (line.left + 10, line.centre_y), 14, colour, "left", line.width - 150)
        canvas.text(entry.remark, (line.right - 10, line.centre_y), 12, palette.FAINT_ON_WALL, "right")
        pick: Callable[[], object]
        if isinstance(entry.target, Path):
            pick = partial(chooser.open, entry.target)
        else:
            pick = partial(self._changer.insert, chooser.drive, entry.target)
        scroll = partial(chooser.scroll_by_notches, visible=_ROWS)
        painter.hotspots.append(Hotspot(entry.name, line, pick, scroll=scroll))

    def _commands(self, chooser: Chooser) -> list[Command]:
        changer = self._changer
        commands = [Command(N_("New empty disk"), partial(changer.insert_new_disk, chooser.drive))]
        if changer.transfers:
            commands.append(Command(N_("Open a file"), changer.transfers.upload))
            commands.append(Command(N_("Download this disk"), partial(changer.download, chooser.drive)))
        else:
            commands.append(Command(N_("My disks"), partial(chooser.open, changer.own_folder)))
            commands.append(Command(N_("Home folder"), lambda: chooser.open(Path.home())))
        if chooser.browses and len(chooser.entries) > _ROWS:
            commands.append(Command(N_("Earlier"), partial(chooser.scroll, -_ROWS, _ROWS)))
            commands.append(Command(N_("More"), partial(chooser.scroll, _ROWS, _ROWS)))
        return commands
