"""The whole picture at one size. It paints only the panels that have changed."""

from pygame import Rect, Surface

from p6060.desk.controls.keys import Controls
from p6060.desk.drawing.arrangement import Layout
from p6060.desk.drawing.painter import Hotspot, Panel
from p6060.desk.panels.backdrop import paint_backdrop
from p6060.desk.panels.card import GuideCard
from p6060.desk.panels.console import ConsolePanel, DisplayPanel
from p6060.desk.panels.drives import DrivesPanel
from p6060.desk.panels.keyboard import KeyboardPanel
from p6060.desk.panels.paper import PaperPanel
from p6060.desk.panels.sheets import Sheets
from p6060.desk.panels.toolbar import Toolbar
from p6060.window.canvas import Canvas, Point


class Scene:
    def __init__(self, size: tuple[int, int], layout: Layout, controls: Controls) -> None:
        self.layout = layout
        self.picture = Surface(size, depth=32)
        self._controls = controls
        self._canvas = Canvas(self.picture, layout.scale)
        paint_backdrop(self._canvas, layout)
        self._backdrop = self.picture.copy()
        context = self._canvas, layout, controls
        self.paper = PaperPanel(layout.paper.union(layout.printer), *context)
        self._sheets = Sheets(layout.whole, *context)
        self._panels: list[Panel] = [
            self.paper,
            Toolbar(layout.toolbar, *context),
            GuideCard(layout.guide, *context),
            DrivesPanel(layout.drives, *context),
            DisplayPanel(layout.display, *context),
            ConsolePanel(layout.console_keys, *context),
            KeyboardPanel(layout.keyboard, *context),
        ]
        self._looks: dict[Panel, object] = {}

    @property
    def hotspots(self) -> list[Hotspot]:
        return [spot for panel in (*self._panels, self._sheets) for spot in panel.hotspots]

    def hotspot_at(self, point: Point) -> Hotspot | None:
        return next((spot for spot in reversed(self.hotspots) if spot.area.collidepoint(point)), None)

    def refresh(self) -> list[Rect]:
        """Bring the picture up to date, and say where it has changed."""
        looks = {panel: self._look_of(panel) for panel in (*self._panels, self._sheets)}
        stale = [panel for panel, look in looks.items() if look != self._looks.get(panel)]
        self._looks = looks
        if stale and (self._sheets in stale or self._sheets.hotspots):
            self.picture.blit(self._backdrop)
            stale = list(looks)
        for panel in stale:
            area = self._canvas.pixels(panel.area)
            self.picture.set_clip(area)
            if panel is not self._sheets:
                self.picture.blit(self._backdrop, area, area)
            panel.hotspots.clear()
            panel.paint()
        self.picture.set_clip(None)
        return [self._canvas.pixels(panel.area) for panel in stale]

    def _look_of(self, panel: Panel) -> object:
        return panel.look(), [spot.area for spot in panel.hotspots if panel.hovered(spot.area)]
