"""The PUCE processor: interprets microcode until it proves hot, and then runs its translations.

Both ways give the same registers, memory and clock after every window, so what the machine does never
depends on what has been translated.
"""

from collections.abc import Callable, Sequence

from p6060.original.bus import Bus
from p6060.original.clock import Clock
from p6060.original.interpreter import Interpreter
from p6060.original.memory import ROM, Memory
from p6060.original.registers import COUNTERS, Counter, Registers
from p6060.original.tables import TABLES
from p6060.original.translation import repertoire
from p6060.original.translation.tier import Size, Tier, Workplace

SIZES = (Size(reach=240, room=500, hot=1500, samples=32), Size(reach=24, room=40, hot=40, samples=8))
"""Long translations are the fastest, but cost most to make, and do not fit into the end of a window."""


class Processor:
    def __init__(self, memory: Memory, bus: Bus, clock: Clock, sizes: Sequence[Size] = SIZES) -> None:
        """`sizes` has the longest first. With none, all is interpreted."""
        self.registers = Registers()
        self.registers.point(COUNTERS[bus.level], ROM.start)
        self.observer: Callable[[int, int, int], None] | None = None  # gets the level, address and word
        self._memory, self._bus, self._left = memory, bus, clock.left
        self._levels = {
            level: _Level(counter, self.registers, memory, bus, clock, sizes)
            for level, counter in COUNTERS.items()
        }
        memory.on_code_change = self._forget

    def run(self) -> None:
        """Execute at the current level until the clock's window closes."""
        number = self._bus.level
        level = self._levels[number]
        if self.observer is None:
            level.run()
            return
        address = self.registers.address(COUNTERS[number])
        while self._left.cell_contents > 0:
            executed, word = address, self._memory.word(address)
            address = level.step(address)
            self.observer(number, executed, word)

    def _forget(self, address: int) -> None:
        for level in self._levels.values():
            for tier in level.tiers:
                tier.forget(address)


class _Level:
    def __init__(
        self,
        counter: Counter,
        registers: Registers,
        memory: Memory,
        bus: Bus,
        clock: Clock,
        sizes: Sequence[Size],
    ) -> None:
        self._counter, self._registers, self._left = counter, registers, clock.left
        self.step = Interpreter(counter, registers, memory, bus, clock).step
        cells = {**registers.cells, "left": clock.left, "writer": memory.writer}
        names = {**TABLES, **memory.plain_maps, "memory": memory.cells, "bus": bus}
        workplace = Workplace(counter, memory, self.step, cells, names, repertoire.shared())
        self.tiers: list[Tier] = []
        for size in reversed(sizes):
            self.tiers.insert(
                0, Tier(size, workplace, self.tiers[0].advance if self.tiers else self._interpret)
            )

    def run(self) -> None:
        left, address = self._left, self._registers.address(self._counter)
        for tier in self.tiers:
            address = tier.run(address)
        while left.cell_contents > 0:
            address = self.step(address)
        self._registers.point(self._counter, address)

    def _interpret(self, address: int) -> int:
        """As far as the next jump."""
        while (following := self.step(address)) == address + 1 and self._left.cell_contents > 0:
            address = following
        return following
