"""Translates the microcode that starts at an address into one Python function.

The function is a tree of the paths that the interpreter has seen taken from there, inside a loop to which
the paths that lead back to the start return. Each path ends by counting its microinstructions off the clock
and returning the next address. Registers whose value is known along a path, the program counter above all,
are computed now: that is how jumps, inline constants, calls and their returns disappear.
"""

import ast
import re
from collections.abc import Mapping
from functools import cache
from types import CodeType
from typing import Any, NamedTuple

from p6060.original.memory import Memory, complete_maps
from p6060.original.microcode import decode
from p6060.original.registers import Counter, closure_code
from p6060.original.tables import TABLES

STRIDE = 12
"""Translated code looks at the clock once in so many ticks, and needs that many left to go on."""

_SIZE = 160  # microinstructions in a translation, over all its paths
_FIRST_LINE = 4
_REGISTER = re.compile(r"\b[ABD]\d+\b")
_OPERAND = re.compile(r"\b(?:[AB][xyp]|k)\b")
_CONDITIONAL = re.compile(r"if ((?:not )?)(D\d): ([^\n]*)")


class Translation(NamedTuple):
    code: CodeType
    words: dict[int, int]  # by address: it is valid as long as memory holds these
    places: list[tuple[int, int]]  # by line: the microinstruction's address, and the ticks not yet counted

    def place(self, line: int) -> tuple[int, int]:
        return self.places[line - _FIRST_LINE]


class _Effect(NamedTuple):
    """An effect in terms of actual registers."""

    source: str
    reads: frozenset[str]
    writes: frozenset[str]


@cache
def _accesses(source: str) -> tuple[set[str], set[str]]:
    names = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Name)]
    reads = {name.id for name in names if isinstance(name.ctx, ast.Load)}
    return reads, {name.id for name in names if isinstance(name.ctx, ast.Store)}


@cache
def _effect(word: int, counter: Counter) -> tuple[str, int, _Effect]:
    """The flag that the word depends on, if any; the value it must have; and what the word then does."""
    instruction = decode(word, counter.page is not None)
    numbers = {"x": instruction.x, "y": instruction.y, "p": counter.register}
    source, flag, wanted = instruction.effect, "", 0
    if conditional := _CONDITIONAL.fullmatch(source):
        source, flag, wanted = conditional[3], conditional[2], int(not conditional[1])

    def actual(text: str) -> str:
        return _OPERAND.sub(
            lambda m: f"{m[0][0]}{numbers[m[0][1]]}" if m[0] != "k" else str(word & 255), text
        )

    reads, writes = (frozenset(_REGISTER.findall(actual(" ".join(names)))) for names in _accesses(source))
    return flag, wanted, _Effect(actual(source), reads, writes)


@cache
def _compiled(source: str) -> CodeType:
    return compile(source, "<constant>", "exec")


class _Path(NamedTuple):
    address: int
    known: dict[str, int]  # registers and flags with a constant value, the counter aside
    visited: tuple[int, ...]
    uncounted: int  # ticks not yet taken off the clock
    assured: int  # ticks that are known to be left in the window
    depth: int  # of indentation


def translate(entry: int, counter: Counter, memory: Memory, profile: Mapping[int, int]) -> Translation:
    """`profile` tells how often the interpreter has gone from address a to b, by the key a << 16 | b."""
    return _Translator(entry, counter, memory, profile).translation()


