"""The string functions, and the statements that build strings and take them apart."""

from collections.abc import Sequence
from itertools import zip_longest

from basic.errors import BasicError, Error
from basic.host import Clock
from basic.numbers import stored
from basic.numbers.arithmetic import Report
from basic.numbers.formatting import as_printed
from basic.numbers.number import NUMERAL, Number, numeral_value, rounded
from basic.runtime.storage import Place, Table, Value
from basic.runtime.values import Values

LONGEST = 1023
_TIME_TO_TRY = 13  # milliseconds for each place at which a search looks


class StringFunctions:
    """Each method but `join` is named for its function in BASIC."""

    def __init__(self, report: Report, clock: Clock) -> None:
        self._report = report
        self._clock = clock

    def join(self, left: str, right: str) -> str:
        if len(left) + len(right) > LONGEST:
            self._report(Error.JOIN_TOO_LONG)
        return (left + right)[:LONGEST]

    def chr(self, code: Number) -> str:
        code = rounded(code)
        if not 0 <= code <= 256:
            self._report(Error.BAD_STRING_ARGUMENT)
            code = 0
        return chr(code % 256)

    def ext(self, text: str, first: Number, last: Number) -> str:
        first, last = rounded(first), rounded(last)
        if 0 < first <= len(text) and 0 < last <= len(text):
            return text[first - 1 : last]
        if text:
            self._report(Error.BAD_STRING_ARGUMENT)
        return ""

    def scn(self, text: str, wanted: str, occurrence: Number, start: Number) -> int:
        count, position = rounded(occurrence), rounded(start)
        if len(wanted) > len(text):
            self._report(Error.UNSET)
            return 0
        if not count:  # the original steps back from where a search would go on
            return position - len(wanted) if abs(position) <= LONGEST else 0
        if position < 1 or (text and not wanted and position in (1, len(text) + 1)):
            self._report(Error.BAD_STRING_ARGUMENT)
        if not wanted:
            return position if -LONGEST <= position <= len(text) + 1 else 0
        position = max(position, 1)
        if not 0 < count <= len(text) or position > len(text):
            return 0
        pieces = self._search(text[position - 1 :], wanted, count)
        return len(text) - len(pieces[-1]) - len(wanted) + 1 if len(pieces) > count else 0

    def rep(self, text: str, old: str, new: str, times: Number, start: Number, length: int) -> str:
        """`length` is the capacity of the first argument, which the result cannot outgrow.

        The original counts `times` down to zero, so a fraction replaces all.
        """
        count = max(-1, min(int(times), LONGEST + 1)) if times == int(times) else -1
        position = rounded(start)
        if (position < 1 and count) or (count < 0 and not old):
            self._report(Error.BAD_STRING_ARGUMENT)
            return text
        if not count or position > len(text) + 1:
            return text
        if text and text == old and position == 1:  # it is replaced all the same
            self._report(Error.BAD_STRING_ARGUMENT)
        head, tail = text[: position - 1], text[position - 1 :]
        result = head + (new.join(self._search(tail, old, count)) if old else new * count + tail)
        length = max(length, len(text))  # BASSIGN can overfill a variable
        if len(result) > length:
            self._report(Error.STRING_TOO_LONG)
        return result[:length]

    def _search(self, text: str, wanted: str, count: int) -> list[str]:
        """The pieces between the first `count` occurrences, or between all."""
        pieces = text.split(wanted, count)
        self._clock.spend(_TIME_TO_TRY * (len(text) - (len(pieces[-1]) if len(pieces) == count + 1 else 0)))
        return pieces

    def bln(self, operation: Number, left: str, right: str) -> str:
        table = rounded(operation)
        if not 0 <= table <= 15:
            return ""
        result = ""
        for a, b in zip_longest(map(ord, left), map(ord, right), fillvalue=0):
            cases = (a & b, a & ~b, ~a & b, ~a & ~b)
            result += chr(sum(bits & 255 for weight, bits in enumerate(cases) if table >> weight & 1))
        return result[: {3: len(left), 12: len(left), 5: len(right), 10: len(right)}.get(table)]


class StringStatements:
    def __init__(self, values: Values) -> None:
        self._values = values

    def pad(self, place: Place, code: int = 255) -> None:
        place.holder[place.key] = (place.holder[place.key] or "").ljust(place.length or 0, chr(code))

    def depad(self, place: Place, code: int) -> None:
        place.holder[place.key] = (place.holder[place.key] or "").rstrip(chr(code))

    def convert_to_codes(self, text: str, vector: Table, count: Place) -> None:
        for index, character in enumerate(fitting := self._values.fit(text, vector.columns)):
            vector.cells[index] = ord(character)
        self._values.clock.spend(2.4 * len(fitting))
        self._values.store(count, len(fitting))

    def convert_to_string(self, vector: Table, place: Place, count: Number) -> None:
        if not 1 <= int(count) <= vector.columns:
            raise BasicError(Error.BAD_LENGTH)
        cells = vector.cells[: int(count)]
        self._values.clock.spend(4.5 * len(cells))
        if None in cells:
            self._values.report(Error.UNSET)
        codes = [rounded(cell or 0) for cell in cells]
        if not all(0 <= code <= 255 for code in codes):
            raise BasicError(Error.BAD_CODE)
        self._values.store(place, "".join(map(chr, codes)))

    def build(self, place: Place, items: Sequence[Value], code: int | None = None) -> None:
        """It is no error if only separators, or a number's trailing blank, do not fit."""
        text, needed = "", 0
        for position, item in enumerate(items):
            text += (chr(code) if position and code is not None else "") + as_printed(item)
            needed = len(text) - (not isinstance(item, str)) if item != "" else needed
        self._values.store(place, text[: max(needed, place.length or 0)])

    def assign(self, text: str, places: Sequence[Place], code: int) -> None:
        """As in Release 2.0, a number is read from the start of its piece as far as it goes.

        A piece that is cut for its variable ends there, unless it is the last.
        """
        position = 0
        for place in places if text else ():
            if position >= len(text):
                raise BasicError(Error.NO_MORE_DATA)
            piece = text[position:].partition(chr(code))[0]
            if place.length is None:
                numeral = NUMERAL.match((text[position:] if code == 32 else piece).lstrip(" "))
                if numeral is None or (number := numeral_value(numeral)) is None:
                    raise BasicError(Error.NOT_A_NUMBER)
                self._values.store(place, number)
            else:
                self._values.store(place, piece)
                piece = piece[: place.length] if chr(code) in text[position:] else piece
            position += len(piece) + 1

    def bbuild(self, place: Place, items: Sequence[bytes]) -> None:
        packed = b"".join(items)
        if len(packed) > (place.length or 0):
            raise BasicError(Error.BBUILD_TOO_LONG)
        self._values.store(place, packed.decode("latin-1"))

    def bassign(self, text: str, places: Sequence[Place]) -> None:
        packed, offset = text.encode("latin-1"), 0
        for place in places if text else ():
            try:
                value, offset = stored.decode(packed, offset)
            except BasicError as error:
                raise BasicError(
                    Error.WRONG_ITEM_TYPE if error.code == Error.WRONG_ITEM_TYPE else Error.NO_MORE_DATA
                ) from None
            self._values.store(place, value)
            if isinstance(value, str):
                place.holder[place.key] = value  # whole, even if it was reported as too long
