"""The panel that the three views share."""

from collections.abc import Callable

from p6060.desk.drawing import palette
from p6060.desk.drawing.canvas import Canvas
from p6060.desk.drawing.geometry import Rect
from p6060.desk.drawing.painter import Painter, Panel
from p6060.messages.translation import _

_HEADING = 46
_PADDING = 14
_GROUND: palette.Gradient = ((22, 32, 36), (30, 43, 47))


class ViewFrame:
    def __init__(self, view: Panel, title: str, close: Callable[[], None]) -> None:
        self.look = view.look
        self._view = view
        self._title = title
        self._close = close

    def paint(self, painter: Painter, area: Rect) -> None:
        canvas = painter.canvas
        inner = _sheet(area).inset(_PADDING, 0, _PADDING, _PADDING - 4)
        close = Rect(inner.right - 76, inner.top + 9, 76, 28)
        at = inner.left, close.centre_y
        canvas.text(_(self._title), at, 20, palette.OCHRE_KEY[1], "left", close.left - inner.left - 8)
        with canvas.clip(content := inner.inset(top=_HEADING)):
            self._view.paint(painter, content)
        painter.button(close, _("Close"), self._close, size=13)


def paint_ground(canvas: Canvas, area: Rect) -> None:
    """For the backdrop, since it never changes."""
    canvas.box(_sheet(area).inflate(2, 2), palette.translucent(palette.FAINT_ON_WALL, 70), 9)
    canvas.box(_sheet(area), _GROUND, 8)


def _sheet(area: Rect) -> Rect:
    return area.inset(4, 6, 6, 6)
