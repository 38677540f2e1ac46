"""What a register holds during a translation: a number, or a symbol for one that only the run will know.

A `Formula` is an expression that has not been written out yet, and never is unless something needs it. A
`Byte` is any function of one result of a formula, kept as its 256 values. However many microinstructions work
on a single unknown, they therefore cost one look-up, or nothing if they cancel out.
"""

import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache, reduce
from itertools import compress, repeat
from typing import Any, NamedTuple

from p6060.original.tables import TABLES

_GIVING_FLAGS = ("ZERO", "CARRY", "HALF_CARRY")
_FARTHEST = 200
BYTE, FLAG = bytes(range(256)), bytes(range(2))
"""The values of a `Byte` that is a formula's result itself."""


@dataclass(eq=False, slots=True)
class Formula:
    template: str  # for `str.format`, with the operands
    operands: Sequence["Value"] = ()
    results: int = 1
    half_of: "Word | None" = None


@dataclass(slots=True)
class Byte:
    formula: Formula
    values: bytes = BYTE  # by the value of the result
    result: int = 0

    def __add__(self, other: "Byte | int") -> "Sum":
        return Sum((self, other))

    def __and__(self, other: "Byte | int") -> "Byte | int":
        return _combine("{0} & {1}", operator.and_, self, other)

    def __or__(self, other: "Byte | int") -> "Byte | int":
        return _combine("{0} | {1}", operator.or_, self, other)

    def __xor__(self, other: "Byte | int") -> "Byte | int":
        return _combine("{0} ^ {1}", operator.xor, self, other)

    __radd__, __rand__, __ror__, __rxor__ = __add__, __and__, __or__, __xor__

    def equals(self, number: int) -> "Byte | int":
        return _combine("", operator.eq, self, number)

    def given(self, condition: "Byte") -> "Byte | int":
        """The number that it must be where the condition holds, or else itself."""
        if self.formula is not condition.formula or self.result != condition.result:
            return self
        possible = set(compress(self.values, condition.values))
        return possible.pop() if len(possible) == 1 else self


@dataclass(slots=True)
class Word:
    """A pointer or a counter. Stepping it costs nothing until its bytes are needed; it may leave 0-FFFF."""

    formula: Formula
    offset: int = 0

    def __add__(self, amount: int) -> "Word":
        return Word(self.formula, self.offset + amount)

    def __sub__(self, amount: int) -> "Word":
        return self + -amount


@dataclass(slots=True)
class Sum:
    """Of bytes and a carry. It is too wide for a `Byte`, and serves only as a table's index."""

    terms: tuple[Byte | int, ...]

    def __add__(self, other: Byte | int) -> "Sum":
        return Sum((*self.terms, other))


Value = int | Byte | Word


def _combine(template: str, function: Callable[..., int], *operands: Byte | int) -> Byte | int:
    return apply(template, function, operands, None)  # type: ignore[no-any-return]


def choice(flag: Byte, if_set: Byte | int, otherwise: Byte | int) -> Byte | int:
    return _combine("{1} if {0} else {2}", _chosen, flag, if_set, otherwise)


def _chosen(flag: int, if_set: int, otherwise: int) -> int:
    return if_set if flag else otherwise


def apply(
    template: str, function: Callable[..., Any], operands: Sequence[Any], kinds: Sequence[bytes] | None
) -> Any:
    """`function` of the operands, which `template` writes. With `kinds`, it gives a tuple of such results."""
    unknowns = [operand for operand in operands if type(operand) is Byte]
    if not unknowns:
        return function(*operands)
    first = unknowns[0]
    if len(unknowns) == 1 or _are_of_one_unknown(unknowns):
        columns = tuple(operand.values if type(operand) is Byte else operand for operand in operands)
        results = [
            column if type(column) is int else Byte(first.formula, column, first.result)
            for column in _tabulated(function, columns)
        ]
    else:
        formula = Formula(template, operands, len(kinds) if kinds else 1)
        results = [Byte(formula, kind, n) for n, kind in enumerate(kinds or [BYTE])]
    return results if kinds else results[0]


@lru_cache(maxsize=4096)
def _tabulated(function: Callable[..., Any], columns: tuple[bytes | int, ...]) -> list[Any]:
    """Each result as its values, or as a number if they are all the same."""
    rows = list(map(function, *(repeat(column) if isinstance(column, int) else column for column in columns)))
    tables = map(bytes, zip(*rows, strict=True) if isinstance(rows[0], tuple) else [rows])
    return [table[0] if table.count(table[0]) == len(table) else table for table in tables]


class _Table(NamedTuple):
    """Stands for one of `TABLES`, and collects its indexes."""

    name: str
    indexes: tuple[Value, ...] = ()

    def __getitem__(self, index: Any) -> Any:
        name, indexes = self.name, (*self.indexes, index)
        template, look_up, depth, kinds = _shape(name)
        if len(indexes) < depth:
            return _Table(name, indexes)
        if type(index) is Word and name in ("UPPER", "LOWER"):
            return _half(index, name)
        if type(index) is Sum:
            terms = [term for term in index.terms if term]
            if _are_of_one_unknown(terms):
                return apply("", _of_sum(name), terms, None)
            index = Word(Formula(" + ".join(f"{{{n}}}" for n in range(len(terms))), terms))
        if type(index) is Word:
            return Byte(Formula(template, [index]), FLAG if name in _GIVING_FLAGS else BYTE)
        if name == "WORD" and Byte in map(type, indexes):
            return _whole(*indexes) or Word(Formula(template, indexes))
        return apply(template, look_up, indexes, kinds)


@cache
def _of_sum(name: str) -> Callable[..., int]:
    return lambda *terms: TABLES[name][sum(terms)]


def _are_of_one_unknown(operands: Sequence[Any]) -> bool:
    return len({(operand.formula, operand.result) for operand in operands if type(operand) is Byte}) == 1


def _half(word: Word, name: str) -> Value:
    """Worked out from the bytes that the word began as, which needs only small numbers and small tables."""
    high, low = word.formula.operands
    if not word.offset:
        return high if name == "UPPER" else low
    stepped = _stepped(word.offset)
    if name == "LOWER":
        formula = Formula("{0}", [apply("", stepped[0], [low], None)])
    else:
        carried = SYMBOLIC_TABLES["NEXT" if word.offset > 0 else "PREVIOUS"][high]
        formula = Formula("{1} if {0} else {2}", [apply("", stepped[1], [low], None), carried, high])
    formula.half_of = word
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


@cache
def _shape(name: str) -> tuple[str, Callable[..., Any], int, list[bytes] | None]:
    table = entry = TABLES[name]
    depth = 0
    while isinstance(entry, list):
        entry, depth = entry[0], depth + 1
    kinds = [BYTE] + [FLAG] * (len(entry) - 1) if isinstance(entry, tuple) else None
    template = name + "".join(f"[{{{n}}}]" for n in range(depth))
    return template, lambda *indexes: reduce(operator.getitem, indexes, table), depth, kinds


SYMBOLIC_TABLES: dict[str, Any] = {name: _Table(name) for name in TABLES}
