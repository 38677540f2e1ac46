"""The shelf: tiles in groups, each of which starts its program."""

import time
from collections.abc import Callable
from functools import partial
from itertools import chain
from typing import NamedTuple

from p6060.desk.drawing import palette
from p6060.desk.drawing.canvas import LEADING, Canvas
from p6060.desk.drawing.geometry import Rect, around
from p6060.desk.drawing.painter import Hotspot, Painter, Tip
from p6060.desk.view import Seat
from p6060.desk.views import launcher
from p6060.desk.views.shelf.own import OwnProgram, OwnPrograms
from p6060.desk.views.shelf.thumbnails import Thumbnail, gallery
from p6060.desk.views.shelf.tiles import ENGINEERING, GROUPS, Tile
from p6060.desk.views.widgets import BODY, GAP, GUTTER, HEADING, SMALL, Choice, Column, Scroller, shortened
from p6060.devices.font import host_text
from p6060.formats.script import literal_line
from p6060.messages.translation import N_, _
from p6060.system import State

_OWN = N_("Your disk")
_WORK_A_FRAME = 0.008  # seconds of the host's, on thumbnails
_EMULATION_SPEED = 40  # the original system against the real machine, roughly
_LEAST_WIDTH = 208
_SPACING = 10
_PADDING = 9
_SENTENCE_LINES = 2


class _Card(NamedTuple):
    """A tile as it is shown, in the visitor's language."""

    title: str
    sentence: str
    duration: str
    thumbnail: Thumbnail | None
    click: Callable[[], None]
    tip: Tip


class ShelfView:
    def __init__(self, seat: Seat) -> None:
        self._seat = seat
        self._gallery = gallery()
        self._own = OwnPrograms(seat.devices)
        self._own.refresh()
        self._scroller = Scroller("shelf")
        self._places: dict[str, float] = {}  # of each group, down the shelf

    @property
    def animating(self) -> bool:
        return not (self._gallery.complete and self._own.complete)

    def tick(self, now: float) -> None:
        """The visitor's program has the host to itself."""
        if self._seat.system.state is not State.RUNNING:
            self._own.refresh()
            deadline = time.perf_counter() + _WORK_A_FRAME
            for _step in chain(self._gallery.steps, self._own.steps):
                if time.perf_counter() > deadline:
                    break

    def look(self) -> object:
        made = len(self._gallery.made), len(self._own.trials)
        return self._scroller.offset, self._own.programs, made, self._seat.keeps_time

    def paint(self, painter: Painter, area: Rect) -> None:
        groups = {name: list(map(self._shipped_card, tiles)) for name, tiles in GROUPS.items()}
        groups[_OWN] = list(map(self._own_card, self._own.programs))
        header = Column(painter, area.inset(right=GUTTER))
        passed = [
            name for name, place in self._places.items() if place <= self._scroller.offset + area.height / 3
        ]
        shown = passed[-1] if passed else next(iter(groups))
        header.row([Choice(_(name), partial(self._show, name), on=name == shown) for name in groups])
        window = area.inset(top=header.top - area.top + 2)
        with self._scroller.showing(painter, window) as column:
            start = column.top
            for name, cards in groups.items():
                self._places[name] = column.top - start
                column.write(_(name), HEADING)
                if remark := self._remark_on(name):
                    column.write(remark, SMALL, palette.FAINT_ON_WALL)
                _paint_grid(column, cards, window)
            column.top = max(
                column.top, start + self._places[_OWN] + window.height + GAP
            )  # it can reach the top

    def _show(self, group: str) -> None:
        self._scroller.move_to(self._places[group])

    def _remark_on(self, group: str) -> str:
        if group == _OWN and not self._own.programs:
            return _("Write a program, type SAVE U,MINE and it will be here.")
        if GROUPS.get(group) is ENGINEERING:
            return _("By rules no longer in force: for study and assessment, not for design.")
        return ""

    def _shipped_card(self, tile: Tile) -> _Card:
        thumbnail = self._gallery.made.get(tile)
        duration = self._duration(tile.seconds, thumbnail.seconds if thumbnail else 0)
        hint = _("A click types {command}, and then the answers of an example. BREAK stops it.")
        hint = hint if tile.plays_sample else _("A click types {command}.")
        tip = Tip(_(tile.title), _(tile.sentence), hint.format(command=tile.command))
        return _Card(tip.title, tip.text, duration, thumbnail, partial(self._start, tile), tip)

    def _own_card(self, program: OwnProgram) -> _Card:
        trial, name = self._own.trials.get(program), host_text(program.name)
        sentence = _("A program on your disk.")
        if trial and trial.lines > 1:
            sentence = host_text(trial.remark) or _("A program of {count} lines.").format(count=trial.lines)
        duration = self._duration(1, trial.thumbnail.seconds) if trial and trial.ended else ""
        start = partial(launcher.start, self._seat, [literal_line(f"RUN {program.name}")])
        tip = Tip(name, sentence, _("A click types {command}.").format(command=f"RUN {name}"))
        return _Card(name, sentence, duration, trial.thumbnail if trial else None, start, tip)

    def _duration(self, visitor_s: float, machine_s: float) -> str:
        seconds = visitor_s
        if self._seat.keeps_time:
            seconds += machine_s
        elif self._seat.is_original:
            seconds += machine_s / _EMULATION_SPEED
        return f"{max(1, 5 * round(seconds / 5))} s" if seconds < 55 else f"{round(seconds / 60)} min"

    def _start(self, tile: Tile) -> None:
        launcher.play(self._seat, tile.lines, tile.seconds)
        if tile.program == "*SISMA":
            self._seat.open_view("building")


