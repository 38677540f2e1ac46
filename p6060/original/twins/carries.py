"""How long the decimal loops take, which work on a byte of two digits at each turn.

The processor adds in binary, and corrects each digit that has not carried. So the carries decide the ticks.
A sum carries just where the subtraction that undoes it borrows, and that is the same in binary as in decimal.
A few operations on long integers thus give the carries of a whole series of sums.
"""

from typing import NamedTuple

LONGEST = 512  # bytes in a series
SLOT = 64  # bits, in which the borrows of one subtraction can wait to be counted with the others
_LOW_DIGITS = int.from_bytes(b"\x01" * LONGEST)
_DIGITS = {length: int.from_bytes(b"\x11" * length) for length in (4, 7, LONGEST)}


def borrows(minuend: int, subtrahend: int, length: int = LONGEST) -> int:
    """A one in each digit that borrows. All three have a decimal digit in each hexadecimal one.

    The length in bytes matters only if the subtrahend may be the larger.
    """
    return ((minuend - subtrahend) ^ minuend ^ subtrahend) >> 4 & _DIGITS[length]


class Loop(NamedTuple):
    """The ticks of a turn, by the digits that carry or borrow."""

    neither: int
    low: int
    high: int
    both: int

    def extra_ticks(self, digits: int) -> int:
        """Those beyond `neither` for each turn, by the `borrows`."""
        neither, low, high, both = self
        lows, highs = digits & _LOW_DIGITS, digits >> 4 & _LOW_DIGITS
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
        return packed, self.extra_ticks(borrows(after, after >> 8 * size))
