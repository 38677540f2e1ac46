"""Which dots a line sets, and which part of it lies in the frame."""

from collections.abc import Iterator
from decimal import Decimal

from basic.numbers.number import absolute
from basic.plotting.geometry import Dot, Point, add, divide, multiply, nearest, subtract

_INSET = Decimal("0.00001")


def walk(head: Dot, start: Point, end: Point) -> list[Dot]:
    """The dots after `head`, which stands for `start`: Bresenham's method on the unrounded ends."""
    span = end.minus(start)
    if absolute(span.x) >= absolute(span.y):
        return list(_walk_across(head, start, end, span))
    turned = _walk_across((head[1], head[0]), start.transposed(), end.transposed(), span.transposed())
    return [(x, y) for y, x in turned]


def _walk_across(head: Dot, start: Point, end: Point, span: Point) -> Iterator[Dot]:
    x, y = head
    count = nearest(absolute(subtract(end.x, x)))
    if not count:
        return
    x_step, y_step = (1 if length >= 0 else -1 for length in span)
    run, rise = map(absolute, span)
    ahead = multiply(rise, multiply(subtract(x, start.x), x_step))
    aside = multiply(run, multiply(subtract(y, start.y), y_step))
    error = subtract(multiply(2, subtract(ahead, aside)), run)
    if error >= 0:  # in its first column the line is already nearer to the next row
        y += y_step
        yield x, y
        error = subtract(error, add(run, run))
    straight = add(rise, rise)
    diagonal = subtract(straight, add(run, run))
    error = add(error, straight)
    for _ in range(count):
        x += x_step
        if error >= 0:
            y += y_step
            error = add(error, diagonal)
        else:
            error = add(error, straight)
        yield x, y


def crossing(outer: Point, other: Point, corner: Point) -> Point | None:
    """Where the line from `outer` to `other` enters the frame, whose bottom right dot is at `corner`."""
    if point := _side_crossing(outer, other, corner):
        return point
    point = _side_crossing(outer.transposed(), other.transposed(), corner.transposed())
    return point and point.transposed()


def _side_crossing(outer: Point, other: Point, corner: Point) -> Point | None:
    """Through the left or the right edge."""
    if not (outer.x < 0 <= other.x or outer.x > corner.x >= other.x):
        return None
    x = add(0 if outer.x < 0 else corner.x, _INSET)
    span = other.minus(outer)
    slope = divide(span.y, span.x)
    y = subtract(multiply(slope, x), subtract(multiply(slope, other.x), other.y))
    return Point(x, y) if 0 <= y <= corner.y else None
