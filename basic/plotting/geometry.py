"""Positions on the paper, and the arithmetic for them.

The original keeps every position in single precision. Doing the same decides the same way which of two dots
a point that lies between them gets. A result that is out of range takes its substitute value, with no error.
"""

from decimal import Decimal
from math import floor
from typing import NamedTuple

from basic.numbers.arithmetic import Arithmetic
from basic.numbers.functions import Functions
from basic.numbers.number import EXACT, Number

DOTS_PER_INCH = 70
BIAS = Decimal("0.1")
"""Dots added to the user's coordinates, which keeps their halves from being a matter of rounding error."""

Dot = tuple[int, int]
"""A column and a row."""

_HALF = Decimal("0.5")


def _ignore(_error: int) -> None:
    pass


double = Arithmetic(_ignore)
functions = Functions(_ignore)
_single = Arithmetic(_ignore, single=True)
cut, add, subtract = _single.cut, _single.add, _single.subtract
multiply, divide = _single.multiply, _single.divide


def nearest(coordinate: Number) -> int:
    return coordinate if isinstance(coordinate, int) else floor(EXACT.add(coordinate, _HALF))


def last_dot(inches: Number) -> Number:
    """How far the last dot of a length is from its first."""
    return cut(double.subtract(double.multiply(inches, DOTS_PER_INCH), 1))


class Point(NamedTuple):
    """In dots: x from the left edge, and y down from the top."""

    x: Number
    y: Number

    def plus(self, step: "Point") -> "Point":
        return Point(add(self.x, step.x), add(self.y, step.y))

    def minus(self, step: "Point") -> "Point":
        return Point(subtract(self.x, step.x), subtract(self.y, step.y))

    def dot(self) -> Dot:
        return nearest(self.x), nearest(self.y)

    def transposed(self) -> "Point":
        return Point(self.y, self.x)
