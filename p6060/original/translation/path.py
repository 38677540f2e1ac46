"""One path through a translation: what the registers and memory hold there, and the Python that leads there.

Registers are written back only where a path ends, so a value that is overwritten unused is never computed.
"""

from copy import copy
from dataclasses import dataclass
from typing import Any

from p6060.original.registers import NAMES, Counter
from p6060.original.translation.effects import REGISTER
from p6060.original.translation.symbols import BYTE, FLAG, Byte, Formula, Value, Word

_AT_ENTRY = {name: Byte(Formula(name), FLAG if name[0] == "D" else BYTE) for name in NAMES}


@dataclass
class Listing:
    """What all the paths of a translation share."""

    lines: list[str]
    constants: dict[Any, str]  # a `Byte`'s values or a diamond's key, and the parameter that gets its table

    def name(self, constant: Any) -> str:
        return self.constants.setdefault(constant, f"T{len(self.constants)}")


class Path:
    def __init__(self, counter: Counter, listing: Listing) -> None:
        self.counter, self.listing = counter, listing
        self.registers: dict[str, Any] = dict(_AT_ENTRY)
        self.memory: dict[tuple[str, int], Byte | int] = {}  # by what an index counts from, and how far
        self.spent = 0  # ticks, at most
        self.ticks, self.unknown_ticks = 0, list[Byte]()  # not yet taken off the clock
        self.depth = 1
        self._at_entry: dict[str, Value] = dict(_AT_ENTRY)  # what the registers' cells still hold
        self._variables: dict[Formula | str, tuple[str, ...]] = {
            byte.formula: (name,) for name, byte in _AT_ENTRY.items()
        }
        self._variable_count = 0

    def branch(self) -> "Path":
        """The path inside the `if` that has just been written."""
        other = copy(self)
        other.registers, other.memory = self.registers.copy(), self.memory.copy()
        other.unknown_ticks, other._variables = self.unknown_ticks.copy(), self._variables.copy()
        other._at_entry = self._at_entry.copy()
        other.depth += 1
        return other

    def write(self, line: str) -> None:
        self.listing.lines.append(" " * self.depth + line)

    def read(self, expression: str) -> Byte:
        """Evaluate it here and now, since its value may change."""
        formula = Formula(expression)
        self._variables[formula] = self._assign(expression, 1)
        return Byte(formula)

    def variable(self, expression: str, results: int = 1) -> tuple[str, ...]:
        """Where its results are, which is worked out only once."""
        if expression not in self._variables:
            self._variables[expression] = self._assign(expression, results)
        return self._variables[expression]

    def _assign(self, expression: str, results: int) -> tuple[str, ...]:
        first, self._variable_count = self._variable_count, self._variable_count + results
        names = tuple(f"v{n}" for n in range(first, self._variable_count))
        self.write(f"{', '.join(names)} = {expression}")
        return names

    def text(self, value: Value, *, last_use: bool = False) -> str:
        """An expression for it, after the lines that this needs."""
        if isinstance(value, int):
            return str(value)
        formula = value.formula
        names = self._variables.get(formula)
        if names is None:
            expression = formula.template.format(*map(self.text, formula.operands))
            if last_use and formula.results == 1 and expression not in self._variables:
                names = (f"({expression})",)
            else:
                names = self._variables[formula] = self.variable(expression, formula.results)
        if isinstance(value, Word):
            return f"{names[0]} + {value.offset}" if value.offset else names[0]
        name = names[value.result]
        return name if value.values in (BYTE, FLAG) else f"{self.listing.name(value.values)}[{name}]"

    def wrapped(self, value: Value) -> str:
        return self.text(value, last_use=True) + (
            " & 65535" if isinstance(value, Word) and value.offset else ""
        )

    def test(self, condition: Byte) -> str:
        """An expression that is true where the condition is 1."""
        values = condition.values
        if len(values) - 1 > values.count(1) > 1:
            return self.text(condition)
        holds = values.count(1) == 1
        unknown = self.text(Byte(condition.formula, BYTE, condition.result))
        if number := values.index(holds):
            return unknown if len(values) == len(FLAG) else f"{unknown} {'==' if holds else '!='} {number}"
        return f"not {unknown}" if holds else unknown

    def assume(self, condition: Byte) -> None:
        for name, value in self.registers.items():
            if type(value) is Byte and value.formula is condition.formula:
                self.registers[name] = value.given(condition)
                if value is self._at_entry.get(name):
                    self._at_entry[name] = self.registers[name]

    def count_ticks(self) -> None:
        if self.ticks or self.unknown_ticks:
            self.write("left -= " + " + ".join([str(self.ticks), *map(self.text, self.unknown_ticks)]))
            self.ticks, self.unknown_ticks = 0, []

    def write_back(self) -> None:
        """The clock and the registers, but for the counter."""
        self.count_ticks()
        changed = {
            name: self.text(self.registers[name], last_use=True)
            for name in reversed(NAMES)  # flags and high bytes often depend on low bytes
            if self.registers[name] != self._at_entry[name] and name not in self.counter.names
        }
        written: set[str] = set()
        for name, text in changed.items():
            if not written.isdisjoint(REGISTER.findall(text)):
                (changed[name],) = self._assign(text, 1)
            written.add(name)
        if changed:
            self.write("; ".join(f"{name} = {text}" for name, text in changed.items()))
