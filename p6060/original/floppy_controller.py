"""The floppy controller (FLODI) as level 3 sees it: selection, commands, status and the carriage.

Selecting a drive makes the controller interrupt (a *call*), and it interrupts again to acknowledge a command.
From then on it *reports* every step, settling tick, index pulse and sector, and the firmware does the
counting. The heads of both drives ride on one carriage.
"""

from dataclasses import dataclass, field
from itertools import compress

from p6060.devices.drive import Drive
from p6060.original.bus import Bus, Controller, Port
from p6060.original.clock import Clock, microseconds
from p6060.original.floppy_transfer import NAME, TURN, Latches, Transfer

_LAST_CYLINDER = 76
_FIRST_STEP_TIME = microseconds(6500)
_STEP_TIME = microseconds(10_000)
_SETTLING_TICK = microseconds(4096)

# The command register; its low three bits choose the operation.
_TRANSFER, _POSITIONING, _MOVE, _INWARDS = 0x80, 0x40, 0x10, 0x08
# The types of interrupt.
_SELECT, _REPLY, _END, _EVENT = 0x01, 0x03, 0x04, 0x08
_PLACES = [0x80 >> n for n in range(8)]


@dataclass
class Carriage:
    """What a reset leaves alone."""

    drive: int = 0
    cylinder: int = 0
    local: list[bool] = field(default_factory=lambda: [False, False])  # handed over to the operator


def _bits(*values: bool) -> int:
    """A byte from its bits, the highest first."""
    return sum(compress(_PLACES, values))


class FloppyController(Port):
    name = NAME

    def __init__(self, clock: Clock, drives: tuple[Drive, Drive]) -> None:
        self.carriage = Carriage()
        self.commands = 0  # received, by which others see that the firmware is not idle
        self.transfer = Transfer(clock, self._report_sector, self._report_end)
        self._clock, self._drives = clock, drives
        self._mechanics = clock.timer(self._move_or_settle)
        self._index_timer = clock.timer(self._pass_index)
        self.reset()

    def plug_into(self, bus: Bus, console: Port, print_head: Port) -> None:
        bus.attach(console, [self.transfer, print_head, self], [Controller(self.select, self.reset)])

    def reset(self) -> None:
        self._register = 0
        self._commanded = self._index = self._inoperative = False
        self._selected = self._reply = False
        self._reports = 0  # _EVENT and _END
        self.carriage.local = [False, False]
        self._mechanics.stop()
        self._stop_transfer()
        self.transfer.latches = Latches()
        self._update()

    @property
    def busy(self) -> bool:
        return bool(self._register & (_TRANSFER | _MOVE))

    @property
    def _drive(self) -> Drive:
        return self._drives[self.carriage.drive]

    @property
    def _in_call(self) -> bool:
        return self.type in (_SELECT, _REPLY)

    def open_door(self, drive: int) -> None:
        """What the controller is doing ends at once, and it says so."""
        if self.busy:
            self._report_end()
        self._load(0)
        self._inoperative = True
        self.carriage.local[drive] = False

    def select(self, name: int) -> None:
        if name & 0x7F == NAME:
            if not self.busy:
                self.carriage.drive = name >> 7
            self._selected = True
            self._update()

    def _update(self) -> None:
        self.requesting = bool(self._reports or self._selected or self._reply)

    def _report(self, kind: int) -> None:
        self._reports |= kind
        self.requesting = True
        self._clock.close_window()

    def _report_sector(self) -> None:
        self._report(_EVENT)

    def _report_end(self) -> None:
        self._report(_END)

    def grant(self, alone: bool) -> None:
        self.type = self._reports or (_REPLY if self._reply else _SELECT)

    def finish(self) -> bool:
        if self._in_call:
            self._selected, self._reply = False, self._commanded
            self._update()
        self._commanded = False
        return False

    def strobe(self) -> None:
        if self.type == _REPLY:
            self._inoperative = False
        elif not self._in_call:
            self._reports, self._index = 0, False
            self._update()

    def data(self) -> int:
        latches, home = self.transfer.latches, self.carriage.cylinder == 0
        if self._in_call:
            empty, local = self._drive.floppy is None, self.carriage.local[self.carriage.drive]
            return _bits(empty, home, False, local, self._inoperative, self.busy, self.busy, False)
        if self._commanded:
            return latches.records_passed
        ended = bool(self.type & _END)
        return _bits(
            latches.deleted,
            latches.crc_error if ended else home,
            self._inoperative,
            False,
            latches.found,
            not self._register & _TRANSFER or (ended and latches.differed),
            self._counting,
            self._index,
        )

    def command(self, word: int) -> None:
        self.commands += 1
        byte = word & 255
        if self._in_call and not byte & (_TRANSFER | _POSITIONING):
            self.carriage.local[self.carriage.drive] = True
        elif self._in_call or not self._commanded:
            self._load(byte)
        else:
            self.transfer.latches.record_mask = byte
            if self._register & _TRANSFER:
                self._start_or_mark_last()
        self._commanded = True
        self.strobe()

    def _load(self, register: int) -> None:
        risen = register & ~self._register
        self._register = register
        if not register & _TRANSFER:
            self._stop_transfer()
        if risen & _MOVE:
            self._settling = False
            self._mechanics.start(_FIRST_STEP_TIME)
        elif not register & _MOVE:
            if risen & _TRANSFER and self._counting:
                self._settling = True
                self._mechanics.start(_SETTLING_TICK)
            elif not self._settling:
                self._mechanics.stop()

    def _stop_transfer(self) -> None:
        self._counting, self._settling = True, False
        self._index_timer.stop()
        self.transfer.stop()

    def _start_or_mark_last(self) -> None:
        self._counting = False
        if self.transfer.running:
            self.transfer.latches.last = True
            return
        self._settling = False
        self._mechanics.stop()
        self.transfer.start(self._drive, self.carriage.cylinder, self._register & 7)
        if self._drive.floppy is not None:
            self._await_index()

    def _move_or_settle(self) -> None:
        if self._settling:
            self._mechanics.start(_SETTLING_TICK)
        else:
            cylinder = self.carriage.cylinder + (1 if self._register & _INWARDS else -1)
            self.carriage.cylinder = min(max(cylinder, 0), _LAST_CYLINDER)
            self._mechanics.start(_STEP_TIME)
        self._report(_EVENT)

    def _await_index(self) -> None:
        self._index_timer.start(TURN - self._clock.now % TURN)

    def _pass_index(self) -> None:
        self._index = True
        self._await_index()
        self._report(_EVENT)
