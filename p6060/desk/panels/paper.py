"""The printer's mouth and the paper that rises from it, with the window's notices on top."""

from functools import lru_cache, partial

import numpy as np
from numpy.typing import NDArray
from pygame import FRect, Rect, Surface

from p6060.desk.drawing import palette
from p6060.desk.drawing.painter import Hotspot, Panel
from p6060.desk.notices import Notice
from p6060.devices.font import CELL_WIDTH
from p6060.devices.printer import CHARACTERS, HEAD_DOTS, Pass
from p6060.window.canvas import LEADING, Point, tinted

_LEADER = 16  # dots of blank paper before the first line
_HEAD_HEIGHT = 11  # dots from the top of the line being printed to the tear bar
_DOT_WIDTH = 0.94  # of the pitch; only a large screen shows the gaps
_TOOTH = 8


class PaperPanel(Panel):
    @property
    def cell(self) -> int:
        """Pixels to a character: a whole number, so that a letter looks the same in every column."""
        return max(1, int((self.area.width - 52) * self.canvas.scale / CHARACTERS))

    @property
    def mouth(self) -> float:
        return self.layout.printer.top + 9

    @property
    def visible_dots(self) -> float:
        return (self.mouth - self.area.top) * self.canvas.scale * CELL_WIDTH / self.cell

    def wind(self, dots: float) -> None:
        """Positive toward the start."""
        self._look_at(self.desk.roll.in_view - dots)

    def look(self) -> object:
        roll = self.desk.roll
        return roll.in_view, roll.fed, roll.head, roll.start, roll.lost, self.controls.messages

    def paint(self) -> None:
        canvas, roll = self.canvas, self.desk.roll
        width = min(self.area.width - 24, CHARACTERS * self.cell / canvas.scale + 40)
        top = self._pixel_row(roll.start - _LEADER) / canvas.scale
        sheet = FRect(self.area.centerx - width / 2, max(top, self.area.top - _TOOTH), width, 0)
        sheet.height = self.mouth - sheet.top
        canvas.box(FRect(sheet.left - 6, self.mouth - 5, width + 12, 8), (14, 10, 8), 2)
        self._sheet(sheet)
        self._print()
        self._tear_bar(sheet)
        self._scroll_bar(sheet)
        top = self.area.top + 12
        for notice in self.controls.messages:
            top = self._notice(notice, top) + 6

    def _pixel_row(self, place: float) -> int:
        """Two roundings, so that the lines keep their distances while the paper moves."""
        under_head = round((self.desk.roll.in_view + _HEAD_HEIGHT) * self.cell / CELL_WIDTH)
        return round(self.mouth * self.canvas.scale) - under_head + round(place * self.cell / CELL_WIDTH)

    def _sheet(self, sheet: FRect) -> None:
        canvas = self.canvas
        place = canvas.pixels(sheet)
        canvas.surface.fill(palette.PAPER, place)
        teeth = round(sheet.width / _TOOTH)
        edge = [
            (sheet.width * (corner / (2 * teeth) - 0.5), -3 * (corner % 2)) for corner in range(2 * teeth + 1)
        ]
        canvas.polygon(sheet.midtop, [*edge, (edge[-1][0], 2), (edge[0][0], 2)], palette.PAPER)
        curl = FRect(sheet.left, sheet.bottom - 20, sheet.width, 20)
        canvas.box(curl, ((70, 50, 20, 0), (70, 50, 20, 60)))

    def _print(self) -> None:
        surface, roll = self.canvas.surface, self.desk.roll
        left = round(self.area.centerx * self.canvas.scale - CHARACTERS * self.cell / 2)
        clip = surface.get_clip()
        surface.set_clip(clip.clip(Rect(0, 0, surface.width, self.mouth * self.canvas.scale)))
        bottom = roll.in_view + _HEAD_HEIGHT
        for place, sweep, characters in roll.between(bottom - self.visible_dots, bottom):
            printed = Rect(0, 0, characters * self.cell, self.cell)
            surface.blit(_strip(sweep, self.cell), (left, self._pixel_row(place)), printed)
        surface.set_clip(clip)
        if roll.lost and not roll.torn:
            height = self._pixel_row(roll.start - _LEADER / 2) / self.canvas.scale
            note = f"The roll keeps only its latest lines: {roll.lost:,} earlier ones are gone."
            self.canvas.text(note, (self.area.centerx, height), 12, palette.RUST)

    def _tear_bar(self, sheet: FRect) -> None:
        canvas = self.canvas
        bar = FRect(sheet.left - 8, self.mouth, sheet.width + 16, 7)
        canvas.box(bar.move(0, 2), (0, 0, 0, 90), 2)
        canvas.box(bar, palette.STEEL, 1.5)
        head = self.area.centerx + (self.desk.roll.head - CHARACTERS / 2) * self.cell / canvas.scale
        canvas.box(FRect(head - 5, bar.top - 2, 14, 11), palette.BLACK_KEY, 2)
        canvas.box(
            FRect(head + 1, bar.top - 2, 2, 4), palette.AMBER if self.desk.roll.backlog else palette.STEEL
        )

    def _scroll_bar(self, sheet: FRect) -> None:
        roll = self.desk.roll
        shown = self._shown_dots
        hidden = roll.fed - roll.start - shown
        if hidden <= 0:
            return
        track = FRect(sheet.right - 10, self.area.top + 6, 6, self.mouth - self.area.top - 12)
        length = max(24, track.height * shown / (hidden + shown))
        travel = track.height - length
        share = max(0, roll.in_view - roll.start - shown) / hidden
        self.canvas.box(track, (70, 50, 20, 20), 3)
        self.canvas.box(
            FRect(track.left, track.top + share * travel, track.width, length), (70, 50, 20, 110), 3
        )

        def drag(point: Point) -> None:
            self._look_at(roll.start + shown + hidden * (point[1] - track.top - length / 2) / travel)

        self.hotspots.append(Hotspot("scroll bar", track.inflate(14, 0), drag=drag))

    @property
    def _shown_dots(self) -> float:
        return self.visible_dots - _HEAD_HEIGHT - _LEADER - _TOOTH

    def _look_at(self, place: float) -> None:
        self.desk.roll.look_at(place, self._shown_dots)

    def _notice(self, notice: Notice, top: float) -> float:
        canvas, size = self.canvas, 14
        lines = canvas.wrap(notice.text, size, self.area.width - 150)[:6]
        width = max(canvas.width_of(line, size) for line in lines) + (58 if notice.is_problem else 32)
        area = FRect(self.area.centerx - width / 2, top, width, len(lines) * size * LEADING + 16)
        canvas.glow(area.move(0, 2), (0, 0, 0, 90), 8, 6)
        canvas.box(area, palette.RED_KEY if notice.is_problem else palette.TEAL, 6)
        canvas.lines(lines, (area.left + 16, area.top + 8), size, palette.PAPER)
        if notice.is_problem:
            canvas.text("×", (area.right - 18, area.top + 16), 20, palette.PAPER)
        self.hotspots.append(Hotspot("notice", area, partial(self.controls.notices.dismiss, notice)))
        return area.bottom


@lru_cache(512)
def _strip(sweep: Pass, cell: int) -> Surface:
    """A pass in ink. A character's cell is as many dots wide as the head is high."""
    columns = np.frombuffer(sweep.dots, np.uint8)[:, None]
    dots = np.unpackbits(columns, axis=1, count=HEAD_DOTS, bitorder="little").astype(np.float32)
    spread = _coverage(cell)
    cells = spread @ dots.reshape(CHARACTERS, CELL_WIDTH, HEAD_DOTS) @ spread.T
    return tinted(palette.INK, np.minimum(1, 1.2 * cells.reshape(-1, cell)))


@lru_cache(4)
def _coverage(cell: int) -> NDArray[np.float32]:
    """How much of each pixel across a cell is covered by each of its dots."""
    pitch = cell / CELL_WIDTH
    centres, pixels = (np.arange(CELL_WIDTH) + 0.5) * pitch, np.arange(cell)[:, None]
    reach = pitch * _DOT_WIDTH / 2
    overlap = np.minimum(pixels + 1, centres + reach) - np.maximum(pixels, centres - reach)
    return np.asarray(np.maximum(overlap, 0), np.float32)
