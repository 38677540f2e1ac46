"""Machine time, counted in ticks: one tick is one microinstruction.

The processor runs in windows, each of which ends at the next timer, so that no device is polled.
"""

from collections.abc import Callable
from operator import attrgetter
from types import CellType

TICKS_PER_SECOND = 500_000  # 2 µs each; the real times vary with the instruction, and no table survives
NEVER = 1 << 62

_due = attrgetter("due")


def microseconds(count: int) -> int:
    return count * TICKS_PER_SECOND // 1_000_000


class Clock:
    def __init__(self) -> None:
        self.left = CellType(0)  # ticks to the end of the window; running microcode counts it down
        self.slack = CellType(0)  # so many of them may be left unused, where that is quicker
        self.waited = 0  # the ticks in which no microinstruction was executed
        self.next_due = NEVER  # of all the timers
        self.window_end = 0
        self._timers: list[Timer] = []

    @property
    def now(self) -> int:
        left: int = self.left.cell_contents
        return self.window_end - left

    @property
    def executed(self) -> int:
        """Microinstructions."""
        return self.now - self.waited

    def timer(self, action: Callable[[], None]) -> "Timer":
        self._timers.append(Timer(self, action))
        return self._timers[-1]

    def open_window(self, end: int) -> None:
        self.left.cell_contents += end - self.window_end
        self.window_end = end

    def close_window(self) -> None:
        """Make the processor stop after this microinstruction, for the bus to arbitrate."""
        self.window_end -= self.left.cell_contents
        self.left.cell_contents = 0

    def reschedule(self, timer: "Timer", time: int) -> None:
        was_next, timer.due = timer.due == self.next_due, time
        if time <= self.next_due:
            self.next_due = time
        elif was_next:
            self.next_due = min(map(_due, self._timers))
        if time < self.window_end:
            self.open_window(time)

    def wait_until(self, time: int) -> None:
        """Let time pass in which the processor does nothing."""
        ticks = time - self.window_end + self.left.cell_contents
        if ticks > 0:
            self.left.cell_contents -= ticks
            self.waited += ticks

    def fire_timers(self) -> None:
        now = self.now
        for timer in self._timers:
            if timer.due <= now:
                self.reschedule(timer, NEVER)
                timer.action()


class Timer:
    """Calls `action` once, at the time for which it was last set."""

    def __init__(self, clock: Clock, action: Callable[[], None]) -> None:
        self._clock = clock
        self.action = action
        self.due = NEVER

    @property
    def running(self) -> bool:
        return self.due != NEVER

    def set(self, time: int) -> None:
        self._clock.reschedule(self, time)

    def start(self, delay: int) -> None:
        self._clock.reschedule(self, self._clock.now + delay)

    def stop(self) -> None:
        self._clock.reschedule(self, NEVER)
