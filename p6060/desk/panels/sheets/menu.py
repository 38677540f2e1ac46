"""The commands for which the toolbar has no room and, on a phone, the drives."""

from collections.abc import Callable, Sequence
from functools import partial

from p6060.desk.controls.commands import Command, Group
from p6060.desk.drawing import palette
from p6060.desk.drawing.geometry import Rect
from p6060.desk.drawing.painter import Painter, Panel
from p6060.desk.panels.toolbar import paint_row
from p6060.messages.translation import _

_CAPTION = 26
_ROW = 44
_DRIVES = 140
_LONG_LABEL = 14  # letters; such buttons go two to a row


class MenuSheet:
    def __init__(self, groups: Sequence[Group], drives: Panel | None, close: Callable[[], None]) -> None:
        self._groups = [(group.caption, _rows(group, close)) for group in groups]
        self._drives = drives
        height = sum(_CAPTION + len(rows) * _ROW for _caption, rows in self._groups)
        self.size = 500, height + (_DRIVES if drives else 0)

    @property
    def title(self) -> str:
        return _("Menu")

    def look(self) -> object:
        lit = [each.is_on() for _caption, rows in self._groups for row in rows for each in row.commands]
        return lit, self._drives and self._drives.look()

    def paint(self, painter: Painter, area: Rect) -> None:
        top = area.top
        for caption, rows in self._groups:
            painter.canvas.text(_(caption), (area.left, top + 13), 12, palette.FAINT_ON_WALL, "left")
            top += _CAPTION
            for row in rows:
                paint_row(painter, [row], Rect(area.left, top, area.width, _ROW - 4))
                top += _ROW
        if self._drives:
            self._drives.paint(painter, Rect(area.left - 14, top + 12, area.width + 28, _DRIVES - 12))


def _rows(group: Group, close: Callable[[], None]) -> list[Group]:
    def close_and_act(command: Command) -> None:
        close()
        command.act()

    commands = [command._replace(act=partial(close_and_act, command)) for command in group.commands]
    across = 2 if any(len(each.label) > _LONG_LABEL for each in commands) else len(commands)
    return [Group(commands[first : first + across], size=15) for first in range(0, len(commands), across)]
