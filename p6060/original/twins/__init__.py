"""Python that does a whole routine of Olivetti's ROM at once, and leaves exactly what its microcode would.

A translation follows one way through the microcode, and decimal arithmetic takes another for every pair of
digits. A *twin* needs no way: it works out the result, the registers and the ticks from the operands.

    digit_pairs   what one turn of a decimal loop gives, and how long it takes
    arithmetic    the twins of the decimal routines

A twin gives the address at which the microcode goes on. It *declines*, by giving None with nothing changed, if
the window is too short or the operands are unusual. All its stores go to `memory.SCRATCH`.
"""

from hashlib import sha256
from types import CellType

from p6060.original import sources
from p6060.original.memory import ROM, Memory
from p6060.original.registers import Counter, sharing
from p6060.original.twins.multiplication import multiplication
from p6060.original.twins.subtraction import comparison, subtraction
from p6060.original.twins.twin import Twin

BY_ADDRESS = {0x8400: multiplication, 0x84EE: subtraction, 0x851A: comparison}



def fitting(counter: Counter, memory: Memory, cells: dict[str, CellType]) -> dict[int, Twin]:
    """For the main program, by address. There are none for any other ROM."""
    if counter.register or sha256(bytes(memory.cells[2 * ROM.start : 2 * ROM.stop])).hexdigest() != sources.ROM.digest:
        return {}
    shared = {name.lower(): cell for name, cell in cells.items()}
    return {
        address: sharing(make(memory.cells, 2 * memory.main_ram.stop), **shared)
        for address, make in BY_ADDRESS.items()
    }
