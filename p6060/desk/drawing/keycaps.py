"""The keys of the drawn keyboard: where each stands, what it says and what it types."""

from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from p6060.devices.keyboard import COMMAND_WORDS, KEYWORDS, FunctionKey, Key, Keystroke, WordKey


class Modifier(Enum):
    """A key that changes what the others type. A click holds it down."""

    SHIFT = auto()
    CONTROL = auto()
    TYPEWRITER = auto()  # KB MODE: small letters, and capitals with SHIFT


class Tone(Enum):
    LIGHT = auto()
    DARK = auto()
    OCHRE = auto()


class Cap(NamedTuple):
    """Measures are in keys; row -1 is that of the function keys."""

    column: float
    row: int
    legend: str
    plain: Keystroke | Modifier
    shifted_legend: str = ""
    shifted: Keystroke | None = None
    width: float = 1
    rows: int = 1
    tone: Tone = Tone.LIGHT

    def types(self, held: set[Modifier]) -> Keystroke | Modifier:
        shift = Modifier.SHIFT in held
        if isinstance(self.plain, str):
            if Modifier.CONTROL in held and "@" <= self.plain <= "^":
                return chr(ord(self.plain) & 0x1F)
            if Modifier.TYPEWRITER in held and self.plain.isalpha():
                return self.plain if shift else self.plain.lower()
        return self.shifted if shift and self.shifted else self.plain


FUNCTION_KEY_WIDTH = 15 / 8
_EDITING = 15.3  # the first column of each block
_KEYPAD = 18.75
_WIDE = 1.45


def _signs(column: float, row: int, pairs: str) -> Iterator[Cap]:
    """Each word of `pairs` is a key's character and, unless it is a letter, its shifted one."""
    for place, pair in enumerate(pairs.split()):
        plain, shifted = pair[0], pair[1:]
        legend = plain.replace("^", "↑")
        if plain in KEYWORDS:
            yield Cap(column + place, row, legend, plain, KEYWORDS[plain].strip(), WordKey(KEYWORDS[plain]))
        else:
            yield Cap(column + place, row, legend, plain, shifted, shifted or None)


def _function_keys() -> Iterator[Cap]:
    for number in range(1, 9):
        column = (number - 1) * FUNCTION_KEY_WIDTH
        plain, shifted = FunctionKey(number), FunctionKey(number + 8)
        yield Cap(column, -1, f"F{number}", plain, "", shifted, FUNCTION_KEY_WIDTH, tone=Tone.OCHRE)


def _command_keys() -> Iterator[Cap]:
    for place, (plain, shifted) in enumerate(zip(COMMAND_WORDS[::2], COMMAND_WORDS[1::2], strict=True)):
        column, row = _EDITING + place % 2 * _WIDE, place // 2
        yield Cap(column, row, plain.strip(), WordKey(plain), shifted.strip(), WordKey(shifted), _WIDE)


def _dark(
    column: float, row: int, legend: str, key: Keystroke | Modifier, width: float, shifted: Key | None = None
) -> Cap:
    return Cap(column, row, legend, key, "", shifted, width, tone=Tone.DARK)


MAIN_KEYS = (
    *_function_keys(),
    *_signs(0, 0, "\\| 1! 2\" 3# 4$ 5% 6& 7' 8( 9) 0_ -= ^~"),
    _dark(13, 0, "CHAR\nDELETE", Key.CHAR_DELETE, 2),
    _dark(0, 1, "KB\nMODE", Modifier.TYPEWRITER, 1.5),
    *_signs(1.5, 1, "Q W E R T Y U I O P @` [{"),
    Cap(13.5, 1, "DEL", "\x7f", width=1.5),
    _dark(0, 2, "CONTROL", Modifier.CONTROL, 1.75),
    *_signs(1.75, 2, "A S D F G H J K L ;+ :* ]}"),
    Cap(13.75, 2, "END\nOF\nLINE", Key.END_OF_LINE, width=1.25, rows=2, tone=Tone.OCHRE),
    _dark(0, 3, "SHIFT", Modifier.SHIFT, 2.25),
    *_signs(2.25, 3, "Z X C V B N M ,< .> /?"),
    _dark(12.25, 3, "SHIFT", Modifier.SHIFT, 1.5),
    Cap(3.25, 4, "", " ", width=8),
    # On the machine CLEAR is SHIFT and RECALL. Drawn apart, each legend does what it says when clicked.
    _dark(_EDITING, -1, "RECALL", Key.RECALL, _WIDE, Key.CLEAR),
    _dark(_EDITING + _WIDE, -1, "CLEAR", Key.CLEAR, _WIDE),
    *_command_keys(),
    _dark(_EDITING, 2, "↑", Key.UP, _WIDE),
    _dark(_EDITING + _WIDE, 2, "↓", Key.DOWN, _WIDE),
    _dark(_EDITING, 3, "←", Key.LEFT, _WIDE, Key.SHIFT_LEFT),
    _dark(_EDITING + _WIDE, 3, "→", Key.RIGHT, _WIDE, Key.SHIFT_RIGHT),
    _dark(_EDITING, 4, "RESULT", Key.RESULT, _WIDE),
    _dark(_EDITING + _WIDE, 4, "SUM", Key.SUM, _WIDE),
)

KEYPAD_KEYS = (
    *_signs(_KEYPAD, 0, "7 8 9 / ("),
    *_signs(_KEYPAD, 1, "4 5 6 * )"),
    *_signs(_KEYPAD, 2, "1 2 3 - ^E"),
    *_signs(_KEYPAD, 3, "0 . , + ="),
    Cap(_KEYPAD, 4, "END OF LINE", Key.END_OF_LINE, width=5, tone=Tone.OCHRE),
)

PHONE_KEYS = (
    *(cap for cap in MAIN_KEYS if cap.column < _EDITING and cap.plain != " "),
    _dark(0, 4, "CLEAR", Key.CLEAR, 2.25),
    _dark(2.25, 4, "RECALL", Key.RECALL, 2.25),
    Cap(4.5, 4, "", " ", width=5.5),
    _dark(10, 4, "↑", Key.UP, 1.25),
    _dark(11.25, 4, "↓", Key.DOWN, 1.25),
    _dark(12.5, 4, "←", Key.LEFT, 1.25, Key.SHIFT_LEFT),
    _dark(13.75, 4, "→", Key.RIGHT, 1.25, Key.SHIFT_RIGHT),
)

CONSOLE_KEYS = (Key.CALCULATOR, Key.PRINT_ALL, Key.NO_PRINT, Key.TRACE, Key.STEP, Key.CONTINUE, Key.BREAK)
