"""What an effect finds in place of the processor's tables, while it is being translated."""

import operator
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache, reduce
from typing import Any

from p6060.original.tables import PLAIN_SUMS, TABLES
from p6060.original.translation.symbols import (
    BYTE,
    CHOICE,
    FLAG,
    Byte,
    Formula,
    Value,
    Values,
    Word,
    apply,
    choice,
    formula_of,
)

_FARTHEST = 200  # steps of a pointer from its start, within which a carry is all that its high byte gets
_BY_SUM = {name: bytes(TABLES[name]) for name in ("SUM", "CARRY", "HALF_CARRY")}


@dataclass(slots=True)
class _Sum:
    """Of bytes with their halves apart, and a carry."""

    terms: tuple[Byte | int, ...]
    formula: Formula | None = None  # once it has been needed

    def __add__(self, other: "_Sum | Byte | int") -> "_Sum":
        return _Sum(self.terms + (other.terms if isinstance(other, _Sum) else (other,)))

    def looked_up(self, name: str) -> Byte | int:
        if len({term.formula for term in self.terms if isinstance(term, Byte)}) < 2:
            return apply("", _of_terms(name), *self.terms)
        if not self.formula:
            self.formula = self._written(apart=True)
            self.formula.plain_sum = self._written(apart=False)
        return Byte(self.formula, _BY_SUM[name])

    def _written(self, apart: bool) -> Formula:
        """With one term for each unknown."""
        columns, constant = defaultdict(list), 0
        for term in self.terms:
            if isinstance(term, Byte):
                columns[term.formula].append(term.values)
            else:
                constant += TABLES["APART"][term] if apart else term
        terms = []
        for formula, each in sorted(columns.items(), key=lambda item: item[1] in ([BYTE], [FLAG])):
            terms.append(Byte(formula, _added(apart, constant, *each)))
            constant = 0
        return formula_of(" + ".join(["{}"] * len(terms)), *terms)


@cache
def _of_terms(name: str) -> Callable[..., int]:
    table, apart = TABLES[name], TABLES["APART"]
    return lambda first, second, carry: table[apart[first] + apart[second] + carry]


@lru_cache(maxsize=1024)
def _added(apart: bool, constant: int, *columns: bytes) -> Values:
    rows = zip(*(map(TABLES["APART"].__getitem__, each) if apart else each for each in columns), strict=True)
    totals = tuple(sum(row, constant) for row in rows)
    return bytes(totals) if max(totals) < len(BYTE) else totals


def simplest(value: Byte) -> Byte:
    """The same value from a plain sum, if it does not depend on the half carry."""
    plain = value.formula.plain_sum
    return Byte(plain, values) if plain and (values := _by_plain_sum(value.values)) else value


@lru_cache(maxsize=1024)
def _by_plain_sum(values: Values) -> Values | None:
    by_total = dict(zip(PLAIN_SUMS, values, strict=True))
    agrees = all(map(operator.eq, map(by_total.get, PLAIN_SUMS), values))
    return type(values)(by_total.values()) if agrees else None


@dataclass(slots=True)
class _Table:
    """Stands for one of `TABLES`, and collects its indexes."""

    name: str
    entries: Any  # the part of the table to which the indexes lead, if they are all numbers
    indexes: tuple[Value, ...] = ()

    def __getitem__(self, index: Any) -> Any:
        name, indexes = self.name, (*self.indexes, index)
        if name == "APART":
            return _Sum((index,))
        if self.entries and type(index) is int:
            entry = self.entries[index]
            return _Table(name, entry, indexes) if type(entry) is list else entry
        template, look_up, depth = _shape(name)
        if len(indexes) < depth:
            return _Table(name, None, indexes)
        if type(index) is _Sum:
            return index.looked_up(name)
        if type(index) is Word:
            return _is_zero(index) if name == "ZERO" else _half(index, name)
        if name == "WORD":
            return _whole(*indexes) or Word(formula_of(template, *indexes))
        return apply(template, look_up, *indexes)


@cache
def _shape(name: str) -> tuple[str, Callable[..., int], int]:
    """How a look-up is written, the same as a function, and its number of indexes."""
    table = entry = TABLES[name]
    depth = 0
    while isinstance(entry, list):
        entry, depth = entry[0], depth + 1
    template = name + "".join(f"[{{{n}}}]" for n in range(depth))
    if depth == 1:
        return template, table.__getitem__, depth
    return template, lambda *indexes: reduce(operator.getitem, indexes, table), depth


def _is_zero(word: Word) -> Byte | int:
    high, low = (
        apply("", operator.eq, byte, wanted)
        for byte, wanted in zip(word.formula.operands, divmod(-word.offset % 0x10000, 256), strict=True)
    )
    return choice(low, high, 0) if isinstance(low, Byte) else high if low else 0


def _half(word: Word, name: str) -> Value:
    """Worked out from the bytes that the word began as, which needs only small numbers and small tables."""
    high, low = word.formula.operands
    if not word.offset:
        return high if name == "UPPER" else low
    formula = word.formula.derived.get((name, word.offset))
    if not formula:
        stepped, carries = (apply("", function, low) for function in _stepped(word.offset))
        carried = SYMBOLIC_TABLES["NEXT" if word.offset > 0 else "PREVIOUS"][high]
        if isinstance(carries, int):
            return stepped if name == "LOWER" else carried if carries else high
        if name == "LOWER":
            formula = Formula("{0}", [stepped], word)
        else:
            formula = Formula(CHOICE, [carries, carried, high], word)
        word.formula.derived[name, word.offset] = formula
    return Byte(formula)


@cache
def _stepped(offset: int) -> tuple[Callable[[int], int], Callable[[int], int]]:
    """What becomes of a low byte, and whether it carries."""
    return lambda low: low + offset & 255, lambda low: int(not 0 <= low + offset < 256)


def _whole(high: Value, low: Value) -> Word | None:
    """The `Word` whose two bytes these are, if it is near enough to its start for `_half`."""
    if type(high) is type(low) is Byte and high.values == low.values == BYTE:
        word, is_lower = low.formula.half_of, len(low.formula.operands) == 1
        if word and word == high.formula.half_of and is_lower and len(high.formula.operands) > 1:
            return word if abs(word.offset) < _FARTHEST else None
    return None


SYMBOLIC_TABLES: dict[str, Any] = {name: _Table(name, table) for name, table in TABLES.items()}
