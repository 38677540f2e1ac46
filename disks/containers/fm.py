"""One track as it is recorded: IBM 3740 fields in FM, where a clock bit comes before each data bit.

A field is a mark, which lacks some of its clock bits, then its bytes and a CRC. A sector is an ID field and
a data field. Here a recording is a string of cells, in which `1` is a reversal of the flux.
"""

import re
from binascii import crc_hqx
from functools import cache

from disks.floppy import SECTOR_SIZE, Sector

TRACK_BYTES = 5208  # at 250,000 bits a second and 360 turns a minute
_INDEX, _ID, _DATA, _DELETED_DATA = 0xFC, 0xFE, 0xFB, 0xF8  # the marks
_INDEX_CLOCK, _MARK_CLOCK = 0xD7, 0xC7
_GAP, _SYNC = b"\xff", bytes(6)
_INDEX_GAPS, _ID_GAP, _DATA_GAP = (40, 26), 11, 27  # in bytes
_FARTHEST_DATA = 48  # bytes from the start of an ID to that of its data
_LARGEST_SIZE_CODE = 5  # a larger sector does not fit a track
_MOST_SECTORS = 64


def record(sectors: list[Sector]) -> str | None:
    """One turn, with one cell for each bit. None if the sectors do not fit."""
    before, after = _INDEX_GAPS
    parts = [_cells(_GAP * before + _SYNC), _byte_cells(_INDEX, _INDEX_CLOCK), _cells(_GAP * after)]
    for sector in sectors:
        size_code = (len(sector.data or bytes(SECTOR_SIZE)) // SECTOR_SIZE).bit_length() - 1
        parts += _field(_ID, bytes([sector.cylinder, sector.head, sector.number, size_code]), _ID_GAP)
        if sector.data:
            parts += _field(_DELETED_DATA if sector.deleted else _DATA, sector.data, _DATA_GAP, sector.bad)
        else:  # the room is kept, for the drive to write the data in
            parts.append(_cells(_GAP * (len(_SYNC) + 1 + SECTOR_SIZE + 2 + _DATA_GAP)))
    cells = "".join(parts)
    return cells.ljust(16 * TRACK_BYTES, "1") if len(cells) <= 16 * TRACK_BYTES else None


def sectors_in(cells: str, width: int) -> list[Sector]:
    """Those of one turn that has `width` cells for each bit. One whose ID has a wrong CRC is not found."""
    byte, turn = 16 * width, len(cells)
    cells *= 2  # a sector may lie across the index
    id_mark, data_mark = _marks(width)
    sectors: list[Sector] = []
    start = 0
    while len(sectors) < _MOST_SECTORS and 0 <= (start := cells.find(id_mark, start)) < turn:
        identity = _bytes_at(cells, start, 7, width)
        end = start + 7 * byte
        if len(identity) == 7 and _crc(identity) == 0:
            _, cylinder, head, number, size_code, _, _ = identity
            sector = Sector(cylinder, head, number, None)
            found = data_mark.search(cells, end, start + _FARTHEST_DATA * byte)
            if found and size_code <= _LARGEST_SIZE_CODE:
                _read_data(sector, cells, found.start(), SECTOR_SIZE << size_code, width)
            sectors.append(sector)
        start = end
    return sectors


def _read_data(sector: Sector, cells: str, start: int, size: int, width: int) -> None:
    field = _bytes_at(cells, start, size + 3, width)
    if len(field) == size + 3:
        sector.data, sector.deleted, sector.bad = field[1:-2], field[0] == _DELETED_DATA, _crc(field) != 0


def _bytes_at(cells: str, start: int, count: int, width: int) -> bytes:
    """Fewer if the cells end first."""
    bits = cells[start + width : start + 16 * width * count : 2 * width]
    return (int(bits, 2) >> len(bits) % 8).to_bytes(len(bits) // 8)


@cache
def _marks(width: int) -> tuple[str, re.Pattern[str]]:
    def stretched(mark: int) -> str:
        return ("0" * (width - 1)).join(_byte_cells(mark, _MARK_CLOCK))

    return stretched(_ID), re.compile(f"{stretched(_DATA)}|{stretched(_DELETED_DATA)}")


def _field(mark: int, contents: bytes, gap: int, bad: bool = False) -> list[str]:
    crc = _crc(bytes([mark]) + contents) ^ 0xFFFF * bad
    return [_cells(_SYNC), _byte_cells(mark, _MARK_CLOCK), _cells(contents + crc.to_bytes(2) + _GAP * gap)]


def _cells(data: bytes) -> str:
    return "".join(map(_byte_cells, data))


@cache
def _byte_cells(byte: int, clock: int = 0xFF) -> str:
    return "".join(f"{clock >> shift & 1}{byte >> shift & 1}" for shift in range(7, -1, -1))


def _crc(data: bytes) -> int:
    """Zero for a field that ends with its right CRC."""
    return crc_hqx(data, 0xFFFF)
