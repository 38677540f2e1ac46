"""The ROM multiplies by a table: it first adds up the multiples of one factor by 2 to 9.

Each byte of the other factor then adds one of these rows to a total of the units, and one to a total of the
tens. The product is the one total plus ten times the other. Division uses only the table.
"""

from functools import lru_cache
from operator import mul
from typing import NamedTuple

from p6060.original.memory import Memory
from p6060.original.twins.carries import Loop
from p6060.original.twins.twin import Twin

# Byte addresses. Multiple n follows ROWS + 16 n, and the total of the units follows that of the tens.
ROWS, _TENS, _END_OF_TOTALS = 0x100, 0x1A0, 0x1C0
REMEMBERED = 1024  # outcomes of each kind; programs work with the same numbers again and again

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


_PRECISIONS = {4: _precision(4, 3, 6), 7: _precision(7, 7, 12)}
_ROW_PLACES = {  # in memory, and among the nine in a row
    row: [
        (slice(ROWS + 16 * n + 1, ROWS + 16 * n + 1 + row), slice(row * (n - 1), row * n))
        for n in range(2, 10)
    ]
    for row in _PRECISIONS
}


class _Table(NamedTuple):
    rows: list[tuple[slice, tuple[int, ...]]]  # each with its place
    ticks: int
    last_byte: int
    correction: int


class _Product(NamedTuple):
    totals: bytes  # as they are left, the product in place of the tens
    ticks: int
    last_byte: int  # of the last row's total
    first_of_tens: int
    correction: int


def _correction(before: bytes, after: bytes) -> int:
    """The constant that the last turn of an addition leaves in a register, if the sum does not overflow."""
    return 0x5F if after.hex()[1:] < before.hex()[1:] else 0x65


@lru_cache(maxsize=REMEMBERED)
def _table(number: bytes) -> _Table | None:
    row, _, _, multiples, _, _ = _PRECISIONS[len(number)]
    if number[0] > 9 or not number.hex().isdigit():
        return None
    packed, ticks = _TABULATING.series(int(number.hex()) * multiples, 9, row)
    ticks += 135 + (row == 4) + 8 * row * _TABULATING.neither
    rows = [(place, tuple(packed[part])) for place, part in _ROW_PLACES[row]]
    return _Table(rows, ticks, packed[-row], _correction(packed[-2 * row : -row], packed[-row:]))


@lru_cache(maxsize=REMEMBERED)
def _product(first_factor: bytes, factor: bytes) -> _Product | None:
    """Each total has a byte before it, for an overflow."""
    row, count, kept, _, places, plain_ticks = _PRECISIONS[len(first_factor)]
    if not (factor[0] and factor.hex().isdigit()):
        return None
    number, size = int(first_factor.hex()), row + count
    low, high = factor.translate(_LOW_DIGITS), factor.translate(_HIGH_DIGITS)
    units, for_units = _ACCUMULATING.series(number * sum(map(mul, low, places)), count, size)
    tens, for_tens = _ACCUMULATING.series(number * sum(map(mul, high, places)), count, size)
    units, tens = units[-size:], tens[-size:]
    first, second = int(units[1 : kept + 1].hex()), int(tens[1 : kept + 1].hex()[1:] + "0")
    both, for_sum = _COMBINING.series(first * 100 ** (kept + 1) + first + second, 2, kept + 1)
    product = both[kept + 1 :]
    if units[0] or tens[0] or product[0]:
        return None
    ticks = 114 + 2 * (row == 4) + sum(map(plain_ticks.__getitem__, factor)) + kept * _COMBINING.neither
    return _Product(
        (product + tens[kept + 1 :]).ljust(16, b"\0") + units.ljust(16, b"\0"),
        ticks + for_units + for_tens + for_sum,
        (tens if factor[0] > 15 else units)[1],
        tens[1],
        _correction(units[1 : kept + 1], product[1:]),
    )


def multiplication(memory: Memory) -> Twin:
    writer = cells = memory.cells
    top, left = 2 * memory.main_ram.stop, 0
    a2 = a7 = a8 = a9 = a10 = a11 = a14 = d0 = d1 = d2 = d3 = d5 = d7 = 0
    b2 = b7 = b8 = b9 = b10 = b11 = b12 = b13 = b14 = b15 = 0

    def twin() -> int | None:
        """Of the number in row 1; D3 is set for double precision.

        With D5, the stack has the address at which the other factor ends. Or else only the table is made.
        """
        nonlocal left, a2, a7, a8, a9, a10, a11, a14, d0, d1, d2
        nonlocal b2, b7, b8, b9, b10, b11, b12, b13, b14, b15
        row, count, kept, _, _, _ = _PRECISIONS[7 if d3 else 4]
        table = _table(number := bytes(cells[ROWS + 17 : ROWS + 17 + row]))
        if not (table and left >= table.ticks and 0 < 2 * a14 < ROWS and writer is cells):
            return None
        rows, ticks, a11, b11 = table
        for place, multiple in rows:
            cells[place] = multiple
        cells[2 * a14], cells[2 * a14 + 1] = 0x84, 0x11  # the return from each addition
        left -= ticks
        a2, a7, a8, a9, a10 = 0xA0, 0, row, 0x10, 0x90
        b2, b7, b8, b9, b10, b13, b15 = 1, 0, 0, 1, 1, 0x10, 0x66
        d0, d1, d2 = 0, 1, 0

        end = 256 * cells[2 * a14 - 2] + cells[2 * a14 - 1] + 1
        goes_on = d5 and not d7 and _END_OF_TOTALS + count <= end <= top
        product = _product(number, bytes(cells[end - count : end])) if goes_on else None
        if not product or left < product.ticks:
            return 0x8415
        cells[_TENS:_END_OF_TOTALS], ticks, a11, tens, b12 = product
        left -= ticks
        a2, a7, a8, a10, a14 = 0xB0, cells[_TENS + 1], 0xA0, 0, a14 - 1
        a9 = b9 = tens % 16 * 16 + tens // 16
        b7, b8, b10, b11, b13, b14, b15 = 1, 1, 0x0F, 0x0F, 0x66, row, kept
        d2 = 1 if b12 == 0x65 else 0
        return 0x849F

    return twin
