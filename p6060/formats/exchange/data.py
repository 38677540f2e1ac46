"""What the JSON and the CSV form of a data file have in common: the types of items, and their values."""

import re
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Decimal
from typing import NamedTuple, Self

from basic.numbers.number import DOUBLE_DIGITS, EXACT, SINGLE_DIGITS, Number, context, simplest
from basic.numbers.stored import WORD
from disks.floppy import SECTOR_SIZE, SECTORS
from disks.library.data import LONGEST_STRING, Item, Padded, Single, decode_items, encode_item
from disks.library.header import DATA_KINDS, File
from p6060.formats.textfiles import (
    TextFileError,
    UnknownCharacter,
    quoted,
    to_machine,
    with_codes,
    without_codes,
)

MOST_BYTES = SECTORS * SECTOR_SIZE
NUMERAL = re.compile(r"[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([Ee][+-]?[0-9]{1,9})?")

_TOO_MUCH = "the data are more than a floppy holds"
_PRECISIONS = {"single": (SINGLE_DIGITS, 63), "double": (DOUBLE_DIGITS, 99)}  # digits, and the largest power
_HEXADECIMAL = re.compile(r"x((?:[0-9A-Fa-f]{2})+)")


class BadData(ValueError):
    """The cause, to which the reader adds the place."""


class Entry(NamedTuple):
    """An item in writing. `type` is single, double, string, unassigned or word."""

    type: str
    value: str = ""
    padding: str = ""


class Data(NamedTuple):
    kind: str
    size: int | None  # None for as much as the items need
    items: list[Item]

    @classmethod
    def of(cls, file: File, body: bytes) -> Self:
        return cls(file.kind, file.size, decode_items(file, body))

    @property
    def body(self) -> bytes:
        return b"".join(map(encode_item, self.items))


def entry_of(item: Item) -> Entry:
    match item:
        case None:
            return Entry("unassigned")
        case bytes():
            return Entry("word", _hexadecimal(item))
        case str():
            return Entry("string", with_codes(item))
        case Padded(text, padding):
            return Entry("string", with_codes(text), _hexadecimal(padding))
        case Single(value):
            return Entry("single", _numeral(value))
    return Entry("double", _numeral(item))


def items_of(entries: Iterable[Entry]) -> list[Item]:
    """Gives up as soon as they are more than a floppy holds."""
    items, size = [], 0
    for entry in entries:
        items.append(_item(entry))
        size += len(encode_item(items[-1]))
        if size > MOST_BYTES:
            raise BadData(_TOO_MUCH)
    return items


def require_few(text: str, separators: str, source: str) -> None:
    """Refuse at a glance a text of millions of tiny items, which would take long and much memory to split."""
    most = 2 * MOST_BYTES
    if sum(map(text.count, separators)) > most or len(text.split(maxsplit=most)) > most:
        raise TextFileError(f"{source}: {_TOO_MUCH}")


def checked_kind(kind: object) -> str:
    if not isinstance(kind, str) or kind.upper() not in DATA_KINDS:
        raise BadData("the type of a data file is S (sequential), R or Z (random)")
    return kind.upper()


def checked_size(size: str) -> int:
    if not re.fullmatch(r"[0-9]{1,6}(\.0+)?", size) or float(size) > MOST_BYTES:
        raise BadData(f"the size of a data file is a whole number of bytes up to {MOST_BYTES:,}")
    return int(float(size))


def machine_text(written: str) -> str:
    try:
        return to_machine(written)
    except UnknownCharacter as error:
        raise BadData(f"character {error.column} of {quoted(written)}: {error}") from None


def _item(entry: Entry) -> Item:
    match entry.type:
        case "double":
            return _number(entry)
        case "single":
            return Single(_number(entry))
        case "string":
            text = _string(entry.value)
            padding = _bytes(entry.padding) if entry.padding else b""
            # If the string has been edited, its old padding may no longer fit.
            return Padded(text, padding) if padding and len(padding) == -len(text) % WORD else text
        case "unassigned" if not entry.value:
            return None
        case "unassigned":
            raise BadData("an unassigned word has no value; change its type to single")
        case "word" if len(word := _bytes(entry.value)) == WORD:
            return word
        case "word":
            raise BadData("a word is x and eight hexadecimal digits")
    raise BadData(f"{quoted(entry.type)} is not a type: use single, double, string, unassigned or word")


def _number(entry: Entry) -> Number:
    """Rounded, not cut as the machine would: binary programs write 0.3 as 0.29999999999999999."""
    if not NUMERAL.fullmatch(entry.value):
        raise BadData(f"{quoted(entry.value)} is not a number such as -1234.5 or 1.5E-3")
    digits, most = _PRECISIONS[entry.type]
    value = context(digits, ROUND_HALF_UP).create_decimal(entry.value)
    if value and abs(value.adjusted()) > most:
        raise BadData(
            f"{quoted(entry.value)} is outside the range of a {entry.type}, 1E-{most} to 1E{most + 1}"
        )
    return simplest(value) if value else 0


def _numeral(value: Number) -> str:
    exact = Decimal(value).normalize(EXACT)
    return f"{exact:f}" if -7 < exact.adjusted() < DOUBLE_DIGITS else f"{exact:E}"


def _string(written: str) -> str:
    text = without_codes(machine_text(written))
    if len(text) > LONGEST_STRING:
        raise BadData(f"a string has at most {LONGEST_STRING:,} characters, not {len(text):,}")
    return text


def _hexadecimal(data: bytes) -> str:
    """The x keeps a spreadsheet from taking 12E45678 for a number."""
    return "x" + data.hex().upper()


def _bytes(written: str) -> bytes:
    found = _HEXADECIMAL.fullmatch(written)
    if not found:
        raise BadData(f"{quoted(written)} is not x and pairs of hexadecimal digits")
    return bytes.fromhex(found[1])
