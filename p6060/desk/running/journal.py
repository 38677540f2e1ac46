"""The lines that have made the program in memory what it is.

Olivetti's system shows its memory to nobody, so this is all that the desk knows of the program there.
"""

import re

from p6060.system import State, System

_NUMBERED = re.compile(r" *(\d+)")
_COMMAND = re.compile(r" *(?P<word>[A-Z]{3})[A-Z#]*(?: +(?P<name>[*+]?[A-Z][A-Z0-9]*))?")
_EMPTYING = ("NEW", "TEX", "EXE", "OPT", "CON")  # only a command's first three letters count
_LOADING = ("OLD", "RUN", "PRE")
_EDITING = ("DEL", "RES", "SHI", "COM", "DEC", "LIN", "TRA")
_SAVING = ("SAV", "REP")


class Journal:
    def __init__(self, system: System) -> None:
        self.lines = ["NEW"]  # to be typed again; the first empties the memory, or loads it
        self.unsaved = False
        self.latest = ""  # the line entered last, in any state
        self.latest_in = State.COMMAND
        self.count = 0  # of lines entered
        self._system = system
        self._elapsed = system.elapsed
        self._entered_in: State | None = None  # of a line that the system has yet to deal with

    @property
    def line_numbers(self) -> set[int] | None:
        """Of a program that was only typed in, from nothing."""
        numbered = [_NUMBERED.match(line) for line in self.lines[1:]]
        if self.lines[:1] != ["NEW"] or not all(numbered):
            return None
        return {int(match[1]) for match in numbered if match}

    def note_other_program(self) -> None:
        """It has come into memory by no line."""
        self.lines = []

    def note_end_of_line(self) -> None:
        if not self._system.locked:
            self._entered_in = self._system.state

    def observe(self, waiting: bool) -> None:
        """Call after each spell of the system's work that has left no key pending."""
        system, state = self._system, self._entered_in
        if system.elapsed < self._elapsed:  # it has been switched off and on
            self._record("NEW")
        self._elapsed = system.elapsed
        if state is None or not (waiting or (system.state is State.RUNNING and _runs(system.entered))):
            return
        self._entered_in, self.latest, self.latest_in = None, system.entered.strip(" "), state
        self.count += 1
        if state is State.COMMAND and not system.locked:
            self._record(system.entered)

    def _record(self, line: str) -> None:
        command = _COMMAND.match(line)
        word, name = command.groups() if command else ("", None)
        if word in _EMPTYING:
            self.lines, self.unsaved = ["TEXT" if word == "TEX" else "NEW"], False
        elif word in _LOADING and name:
            self.lines, self.unsaved = [f"OLD {name}"], False
        elif word in _SAVING:
            self.unsaved = False
        elif word in _EDITING or _NUMBERED.match(line):
            self.lines.append(line)
            self.unsaved = True


def _runs(line: str) -> bool:
    """Whether the machine may not wait again for a long time."""
    return line.lstrip(" ").startswith("RUN")
