"""Inside the original system: the controls that hold the processor, above the instruments that show it."""

import math
from functools import partial

from p6060.desk.drawing import palette
from p6060.desk.drawing.geometry import Rect
from p6060.desk.drawing.painter import Painter, Tip
from p6060.desk.view import Governor, Seat
from p6060.desk.views.inside import instruments
from p6060.desk.views.widgets import GUTTER, Choice, Column, Scroller, side_by_side
from p6060.messages.translation import _
from p6060.system import Pause, work
from p6060.system.hardware_view import HardwareView

_LOOKS_A_SECOND = 12
_SLOW_STEP = 0.5  # seconds
_LONGEST_FRAME = 0.1  # seconds of a boot that a late host may catch up on


class HardwareInside:
    def __init__(self, seat: Seat, inside: HardwareView) -> None:
        self._seat = seat
        self._inside = inside
        self._scroller = Scroller("hardware")
        self._governor: Governor = self._hold
        self._worked_at = -math.inf
        self._looked_at = -math.inf
        self._seen = inside.microinstructions
        self._registers = list(inside.registers)
        self._changed: frozenset[int] = frozenset()  # registers
        self._heat: dict[int, int] = {}  # by page: for how many more looks a write is to show
        inside.changes()

    @property
    def animating(self) -> bool:
        return bool(self._heat) or self._seen != self._inside.microinstructions

    def tick(self, now: float) -> None:
        inside = self._inside
        if not self.animating or now - self._looked_at < 1 / _LOOKS_A_SECOND:
            return
        self._looked_at = now
        self._heat = {page: heat - 1 for page, heat in self._heat.items() if heat > 1}
        if self._seen != inside.microinstructions:
            self._seen, before, self._registers = (
                inside.microinstructions,
                self._registers,
                list(inside.registers),
            )
            self._changed = frozenset(n for n, value in enumerate(self._registers) if value != before[n])
            self._heat |= dict.fromkeys(inside.changes(), instruments.HOTTEST)

    def look(self) -> object:
        disks = [
            drive.floppy is None for drive in (self._seat.devices.system_drive, self._seat.devices.user_drive)
        ]
        return self._seen, self._heat, self._in_force, self._scroller.offset, disks

    def paint(self, painter: Painter, area: Rect) -> None:
        inside, header = self._inside, Column(painter, area.inset(right=GUTTER))
        manners: dict[Governor | None, str] = {self._hold: _("paused"), self._creep: _("in slow motion")}
        doing = manners.get(self._in_force, _("starting up") if inside.booting else "")
        header.badge(_("Olivetti's original system"), palette.RUST, doing)
        header.row(self._controls())
        with self._scroller.showing(painter, area.inset(top=header.top - area.top + 2)) as column:
            halves = side_by_side(Rect(column.left, column.top, column.width, area.height))
            first, second = (Column(painter, half) for half in halves) if halves else (column, column)
            instruments.paint_microinstructions(first, inside)
            instruments.paint_registers(first, inside, self._changed)
            instruments.paint_levels(first, inside)
            instruments.paint_memory(second, inside, self._heat)
            instruments.paint_floppies(second, inside)
            column.top = max(first.top, second.top)

    def _controls(self) -> list[Choice]:
        def toggle(label: str, governor: Governor, text: str) -> Choice:
            is_on = self._in_force == governor
            return Choice(label, partial(self._govern, None if is_on else governor), Tip(label, text), is_on)

        step = Tip(_("One step"), _("Pauses the processor, and lets it do one microinstruction."))
        power = Tip(
            _("Power on"),
            _("Switch off and on, and watch the system load from its disk, as slowly as it did."),
        )
        return [
            toggle(_("Pause"), self._hold, _("Holds the processor still. Click again to let it go on.")),
            toggle(
                _("Slowly"), self._creep, _("Two microinstructions a second. Click again for full speed.")
            ),
            Choice(step.title, self._step, step),
            Choice(power.title, self._ask_to_power_on, power),
        ]

    @property
    def _in_force(self) -> Governor | None:
        """BREAK, and the view's closing, take the governor away."""
        return self._governor if self._seat.governed else None

    def _govern(self, governor: Governor | None) -> None:
        governor = governor or (self._boot if self._inside.booting else None)
        self._governor = governor or self._governor
        self._seat.govern(governor)

    def _hold(self, now: float) -> None:
        """The governor of a pause."""

    def _creep(self, now: float) -> None:
        if now - self._worked_at >= _SLOW_STEP:
            self._worked_at = now
            self._inside.step()

    def _boot(self, now: float) -> Pause:
        """At the real machine's pace: at the host's, there would be nothing to watch."""
        seconds, self._worked_at = min(now - self._worked_at, _LONGEST_FRAME), now
        pause = work(self._seat.system, seconds, lambda _failure: None)  # which the drive's controls report
        if not self._inside.booting:
            self._govern(None)
        return pause

    def _step(self) -> None:
        self._inside.step()
        self._govern(self._hold)

    def _ask_to_power_on(self) -> None:
        if self._seat.unsaved:
            loss = _("The program in memory has not been saved, and will be lost.")
            self._seat.ask(_("Switch off and on?"), loss, _("Switch off"), self._power_on)
        else:
            self._power_on()

    def _power_on(self) -> None:
        """A pause holds, so that the ROM can be stepped through from its first word."""
        is_paused = self._in_force == self._hold
        if self._seat.typing:
            self._seat.abandon()
        self._inside.power_on()
        self._seen = -1
        self._govern(self._hold if is_paused else self._boot)
