"""The floppy controller as level 1 sees it: the bytes of the turning disk.

A transfer is a series of *slots*, one for each byte, and each an interrupt that the ROM serves. The firmware
delimits a field itself: signal 7 marks the start of the CRC, and one more slot follows signal 8. It looks for
a sector by writing the ID that it wants while the controller compares each ID that passes.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from disks.floppy import SECTOR_SIZE, SECTORS_PER_TRACK, Floppy, Sector
from p6060.devices.drive import Drive
from p6060.original.bus import Port
from p6060.original.clock import NEVER, Clock, microseconds

NAME = 0x60  # of drive 0; drive 1 adds 80
TURN = microseconds(166_667)
SLOT = microseconds(32)
READ, WRITE, VERIFY, FORMAT, SCAN = range(5)  # the scans are 4 to 7

_FIRST_ID, _ID_SPACING = 79 * SLOT, 188 * SLOT
_ID_MARK, _DELETED_MARK = 0xFE, 0xF8
_SLOTS_KEPT = 256


@dataclass
class Latches:
    last: bool = False  # stop after this sector
    deleted: bool = False
    crc_error: bool = False
    # For scans, which Olivetti calls MAS, NUM, DIFF and FOUND:
    record_mask: int = 0  # 256 less the length of a record
    records_passed: int = 0
    differed: bool = False
    found: bool = False


class _Field(NamedTuple):
    start: int  # the time of slot 0
    on_disk: bytes = b""  # for the firmware to read
    wanted: bytes = b""  # to compare with what the firmware writes
    reported: bool = False  # whether slot 0 also interrupts at level 3
    last_slot: int = NEVER  # unless signal 8 decides


class Transfer(Port):
    name = NAME
    level = 1

    def __init__(
        self, clock: Clock, report_sector: Callable[[], None], report_end: Callable[[], None]
    ) -> None:
        self.latches = Latches()
        self.running, self.operation = False, READ
        self._sector = 1
        self._clock, self._report_sector, self._report_end = clock, report_sector, report_end
        self._timer = clock.timer(self._open_slot)
        self._end_timer = clock.timer(self._end)
        self._fields: Iterator[_Field] = iter(())
        self._field = _Field(0)
        self._slot = self._last_slot = self._crc_slot = 0
        self._received = bytearray(_SLOTS_KEPT)
        self._alone = False

    @property
    def sector(self) -> int:
        """The one that is passing the heads."""
        return self._sector if self.running else 1 + self._clock.now % TURN * SECTORS_PER_TRACK // TURN

    def start(self, drive: Drive, cylinder: int, operation: int) -> None:
        self.running, self.operation, self.latches.last = True, operation, False
        floppy = drive.floppy
        if floppy is not None:
            if operation == FORMAT:
                self._fields = self._format(floppy, cylinder)
            else:
                self._fields = self._sectors(drive, floppy, cylinder, operation)
            self._next_field()

    def stop(self) -> None:
        self.running = self.requesting = False
        self.latches.deleted = self.latches.crc_error = self.latches.found = self.latches.last = False
        self._fields, self._last_slot = iter(()), -1
        self._timer.stop()
        self._end_timer.stop()

    def _end(self) -> None:
        self.running = False
        self._report_end()

    def _next_field(self) -> None:
        if field := next(self._fields, None):
            self._field, self._last_slot = field, field.last_slot
            self._slot = self._crc_slot = self.type = 0
            self._timer.set(field.start)

    def _open_slot(self) -> None:
        self.requesting = True
        if self._slot == 0 and self._field.reported:
            self._report_sector()

    def grant(self, alone: bool) -> None:
        self.requesting, self._alone = False, alone

    def finish(self) -> bool:
        """Only the main program could use the few ticks between two slots, so they are spent at once."""
        self._slot += 1
        if self._slot > self._last_slot:
            self._next_field()
            return False
        time = self._field.start + self._slot * SLOT
        if self._alone:
            self._clock.wait_until(time)
            return True
        self._timer.set(time)
        return False

    def data(self) -> int:
        on_disk = self._field.on_disk
        return on_disk[self._slot] if self._slot < len(on_disk) else 0xFF

    def output(self, word: int) -> None:
        slot, wanted = self._slot, self._field.wanted
        self._received[slot % _SLOTS_KEPT] = word & 255
        if slot < len(wanted) and wanted[slot] != word & 255:
            self.type = 1  # a mismatch

    def signal(self, number: int) -> None:
        if number == 7:
            self._crc_slot = self._slot
        elif number == 8:
            self._last_slot = self._slot + 1

    def _sectors(self, drive: Drive, floppy: Floppy, cylinder: int, operation: int) -> Iterator[_Field]:
        """The fields of a read, write, verify or scan. Each is over when the generator resumes."""
        track, latches = floppy.track(cylinder), self.latches
        while track:
            time, sector = self._next_id(track)
            self._sector = sector.number
            yield _Field(
                time + SLOT, wanted=bytes([_ID_MARK, sector.cylinder, sector.head, sector.number, 0])
            )
            if self.type or (sector.data is None and operation != WRITE):
                continue
            drive.activity += 1
            deleted = self._received[self._last_slot] == _DELETED_MARK
            latches.deleted |= sector.deleted and operation != WRITE
            yield _Field(time + (25 if operation == READ else 24) * SLOT, sector.data or b"", reported=True)
            if operation == WRITE:
                floppy.store(sector, bytes(self._received[:SECTOR_SIZE]), deleted)
            else:
                crc_slot = SECTOR_SIZE - (operation == READ) + (operation >= SCAN)
                latches.crc_error |= sector.bad or self._crc_slot != crc_slot
            if operation >= SCAN:
                self._scan(sector.data or b"", greater=bool(operation & 2), smaller=bool(operation & 1))
            if latches.last or latches.found:
                self._end()
                return

    def _next_id(self, track: list[Sector]) -> tuple[int, Sector]:
        """The first sector whose ID mark has not yet passed, and when it will."""
        now = self._clock.now
        index = now - now % TURN
        spacing = min(_ID_SPACING, (TURN - _FIRST_ID) // len(track))  # an image may hold an overfull track
        position = max(0, -((index + _FIRST_ID - now) // spacing))
        if position >= len(track):
            index, position = index + TURN, 0
        return index + _FIRST_ID + position * spacing, track[position]

    def _scan(self, data: bytes, greater: bool, smaller: bool) -> None:
        """Seek the first record that equals the key that was written, in which FF matches anything."""
        latches, length = self.latches, 256 - self.latches.record_mask
        latches.records_passed, latches.differed, latches.found = 0, False, False
        for position, (byte, key) in enumerate(zip(data, self._received, strict=False), 1):
            if key not in (byte, 0xFF) and not latches.differed:
                latches.differed, latches.found = True, greater if byte > key else smaller
            if position % length == 0 and not latches.found:
                latches.found = not latches.differed
                latches.records_passed += latches.differed
                latches.differed = False
            if latches.found:
                return

    def _format(self, floppy: Floppy, cylinder: int) -> Iterator[_Field]:
        """Write a track from the index. A floppy in memory keeps its IDs, so only the data fields tell."""
        yield _Field(self._clock.now, last_slot=0)  # preloads a byte
        time = self._next_index()
        previous, number = self._received[0], 0
        while True:
            yield _Field(time, last_slot=0)
            time, mark = time + SLOT, self._received[0]
            after_clock_pattern, previous = 0x80 <= previous < 0xFF, mark
            if mark == 0xFF or not after_clock_pattern:
                continue
            yield _Field(time, reported=True)
            time, previous = time + self._slot * SLOT, 0
            if mark == _ID_MARK:
                number = self._received[2]
            elif sector := next((found for found in floppy.track(cylinder) if found.number == number), None):
                floppy.store(sector, bytes(self._received[:SECTOR_SIZE]), mark == _DELETED_MARK)
            if self.latches.last:
                self._end_timer.set(self._next_index())
                return

    def _next_index(self) -> int:
        return (self._clock.now // TURN + 1) * TURN
