"""What a register holds during a translation: a number, or a symbol for one that only the run will know.

A `Formula` is an expression that has not been written out yet, and never is unless something needs it. A
`Byte` is any function of one formula, kept as its values. However many microinstructions work on a single
unknown, they therefore cost one look-up, or nothing if they cancel out.
"""

import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import compress, repeat
from typing import Any

BYTE, FLAG = bytes(range(256)), bytes(range(2))
"""The values of a `Byte` that is its formula itself."""

Values = bytes | tuple[int, ...]
"""Only an index or a term of a sum can be too large for `bytes`."""

CHOICE, DIFFERENCE = "{1} if {0} else {2}", "{0} ^ {1}"

_NOT = bytes([1] + [0] * 255)


@dataclass(eq=False, slots=True)
class Formula:
    template: str  # for `str.format`, with the operands
    operands: Sequence["Value"] = ()
    half_of: "Word | None" = None
    plain_sum: "Formula | None" = None  # for a sum with the halves apart: a cheaper one, with no half carry
    derived: dict[Any, "Formula"] = field(default_factory=dict)


@dataclass(slots=True, unsafe_hash=True)
class Byte:
    formula: Formula
    values: Any = BYTE  # `Values`, by the value of the formula

    def __and__(self, other: "Byte | int") -> "Byte | int":
        return apply("{0} & {1}", operator.and_, self, other)

    def __or__(self, other: "Byte | int") -> "Byte | int":
        return apply("{0} | {1}", operator.or_, self, other)

    def __xor__(self, other: "Byte | int") -> "Byte | int":
        return apply(DIFFERENCE, operator.xor, self, other)

    __rand__, __ror__, __rxor__ = __and__, __or__, __xor__

    def equals(self, number: int) -> "Byte | int":
        return apply("", operator.eq, self, number)

    def opposite(self) -> "Byte":
        return Byte(self.formula, self.values.translate(_NOT))

    def given(self, condition: "Byte") -> "Byte | int":
        """The number that it must be where the condition holds, or else itself."""
        number = _only(self.values, condition.values) if self.formula is condition.formula else None
        return self if number is None else number


@dataclass(slots=True, unsafe_hash=True)
class Word:
    """A pointer or a counter. Stepping it costs nothing until its bytes are needed; it may leave 0-FFFF."""

    formula: Formula
    offset: int = 0

    def __add__(self, amount: int) -> "Word":
        return Word(self.formula, self.offset + amount)

    def __sub__(self, amount: int) -> "Word":
        return self + -amount


Value = int | Byte | Word


def formula_of(template: str, *operands: Value) -> Formula:
    """The same one whenever it is asked for, so that equal values can be recognised."""
    known = next(operand for operand in operands if not isinstance(operand, int)).formula.derived
    key = (template, operands)
    return known.get(key) or known.setdefault(key, Formula(template, operands))


def apply(template: str, function: Callable[..., int], *operands: Any, values: bytes = BYTE) -> Byte | int:
    """`function` of the operands, which `template` writes. It can have any of `values`."""
    unknowns = {operand.formula for operand in operands if type(operand) is Byte}
    if not unknowns:
        return function(*operands)
    if len(unknowns) > 1:
        return Byte(formula_of(template, *operands), values)
    column = _tabulated(function, *[each.values if type(each) is Byte else each for each in operands])
    return column if isinstance(column, int) else Byte(unknowns.pop(), column)


def choice(flag: Byte, if_set: Byte | int, otherwise: Byte | int) -> Byte | int:
    if if_set == otherwise:
        return if_set
    values = BYTE[: max(bounds(if_set)[1], bounds(otherwise)[1]) + 1]
    return apply(CHOICE, _chosen, flag, if_set, otherwise, values=values)


def _chosen(flag: int, if_set: int, otherwise: int) -> int:
    return if_set if flag else otherwise


def bounds(value: Value) -> tuple[int, int]:
    """The least and the most that it can be."""
    if isinstance(value, Word):
        high, low = map(bounds, value.formula.operands)
        return 256 * high[0] + low[0] + value.offset, 256 * high[1] + low[1] + value.offset
    return (value, value) if isinstance(value, int) else _extremes(value.values)


@lru_cache(maxsize=4096)
def _extremes(values: bytes) -> tuple[int, int]:
    return min(values), max(values)


@lru_cache(maxsize=8192)
def _tabulated(function: Callable[..., int], *columns: bytes | int) -> bytes | int:
    """Its values, or a number if they are all the same."""
    table = bytes(map(function, *(repeat(each) if isinstance(each, int) else each for each in columns)))
    return table[0] if table.count(table[0]) == len(table) else table


@lru_cache(maxsize=4096)
def _only(values: bytes, where: bytes) -> int | None:
    possible = set(compress(values, where))
    return possible.pop() if len(possible) == 1 else None
