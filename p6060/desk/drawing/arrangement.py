"""Where each part stands, in units that are pixels at 1280 × 800.

A narrow screen loses the numeric keypad, a phone the editing keys too, and a very low screen folds the
keyboard away, before the legends become too small to read. Spare height goes to the paper. A view stands
beside the machine or, on an upright screen, above it: it covers nothing.
"""

from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from p6060.desk.drawing.geometry import Rect

DEFAULT_SIZE = (1280, 800)
SMALLEST_SIZE = (640, 440)

_ROOMY_SCALE = 0.9  # points to the unit; below it the narrow shape is preferred, if it comes out larger
_LEGIBLE_SCALE = 0.76
_LEGIBLE_BESIDE_A_VIEW = 0.66
_PHONE_WIDTH = 620  # points
_VIEW_WIDTHS = 500, 680  # the least and the most, beside the machine
_VIEW_HEIGHT = 420  # the least, above it
_VIEW_SHARE = 0.75  # of any height that is then to spare

_FRONT_EDGE = 12
_KEYS_HEIGHT = 204
_FUNCTION_ROW_HEIGHT = 80
_PRINTER_HEIGHT = 26
_DRIVES_HEIGHT = 128
_TOOLBAR_ROW = 44
_PHONE_CARD = 172


class _Measures(NamedTuple):
    width: int
    height: int  # the least, with the whole keyboard
    margins: int
    printer: int
    display: int
    console_keys: int


class Shape(Enum):
    WIDE = _Measures(1280, 800, 40, 808, 64, 42)
    NARROW = _Measures(960, 760, 16, 676, 64, 42)
    PHONE = _Measures(480, 760, 0, 480, 46, 76)


@dataclass(frozen=True)
class Arrangement:
    scale: float  # pixels to the unit
    shape: Shape
    folded: bool  # only the row of function keys is left of the keyboard
    whole: Rect
    toolbar: Rect
    view: Rect | None
    paper: Rect  # the wall above the printer
    printer: Rect
    card: Rect
    drives: Rect | None  # a phone has them in the menu
    console: Rect
    display: Rect  # the console's upper part
    console_keys: Rect  # and its lower
    keyboard: Rect
    front_edge: Rect


class _Fit(NamedTuple):
    scale: float  # points to the unit
    shape: Shape
    folded: bool
    view_above: bool


def arrange(pixels: tuple[int, int], density: float, keyboard_wanted: bool, with_view: bool) -> Arrangement:
    fit = _best_fit((pixels[0] / density, pixels[1] / density), with_view)
    shape, measures, scale = fit.shape, fit.shape.value, fit.scale * density
    folded = fit.folded or not keyboard_wanted
    whole = room = Rect(0, 0, pixels[0] / scale, pixels[1] / scale)
    view = None
    if with_view and not fit.view_above:
        width = min(whole.width - measures.width, _VIEW_WIDTHS[1])
        room = Rect(whole.centre_x - (measures.width + width) / 2, 0, measures.width, whole.height)
        view = Rect(room.right, 0, width, whole.height)

    body = measures.width - measures.margins
    front_edge = Rect(room.centre_x - body / 2, room.bottom - _FRONT_EDGE, body, _FRONT_EDGE)
    keyboard = _above(front_edge, _FUNCTION_ROW_HEIGHT + (0 if folded else _KEYS_HEIGHT))
    console = _above(keyboard, measures.display + measures.console_keys)
    console_keys = _above(keyboard, measures.console_keys).inflate(-28 if shape is Shape.WIDE else -8, 0)
    printer = _above(console, _PRINTER_HEIGHT)._replace(width=measures.printer)
    side = Rect(printer.right, console.top - _DRIVES_HEIGHT, body - printer.width, _DRIVES_HEIGHT)

    toolbar = Rect(console.left, 0, body, _TOOLBAR_ROW)
    if shape is Shape.PHONE:
        toolbar = toolbar._replace(height=2 * _TOOLBAR_ROW - 8)
    top = toolbar.bottom
    if with_view and fit.view_above:
        spare = whole.height - measures.height - _VIEW_HEIGHT + (_KEYS_HEIGHT if folded else 0)
        view = Rect(console.left, top, body, _VIEW_HEIGHT + _VIEW_SHARE * max(0, spare))
        top = view.bottom
    if shape is Shape.WIDE:
        toolbar, top = Rect(side.left, 4, side.width, 2 * _TOOLBAR_ROW - 8), 0
        card = _between(side, toolbar.bottom, side.top)
    elif shape is Shape.NARROW:
        card = _between(side, top, side.top)
    else:
        card = _between(printer, top, top + _PHONE_CARD)
        top = card.bottom
    return Arrangement(
        scale=scale,
        shape=shape,
        folded=folded,
        whole=whole,
        toolbar=toolbar,
        view=view,
        paper=_between(printer, top, printer.top),
        printer=printer,
        card=card,
        drives=None if shape is Shape.PHONE else side,
        console=console,
        display=_above(console_keys, measures.display),
        console_keys=console_keys,
        keyboard=keyboard,
        front_edge=front_edge,
    )


def _best_fit(points: tuple[float, float], with_view: bool) -> _Fit:
    def fit(shape: Shape, view_above: bool = False) -> _Fit:
        beside = with_view and not view_above
        width = shape.value.width + (_VIEW_WIDTHS[0] if beside else 0)
        height = shape.value.height + (_VIEW_HEIGHT if view_above else 0)
        whole = min(points[0] / width, points[1] / height)
        legible = _LEGIBLE_BESIDE_A_VIEW if beside else _LEGIBLE_SCALE
        folded = min(legible, points[0] / width, points[1] / (height - _KEYS_HEIGHT + 4))
        return _Fit(max(whole, folded), shape, folded > whole, view_above)

    if points[0] < min(_PHONE_WIDTH, points[1]):
        return fit(Shape.PHONE, view_above=with_view)
    wide, narrow = fit(Shape.WIDE), fit(Shape.NARROW)
    if with_view:
        narrow = max(narrow, fit(Shape.NARROW, view_above=True), key=_worth)
        return wide if wide.scale >= 0.94 * narrow.scale and not wide.folded else narrow
    return wide if wide.scale >= min(_ROOMY_SCALE, narrow.scale) and not wide.folded else narrow


def _worth(fit: _Fit) -> float:
    """The keys are worth some size: a tablet has no others."""
    return fit.scale * (0.85 if fit.folded else 1)


def _above(below: Rect, height: float) -> Rect:
    return Rect(below.left, below.top - height, below.width, height)


def _between(column: Rect, top: float, bottom: float) -> Rect:
    return Rect(column.left, top, column.width, bottom - top)
