"""Where a library keeps its directories and free list, and the making of empty disks."""

import struct
from dataclasses import dataclass

from basic.errors import BasicError
from disks.errors import Damage
from disks.floppy import SECTORS, SECTORS_PER_TRACK, Floppy, place
from disks.library import labels
from disks.library.directory import empty_sector
from disks.library.header import SIGNS
from disks.library.labels import Dataset
from disks.library.space import pack_free_list

SETTINGS = "SETTINGS"  # the dataset, on our own system disks only, where the built-in system keeps them
STANDARD_DIRECTORIES = (5, 4, 5)  # sectors for the package, common and user libraries
MOST_DIRECTORY_SECTORS = 14
PROTECTION_BITS = {"*": 1, "+": 2, "": 0}  # in the first byte of the library's header

_HEADER = struct.Struct(">B3xHBBBHB")
_LIBRARY_NAME = "P6FSYS"
DATA_SECTORS = range(SECTORS_PER_TRACK, 74 * SECTORS_PER_TRACK)
_SETTINGS_SECTORS = DATA_SECTORS[:SECTORS_PER_TRACK]
_DIRECTORY_SECTOR = 1360  # on both of Olivetti's disks, since their two heads move together
_FREE_LIST_SECTORS = 3
_MOST_CREDIBLE_DIRECTORY = 64  # sectors; a later system may allow more than LBCREATE does


@dataclass(frozen=True, slots=True)
class Layout:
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


def read_layout(floppy: Floppy) -> Layout:
    if fault := floppy.fault(labels.LIBRARY_LABEL_SECTOR):
        raise Damage(f"the library's label, in {place(labels.LIBRARY_LABEL_SECTOR)}, is {fault}")
    dataset = labels.dataset_at(floppy, labels.LIBRARY_LABEL_SECTOR)
    if not dataset or not dataset.sectors:
        raise BasicError(184, "the disk has no library")
    _, first, *counts, free_first, free_count = _HEADER.unpack_from(floppy.read(dataset.sectors[0]))
    directories = {}
    for sign, count in zip(SIGNS, counts, strict=True):
        directories[sign] = range(first, first + count)
        first += count
    layout = Layout(dataset, directories, range(free_first, free_first + free_count))
    own = layout.own_sectors
    if sum(counts) > _MOST_CREDIBLE_DIRECTORY:
        raise Damage("the library's header is overwritten")
    if dataset.sectors[0] < SECTORS_PER_TRACK or dataset.sectors[-1] >= SECTORS:
        raise Damage("the library's label places it outside the disk")
    if not free_count or len(set(own)) < len(own) or any(number not in dataset.sectors for number in own):
        raise Damage("the library's header is overwritten")
    return layout


def create_library(floppy: Floppy, directories: tuple[int, int, int] = STANDARD_DIRECTORIES) -> None:
    """LBCREATE: forget all files. A system disk keeps its system; any other disk becomes a user disk."""
    if sum(directories) > MOST_DIRECTORY_SECTORS:
        raise BasicError(232)
    dataset = labels.dataset_at(floppy, labels.LIBRARY_LABEL_SECTOR)
    with floppy.transaction():
        if not dataset or len(dataset.sectors) <= 1 + MOST_DIRECTORY_SECTORS + _FREE_LIST_SECTORS:
            dataset = Dataset(_LIBRARY_NAME, DATA_SECTORS, labels.USER_DISK)
            labels.write_label(floppy, labels.LIBRARY_LABEL_SECTOR, dataset)
        header, length = dataset.sectors[0], sum(directories) + _FREE_LIST_SECTORS
        fits = header < _DIRECTORY_SECTOR and _DIRECTORY_SECTOR + length in dataset.sectors
        first = _DIRECTORY_SECTOR if fits else header + 1
        free_list = range(first + sum(directories), first + length)
        floppy.write(header, _HEADER.pack(0, first, *directories, free_list[0], len(free_list)))
        for number in range(first, free_list[0]):
            floppy.write(number, empty_sector(number))
        free = set(dataset.sectors[1:]) - set(range(first, first + length))
        floppy.write_all(free_list, pack_free_list(free, len(free_list)))


def new_user_disk(volume: str = "USER01") -> Floppy:
    """An empty user disk that Olivetti's system accepts as well."""
    floppy = Floppy.from_bytes()
    labels.write_volume(floppy, volume)
    create_library(floppy)
    return floppy


def new_system_disk(volume: str = "SYSTEM", roomy: bool = False) -> Floppy:
    """An empty disk for the built-in system, whose `SETTINGS` are all zeros.

    Its library is as small as that of Olivetti's system disk or, if `roomy`, takes all the space there is.
    """
    floppy = Floppy.from_bytes()
    labels.write_volume(floppy, volume)
    labels.write_label(floppy, labels.LABEL_SECTORS[0], Dataset(SETTINGS, _SETTINGS_SECTORS))
    labels.write_dataset(floppy, SETTINGS, b"")
    sectors = range(_SETTINGS_SECTORS.stop if roomy else _DIRECTORY_SECTOR - 1, DATA_SECTORS.stop)
    labels.write_label(
        floppy, labels.LIBRARY_LABEL_SECTOR, Dataset(_LIBRARY_NAME, sectors, labels.SYSTEM_DISK)
    )
    create_library(floppy)
    return floppy
