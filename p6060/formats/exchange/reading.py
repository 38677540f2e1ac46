"""What the user may say of a text or a table, where the file itself leaves a doubt."""

from dataclasses import dataclass, field

SEPARATORS = {"comma": ",", "semicolon": ";", "tab": "\t", "bar": "|", "blank": " ", "none": ""}
DECIMAL_MARKS = {"point": ".", "comma": ","}
EMPTY_CELLS = ("zero", "string", "skip")


@dataclass(frozen=True)
class Reading:
    """None leaves a question to the file. `notes` gathers what was assumed, for the user to see."""

    numbered: bool | None = None
    separator: str | None = None  # a value of SEPARATORS
    decimal_mark: str | None = None  # a value of DECIMAL_MARKS
    empty: str | None = None  # one of EMPTY_CELLS
    notes: list[str] = field(default_factory=list)
