"""Dave Dunfield's ImageDisk format (.imd).

A comment ends with byte 1A. Each track then has its mode, cylinder, head, sector count and size code; the
sector numbers; the IDs' cylinders and heads if they differ from the track's; the sectors' sizes if they are
not all alike; and a record for each sector.
"""

import struct
import time
from collections.abc import Iterable
from functools import cache

from disks.containers.records import MOST_TRACKS, assemble
from disks.cursor import Cursor
from disks.errors import ImageError
from disks.floppy import SECTOR_SIZE, Floppy, Sector, Track

SIGNATURE = b"IMD "
OUR_COMMENT = b"Olivetti P6060\r\n"
_SIZES = [SECTOR_SIZE << code for code in range(7)]
_HAS_SIZE_TABLE = 0xFF  # in place of a size code
_END_OF_COMMENT = b"\x1a"
_HAS_CYLINDER_MAP, _HAS_HEAD_MAP = 0x80, 0x40  # in the head byte
_FILLED, _DELETED, _BAD = 1, 2, 4  # in a sector's type, less one; type 0 has no data


def read(data: bytes) -> Floppy:
    """An image that breaks off gives the tracks before the break, write-protected."""
    comment, mark, _ = data.partition(_END_OF_COMMENT)
    if not mark:
        raise ImageError("the ImageDisk comment has no end")
    cursor = Cursor(data, len(comment) + 1)
    tracks: list[Track] = []
    stop = ""
    while not (cursor.at_end or stop):
        if len(tracks) == MOST_TRACKS:
            raise ImageError(f"the image has more than {MOST_TRACKS} tracks")
        try:
            tracks.append(_read_track(cursor))
        except EOFError:
            stop = "the file is cut short"
        except ValueError as error:
            stop = f"there is {error} before byte {cursor.position:,}"
    return assemble("ImageDisk", tracks, comment, stop)


def write(floppy: Floppy) -> bytes:
    comment = floppy.comment.replace(_END_OF_COMMENT, b"")
    if not comment.startswith(SIGNATURE):
        heading = time.strftime("IMD 1.18: %d/%m/%Y %H:%M:%S\r\n").encode()
        comment = heading + (comment or OUR_COMMENT)
    return b"".join([comment, _END_OF_COMMENT, *map(_track_record, floppy.tracks)])


def _read_track(cursor: Cursor) -> Track:
    mode, cylinder, flags, count, size_code = cursor.take(5)
    head = flags & ~(_HAS_CYLINDER_MAP | _HAS_HEAD_MAP)
    if mode > 5 or head > 1 or (size_code >= len(_SIZES) and size_code != _HAS_SIZE_TABLE):
        raise ValueError("an impossible heading of a track")
    numbers = cursor.take(count)
    cylinders = cursor.take(count) if flags & _HAS_CYLINDER_MAP else bytes([cylinder]) * count
    heads = cursor.take(count) if flags & _HAS_HEAD_MAP else bytes([head]) * count
    if size_code != _HAS_SIZE_TABLE:
        size = _SIZES[size_code]
        sectors = _read_sectors(cursor, zip(cylinders, heads, numbers, [size] * count, strict=True))
        return Track(cylinder, head, sectors, mode, size)
    sizes = struct.unpack(f"<{count}H", cursor.take(2 * count))
    if not set(sizes) <= set(_SIZES):
        raise ValueError("an impossible size of a sector")
    sectors = _read_sectors(cursor, zip(cylinders, heads, numbers, sizes, strict=True))
    return Track.of(cylinder, head, sectors, mode)


def _read_sectors(cursor: Cursor, identities: Iterable[tuple[int, int, int, int]]) -> list[Sector]:
    sectors = []
    for cylinder, head, number, size in identities:
        kind = cursor.byte() - 1
        if kind > 7:
            raise ValueError("an unknown type of sector")
        if kind < 0:
            sectors.append(Sector(cylinder, head, number, None))
            continue
        data = _filled(cursor.byte(), size) if kind & _FILLED else cursor.take(size)
        sectors.append(Sector(cylinder, head, number, data, kind & _DELETED != 0, kind & _BAD != 0))
    return sectors


@cache
def _filled(byte: int, size: int) -> bytes:
    """Shared, so that a small file of filled sectors cannot take much memory."""
    return bytes([byte]) * size


def _track_record(track: Track) -> bytes:
    flags, maps = track.head, bytes(sector.number for sector in track.sectors)
    if any(sector.cylinder != track.cylinder for sector in track.sectors):
        flags |= _HAS_CYLINDER_MAP
        maps += bytes(sector.cylinder for sector in track.sectors)
    if any(sector.head != track.head for sector in track.sectors):
        flags |= _HAS_HEAD_MAP
        maps += bytes(sector.head for sector in track.sectors)
    size_code = _SIZES.index(track.sector_size)
    sizes = [len(sector.data) if sector.data else track.sector_size for sector in track.sectors]
    if sizes.count(track.sector_size) < len(sizes):
        size_code = _HAS_SIZE_TABLE
        maps += struct.pack(f"<{len(sizes)}H", *sizes)
    heading = bytes([track.mode, track.cylinder, flags, len(track.sectors), size_code])
    return b"".join([heading, maps, *map(_sector_record, track.sectors)])


def _sector_record(sector: Sector) -> bytes:
    if sector.data is None:
        return b"\0"
    kind = 1 + _DELETED * sector.deleted + _BAD * sector.bad
    if sector.data == _filled(sector.data[0], len(sector.data)):
        return bytes([kind + _FILLED, sector.data[0]])
    return bytes([kind]) + sector.data
