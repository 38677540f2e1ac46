"""Recognises that the main program is polling a working device, and how many rounds of that can be left out.

The answer to a poll changes only when a timer fires. So if one round leaves the registers, the memory and the
boards as it found them, then so will every round before the next timer. Unlike an idle program, this one is
then found at the very microinstruction that it would have reached, and the rounds count as executed.
"""

from p6060.original.bus import Bus
from p6060.original.console_board import ConsoleBoard
from p6060.original.memory import Memory
from p6060.original.registers import Registers

_WORTH_A_LOOK = range(500, 5000)  # ticks to the next timer: enough for a few rounds, and the journal is slow
_MOST_POLLS = 2  # in a round; after more, the look has begun at a state that does not come again


class PollWatch:
    def __init__(self, registers: Registers, memory: Memory, bus: Bus, console: ConsoleBoard) -> None:
        self._registers, self._memory, self._bus, self._console = registers, memory, bus, console
        self._journal: dict[int, int] | None = None  # during a look
        self._first_state: tuple[object, ...] = ()
        self._began = self._earlier_polls = 0  # when the latest look began

    def forget(self) -> None:
        """Something else has happened."""
        if self._journal is not None:
            if self._journal is self._memory.journal:  # the watch for idleness may have taken over
                self._memory.keep_journal(None)
            self._journal = None

    def ticks_to_skip(self, now: int, until: int, activity: int) -> int:
        """Call at each grant of COM1. The console is made to count the polls of the rounds left out."""
        console, memory = self._console, self._memory
        polls = console.polls - self._earlier_polls
        if not polls:
            return 0
        if self._journal is None:
            if until - now in _WORTH_A_LOOK and memory.journal is None:
                self._first_state, self._journal = self._state(activity), {}
                self._began, self._earlier_polls = now, console.polls
                memory.keep_journal(self._journal)
            return 0
        if self._state(activity) != self._first_state:
            if polls >= _MOST_POLLS:
                self.forget()
            return 0
        repeats = self._journal is memory.journal and memory.is_as_journal_began()
        self.forget()
        rounds = (until - now - 1) // (now - self._began) if repeats else 0
        console.polls += rounds * polls
        console.outputs += rounds * polls
        return rounds * (now - self._began)

    def _state(self, activity: int) -> tuple[object, ...]:
        console = self._console
        orders = activity - console.polls
        return self._registers.values(), orders, console.latches.selector, self._bus.console_selected
