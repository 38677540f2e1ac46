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

SIZES = (
    Size(reach=240, room=500, hot=1200, samples=40),
    Size(reach=32, room=48, hot=40, samples=8),
    Size(reach=6, room=8, hot=100, samples=4),
)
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
        self._left, (self._low, self._high) = clock.left, registers.cells_of(counter)
        self.step = Interpreter(counter, registers, memory, bus, clock).step
        cells = {**registers.cells, "left": clock.left, "writer": memory.writer}
        names = {**TABLES, **memory.plain_maps, "memory": memory.cells, "bus": bus}
        workplace = Workplace(counter, memory, self.step, cells, names, repertoire.shared())
        self.tiers = [Tier(size, workplace, self._interpret) for size in sizes]
        if len(sizes) > 1:  # the shortest are only for the ends of windows
            self.tiers[0].fall_back = self.tiers[1].advance

    def run(self) -> None:
        left, low, high = self._left, self._low, self._high
        address = high.cell_contents << 8 | low.cell_contents
        for tier in self.tiers:
            if left.cell_contents >= tier.reach:
                address = tier.run(address)
        while left.cell_contents > 0:
            address = self.step(address)
        low.cell_contents, high.cell_contents = address & 255, address >> 8

    def _interpret(self, address: int) -> int:
        """As far as the next jump."""
        while (following := self.step(address)) == address + 1 and self._left.cell_contents > 0:
            address = following
        return following
