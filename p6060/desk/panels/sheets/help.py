"""The help: things to try and, where there is one, the host's keyboard."""

from collections.abc import Sequence

from p6060.desk.drawing import palette
from p6060.desk.drawing.geometry import Rect
from p6060.desk.drawing.painter import Painter
from p6060.desk.telling.help import Thing
from p6060.messages.translation import _

_COLUMN = 424
_ROW = 26


class HelpSheet:
    def __init__(self, things: Sequence[Thing], key_map: Sequence[tuple[str, str]]) -> None:
        self.size = (2 * _COLUMN + 24 if key_map else _COLUMN), 440
        self._things = things
        self._key_map = key_map

    @property
    def title(self) -> str:
        return _("Sitting at a P6060")

    def look(self) -> None:
        """It never changes."""

    def paint(self, painter: Painter, area: Rect) -> None:
        canvas = painter.canvas
        canvas.text(_("THINGS TO TRY"), (area.left, area.top + 8), 12, palette.FAINT_ON_WALL, "left")
        top = area.top + 26
        for what, why, is_typed in self._things:
            colour = palette.AMBER if is_typed else palette.FAINT_ON_WALL
            end = canvas.paragraph(_(what).split("\n"), (area.left, top), 14, colour)
            lines = canvas.wrap(_(why), 14, _COLUMN - 146)
            top = max(end, canvas.paragraph(lines, (area.left + 140, top), 14, palette.ON_WALL)) + 14
        if self._key_map:
            self._keys(painter, area.inset(left=_COLUMN + 16))

    def _keys(self, painter: Painter, area: Rect) -> None:
        canvas, left = painter.canvas, area.left + 8
        canvas.text(_("YOUR KEYBOARD"), (left, area.top + 8), 12, palette.FAINT_ON_WALL, "left")
        for row, (keys, effect) in enumerate(self._key_map):
            line = Rect(area.left, area.top + 23 + row * _ROW, area.width, _ROW)
            if row % 2 == 0:
                canvas.box(line, (255, 255, 255, 12), 3)
            canvas.text(keys, (left, line.centre_y), 13.5, palette.AMBER, "left", 184)
            canvas.text(effect, (left + 194, line.centre_y), 13.5, palette.ON_WALL, "left", line.width - 206)
