"""Values in their internal form, as data files and BBUILD hold them: a whole number of 4-byte words."""

from decimal import Decimal
from enum import IntEnum
from functools import lru_cache

from basic.errors import BasicError, Error
from basic.numbers.number import DOUBLE_DIGITS, SINGLE_DIGITS, Number, digits_of, simplest

WORD = 4
SINGLE_ZERO = bytes.fromhex("00000081")
DOUBLE_ZERO = bytes.fromhex("B00000000000001D")
UNASSIGNED = bytes(WORD)
_UNSET_DOUBLE = 0xBB
"""The original writes an unset variable as it is: a double begins so, a single begins and ends with 0."""


class Kind(IntEnum):
    """What stands at a place in a file; the values are those of WHERE."""

    SINGLE = 1
    DOUBLE = 2
    STRING = 3
    END = 4
    UNASSIGNED = 5


@lru_cache(maxsize=4096)
def encode_single(value: Number) -> bytes:
    """`value` must be within the range of single precision."""
    if not value:
        return SINGLE_ZERO
    digits, exponent = digits_of(value, SINGLE_DIGITS)
    return bytes.fromhex(f"{digits}{exponent + 64 + (128 if value > 0 else 0):02X}")


def encode_double(value: Number) -> bytes:
    if not value:
        return DOUBLE_ZERO
    digits, exponent = digits_of(value, DOUBLE_DIGITS)
    return bytes.fromhex(f"{'B' if value > 0 else 'D'}{digits}{exponent + 128:02X}")


def encode_string(text: str) -> bytes:
    return (0xC400 + len(text)).to_bytes(2) + bytes(2) + text.encode("latin-1") + b" " * (-len(text) % WORD)


def encode(value: Number | str, single: bool = False) -> bytes:
    if isinstance(value, str):
        return encode_string(value)
    return encode_single(value) if single else encode_double(value)


def kind_at(body: bytes | bytearray, offset: int) -> Kind:
    word = body[offset : offset + WORD]
    if len(word) < WORD:
        return Kind.END
    if word == UNASSIGNED:
        return Kind.UNASSIGNED
    if word[0] < 0xA0:
        return Kind.SINGLE
    return Kind.STRING if word[0] >> 4 == 0xC else Kind.DOUBLE


def end_of_item(body: bytes | bytearray, offset: int) -> int:
    """A string's padding does not count."""
    if body[offset] >> 4 == 0xC:
        return offset + WORD + (int.from_bytes(body[offset : offset + 2]) & 0x3FF)
    return offset + (WORD if body[offset] < 0xA0 else 2 * WORD)


def decode(body: bytes | bytearray, offset: int) -> tuple[Number | str | None, int]:
    """The item at `offset`, None if it is unassigned, and the offset of the next.

    Error 84 if the item does not end within `body`, and 93 if the bytes are no item.
    """
    if offset >= len(body) or (end := end_of_item(body, offset)) > len(body):
        raise BasicError(Error.END_OF_FILE)
    if body[offset] < 0xA0:
        return _decode_single(bytes(body[offset:end])), end
    if body[offset] >> 4 == 0xC:
        return body[offset + WORD : end].decode("latin-1"), end + (offset - end) % WORD
    if body[offset] == _UNSET_DOUBLE:
        return None, end
    halves = body[offset : end - 1].hex()
    if halves[0] not in "bd":
        raise BasicError(Error.WRONG_ITEM_TYPE)
    return _number(halves[0] == "d", halves[1:], body[end - 1] - 128), end


@lru_cache(maxsize=4096)
def _decode_single(word: bytes) -> Number | None:
    if word[0] == word[3] == 0:
        return None
    return _number(word[3] < 128, word[:3].hex(), (word[3] & 127) - 64)


def _number(negative: bool, digits: str, exponent: int) -> Number:
    if not digits.isdigit():
        raise BasicError(Error.WRONG_ITEM_TYPE)
    value = Decimal(f"{'-' if negative else ''}{digits[0]}.{digits[1:]}E{exponent}")
    if value and abs(value.adjusted()) > 99:
        raise BasicError(Error.WRONG_ITEM_TYPE)
    return simplest(value)
