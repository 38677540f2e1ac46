"""The buttons that the real machine did not have."""

from collections.abc import Mapping, Sequence

from p6060.desk.controls.commands import Command
from p6060.desk.drawing import palette
from p6060.desk.drawing.geometry import Rect
from p6060.desk.drawing.painter import Painter
from p6060.messages.translation import _

_HEIGHT = 25
_GAP = 4
_CAPTION_WIDTH = 52


class Toolbar:
    def __init__(self, groups: Mapping[str, Sequence[Command]], narrow: bool) -> None:
        self._groups = groups
        self._narrow = narrow

    def look(self) -> object:
        return [command.is_on() for group in self._groups.values() for command in group]

    def paint(self, painter: Painter, area: Rect) -> None:
        if self._narrow:
            left = area.left
            for (caption, commands), share in zip(self._groups.items(), (0.24, 0.41, 0.35), strict=True):
                _group(painter, caption, commands, Rect(left, area.top + 6, share * area.width - 12, _HEIGHT))
                left += share * area.width + 6
        else:
            first = Rect(area.left + 14, area.top + 4, area.width - 14, _HEIGHT)
            for row, (caption, commands) in enumerate(self._groups.items()):
                _group(painter, caption, commands, first.move(0, row * (_HEIGHT + _GAP)))


def _group(painter: Painter, caption: str, commands: Sequence[Command], row: Rect) -> None:
    painter.canvas.text(_(caption), (row.left, row.centre_y), 11, palette.FAINT_ON_WALL, "left")
    labels = [_((each.is_on() and each.label_when_on) or each.label) for each in commands]
    widths = [painter.canvas.width_of(label, 12) for label in labels]
    padding = (row.width - _CAPTION_WIDTH - sum(widths) + _GAP) / len(commands) - _GAP
    left = row.left + _CAPTION_WIDTH
    for command, label, width in zip(commands, labels, widths, strict=True):
        lit = command.is_on() and not command.label_when_on
        painter.button(Rect(left, row.top, width + padding, row.height), label, command.act, command.tip, lit)
        left += width + padding + _GAP
