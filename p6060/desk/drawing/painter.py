"""A part of the picture, and what it paints itself with."""

from collections.abc import Callable
from typing import NamedTuple, Protocol

from p6060.desk.drawing import palette
from p6060.desk.drawing.canvas import Canvas
from p6060.desk.drawing.geometry import Point, Rect, around


class Tip(NamedTuple):
    """What the card says while the pointer rests on something."""

    title: str
    text: str
    aside: str = ""  # in smaller letters


class Hotspot(NamedTuple):
    name: str  # its legend, or what it is
    area: Rect
    click: Callable[[], object] | None = None
    tip: Tip | None = None
    drag: Callable[[Point], None] | None = None
    scroll: Callable[[int], None] | None = None  # by the wheel's notches or by a finger, positive upward


class Painter:
    """Serves one painting of one panel, and gathers the places where it can be clicked."""

    def __init__(self, canvas: Canvas, pointer: Point | None) -> None:
        self.canvas = canvas
        self.hotspots: list[Hotspot] = []  # a later one lies on top, but lets scrolling through
        self._pointer = pointer

    def hovered(self, area: Rect) -> bool:
        """The area must be a hotspot's, or the panel is not painted again when this changes."""
        return self._pointer is not None and area.holds(self._pointer)

    def button(
        self,
        area: Rect,
        label: str,
        click: Callable[[], object],
        tip: Tip | None = None,
        on: bool = False,
        size: float = 12,
    ) -> None:
        """A flat button of the desk's own, unlike the machine's keys. It suits any dark ground."""
        veil = 56 if self.hovered(area) else 24
        self.canvas.box(area, palette.CARD if on else (255, 255, 255, veil), 4)
        colour = palette.ON_CARD if on else palette.ON_WALL
        self.canvas.text(label, area.centre, size, colour, room=area.width - 6)
        self.hotspots.append(Hotspot(label, area, click, tip))

    def lamp(self, centre: Point, colour: palette.Colour, lit: bool) -> None:
        self.canvas.disc(centre, 6, ((0, 0, 0), (74, 72, 70)))
        if lit:
            self.canvas.glow(around(centre, 10, 10), palette.translucent(colour, 190), 8, 5)
        shades = (1.35, 0.95) if lit else (0.36, 0.2)
        self.canvas.disc(centre, 4.5, (palette.shaded(colour, shades[0]), palette.shaded(colour, shades[1])))

    def legend(self, text: str, area: Rect, size: float, colour: palette.Colour) -> None:
        """Centred lines, as engraved on a key."""
        lines = text.split("\n")
        for row, line in enumerate(lines):
            height = area.centre_y + (row - (len(lines) - 1) / 2) * size * 1.14
            self.canvas.text(line, (area.centre_x, height), size, colour, room=area.width - 2)


class Panel(Protocol):
    def look(self) -> object:
        """All that the painting depends on. The panel is painted again only when this changes."""

    def paint(self, painter: Painter, area: Rect) -> None:
        """Draw on the bare ground, clipped to the area, and add the hotspots."""
