"""A kiosk's question to a visitor who may have left."""

from collections.abc import Callable

from p6060.desk.drawing import palette
from p6060.desk.drawing.geometry import Rect
from p6060.desk.drawing.painter import Painter
from p6060.messages.translation import _


class StillThereSheet:
    size = 460, 190

    def __init__(self, seconds_left: Callable[[], int], stay: Callable[[], None]) -> None:
        self.look = seconds_left
        self._stay = stay

    @property
    def title(self) -> str:
        return _("Still there?")

    def paint(self, painter: Painter, area: Rect) -> None:
        canvas = painter.canvas
        canvas.text(str(self.look()), (area.left + 44, area.top + 52), 64, palette.AMBER)
        text = _("When the count ends, the machine starts again for the next visitor.")
        canvas.paragraph(
            canvas.wrap(text, 19, area.width - 110), (area.left + 110, area.top + 14), 19, palette.ON_WALL
        )
        painter.button(area.inset(top=area.height - 64), _("Yes, I am here"), self._stay, on=True, size=22)
