"""The free list, and the original's way of choosing sectors from it."""

import struct
from collections.abc import Iterable

from basic.errors import BasicError, Error
from disks.errors import Damage
from disks.floppy import SECTOR_SIZE, SECTORS

Run = tuple[int, int]  # first sector, length
MOST_EXTENTS = 4
_PAIR = struct.Struct(">HH")


def runs_of(sectors: Iterable[int]) -> list[Run]:
    """Group sectors that follow one another, keeping their order."""
    runs: list[Run] = []
    for number in sectors:
        if runs and sum(runs[-1]) == number:
            runs[-1] = (runs[-1][0], runs[-1][1] + 1)
        else:
            runs.append((number, 1))
    return runs


def unpack_free_list(data: bytes) -> tuple[int, list[Run]]:
    """The total that the list claims, and its runs."""
    total, count = _PAIR.unpack_from(data)
    if _PAIR.size * (count + 1) > len(data):
        raise Damage("the free list is overwritten")
    runs: list[Run] = list(_PAIR.iter_unpack(data[_PAIR.size : _PAIR.size * (count + 1)]))
    if sum(length for _, length in runs) > SECTORS:
        raise Damage("the free list is overwritten")
    return total, runs


def pack_free_list(free: set[int], sector_count: int) -> bytes:
    runs = _longest_first(free)
    if _PAIR.size * (len(runs) + 1) > sector_count * SECTOR_SIZE:
        raise BasicError(Error.FRAGMENTED, "the free space would be in more pieces than the disk can record")
    return b"".join(_PAIR.pack(*pair) for pair in [(len(free), len(runs)), *runs])


def choose(free: set[int], count: int) -> list[int]:
    """The front of the shortest run that is long enough; failing that, the longest whole, and so on."""
    if count > len(free):
        needed, left = count * SECTOR_SIZE, len(free) * SECTOR_SIZE
        raise BasicError(Error.DISK_FULL, f"{needed:,} bytes are needed, and {left:,} are free")
    runs = _longest_first(free)
    chosen: list[int] = []
    while (missing := count - len(chosen)) > 0:
        fitting = [run for run in runs if run[1] >= missing]
        first, length = min(fitting, key=lambda run: run[1]) if fitting else runs.pop(0)
        chosen += range(first, first + min(length, missing))
    return chosen


def extents_of(sectors: list[int]) -> tuple[Run, ...]:
    runs = runs_of(sectors)
    if len(runs) > MOST_EXTENTS:
        raise BasicError(
            Error.FRAGMENTED, f"the file would be in {len(runs)} pieces, and {MOST_EXTENTS} are allowed"
        )
    return tuple(runs)


def shown_size(size: int) -> int:
    """A size in bytes as CATALOG and SPACE print it: from 64K on, in tens and a little short."""
    sectors = size // SECTOR_SIZE
    return size if sectors < 512 else 10 * -(-sectors * 819 // 64)


def _longest_first(free: set[int]) -> list[Run]:
    return sorted(runs_of(sorted(free)), key=lambda run: -run[1])
