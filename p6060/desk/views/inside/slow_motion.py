"""Runs a program at so many lines a second, and the slider that sets how many."""

from p6060.desk.drawing import palette
from p6060.desk.drawing.geometry import Point, Rect
from p6060.desk.drawing.painter import Hotspot, Tip
from p6060.desk.view import Seat
from p6060.desk.views.widgets import Column
from p6060.messages.translation import _
from p6060.system import Pause, Reason, State, work

_RATES = (1, 2, 5, 10, 30, 100, None)
_MOST_LAG = 0.2  # seconds that a late host may catch up on
_KNOB = 11


class SlowMotion:
    def __init__(self, seat: Seat) -> None:
        self._seat = seat
        self._rate = 1
        self._ran_at = 0.0

    @property
    def rate(self) -> int | None:
        """None is the desk's own speed, to which BREAK and the view's closing return."""
        return self._rate if self._seat.governed else None

    def set_rate(self, rate: int | None) -> None:
        if rate != self.rate:
            self._rate = rate or self._rate
            self._seat.govern(self._work if rate else None)

    def _work(self, now: float) -> Pause | None:
        system, interval = self._seat.system, 1 / self._rate
        if system.state is not State.RUNNING or self._seat.devices.keyboard.pending:
            self._ran_at = now
            return self._one_line()
        self._ran_at = max(self._ran_at, now - interval - _MOST_LAG)
        pause, elapsed = None, 0.0
        while self._ran_at + interval <= now and (pause is None or pause.reason is Reason.BUDGET_SPENT):
            self._ran_at += interval
            pause = self._one_line()
            elapsed += pause.elapsed
        return pause and pause._replace(elapsed=elapsed)

    def _one_line(self) -> Pause:
        return work(self._seat.system, 0, lambda _failure: None)  # which the drive's controls report

    def paint(self, column: Column) -> None:
        words = {None: _("full speed"), 1: _("1 line a second")}
        column.caption(
            _("Slow motion"), words.get(self.rate) or _("{count} lines a second").format(count=self.rate)
        )
        area, canvas = column.take(30), column.canvas
        pitch = (area.width - 2 * _KNOB) / (len(_RATES) - 1)
        stops = [(area.left + _KNOB + place * pitch, area.centre_y) for place in range(len(_RATES))]
        canvas.box(Rect(stops[0][0], area.centre_y - 2, area.width - 2 * _KNOB, 4), (255, 255, 255, 50), 2)
        for stop in stops:
            canvas.disc(stop, 3.5, palette.FAINT_ON_WALL)
        canvas.disc(stops[_RATES.index(self.rate)], _KNOB, palette.LIT_KEY)

        def drag(point: Point) -> None:
            self.set_rate(_RATES[max(0, min(round((point[0] - stops[0][0]) / pitch), len(_RATES) - 1))])

        tip = Tip(_("Slow motion"), _("Drag it to the left to follow the program line by line."))
        column.painter.hotspots.append(Hotspot("Slow motion", area, tip=tip, drag=drag))
