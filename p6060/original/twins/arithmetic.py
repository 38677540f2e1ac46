"""The twins of the ROM's decimal routines. Their free variables are replaced by the processor's cells.

`top` is the first byte address past the main RAM. `writer` is `memory` itself unless a journal is being kept.
"""

from collections.abc import Callable

from p6060.original.memory import SCRATCH
from p6060.original.tables import TABLES
from p6060.original.twins.digit_pairs import APART, CORRECTIONS, RAISED, SIXES, add, turns

Twin = Callable[[], int | None]

_CARRY, _HALF_CARRY, _NEXT = TABLES["CARRY"], TABLES["HALF_CARRY"], TABLES["NEXT"]
_PREVIOUS, _SWAPPED = TABLES["PREVIOUS"], TABLES["SWAPPED"]
_WORD, _UPPER, _LOWER = TABLES["WORD"], TABLES["UPPER"], TABLES["LOWER"]
_SUBTRAHEND = APART[::-1]
_END_OF_SCRATCH = 2 * SCRATCH.stop

# Byte addresses. Multiple n of a number follows _ROWS + 16 n, and then come the two halves of a product.
_ROWS, _TENS, _END_OF_PRODUCT = 0x100, 0x1A0, 0x1C0

_ADDING = turns(neither=14, low=15, high=13, both=10)
_SUBTRACTING = turns(neither=11, low=12, high=11, both=8)
_ACCUMULATING = [  # it goes by the carry before the correction
    (byte, _CARRY[total], ticks) for total, (byte, _, ticks) in enumerate(turns(neither=12, low=11, high=15, both=12))
]
_COMBINING = turns(neither=17, low=16, high=16, both=13)


def _multiples(memory: list[int], top: int) -> Twin:
    writer, left = memory, 0
    a2 = a7 = a8 = a9 = a10 = a11 = a14 = b2 = b7 = b8 = b9 = b10 = b11 = b13 = b15 = d0 = d1 = d2 = d3 = 0

    def twin() -> int | None:
        """From the number in row 1, its multiples by 2 to 9. D3 is set for double precision."""
        nonlocal left, a2, a7, a8, a9, a10, a11, b2, b7, b8, b9, b10, b11, b13, b15, d0, d1, d2
        length = 7 if d3 else 4
        if writer is not memory or 2 * a14 >= _ROWS:
            return None
        once = row = memory[_ROWS + 16 + length : _ROWS + 16 : -1]
        rows, ticks = memory[_ROWS:_TENS], 136 - d3
        for start in range(2 * 16, 10 * 16, 16):
            row, spent, total = add(once, row, _ADDING)
            rows[start + length : start : -1] = row
            ticks += spent
        last = CORRECTIONS[total]
        if left < ticks or not last.constant:
            return None
        memory[_ROWS:_TENS] = rows
        memory[2 * a14], memory[2 * a14 + 1] = 0x84, 0x11  # the return from each addition
        left -= ticks
        a2, a7, a8, a9, a10, a11 = 0xA0 + last.carry, 0, length, 0x10, 0x90, last.byte
        b2, b7, b8, b9, b10, b11, b13, b15 = 1, 0, 0, 1, 1, last.constant, 0x10, SIXES
        d0, d1, d2 = 0, 1, 0
        return 0x8415

    return twin


def _product(memory: list[int], top: int) -> Twin:
    writer, left = memory, 0
    a2 = a7 = a8 = a9 = a10 = a11 = d0 = d1 = d2 = d3 = 0
    b2 = b7 = b8 = b9 = b10 = b11 = b12 = b13 = b14 = b15 = 0

    def twin() -> int | None:
        """Each byte of the multiplier that ends at L10 adds one row to the units and one to the tens."""
        nonlocal left, a2, a7, a8, a9, a10, a11, d0, d1, d2, b2, b7, b8, b9, b10, b11, b12, b13, b14, b15
        length, count, width = (7, 7, 12) if d3 else (4, 3, 6)
        end = 256 * b10 + a10
        if writer is not memory or b7 or b9 != 1 or not _END_OF_PRODUCT + count <= end < top:
            return None
        multiplier = memory[end : end - count : -1]
        if not (multiplier[-1] and bytes(multiplier).hex().isdigit()):
            return None
        units, tens, ticks = [0] * 16, [0] * 16, 112 - 2 * d3
        for place, pair in enumerate(multiplier):
            if not pair:
                ticks += 8
                continue
            ticks += 15 + 9 * length
            for half, digit, skipping in (units, pair & 15, 2), (tens, pair >> 4, 1):
                if not digit:
                    ticks += skipping * length
                    continue
                index, start = length + count - 1 - place, _ROWS + 16 * digit
                for addend in memory[start + length : start : -1]:
                    latest, carry, spent = _ACCUMULATING[RAISED[addend] + APART[half[index]]]
                    half[index] = latest
                    index -= 1
                    ticks += spent
                    if carry:
                        half[index] = latest = _NEXT[half[index]]
        times_ten = bytes.fromhex(bytes(tens[1 : width + 1]).hex()[1:] + "0")
        result, spent, total = add(units[width:0:-1], times_ten[::-1], _COMBINING)
        last = CORRECTIONS[total]
        if left < ticks + spent or not last.constant or times_ten[0] & 15 == 15:
            return None
        left -= ticks + spent
        a2, a7, a8, a9, a10, a11 = 0xB0, last.byte, 0xA0, _SWAPPED[tens[1]], 0, latest
        b2, b7, b8, b9, b10, b11 = 1, 1, 1, a9, 0x0F, 0x0F
        b12, b13, b14, b15 = last.constant, SIXES, length, width
        d0, d1, d2 = last.carry, 1, last.half_carry
        tens[width:0:-1] = result
        memory[_TENS:_END_OF_PRODUCT] = tens + units
        return 0x849F

    return twin


def _difference(memory: list[int], top: int) -> Twin:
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
        _, _, d2, constant = CORRECTIONS[total]
        a11, a14, b7, b11, d1 = memory[a14], _PREVIOUS[a14], 0, constant or b11, 1
        return _WORD[memory[2 * a14]][memory[2 * a14 + 1]]

    return twin


def _comparison(memory: list[int], top: int) -> Twin:
    left = a7 = a9 = a10 = a11 = a14 = b9 = b10 = b11 = b14 = d0 = d1 = d2 = 0

    def twin() -> int | None:
        """Of the B14 bytes from L9 and from L10, as far as the first that differ."""
        nonlocal left, a7, a9, a10, a11, a14, b9, b10, b11, b14, d0, d1, d2
        first, second = _WORD[b9][a9], _WORD[b10][a10]
        if not (d0 and b14 and first + b14 < top and second + b14 < top and left >= 2 + 6 * b14):
            return None
        ticks = 2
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


BY_ADDRESS = {0x8400: _multiples, 0x841A: _product, 0x84EE: _difference, 0x8516: _comparison}
