"""One path through a translation: what the registers and memory hold there, and the Python that leads there.

Registers are written back only where a path ends, so a value that is overwritten unused is never computed.
"""

from copy import copy
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, cast

from p6060.original.registers import NAMES, Counter
from p6060.original.translation.effects import REGISTER
from p6060.original.translation.places import Place
from p6060.original.translation.symbolic_tables import simplest
from p6060.original.translation.symbols import (
    BYTE,
    CHOICE,
    DIFFERENCE,
    FLAG,
    Byte,
    Formula,
    Value,
    Values,
    Word,
)


@dataclass
class Listing:
    """What all the paths of a translation share."""

    lines: list[str]
    constants: dict[Values, str] = field(default_factory=dict)  # a `Byte`'s values, and the name of its table

    def name(self, constant: Values) -> str:
        return self.constants.setdefault(constant, f"T{len(self.constants)}")


class Path:
    def __init__(self, counter: Counter, listing: Listing) -> None:
        self.counter, self.listing = counter, listing
        at_entry = {name: Byte(Formula(name), FLAG if name[0] == "D" else BYTE) for name in NAMES}
        self.registers: dict[str, Any] = dict(at_entry)
        self.memory: dict[Place, Byte | int] = {}
        self.assured = 0  # ticks that are sure to be left in the window
        self.has_jumped = False  # to a place at which other paths are likely to end too
        self.room = 0.0  # lines that it may still take, with its branches
        self.ticks = 0  # not yet taken off the clock
        self.depth = 1
        self._held: dict[str, Value] = dict(at_entry)  # by the registers' cells
        self._variables: dict[Formula | str, str] = {byte.formula: name for name, byte in at_entry.items()}
        self._variable_count = 0
        self._possible: dict[Formula, int] = {}  # a bit for each value that the tests so far have left it

    def branch(self) -> "Path":
        """The path inside the `if` that has just been written."""
        other = copy(self)
        other.registers, other.memory = self.registers.copy(), self.memory.copy()
        other._variables = self._variables.copy()
        other._held, other._possible = self._held.copy(), self._possible.copy()
        other.depth += 1
        return other

    def write(self, line: str) -> None:
        self.listing.lines.append(" " * self.depth + line)
        self.room -= 1

    def read(self, expression: str) -> Byte:
        """Evaluate it here and now, since its value may change."""
        return Byte(Formula(self._assign(expression)))

    def variable(self, expression: str) -> str:
        """Where its value is, which is worked out only once."""
        if expression.isidentifier():
            return expression
        if expression not in self._variables:
            self._variables[expression] = self._assign(expression)
        return self._variables[expression]

    def _assign(self, expression: str) -> str:
        name = f"v{self._variable_count}"
        self._variable_count += 1
        self.write(f"{name} = {expression}")
        return name

    def text(self, value: Value, *, last_use: bool = False) -> str:
        """An expression for it, after the lines that this needs."""
        if isinstance(value, int):
            return str(int(value))
        if isinstance(value, Word):
            name = self._result(value.formula, last_use)
            return f"{name} + {value.offset}" if value.offset else name
        value = self._cheapest(value)
        if value.values == BYTE[: len(value.values)]:
            return self._result(value.formula, last_use)
        return f"{self.listing.name(value.values)}[{self._result(value.formula)}]"

    def _result(self, formula: Formula, last_use: bool = False) -> str:
        if formula not in self._variables:
            if formula.template == CHOICE:
                flag, *others = formula.operands
                expression = CHOICE.format(self.test(cast(Byte, flag)), *map(self.text, others))
            else:
                expression = formula.template.format(*map(self.text, formula.operands))
            if last_use and expression not in self._variables:
                return expression if expression.isidentifier() else f"({expression})"
            self._variables[formula] = self.variable(expression)
        return self._variables[formula]

    def _cheapest(self, value: Byte) -> Byte:
        return value if value.formula in self._variables else simplest(value)

    def wrapped(self, value: Value) -> str:
        return self.text(value, last_use=True) + (
            " & 65535" if isinstance(value, Word) and value.offset else ""
        )

    def test(self, condition: Byte) -> str:
        """An expression that is true where the condition is 1. A comparison is cheaper than a table."""
        condition = self._cheapest(condition)
        values, count = condition.values, condition.values.count(1)
        formula = condition.formula
        if formula.template == DIFFERENCE and len(set(values[1:])) == 1:
            return (" == " if values[0] else " != ").join(map(self.text, formula.operands))
        unknown = self._result(formula)
        if count == 1:
            return f"{unknown} == {values.index(1)}"
        if count == len(values) - 1:
            return f"{unknown} != {values.index(0)}"
        if 0 not in values[:count]:
            return f"{unknown} < {count}"
        if 0 not in values[-count:]:
            return f"{unknown} >= {len(values) - count}"
        return f"{self.listing.name(_truths(values))}[{unknown}]"

    def decided(self, condition: Byte | int) -> Byte | int:
        """Its truth, if earlier tests have settled that."""
        if isinstance(condition, Byte) and (possible := self._possible.get(condition.formula)):
            holding = possible & int.from_bytes(condition.values)
            if holding in (0, possible):
                return bool(holding)
        return condition

    def assume(self, condition: Byte) -> None:
        formula = condition.formula
        self._possible[formula] = self._possible.get(formula, -1) & int.from_bytes(condition.values)
        for name, value in self.registers.items():
            if type(value) is Byte and value.formula is formula:
                self.registers[name] = value.given(condition)
                if value is self._held.get(name):
                    self._held[name] = self.registers[name]

    def count_ticks(self) -> None:
        if self.ticks:
            self.write(f"left -= {self.ticks}")
            self.ticks = 0

    def write_back(self) -> None:
        """The clock and the registers, but for the counter."""
        self.count_ticks()
        changed = {
            name: self.text(value, last_use=True)
            for name in reversed(NAMES)  # flags and high bytes often depend on low bytes
            if (value := self.registers[name]) is not self._held[name]
            and value != self._held[name]
            and name not in self.counter.names
        }
        written: set[str] = set()
        for name, text in changed.items():
            if not written.isdisjoint(REGISTER.findall(text)):
                changed[name] = self._assign(text)
            written.add(name)
        if changed:
            self.write("; ".join(f"{name} = {text}" for name, text in changed.items()))


@lru_cache(maxsize=1024)
def _truths(values: Values) -> Values:
    """Python tests these faster than numbers."""
    return tuple(map(bool, values))
