"""How long the decimal loops take. They work on a byte of two digits at a time, and the processor adds in binary.

So each digit that does not carry needs a correction, and which digits carry decides the way through a turn.
A sum carries just where the subtraction that undoes it borrows, and that is the same in binary as in decimal.
A few operations on long integers thus give the carries of a whole series of sums.
"""

from typing import NamedTuple

_ONES = int.from_bytes(bytes([1] * 128))


class Loop(NamedTuple):
    """The ticks of a turn, by the digits that carry or borrow."""

    neither: int
    low: int
    high: int
    both: int

    def extra_ticks(self, larger: int, smaller: int) -> int:
        """Those beyond `neither` for each turn. The numbers have a decimal digit in each hexadecimal one."""
        neither, low, high, both = self
        borrows = (larger - smaller ^ larger ^ smaller) >> 4
        lows, highs = borrows & _ONES, borrows >> 4 & _ONES
        return (
            (low - neither) * lows.bit_count()
            + (high - neither) * highs.bit_count()
            + (both - low - high + neither) * (lows & highs).bit_count()
        )

    def series(self, sums: int, count: int, size: int) -> tuple[bytes, int]:
        """`sums` has the decimal digits of `count` growing totals in a row, which take `size` bytes each.

        Gives those bytes, and the extra ticks of the additions that lead from each to the next.
        """
        packed = bytes.fromhex(str(sums).zfill(2 * count * size))
        after = int.from_bytes(packed)
        return packed, self.extra_ticks(after, after >> 8 * size)
