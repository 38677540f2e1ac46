"""A data file as a list of items, from which it can be made again.

Nothing in a file says where its items begin, and a random file may hold the remains of overwritten ones. So
a word that begins no item is kept as it is.
"""

from decimal import Decimal
from typing import NamedTuple

from basic.errors import BasicError
from basic.numbers import stored
from basic.numbers.number import Number, absolute
from basic.numbers.stored import UNASSIGNED, WORD
from disks.library.header import RANDOM, SEQUENTIAL, File

LONGEST_STRING = 1023
_LEAST_SINGLE = Decimal("1E-63")


class Single(NamedTuple):
    value: Number


class Padded(NamedTuple):
    """A string with more than blanks in the rest of its last word: perhaps part of a later item."""

    text: str
    padding: bytes


Item = Number | Single | str | Padded | bytes | None
"""A bare number is a double, `bytes` a word that is no item, and None a word that is unassigned."""


def decode_items(file: File, body: bytes) -> list[Item]:
    """The items in use, less the unassigned words with which a file of type R ends."""
    body = body[: file.filled]
    body += bytes(-len(body) % WORD)
    items: list[Item] = []
    singles: dict[bytes, Item] = {UNASSIGNED: None}  # most large files are a few words, repeated
    is_a_stream = file.kind == SEQUENTIAL and not file.is_picture  # whose padding is junk, and nothing else
    offset = 0
    while offset < len(body):
        word = body[offset : offset + WORD]
        if word in singles:
            item, offset = singles[word], offset + WORD
        else:
            item, offset = _item_at(body, offset)
            if isinstance(item, Single):
                singles[word] = item
        items.append(item.text if isinstance(item, Padded) and is_a_stream else item)
    while file.kind == RANDOM and items and items[-1] is None:
        items.pop()
    return items


def encode_item(item: Item) -> bytes:
    match item:
        case None:
            return UNASSIGNED
        case bytes():
            return item
        case Single(value):
            return stored.encode_single(value)
        case Padded(text, padding):
            return stored.encode_string(text)[: WORD + len(text)] + padding
    return stored.encode(item)


def _item_at(body: bytes, offset: int) -> tuple[Item, int]:
    """An item counts only if it would be written in just the same way."""
    word = body[offset : offset + WORD], offset + WORD
    try:
        value, end = stored.decode(body, offset)
    except BasicError:
        return word
    item: Item = value
    if isinstance(value, str):
        padding = body[offset + WORD + len(value) : end]
        item = Padded(value, padding) if padding.strip(b" ") else value
    elif value is not None and end == offset + WORD:
        if value and absolute(value) < _LEAST_SINGLE:
            return word
        item = Single(value)
    return (item, end) if encode_item(item) == body[offset:end] else word
