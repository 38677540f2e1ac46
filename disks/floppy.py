"""A floppy in memory: 77 tracks of 26 sectors of 128 bytes, and whatever else its image recorded.

Sectors are addressed by linear number, `track * 26 + sector - 1`. Tracks keep their physical order, marks,
errors and stray sectors, so that an image can be written back as it was found.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from basic.errors import BasicError, Error
from disks.errors import Damage

TRACKS = 77
SECTORS_PER_TRACK = 26
SECTOR_SIZE = 128
SECTORS = TRACKS * SECTORS_PER_TRACK
MOST_CYLINDERS = 86  # that any drive can reach
FILLER = b"\xe5" * SECTOR_SIZE  # what formatting leaves in a sector


@dataclass(slots=True)
class Sector:
    """`cylinder`, `head` and `number` are those of the sector's ID. Change it only through `Floppy.store`."""

    cylinder: int
    head: int
    number: int
    data: bytes | None  # None if only the ID could be read
    deleted: bool = False  # has a deleted-data mark
    bad: bool = False  # was read with a CRC error


@dataclass(slots=True)
class Track:
    cylinder: int
    head: int = 0
    sectors: list[Sector] = field(default_factory=list)  # in physical order
    mode: int = 0  # ImageDisk's code for the data rate and recording; 0 is 8-inch FM
    sector_size: int = SECTOR_SIZE  # a stray sector's data may have another length

    @classmethod
    def of(cls, cylinder: int, head: int, sectors: list[Sector], mode: int = 0) -> Track:
        """Of the P6060's sector size if any sector has it, and otherwise of the commonest."""
        sizes = [len(sector.data) for sector in sectors if sector.data] or [SECTOR_SIZE]
        size = SECTOR_SIZE if SECTOR_SIZE in sizes else max(sizes, key=sizes.count)
        return cls(cylinder, head, sectors, mode, size)


