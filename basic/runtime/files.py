"""The slots that FILES declares, and the statements that work on them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from basic.errors import BasicError, Error
from basic.host import Host, OpenFile
from basic.numbers import stored
from basic.numbers.number import Number, rounded
from basic.numbers.stored import WORD, Kind
from basic.runtime.storage import Place
from basic.runtime.values import Values
from basic.syntax.limits import FILE_NAME

_SECTOR = 128
# In milliseconds. The original keeps one sector of each file in memory.
_TO_OPEN, _TO_CLOSE, _TO_READ_SECTOR, _TO_WRITE_SECTOR, _TO_READ_ITEM, _TO_WRITE_ITEM = (
    1000,
    400,
    330,
    250,
    23,
    10,
)


@dataclass(eq=False, repr=False)
class FileSlot:
    file: OpenFile
    offset: int = 0
    writing: bool = False  # only a sequential file has the two modes
    has_sector: bool = False  # in memory
    has_written: bool = False  # the first write fetches its sector again
    is_dirty: bool = False  # the present sector would have to be written back

    @property
    def is_random(self) -> bool:
        return self.file.kind in "RZ"

    @property
    def end(self) -> int:
        return len(self.file.body) if self.is_random else self.file.used


class Files:
    """`read` and `write` give False at the end of the file, and what was moved before that stays moved."""

    def __init__(self, host: Host, values: Values) -> None:
        self._host = host
        self._values = values
        self._clock = host.clock
        self.slots: list[FileSlot | None] = []
        self.can_fetch = True  # whether the present statement has the ROOM to fetch a sector

    def open_all(self, names: Sequence[str]) -> None:
        self.slots = [None] * len(names)
        for index, name in enumerate(names):
            if name != "*":
                self._open(index, name)

    def close_all(self) -> None:
        for index in range(len(self.slots)):
            self._close(index)

    def change(self, number: Number, name: str | None = None) -> None:
        index = self._index(number)
        self._close(index)
        if name is not None:
            if not FILE_NAME.fullmatch(name):
                raise BasicError(Error.BAD_FILE_NAME)
            self._open(index, name)

    def _open(self, index: int, name: str) -> None:
        # Two slots on one file share it, or the later close would undo the other's writing.
        shared = next((slot.file for slot in self.slots if slot and slot.file.name == name), None)
        self._clock.spend(_TO_OPEN)
        self.slots[index] = FileSlot(shared or self._host.open_file(name))

    def _close(self, index: int) -> None:
        closing, self.slots[index] = self.slots[index], None
        self._clock.spend(_TO_CLOSE if closing else 0)
        if closing and not any(slot and slot.file is closing.file for slot in self.slots):
            self._host.close_file(closing.file)

    def _index(self, number: Number) -> int:
        index = rounded(number) - 1
        if not 0 <= index < len(self.slots):
            raise BasicError(Error.WRONG_FILE_MODE if index == -1 else Error.NO_SUCH_SLOT)
        return index

    def slot(self, number: Number) -> FileSlot:
        slot = self.slots[self._index(number)]
        if slot is None:
            raise BasicError(Error.WRONG_FILE_MODE)
        return slot

    def read(self, slot: FileSlot, places: Iterable[Place]) -> bool:
        if slot.writing:
            raise BasicError(Error.WRONG_FILE_MODE)
        end = slot.end
        for place in places:
            if slot.offset >= end or stored.end_of_item(slot.file.body, slot.offset) > end:
                return False
            self._require_sector(slot.has_sector)
            value, following = stored.decode(slot.file.body, slot.offset)
            self._pass(slot, following, _TO_READ_ITEM)
            self._values.store(place, value)
        return True

    def write(self, slot: FileSlot, items: Iterable[bytes]) -> bool:
        file = slot.file
        if file.kind == "T":
            raise BasicError(Error.WRONG_FILE_TYPE)
        if not (slot.writing or slot.is_random):
            raise BasicError(Error.WRONG_FILE_MODE)
        if file.secured:
            raise BasicError(Error.SECURED)
        for item in items:
            self._require_sector(slot.has_sector and slot.has_written)
            fitting = item[: len(file.body) - slot.offset]
            reached = fitting if self.can_fetch else fitting[: _SECTOR - slot.offset % _SECTOR]
            file.body[slot.offset : slot.offset + len(reached)] = reached
            file.changed = True
            slot.is_dirty = slot.has_written = True
            self._pass(slot, slot.offset + len(fitting), _TO_WRITE_ITEM)
            if slot.writing:
                file.used = slot.offset
            if len(fitting) < len(item):
                return False
        return True

    def set_word(self, number: Number, word: Number) -> None:
        slot, offset = self.slot(number), (rounded(word) - 1) * WORD
        if not slot.is_random:
            raise BasicError(Error.WRONG_FILE_MODE)
        if not 0 <= offset < slot.end:
            raise BasicError(Error.SETW_TOO_LOW if offset < 0 else Error.SETW_TOO_HIGH)
        slot.offset, slot.has_sector = offset, True
        self._change_sector(slot)

    def _require_sector(self, is_at_hand: bool) -> None:
        if not (is_at_hand or self.can_fetch):
            raise BasicError(Error.OUT_OF_ROOM)

    def _pass(self, slot: FileSlot, offset: int, milliseconds: int) -> None:
        """Go on to the end of an item."""
        self._clock.spend(milliseconds)
        self._require_sector(offset - slot.offset <= _SECTOR - slot.offset % _SECTOR)
        for _ in range(offset // _SECTOR - slot.offset // _SECTOR):
            self._change_sector(slot)
        slot.offset, slot.has_sector = offset, offset % _SECTOR > 0

    def _change_sector(self, slot: FileSlot) -> None:
        self._clock.spend(_TO_READ_SECTOR + _TO_WRITE_SECTOR * slot.is_dirty)
        slot.is_dirty = False

    def restore(self, number: Number) -> None:
        slot = self.slots[self._index(number)]
        if slot is None:
            raise BasicError(Error.FILE_FULL)
        slot.offset, slot.writing, slot.has_sector = 0, False, False

    def scratch(self, number: Number) -> None:
        slot = self._start_writing(number)
        if slot.writing and not slot.file.secured:
            slot.offset = slot.file.used = 0
            slot.file.changed = True

    def append(self, number: Number) -> None:
        slot = self._start_writing(number)
        if slot.writing:
            slot.offset = slot.file.used
            if slot.offset >= len(slot.file.body):
                raise BasicError(Error.FILE_FULL)

    def _start_writing(self, number: Number) -> FileSlot:
        slot = self.slot(number)
        if slot.is_random:
            raise BasicError(Error.NOT_SEQUENTIAL)
        slot.writing, slot.has_sector = slot.file.kind != "T", False
        return slot

    def where(self, number: Number, *places: Place) -> None:
        slot = self.slot(number)
        if slot.writing or slot.file.kind == "T":
            raise BasicError(Error.WRONG_FILE_MODE if slot.writing else Error.WRONG_FILE_TYPE)
        kind = stored.kind_at(slot.file.body, slot.offset) if slot.offset < slot.end else Kind.END
        length = len(str(stored.decode(slot.file.body, slot.offset)[0])) if kind is Kind.STRING else 0
        for place, answer in zip(places, (slot.offset // WORD + 1, kind.value, length), strict=False):
            self._values.store(place, answer)
