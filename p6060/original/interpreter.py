"""Executes one microinstruction at a time, through a closure built once for each word."""

import re
from collections.abc import Callable, Sequence
from functools import cache
from types import CellType, CodeType, FunctionType
from typing import Any, NamedTuple

from p6060.original.clock import Clock
from p6060.original.memory import MAPS, WORDS, Memory
from p6060.original.microcode import decode
from p6060.original.registers import NAMES, Counter, Registers, closure_code, sharing

Action = Callable[[int], int]
"""Executes a word. It gets the word's address plus one, and gives the address of the next."""

_CONSTANTS = [CellType(k) for k in range(256)]
_OPERANDS = ["Ax", "Bx", "Ay", "By", "Ap", "Bp", "k", *NAMES[-8:], "writer", "in_full"]


@cache
def _code(effect: str, counter_bytes: int, is_plain: bool) -> CodeType:
    """The counter is left out of date, but for the bytes of it that the effect concerns.

    A plain action goes straight to the memory's cells, and hands any other access to one that is not plain.
    """
    if is_plain:
        effect = re.sub(r"^i = .*", r"\g<0>\nif i is None: return in_full(following)", effect)
        effect = re.sub(r"memory(\[[^]]*\] = )", r"writer\1", effect)
    advance = ["Ap = LOWER[following]", "Bp = UPPER[following]"][:counter_bytes]
    body = "\n".join([*advance, effect, "return WORD[Bp][Ap]" if advance else "return following"])
    used = [name for name in _OPERANDS if re.search(rf"\b{name}\b", body)]
    return closure_code(body, used, "<microinstruction>", ["following"])


class Workplace(NamedTuple):
    """What one level's microcode runs on."""

    counter: Counter
    registers: Registers
    memory: Memory
    clock: Clock
    names: dict[str, Any]  # what effects use besides registers, with the plain maps and cells for memory


class Interpreter:
    def __init__(self, workplace: Workplace) -> None:
        self.workplace = workplace
        self._counter, self._registers, memory, clock, names = workplace
        self._memory, self._left = memory, clock.left
        self._names, self._full_names = names, {**names, **MAPS, "memory": memory}
        self._in_full = CellType(self._execute_in_full)
        self._unbuilt: list[Action] = [self._build_and_execute] * 256
        self._actions = [self._unbuilt] * 256  # by a word's two bytes
        self.run = sharing(_runner(memory.cells, self._actions), left=clock.left)

    def step(self, address: int) -> int:
        cells = self._memory.cells
        self._left.cell_contents -= 1
        return self._actions[cells[2 * address]][cells[2 * address + 1]](address + 1) % WORDS

    def _build_and_execute(self, following: int) -> int:
        high, low = divmod(word := self._memory.word(following - 1), 256)
        if self._actions[high] is self._unbuilt:
            self._actions[high] = self._unbuilt.copy()
        action = self._actions[high][low] = self._built(word, is_plain=True)
        return action(following)

    def _execute_in_full(self, following: int) -> int:
        return self._built(self._memory.word(following - 1), is_plain=False)(following)

    def _built(self, word: int, is_plain: bool) -> Action:
        registers, counter = self._registers, self._counter
        _, x, y, k, effect = decode(word, counter.page is not None)
        cells = {"k": _CONSTANTS[k], "writer": self._memory.writer, "in_full": self._in_full}
        cells["Ap"], cells["Bp"] = registers.cells_of(counter)
        concerns_counter = counter.page is not None or "Ap" in effect
        for letter, number in (("x", x), ("y", y)):
            cells[f"A{letter}"], cells[f"B{letter}"] = registers.low[number], registers.high[number]
            concerns_counter |= number == counter.register and (
                f"A{letter}" in effect or f"B{letter}" in effect
            )
        code = _code(effect, len(counter.names) * concerns_counter, is_plain)
        closure = tuple(cells[name] if name in cells else registers.cells[name] for name in code.co_freevars)
        return FunctionType(code, self._names if is_plain else self._full_names, closure=closure)


def _runner(
    cells: list[int], actions: list[list[Action]], left: int = 0
) -> Callable[[int, int, Sequence[object]], int]:
    def run(address: int, until: int, stops: Sequence[object]) -> int:
        """Go on until no more than `until` ticks are left, or to an address that `stops` has."""
        nonlocal left
        while True:
            left -= 1
            index = address + address
            address = actions[cells[index]][cells[index + 1]](address + 1)
            if left <= until or stops[address] is not None:
                return address

    return run
