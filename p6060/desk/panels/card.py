"""The card beside the paper, which tells a newcomer what is going on."""

from collections.abc import Callable

from p6060.desk.drawing import palette
from p6060.desk.drawing.canvas import LEADING
from p6060.desk.drawing.geometry import Rect
from p6060.desk.drawing.painter import Painter
from p6060.desk.guide import Advice, Mood

_ACCENTS = {Mood.HINT: palette.TEAL, Mood.GLOSS: palette.RUST, Mood.ERROR: (186, 36, 28)}
_SIZES = (17, 16, 15, 14, 13, 12, 11, 10)  # the largest that fits is used
_ASIDE = 0.82  # of that size
_PADDING = 12


class CardPanel:
    def __init__(self, advice: Callable[[], Advice], narrow: bool) -> None:
        self._advice = advice
        self._narrow = narrow

    def look(self) -> object:
        return self._advice()

    def paint(self, painter: Painter, area: Rect) -> None:
        canvas, advice = painter.canvas, self._advice()
        room = Rect(area.left + 14, area.top + 8, area.width - 14, area.height - 22)
        if self._narrow:
            room = Rect(area.left + 2, room.top - 4, area.width - 2, room.height + 8)
        width = room.width - 2 * _PADDING - 8
        for size in _SIZES:
            blocks = [
                (canvas.wrap(advice.title, size, width), size, _ACCENTS[advice.mood]),
                (canvas.wrap(advice.text, size * 0.94, width), size * 0.94, palette.ON_CARD),
                (canvas.wrap(advice.aside, size * _ASIDE, width), size * _ASIDE, palette.FAINT_ON_CARD),
            ]
            height = sum(len(lines) * points * LEADING + 5 for lines, points, _ in blocks if lines)
            height += 2 * _PADDING - 7
            if height <= room.height:
                break
        card = Rect(room.left, max(room.top, room.bottom - height), room.width, height)
        canvas.box(card.move(0, 2), (0, 0, 0, 70), 5)
        canvas.box(card, _ACCENTS[advice.mood], 5)
        canvas.box(Rect(card.left + 6, card.top, 12, card.height), palette.CARD)
        canvas.box(Rect(card.left + 8, card.top, card.width - 8, card.height), palette.CARD, 4)
        top = card.top + _PADDING - 1
        for lines, points, colour in blocks:
            top = canvas.paragraph(lines, (card.left + 8 + _PADDING, top), points, colour) + 5
