"""The text of CPLOT, in the size and direction that CSIZE sets."""

from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from basic.numbers.number import PI, Number, negated
from basic.plotting.alphabet import strokes
from basic.plotting.geometry import Point, add, cut, double, functions, multiply, subtract
from basic.plotting.pen import Pen

_HALF_BOX = Decimal("0.3")  # of a cell
_RIGHT_ANGLE = cut(double.divide(PI, 2))


@dataclass(frozen=True)
class Lettering:
    """Until CSIZE, `is_default` holds: every stroke then goes between the middles of dots."""

    width: Number = 10  # from one character to the next, in dots
    height: Number = 10  # from one line to the next
    angle: Number = 0
    is_default: bool = True

    @property
    def direction(self) -> tuple[Number, Number]:
        """The cosine and the sine."""
        return _direction(self.angle)

    @property
    def box(self) -> list[Point]:
        return _box(self)

    def step(self, cells: Number, lines: Number) -> Point:
        """So many characters along the writing and lines up."""
        along, up = cut(double.multiply(cells, self.width)), cut(double.multiply(lines, self.height))
        cos, sin = self.direction
        return Point(
            subtract(multiply(along, cos), multiply(up, sin)),
            negated(add(multiply(along, sin), multiply(up, cos))),
        )

    def write(self, pen: Pen, text: str) -> Point:
        """Gives the lower left corner of the character that would come next."""
        corner, box, advance = pen.position, self.box, self.step(1, 0)
        for character in text:
            for stroke in strokes(character):
                first, *rest = (self._placed(pen, corner.plus(box[point])) for point in stroke)
                pen.move(first)
                pen.dot(first)
                for point in rest:
                    pen.line(point)
            corner = corner.plus(advance)
        return corner

    def _placed(self, pen: Pen, point: Point) -> Point:
        return Point(*point.dot()) if self.is_default and pen.is_inside(point) else point


@lru_cache(maxsize=64)
def _direction(angle: Number) -> tuple[Number, Number]:
    return cut(functions.cos(angle)), cut(functions.sin(angle))


@lru_cache(maxsize=64)
def _box(lettering: Lettering) -> list[Point]:
    """The nine points of a character, in the order of the alphabet's digits, from its lower left corner."""
    if lettering.is_default:
        return [Point(3 * column, -3 * row) for row in range(3) for column in range(3)]
    across, up = (multiply(add(size, 1), _HALF_BOX) for size in (lettering.width, lettering.height))
    return [
        _turned(multiply(column, across), multiply(row, up), lettering.angle)
        for row in range(3)
        for column in range(3)
    ]


def _turned(across: Number, up: Number, angle: Number) -> Point:
    """By way of polar coordinates, as on the original."""
    square = double.add(double.multiply(across, across), double.multiply(up, up))
    radius = cut(functions.sqr(square))
    bearing = double.add(cut(functions.atn(double.divide(up, across))) if across else _RIGHT_ANGLE, angle)
    return Point(
        cut(double.multiply(radius, functions.cos(bearing))),
        cut(double.multiply(negated(radius), functions.sin(bearing))),
    )
