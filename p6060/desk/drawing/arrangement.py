"""Where each part stands, in units that are pixels at 1280 × 800.

A narrow window loses the numeric keypad, and a very small one folds the keyboard away, before the legends
become too small to read. Spare height goes to the paper.
"""

from dataclasses import dataclass

from p6060.desk.drawing.geometry import Rect

DEFAULT_SIZE = (1280, 800)
SMALLEST_SIZE = (640, 440)

_WIDE = (1280, 800)
_NARROW = (960, 760)
_FOLDED_HEIGHT = 560
_ROOMY_SCALE = 0.9  # below it the narrow arrangement is preferred, if it comes out larger
_LEGIBLE_SCALE = 0.76

_FRONT_EDGE = 12
_KEYS_HEIGHT = 204
_FUNCTION_ROW_HEIGHT = 80
_CONSOLE_HEIGHT = 106
_DISPLAY_HEIGHT = 64
_PRINTER_HEIGHT = 26
_DRIVES_HEIGHT = 128


@dataclass(frozen=True)
class Arrangement:
    scale: float  # pixels to the unit
    narrow: bool
    folded: bool  # only the row of function keys is left of the keyboard
    whole: Rect
    toolbar: Rect
    paper: Rect  # the wall above the printer
    printer: Rect
    card: Rect
    drives: Rect
    console: Rect
    display: Rect  # the console's upper part
    console_keys: Rect  # and its lower
    keyboard: Rect
    front_edge: Rect


def arrange(pixels: tuple[int, int], keyboard_wanted: bool) -> Arrangement:
    def fit(width: float, height: float) -> float:
        return min(pixels[0] / width, pixels[1] / height)

    narrow = fit(*_WIDE) < min(_ROOMY_SCALE, fit(*_NARROW))
    width, height = _NARROW if narrow else _WIDE
    scale = max(fit(width, height), min(_LEGIBLE_SCALE, fit(width, _FOLDED_HEIGHT)))
    folded = not keyboard_wanted or scale > pixels[1] / height
    whole = Rect(0, 0, pixels[0] / scale, pixels[1] / scale)

    body = width - (16 if narrow else 40)
    front_edge = Rect(whole.centre_x - body / 2, whole.bottom - _FRONT_EDGE, body, _FRONT_EDGE)
    keyboard = _above(front_edge, _FUNCTION_ROW_HEIGHT + (0 if folded else _KEYS_HEIGHT))
    console = _above(keyboard, _CONSOLE_HEIGHT)
    console_keys = _above(keyboard, _CONSOLE_HEIGHT - _DISPLAY_HEIGHT).inflate(-8 if narrow else -28, 0)
    display = _above(console_keys, _DISPLAY_HEIGHT)
    printer = _above(console, _PRINTER_HEIGHT)._replace(width=688 if narrow else 808)
    drives = Rect(printer.right, console.top - _DRIVES_HEIGHT, body - printer.width, _DRIVES_HEIGHT)

    toolbar = Rect(console.left, 0, body, 36) if narrow else Rect(drives.left, 8, drives.width, 92)
    paper_top = toolbar.bottom if narrow else 0
    paper = Rect(printer.left, paper_top, printer.width, printer.top - paper_top)
    card = Rect(drives.left, toolbar.bottom, drives.width, drives.top - toolbar.bottom)
    above_console = toolbar, paper, printer, card, drives
    return Arrangement(
        scale, narrow, folded, whole, *above_console, console, display, console_keys, keyboard, front_edge
    )


def _above(below: Rect, height: float) -> Rect:
    return Rect(below.left, below.top - height, below.width, height)
