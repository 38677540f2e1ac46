"""Reads Olivetti's error messages back into `Fault`s, and tells them from a program's own output."""

import re
from collections import deque
from collections.abc import Iterable

from p6060.messages.faults import HALT, Fault

_MESSAGE = re.compile(r"ERROR +(?P<code>\d+)(?: +IN LINE +(?P<line>\d+)|(?: +\d+)*)")
_HALT = re.compile(r"ERROR +\d+ *\*A|ABN .*")  # the supervisor's own, whose numbers are not those of BASIC
_KEPT = 100


def _faults_in(message: str) -> list[Fault]:
    found = _MESSAGE.fullmatch(message)
    return [Fault(int(found["code"]), int(found["line"]) if found["line"] else None)] if found else []


class FaultLog:
    def __init__(self) -> None:
        self._faults: deque[Fault] = deque(maxlen=_KEPT)
        self._printed: deque[Fault] = deque(maxlen=_KEPT)
        self._shown = ""

    def note_printed(self, line: str) -> None:
        """The checks before a run print their errors; whose line it is becomes clear at the next wait."""
        self._printed.extend(_faults_in(line))

    def note_wait(self, shown: str, *, refused: bool, within_run: bool, halted: bool = False) -> None:
        """`refused` if the keyboard has just locked, or a program has just stopped; `halted` if the
        system is known to be dead, whatever it shows."""
        if not within_run:
            self._faults.extend(self._printed)
        self._printed.clear()
        if refused:
            self._faults.extend(_faults_in(shown))
        if halted or (shown != self._shown and _HALT.fullmatch(shown)):
            hint = f'the system has halted with "{shown}"; a missing or unreadable disk is the usual cause'
            self._faults.append(Fault(HALT, hint=hint))
        self._shown = shown

    def add(self, faults: Iterable[Fault]) -> None:
        self._faults.extend(faults)

    def take(self) -> list[Fault]:
        faults = list(self._faults)
        self._faults.clear()
        return faults
