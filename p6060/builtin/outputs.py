"""All that the operator sees and hears: the display, the paper, the lamps and the buzzer."""

from collections import deque

from basic.errors import BasicError
from basic.host import Clock, ticks
from p6060.builtin.editor import Editor
from p6060.devices import Devices
from p6060.devices.console import Lamp
from p6060.devices.printer import HEAD_DOTS
from p6060.system import Fault

FAULTS_KEPT = 100
_TO_FEED, _TO_PRINT_CHARACTER = 48, 12.9  # milliseconds


class Outputs:
    def __init__(self, devices: Devices, clock: Clock) -> None:
        self.console = devices.console
        self.editor = Editor(devices.display, devices.console)
        self.faults: deque[Fault] = deque(maxlen=FAULTS_KEPT)
        self._printer = devices.printer
        self._clock = clock
        self._printer_free_at = 0

    def toggle(self, lamp: Lamp) -> None:
        self.console.light(lamp, lamp not in self.console.lamps)

    def print(self, *lines: str) -> None:
        if Lamp.NO_PRINT not in self.console.lamps:
            for line in lines:
                self._occupy_printer(len(line.rstrip(" ")))
                self._printer.print_line(line)

    def print_dots(self, columns: bytes) -> None:
        if Lamp.NO_PRINT not in self.console.lamps:
            self._occupy_printer(len(columns) / HEAD_DOTS)
            self._printer.print_dots(columns)

    def echo(self, line: str) -> None:
        """Print only under PRINT ALL."""
        if Lamp.PRINT_ALL in self.console.lamps:
            self.print(line)

    def status(self, message: str) -> None:
        """Display a message that PRINT ALL does not copy."""
        self.editor.show_message(message)

    def announce(self, message: str) -> None:
        self.echo(message)
        self.editor.show_message(message)

    def print_fault(self, message: str, fault: Fault) -> None:
        self.faults.append(fault)
        self.print(message)

    def refuse(self, error: BasicError, rejected: str = "", cursor: int = 0) -> None:
        """Show an error in the form that locks the keyboard."""
        message = f"ERROR  {error.code}"
        self.faults.append(Fault(error.code, hint=error.detail))
        self.echo(message)
        self.editor.lock(message, rejected, cursor)

    def _occupy_printer(self, characters: float) -> None:
        """The machine works on while a line is printed, and waits only to print the next."""
        self._clock.now = max(self._clock.now, self._printer_free_at)
        self._printer_free_at = self._clock.now + ticks(_TO_FEED + _TO_PRINT_CHARACTER * characters)
