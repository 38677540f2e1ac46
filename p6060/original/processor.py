"""The PUCE processor: interprets microcode until it proves hot, and then runs its translations.

Both ways give the same registers, memory and clock after every window, so what the machine does never
depends on what has been translated.
"""

from collections.abc import Callable
from functools import partial

from p6060.original.bus import Bus
from p6060.original.clock import Clock
from p6060.original.interpreter import Interpreter, Workplace
from p6060.original.memory import ROM, Memory
from p6060.original.registers import COUNTERS, Registers
from p6060.original.tables import TABLES
from p6060.original.translation.dispatcher import Dispatcher
from p6060.original.translation.scout import Policy

POLICY = Policy()

Observer = Callable[[int, int, int], None]
"""Gets the level, the address and the word of a microinstruction."""


class Processor:
    def __init__(self, memory: Memory, bus: Bus, clock: Clock, policy: Policy | None = POLICY) -> None:
        """With no policy, all is interpreted."""
        self.registers = Registers()
        self.registers.point(COUNTERS[bus.level], ROM.start)
        self._memory, self._left = memory, clock.left
        names = {**TABLES, **memory.plain_maps, "memory": memory.cells, "bus": bus}
        self._interpreters = {
            level: Interpreter(Workplace(counter, self.registers, memory, clock, names))
            for level, counter in COUNTERS.items()
        }
        self._dispatchers = {
            level: Dispatcher(interpreter, policy)
            for level, interpreter in self._interpreters.items()
            if policy
        }
        self.runners: dict[int, Callable[[], None]] = {}
        """By level: each executes until the clock's window closes."""
        self.observe(None)
        memory.on_code_change = self._forget

    def observe(self, observer: Observer | None) -> None:
        """It is called after each microinstruction, and so nothing is translated."""
        self.takes_short_cuts = bool(self._dispatchers) and not observer
        for level in COUNTERS:
            dispatcher = self._dispatchers[level] if self.takes_short_cuts else None
            self.runners[level] = (
                dispatcher.run if dispatcher else partial(self._step_through, level, observer)
            )

    def _step_through(self, level: int, observer: Observer | None) -> None:
        counter, step = COUNTERS[level], self._interpreters[level].step
        while self._left.cell_contents > 0:
            address = self.registers.address(counter)
            word = self._memory.word(address)
            self.registers.point(counter, step(address))
            if observer:
                observer(level, address, word)

    def _forget(self, address: int) -> None:
        for dispatcher in self._dispatchers.values():
            dispatcher.forget(address)
