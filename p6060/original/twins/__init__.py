"""Python that does a whole decimal routine at once, and leaves exactly what Olivetti's microcode would.

A translation follows one way through the microcode, and decimal arithmetic takes another for every pair of
digits. A *twin* needs no way: it works out the result, the registers and the ticks from the operands.

    twin            what one is
    carries         the ticks of a decimal loop, from the digits that carry
    multiplication  the ROM's table of multiples, and its product
    subtraction     the ROM's difference
    division        the loop in Release 2.0's firmware that finds a quotient
    square_root     the loop there that finds one digit of a root

A twin gives the address at which the microcode goes on. It *declines*, by giving None with nothing changed,
if the window is too short, the operands are unusual, or a journal is kept, so that `writer` is not the cells.
The bare numbers that it adds to `ticks` count the microinstructions between the decimal loops.
"""

from collections.abc import Iterator
from hashlib import sha256
from itertools import chain
from types import CellType

from p6060.original.memory import Memory
from p6060.original.registers import sharing
from p6060.original.twins.division import division
from p6060.original.twins.multiplication import multiplication
from p6060.original.twins.square_root import digit_of_root
from p6060.original.twins.subtraction import subtraction
from p6060.original.twins.twin import Routine, Twin

_ARITHMETIC = range(0x8400, 0x851E), range(0x87A1, 0x87A3)
_LINKS = range(0xA7F5, 0xA7F9), range(0xB1FC, 0xB1FE), range(0xB2FE, 0xB300)
_ROOT = (*_ARITHMETIC, *_LINKS, range(0xA23F, 0xA255), range(0xADD1, 0xADE4))
_DIVISION = (*_ARITHMETIC, *_LINKS, range(0xA322, 0xA356), range(0xA37E, 0xA3DA))
_ROM_DIGEST = "df0cb49a53e252e0a6b5ba9b723b9929"

ROUTINES = {
    0x8400: Routine(multiplication, _ARITHMETIC, _ROM_DIGEST),
    0x84EE: Routine(subtraction, _ARITHMETIC, _ROM_DIGEST),
    0xA24F: Routine(digit_of_root, _ROOT, "76d63641b9ad19fabd846f01ff434499"),
    0xA322: Routine(division, _DIVISION, "6df1958110057878db0b10556780936b"),
}
"""By the address at which the main program enters each."""


def addresses(entry: int) -> Iterator[int]:
    return chain(*ROUTINES[entry].words)


def find(entry: int, memory: Memory, cells: dict[str, CellType]) -> Twin | None:
    """The twin of the routine that begins here, if memory holds the very words that it was written for."""
    if routine := ROUTINES.get(entry):
        held = b"".join(bytes(memory.cells[2 * words.start : 2 * words.stop]) for words in routine.words)
        if sha256(held).hexdigest().startswith(routine.digest):
            return sharing(routine.make_twin(memory), **{name.lower(): cell for name, cell in cells.items()})
    return None
