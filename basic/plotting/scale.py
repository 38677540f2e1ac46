"""From the user's coordinates to positions on the paper."""

from typing import NamedTuple

from basic.numbers.number import Number, negated
from basic.plotting.geometry import BIAS, Point, cut, double

_ZERO = Point(0, 0)


class Scale(NamedTuple):
    origin: Point
    unit: Point = Point(1, 1)  # dots for one unit of x, and of y
    offset: Point = _ZERO  # in dots

    @classmethod
    def centred(cls, corner: Point) -> "Scale":
        return cls(Point(*(cut(double.add(double.divide(size, 2), BIAS)) for size in corner)))

    @classmethod
    def fitting(cls, corner: Point, left: Number, right: Number, bottom: Number, top: Number) -> "Scale":
        x_unit = cut(double.divide(corner.x, double.subtract(right, left)))
        y_unit = cut(double.divide(corner.y, double.subtract(top, bottom)))
        origin = Point(_scaled(negated(left), x_unit, BIAS), _scaled(top, y_unit, BIAS))
        return cls(origin, Point(x_unit, y_unit))

    def shifted(self, x: Number, y: Number) -> "Scale":
        return self._replace(offset=self.step(x, y))

    def position(self, x: Number, y: Number) -> Point:
        return self.step(x, y, Point(*map(double.add, self.origin, self.offset)))

    def step(self, x: Number, y: Number, start: Point = _ZERO) -> Point:
        return Point(_scaled(x, self.unit.x, start.x), _scaled(negated(y), self.unit.y, start.y))


def _scaled(value: Number, unit: Number, start: Number) -> Number:
    return cut(double.add(double.multiply(value, unit), start))
