"""A file's first sector, which says where the rest of it is and what CATALOG shows."""

import re
import struct
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import Self

from basic.syntax.limits import FILE_NAME, NAME_LENGTH
from disks.errors import Damage
from disks.floppy import SECTOR_SIZE, SECTORS, sectors_for
from disks.library.space import MOST_EXTENTS, Run

PROGRAM, TEXT, SEQUENTIAL, RANDOM, ZEROED = "PTSRZ"
DATA_KINDS = (SEQUENTIAL, RANDOM, ZEROED)
SIGNS = ("*", "+", "")  # of the package, common and user libraries, in their order on the disk
NO_DATE = " " * 6

_CLOSED, _OPEN = 0xC6, 0xC7
HEADER_MARK = re.compile(b"[%c%c]" % (_CLOSED, _OPEN))  # the first byte of every header
_NO_SECURED_LINE = 0x7FFF
_FRONT = struct.Struct(">BBHH6sBc8H")
_CREATED, _MODIFIED, _CODE = slice(0x2A, 0x30), slice(0x30, 0x36), slice(0x3C, 0x44)
_SECURED, _SECURED_FROM = 0x44, slice(0x46, 0x48)
_MARKS, _PICTURE = slice(0x44, 0x49), b"\1\0\0\0\xff"
_NEW_HEADER = b" " * _SECURED + b"\0\0" + b" " * (SECTOR_SIZE - _SECURED - 2)


@dataclass(frozen=True, slots=True)
class File:
    name: str  # with its sign
    kind: str  # the directory's letter
    extents: tuple[Run, ...] = ()  # the first begins with the header; none after PURGE
    size: int = 0  # bytes that it can hold
    used: int = 0
    created: str = NO_DATE
    modified: str = NO_DATE
    code: str = ""  # Olivetti's product code
    secured_from: int | None = None  # the first secured line; 0 for a whole file
    is_open: bool = False  # a power cut came while it was being written
    is_picture: bool = False  # a sequential file that the original's INIMAGE has marked as its own
    damage: str = ""  # why the header is unusable, in which case only the name and kind are known
    original: bytes = field(default=_NEW_HEADER, repr=False, compare=False)  # keeps what is not understood

    @property
    def sectors(self) -> list[int]:
        return list(chain.from_iterable(range(first, first + length) for first, length in self.extents))

    def holding(self, length: int, least_size: int = 0) -> Self:
        """With the sizes that it needs for a body of `length` bytes."""
        size = sectors_for(max(length, least_size)) * SECTOR_SIZE
        return replace(self, size=size, used=length if self.kind == SEQUENTIAL else size)

    @property
    def filled(self) -> int:
        """The bytes that mean something. A picture runs one sector past what its header calls used."""
        if self.kind != SEQUENTIAL:
            return self.size
        return min(self.size, self.used + SECTOR_SIZE * self.is_picture)

    @property
    def needed_sectors(self) -> list[int]:
        """Those of the body, less any beyond the end of a sequential file."""
        return self.sectors[1 : 1 + sectors_for(self.filled)]


def split_name(name: str) -> tuple[str, str]:
    """The sign, which may be empty, and the rest."""
    return (name[0], name[1:]) if name.startswith(("*", "+")) else ("", name)


def is_storable(name: str) -> bool:
    """Whether a user could give the name, or it is that of a system's own file, which begins with @ or ^."""
    return bool(FILE_NAME.fullmatch(re.sub(r"^([*+]?)[@^]", r"\1A", name)))


def pack_name(bare_name: str) -> bytes:
    return bare_name.encode("latin-1").ljust(NAME_LENGTH)


def unpack_name(stored: bytes) -> str:
    return stored.decode("latin-1").rstrip(" ")


def unpack_header(sector: bytes) -> File:
    """The file as its header describes it. Headers do not record the sign."""
    mark, last_bytes, allocated, used_sectors, name, count, kind, *bounds = _FRONT.unpack_from(sector)
    if mark not in (_CLOSED, _OPEN) or count > MOST_EXTENTS:
        raise Damage("its header is overwritten")
    extents = tuple(zip(bounds[0 : 2 * count : 2], bounds[1 : 2 * count : 2], strict=True))
    if not (1 <= used_sectors <= allocated <= SECTORS and last_bytes <= SECTOR_SIZE):
        raise Damage("its header gives impossible sizes")
    if extents and sum(length for _, length in extents) != allocated:
        raise Damage("its extents do not add up to its size")
    secured_from, is_picture = None, kind == b"S" and sector[_MARKS] == _PICTURE
    if sector[_SECURED] == 1 and not is_picture:
        secured_from = int.from_bytes(sector[_SECURED_FROM]) if kind == b"P" else 0
    return File(
        unpack_name(name),
        kind.decode("latin-1"),
        extents,
        size=(allocated - 1) * SECTOR_SIZE,
        used=max(0, (used_sectors - 2) * SECTOR_SIZE + last_bytes),
        created=sector[_CREATED].decode("latin-1"),
        modified=sector[_MODIFIED].decode("latin-1"),
        code=_code_in(sector),
        secured_from=secured_from,
        is_open=mark == _OPEN,
        is_picture=is_picture,
        original=sector,
    )


def pack_header(file: File) -> bytes:
    sector = bytearray(file.original)
    bounds = [bound for extent in file.extents for bound in extent]
    _FRONT.pack_into(
        sector,
        0,
        _OPEN if file.is_open else _CLOSED,
        file.used % SECTOR_SIZE or SECTOR_SIZE,
        1 + sectors_for(file.size),
        1 + sectors_for(file.used),
        pack_name(split_name(file.name)[1]),
        len(file.extents),
        file.kind.encode("latin-1"),
        *bounds,
        *[0] * (2 * MOST_EXTENTS - len(bounds)),
    )
    sector[_CREATED] = file.created.encode("latin-1").ljust(6)[:6]
    sector[_MODIFIED] = file.modified.encode("latin-1").ljust(6)[:6]
    if file.code != _code_in(sector):
        sector[_CODE] = file.code.encode("latin-1").ljust(8)[:8]
    if file.is_picture:
        sector[_MARKS] = _PICTURE
        return bytes(sector)
    if sector[_MARKS] == _PICTURE:
        sector[_MARKS] = _NEW_HEADER[_MARKS]
    was_secured = sector[_SECURED] == 1
    if file.secured_from is None:
        if was_secured:
            sector[_SECURED] = 0
        if file.kind == PROGRAM:
            sector[_SECURED_FROM] = _NO_SECURED_LINE.to_bytes(2)
    elif file.kind == PROGRAM or not was_secured:
        sector[_SECURED] = 1
        sector[_SECURED_FROM] = file.secured_from.to_bytes(2)
    return bytes(sector)


def _code_in(sector: bytes | bytearray) -> str:
    return sector[_CODE].decode("latin-1").strip(" \0")
