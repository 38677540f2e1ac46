"""The printer's mouth and the paper that rises from it, with the desk's notices on top."""

from collections.abc import Callable, Sequence
from functools import partial

from p6060.desk.drawing import palette
from p6060.desk.drawing.arrangement import Arrangement, Shape
from p6060.desk.drawing.canvas import LEADING, Canvas
from p6060.desk.drawing.geometry import Point, Rect
from p6060.desk.drawing.painter import Hotspot, Painter
from p6060.desk.running.roll import Roll
from p6060.desk.telling.notices import Notice
from p6060.devices.font import CELL_WIDTH
from p6060.devices.printer import CHARACTERS
from p6060.messages.translation import _

_MARGINS = {Shape.WIDE: 52, Shape.NARROW: 36, Shape.PHONE: 24}  # of the printer, beside the 80 characters
_LEADER = 16  # dots of blank paper before the first line
_HEAD_HEIGHT = 11  # dots from the top of the line being printed to the tear bar
_TOOTH = 8
_DOTS_A_NOTCH = 35
_PAGE = 0.85  # of the paper in view


class PaperPanel:
    def __init__(
        self,
        roll: Roll,
        notices: Callable[[], Sequence[Notice]],
        dismiss: Callable[[Notice], None],
        places: Arrangement,
    ) -> None:
        self._roll = roll
        self._notices = notices
        self._dismiss = dismiss
        self._scale = places.scale
        self._mouth = places.printer.top + 9
        # Pixels to a character: a whole number, so that a letter looks the same in every column.
        margins = _MARGINS[places.shape]
        self._beside = margins / 2 - 2  # the sheet
        self._cell = max(1, int((places.paper.width - margins) * places.scale / CHARACTERS))
        self.visible_dots = (self._mouth - places.paper.top) * places.scale * CELL_WIDTH / self._cell
        self._shown_dots = self.visible_dots - _HEAD_HEIGHT - _LEADER - _TOOTH

    def scroll(self, notches: int) -> None:
        """Positive toward the start."""
        self._look_at(self._roll.in_view - notches * _DOTS_A_NOTCH)

    def turn_pages(self, pages: int) -> None:
        self._look_at(self._roll.in_view - pages * _PAGE * self.visible_dots)

    def look(self) -> object:
        roll = self._roll
        return roll.in_view, roll.fed, roll.head, roll.start, roll.lost, self._notices()

    def paint(self, painter: Painter, area: Rect) -> None:
        canvas = painter.canvas
        width = min(area.width - self._beside, CHARACTERS * self._cell / self._scale + 40)
        top = max(self._height_of(self._roll.start - _LEADER), area.top - _TOOTH)
        sheet = Rect(area.centre_x - width / 2, top, width, self._mouth - top)
        painter.hotspots.append(Hotspot("paper", area, scroll=self.scroll))
        canvas.box(Rect(sheet.left - 6, self._mouth - 5, width + 12, 8), (14, 10, 8), 2)
        _sheet(canvas, sheet)
        self._print(canvas, area)
        self._tear_bar(canvas, sheet)
        self._scroll_bar(painter, Rect(sheet.right - 10, area.top + 6, 6, self._mouth - area.top - 12))
        top = area.top + 12
        for notice in self._notices():
            top = self._notice(painter, notice, area, top) + 6

    def _height_of(self, place: float) -> float:
        """On a whole pixel. Two roundings, so that the lines keep their distances while the paper moves."""
        under_head = round((self._roll.in_view + _HEAD_HEIGHT) * self._cell / CELL_WIDTH)
        row = round(self._mouth * self._scale) - under_head + round(place * self._cell / CELL_WIDTH)
        return row / self._scale

    def _print(self, canvas: Canvas, area: Rect) -> None:
        roll, cell = self._roll, self._cell / self._scale
        left = round(area.centre_x * self._scale - CHARACTERS * self._cell / 2) / self._scale
        bottom = roll.in_view + _HEAD_HEIGHT
        with canvas.clip(area._replace(height=self._mouth - area.top)):
            for place, sweep, characters in roll.between(bottom - self.visible_dots, bottom):
                corner = left, self._height_of(place)
                if characters == CHARACTERS:
                    canvas.dots(sweep.dots, corner, cell, palette.INK)
                elif characters:
                    with canvas.clip(Rect(*corner, characters * cell, cell)):
                        canvas.dots(sweep.dots, corner, cell, palette.INK)
        if roll.lost and not roll.torn and roll.start > bottom - self.visible_dots:
            note = _("The roll keeps only its latest lines: {count} earlier ones are gone.")
            at = area.centre_x, self._height_of(roll.start - _LEADER / 2)
            canvas.text(note.format(count=roll.lost), at, 12, palette.RUST, room=area.width - 60)

    def _tear_bar(self, canvas: Canvas, sheet: Rect) -> None:
        bar = Rect(sheet.left - 8, self._mouth, sheet.width + 16, 7)
        canvas.box(bar.move(0, 2), (0, 0, 0, 90), 2)
        canvas.box(bar, palette.STEEL, 1.5)
        head = sheet.centre_x + (self._roll.head - CHARACTERS / 2) * self._cell / self._scale
        canvas.box(Rect(head - 5, bar.top - 2, 14, 11), palette.BLACK_KEY, 2)
        canvas.box(Rect(head + 1, bar.top - 2, 2, 4), palette.AMBER if self._roll.backlog else palette.STEEL)

    def _scroll_bar(self, painter: Painter, track: Rect) -> None:
        roll, shown = self._roll, self._shown_dots
        hidden = roll.fed - roll.start - shown
        if hidden <= 0 or shown <= 0:
            return
        length = min(max(24, track.height * shown / (hidden + shown)), track.height - 1)
        travel = track.height - length
        share = max(0, roll.in_view - roll.start - shown) / hidden
        painter.canvas.box(track, (70, 50, 20, 20), 3)
        painter.canvas.box(
            track._replace(top=track.top + share * travel, height=length), (70, 50, 20, 110), 3
        )

        def drag(point: Point) -> None:
            self._look_at(roll.start + shown + hidden * (point[1] - track.top - length / 2) / travel)

        painter.hotspots.append(Hotspot("scroll bar", track.inflate(14, 0), drag=drag))

    def _look_at(self, place: float) -> None:
        self._roll.look_at(place, self._shown_dots)

    def _notice(self, painter: Painter, notice: Notice, room: Rect, top: float) -> float:
        canvas, size = painter.canvas, 14
        lines = canvas.wrap(notice.text, size, min(room.width - 90, 660))[:6]
        width = max(canvas.width_of(line, size) for line in lines) + (58 if notice.is_problem else 32)
        area = Rect(room.centre_x - width / 2, top, width, len(lines) * size * LEADING + 16)
        canvas.glow(area.move(0, 2), (0, 0, 0, 90), 8, 6)
        canvas.box(area, palette.RED_KEY if notice.is_problem else palette.TEAL, 6)
        canvas.paragraph(lines, (area.left + 16, area.top + 8), size, palette.PAPER)
        if notice.is_problem:
            canvas.text("×", (area.right - 18, area.top + 16), 20, palette.PAPER)
        painter.hotspots.append(Hotspot("notice", area, partial(self._dismiss, notice)))
        return area.bottom


def _sheet(canvas: Canvas, sheet: Rect) -> None:
    canvas.box(sheet, palette.PAPER)
    teeth = round(sheet.width / _TOOTH)
    edge = [
        (sheet.width * (corner / (2 * teeth) - 0.5), -3 * (corner % 2)) for corner in range(2 * teeth + 1)
    ]
    canvas.emblem((sheet.centre_x, sheet.top), [*edge, (edge[-1][0], 2), (edge[0][0], 2)], palette.PAPER)
    canvas.box(Rect(sheet.left, sheet.bottom - 20, sheet.width, 20), ((70, 50, 20, 0), (70, 50, 20, 60)))