class Floppy:
    def __init__(self, tracks: Iterable[Track], comment: bytes = b"") -> None:
        self.tracks = list(tracks)
        self.comment = comment
        self.changed = False  # since it was loaded or last saved
        self.protection = ""  # why it may not be written, if so
        self.remarks: list[str] = []  # what was unusual about its image, but harmless
        self.flaws: list[str] = []  # what is wrong with its image as a whole
        self.doubtful: set[int] = set()  # sectors that a flaw may have put out of place
        self._sectors = _by_linear_number(self.tracks)
        self._undo: list[tuple[Sector, bytes | None, bool, bool]] | None = None

    @classmethod
    def from_bytes(cls, data: bytes = FILLER * SECTORS) -> Floppy:
        """A floppy whose sectors are `data` in linear order; by default, one that is just formatted."""
        return cls(tracks_of(split_sectors(data)))

    def to_bytes(self) -> bytes:
        """All sectors in linear order, as `read_anyhow` gives them."""
        return _joined(self._sectors)

    def track(self, cylinder: int) -> list[Sector]:
        """The sectors that pass under the head at that position, in their order."""
        for track in self.tracks:
            if (track.cylinder, track.head, track.sector_size) == (cylinder, 0, SECTOR_SIZE):
                return [each for each in track.sectors if not each.data or len(each.data) == SECTOR_SIZE]
        return []

    def sector(self, number: int) -> Sector | None:
        return self._sectors[number] if 0 <= number < SECTORS else None

    def fault(self, number: int) -> str:
        """`missing` or `bad`, or nothing if the sector can be trusted."""
        sector = self.sector(number)
        if sector is None or sector.data is None:
            return "missing"
        return "bad" if sector.bad else ""

    def faults(self) -> dict[int, str]:
        """The `fault` of every sector that has one."""
        doubtful = (
            n for n, sector in enumerate(self._sectors) if not sector or not sector.data or sector.bad
        )
        return {number: self.fault(number) for number in doubtful}

    def read(self, number: int) -> bytes:
        sector = self.sector(number)
        if sector is None or sector.data is None or sector.bad:
            raise self._damage(number)
        return sector.data

    def read_all(self, numbers: Iterable[int]) -> bytes:
        return b"".join(map(self.read, numbers))

    def read_anyhow(self, numbers: Iterable[int]) -> bytes:
        """A bad sector as it was read, and a missing one as filler."""
        return _joined(map(self.sector, numbers))

    def write_all(self, numbers: Iterable[int], data: bytes) -> None:
        """Spread `data` over the sectors, with zeros after its end."""
        end = 0
        for number in numbers:
            start, end = end, end + SECTOR_SIZE
            sector = self.sector(number)
            # A large data file is stored again and again, with few of its sectors changed.
            if sector is None or sector.bad or sector.data != data[start:end]:
                self.write(number, data[start:end])

    def write(self, number: int, data: bytes) -> None:
        sector = self.sector(number)
        if sector is None:
            raise self._damage(number)
        self.store(sector, data.ljust(SECTOR_SIZE, b"\0"), sector.deleted)

    def store(self, sector: Sector, data: bytes, deleted: bool = False) -> None:
        """Write one sector as the drive would, which cures a CRC error."""
        before = (sector.data, sector.deleted, sector.bad)
        if before != (data, deleted, False):
            if self._undo is not None:
                self._undo.append((sector, *before))
            sector.data, sector.deleted, sector.bad = bytes(data), deleted, False
            self.changed = True

    def overwrite_with(self, source: Floppy) -> None:
        """Copy every sector that `source` has, or nothing if one of them is bad or has no place here."""
        with self.transaction():
            for number in range(SECTORS):
                original, copy = source.sector(number), self.sector(number)
                if original is None or original.data is None:
                    continue
                if copy is None:
                    raise self._damage(number)
                self.store(copy, source.read(number), original.deleted)

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Undo all writes of the block if it raises. May be nested. Error 199 on a protected floppy."""
        if self.protection:
            raise BasicError(Error.SECURED, f"the disk is write-protected: {self.protection}")
        outer, was_changed = self._undo, self.changed
        undo = self._undo = []
        try:
            yield
        except BaseException:
            for sector, data, deleted, bad in reversed(undo):
                sector.data, sector.deleted, sector.bad = data, deleted, bad
            # Had it been saved in mid-transaction, the image would now differ from the floppy.
            self.changed = was_changed or (bool(undo) and not self.changed)
            raise
        else:
            if outer is not None:
                outer += undo
        finally:
            self._undo = outer

    def _damage(self, number: int) -> Damage:
        return Damage(f"{place(number)} is {self.fault(number)}")


def place(number: int) -> str:
    track, index = divmod(number, SECTORS_PER_TRACK)
    return f"sector {number} (track {track}, sector {index + 1})"


def sectors_for(size: int) -> int:
    return -(-size // SECTOR_SIZE)


def split_sectors(data: bytes) -> list[bytes]:
    """Less any incomplete one at the end."""
    return [data[end - SECTOR_SIZE : end] for end in range(SECTOR_SIZE, len(data) + 1, SECTOR_SIZE)]


def tracks_of(contents: Sequence[bytes | None], head: int = 0) -> list[Track]:
    """One side of a floppy from its sectors in linear order, with None for one that is not there."""
    tracks = []
    for cylinder in range(TRACKS):
        row = enumerate(contents[cylinder * SECTORS_PER_TRACK : (cylinder + 1) * SECTORS_PER_TRACK], 1)
        tracks.append(Track(cylinder, head, [Sector(cylinder, head, n, data) for n, data in row if data]))
    return tracks


def _joined(sectors: Iterable[Sector | None]) -> bytes:
    return b"".join([(sector and sector.data) or FILLER for sector in sectors])


def _by_linear_number(tracks: list[Track]) -> list[Sector | None]:
    """Where an ID occurs twice, a sector read without error wins, then the one on its own track."""
    found: list[Sector | None] = [None] * SECTORS
    demerits = [8] * SECTORS
    for track in tracks:
        if track.head or track.sector_size != SECTOR_SIZE:
            continue
        for sector in track.sectors:
            if sector.cylinder < TRACKS and 1 <= sector.number <= SECTORS_PER_TRACK:
                number = sector.cylinder * SECTORS_PER_TRACK + sector.number - 1
                if sector.data is None:
                    demerit = 4
                elif len(sector.data) == SECTOR_SIZE:
                    demerit = 2 if sector.bad else 0
                else:
                    continue
                if sector.cylinder != track.cylinder:
                    demerit += 1
                if demerit < demerits[number]:
                    found[number], demerits[number] = sector, demerit
    return found
