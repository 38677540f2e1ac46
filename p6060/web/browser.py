"""The page as the desk's screen, clipboard and means of transfer. Each request becomes an order."""

import json
from collections.abc import Callable
from functools import lru_cache

from p6060.desk.drawing.canvas import Canvas
from p6060.web.canvas import Ruler, Stroke, StrokeCanvas, encoded

_SMALLEST = 200  # pixels; a hidden frame has no size at all


class Browser:
    def __init__(self, post: Callable[[str], object], ruler: Ruler) -> None:
        self.size = (_SMALLEST, _SMALLEST)
        self.density = 1.0
        self.fullscreen = False
        self._post = post
        self._ruler = lru_cache(4096)(ruler)
        self._strokes: list[Stroke] = []

    def order(self, *order: str) -> None:
        self._post(json.dumps(order))

    def resize(self, width: int, height: int, density: float, fullscreen: bool = False) -> None:
        self.size = max(width, _SMALLEST), max(height, _SMALLEST)
        self.density, self.fullscreen = density, fullscreen

    def toggle_fullscreen(self) -> None:
        self.order("fullscreen")

    def new_canvas(self, scale: float) -> Canvas:
        self._strokes[:] = [("begin", *self.size)]
        return StrokeCanvas(self._strokes, scale, self._ruler)

    def take_strokes(self) -> list[Stroke]:
        strokes = self._strokes.copy()
        self._strokes.clear()
        return strokes

    def read(self) -> str:
        """Nothing: a browser asks the visitor first, and the text comes later as a paste."""
        self.order("paste")
        return ""

    def write(self, text: str) -> None:
        self.order("copy", text)

    def download(self, name: str, content: bytes) -> None:
        self.order("download", name, encoded(content))

    def upload(self) -> None:
        self.order("upload")
