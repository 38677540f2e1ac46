"""Turns what the console board sends, which is only dots and bits, into the devices' text and lamps."""

from collections.abc import Callable
from functools import lru_cache

from p6060.devices import Devices, display, printer
from p6060.devices.console import Lamp
from p6060.devices.font import CELL_WIDTH, GLYPH_WIDTH, LAST_GLYPH

_LAMP_BITS = {
    Lamp.NO_PRINT: 15,
    Lamp.PRINT_ALL: 14,
    Lamp.STEP: 13,
    Lamp.TRACE: 12,
    Lamp.CONTINUE: 11,
    Lamp.BREAK: 10,
    Lamp.CALCULATOR: 9,
    Lamp.RUNNING: 7,
    Lamp.LINE_OVERFLOW: 6,
    Lamp.DEGREES: 5,
}
_BUZZER = 1 << 2
_LAMP_TEST = 0xFFFF

_HIDDEN_FRAME_COLUMNS = 2
_CURSOR_WIDTH = 2
_STEADY = bytes(dots & ~display.BLINK for dots in range(256))
_LEAD_IN = 3  # columns of a pass before the paper's first
_LINE_STEPS, _PICTURE_STEPS = 10, 6


def _glyph(font: bytes, code: int) -> bytes:
    """The font is five planes, each with one column of every character."""
    return font[min(code, LAST_GLYPH) :: LAST_GLYPH + 1]


@lru_cache(maxsize=4)
def _characters(font: bytes) -> dict[bytes, str]:
    return {_glyph(font, code): chr(code) for code in range(LAST_GLYPH + 1)}


def read_text(dots: bytes, font: bytes) -> str:
    """The characters whose cells begin at the first column, without trailing blanks."""
    characters = _characters(font)
    cells = (dots[at : at + GLYPH_WIDTH].ljust(GLYPH_WIDTH, b"\0") for at in range(0, len(dots), CELL_WIDTH))
    return "".join([characters.get(cell, chr(LAST_GLYPH)) for cell in cells]).rstrip(" ")


class Readout:
    def __init__(
        self,
        devices: Devices,
        font: Callable[[], bytes],
        line: Callable[[], bytes],
        on_line: Callable[[str], None],
    ) -> None:
        """`line` gives what is being typed, and `on_line` is told each line of text that is printed."""
        self._devices, self._font, self._line, self._on_line = devices, font, line, on_line
        self._pass = b""
        self.frame = b""
        self.lamp_word = 0
        self.has_worked = False  # whether RUNNING has gone out since this was last cleared

    @property
    def wheel(self) -> int:
        return self._devices.console.wheel

    def show_frame(self, columns: bytes) -> None:
        self.frame = columns
        shown = columns[_HIDDEN_FRAME_COLUMNS:]
        dots, cursor = self._without_cursor(shown)
        text = read_text(dots.translate(_STEADY), self._font())
        self._devices.display.show(text[: display.CHARACTERS], cursor, shown)

    def _without_cursor(self, dots: bytes) -> tuple[bytes, int | None]:
        """The cursor is two columns that blink, in the gap after a character or pushing the text aside."""
        blinking = [at for at, column in enumerate(dots) if column & display.BLINK]
        if len(blinking) != _CURSOR_WIDTH:
            return dots, None
        cell, column = divmod(blinking[0], CELL_WIDTH)
        if column >= GLYPH_WIDTH:
            return dots, cell + 1
        if cell == column == 0:
            return self._with_last_character_whole(dots[_CURSOR_WIDTH:]), 0
        return dots[: cell * CELL_WIDTH] + dots[(cell + 1) * CELL_WIDTH :], cell

    def _with_last_character_whole(self, dots: bytes) -> bytes:
        """What the edge leaves of it does not tell a B from an E, but the line does."""
        start = (display.CHARACTERS - 1) * CELL_WIDTH
        glyph = _glyph(self._font(), self._line().ljust(display.CHARACTERS)[display.CHARACTERS - 1])
        return dots[:start] + glyph if any(dots[start:]) and glyph.startswith(dots[start:]) else dots

    def show_lamps(self, word: int) -> None:
        self.lamp_word = word
        console = self._devices.console
        for lamp, bit in _LAMP_BITS.items():
            console.light(lamp, bool(word >> bit & 1))
        self.has_worked |= Lamp.RUNNING not in console.lamps
        if word & _BUZZER and word != _LAMP_TEST:
            console.beep()

    def print_pass(self, columns: bytes) -> None:
        self._pass = columns[_LEAD_IN:]

    def advance(self, steps: int) -> None:
        """The length of the feed tells a line of text from a strip of a picture."""
        dots, self._pass = self._pass, b""
        if steps % _LINE_STEPS:
            for _ in range(max(1, steps // _PICTURE_STEPS)):
                self._devices.printer.print_dots(dots)
                dots = b""
            return
        for _ in range(steps // _LINE_STEPS):
            text = read_text(dots[printer.TEXT_MARGIN :], self._font())
            self._devices.printer.print_line(text, dots)
            self._on_line(text)
            dots = b""
