"""The milliseconds that the original takes to draw, beyond those of each statement.

It walks the pen dot by dot through a packed picture, even when the pen is up.
"""

from basic.numbers.number import Number
from basic.plotting.geometry import Dot
from basic.plotting.lettering import Lettering
from basic.plotting.pen import Pen

TO_STORE = 2600
_LONGEST_AXIS = 1000  # dots that count


def of_way(start: Dot, pen: Pen, pen_down: bool) -> float:
    """From `start` to where the pen is now."""
    across = min(abs(pen.head[0] - start[0]), pen.raster.width)
    down = min(abs(pen.head[1] - start[1]), pen.raster.height)
    if pen_down and across and down:
        return 4 * across + 1.6 * down
    return 1.3 * across + 0.8 * down + 1.2 * min(across, down)


def of_axis(length: Number, tick: Number, upright: bool) -> float:
    dots = min(abs(float(length)), _LONGEST_AXIS)
    marks = min(dots / abs(float(tick)), dots) if tick else 0
    return 2 * dots + 210 * marks if upright else 4 * dots + 340 * marks


def of_text(text: str, lettering: Lettering) -> float:
    size = min(float(lettering.height), 100)
    return 40 * len(text) + (190 + 9 * size) * len(text.replace(" ", ""))