class _Translator:
    def __init__(self, entry: int, counter: Counter, memory: Memory, profile: Mapping[int, int]) -> None:
        self._entry, self._counter, self._memory, self._profile = entry, counter, memory, profile
        self._low = f"A{counter.register}"
        self._high = f"B{counter.register}" if counter.page is None else ""
        self._lines = ["while True:"]
        self._places = [(entry, 0)]
        self._words: dict[int, int] = {}

    def translation(self) -> Translation:
        self._follow(_Path(self._entry, {}, (), 0, STRIDE, 1), _SIZE)
        body = "\n".join(self._lines)
        variables = ["left", *set(_REGISTER.findall(body))]
        code = closure_code(body, variables, f"<microcode at {self._entry:04X}>")
        return Translation(code, self._words, self._places)

    def _emit(self, path: _Path, source: str) -> None:
        for line in source.split("\n"):
            self._lines.append(" " * path.depth + line)
            self._places.append((path.address, path.uncounted))

    def _follow(self, path: _Path | None, room: int) -> None:
        """Translate from `path` to all its ends, in no more than `room` microinstructions."""
        while path:
            if path.address in path.visited or room <= 0:
                self._leave(path)
                return
            if not path.assured:
                path = self._look_at_clock(path)
            flag, wanted, effect = _effect(self._fetch(path.address), self._counter)
            room -= 1
            if not flag or path.known.get(flag) == wanted:
                path = self._execute(path, effect)
            elif flag in path.known:
                path = self._advanced(path, self._counter.after(path.address))
            elif effect.reads | effect.writes <= {self._low, self._high}:
                path, room = self._branch(path, flag, wanted, effect, room)
            else:
                condition = f"if {'' if wanted else 'not '}{flag}: "
                path = self._execute(
                    path, _Effect(condition + effect.source, effect.reads | {flag}, effect.writes)
                )

    def _fetch(self, address: int) -> int:
        word = self._words[address] = self._memory.word(address)
        return word

    def _advanced(self, path: _Path, address: int) -> _Path:
        visited = (*path.visited, path.address)
        return _Path(address, path.known, visited, path.uncounted + 1, path.assured - 1, path.depth)

    def _look_at_clock(self, path: _Path) -> _Path:
        count = f"left -= {path.uncounted}; " if path.uncounted else ""
        self._emit(path, f"if left < {path.uncounted + STRIDE}: {count}return {path.address}")
        return path._replace(assured=STRIDE)

    def _leave(self, path: _Path) -> None:
        if path.uncounted:
            self._emit(path, f"left -= {path.uncounted}")
        if path.address == self._entry:
            self._emit(path, f"if left >= {STRIDE}: continue")
        self._emit(path, f"return {path.address}")

    def _branch(self, path: _Path, flag: str, wanted: int, effect: _Effect, room: int) -> tuple[_Path, int]:
        """Translate the rarer side of a jump in a nested block; return the other, and its room."""
        following = self._counter.after(path.address)
        target = self._address(self._evaluate(path, effect, self._counter_at(following)))
        sides = [
            (self._profile.get(path.address << 16 | address, 0), address, value)
            for address, value in ((target, wanted), (following, 1 - wanted))
        ]
        (rare_count, rare, rare_value), (usual_count, usual, usual_value) = sorted(sides)
        rare_room = room * rare_count // (rare_count + usual_count + 1)
        self._emit(path, f"if {'' if rare_value else 'not '}{flag}:")
        nested = path._replace(known={**path.known, flag: rare_value}, depth=path.depth + 1)
        self._follow(self._advanced(nested, rare), rare_room)
        path.known[flag] = usual_value
        return self._advanced(path, usual), room - rare_room if usual_count else 0

    def _counter_at(self, address: int) -> dict[str, int]:
        return {self._low: address & 255} | ({self._high: address >> 8} if self._high else {})

    def _address(self, values: Mapping[str, int]) -> int:
        return (self._counter.page or values[self._high]) << 8 | values[self._low]

    def _evaluate(self, path: _Path, effect: _Effect, counter: dict[str, int]) -> dict[str, int]:
        values: dict[str, Any] = path.known | counter
        names = {**TABLES, "word_source": complete_maps()["word_source"], "memory": self._memory.cells}
        exec(_compiled(effect.source), names, values)
        return values

    def _is_constant(self, path: _Path, effect: _Effect, following: int) -> bool:
        if "bus" in effect.source or not effect.reads <= path.known.keys() | {self._low, self._high}:
            return False
        if "memory" not in effect.source:
            return True
        if f"word_source[{self._high}]" in effect.source and self._memory.is_present(following):
            self._fetch(following)  # an inline constant
            return True
        return False

    def _execute(self, path: _Path, effect: _Effect) -> _Path | None:
        """Translate an effect, and return the path after it, if that is known."""
        following = self._counter.after(path.address)
        counter = self._counter_at(following)
        if self._is_constant(path, effect, following):
            values = self._evaluate(path, effect, counter)
            for name in sorted(effect.writes - counter.keys()):
                if path.known.get(name) != values[name]:
                    self._emit(path, f"{name} = {values[name]}")
                    path.known[name] = values[name]
            return self._advanced(path, self._address(values))

        uses_bus = "bus" in effect.source
        if uses_bus:  # the boards read the clock, and may close its window
            self._emit(path, f"left -= {path.uncounted + 1}")
            path = path._replace(uncounted=-1, assured=1)
        if not counter.keys().isdisjoint(effect.reads | effect.writes):
            self._emit(path, "\n".join(f"{name} = {value}" for name, value in counter.items()))
        self._emit(path, effect.source)
        for name in effect.writes:
            path.known.pop(name, None)
        if not counter.keys().isdisjoint(effect.writes):
            self._emit(path, f"left -= {path.uncounted + 1}")
            self._emit(path, f"return ADDRESS[{self._high or self._counter.page}][{self._low}]")
            return None
        return self._advanced(path, following)
