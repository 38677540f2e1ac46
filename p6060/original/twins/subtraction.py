"""The ROM's subtraction, of numbers of any length."""

from collections.abc import Iterator

from p6060.original.memory import SCRATCH, Memory
from p6060.original.tables import TABLES
from p6060.original.twins.carries import Loop
from p6060.original.twins.twin import Twin

_TABLES: dict[str, list[int]] = TABLES
_APART, _SUM, _CARRY, _HALF_CARRY = (_TABLES[name] for name in ("APART", "SUM", "CARRY", "HALF_CARRY"))
_UPPER, _LOWER, _PREVIOUS = (_TABLES[name] for name in ("UPPER", "LOWER", "PREVIOUS"))
_WORD: list[list[int]] = TABLES["WORD"]
_SUBTRAHEND = _APART[::-1]
_END_OF_SCRATCH = 2 * SCRATCH.stop

SUBTRACTING = Loop(neither=8, low=11, high=12, both=11)


def _turns() -> Iterator[tuple[tuple[int, int, int], tuple[int, int]]]:
    """By the sum of a byte and a subtrahend, with their halves apart, and a carry."""
    for byte, carry, half in zip(_SUM, _CARRY, _HALF_CARRY, strict=True):
        borrowing = 3 - 2 * carry - half
        ticks, constant = SUBTRACTING[borrowing], (0, 0x06, 0x5F, 0x65)[borrowing]
        if constant:
            total = _APART[byte] + _SUBTRAHEND[constant] + carry
            byte, carry, half = _SUM[total], carry & _CARRY[total], _HALF_CARRY[total]
        yield (byte, carry, ticks), (half, constant)


_TURNS = [turn for turn, _ in _turns()]  # the corrected byte, the carry and the ticks
_LEFT_BEHIND = [last for _, last in _turns()]  # the half carry, and the constant that corrected it, if any


def half_carry(minuend: int, subtrahend: int) -> int:
    """The flag that comparing these bytes leaves."""
    return int(minuend % 16 >= subtrahend % 16)


def last_half_carry(minuend: bytes, subtrahend: bytes) -> int:
    """The flag that subtracting these numbers leaves."""
    carry = minuend[1:] >= subtrahend[1:]
    return _LEFT_BEHIND[_APART[minuend[0]] + _SUBTRAHEND[subtrahend[0]] + carry][0]


def subtraction(memory: Memory) -> Twin:
    writer = cells = memory.cells
    top, left = 2 * memory.main_ram.stop, 0
    a2 = a9 = a10 = a11 = a14 = b2 = b7 = b9 = b10 = b11 = d0 = d1 = d2 = 0

    def twin() -> int | None:
        """Of the B7 bytes that end at L9 and at L10, to those that end at L2."""
        nonlocal left, a2, a9, a10, a11, a14, b2, b7, b9, b10, b11, d0, d1, d2
        first, second, result = _WORD[b9][a9], _WORD[b10][a10], _WORD[b2][a2]
        if not (0 < b7 <= first < top and b7 <= second < top and b7 <= result < _END_OF_SCRATCH):
            return None
        if left < 2 + 12 * b7 or writer is not cells:
            return None
        ticks = 2
        for _ in range(b7):
            b11 = cells[second]
            total = _APART[cells[first]] + _SUBTRAHEND[b11] + d0
            cells[result], d0, spent = _TURNS[total]
            first -= 1
            second -= 1
            result -= 1
            ticks += spent
        left -= ticks
        b2, b9, b10 = _UPPER[result], _UPPER[first], _UPPER[second]
        a2, a9, a10 = _LOWER[result], _LOWER[first], _LOWER[second]
        d2, constant = _LEFT_BEHIND[total]
        a11, a14, b7, b11, d1 = cells[a14], _PREVIOUS[a14], 0, constant or b11, 1
        return _WORD[cells[2 * a14]][cells[2 * a14 + 1]]

    return twin
