"""DRAW's report of how far the pen has been outside the frame."""

from basic.numbers.formatting import standard
from basic.numbers.number import Number
from basic.plotting.geometry import BIAS, DOTS_PER_INCH, add, divide, subtract
from basic.plotting.pen import Pen


def outer_points(pen: Pen) -> list[str]:
    """The lines to print, in inches from the lower left corner; none if the pen has stayed inside."""
    (left, top), (right, bottom) = pen.least, pen.most
    height = divide(add(pen.corner.y, 1), DOTS_PER_INCH)
    limits = [
        ("X MAX", right, _far_side(right)),
        ("X MIN", left, _near_side(left)),
        ("Y MAX", top, subtract(height, _near_side(top))),
        ("Y MIN", bottom, subtract(height, _far_side(bottom))),
    ]
    lines = [f" {label} =  {standard(inches)}" for label, outside, inches in limits if outside]
    return ["", "", "", *lines] if lines else []


def _near_side(position: Number) -> Number:
    """The inches to the side of a dot that faces the top left corner."""
    return divide(subtract(position, BIAS), DOTS_PER_INCH)


def _far_side(position: Number) -> Number:
    return _near_side(add(position, 1))
