"""The ROM's subtraction and comparison, of numbers of any length."""

from p6060.original.memory import SCRATCH
from p6060.original.tables import TABLES
from p6060.original.twins.carries import Loop
from p6060.original.twins.twin import Twin

APART, _SUM, _CARRY, _HALF_CARRY = (TABLES[name] for name in ("APART", "SUM", "CARRY", "HALF_CARRY"))
_WORD, _UPPER, _LOWER, _PREVIOUS = (TABLES[name] for name in ("WORD", "UPPER", "LOWER", "PREVIOUS"))
_SUBTRAHEND = APART[::-1]
_END_OF_SCRATCH = 2 * SCRATCH.stop

SUBTRACTING = Loop(neither=8, low=11, high=12, both=11)


def _turn(total: int) -> tuple[tuple[int, int, int], tuple[int, int]]:
    """The corrected byte, the carry and the ticks; the half carry, and the constant that corrected it."""
    byte, carry, half_carry = _SUM[total], _CARRY[total], _HALF_CARRY[total]
    borrows = 3 - 2 * carry - half_carry
    ticks, constant = SUBTRACTING[borrows], (0, 0x06, 0x5F, 0x65)[borrows]
    if constant:
        total = APART[byte] + _SUBTRAHEND[constant] + carry
    return (_SUM[total], carry & _CARRY[total], ticks), (_HALF_CARRY[total], constant)


_SUBTRACTING, _LEFT_BEHIND = zip(*map(_turn, range(len(_SUM))), strict=True)


def subtraction(memory: list[int], top: int) -> Twin:
    writer, left = memory, 0
    a2 = a9 = a10 = a11 = a14 = b2 = b7 = b9 = b10 = b11 = d0 = d1 = d2 = 0

    def twin() -> int | None:
        """Of the B7 bytes that end at L9 and at L10, to those that end at L2."""
        nonlocal left, a2, a9, a10, a11, a14, b2, b7, b9, b10, b11, d0, d1, d2
        first, second, result = _WORD[b9][a9], _WORD[b10][a10], _WORD[b2][a2]
        if not (0 < b7 <= first < top and b7 <= second < top and b7 <= result < _END_OF_SCRATCH):
            return None
        if left < 2 + 12 * b7 or writer is not memory:
            return None
        ticks = 2
        for _ in range(b7):
            b11 = memory[second]
            total = APART[memory[first]] + _SUBTRAHEND[b11] + d0
            memory[result], d0, spent = _SUBTRACTING[total]
            first -= 1
            second -= 1
            result -= 1
            ticks += spent
        left -= ticks
        b2, a2, b9, a9, b10, a10 = _UPPER[result], _LOWER[result], _UPPER[first], _LOWER[first], _UPPER[second], _LOWER[second]
        d2, constant = _LEFT_BEHIND[total]
        a11, a14, b7, b11, d1 = memory[a14], _PREVIOUS[a14], 0, constant or b11, 1
        return _WORD[memory[2 * a14]][memory[2 * a14 + 1]]

    return twin


def comparison(memory: list[int], top: int) -> Twin:
    left = a7 = a9 = a10 = a11 = a14 = b9 = b10 = b11 = b14 = d0 = d1 = d2 = 0

    def twin() -> int | None:
        """The first of B14 bytes have proved equal; the rest follow at L9 and at L10."""
        nonlocal left, a7, a9, a10, a11, a14, b9, b10, b11, b14, d0, d1, d2
        first, second = _WORD[b9][a9], _WORD[b10][a10]
        if not (d0 and d1 and b14 > 1 and first + b14 < top and second + b14 < top and left >= 2 + 6 * b14):
            return None
        ticks, b14 = 4, b14 - 1
        while b14:
            a11, b11 = memory[first], memory[second]
            first += 1
            second += 1
            if a11 != b11:
                ticks += 4
                break
            b14 -= 1
            ticks += 6
        left -= ticks
        b9, a9, b10, a10 = _UPPER[first], _LOWER[first], _UPPER[second], _LOWER[second]
        total = APART[a11] + _SUBTRAHEND[b11] + 1
        d0, d1, d2 = _CARRY[total], 0 if b14 else 1, _HALF_CARRY[total]
        a7, a14 = memory[a14], _PREVIOUS[a14]
        return _WORD[memory[2 * a14]][memory[2 * a14 + 1]]

    return twin
