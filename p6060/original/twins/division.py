"""Long division by the table of the divisor's multiples.

The first byte of the remainder picks a multiple, and that and the lower ones are tried until one can be
subtracted. The remainder then moves up by a digit.
"""

from functools import lru_cache
from typing import NamedTuple

from p6060.original.memory import Memory
from p6060.original.twins.carries import LONGEST, SLOT, borrows
from p6060.original.twins.multiplication import REMEMBERED, ROWS
from p6060.original.twins.subtraction import SUBTRACTING, half_carry, last_half_carry
from p6060.original.twins.twin import Twin

_REMAINDER, _QUOTIENT, _DIFFERENCE = 0x153C, 0x1A1, 0x1B1  # byte addresses
_END_OF_QUOTIENT = _QUOTIENT + 14  # double precision has 13 digits, which may follow a zero
_PICKING = (29, 28, 23, 18, 13, 12, 16, 20, 24, 22)  # ticks, by the multiple that is picked
_RETURNS = {n: 0xA3BE - 7 * n for n in range(1, 9)} | {9: 0xA343}  # from the trial of each multiple


class _Outcome(NamedTuple):
    quotient: bytes  # a digit in the high half of each byte
    remainder: bytes  # before it last moved
    ticks: int
    tried: int  # the multiple, in the last trial
    difference: bytes  # that this gave
    last_pick: int
    half_carry: int


def _pick(first: int, heads: bytes) -> int:
    """Going up or down from the fifth, as the microcode does."""
    if first >= heads[5]:
        return next((n for n in range(5, 9) if first < heads[n + 1]), 9)
    return next((n for n in range(4, 0, -1) if first >= heads[n]), 0)


@lru_cache(maxsize=REMEMBERED)
def _divide(dividend: bytes, table: bytes, digits: int, has_begun: bool) -> _Outcome | None:
    """`table` is the memory from `ROWS` on. None if it or the dividend is unusual."""
    length, heads = len(dividend), table[1::16]
    rows = [table[start : start + length] for start in range(1, len(table), 16)]
    if not b"".join([dividend, *rows[1:]]).hex().isdigit():
        return None
    multiples, whole = list(map(int.from_bytes, rows)), 256**length - 1
    trial_ticks = 24 + (length == 4) + length * SUBTRACTING.neither
    following, quotient = int.from_bytes(dividend), bytearray()
    ticks = tried = minuend = difference = subtractions = 0
    while len(quotient) < digits:
        remainder, first = following, following >> 8 * (length - 1)
        digit = pick = _pick(first, heads)
        ticks += _PICKING[pick] + 7 * length + 1 + (length == 7)
        while digit:
            tried, minuend, borrowed = digit, remainder, borrows(remainder, multiples[digit], length)
            difference = (remainder - multiples[digit] - 6 * borrowed) & whole
            subtractions = subtractions << SLOT | borrowed
            ticks += trial_ticks + (digit == 9)
            if remainder >= multiples[digit]:
                remainder = difference
                ticks += 3 - (digit == 9)
                break
            digit -= 1
        else:
            is_leading = not (quotient or has_begun)
            ticks, digits = ticks + 10 + is_leading, digits + is_leading
        quotient.append(16 * digit)
        following = (remainder << 4) & whole
    if not tried or subtractions.bit_length() > 8 * LONGEST:
        return None
    ticks += SUBTRACTING.extra_ticks(subtractions)
    flag = last_half_carry(minuend.to_bytes(length), rows[tried]) if pick else half_carry(first, heads[1])
    return _Outcome(
        bytes(quotient), remainder.to_bytes(length), ticks, tried, difference.to_bytes(length), pick, flag
    )


def division(memory: Memory) -> Twin:
    writer = cells = memory.cells
    targets = memory.plain_maps["byte_target"]
    left = a2 = a7 = a8 = a9 = a10 = a11 = a14 = b2 = b7 = b8 = b9 = b10 = b11 = b15 = 0
    d0 = d1 = d2 = d3 = d4 = 0

    def twin() -> int | None:
        """For B15 more digits, which go to L8. D3 and D4 are set for double precision."""
        nonlocal left, a2, a7, a8, a9, a10, a11, b2, b7, b9, b10, b11, b15, d0, d1, d2
        start = 256 * b8 + a8
        if not (_QUOTIENT <= start < start + b15 <= _END_OF_QUOTIENT and d3 == d4 and a14 < 0x7F):
            return None
        length = 7 if d3 else 4
        place = slice(_REMAINDER, _REMAINDER + length)
        outcome = _divide(bytes(cells[place]), bytes(cells[ROWS : ROWS + 160]), b15, start > _QUOTIENT)
        if not outcome or left < outcome.ticks or writer is not cells or None in targets[place]:
            return None
        quotient, remainder, ticks, tried, difference, last_pick, d2 = outcome
        cells[place] = bytes.fromhex(remainder.hex()[1:] + "0")
        cells[start : start + len(quotient)] = quotient
        cells[_DIFFERENCE : _DIFFERENCE + length] = difference
        cells[2 * a14 : 2 * a14 + 4] = (*divmod(_RETURNS[tried], 256), 0x85, 0x12)
        left -= ticks
        b2, a2 = divmod((_DIFFERENCE if quotient[-1] else _REMAINDER) + length, 256)
        b9, a9 = divmod(place.stop, 256)
        a7, a8, a10, a11 = 0, a8 + len(quotient), 16 * tried if last_pick else 0x11, remainder[-1] % 16 * 16
        b7, b10, b11, b15 = 0, 1, a11 + remainder[-1] // 16, 0
        d0, d1 = 1 if quotient[-1] else 0, 1
        return 0xA356

    return twin
