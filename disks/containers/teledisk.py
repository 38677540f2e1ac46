"""Sydex's Teledisk format (.td0), for reading only. Its numbers have the low byte first.

A 12-byte header may be followed by a comment. Each track then has a 4-byte header, and each sector a 6-byte
header and its data. If the signature is in lower case, all that follows the header is compressed.
"""

from contextlib import suppress

from disks.containers import lzhuf
from disks.containers.records import MOST_TRACKS, assemble
from disks.cursor import Cursor
from disks.errors import ImageError
from disks.floppy import SECTOR_SIZE, Floppy, Sector, Track

_HEADER_SIZE = 12
_LAST_TRACK = 0xFF
_MOST_BYTES = 2**20  # four floppies' worth: a few bytes of the file can stand for kilobytes
_CRC_ERROR, _DELETED, _SKIPPED, _NO_DATA = 0x02, 0x04, 0x10, 0x20


def has_header(data: bytes) -> bool:
    return data[:2] in (b"TD", b"td") and _crc(data[:10]).to_bytes(2, "little") == data[10:_HEADER_SIZE]


def read(data: bytes) -> Floppy:
    """An image that breaks off gives the tracks before the break."""
    version, rate, stepping = data[4], data[5], data[7]
    body = data[_HEADER_SIZE:]
    if data.startswith(b"td"):
        if version < 20:
            raise ImageError("the compression of Teledisk 1 is not supported; save it with Teledisk 2")
        body = lzhuf.expand(body, _MOST_BYTES)
    cursor = Cursor(body)
    comment, size = b"", 0
    tracks: list[Track] = []
    stop = ""
    try:
        if stepping & 0x80:
            length = int.from_bytes(cursor.take(10)[2:4], "little")
            comment = cursor.take(length).replace(b"\0", b"\r\n")
        while (count := cursor.byte()) != _LAST_TRACK:
            tracks.append(_read_track(cursor, count, rate))
            size += sum(len(sector.data or b"") for sector in tracks[-1].sectors)
            if len(tracks) > MOST_TRACKS or size > _MOST_BYTES:
                raise ImageError("the image holds far more than an 8-inch floppy does")
    except EOFError:
        stop = "the file is cut short"
    floppy = assemble("Teledisk", tracks, comment, stop)
    floppy.protection = "Teledisk images can only be read; convert it to write"
    return floppy


def _read_track(cursor: Cursor, count: int, rate: int) -> Track:
    cylinder, head, _ = cursor.take(3)
    is_fm = (head | rate) & 0x80
    sectors = []
    for _ in range(count):
        id_cylinder, id_head, number, size_code, flags, check = cursor.take(6)
        sector = Sector(id_cylinder, id_head, number, None)
        if size_code <= 6 and not flags & (_SKIPPED | _NO_DATA):
            block = cursor.take(int.from_bytes(cursor.take(2), "little"))
            sector.data, is_sound = _contents(block, SECTOR_SIZE << size_code, check)
            if sector.data:
                sector.deleted, sector.bad = bool(flags & _DELETED), bool(flags & _CRC_ERROR) or not is_sound
        sectors.append(sector)
    return Track.of(cylinder, head & 1, sectors, max(0, 2 - (rate & 3)) + (0 if is_fm else 3))


def _contents(block: bytes, size: int, check: int) -> tuple[bytes | None, bool]:
    """A sector's data, if the block can be expanded at all, and whether they have the CRC `check`.

    A pattern marked n is 2n bytes long for some writers, and 2 to the n for others: the CRC decides.
    """
    doubtful = None
    for is_power in (False, True):
        with suppress(EOFError, ValueError):
            data = _expand(block, size, is_power)
            if _crc(data) & 0xFF == check:
                return data, True
            doubtful = doubtful or data
    return doubtful, False


def _expand(block: bytes, size: int, is_power: bool) -> bytes:
    cursor = Cursor(block)
    method = cursor.byte()
    if method == 0:
        return cursor.take(size)
    data = bytearray()
    while len(data) < size:
        if method == 1:
            repeats = int.from_bytes(cursor.take(2), "little")
            data += cursor.take(2) * repeats
        elif method == 2:
            mark, count = cursor.take(2)
            data += cursor.take(2**mark if is_power else 2 * mark) * count if mark else cursor.take(count)
        else:
            raise ValueError
    return bytes(data[:size])


def _crc_of_byte(byte: int) -> int:
    crc = byte << 8
    for _ in range(8):
        crc = (crc << 1 ^ (0xA097 if crc & 0x8000 else 0)) & 0xFFFF
    return crc


_CRC_TABLE = [_crc_of_byte(byte) for byte in range(256)]


def _crc(data: bytes) -> int:
    crc = 0
    for byte in data:
        crc = (crc << 8 & 0xFFFF) ^ _CRC_TABLE[crc >> 8 ^ byte]
    return crc
