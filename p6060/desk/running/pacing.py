"""When the machine may compute, and how fast its printer's head moves."""

import math
from collections.abc import Callable
from enum import Enum

from p6060.desk.running.roll import Roll
from p6060.system import Pause, Reason

_ORIGINAL_BUDGET = 0.02  # seconds; short enough for the display to change as it did
_MOST_LAG = 0.25  # seconds that a late host may catch up on
_MOST_LATENESS = 0.06  # seconds after a delay's end within which the next is counted from that end
_FAST_HEAD = 8  # times the real printer
_FAST_CATCH_UP = 0.4  # seconds in which the head makes up most of a long backlog


class Speed(Enum):
    ORIGINAL = "original"  # computing, printing and DELAY take as long as they did
    FAST = "fast"  # only DELAY holds the machine back
    MAX = "max"  # nothing does


class Pacer:
    def __init__(self, speed: Callable[[], Speed], roll: Roll) -> None:
        self._speed = speed
        self.waiting = False  # for a key
        self._roll = roll
        self._computed_by = -math.inf  # when the real machine would have got this far
        self._delayed_until = -math.inf

    @property
    def speed(self) -> Speed:
        return self._speed()

    def budget(self, brief_budget: float) -> float:
        return min(brief_budget, _ORIGINAL_BUDGET) if self.speed is Speed.ORIGINAL else brief_budget

    def may_run(self, now: float) -> bool:
        if self.speed is Speed.MAX:
            return True
        if self.speed is Speed.FAST:
            return now >= self._delayed_until
        # The last line prints while the machine computes. So a system that counts its printer's time
        # itself is not held back twice.
        printing = self._roll.backlog > 1 and not self.waiting
        return now >= self._computed_by and not printing

    @property
    def may_type(self) -> bool:
        """Whether the machine is ready for a key that was typed ahead."""
        return self.waiting and not (self.speed is Speed.ORIGINAL and self._roll.backlog)

    def account(self, pause: Pause, now: float) -> None:
        """Note what a call of `System.run` has done."""
        if self.speed is Speed.ORIGINAL:
            start = max(self._computed_by, now if self.waiting else now - _MOST_LAG)
            self._computed_by = start + pause.elapsed + pause.delay
        else:
            self._computed_by = now + (pause.delay if self.speed is Speed.FAST else 0)
        if pause.delay and self.speed is not Speed.MAX:
            # Many short delays, each noticed a frame late, must still add up to the right time.
            follows = 0 <= now - self._delayed_until < _MOST_LATENESS
            self._delayed_until = (self._delayed_until if follows else now) + pause.delay
        self.waiting = pause.reason is Reason.WAITING

    def interrupt(self) -> None:
        """Owe nothing more for what has been computed and printed, so that the next key acts at once."""
        self._computed_by = self._delayed_until = -math.inf
        self._roll.skip(self._roll.backlog)

    def move_head(self, seconds: float) -> None:
        if self.speed is Speed.ORIGINAL:
            self._roll.print_for(seconds)
        elif self.speed is Speed.FAST:
            self._roll.skip(int(self._roll.backlog * seconds / _FAST_CATCH_UP))
            self._roll.print_for(seconds * _FAST_HEAD)
        else:
            self._roll.skip(self._roll.backlog)
