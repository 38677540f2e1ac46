"""Where a library keeps its directories and free list."""

import struct
from typing import NamedTuple

from basic.errors import BasicError, Error
from disks.errors import Damage
from disks.floppy import SECTORS, SECTORS_PER_TRACK, Floppy, place
from disks.library import labels
from disks.library.header import SIGNS
from disks.library.labels import Dataset

DATA_SECTORS = range(SECTORS_PER_TRACK, 74 * SECTORS_PER_TRACK)  # the last three tracks are never used
LIBRARY_HEADER = struct.Struct(">B3xHBBBHB")
PROTECTION_BITS = {"*": 1, "+": 2, "": 0}  # in the first byte of the library's header

_MOST_CREDIBLE_DIRECTORY = 64  # sectors; a later system may allow more than LBCREATE does


class Areas(NamedTuple):
    dataset: Dataset
    directories: dict[str, range]  # by sign
    free_list: range

    @property
    def header_sector(self) -> int:
        return self.dataset.sectors[0]

    @property
    def own_sectors(self) -> list[int]:
        directories = [number for sectors in self.directories.values() for number in sectors]
        return [self.header_sector, *directories, *self.free_list]


def read_areas(floppy: Floppy) -> Areas:
    if fault := floppy.fault(labels.LIBRARY_LABEL_SECTOR):
        raise Damage(f"the library's label, in {place(labels.LIBRARY_LABEL_SECTOR)}, is {fault}")
    dataset = labels.dataset_at(floppy, labels.LIBRARY_LABEL_SECTOR)
    if not dataset or not dataset.sectors:
        raise BasicError(Error.NO_LIBRARY, "the disk has no library")
    _, first, *counts, free_first, free_count = LIBRARY_HEADER.unpack_from(floppy.read(dataset.sectors[0]))
    directories = {}
    for sign, count in zip(SIGNS, counts, strict=True):
        directories[sign] = range(first, first + count)
        first += count
    areas = Areas(dataset, directories, range(free_first, free_first + free_count))
    own = areas.own_sectors
    if sum(counts) > _MOST_CREDIBLE_DIRECTORY:
        raise Damage("the library's header is overwritten")
    if dataset.sectors[0] < SECTORS_PER_TRACK or dataset.sectors[-1] >= SECTORS:
        raise Damage("the library's label places it outside the disk")
    if not free_count or len(set(own)) < len(own) or any(number not in dataset.sectors for number in own):
        raise Damage("the library's header is overwritten")
    return areas
