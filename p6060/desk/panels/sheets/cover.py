"""Dims the picture, and lays the open sheet on it."""

from collections.abc import Mapping
from typing import Protocol

from p6060.desk.controls.overlay import Overlay, Sheet
from p6060.desk.drawing import palette
from p6060.desk.drawing.geometry import Rect, around
from p6060.desk.drawing.painter import Hotspot, Painter, Panel
from p6060.messages.translation import _

_HEADING = 46
_MARGINS = 48, 44


class SheetPanel(Panel, Protocol):
    @property
    def title(self) -> str: ...

    @property
    def size(self) -> tuple[float, float]:
        """What it would like below the title. A phone gives it less width."""


class Cover:
    def __init__(self, overlay: Overlay, sheets: Mapping[Sheet, SheetPanel]) -> None:
        self._overlay = overlay
        self._sheets = sheets

    def look(self) -> object:
        shown = self._overlay.shown
        return shown and (shown, self._sheets[shown].look())

    def paint(self, painter: Painter, area: Rect) -> None:
        if self._overlay.shown is None:
            return
        canvas, close, content = painter.canvas, self._overlay.close, self._sheets[self._overlay.shown]
        width, height = content.size
        sheet = around(area.centre, min(width + _MARGINS[0], area.width - 8), height + _HEADING + _MARGINS[1])
        canvas.box(area, (0, 0, 0, 145))
        canvas.box(sheet.inflate(2, 2), palette.translucent(palette.FAINT_ON_WALL, 120), 9)
        canvas.box(sheet, palette.WALL, 8)
        painter.hotspots += [Hotspot("outside", area, close), Hotspot(content.title, sheet)]
        inner = sheet.inflate(-_MARGINS[0], -_MARGINS[1])
        canvas.text(
            content.title, (inner.left, inner.top + 14), 22, palette.ON_WALL, "left", inner.width - 90
        )
        painter.button(Rect(inner.right - 80, inner.top, 80, 28), _("Close"), close, size=13)
        content.paint(painter, inner.inset(top=_HEADING))
