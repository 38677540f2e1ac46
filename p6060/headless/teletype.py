"""The machine's output as plain lines: the paper on standard output, the display on standard error."""

import re
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TextIO

from p6060.devices import Devices
from p6060.devices.font import host_text
from p6060.devices.printer import Pass
from p6060.formats.paper import PaperFile, TextPaper
from p6060.headless.progress import Progress
from p6060.system import Pause, Reason

_HOLD = 0.2  # seconds of the host's time
_MACHINE_HOLD = 3  # and of the machine's, or a slow host would show each prompt before its wait and again
_NOISE = re.compile(r" *PROGRAM .{7} RUNNING|ERROR  \d+|ERROR \d+ +IN LINE \d+|")
"""Errors are left to the front end, which gives their meanings."""


class Teletype:
    """Writes each message of the display once, in its place among the printed lines.

    The latest message is held back for a moment, since the next DISP or INPUT's question mark may add to it.
    A `quiet` teletype only saves the paper.
    """

    def __init__(self, devices: Devices, paper_file: PaperFile | None, quiet: bool = False) -> None:
        self.progress = Progress()
        self.terminal: TextIO | None = None  # gets the messages too, where standard error is not it
        self._devices = devices
        self._paper_file = paper_file
        self._quiet = quiet
        self._shares_terminal = sys.stdout.isatty()
        self._text = TextPaper()
        self._due: list[str | list[Pass]] = []
        self._shown = devices.display.text
        self._held = ""
        self._held_since = self._held_for = 0.0
        if not quiet:
            devices.display.watchers.append(self._note_display)

    def update(self, pause: Pause) -> None:
        """Catch up after a pause of the system. A message that it waits on stays held."""
        self._note_paper()
        self._held_for += pause.elapsed
        is_stale = self._held_for > _MACHINE_HOLD and time.monotonic() - self._held_since > _HOLD
        if pause.reason is Reason.DELAY or (pause.reason is Reason.BUDGET_SPENT and is_stale):
            self._release()
        self._write_due()
        self.progress.update(pause)

    def flush(self) -> None:
        self._note_paper()
        self._release()
        self._write_due()

    def tell(self, notes: list[str]) -> None:
        """Takes the notes out of their list."""
        while notes:
            self.say(f"p6060: {notes.pop(0)}")

    def ignore_display(self) -> None:
        self._devices.display.watchers.clear()

    @contextmanager
    def looking_away(self) -> Iterator[None]:
        """While a front end scrolls the display for its own ends."""
        display = self._devices.display
        watchers, display.watchers = display.watchers, []
        try:
            yield
        finally:
            display.watchers = watchers

    def take_message(self) -> str:
        """The held message, for a front end that shows it in its own way."""
        message, self._held = self._held, ""
        return message

    def say(self, text: str, end: str = "\n") -> None:
        self.progress.clear()
        for stream in filter(None, (sys.stderr, self.terminal)):
            stream.write(text + end)
            stream.flush()

    def write(self, text: str) -> None:
        """To standard output."""
        if self._shares_terminal:
            self.progress.clear()
        try:
            sys.stdout.write(text)
            sys.stdout.flush()
        except OSError as error:
            error.filename = "standard output"
            raise

    def _note_display(self) -> None:
        """Called from within the system, so it does no output, which could fail."""
        display = self._devices.display
        before, self._shown = self._shown, display.text if display.cursor is None else ""
        if self._shown == before:
            return
        self._note_paper()
        message = self._shown.rstrip(" ")
        if message.startswith(before.rstrip(" ") if message.endswith("?") else before):
            self._held = ""
        self._release()
        if not _NOISE.fullmatch(message):
            self._held, self._held_since, self._held_for = host_text(message), time.monotonic(), 0.0

    def _note_paper(self) -> None:
        if printed := self._devices.printer.tear_off():
            if not self._held.endswith("?"):  # the original system asks while its printer is still at work
                self._release()
            self._due.append(printed)

    def _release(self) -> None:
        if self._held:
            self._due.append(self.take_message())

    def _write_due(self) -> None:
        due, self._due = self._due, []
        for printed in due:
            if self._paper_file and isinstance(printed, list):
                self._paper_file.add(printed)
        for item in () if self._quiet else due:
            if isinstance(item, str):
                self.say(item)
            else:
                self.write(self._text.text(item))
