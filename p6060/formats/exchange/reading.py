"""What the user may say of a text or a table, where the file itself leaves a doubt."""

from collections.abc import Callable
from typing import NamedTuple

SEPARATORS = {"comma": ",", "semicolon": ";", "tab": "\t", "bar": "|", "blank": " ", "none": ""}
DECIMAL_MARKS = {"point": ".", "comma": ","}
EMPTY_CELLS = ("zero", "string", "skip")


class Reading(NamedTuple):
    """None leaves a question to the file. `note` is told what was assumed, for the user to see."""

    numbered: bool | None = None
    separator: str | None = None  # a value of SEPARATORS
    decimal_mark: str | None = None  # a value of DECIMAL_MARKS
    empty: str | None = None  # one of EMPTY_CELLS
    note: Callable[[str], None] = lambda _: None
