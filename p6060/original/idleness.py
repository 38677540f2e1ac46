"""Recognises that the main program is going round a loop which only a device can end.

The processor never halts, but most waits of the system software call level 3 with COM1. If two such calls
find the same registers and the same memory, and no device has acted or been told to in between, then the
loop will repeat for ever. Equal registers are cheap to notice; the memory is then checked by going round
once more with a journal of the writes.

The later systems also wait in loops that call nothing. Those are looked for step by step, which is slow, and
so only after a long time without an interrupt.
"""

from collections import deque

from p6060.original.clock import NEVER
from p6060.original.memory import Memory
from p6060.original.registers import Registers

_LONGEST_LOOP = 1000  # ticks
_LONGEST_SPIN = 200  # those of the surviving systems take up to 86
_CALLS_REMEMBERED = 8
_POLLING_SUSPECTED = 25_000  # after so many ticks in which nothing else has happened
SPIN_SUSPECTED = 250_000  # after so many ticks without an interrupt


class IdleWatch:
    def __init__(self, registers: Registers, memory: Memory) -> None:
        self._registers, self._memory = registers, memory
        self._activity = self._orders = self._quiet_since = 0
        self._recent: deque[tuple[int, ...]] = deque(maxlen=_CALLS_REMEMBERED)
        self._suspect: tuple[int, ...] = ()
        self.deadline = NEVER

    def forget(self) -> None:
        self._recent.clear()
        if self.deadline != NEVER:
            self._memory.keep_journal(None)
            self.deadline = NEVER

    def patience(self, now: int) -> int:
        """When to give up the check in progress, which slows the processor down."""
        if now >= self.deadline:
            self.forget()
        return self.deadline

    def is_idle(self, now: int, activity: int, polls: int, at_rest: bool) -> bool:
        """Call at each grant of COM1. `activity` counts what the devices have been told, `polls` included.

        A loop that polls a working device is left to run, since it sees more than the end of the work.
        """
        if activity - polls != self._orders or not at_rest:
            self._orders, self._quiet_since = activity - polls, now
        elif now - self._quiet_since > _POLLING_SUSPECTED:
            self._activity = activity
        if activity != self._activity:
            self._activity = activity
            self.forget()
        state = self._registers.values()
        if self.deadline != NEVER:
            if state != self._suspect:
                return False
            is_unchanged = self._memory.is_as_journal_began()
            self.forget()
            return is_unchanged
        if state in self._recent:
            self._suspect, self.deadline = state, now + _LONGEST_LOOP
            self._memory.keep_journal({})
        self._recent.append(state)
        return False


class SpinWatch:
    def __init__(self, registers: Registers, memory: Memory) -> None:
        self._registers, self._memory = registers, memory
        self._quiet_since = self._look_began = 0
        self._suspect: tuple[object, ...] = ()
        self._cells: list[int] = []
        self.due = 0  # when it next wants to look

    def is_spinning(self, now: int, quiet_since: int, activity: int) -> bool:
        if quiet_since != self._quiet_since:
            self._quiet_since, self._suspect, self.due = quiet_since, (), now
        if now < self.due:
            return False
        state = (activity, *self._registers.values())
        if not self._suspect:
            self._suspect, self._look_began, self._cells = state, now, []
        elif state == self._suspect:
            if self._cells == self._memory.cells:
                return True
            self._cells = self._memory.cells.copy()
        self.due = now + 1
        if now - self._look_began > _LONGEST_SPIN * (2 if self._cells else 1):
            self._suspect, self.due = (), 2 * now - quiet_since
        return False
