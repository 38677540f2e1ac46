"""65,536 words of 16 bits, kept as a list of bytes, the high half of each word first.

    0000 up to the size   main RAM: 16K for the system, and the user's memory
    8000-87FF             the ROM, which ignores writes
    8800-BFFF             RAM for the firmware

The rest is absent: it reads as zero, and any access asks for an interrupt, by which the ROM sizes the RAM.
A byte address reaches the first 8000 (hexadecimal) words only.
"""

from collections.abc import Callable
from types import CellType

from p6060.original.tables import INDEXES

WORDS = 0x10000
ROM = range(0x8000, 0x8800)
ROM_BYTES = 2 * len(ROM)
FIRMWARE_RAM = range(0x8800, 0xC000)
SYSTEM_KILOBYTES = 16
SYSTEM_RAM = range(SYSTEM_KILOBYTES * 512)
SCRATCH = range(0x180)  # the firmware's stack and accumulators; never watched, so a store there is plain

_BY_WORD = INDEXES[::2]
MAPS = {"byte_source": INDEXES, "byte_target": INDEXES, "word_source": _BY_WORD, "word_target": _BY_WORD}
"""From an address to the index of that byte or word in memory."""

_ABSENT, _READ_ONLY, _RAM, _WATCHED = range(4)


def is_always_present(address: int) -> bool:
    return address in SYSTEM_RAM or address in ROM or address in FIRMWARE_RAM


class Memory:
    """Indexing it does all that the hardware does.

    Translated microcode reads `cells` directly and writes to what `writer` holds, through `plain_maps`. These
    are the `MAPS` with None wherever an access is more than a plain read or write, which so raises an error.
    """

    def __init__(self, rom: bytes, user_kilobytes: int, on_absent: Callable[[], None]) -> None:
        self.cells = [0] * (2 * WORDS)
        self.cells[2 * ROM.start : 2 * ROM.start + len(rom)] = rom
        self.main_ram = range((SYSTEM_KILOBYTES + user_kilobytes) * 512)
        self.on_code_change: Callable[[int], None] = lambda address: None
        self.writer = CellType(self.cells)
        self.journal: dict[int, int] | None = None
        self._on_absent = on_absent
        self._kinds = bytearray(WORDS)
        self.plain_maps: dict[str, list[int | None]] = {name: [None] * WORDS for name in MAPS}
        for words, kind in ((self.main_ram, _RAM), (ROM, _READ_ONLY), (FIRMWARE_RAM, _RAM)):
            self._fit(words, kind)

    def _fit(self, words: range, kind: int) -> None:
        self._kinds[words.start : words.stop] = bytes([kind]) * len(words)
        for name, indexes in MAPS.items():
            if kind == _RAM or name.endswith("source"):
                scale = 2 if name.startswith("byte") else 1
                fitted = slice(scale * words.start, min(scale * words.stop, WORDS))
                self.plain_maps[name][fitted] = indexes[fitted]

    def __getitem__(self, index: int) -> int:
        if self._kinds[index >> 1] == _ABSENT:
            self._on_absent()
        return self.cells[index]

    def __setitem__(self, index: int, value: int) -> None:
        kind = self._kinds[index >> 1]
        if kind == _ABSENT:
            self._on_absent()
        elif kind != _READ_ONLY and self.cells[index] != value:
            if self.journal is not None:
                self.journal.setdefault(index, self.cells[index])
            self.cells[index] = value
            if kind == _WATCHED:
                self._mark(index >> 1, _RAM)
                self.on_code_change(index >> 1)

    def keep_journal(self, journal: dict[int, int] | None) -> None:
        """It is to collect the first value of each cell that changes. None makes writing fast again."""
        self.journal = journal
        self.writer.cell_contents = self.cells if journal is None else self

    def is_as_journal_began(self) -> bool:
        assert self.journal is not None
        return list(map(self.cells.__getitem__, self.journal)) == list(self.journal.values())

    def word(self, address: int) -> int:
        return self.cells[2 * address] << 8 | self.cells[2 * address + 1]

    def watch(self, address: int) -> None:
        """Have `on_code_change` called when this word next changes."""
        if self._kinds[address] == _RAM:
            self._mark(address, _WATCHED)

    def _mark(self, address: int, kind: int) -> None:
        self._kinds[address] = kind
        plain = kind == _RAM
        self.plain_maps["word_target"][address] = 2 * address if plain else None
        if address < WORDS // 2:
            for index in (2 * address, 2 * address + 1):
                self.plain_maps["byte_target"][index] = index if plain else None
