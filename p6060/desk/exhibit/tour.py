"""A tour of three minutes, on the card. It lights the next key, and advances on the machine's state."""

import math
from collections.abc import Iterator
from functools import partial

from p6060.desk.exhibit.route import Move
from p6060.desk.exhibit.stops import PROGRAM, STOPS, Building, Stop
from p6060.desk.running.runner import Runner
from p6060.desk.running.typist import Rest, Step
from p6060.desk.seat import ViewSeat
from p6060.desk.telling.card import Button, Card
from p6060.desk.views.launcher import play
from p6060.desk.views.presets import HOUSE
from p6060.devices.keyboard import Key, Keystroke
from p6060.guide.advice import Mood
from p6060.messages.translation import _
from p6060.system import State

_PRAISE_FOR = 4  # seconds, as are the next three
_KEY_REST = Rest(0.09)
_MOVE_REST = Rest(0.6)
_STRAY_RUN = 1.5  # after which a run that the tour has not asked for gets BREAK lit
_MOST_MOVES = 12  # that are made for the visitor at one click; no detour needs more


class Tour:
    def __init__(self, runner: Runner, seat: ViewSeat) -> None:
        self._runner = runner
        self._seat = seat
        self._stop: Stop | None = None
        self._place = 0
        self._move = Move()
        self._seen: object = None  # the state of the machine for which that move was chosen
        self._advance_at = math.inf
        self._waited_at = -math.inf

    @property
    def under_way(self) -> bool:
        return self._stop is not None

    @property
    def moving_on(self) -> bool:
        return self._advance_at < math.inf

    @property
    def next_key(self) -> Keystroke | None:
        """To be lit."""
        move = self._move
        if self._stop is None or self.moving_on or self._runner.typist.at_work or move.is_free:
            return None
        return move.keys[0] if move.keys else None

    @property
    def card(self) -> Card | None:
        stop, advice = self._stop, self._runner.advice
        if stop is None:
            return None
        title, text, mood = _(stop.title), _(stop.praise if self.moving_on else stop.text), Mood.HINT
        if advice.mood in (Mood.ERROR, Mood.WARNING) and not (stop.expects_an_error or self.moving_on):
            title, text, mood = advice.title, advice.text, advice.mood
        to_type = "" if self.moving_on else self._move.line
        progress = f"{self._place + 1}/{len(STOPS)}"
        return Card(title, text, "", mood, self._buttons(stop), to_type, progress)

    def toggle(self) -> None:
        self._go_to(len(STOPS) if self.under_way else 0)

    def tick(self, now: float) -> None:
        runner, stop = self._runner, self._stop
        if stop is None:
            return
        if now >= self._advance_at:
            self._go_to(self._place + 1)
        elif runner.pacer.waiting and not runner.devices.keyboard.pending:
            self._waited_at = now
            self._look(stop)
        elif now - self._waited_at > _STRAY_RUN and not self._runs_as_asked(stop):
            self._move, self._seen = Move((Key.BREAK,), self._move.line), None

    def _look(self, stop: Stop) -> None:
        runner = self._runner
        display, system = runner.devices.display, runner.system
        seen = runner.presses.count, runner.journal.count, system.state, display.text, display.cursor
        if seen != self._seen and not self.moving_on:
            self._seen = seen
            if stop.reached():
                self._advance_at = runner.now + _PRAISE_FOR
            self._move = stop.move()

    def _runs_as_asked(self, stop: Stop) -> bool:
        runner = self._runner
        asked = isinstance(stop, Building) or runner.journal.latest == self._move.line
        return asked or runner.system.state is not State.RUNNING

    def _buttons(self, stop: Stop) -> tuple[Button, ...]:
        has_task = bool(stop.praise) and not self.moving_on
        is_last = self._place == len(STOPS) - 1
        return (
            *([Button(_("Back"), partial(self._go_to, self._place - 1))] if self._place else ()),
            *([Button(_("Do it for me"), partial(self._do, stop), leading=True)] if has_task else ()),
            *(
                ()
                if is_last
                else [Button(_("Next"), partial(self._go_to, self._place + 1), leading=not has_task)]
            ),
            Button(_("Leave"), self.toggle, leading=is_last),
        )

    def _go_to(self, place: int) -> None:
        if self._runner.typist.busy:
            self._runner.stop_typing()
        self._stop = STOPS[place](self._runner) if place < len(STOPS) else None
        self._place, self._move, self._seen, self._advance_at = place, Move(), None, math.inf
        if self._stop and self._stop.view:
            self._seat.open_view(self._stop.view)
        elif self._stop and (not place or self._stop.praise):
            self._seat.show_the_keys()

    def _do(self, stop: Stop) -> None:
        runner = self._runner

        def type_it() -> None:
            if runner.typist.busy or not runner.pacer.waiting:
                runner.abandon()
            runner.roll.follow()
            runner.typist.add(self._steps(stop))

        numbers, line = runner.journal.line_numbers, stop.move().line
        is_own_work = self._seat.unsaved and (numbers is None or bool(numbers - PROGRAM.keys()))
        if isinstance(stop, Building):
            play(self._seat, HOUSE.lines, HOUSE.seconds)
        elif is_own_work and line.startswith(("NEW", "RUN ")):
            loss = _("The program in memory has not been saved, and will be lost.")
            self._seat.ask(_("Replace your work?"), loss, _("Replace it"), type_it)
        else:
            type_it()

    def _steps(self, stop: Stop) -> Iterator[Step]:
        for _move in range(_MOST_MOVES):
            self._look(stop)
            if self.moving_on or not self._move.keys:
                return
            for key in self._move.keys:
                yield _KEY_REST
                yield key
            if self._runner.guide.faults and not stop.expects_an_error:
                return
            yield _MOVE_REST
