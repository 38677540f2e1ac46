"""Images: how USING sets values into the fields of a line."""

import re
from collections.abc import Iterator, Sequence
from decimal import ROUND_HALF_UP

from basic.errors import BasicError, Error
from basic.numbers.formatting import fixed, sign_place
from basic.numbers.number import Number, absolute, context, digits_of
from basic.runtime.storage import Value
from basic.runtime.strings import LONGEST

_NUMERIC = re.compile(
    r"(?=\$[$#]|##|[$#]\.#)(?P<dollars>\$*)(?P<digits>#*)"
    r"(?:(?P<point>\.)(?P<decimals>#*)(?P<exponent>\^{4}(?!\^))?)?"
)
_STRING = re.compile(r"'(?:L+|R+|C+)?")


def fill(image: str, values: Sequence[Value], room: int = LONGEST) -> Iterator[str]:
    """The lines that the values make. The image starts again, on a new line, as often as it is used up.

    A field must begin within the line's `room`, and a number that does not end there is left out.
    """
    line = _Line(image, room)
    for value in values:
        is_text = isinstance(value, str)
        if (field := line.next_field(is_text)) is None:
            if line.has_fields:
                yield line.text
                line = _Line(image, room)
                field = line.next_field(is_text)
            if field is None:
                raise BasicError(Error.UNSUITABLE_IMAGE)
        if len(line.text) > room:
            raise BasicError(Error.UNSUITABLE_IMAGE)
        if not isinstance(value, str):
            text = _number(field, value)
            line.text += text if len(line.text) + len(text) <= room else " " * len(text)
        elif field.re is _STRING:
            line.text += _string(field[0], value)
        else:
            raise BasicError(Error.UNSUITABLE_IMAGE)
    is_text = isinstance(values[-1], str)
    while field := line.next_field(is_text, spare=True):
        line.text += " " * len(field[0])
        is_text = False
    yield line.text


class _Line:
    """One pass through an image."""

    def __init__(self, image: str, room: int) -> None:
        self._image = image
        self._room = room
        self._position = 0
        self.text = ""
        self.has_fields = False

    def next_field(self, for_text: bool, spare: bool = False) -> re.Match[str] | None:
        """Copy the image up to the next field. Release 2.0's search jumps over some fields, as this does."""
        image = self._image
        while self._position < len(image):
            start = self._position
            field = _NUMERIC.match(image, start) or (
                _STRING.match(image, start) if for_text or spare else None
            )
            if field:
                self._position, self.has_fields = field.end(), True
                return field
            if image[start] == '"':
                self._quotation(spare)
                continue
            stops = (image.find(mark, start + 1, self._room) for mark in ("' " if for_text else "$# "))
            self._position = (
                start + 1 if image[start] in " $#" else next((s for s in stops if s > 0), len(image))
            )
            self.text += image[start : self._position]
        return None

    def _quotation(self, spare: bool) -> None:
        """It hides fields and loses its opening mark. After the last item it is blanked, like a field."""
        start = self._position
        closing = self._image.find('"', start + 1)
        if closing < 0:
            text, self._position = self._image[start:], len(self._image)
        elif spare:
            text, self._position = " " * (closing - start), closing
        else:
            text, self._position = self._image[start + 1 : closing + 1], closing + 1
        self.text += text


def _string(field: str, text: str) -> str:
    text = text[: len(field)]
    if field == "'":
        return text
    before = {"L": 0, "R": len(field) - len(text), "C": (len(field) - len(text)) // 2}[field[1]]
    return (" " * before + text).ljust(len(field))


def _number(field: re.Match[str], value: Number) -> str:
    width = len(field[0])
    text = _with_exponent(field, value) if field["exponent"] else _without_exponent(field, value)
    return text if text is not None and len(text) <= width else "*" * width


def _without_exponent(field: re.Match[str], value: Number) -> str:
    dollars, decimals = len(field["dollars"]), len(field["decimals"] or "")
    if field["point"]:
        digits = fixed(value, decimals) + ("" if decimals else ".")
    else:
        digits = str(int(absolute(value)))
    after_dollars = len(field[0]) - dollars
    if dollars < 2:
        return "$" * dollars + (sign_place(value) + digits).rjust(after_dollars)
    if value >= 0:
        return ("$" + digits.rjust(after_dollars)).rjust(len(field[0]))
    # The original pads a short negative number by one place too few, so the field shrinks.
    signed = ("-" + digits).rjust(after_dollars - 1)
    return ("$" + signed).rjust(dollars + min(after_dollars, len(signed)))


def _with_exponent(field: re.Match[str], value: Number) -> str | None:
    dollars = len(field["dollars"])
    lead = "$" * min(dollars, 1) + (sign_place(value).strip() if dollars > 1 else sign_place(value))
    whole = dollars + len(field["digits"]) - len(lead)
    count = whole + len(field["decimals"])
    if value:
        shown = context(max(count, 1), ROUND_HALF_UP).plus(value)  # unless its exponent needs three digits
        digits, exponent = digits_of(shown if shown.adjusted() - whole < 99 else value, count)
    elif whole:
        digits, exponent = "0" * count, 0
    else:
        return f"{lead}0.{'0' * count}E+0"
    exponent -= whole - 1
    return f"{lead}{digits[:whole]}.{digits[whole:]}E{exponent:+03d}"