def _paint_grid(column: Column, cards: list[_Card], window: Rect) -> None:
    across = max(1, int((column.width + _SPACING) / (_LEAST_WIDTH + _SPACING)))
    width = (column.width + _SPACING) / across - _SPACING
    height = _paper_height(width) + 2 * _PADDING + (BODY + _SENTENCE_LINES * SMALL) * LEADING
    for first in range(0, len(cards), across):
        row = column.take(height, _SPACING)
        if row.overlap(window):
            for place, card in enumerate(cards[first : first + across]):
                _paint_card(
                    column.painter, card, row._replace(width=width).move(place * (width + _SPACING), 0)
                )
    column.top += GAP


def _paper_height(width: float) -> float:
    return round(width * 0.48)


def _paint_card(painter: Painter, card: _Card, area: Rect) -> None:
    canvas, hovered = painter.canvas, painter.hovered(area)
    canvas.box(area, (255, 255, 255, 52 if hovered else 20), 6)
    paper = area._replace(height=_paper_height(area.width))
    canvas.box(paper, palette.AMBER if hovered else palette.PAPER, 6)
    canvas.box(paper.inflate(-6, -6), palette.PAPER, 4)
    if card.thumbnail is None:
        canvas.text(_("printing…"), paper.centre, SMALL, palette.FAINT_ON_CARD, room=paper.width)
    elif card.thumbnail.opacities:
        width, height = card.thumbnail.width, card.thumbnail.height
        scale = min((paper.width - 14) / width, (paper.height - 12) / height, 1.5)
        place = around(paper.centre, width * scale, height * scale)
        canvas.bitmap(place, width, card.thumbnail.opacities, palette.INK)
    text = area.inset(_PADDING, paper.height + _PADDING, _PADDING, _PADDING)
    middle = text.top + BODY * LEADING / 2
    room = text.width - canvas.width_of(card.duration, SMALL) - GAP
    canvas.text(card.title, (text.left, middle), BODY, palette.ON_WALL, "left", room)
    canvas.text(card.duration, (text.right, middle), SMALL, palette.AMBER, "right")
    lines = _at_most(canvas, card.sentence, text.width)
    canvas.paragraph(lines, (text.left, text.top + BODY * LEADING + 2), SMALL, palette.FAINT_ON_WALL)
    painter.hotspots.append(Hotspot(card.title, area, card.click, card.tip))


def _at_most(canvas: Canvas, sentence: str, width: float) -> list[str]:
    """A visitor's remark may be long. The card beside the paper has all of it."""
    lines = canvas.wrap(sentence, SMALL, width)
    if len(lines) > _SENTENCE_LINES:
        rest = " ".join(lines[_SENTENCE_LINES - 1 :])
        lines[_SENTENCE_LINES - 1 :] = [shortened(canvas, rest, SMALL, width)]
    return lines
