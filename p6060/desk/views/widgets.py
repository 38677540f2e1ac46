"""What the views are made of: wrapped text, rows of buttons, and a part that scrolls."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from p6060.desk.drawing import palette
from p6060.desk.drawing.canvas import LEADING, Canvas
from p6060.desk.drawing.geometry import Point, Rect
from p6060.desk.drawing.painter import Hotspot, Painter, Tip
from p6060.desk.drawing.palette import Colour

HEADING, BODY, SMALL = 19, 16, 14  # sizes of text
BUTTON_HEIGHT = 36  # enough for a finger
GAP = 6
GUTTER = 14  # to the right of what scrolls, for its bar
WELL = (14, 24, 29)  # the ground of a drawing or a table

_NOTCH = 48


class Choice(NamedTuple):
    label: str
    click: Callable[[], object]
    tip: Tip | None = None
    on: bool = False


def shortened(canvas: Canvas, text: str, size: float, room: float) -> str:
    """For what a visitor wrote, which may be of any length."""
    while (width := canvas.width_of(text, size)) > room and len(text) > 1:
        text = text[: max(0, min(len(text) - 2, int(len(text) * room / width)))] + "…"
    return text


def side_by_side(area: Rect) -> tuple[Rect, Rect] | None:
    """The two halves of an area that is wide rather than tall."""
    if area.width < 1.4 * area.height:
        return None
    return area.inset(right=area.width / 2 + GAP), area.inset(left=area.width / 2 + GAP)


class Column:
    """Lays things out downward. `top` is where the next one goes."""

    def __init__(self, painter: Painter, area: Rect) -> None:
        self.painter = painter
        self.canvas: Canvas = painter.canvas
        self.left, self.top, self.width, _height = area

    def take(self, height: float, gap: float = GAP) -> Rect:
        area = Rect(self.left, self.top, self.width, height)
        self.top += height + gap
        return area

    def write(self, text: str, size: float = BODY, colour: Colour = palette.ON_WALL) -> None:
        if lines := self.canvas.wrap(text, size, self.width):
            self.canvas.paragraph(lines, self.take(len(lines) * size * LEADING)[:2], size, colour)

    def caption(self, text: str, aside: str = "") -> None:
        """The name of what follows, and a remark at the right."""
        row = self.take(20, 4)
        self.canvas.text(text, (row.left, row.centre_y), SMALL, palette.FAINT_ON_WALL, "left", row.width)
        room = row.width - self.canvas.width_of(text, SMALL) - 2 * GAP
        self.canvas.text(aside, (row.right, row.centre_y), SMALL, palette.ON_WALL, "right", room)

    def badge(self, text: str, colour: Colour, aside: str = "") -> None:
        row = self.take(28, 10)
        pill = row._replace(width=min(row.width, self.canvas.width_of(text, SMALL) + 26))
        self.canvas.box(pill, colour, 14)
        self.canvas.text(text, pill.centre, SMALL, palette.PAPER, room=pill.width - 8)
        room = row.width - pill.width - GAP
        self.canvas.text(aside, (row.right, row.centre_y), SMALL, palette.ON_WALL, "right", room)

    def row(self, choices: Sequence[Choice]) -> None:
        """Buttons that fill one row."""
        left, top, _width, height = self.take(BUTTON_HEIGHT)
        widths = [self.canvas.width_of(choice.label, SMALL + 1) for choice in choices]
        padding = (self.width + GAP - sum(widths)) / len(choices) - GAP
        for choice, width in zip(choices, widths, strict=True):
            self.painter.button(Rect(left, top, width + padding, height), *choice, size=SMALL + 1)
            left += width + padding + GAP

    def flow(self, choices: Sequence[Choice]) -> None:
        """Buttons as wide as their labels, in as many rows as they need."""
        rest = None
        for choice in choices:
            width = min(self.width, max(48, self.canvas.width_of(choice.label, SMALL + 1) + 22))
            if rest is None or width > rest.width:
                rest = self.take(BUTTON_HEIGHT)
            self.painter.button(rest._replace(width=width), *choice, size=SMALL + 1)
            rest = rest.inset(left=width + GAP)


class Scroller:
    """Shows part of a column, moved by the wheel, a finger or its bar. `offset` belongs in a view's look."""

    def __init__(self, name: str) -> None:
        self.offset = 0.0
        self._name = name
        self._most = 0.0  # as of the latest painting

    def move_to(self, offset: float) -> None:
        self.offset = max(0, min(offset, self._most))

    @contextmanager
    def showing(self, painter: Painter, area: Rect) -> Iterator[Column]:
        """What is painted in the column is cut to the area, hotspots too."""
        painter.hotspots.append(Hotspot(self._name, area, scroll=self._turn))
        first = len(painter.hotspots)
        column = Column(painter, area.inset(right=GUTTER).move(0, -self.offset))
        with painter.canvas.clip(area):
            yield column
        painter.hotspots[first:] = [
            spot._replace(area=seen) for spot in painter.hotspots[first:] if (seen := spot.area.overlap(area))
        ]
        self._most = max(0, column.top - GAP + self.offset - area.bottom)
        self.move_to(self.offset)
        if self._most:
            self._bar(painter, area.inset(left=area.width - GUTTER))

    def _turn(self, notches: int) -> None:
        self.move_to(self.offset - notches * _NOTCH)

    def _bar(self, painter: Painter, track: Rect) -> None:
        length = max(30, track.height**2 / (track.height + self._most))
        travel = max(1, track.height - length)

        def drag(point: Point) -> None:
            self.move_to((point[1] - track.top - length / 2) / travel * self._most)

        groove = track.inset(left=GUTTER - 6)
        painter.canvas.box(groove, (255, 255, 255, 16), 3)
        thumb = groove._replace(height=length).move(0, travel * self.offset / self._most)
        painter.canvas.box(thumb, palette.FAINT_ON_WALL, 3)
        painter.hotspots.append(Hotspot(f"{self._name}: bar", track, drag=drag))
