"""The entries of the symbol tables, in the unchecked form: DIM and DCL fill them in when the program is run.

A name word has the letter in bits 11-15, the digit in bits 7-10, a type bit and a count of uses. Arrays and
functions have the letter in the top five bits of a byte, and three flags.
"""

import struct
from functools import lru_cache
from typing import NamedTuple

from disks.library.descriptor import NAME_BLOCK_SIZE

DEFAULT_STRING = (0xC000 + 16).to_bytes(2)  # a capacity, as tables and function heads give it

_NO_DIGIT = 15
_TYPE_BIT = 0x40  # double precision; in a name block, a string
_MOST_USES = 63
_DOUBLE, _TWO_SUBSCRIPTS = 4, 1
_STRING_VALUED, _DEFINED, _MULTI_LINE = 4, 2, 1
_ARRAY = struct.Struct(">BBHHH")
_FUNCTION = struct.Struct(">BHHBBH")


class ArrayName(NamedTuple):
    name: str
    rank: int  # the code of an element does not say how many subscripts it takes


class Function(NamedTuple):
    name: str
    label: int
    number: int = 0  # that of its name block; 0 if it has no DEF
    first_line: int = 0
    last_line: int = 0
    is_multi_line: bool = False
    calls: int = 0


class NameBlock(NamedTuple):
    parameters: tuple[str, ...]
    locals: tuple[str, ...]


def pack_variable(name: str, uses: int) -> bytes:
    if name.endswith("$"):
        return _name_word(name, False, uses) + DEFAULT_STRING + bytes(3)
    return _name_word(name, True, uses)


def unpack_variable(entry: bytes) -> str:
    """The name without any `$`. Like the other readers here, it raises `ValueError` if there is none."""
    digit = int.from_bytes(entry[:2]) >> 7 & 0x0F
    if 9 < digit < _NO_DIGIT:
        raise ValueError("not a digit")
    return _letter(entry[0]) + ("" if digit == _NO_DIGIT else str(digit))


def pack_array(array: ArrayName, uses: int) -> bytes:
    is_string = array.name.endswith("$")
    rows, columns = (1, 10) if array.rank == 1 else (5, 5) if is_string else (10, 10)
    first = _letter_bits(array.name) | _DOUBLE * (not is_string) | _TWO_SUBSCRIPTS * (array.rank == 2)
    entry = _ARRAY.pack(first, min(uses, _MOST_USES), rows * columns - 1, rows - 1, columns - 1)
    return entry + (DEFAULT_STRING + bytes(3) if is_string else bytes(2))


def unpack_array(entry: bytes, suffix: str) -> ArrayName:
    return ArrayName(_letter(entry[0]) + suffix, 2 if entry[0] & _TWO_SUBSCRIPTS else 1)


def pack_function(function: Function) -> bytes:
    name, label, number, first_line, last_line, is_multi_line, calls = function
    flags = _STRING_VALUED * name.endswith("$") | _DEFINED * bool(number) | _MULTI_LINE * is_multi_line
    return _FUNCTION.pack(_letter_bits(name[2]) | flags, first_line, last_line, number, label, calls)


def unpack_function(entry: bytes) -> Function:
    first, first_line, last_line, number, label, calls = _FUNCTION.unpack(entry)
    name = "FN" + _letter(first) + ("$" if first & _STRING_VALUED else "")
    number = number if first & _DEFINED else 0
    return Function(name, label, number, first_line, last_line, bool(first & _MULTI_LINE), calls)


def pack_name_block(block: NameBlock, uses: list[int]) -> bytes:
    names = block.parameters + block.locals
    mask = sum(1 << index for index, name in enumerate(block.parameters) if name.endswith("$"))
    words = (_name_word(name, name.endswith("$"), count) for name, count in zip(names, uses, strict=True))
    return b"".join([pack_slot_counts(block), mask.to_bytes(2), *words]).ljust(NAME_BLOCK_SIZE, b"\0")


@lru_cache(maxsize=64)
def unpack_name_block(entry: bytes) -> NameBlock:
    parameters, local_count = divmod(entry[0], 16)
    words = [entry[start : start + 2] for start in range(3, NAME_BLOCK_SIZE, 2)][: parameters + local_count]
    names = tuple(unpack_variable(word) + ("$" if word[1] & _TYPE_BIT else "") for word in words)
    if len(set(names)) != parameters + local_count:
        raise ValueError("not a list of parameters")
    return NameBlock(names[:parameters], names[parameters:])


def pack_slot_counts(block: NameBlock) -> bytes:
    return bytes([len(block.parameters) << 4 | len(block.locals)])


def _name_word(name: str, type_bit: bool, uses: int) -> bytes:
    digit = int(name[1]) if name[1:2].isdigit() else _NO_DIGIT
    return (_letter_bits(name) << 8 | digit << 7 | _TYPE_BIT * type_bit | min(uses, _MOST_USES)).to_bytes(2)


def _letter_bits(name: str) -> int:
    return ord(name[0]) - ord("A") + 1 << 3


def _letter(byte: int) -> str:
    if not 1 <= byte >> 3 <= 26:
        raise ValueError("not a letter")
    return chr(ord("A") - 1 + (byte >> 3))
