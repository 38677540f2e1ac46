"""Finding the files that the machine can no longer read.

PURGE and LBCREATE leave a file's sectors as they are, so its header survives until the space is used again.
Such an orphan may have been overwritten in part, and only its contents can tell.
"""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from basic.errors import BasicError
from disks.errors import Damage
from disks.floppy import SECTOR_SIZE, Floppy
from disks.library.files import Library
from disks.library.header import HEADER_MARK, File, is_storable, unpack_header


class Remains(NamedTuple):
    header_sector: int
    file: File
    is_orphan: bool  # or else it is in the catalogue
    unreadable: int  # sectors of its body that are bad or missing
    reused: int  # sectors of its body that a catalogued file has now, or where another orphan begins

    def body(self, floppy: Floppy) -> bytes:
        """Bad sectors are as they were read, and missing ones are filler."""
        return floppy.read_anyhow(self.file.needed_sectors).ljust(self.file.size, b"\0")


def catalogued(floppy: Floppy) -> list[Remains]:
    """The files that the directory lists, as far as it and their headers can be read."""
    try:
        files = Library(floppy).files()
    except BasicError:
        return []
    return [
        Remains(file.extents[0][0], file, False, _unreadable(floppy, file), 0)
        for file in files
        if file.extents
    ]


def orphans(floppy: Floppy) -> list[Remains]:
    """Every header that no directory points to, in the order of the disk. Their names have no sign."""
    live = catalogued(floppy)
    live_headers = {each.header_sector for each in live}
    found = {}
    for mark in HEADER_MARK.finditer(floppy.to_bytes()[::SECTOR_SIZE]):
        number = mark.start()
        if number not in live_headers and (file := _header_at(floppy, number)):
            found[number] = file
    taken = set(found).union(*(each.file.sectors for each in live))
    return [
        Remains(number, file, True, _unreadable(floppy, file), len(taken.intersection(file.needed_sectors)))
        for number, file in found.items()
    ]


def _header_at(floppy: Floppy, number: int) -> File | None:
    with suppress(Damage):
        file = unpack_header(floppy.read_anyhow([number]))
        if is_storable(file.name) and "A" <= file.kind <= "Z":
            if file.extents and file.extents[0][0] == number:
                return file
            # PURGE has wiped the extents, or the file was copied here whole. Most files are in one piece.
            return replace(file, extents=((number, 1 + file.size // SECTOR_SIZE),))
    return None


def _unreadable(floppy: Floppy, file: File) -> int:
    return sum(bool(floppy.fault(number)) for number in file.needed_sectors)
