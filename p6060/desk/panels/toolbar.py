"""The buttons that the real machine did not have."""

from collections.abc import Sequence

from p6060.desk.controls.commands import Command, Group
from p6060.desk.drawing import palette
from p6060.desk.drawing.arrangement import Shape
from p6060.desk.drawing.geometry import Rect
from p6060.desk.drawing.painter import Hotspot, Painter
from p6060.messages.translation import _

_GAP = 4
_GROUP_GAP = 12
_CAPTION_SIZE = 10.5
_MARGINS = {Shape.WIDE: (14, 4, 0, 2), Shape.NARROW: (0, 6, 0, 4), Shape.PHONE: (6, 6, 6, 2)}


class Toolbar:
    def __init__(self, ways_in: Group, others: Sequence[Group], shape: Shape) -> None:
        self._rows = [[ways_in, *others]] if shape is Shape.NARROW else [[ways_in], list(others)]
        self._margins = _MARGINS[shape]

    def look(self) -> object:
        return [command.is_on() for row in self._rows for group in row for command in group.commands]

    def paint(self, painter: Painter, area: Rect) -> None:
        room = area.inset(*self._margins)
        pitch = (room.height + _GAP) / len(self._rows)
        for place, groups in enumerate(self._rows):
            paint_row(painter, groups, Rect(room.left, room.top + place * pitch, room.width, pitch - _GAP))


def paint_row(painter: Painter, groups: Sequence[Group], row: Rect) -> None:
    """The buttons share the row's spare width."""
    canvas = painter.canvas
    captions = [
        canvas.width_of(_(group.caption), _CAPTION_SIZE) + 6 if group.caption else 0 for group in groups
    ]
    widths = [[canvas.width_of(each.wording, group.size) for each in group.commands] for group in groups]
    count = sum(map(len, widths))
    gaps = (len(groups) - 1) * _GROUP_GAP + (count - len(groups)) * _GAP
    padding = (row.width - sum(captions) - sum(map(sum, widths)) - gaps) / count
    left = row.left
    for group, caption, own_widths in zip(groups, captions, widths, strict=True):
        canvas.text(_(group.caption), (left, row.centre_y), _CAPTION_SIZE, palette.FAINT_ON_WALL, "left")
        left += caption
        for command, width in zip(group.commands, own_widths, strict=True):
            _button(painter, command, Rect(left, row.top, width + padding, row.height), group)
            left += width + padding + _GAP
        left += _GROUP_GAP - _GAP


def _button(painter: Painter, command: Command, area: Rect, group: Group) -> None:
    lit = command.is_on() and not command.label_when_on
    if lit or group.fill is None:
        painter.button(area, command.wording, command.act, command.tip, lit, group.size)
        return
    painter.canvas.box(area, group.fill, 4)
    if painter.hovered(area):
        painter.canvas.box(area, (255, 255, 255, 40), 4)
    painter.canvas.text(command.wording, area.centre, group.size, palette.PAPER, room=area.width - 6)
    painter.hotspots.append(Hotspot(command.wording, area, command.act, command.tip))
