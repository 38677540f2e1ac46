"""The printer's side of the console board: a head of seven dots, and a paper feed of 1/60 inch a step.

In a pass the head asks at level 2 for each column, and at level 3 (MATRIX) after every seven, when the
firmware prepares the next character. A feed raises MATRIX after each step. The times of a column and a step
are within the limits of Olivetti's printer test; only the order of the requests matters to the firmware.
"""

from collections.abc import Callable
from typing import Protocol

from p6060.original.bus import Port
from p6060.original.clock import Clock, microseconds

_COLUMN_TIME = microseconds(1786)  # 80 characters a second
_STEP_TIME = microseconds(4900)
_RETRY_TIME = microseconds(100)
_LEADING_COLUMNS = 3
_CHARACTER_COLUMNS = 7


class Paper(Protocol):
    def print_pass(self, columns: bytes) -> None: ...

    def advance(self, steps: int) -> None: ...


class PrintHead(Port):
    level = 2

    def __init__(
        self, clock: Clock, paper: Paper, raise_matrix: Callable[[], None], held: Callable[[], bool]
    ) -> None:
        """`held` tells whether the firmware is still occupied with the board at level 3."""
        self._paper, self._raise_matrix, self._held = paper, raise_matrix, held
        self._timer = clock.timer(self._tick)
        self._passing = self._feeding = self._serving = False
        self._columns = bytearray()
        self._columns_due = 0
        self._steps = 0

    @property
    def busy(self) -> bool:
        return self._passing or self._feeding

    def start_pass(self) -> None:
        self._passing = True
        self._columns.clear()
        self._columns_due = _LEADING_COLUMNS
        self._timer.start(_COLUMN_TIME)

    def expect_character(self) -> None:
        if self._passing and not self._feeding:
            self._columns_due = _CHARACTER_COLUMNS

    def end_pass(self) -> None:
        if self._passing:
            self._passing = False
            self._paper.print_pass(bytes(self._columns))

    def feed(self) -> None:
        self._feeding = True
        self._timer.start(_STEP_TIME)

    def stop_feeding(self) -> None:
        if self._feeding:
            steps, self._steps, self._feeding = self._steps, 0, False
            self._paper.advance(steps)

    def _tick(self) -> None:
        if not self.busy:
            return
        if self.requesting or self._serving or self._held():
            self._timer.start(_RETRY_TIME)
        elif self._feeding:
            self._steps += 1
            self._raise_matrix()
            self._timer.start(_STEP_TIME)
        elif self._columns_due > 0:
            self.requesting = True
            self._timer.start(_COLUMN_TIME)
        else:
            self._raise_matrix()
            self._timer.start(_RETRY_TIME)

    def grant(self, alone: bool) -> None:
        self._serving = True

    def finish(self) -> bool:
        self._serving = False
        return False

    def output(self, word: int) -> None:
        self._columns.append(word & 0x7F)
        self._columns_due -= 1
        self.requesting = False
