"""The frame that the three views share: a dark ground, and a heading with its Close button."""

from collections.abc import Callable

from p6060.desk.drawing import palette
from p6060.desk.drawing.canvas import Canvas
from p6060.desk.drawing.geometry import Rect
from p6060.desk.drawing.painter import Painter
from p6060.messages.translation import _

_HEADING = 46
_GROUND: palette.Gradient = ((22, 32, 36), (30, 43, 47))


class ViewHeading:
    def __init__(self, title: str, close: Callable[[], None]) -> None:
        self._title = title
        self._close = close

    def look(self) -> None:
        """It never changes."""

    def paint(self, painter: Painter, area: Rect) -> None:
        close = Rect(area.right - 76, area.top + 9, 76, 28)
        at = area.left, close.centre_y
        painter.canvas.text(_(self._title), at, 20, palette.OCHRE_KEY[1], "left", close.left - area.left - 8)
        painter.button(close, _("Close"), self._close, size=13)


def paint_ground(canvas: Canvas, frame: Rect) -> None:
    canvas.box(_sheet(frame).inflate(2, 2), palette.translucent(palette.FAINT_ON_WALL, 70), 9)
    canvas.box(_sheet(frame), _GROUND, 8)


def heading_and_content(frame: Rect) -> tuple[Rect, Rect]:
    inner = _sheet(frame).inset(14, 0, 14, 10)
    return inner._replace(height=_HEADING), inner.inset(top=_HEADING)


def _sheet(frame: Rect) -> Rect:
    return frame.inset(4, 6, 6, 6)
