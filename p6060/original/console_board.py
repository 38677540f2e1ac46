"""The console board (GOINO): keyboard, buttons, wheel, display, lamps and timer. It also hosts the printer.

Every word output to it does three things at once. Bits 12-13 choose what `data` reads; bits 8-11 are a
command; and a high byte of 20 makes the low byte a display column, while one of 40 makes bit 0 a lamp bit.
The board has no character generator and keeps no state of the buttons: the firmware does both.
"""

from dataclasses import dataclass, field
from enum import IntEnum
from typing import Protocol

from p6060.original.bus import Port
from p6060.original.clock import Clock, microseconds
from p6060.original.print_head import Paper, PrintHead

FRAME_COLUMNS = 224
_LAMP_BITS = 16
_TIMER_PERIOD = microseconds(6300)


class Event(IntEnum):
    """The board's level-3 requests, the most urgent first. The value is the type that the bus shows."""

    TYPEWRITER_KEY = 0x60
    KEY_ERROR = 0x50
    BUTTON = 0x30
    TIMER = 0x20
    BASIC_KEY = 0x10
    MATRIX = 0x00  # the printer wants the next character, or has fed a step


class Panel(Paper, Protocol):
    """What the board is wired to."""

    @property
    def wheel(self) -> int: ...

    def show_frame(self, columns: bytes) -> None: ...

    def show_lamps(self, word: int) -> None: ...


@dataclass
class Latches:
    """All that the board remembers when it is at rest."""

    blocked: bool = True  # level-3 events are held back until the firmware asks for them
    selector: int = 0
    key: int = 0
    lamp_word: int = 0
    lamp_bits: int = 0
    frame: list[int] = field(default_factory=list)


class ConsoleBoard(Port):
    def __init__(self, clock: Clock, panel: Panel) -> None:
        self.latches = Latches()
        self.outputs = 0  # words received, by which others see that the firmware is not idle
        self.polls = 0  # those of them that only chose what to read
        self.head = PrintHead(clock, panel, lambda: self._raise(Event.MATRIX), self._holds_printer)
        self._clock, self._panel = clock, panel
        self._timer = clock.timer(self._tick)
        self._events: set[Event] = set()
        self._serving = False
        self._button = 0

    def press_key(self, code: int, *, typewriter: bool = False) -> None:
        if self._events & {Event.BASIC_KEY, Event.TYPEWRITER_KEY}:
            self._raise(Event.KEY_ERROR)
        else:
            self.latches.key = code
            self._raise(Event.TYPEWRITER_KEY if typewriter else Event.BASIC_KEY)

    def press_button(self, code: int) -> None:
        """The button is held until its interrupt has been served."""
        self._button = max(self._button, code)
        self._raise(Event.BUTTON)

    @property
    def takes_keys(self) -> bool:
        """Whether the firmware listens, and has dealt with the last key."""
        return not (self.latches.blocked or self._serving or self._events - {Event.MATRIX, Event.TIMER})

    def _raise(self, event: Event) -> None:
        self._events.add(event)
        self._update()

    def _update(self) -> None:
        self.requesting = bool(self._events) and not self.latches.blocked
        if self.requesting:
            self._clock.close_window()

    def _tick(self) -> None:
        self._timer.start(_TIMER_PERIOD)
        self._raise(Event.TIMER)

    def _holds_printer(self) -> bool:
        return self._serving or Event.MATRIX in self._events

    def grant(self, alone: bool) -> None:
        self.type = max(self._events).value
        self._serving = True

    def finish(self) -> bool:
        if self.type == Event.BUTTON and Event.BUTTON not in self._events:
            self._button = 0
        self.type = 0
        self._serving = False
        return False

    def data(self) -> int:
        status = self._panel.wheel | self.head.busy << 4
        # The fourth source is a specialisation PROM that nobody has dumped.
        return (self._button, status, self.latches.key, 0)[self.latches.selector]

    def output(self, word: int) -> None:
        self.outputs += 1
        latches = self.latches
        latches.selector = word >> 12 & 3
        high = word >> 8
        if high == 0x20:
            latches.frame.append(word & 255)
            if len(latches.frame) == FRAME_COLUMNS:
                self._panel.show_frame(bytes(latches.frame))
                latches.frame.clear()
        elif high == 0x40:
            latches.lamp_word = (latches.lamp_word << 1 | word & 1) & 0xFFFF
            latches.lamp_bits = (latches.lamp_bits + 1) % _LAMP_BITS
            if not latches.lamp_bits:
                self._panel.show_lamps(latches.lamp_word)
        elif high & 15:
            self._obey(high & 15)
            self._update()
        else:
            self.polls += 1

    def _obey(self, command: int) -> None:
        """Commands 6, A and B govern an auxiliary interrupt source that nothing uses."""
        match command:
            case 0x1:
                self.head.end_pass()
            case 0x2:
                self.head.feed()
            case 0x3:
                self.head.stop_feeding()
            case 0x4:
                self._events.discard(Event.MATRIX)
                self.head.expect_character()
            case 0x5:
                self._events.discard(Event.BUTTON)
                self.head.requesting = False
            case 0x7:
                self._events -= {Event.BASIC_KEY, Event.TYPEWRITER_KEY}
            case 0x8:
                self._events.discard(Event.TIMER)
            case 0x9:
                self._events.discard(Event.KEY_ERROR)
            case 0xC if not self._timer.running:
                self._timer.start(_TIMER_PERIOD - self._clock.now % _TIMER_PERIOD)  # its clock runs freely
            case 0xD:
                self._timer.stop()
            case 0xE:
                self.latches.blocked = False
            case 0xF:
                self.head.start_pass()
