"""The desk's canvas as a list of strokes, in pixels, which `page/painter.js` plays."""

from base64 import b64encode
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from p6060.desk.drawing.canvas import CAP_HEIGHT, SMALLEST_FIT, Alignment, Canvas
from p6060.desk.drawing.geometry import Point, Rect
from p6060.desk.drawing.palette import Colour, Gradient

Stroke = tuple[object, ...]
Ruler = Callable[[str], float]
"""The width of a text at size 1."""


class StrokeCanvas(Canvas):
    def __init__(self, strokes: list[Stroke], scale: float, ruler: Ruler) -> None:
        self.scale = scale
        self._add = strokes.append
        self._ruler = ruler

    def box(self, area: Rect, fill: Colour | Gradient, radius: float = 0) -> None:
        colours = fill if len(fill) == 2 else (fill,)
        self._add(("box", self.pixels(area), self._length(radius), *colours))

    def glow(self, area: Rect, colour: Colour, reach: float, radius: float = 0) -> None:
        self._add(("glow", self.pixels(area), self._length(radius), colour, self._length(reach)))

    def polygon(self, corners: Sequence[Point], colour: Colour) -> None:
        self._add(("polygon", self._path(corners), colour))

    def lines(self, paths: Sequence[Sequence[Point]], colour: Colour, width: float = 1) -> None:
        self._add(("lines", [self._path(path) for path in paths], colour, max(1, self._length(width))))

    def text(
        self,
        text: str,
        at: Point,
        size: float,
        colour: Colour,
        align: Alignment = "centre",
        room: float | None = None,
    ) -> None:
        if not text:
            return
        if room is not None and self.width_of(text, size) > room:
            size = max(size * SMALLEST_FIT, room / self._ruler(text))
            while self.width_of(text, size) > room + 0.01 and len(text) > 2:
                text = text[:-2] + "…"
        on_baseline = self._pixel((at[0], at[1] + size * CAP_HEIGHT / 2))
        self._add(("text", text, on_baseline, self._length(size), colour, align))

    def width_of(self, text: str, size: float) -> float:
        return self._ruler(text) * size

    def dots(self, columns: bytes, corner: Point, cell: float, colour: Colour) -> None:
        if columns := columns.rstrip(b"\0"):
            self._add(("dots", encoded(columns), *self._pixel(corner), self._whole(cell), colour))

    def plasma(self, columns: bytes, corner: Point, pitch: float) -> None:
        self._add(("plasma", encoded(columns), *self._pixel(corner), self._whole(pitch)))

    def bitmap(self, area: Rect, width: int, opacities: bytes, colour: Colour) -> None:
        if opacities:
            self._add(("bitmap", self.pixels(area), width, encoded(opacities), colour))

    @contextmanager
    def clip(self, area: Rect) -> Iterator[None]:
        self._add(("clip", self.pixels(area)))
        try:
            yield
        finally:
            self._add(("unclip",))

    def keep_backdrop(self) -> None:
        self._add(("keep",))

    def restore_backdrop(self, area: Rect) -> None:
        self._add(("restore", self.pixels(area)))

    def _length(self, units: float) -> float:
        return max(0, round(units * self.scale * 100) / 100)

    def _whole(self, units: float) -> int:
        return max(1, round(units * self.scale))

    def _pixel(self, point: Point) -> tuple[int, int]:
        return round(point[0] * self.scale), round(point[1] * self.scale)

    def _path(self, points: Sequence[Point]) -> list[Point]:
        return [(x * self.scale, y * self.scale) for x, y in points]


def encoded(content: bytes) -> str:
    """Bytes as JSON can carry them."""
    return b64encode(content).decode()
