"""The MAT assignments. They work in single precision only if all their operands are single."""

from collections.abc import Callable, Sequence
from functools import reduce
from typing import cast

from basic.errors import BasicError, Error
from basic.numbers.arithmetic import Arithmetic
from basic.numbers.number import EXACT, Number, absolute, negated
from basic.runtime.storage import Table
from basic.runtime.values import Values

Rows = list[list[Number]]


class Matrices:
    def __init__(self, values: Values) -> None:
        self._values = values
        self._determinant: Number | None = None

    def determinant(self) -> Number:
        return cast(Number, self._values.unset(0)) if self._determinant is None else self._determinant

    def constant(self, diagonal: int, elsewhere: int, target: Table, *shape: Number) -> None:
        rows, columns = (target.reshaped(*shape) if shape else target).shape
        if diagonal != elsewhere and rows != columns:
            raise BasicError(Error.UNSUITABLE_SHAPES)
        self._set(target, [[diagonal if i == j else elsewhere for j in range(columns)] for i in range(rows)])

    def copy(self, target: Table, source: Table) -> None:
        self._set(target, self._rows(source))

    def transpose(self, target: Table, source: Table) -> None:
        self._set(target, list(zip(*self._rows(source), strict=True)))

    def add(self, target: Table, left: Table, right: Table, subtracting: bool = False) -> None:
        if left.shape != right.shape:
            raise BasicError(Error.UNSUITABLE_SHAPES)
        arithmetic = self._arithmetic(left.single and right.single)
        operation = arithmetic.subtract if subtracting else arithmetic.add
        pairs = zip(self._rows(left), self._rows(right), strict=True)
        self._set(target, [list(map(operation, first, second)) for first, second in pairs])

    def scale(self, target: Table, factor: Number, source: Table, single_factor: bool) -> None:
        multiply = self._arithmetic(single_factor and source.single).multiply
        self._values.clock.spend(4 * source.rows * source.columns)
        self._set(target, [[multiply(factor, value) for value in row] for row in self._rows(source)])

    def multiply(self, target: Table, left: Table, right: Table) -> None:
        if left.columns != right.rows:
            raise BasicError(Error.UNSUITABLE_SHAPES)
        target.reshaped(left.rows, right.columns)
        self._values.clock.spend(13.5 * left.rows * left.columns * right.columns)
        arithmetic = self._arithmetic(left.single and right.single)
        columns = list(zip(*self._rows(right), strict=True))
        products = [
            [reduce(arithmetic.add, map(arithmetic.multiply, row, column)) for column in columns]
            for row in self._rows(left)
        ]
        self._set(target, products)

    def invert(self, target: Table, source: Table) -> None:
        if source.rows != source.columns:
            raise BasicError(Error.UNSUITABLE_SHAPES)
        self.copy(target, source)
        rows = self._rows(target)
        self._values.clock.spend(22.5 * len(rows) ** 3)
        self._determinant = _invert(rows, self._values.double, self._arithmetic(target.single).cut)
        if not self._determinant:
            self._values.report(Error.SINGULAR)
        self._set(target, rows)

    def _arithmetic(self, single: bool) -> Arithmetic:
        return self._values.single if single else self._values.double

    def _rows(self, table: Table) -> Rows:
        return cast(Rows, self._values.rows(table))

    def _set(self, target: Table, rows: Sequence[Sequence[Number]]) -> None:
        target.reshaped(len(rows), len(rows[0]))
        cells = [value for row in rows for value in row]
        self._values.clock.spend(3.9 * len(cells))
        target.cells[: len(cells)] = map(self._values.single.cut, cells) if target.single else cells


def _invert(rows: Rows, double: Arithmetic, stored: Callable[[Number], Number]) -> Number:
    """Gauss-Jordan in place, in the original's order. Gives the determinant, or 0 if it gave up.

    The pivot is the last of the largest elements left.
    """
    size = len(rows)
    negligible = EXACT.scaleb(max(absolute(value) for row in rows for value in row), -12)
    determinant: Number = 1
    swaps = []
    for k in range(size):
        _, row, column = max((absolute(rows[i][j]), i, j) for i in range(k, size) for j in range(k, size))
        pivot = rows[row][column]
        if absolute(pivot) <= negligible:
            return 0
        swaps.append((k, row, column))
        _swap(rows, k, row, column)
        determinant = double.multiply(determinant, pivot)
        reciprocal = double.divide(1, pivot)
        for each in rows[:k] + rows[k + 1 :]:
            factor = stored(negated(double.multiply(each[k], reciprocal)))
            for j in range(size):
                each[j] = (
                    factor if j == k else stored(double.add(each[j], double.multiply(factor, rows[k][j])))
                )
        rows[k][k] = 1
        rows[k] = [stored(double.multiply(value, reciprocal)) for value in rows[k]]
    for k, row, column in reversed(swaps):
        _swap(rows, k, column, row)
        determinant = negated(determinant) if (row != k) != (column != k) else determinant
    return determinant


def _swap(rows: Rows, k: int, row: int, column: int) -> None:
    """Exchange row k with `row`, and column k with `column`."""
    rows[k], rows[row] = rows[row], rows[k]
    for each in rows:
        each[k], each[column] = each[column], each[k]
