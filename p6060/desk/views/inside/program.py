"""Inside the built-in system: the listing with its running line, the variables, and the memory in use."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import islice, product
from typing import NamedTuple

from basic.numbers.formatting import standard
from p6060.desk.drawing import palette
from p6060.desk.drawing.geometry import Rect
from p6060.desk.drawing.painter import Painter
from p6060.desk.view import Seat
from p6060.desk.views import launcher
from p6060.desk.views.inside.slow_motion import SlowMotion
from p6060.desk.views.widgets import BODY, GAP, SMALL, WELL, Choice, Column, Scroller, shortened, side_by_side
from p6060.devices.font import host_text
from p6060.formats.script import literal_line
from p6060.messages.translation import N_, _
from p6060.system import State
from p6060.system.basic_view import BasicView, MemoryUse, Value

_EXAMPLE, _EXAMPLE_RATE = "RUN +SPIRO", 5
_LOOKS_A_SECOND = 10  # at a program that runs at full speed
_ROW = 21
_NUMBER_WIDTH = 46  # of a line's
_CELL_WIDTH = 140  # for a variable, at least
_ELEMENTS_SHOWN = 8
_MEMORY_HEIGHT = 64
_STATES = {
    State.RUNNING: N_("running"),
    State.INPUT: N_("waits for an answer"),
    State.STOPPED: N_("stopped"),
}
_MEMORY_PARTS = {
    N_("lines"): (120, 222, 206),
    N_("data"): palette.AMBER,
    N_("routines"): (150, 170, 230),
    N_("calls and plot"): (255, 128, 88),
}


class _Sight(NamedTuple):
    name: str
    state: State
    listing: Sequence[tuple[int, str]]
    line: int | None
    callers: tuple[int, ...]
    values: dict[str, str]
    memory: MemoryUse


class ProgramInside:
    animating = False

    def __init__(self, seat: Seat, inside: BasicView) -> None:
        self._seat = seat
        self._inside = inside
        self._slow_motion = SlowMotion(seat)
        self._listing = Scroller("listing")
        self._variables = Scroller("variables")
        self._sight = self._see()
        self._seen_at = -math.inf
        self._changed: frozenset[str] = frozenset()  # by the latest line, in slow motion
        self._followed: tuple[str, int | None] = ("", None)

    def tick(self, now: float) -> None:
        is_slow = self._slow_motion.rate is not None
        if (
            is_slow
            or self._seat.system.state is not State.RUNNING
            or now - self._seen_at >= 1 / _LOOKS_A_SECOND
        ):
            before, self._sight, self._seen_at = self._sight, self._see(), now
            if self._sight != before:
                changed = self._sight.values.items() - before.values.items()
                self._changed = frozenset(name for name, _text in changed if is_slow)

    def look(self) -> object:
        return self._sight, self._slow_motion.rate, self._listing.offset, self._variables.offset

    def _see(self) -> _Sight:
        inside = self._inside
        values = {name: _written(value) for name, value in inside.variables().items()}
        for name, bounds in inside.arrays().items():
            places = islice(
                product(*(range(1, min(bound, _ELEMENTS_SHOWN) + 1) for bound in bounds)), _ELEMENTS_SHOWN
            )
            first = "   ".join(_written(inside.element(name, *place)) for place in places)
            more = "  …" * (math.prod(bounds) > _ELEMENTS_SHOWN)
            values[f"{name}({','.join(map(str, bounds))})"] = first + more
        state, callers = self._seat.system.state, tuple(inside.callers[-_ELEMENTS_SHOWN:])
        return _Sight(inside.name, state, inside.listing, inside.line, callers, values, inside.memory)

    def paint(self, painter: Painter, area: Rect) -> None:
        sight = self._sight
        halves = side_by_side(area)
        column = Column(painter, halves[1] if halves else area)
        column.badge(
            _("Built-in system"), palette.TEAL, _(_STATES[sight.state]) if sight.state in _STATES else ""
        )
        self._slow_motion.paint(column)
        room = area.bottom - column.top - _MEMORY_HEIGHT
        self._paint_listing(painter, halves[0] if halves else column.take(round(room * 0.62), 8))
        column.caption(_("Variables"))
        self._paint_variables(painter, column.take(area.bottom - column.top - _MEMORY_HEIGHT - 8, 8))
        _paint_memory(column, sight.memory)

    def _paint_listing(self, painter: Painter, area: Rect) -> None:
        sight, canvas = self._sight, painter.canvas
        heading = Column(painter, area)
        heading.caption(_("Listing"), host_text(sight.name))
        well = area.inset(top=heading.top - area.top)
        canvas.box(well, WELL, 6)
        if not sight.listing and sight.line is None:
            self._paint_invitation(Column(painter, well.inflate(-28, -20)))
            return
        window = well.inset(4, 4, 4, 4)
        self._follow(window.height)
        with self._listing.showing(painter, window) as column:
            whole = column.take(len(sight.listing) * _ROW)
            first = int(self._listing.offset / _ROW)
            for index, (number, line) in enumerate(
                sight.listing[first : first + int(window.height / _ROW) + 2], first
            ):
                row = whole._replace(top=whole.top + index * _ROW, height=_ROW)
                text = host_text(line.lstrip("0123456789 "))
                colour: palette.Colour = palette.FAINT_ON_WALL if text.startswith("REM") else palette.ON_WALL
                if number == sight.line:
                    canvas.box(row, palette.AMBER, 3)
                    colour = palette.ON_CARD
                elif number in sight.callers:
                    canvas.box(row, palette.translucent(palette.AMBER, 60), 3)
                canvas.text(
                    str(number), (row.left + _NUMBER_WIDTH - 10, row.centre_y), SMALL, colour, "right"
                )
                text = shortened(canvas, text, SMALL, row.width - _NUMBER_WIDTH - 2)
                canvas.text(text, (row.left + _NUMBER_WIDTH, row.centre_y), SMALL, colour, "left")

    def _follow(self, height: float) -> None:
        """Bring a new running line into view. Until the next one, the reader may scroll away."""
        listing, line, offset = self._sight.listing, self._sight.line, self._listing.offset
        if line is not None and (self._sight.name, line) != self._followed:
            top = bisect_left(listing, (line, "")) * _ROW
            if not offset <= top <= offset + height - _ROW:
                offset = top - height // 2 // _ROW * _ROW
        self._followed = self._sight.name, line
        self._listing.offset = max(0, min(offset, len(listing) * _ROW - height))

    def _paint_invitation(self, column: Column) -> None:
        column.flow([Choice(_("Watch an example"), self._watch_example)])
        column.write(
            _("There is no program to list. Type one, and see it here as it runs."),
            BODY,
            palette.FAINT_ON_WALL,
        )

    def _watch_example(self) -> None:
        launcher.start(self._seat, [literal_line(_EXAMPLE)])
        self._slow_motion.set_rate(_EXAMPLE_RATE)

    def _paint_variables(self, painter: Painter, area: Rect) -> None:
        canvas = painter.canvas
        canvas.box(area, WELL, 6)
        with self._variables.showing(painter, area.inset(10, 4, 4, 4)) as column:
            for name, cell in _cells(column, list(self._sight.values)):
                if cell.overlap(area):
                    canvas.text(name, (cell.left, cell.centre_y), SMALL, palette.FAINT_ON_WALL, "left")
                    place = cell.inset(left=max(28, canvas.width_of(name, SMALL) + 8))
                    text = shortened(canvas, self._sight.values[name], SMALL, place.width)
                    colour = palette.AMBER if name in self._changed else palette.ON_WALL
                    canvas.text(text, (place.left, place.centre_y), SMALL, colour, "left")


def _written(value: Value) -> str:
    if value is None:
        return "–"
    return f'"{host_text(value[:80])}"' if isinstance(value, str) else standard(value).strip()


def _cells(column: Column, names: list[str]) -> Iterator[tuple[str, Rect]]:
    """Numbers stand in columns. Strings and arrays follow, a row each."""
    numbers = [name for name in names if name.isalnum()]
    across = max(1, int(column.width / _CELL_WIDTH))
    for first in range(0, len(numbers), across):
        cell = column.take(_ROW, 0)._replace(width=column.width / across)
        for place, name in enumerate(numbers[first : first + across]):
            yield name, cell.move(place * cell.width, 0)
    for name in names:
        if not name.isalnum():
            yield name, column.take(_ROW, 0)
    column.top += GAP


def _paint_memory(column: Column, memory: MemoryUse) -> None:
    canvas = column.canvas
    column.caption(
        _("Memory"), _("{used} of {capacity} bytes").format(used=memory.used, capacity=memory.capacity)
    )
    bar, legend = column.take(14, 4), column.take(20)
    canvas.box(bar, WELL, 3)
    left = bar.left
    for size, (name, colour) in zip(memory, _MEMORY_PARTS.items(), strict=False):
        if size:
            width = min(bar.width * size / memory.capacity, bar.right - left)
            canvas.box(bar._replace(left=left, width=width), colour)
            left += width
            canvas.text(_(name), (legend.left, legend.centre_y), SMALL, colour, "left")
            legend = legend.inset(left=canvas.width_of(_(name), SMALL) + 16)
