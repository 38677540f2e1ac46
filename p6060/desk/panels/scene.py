"""Panels on a backdrop. Only those that have changed are painted again."""

from collections.abc import Sequence

from p6060.desk.drawing.canvas import Canvas
from p6060.desk.drawing.geometry import Point, Rect
from p6060.desk.drawing.painter import Hotspot, Painter, Panel


class _Layer:
    def __init__(self, panel: Panel, area: Rect) -> None:
        self.panel = panel
        self.area = area
        self.hotspots: list[Hotspot] = []
        self.painted: object = None

    def is_stale(self, pointer: Point | None) -> bool:
        return (self.panel.look(), self._hovered(pointer)) != self.painted

    def paint(self, canvas: Canvas, pointer: Point | None) -> None:
        look, painter = self.panel.look(), Painter(canvas, pointer)
        with canvas.clip(self.area):
            self.panel.paint(painter, self.area)
        self.hotspots = painter.hotspots
        self.painted = look, self._hovered(pointer)

    def _hovered(self, pointer: Point | None) -> list[Rect]:
        return (
            [spot.area for spot in self.hotspots if spot.click and spot.area.holds(pointer)]
            if pointer
            else []
        )


class Scene:
    def __init__(
        self, canvas: Canvas, whole: Rect, panels: Sequence[tuple[Panel, Rect]], cover: Panel
    ) -> None:
        """The canvas holds the backdrop. While `cover` has any hotspot, it lies over all the panels."""
        canvas.keep_backdrop()
        self._canvas = canvas
        self._layers = [_Layer(*each) for each in panels]
        self._cover = _Layer(cover, whole)

    @property
    def hotspots(self) -> list[Hotspot]:
        return [spot for layer in (*self._layers, self._cover) for spot in layer.hotspots]

    def hotspots_at(self, place: Point) -> list[Hotspot]:
        """The topmost first."""
        layers = (
            [self._cover]
            if self._cover.hotspots
            else [each for each in self._layers if each.area.holds(place)]
        )
        return [
            spot for layer in reversed(layers) for spot in reversed(layer.hotspots) if spot.area.holds(place)
        ]

    def forget(self) -> None:
        """Have every panel painted again."""
        for layer in self._layers:
            layer.painted = None

    def refresh(self, pointer: Point | None) -> list[Rect]:
        """Bring the picture up to date, and say where it has changed."""
        canvas, cover = self._canvas, self._cover
        beneath = None if cover.hotspots else pointer
        stale = [layer for layer in self._layers if layer.is_stale(beneath)]
        covering = cover.is_stale(pointer) or bool(stale and cover.hotspots)
        if covering:
            canvas.restore_backdrop(cover.area)
        for layer in self._layers if covering else stale:
            canvas.restore_backdrop(layer.area)
            layer.paint(canvas, beneath)
        if covering:
            cover.paint(canvas, pointer)
        return [cover.area] if covering else [layer.area for layer in stale]
