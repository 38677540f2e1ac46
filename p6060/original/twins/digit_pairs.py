"""One turn of the ROM's decimal loops, which work on a byte of two digits.

The processor adds in binary. So a loop first raises each digit by 6, for the carries to be decimal ones, and
then takes 6 off each digit that has not carried. A subtraction needs only that correction. Which digits have
carried decides the way through the microcode, and so the ticks.
"""

from collections.abc import Sequence
from typing import NamedTuple

from p6060.original.tables import TABLES

APART, _SUM, _CARRY, _HALF_CARRY = (TABLES[name] for name in ("APART", "SUM", "CARRY", "HALF_CARRY"))
SIXES = 0x66

Turn = tuple[int, int, int]
"""The corrected byte, the carry and the ticks."""


class Correction(NamedTuple):
    byte: int
    carry: int
    half_carry: int
    constant: int  # that was subtracted, and stays in a register; 0 if both digits have carried


def _correction(total: int) -> Correction:
    byte, carry, half_carry = _SUM[total], _CARRY[total], _HALF_CARRY[total]
    if carry and half_carry:
        return Correction(byte, 1, 1, 0)
    constant = 0x06 if carry else 0x5F if half_carry else 0x65  # without a carry, one more is subtracted
    difference = APART[byte] + APART[constant ^ 255] + carry
    return Correction(_SUM[difference], carry & _CARRY[difference], _HALF_CARRY[difference], constant)


CORRECTIONS = list(map(_correction, range(len(_SUM))))
"""By a *total*: the sum of two bytes with their halves apart, and a carry."""


def turns(*, neither: int, low: int, high: int, both: int) -> list[Turn]:
    """By the total, for a loop that takes so many ticks when these digits carry."""
    ticks = {0x65: neither, 0x5F: low, 0x06: high, 0: both}
    return [(byte, carry, ticks[constant]) for byte, carry, _, constant in CORRECTIONS]


def _raised(carry: int) -> list[int]:
    return [APART[byte + SIXES + carry & 255] + (byte + SIXES + carry >> 8) for byte in range(256)]


RAISED = _raised(0)
"""By a byte: its term of a total."""
_ADDENDS = [*((RAISED, term) for term in APART), (_raised(1), 0)]  # by a byte plus a carry


def add(augend: Sequence[int], addend: Sequence[int], loop: list[Turn]) -> tuple[list[int], int, int]:
    """All with the lowest byte first. Gives the sum, the ticks, and the last total."""
    result = []
    carry = ticks = total = 0
    for first, second in zip(augend, addend):  # noqa: B905, since a keyword makes it slower
        raised, term = _ADDENDS[second + carry]
        total = raised[first] + term
        byte, carry, spent = loop[total]
        result.append(byte)
        ticks += spent
    return result, ticks, total
