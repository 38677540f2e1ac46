"""An axis and its ticks."""

from decimal import Decimal

from basic.numbers.number import EXACT, Number, absolute
from basic.plotting.geometry import Point, add, cut, multiply
from basic.plotting.pen import Pen

_DENSEST = Decimal("0.6")  # dots; closer ticks would only make the same solid bar


def draw_axis(pen: Pen, start: Point, end: Point, tick: Number, upright: bool) -> None:
    """`tick` is the dots from one tick to the next, to the right or down, and 0 for none."""

    def turned(point: Point) -> Point:
        """Between the paper and a view of it in which the axis is horizontal."""
        return point.transposed() if upright else point

    if not pen.is_inside(turned(Point(0, turned(start).y))):
        pen.note(start)
        return
    pen.dot(start)
    first, level = turned(pen.position)
    pen.line(end)
    if not tick:
        return
    end, size = pen.position, turned(pen.corner).x
    sign = 1 if tick > 0 else -1
    tick = multiply(sign, max(absolute(tick), _DENSEST))
    last = min(turned(end).x, size) if tick > 0 else max(turned(end).x, 0)
    place = _first_tick(first, tick, 0 if tick > 0 else size)
    while place < last if tick > 0 else place > last:
        pen.move(turned(Point(place, level)))
        for side in (1, -1):
            pen.dot(turned(Point(turned(pen.position).x, add(level, side))))
        place = add(turned(pen.position).x, tick)
    pen.move(end)


def _first_tick(start: Number, tick: Number, edge: Number) -> Number:
    """The first after the start that is not short of the frame's edge, however far away that is."""
    skipped = max(0, int(EXACT.divide_int(EXACT.subtract(edge, start), tick)))
    return cut(EXACT.fma(skipped + 1, tick, start))
