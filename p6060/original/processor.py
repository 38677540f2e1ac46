"""The PUCE processor: interprets microcode until it proves hot, and then runs its translation.

Both ways give the same registers, memory and clock after every window, so what the machine does never
depends on what has been translated.
"""

from collections import defaultdict
from collections.abc import Callable
from functools import partial
from types import FunctionType

from p6060.original.bus import Bus
from p6060.original.clock import Clock
from p6060.original.interpreter import Interpreter
from p6060.original.memory import ROM, Memory, complete_maps
from p6060.original.registers import COUNTERS, Counter, Registers
from p6060.original.tables import TABLES
from p6060.original.translator import STRIDE, Translation, translate

HOT = 80
"""Arrivals at an address after which translating from it is likely to repay its cost."""

_VERSIONS_KEPT = 4


class _Experience:
    """What the process has learnt about one level's microcode. Machines share it, so a second starts warm."""

    def __init__(self) -> None:
        self.arrivals: defaultdict[int, int] = defaultdict(int)  # at each address, since its last translation
        self.profile: defaultdict[int, int] = defaultdict(int)
        self.translations: dict[int, list[Translation]] = {}  # by entry, the newest first


_experience: defaultdict[Counter, _Experience] = defaultdict(_Experience)


class Processor:
    def __init__(self, memory: Memory, bus: Bus, clock: Clock, hot: int = HOT) -> None:
        self.registers = Registers()
        self.registers.point(COUNTERS[bus.level], ROM.start)
        self.observer: Callable[[int, int, int], None] | None = None  # gets the level, address and word
        self._memory, self._bus = memory, bus
        self._levels = {
            level: _Level(counter, self.registers, memory, bus, clock, hot)
            for level, counter in COUNTERS.items()
        }
        memory.on_code_change = self._forget

    def run(self) -> None:
        """Execute at the current level until the clock's window closes."""
        level = self._levels[self._bus.level]
        if self.observer or self._memory.journal is not None:
            level.interpret(self.observer and partial(self.observer, self._bus.level))
        else:
            level.run()

    def _forget(self, address: int) -> None:
        for level in self._levels.values():
            level.forget(address)


class _Level:
    def __init__(
        self, counter: Counter, registers: Registers, memory: Memory, bus: Bus, clock: Clock, hot: int
    ) -> None:
        self._counter, self._registers, self._memory, self._hot = counter, registers, memory, hot
        self._left = clock.left
        self._step = Interpreter(counter, registers, memory, bus, clock).step
        self._cells = {**registers.cells, "left": clock.left}
        addresses = complete_maps()["byte_source"]
        self._names = {
            **TABLES,
            **memory.plain_maps,
            "ADDRESS": addresses,
            "memory": memory.cells,
            "bus": bus,
        }
        self._functions: dict[int, Callable[[], int]] = {}
        self._installed: dict[int, Translation] = {}
        self._entries_using: defaultdict[int, set[int]] = defaultdict(set)
        self._experience = _experience[counter]

    def interpret(self, observer: Callable[[int, int], None] | None) -> None:
        address = self._registers.address(self._counter)
        while self._left.cell_contents > 0:
            word = self._memory.word(address) if observer else 0
            executed, address = address, self._step(address)
            if observer:
                observer(executed, word)

    def run(self) -> None:
        left, function_at = self._left, self._functions.get
        address = self._registers.address(self._counter)
        while left.cell_contents >= STRIDE:
            function = function_at(address)
            if function is None:
                address = self._run_cold(address)
                continue
            try:
                address = function()
            except TypeError as error:
                address = self._finish_access(address, error)
        while left.cell_contents > 0:
            address = self._step(address)
        self._registers.point(self._counter, address)

    def _finish_access(self, entry: int, error: TypeError) -> int:
        """Interpret the microinstruction at which a translation met memory that is not plain."""
        frame = error.__traceback__ and error.__traceback__.tb_next
        if frame is None or frame.tb_next:  # a fault of a board, not of the translation's own access
            raise error
        address, uncounted = self._installed[entry].place(frame.tb_lineno)
        self._left.cell_contents -= uncounted
        return self._step(address)

    def _run_cold(self, address: int) -> int:
        """Interpret as far as the next jump, unless there is now a translation to use."""
        if translation := self._reusable(address) or self._translate_if_hot(address):
            self._install(address, translation)
            return address
        left, step, profile = self._left, self._step, self._experience.profile
        while True:
            following = step(address)
            profile[address << 16 | following] += 1
            if following != address + 1 or left.cell_contents <= 0:
                return following
            address = following

    def _reusable(self, entry: int) -> Translation | None:
        word = self._memory.word
        for translation in self._experience.translations.get(entry, ()):
            if all(word(address) == expected for address, expected in translation.words.items()):
                return translation
        return None

    def _translate_if_hot(self, entry: int) -> Translation | None:
        experience = self._experience
        experience.arrivals[entry] += 1
        if experience.arrivals[entry] < self._hot:
            return None
        experience.arrivals[entry] = 0
        translation = translate(entry, self._counter, self._memory, experience.profile)
        versions = experience.translations.setdefault(entry, [])
        versions[:] = [translation, *versions][:_VERSIONS_KEPT]
        return translation

    def _install(self, entry: int, translation: Translation) -> None:
        for address in translation.words:
            self._memory.watch(address)
            self._entries_using[address].add(entry)
        closure = tuple(self._cells[name] for name in translation.code.co_freevars)
        self._functions[entry] = FunctionType(translation.code, self._names, closure=closure)
        self._installed[entry] = translation

    def forget(self, address: int) -> None:
        for entry in self._entries_using.pop(address, ()):
            self._functions.pop(entry, None)
