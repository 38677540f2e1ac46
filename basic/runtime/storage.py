"""Where values live. A variable or element that has no value yet holds None."""

from math import prod
from typing import Any, NamedTuple

from basic.errors import BasicError, Error
from basic.numbers.number import Number, rounded

Value = Number | str


class Place(NamedTuple):
    """A variable or element that a statement is to set: `holder[key]`."""

    holder: Any
    key: int | str
    length: int | None  # the capacity of a string; None for a number
    single: bool = False


class Table:
    """An array, row by row in `cells`. A vector is one row. MAT may give it any shape that fits."""

    __slots__ = ("cells", "columns", "length", "rows", "single")

    def __init__(self, bounds: tuple[int, ...], length: int | None, single: bool) -> None:
        self.cells: list[Any] = [None] * prod(bounds)
        self.rows, self.columns = bounds if len(bounds) == 2 else (1, bounds[0])
        self.length = length
        self.single = single

    @property
    def shape(self) -> tuple[int, int]:
        return self.rows, self.columns

    def index(self, subscript: Number) -> int:
        column = subscript if type(subscript) is int else rounded(subscript)
        if not 0 < column <= self.columns:
            raise BasicError(Error.BAD_SUBSCRIPT)
        return column - 1

    def index2(self, first: Number, second: Number) -> int:
        row = first if type(first) is int else rounded(first)
        column = second if type(second) is int else rounded(second)
        if not (0 < row <= self.rows and 0 < column <= self.columns):
            raise BasicError(Error.BAD_SUBSCRIPT)
        return (row - 1) * self.columns + column - 1

    def place(self, index: int) -> Place:
        return Place(self.cells, index, self.length, self.single)

    def places(self) -> list[Place]:
        return [self.place(index) for index in range(self.rows * self.columns)]

    def reshaped(self, rows: Number, columns: Number) -> "Table":
        shape = rounded(rows), rounded(columns)
        if min(shape) < 1 or prod(shape) > len(self.cells):
            raise BasicError(Error.BAD_SHAPE)
        self.rows, self.columns = shape
        return self
