"""The list of one library's files: sectors of 13 slots, each a type letter, a name and a header's sector."""

import struct
from typing import NamedTuple

from basic.errors import BasicError, Error
from disks.floppy import Floppy
from disks.library.header import pack_name, split_name, unpack_name

SLOTS_PER_SECTOR = 13
_SLOT = struct.Struct(">B6sH")
_FIRST_SLOT = 8
_DELETED = 0x80  # in the type letter
_HAS_DELETED = 0x04  # in the sector's first byte
_SLOTS_USED = slice(2, 4)  # counted from the first sector of the directory, deleted ones included


class Slot(NamedTuple):
    position: int
    name: str  # with its sign
    kind: str
    header_sector: int
    deleted: bool = False


class Directory:
    def __init__(self, floppy: Floppy, sign: str, sectors: range) -> None:
        self._floppy = floppy
        self.sign = sign
        self.sectors = sectors

    def slots(self) -> list[Slot]:
        """All that were ever used, in order. A sector that cannot be read hides only its own."""
        slots = []
        for index, number in enumerate(self.sectors):
            if self._floppy.fault(number):
                continue
            table = self._floppy.read(number)[_FIRST_SLOT : _FIRST_SLOT + SLOTS_PER_SECTOR * _SLOT.size]
            for position, (letter, name, header) in enumerate(
                _SLOT.iter_unpack(table), index * SLOTS_PER_SECTOR
            ):
                if letter:
                    kind, deleted = chr(letter & ~_DELETED), bool(letter & _DELETED)
                    slots.append(Slot(position, self.sign + unpack_name(name), kind, header, deleted))
        return slots

    def find(self, name: str) -> Slot | None:
        return next((slot for slot in self.slots() if slot.name == name and not slot.deleted), None)

    def require_whole(self) -> None:
        """Raise `Damage` if a name might be hidden in a sector that cannot be read."""
        self._floppy.read_all(self.sectors)

    def vacancy(self) -> int:
        """Where a new file goes: in the last deleted slot, or else the next unused one."""
        self.require_whole()
        slots = self.slots()
        deleted = [slot.position for slot in slots if slot.deleted]
        position = deleted[-1] if deleted else slots[-1].position + 1 if slots else 0
        if position == len(self.sectors) * SLOTS_PER_SECTOR:
            raise BasicError(Error.DIRECTORY_FULL, f"the library has places for {position} files")
        return position

    def put(self, slot: Slot) -> None:
        index, place = divmod(slot.position, SLOTS_PER_SECTOR)
        sector = bytearray(self._floppy.read(self.sectors[index]))
        letter, name = ord(slot.kind) | _DELETED * slot.deleted, pack_name(split_name(slot.name)[1])
        _SLOT.pack_into(sector, _FIRST_SLOT + place * _SLOT.size, letter, name, slot.header_sector)
        sector[_SLOTS_USED] = max(int.from_bytes(sector[_SLOTS_USED]), slot.position + 1).to_bytes(2)
        if slot.deleted:
            sector[0] |= _HAS_DELETED
        self._floppy.write(self.sectors[index], bytes(sector))

    def is_counted(self, slot: Slot) -> bool:
        """Whether its sector's count reaches the slot. If not, the original system does not find the file."""
        sector = self._floppy.read(self.sectors[slot.position // SLOTS_PER_SECTOR])
        return int.from_bytes(sector[_SLOTS_USED]) > slot.position


def empty_sector(number: int) -> bytes:
    return bytes(4) + number.to_bytes(2)
