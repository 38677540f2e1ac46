"""The card beside the paper, which tells a newcomer what is going on."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from p6060.desk.drawing import palette
from p6060.desk.drawing.arrangement import Shape
from p6060.desk.drawing.canvas import LEADING, Canvas
from p6060.desk.drawing.geometry import Rect
from p6060.desk.drawing.painter import Hotspot, Painter
from p6060.desk.telling.card import Button, Card
from p6060.guide.advice import Mood

_ACCENTS = {
    Mood.HINT: palette.TEAL,
    Mood.GLOSS: palette.RUST,
    Mood.WARNING: (164, 104, 8),
    Mood.ERROR: (186, 36, 28),
}
_MARGINS = {Shape.WIDE: (14, 4, 0, 10), Shape.NARROW: (2, 4, 0, 10), Shape.PHONE: (6, 2, 6, 6)}
_SIZES = (19, 18, 17, 16, 15, 14, 13, 12, 11, 10, 9)  # the largest that fits is used
_TEXT, _ASIDE = 0.92, 0.8  # of that size, as are the next three
_BUTTON_TEXT = 0.86
_BUTTON_HEIGHT = 1.9
_TO_TYPE_HEIGHT = 1.7
_PADDING = 11
_GAP = 5


class _Setting(NamedTuple):
    """A card broken into lines at one size."""

    size: float
    title: list[str]
    text: list[str]
    aside: list[str]
    buttons: list[list[tuple[Button, float]]]  # in rows, with their widths
    height: float


class CardPanel:
    def __init__(self, card: Callable[[], Card], shape: Shape) -> None:
        self.look = card
        self._margins = _MARGINS[shape]

    def paint(self, painter: Painter, area: Rect) -> None:
        canvas, card, room = painter.canvas, self.look(), area.inset(*self._margins)
        inner = room.inset(left=8 + _PADDING, right=_PADDING)
        for size in _SIZES:
            setting = _set(canvas, card, size, inner.width)
            if setting.height <= room.height:
                break
        accent, top = _ACCENTS[card.mood], max(room.top, room.bottom - setting.height)
        sheet = Rect(room.left, top, room.width, setting.height)
        canvas.box(sheet.move(0, 2), (0, 0, 0, 70), 5)
        canvas.box(sheet, accent, 5)
        canvas.box(Rect(sheet.left + 6, top, 12, sheet.height), palette.CARD)
        canvas.box(sheet.inset(left=8), palette.CARD, 4)

        top += _PADDING - 1
        at = inner.right, top + size * LEADING / 2
        canvas.text(card.progress, at, size * _ASIDE, palette.FAINT_ON_CARD, "right")
        top = _block(canvas, setting.title, inner.left, top, size, accent)
        top = _block(canvas, setting.text, inner.left, top, size * _TEXT, palette.ON_CARD)
        if card.to_type:
            glass = Rect(inner.left, top, inner.width, size * _TO_TYPE_HEIGHT)
            canvas.box(glass, palette.GLASS, 4)
            canvas.text(
                card.to_type, (glass.left + 9, glass.centre_y), size, palette.AMBER, "left", glass.width - 18
            )
            top = glass.bottom + _GAP
        top = _block(canvas, setting.aside, inner.left, top, size * _ASIDE, palette.FAINT_ON_CARD)
        for row in setting.buttons:
            _buttons(
                painter, row, Rect(inner.left, top + 1, inner.width, size * _BUTTON_HEIGHT), size, accent
            )
            top += size * _BUTTON_HEIGHT + _GAP


def _set(canvas: Canvas, card: Card, size: float, width: float) -> _Setting:
    beside_title = canvas.width_of(card.progress, size) if card.progress else 0
    title = canvas.wrap(card.title, size, width - beside_title)
    text, aside = canvas.wrap(card.text, size * _TEXT, width), canvas.wrap(card.aside, size * _ASIDE, width)
    rows: list[list[tuple[Button, float]]] = []
    for button in card.buttons:
        needed = min(width, canvas.width_of(button.label, size * _BUTTON_TEXT) + size)
        if not rows or sum(each + _GAP for _, each in rows[-1]) + needed > width:
            rows.append([])
        rows[-1].append((button, needed))
    heights = [len(title) * LEADING, len(text) * _TEXT * LEADING, len(aside) * _ASIDE * LEADING]
    heights += [_TO_TYPE_HEIGHT * bool(card.to_type), *[_BUTTON_HEIGHT] * len(rows)]
    height = sum(each * size + _GAP for each in heights if each) + 2 * _PADDING - _GAP - 1
    return _Setting(size, title, text, aside, rows, height)


def _block(
    canvas: Canvas, lines: Sequence[str], left: float, top: float, size: float, ink: palette.Colour
) -> float:
    return canvas.paragraph(lines, (left, top), size, ink) + _GAP if lines else top


def _buttons(
    painter: Painter, buttons: Sequence[tuple[Button, float]], row: Rect, size: float, accent: palette.Colour
) -> None:
    """They share the row's spare width."""
    spare = (row.width + _GAP - sum(width + _GAP for _, width in buttons)) / len(buttons)
    left = row.left
    for button, width in buttons:
        area = Rect(left, row.top, width + spare, row.height)
        painter.canvas.box(area, accent if button.leading else palette.translucent(accent, 38), 5)
        if painter.hovered(area):
            painter.canvas.box(area, (255, 255, 255, 46), 5)
        ink = palette.PAPER if button.leading else palette.shaded(accent, 0.8)
        painter.canvas.text(button.label, area.centre, size * _BUTTON_TEXT, ink, room=area.width - 8)
        painter.hotspots.append(Hotspot(button.label, area, button.act))
        left = area.right + _GAP
