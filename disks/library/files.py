"""The files on a floppy, and all that the machine's commands can do to them.

Names carry their sign (`*PACK`, `+COMMON`, `USER`). An operation is done whole or not at all, and fails with
a `BasicError` that has the machine's number. Nothing is cached but the areas, so make a new `Library` after
the floppy has been initialised or overwritten.
"""

from __future__ import annotations

from dataclasses import replace

from basic.errors import BasicError, Error
from basic.numbers.stored import SINGLE_ZERO, WORD
from disks.errors import Damage
from disks.floppy import SECTOR_SIZE, Floppy, sectors_for
from disks.library import labels, space
from disks.library.areas import PROTECTION_BITS, read_areas
from disks.library.directory import Directory, Slot
from disks.library.header import (
    DATA_KINDS,
    NO_DATE,
    PROGRAM,
    RANDOM,
    SEQUENTIAL,
    SIGNS,
    ZEROED,
    File,
    is_storable,
    pack_header,
    split_name,
    unpack_header,
)


class Library:
    def __init__(self, floppy: Floppy) -> None:
        """Error 184 if the floppy has no library."""
        self.floppy = floppy
        self.areas = read_areas(floppy)
        self.directories = {sign: Directory(floppy, sign, self.areas.directories[sign]) for sign in SIGNS}

    @property
    def volume(self) -> str:
        return labels.volume(self.floppy) or ""

    @property
    def free_bytes(self) -> int:
        return len(self._free()) * SECTOR_SIZE

    def is_protected(self, sign: str) -> bool:
        return bool(self.floppy.read(self.areas.header_sector)[0] & PROTECTION_BITS[sign])

    def files(self, sign: str | None = None) -> list[File]:
        """The files of one library, or of all three, in the order of CATALOG. Damaged ones are included."""
        return [self._describe(slot) for slot in self.live_slots(sign)]

    def live_slots(self, sign: str | None = None) -> list[Slot]:
        directories = self.directories.values() if sign is None else [self.directories[sign]]
        return [slot for each in directories for slot in each.slots() if not slot.deleted]

    def __contains__(self, name: str) -> bool:
        return self._directory(name).find(name) is not None

    def file(self, name: str) -> File:
        """Error 187 if there is none; `Damage` if its header is unusable."""
        file = self._describe(self._slot(name))
        if file.damage:
            raise Damage(file.damage)
        return file

    def read(self, name: str) -> bytes:
        return self.body(self.file(name))

    def body(self, file: File) -> bytes:
        """`size` bytes, with zeros beyond the end of a sequential file."""
        if file.damage:
            raise Damage(file.damage)
        return self.floppy.read_all(file.needed_sectors).ljust(file.size, b"\0")

    def create(self, name: str, kind: str = SEQUENTIAL, size: int = 4096, date: str = NO_DATE) -> None:
        """CREATE: a data file with nothing written in it."""
        self.add(File(name, kind, created=date, modified=date).holding(0, size), b"")

    def save(
        self, name: str, kind: str, body: bytes, date: str = NO_DATE, secured_from: int | None = None
    ) -> None:
        """SAVE, TRANSCODE D: a new file, just large enough for `body`."""
        file = File(name, kind, created=date, modified=date, secured_from=secured_from)
        self.add(file.holding(len(body)), body)

    def copy(self, source: Library, name: str, new_name: str) -> None:
        """FLCOPY, LIBCOPY: a file of another disk, with its dates."""
        self.add(replace(source.file(name), name=new_name), source.read(name))

    def add(self, file: File, body: bytes) -> None:
        """Store a new file as described, wherever there is room. What `body` lacks stays unwritten."""
        with self.floppy.transaction():
            if split_name(file.name)[0] == "*":
                self._require_unprotected(file.name)
            self._require_new(file.name)
            self._place(self._directory(file.name).vacancy(), file, body)

    def replace(
        self, name: str, kind: str, body: bytes, date: str = NO_DATE, secured_from: int | None = None
    ) -> None:
        """REPLACE: new contents, of any kind, with the old name, creation date and place in the catalogue."""
        with self.floppy.transaction():
            slot = self._slot(name)
            old = self._remove(slot)
            new = replace(
                old, kind=kind, modified=date, secured_from=secured_from, is_open=False, is_picture=False
            )
            self._place(slot.position, new.holding(len(body)), body)

    def overwrite(self, file: File, body: bytes) -> None:
        """Like `add`, but in place of any file of that name."""
        with self.floppy.transaction():
            if file.name in self:
                self.purge(file.name)
            self.add(file, body)

    def write(
        self, name: str, body: bytes | bytearray, used: int, date: str = NO_DATE, is_picture: bool = False
    ) -> None:
        """Store what a program has written to a data file. `used` counts only for a sequential one."""
        with self.floppy.transaction():
            file = self._unsecured(name, DATA_KINDS)
            used = used if file.kind == SEQUENTIAL else file.size
            if used > file.size:
                raise BasicError(Error.END_OF_FILE, f"{name} holds {file.size:,} bytes")
            file = replace(file, used=used, modified=date, is_picture=is_picture and file.kind == SEQUENTIAL)
            if not self._taken(but=file).isdisjoint(file.needed_sectors):
                raise Damage(f"{name} is cross-linked: writing to it would damage another file")
            self.floppy.write_all(file.needed_sectors, bytes(body))
            self._store_header(file)

    def purge(self, name: str) -> None:
        with self.floppy.transaction():
            slot = self._slot(name)
            self._require_unprotected(name)
            self._remove(slot)

    def rename(self, name: str, new_name: str, date: str = NO_DATE) -> None:
        """MODIFY. The file stays in its library, whatever sign `new_name` has."""
        with self.floppy.transaction():
            slot = self._slot(name)
            self._require_unprotected(name)
            file = self._unsecured(name)
            new_name = split_name(name)[0] + split_name(new_name)[1]
            self._require_new(new_name)
            self._directory(name).put(slot._replace(name=new_name))
            self._store_header(replace(file, name=new_name, modified=date))

    def resize(self, name: str, size: int, date: str = NO_DATE) -> None:
        """MODIFY. A sequential file keeps its date unless it shrinks."""
        with self.floppy.transaction():
            file = self._unsecured(name, DATA_KINDS)
            if sectors_for(size) < sectors_for(file.filled):
                raise BasicError(Error.BELOW_USED_SIZE, f"{name} has {file.filled:,} bytes in use")
            keeps_date = file.kind == SEQUENTIAL and sectors_for(size) >= sectors_for(file.size)
            self._refit(file if keeps_date else replace(file, modified=date), size)

    def truncate(self, name: str, date: str = NO_DATE) -> None:
        with self.floppy.transaction():
            _require_kind(self.file(name), (SEQUENTIAL, RANDOM))
            file = self._unsecured(name)
            if sectors_for(file.filled) < sectors_for(file.size):
                self._refit(replace(file, modified=date), file.filled)

    def secure(self, name: str, first_line: int = 0) -> None:
        """SECURE: a program from a line on, which can be lowered but not raised, or a whole data file."""
        with self.floppy.transaction():
            file = self.file(name)
            _require_kind(file, (PROGRAM, *DATA_KINDS))
            first_line = first_line if file.kind == PROGRAM else 0
            if file.secured_from is not None and first_line > file.secured_from:
                raise BasicError(Error.SECURED, f"{name} is secured from an earlier line")
            self._store_header(replace(file, secured_from=first_line))

    def set_open(self, name: str, is_open: bool) -> None:
        """Set or, as VALIDATE does, clear the mark of a file that is being written."""
        with self.floppy.transaction():
            file = self.file(name)
            if file.is_open != is_open:
                self._store_header(replace(file, is_open=is_open))

    def protect(self, sign: str) -> None:
        """LBPROTECT: the package or the common library, for good."""
        with self.floppy.transaction():
            header = self.floppy.read(self.areas.header_sector)
            self.floppy.write(
                self.areas.header_sector, bytes([header[0] | PROTECTION_BITS[sign]]) + header[1:]
            )

    def _directory(self, name: str) -> Directory:
        return self.directories[split_name(name)[0]]

    def _slot(self, name: str) -> Slot:
        slot = self._directory(name).find(name)
        if slot is None:
            self._directory(name).require_whole()
            raise BasicError(Error.NOT_FOUND, f"there is no file {name}")
        return slot

    def _describe(self, slot: Slot) -> File:
        try:
            file = unpack_header(self.floppy.read(slot.header_sector))
            if not file.extents or file.extents[0][0] != slot.header_sector or not file.extents[0][1]:
                raise Damage("its header belongs to another file, or to a purged one")
            space_for_files = self.areas.dataset.sectors
            if any(
                first not in space_for_files or first + n > space_for_files.stop for first, n in file.extents
            ):
                raise Damage("it has an extent outside the library")
        except Damage as damage:
            return File(slot.name, slot.kind, damage=damage.detail)
        return replace(file, name=slot.name, kind=slot.kind)

    def _unsecured(self, name: str, kinds: tuple[str, ...] = ()) -> File:
        file = self.file(name)
        if file.secured_from is not None:
            raise BasicError(Error.SECURED, f"{name} is secured")
        if kinds:
            _require_kind(file, kinds)
        return file

    def _require_new(self, name: str) -> None:
        if not is_storable(name):
            raise BasicError(
                Error.WRONG_CHARACTER, "a name is a capital letter and up to five more capitals or digits"
            )
        if name in self:
            raise BasicError(Error.FILE_EXISTS, f"there is a file {name} already")

    def _require_unprotected(self, name: str) -> None:
        if self.is_protected(split_name(name)[0]):
            raise BasicError(Error.LIBRARY_PROTECTED, f"the library of {name} is protected")

    def _store_header(self, file: File) -> None:
        self.floppy.write(file.extents[0][0], pack_header(file))

    def _place(self, position: int, file: File, body: bytes) -> None:
        sectors = self._allocate(1 + sectors_for(file.size))
        file = replace(file, extents=space.extents_of(sectors))
        self._store_header(file)
        self._fill(file, 0, body)
        self._directory(file.name).put(Slot(position, file.name, file.kind, sectors[0]))

    def _fill(self, file: File, start: int, body: bytes) -> None:
        """Write `body` from byte `start`, and mark the rest of the used part as unwritten."""
        sectors = file.needed_sectors[start // SECTOR_SIZE :]
        unwritten = SINGLE_ZERO * ((file.size - start - len(body)) // WORD) if file.kind == ZEROED else b""
        self.floppy.write_all(sectors, body + unwritten)

    def _remove(self, slot: Slot) -> File:
        file = self._describe(slot)
        self._directory(slot.name).put(slot._replace(deleted=True))
        if file.extents and slot.header_sector not in self._taken():
            self.floppy.write(slot.header_sector, pack_header(replace(file, extents=())))
        self._release(file.sectors)
        return file

    def _refit(self, file: File, size: int) -> None:
        old_sectors, count = file.sectors, 1 + sectors_for(size)
        sectors = old_sectors[:count] + self._allocate(count - len(old_sectors))
        size = (count - 1) * SECTOR_SIZE
        used = file.used if file.kind == SEQUENTIAL else size
        new = replace(file, extents=space.extents_of(sectors), size=size, used=used)
        self._store_header(new)
        self._fill(new, file.size, b"")
        self._release(old_sectors[count:])

    def _free(self) -> set[int]:
        _, runs = space.unpack_free_list(self.floppy.read_all(self.areas.free_list))
        return {number for first, length in runs for number in range(first, first + length)}

    def _taken(self, but: File | None = None) -> set[int]:
        slots = [slot for slot in self.live_slots() if not (but and slot.name == but.name)]
        headers = (slot.header_sector for slot in slots)
        return set(self.areas.own_sectors).union(headers, *(self._describe(slot).sectors for slot in slots))

    def _allocate(self, count: int) -> list[int]:
        """Never hands out a sector that is bad or in use, whatever a damaged free list says."""
        free = self._free()
        unused = free.intersection(self.areas.dataset.sectors) - self._taken()
        chosen = space.choose(unused - self.floppy.faults().keys(), count)
        self._store_free(free.difference(chosen))
        return chosen

    def _release(self, sectors: list[int]) -> None:
        self._store_free(self._free() | (set(sectors) - self._taken()))

    def _store_free(self, free: set[int]) -> None:
        self.floppy.write_all(self.areas.free_list, space.pack_free_list(free, len(self.areas.free_list)))


def _require_kind(file: File, kinds: tuple[str, ...]) -> None:
    if file.kind not in kinds:
        raise BasicError(Error.WRONG_FILE_TYPE, f"{file.name} is of type {file.kind}")
