"""Executes one microinstruction at a time, through a closure built once for each word."""

from collections.abc import Callable
from functools import cache
from types import CellType, CodeType, FunctionType

from p6060.original.bus import Bus
from p6060.original.clock import Clock
from p6060.original.memory import MAPS, Memory
from p6060.original.microcode import FLAGS, decode
from p6060.original.registers import Counter, Registers, closure_code
from p6060.original.tables import TABLES

_OPERANDS = ["Ax", "Bx", "Ay", "By", "Ap", "Bp", "k", *FLAGS.split(", ")]


@cache
def _code(effect: str) -> CodeType:
    return closure_code(effect, _OPERANDS, "<microinstruction>")


class Interpreter:
    """The interpreter of one level."""

    def __init__(
        self, counter: Counter, registers: Registers, memory: Memory, bus: Bus, clock: Clock
    ) -> None:
        self._counter, self._registers, self._memory, self._left = counter, registers, memory, clock.left
        self._low, self._high = registers.cells_of(counter)
        self._short = counter.page is not None
        self._names = {**TABLES, **MAPS, "memory": memory, "bus": bus}
        self._actions: dict[int, Callable[[], None]] = {}

    def step(self, address: int) -> int:
        """Execute the word at `address`, and return the address of the next."""
        low, high, cells = self._low, self._high, self._memory.cells
        word = cells[2 * address] << 8 | cells[2 * address + 1]
        following = address + 1
        low.cell_contents = following & 255
        if not self._short:
            high.cell_contents = following >> 8 & 255
        self._left.cell_contents -= 1
        (self._actions.get(word) or self._build(word))()
        return high.cell_contents << 8 | low.cell_contents  # type: ignore[no-any-return]

    def _build(self, word: int) -> Callable[[], None]:
        instruction = decode(word, self._short)
        registers = self._registers
        cells = {"k": CellType(instruction.k)}
        for letter, number in (("x", instruction.x), ("y", instruction.y), ("p", self._counter.register)):
            cells[f"A{letter}"], cells[f"B{letter}"] = registers.low[number], registers.high[number]
        code = _code(instruction.effect)
        closure = tuple(cells[name] if name in cells else registers.cells[name] for name in code.co_freevars)
        action = self._actions[word] = FunctionType(code, self._names, closure=closure)
        return action
