"""The ROM multiplies by a table: it first adds up the multiples of one factor by 2 to 9.

Each byte of the other factor then adds one of these rows to a total of the units, and one to a total of the
tens. The product is the one total plus ten times the other. Division uses only the table.
"""

from operator import mul
from typing import NamedTuple

from p6060.original.twins.carries import Loop
from p6060.original.twins.twin import Twin

# Byte addresses. Multiple n follows _ROWS + 16 n.
_ROWS, _TENS, _UNITS, _END_OF_TOTALS = 0x100, 0x1A0, 0x1B0, 0x1C0

_TABULATING = Loop(neither=14, low=15, high=13, both=10)
_ACCUMULATING = Loop(neither=12, low=11, high=15, both=12)
_COMBINING = Loop(neither=17, low=16, high=16, both=13)
_LOW_DIGITS, _HIGH_DIGITS = bytes(n % 16 for n in range(256)), bytes(n // 16 for n in range(256))


class _Precision(NamedTuple):
    row: int  # bytes in a multiple
    factor: int  # bytes in the other factor
    product: int  # bytes that are kept
    multiples: int  # times a number, it gives the digits of its nine multiples
    places: list[int]  # the same for what a digit of the other factor adds to the successive totals
    ticks: list[int]  # by a byte of the other factor, if nothing carries


def _precision(row: int, factor: int, product: int) -> _Precision:
    multiples = sum(n * 100 ** (row * (9 - n)) for n in range(1, 10))
    places = [
        sum(100 ** (place + (row + factor) * later) for later in range(factor - place))
        for place in reversed(range(factor))
    ]
    adding = _ACCUMULATING.neither
    ticks = [15 + row * (9 + (adding if n % 16 else 2) + (adding if n // 16 else 1)) for n in range(1, 256)]
    return _Precision(row, factor, product, multiples, places, [8, *ticks])


_PRECISIONS = (_precision(4, 3, 6), _precision(7, 7, 12))  # by D3


def _product(number: int, factor: bytes, precision: _Precision) -> tuple[bytes, bytes, bytes, int]:
    """The units, the tens and the product, each with a byte before it for an overflow; and the ticks."""
    row, count, kept, _, places, plain_ticks = precision
    size = row + count
    low, high = factor.translate(_LOW_DIGITS), factor.translate(_HIGH_DIGITS)
    units, for_units = _ACCUMULATING.series(number * sum(map(mul, low, places)), count, size)
    tens, for_tens = _ACCUMULATING.series(number * sum(map(mul, high, places)), count, size)
    units, tens = units[-size:], tens[-size:]
    first, second = int(units[1 : kept + 1].hex()), int(tens[1 : kept + 1].hex()[1:] + "0")
    both, for_sum = _COMBINING.series(first * 100 ** (kept + 1) + first + second, 2, kept + 1)
    ticks = sum(map(plain_ticks.__getitem__, factor)) + kept * _COMBINING.neither
    return units, tens, both[kept + 1 :], ticks + for_units + for_tens + for_sum


def multiplication(memory: list[int], top: int) -> Twin:
    writer, left = memory, 0
    a2 = a7 = a8 = a9 = a10 = a11 = a14 = d0 = d1 = d2 = d3 = d5 = d7 = 0
    b2 = b7 = b8 = b9 = b10 = b11 = b12 = b13 = b14 = b15 = 0

    def twin() -> int | None:
        """Of the number in row 1. With D5, the stack has the address at which the other factor ends."""
        nonlocal left, a2, a7, a8, a9, a10, a11, a14, d0, d1, d2
        nonlocal b2, b7, b8, b9, b10, b11, b12, b13, b14, b15
        row, count, kept, multiples, _, _ = precision = _PRECISIONS[d3]
        digits = bytes(memory[_ROWS + 17 : _ROWS + 17 + row]).hex()
        if not (digits.isdigit() and digits[0] == "0" and 0 < 2 * a14 < _ROWS and writer is memory):
            return None
        rows, ticks = _TABULATING.series((number := int(digits)) * multiples, 9, row)
        ticks += 136 - d3 + 8 * row * _TABULATING.neither
        if left < ticks:
            return None
        table = list(rows)
        for start in range(_ROWS + 33, _TENS, 16):
            del table[:row]
            memory[start : start + row] = table[:row]
        memory[2 * a14], memory[2 * a14 + 1] = 0x84, 0x11  # the return from each addition
        left -= ticks
        a2, a7, a8, a9, a10, a11 = 0xA0, 0, row, 0x10, 0x90, rows[-row]
        b2, b7, b8, b9, b10, b13, b15 = 1, 0, 0, 1, 1, 0x10, 0x66
        b11, d0, d1, d2 = _correction(rows[-2 * row : -row], rows[-row:]), 0, 1, 0

        end = 256 * memory[2 * a14 - 2] + memory[2 * a14 - 1] + 1
        factor = bytes(memory[end - count : end])
        if not (d5 and not d7 and _END_OF_TOTALS + count <= end <= top and factor[0] and factor.hex().isdigit()):
            return 0x8415
        units, tens, product, ticks = _product(number, factor, precision)
        ticks += 116 - 2 * d3
        if left < ticks or units[0] or tens[0] or product[0]:
            return 0x8415
        memory[_TENS:_END_OF_TOTALS] = (product + tens[kept + 1 :]).ljust(16, b"\0") + units.ljust(16, b"\0")
        left -= ticks
        a2, a7, a8, a10, a11, a14 = 0xB0, product[1], 0xA0, 0, (tens if factor[0] > 15 else units)[1], a14 - 1
        a9 = b9 = tens[1] % 16 * 16 + tens[1] // 16
        b7, b8, b10, b11, b13, b14, b15 = 1, 1, 0x0F, 0x0F, 0x66, row, kept
        b12 = _correction(units[1 : kept + 1], product[1:])
        d2 = int(b12 == 0x65)
        return 0x849F

    return twin


def _correction(before: bytes, after: bytes) -> int:
    """The constant that the last turn of an addition leaves in a register, if the sum does not overflow."""
    return 0x5F if after.hex()[1:] < before.hex()[1:] else 0x65
