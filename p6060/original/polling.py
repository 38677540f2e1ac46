"""Recognises that the main program is polling a working device, and how many rounds of that can be left out.

The answer to a poll changes only when a timer fires. So if one round leaves the registers, the memory and the
boards as it found them, then so will every round before the next timer. Unlike an idle program, this one is
found at the very microinstruction that it would have reached, and the rounds count as executed.
"""

from p6060.original.bus import Bus
from p6060.original.console_board import ConsoleBoard
from p6060.original.memory import Memory
from p6060.original.registers import Registers

_WORTH_A_LOOK = range(500, 5000)  # ticks to the next timer: a few rounds, but the journal is slow


class PollWatch:
    def __init__(self, registers: Registers, memory: Memory, bus: Bus, console: ConsoleBoard) -> None:
        self._registers, self._memory, self._bus, self._console = registers, memory, bus, console
        self._journal: dict[int, int] | None = None
        self._start: tuple[object, ...] = ()
        self._began = self._polls = 0
        self._is_polling = False  # as far as the last look could tell

    def forget(self) -> None:
        """Something else has happened."""
        if self._journal is not None:
            if self._journal is self._memory.journal:
                self._memory.keep_journal(None)
            self._journal = None

    def ticks_to_skip(self, now: int, until: int, activity: int) -> int:
        """Call at each grant of COM1. The console counts the polls of the rounds that are left out."""
        console, memory = self._console, self._memory
        polls = console.polls - self._polls
        if self._journal is None:
            if (polls or self._is_polling) and until - now in _WORTH_A_LOOK and memory.journal is None:
                self._start, self._began, self._polls = self._state(activity), now, console.polls
                self._journal, self._is_polling = {}, False
                memory.keep_journal(self._journal)
            return 0
        if not polls or self._state(activity) != self._start:
            return 0
        self._is_polling = self._journal is memory.journal and memory.is_as_journal_began()
        self.forget()
        rounds = (until - now - 1) // (now - self._began) * self._is_polling
        console.polls += rounds * polls
        console.outputs += rounds * polls
        self._polls = console.polls
        return rounds * (now - self._began)

    def _state(self, activity: int) -> tuple[object, ...]:
        console = self._console
        orders = activity - console.polls
        return self._registers.values(), orders, console.latches.selector, self._bus.console_selected
