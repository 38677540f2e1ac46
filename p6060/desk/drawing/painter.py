"""A rectangle of the picture that draws itself, and says where it can be clicked."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import NamedTuple

from pygame import FRect

from p6060.desk.controls.keys import Controls
from p6060.desk.drawing import palette
from p6060.desk.drawing.arrangement import Layout
from p6060.desk.guide import Advice
from p6060.window.canvas import Canvas, Point, around


class Hotspot(NamedTuple):
    name: str  # its legend, or what it is
    area: FRect
    click: Callable[[], None] | None = None
    tip: Advice | None = None
    drag: Callable[[Point], None] | None = None
    scroll: Callable[[int], None] | None = None  # by notches, positive upward


class Panel(ABC):
    def __init__(self, area: FRect, canvas: Canvas, layout: Layout, controls: Controls) -> None:
        self.area = area
        self.canvas = canvas
        self.layout = layout
        self.controls = controls
        self.desk = controls.desk
        self.hotspots: list[Hotspot] = []  # as of the last painting; a later one lies on top

    @abstractmethod
    def look(self) -> object:
        """All that the painting depends on. The panel is painted again only when this changes."""

    @abstractmethod
    def paint(self) -> None:
        """Draw on the bare backdrop, and add the hotspots."""

    def hovered(self, area: FRect) -> bool:
        return self.controls.pointer is not None and area.collidepoint(self.controls.pointer)

    def button(
        self,
        area: FRect,
        label: str,
        click: Callable[[], None],
        tip: Advice | None = None,
        on: bool = False,
        size: float = 12,
    ) -> None:
        """A flat button of the window's own, unlike the machine's keys. It suits any dark ground."""
        veil = 56 if self.hovered(area) else 24
        self.canvas.box(area, palette.CARD if on else (255, 255, 255, veil), 4)
        colour = palette.ON_CARD if on else palette.ON_WALL
        self.canvas.text(label, area.center, size, colour, room=area.width - 6)
        self.hotspots.append(Hotspot(label, area, click, tip))

    def lamp(self, centre: Point, colour: palette.Colour, lit: bool) -> None:
        self.canvas.disc(centre, 6, ((0, 0, 0), (74, 72, 70)))
        if lit:
            self.canvas.glow(around(centre, 10, 10), palette.translucent(colour, 190), 8, 5)
        shades = (1.35, 0.95) if lit else (0.36, 0.2)
        self.canvas.disc(centre, 4.5, (palette.shaded(colour, shades[0]), palette.shaded(colour, shades[1])))

    def legend(self, text: str, area: FRect, size: float, colour: palette.Colour) -> None:
        """Centred lines, as engraved on a key."""
        lines = text.split("\n")
        for row, line in enumerate(lines):
            height = area.centery + (row - (len(lines) - 1) / 2) * size * 1.14
            self.canvas.text(line, (area.centerx, height), size, colour, room=area.width - 2)
