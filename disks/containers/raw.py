"""Sectors and nothing else, track after track.

Such a file does not say where its sectors belong. If it has the wrong size, the disk's own contents must:
the labels have fixed places, and each directory sector and file header records its own number.
"""

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from disks.floppy import SECTOR_SIZE, SECTORS, SECTORS_PER_TRACK, Floppy, split_sectors, tracks_of

SIZE = SECTORS * SECTOR_SIZE

_TRACK_SIZE = SECTORS_PER_TRACK * SECTOR_SIZE
_LONGEST_HEADER = 16_384
_VOLUME_SECTOR, _LIBRARY_LABEL_SECTOR = 6, 11
_VOLUME_MARKS, _LABEL_MARKS = (b"VOL1", b"\xe5\xd6\xd3\xf1"), (b"HDR1", b"\xc8\xc4\xd9\xf1")  # and in EBCDIC
_LIBRARY_LABEL = re.compile(rb"HDR1 .{8}[VS]", re.DOTALL)
_OWN_NUMBER = re.compile(
    rb"""[\0\4]\0..(..)\0\0  # a directory sector
    | [\xc6\xc7].{5}[A-Z][A-Z0-9\ ]{5}[\1-\4][A-Z](..)  # a file's header""",
    re.DOTALL | re.VERBOSE,
)


class _Anchor(NamedTuple):
    position: int  # in the file
    number: int  # on the floppy


class _Arrangement(NamedTuple):
    """One way to take the bytes of a file."""

    header: int
    sides: list[bytes]


def is_image(data: bytes) -> bool:
    starts = (header + number * SECTOR_SIZE for header in _headers(data) for number in range(6, 12))
    return len(data) == SIZE or any(data.startswith(_VOLUME_MARKS + _LABEL_MARKS, at) for at in starts)


def read(data: bytes) -> Floppy:
    """An image of any size but the right one is write-protected, since writing it back would change it."""
    if len(data) == SIZE:
        return Floppy.from_bytes(data)
    header, (front, *back) = max(_arrangements(data), key=lambda each: _anchors_in_place(each.sides[0]))
    contents, doubtful = _realigned(split_sectors(front))
    floppy = Floppy(tracks_of(contents) + [t for side in back for t in tracks_of(split_sectors(side), 1)])
    floppy.tracks.sort(key=lambda track: track.cylinder)
    size = f"the image has {len(data):,} bytes, not {SIZE:,}"
    floppy.protection = f"{size}; convert it to write"
    if header:
        floppy.remarks.append(f"{size}: its first {header:,} are taken for a header, and skipped")
    if len(front) != SIZE:
        floppy.flaws.append(f"the size is wrong, and sectors may be out of place: {size} ({_excess(front)})")
        floppy.doubtful = doubtful
    return floppy


def _excess(side: bytes) -> str:
    count, unit = abs(len(side) - SIZE), "byte"
    for size, name in ((_TRACK_SIZE, "track"), (SECTOR_SIZE, "sector")):
        if count % size == 0:
            count, unit = count // size, name
            break
    return f"{count:,} {unit}{'s' * (count > 1)} too {'many' if len(side) > SIZE else 'few'}"


def _headers(data: bytes) -> list[int]:
    """The lengths that a header may have: none, all the excess, or as much as puts a label in its place."""
    lengths = [0, len(data) - SIZE, len(data) - 2 * SIZE]
    lengths += [data.find(mark, 0, _LONGEST_HEADER) - _VOLUME_SECTOR * SECTOR_SIZE for mark in _VOLUME_MARKS]
    return [length for length in dict.fromkeys(lengths) if 0 <= length <= _LONGEST_HEADER]


def _arrangements(data: bytes) -> Iterator[_Arrangement]:
    """The plainest first. Two sides may take turns, track by track, or follow one another."""
    for header in _headers(data):
        body = data[header:]
        if len(body) < SIZE * 3 // 2:
            yield _Arrangement(header, [body])
            continue
        tracks = [body[start : start + _TRACK_SIZE] for start in range(0, len(body), _TRACK_SIZE)]
        for sides in ((tracks[::2], tracks[1::2]), (tracks[: len(tracks) // 2], tracks[len(tracks) // 2 :])):
            yield _Arrangement(header, [b"".join(side) for side in sides])


def _anchors_in_place(side: bytes) -> tuple[bool, int, int]:
    """The first labels count most, since a sector that is doubled after them is no header."""
    in_place = [number for position, number in _anchors(split_sectors(side[:SIZE])) if position == number]
    has_a_dataset = side.startswith(_LABEL_MARKS, (_VOLUME_SECTOR + 1) * SECTOR_SIZE)
    return _VOLUME_SECTOR in in_place, has_a_dataset + (_LIBRARY_LABEL_SECTOR in in_place), len(in_place)


def _anchors(sectors: list[bytes]) -> Iterator[_Anchor]:
    for position, sector in enumerate(sectors):
        if position < SECTORS_PER_TRACK and sector.startswith(_VOLUME_MARKS):
            yield _Anchor(position, _VOLUME_SECTOR)
        elif position < SECTORS_PER_TRACK and _LIBRARY_LABEL.match(sector):
            yield _Anchor(position, _LIBRARY_LABEL_SECTOR)
        elif found := _OWN_NUMBER.match(sector):
            number = int.from_bytes(found[1] or found[2])
            if SECTORS_PER_TRACK <= number < SECTORS:
                yield _Anchor(position, number)


def _realigned(sectors: list[bytes]) -> tuple[list[bytes | None], set[int]]:
    """The sectors by their numbers, and those among which one was dropped or doubled, no one knows where."""
    anchors = [_Anchor(0, 0), *_consistent(sectors), _Anchor(len(sectors), SECTORS)]
    contents: list[bytes | None] = []
    doubtful: set[int] = set()
    for start, end in pairwise(anchors):
        found, wanted = sectors[start.position : end.position], end.number - start.number
        contents += [*found, *[None] * (wanted - len(found))][:wanted]
        if len(found) != wanted:
            doubtful.update(range(start.number + 1, end.number))
    return contents, doubtful


def _consistent(sectors: list[bytes]) -> list[_Anchor]:
    """The longest series of anchors whose shifts grow towards the file's excess. A file may look like one."""
    excess = len(sectors) - SECTORS
    shifts: list[int] = []  # the least with which a series of each length ends
    series: list[list[_Anchor]] = [[]]
    for anchor in _anchors(sectors[: 2 * SECTORS]):
        shift = (anchor.position - anchor.number) * (-1 if excess < 0 else 1)
        length = bisect_right(shifts, shift)
        if 0 <= shift <= abs(excess) and (not length or series[length][-1].number < anchor.number):
            shifts[length : length + 1] = [shift]
            series[length + 1 : length + 2] = [[*series[length], anchor]]
    return series[-1]
