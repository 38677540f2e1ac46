"""The layout that programs and texts share: a sector of counts and offsets, then the workspace's image.

lines | name blocks | line table | five symbol tables | service map
"""

import struct
from collections.abc import Sequence
from typing import NamedTuple

from basic.errors import BasicError, Error
from basic.syntax.limits import LAST_LINE
from disks.errors import Damage
from disks.floppy import SECTOR_SIZE

IS_TEXT, IS_PROGRAM, HAS_FILES = 0x80, 0x40, 0x08  # flags
PHANTOM, TEXT_LINE = 0x00, 0x3F  # classes; a phantom only keeps the label of a line that is not there
END_OF_TEXT = b"\xfe"
NAME_BLOCK_SIZE = 33
SERVICE_MAP_SIZE = 16

_FLAGS = 0x3C
_COUNTS = struct.Struct(">44x2H13B")
_OFFSETS = struct.Struct(">100x10H8x")
_LINE_ENTRY = struct.Struct(">HHBH")


class Line(NamedTuple):
    number: int
    line_class: int
    code: bytes = b""
    label: int = 0
    function: int = 0  # the number of the multi-line function that it is in


class SymbolTables(NamedTuple):
    """The entries of each table. The image has the tables in this order, and the descriptor in reverse."""

    functions: list[bytes]
    string_arrays: list[bytes]
    string_variables: list[bytes]
    numeric_arrays: list[bytes]
    numeric_variables: list[bytes]


_ENTRY_SIZES = (9, 13, 7, 10, 2)


class Image(NamedTuple):
    flags: int
    lines: list[Line]  # ascending
    tables: SymbolTables = SymbolTables([], [], [], [], [])
    name_blocks: Sequence[bytes] = ()  # of the functions 1, 2, ...
    highest_label: int = 0
    service_map: bytes = bytes(SERVICE_MAP_SIZE)


def flags_of(body: bytes) -> int:
    if len(body) < SECTOR_SIZE:
        raise Damage("it is too short for a program or a text")
    return body[_FLAGS]


def unpack_image(body: bytes) -> Image:
    flags = flags_of(body)
    _, line_count, *counts, block_count, highest_label, _ = _COUNTS.unpack_from(body)
    _, length, service_map, *starts, _, line_table = _OFFSETS.unpack_from(body)
    data = body[SECTOR_SIZE:]
    if flags & IS_TEXT:
        return Image(flags, _lines(data, line_table, line_count, line_table))
    end_of_lines = line_table - NAME_BLOCK_SIZE * block_count
    if length > len(data) or end_of_lines < 0:
        raise Damage("its descriptor is overwritten")
    tables = zip(reversed(starts), reversed(counts[1::2]), _ENTRY_SIZES, strict=True)
    return Image(
        flags,
        _lines(data, line_table, line_count, end_of_lines),
        SymbolTables(*(_entries(data, *table) for table in tables)),
        _entries(data, end_of_lines, block_count, NAME_BLOCK_SIZE)[::-1],
        highest_label,
        data[service_map : service_map + SERVICE_MAP_SIZE],
    )


def pack_image(image: Image) -> bytes:
    data, entries = bytearray(), []
    for line in image.lines:
        entries.append((line.number, line.function << 10 | line.line_class, line.label, len(data)))
        data += line.code
    end_of_lines = len(data)
    data += b"".join(reversed(image.name_blocks))
    line_table = len(data)
    tables = [b"".join(table) for table in image.tables]
    length = line_table + len(entries) * _LINE_ENTRY.size + sum(map(len, tables)) + SERVICE_MAP_SIZE
    if length > 0xFFFF:
        raise BasicError(Error.TOO_BIG, f"it takes {length:,} bytes, more than any P6060 has")
    data += b"".join(_LINE_ENTRY.pack(*entry) for entry in entries)
    starts = []
    for table in [*tables, image.service_map]:
        starts.append(len(data))
        data += table
    offsets = _OFFSETS.pack(length - end_of_lines, length, *reversed(starts), starts[0], line_table)
    reserved_and_used = [len(table) for table in reversed(image.tables) for _ in range(2)]
    totals = len(image.name_blocks), image.highest_label, image.flags
    counts = _COUNTS.pack(len(entries), len(entries), *reserved_and_used, *totals)
    return counts + offsets[len(counts) :] + data


def _entries(data: bytes, start: int, count: int, size: int) -> list[bytes]:
    end = start + count * size
    if count and end > len(data):
        raise Damage("one of its tables lies beyond its end")
    return [data[offset : offset + size] for offset in range(start, end, size)]


def _lines(data: bytes, table: int, count: int, end: int) -> list[Line]:
    """Each line reaches to the start of the next, so the table is read backwards."""
    lines = []
    following = LAST_LINE + 1
    for entry in reversed(_entries(data, table, count, _LINE_ENTRY.size)):
        number, bits, label, start = _LINE_ENTRY.unpack(entry)
        line_class = bits & 0x3F
        if line_class == PHANTOM and number <= LAST_LINE:
            lines.append(Line(number, PHANTOM, label=label))
            continue
        if number >= following or start >= end:
            raise Damage("its line table is overwritten")
        lines.append(Line(number, line_class, data[start:end], label, bits >> 10))
        following, end = number, start
    if end:
        raise Damage("its line table is overwritten")
    return lines[::-1]
