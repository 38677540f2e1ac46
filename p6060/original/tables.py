"""The processor's arithmetic as tables, because Python indexes a list faster than it shifts and masks."""

from typing import Any

_BYTES = range(256)


def _sums(carry: int) -> list[list[tuple[int, ...]]]:
    """By a, then b: the byte a + b + carry and the flags D0, D1 and D2."""
    outcomes = [[(n & 255, n >> 8, int(n & 255 == 0), half) for n in range(512)] for half in (0, 1)]
    rows = []
    for a in _BYTES:
        first = a + carry
        row: list[tuple[int, ...]] = list(outcomes[0][first : first + 256])
        for nibble in range(16 - a % 16 - carry, 16):  # the low nibbles of b that carry out of bit 3
            row[nibble::16] = outcomes[1][first + nibble : first + 256 : 16]
        rows.append(row)
    return rows


def _packed(bits: int, value: int = 0) -> Any:
    """Nested lists that give a byte when indexed by each of its bits, the highest first."""
    return [_packed(bits - 1, 2 * value + bit) for bit in (0, 1)] if bits else value


_SUMS = [_sums(0), _sums(1)]

TABLES: dict[str, Any] = {
    "SUM": _SUMS,
    "DIFFERENCE": [[row[::-1] for row in rows] for rows in _SUMS],  # a + (not b) + carry
    "NEXT": [n + 1 & 255 for n in _BYTES],
    "PREVIOUS": [n - 1 & 255 for n in _BYTES],
    "LOW": [n & 0x0F for n in _BYTES],
    "HIGH": [n & 0xF0 for n in _BYTES],
    "SWAPPED": [(n << 4 | n >> 4) & 255 for n in _BYTES],
    # By the bit that enters, then the byte: the shifted byte and the bit that leaves.
    "RIGHT": [[(entering << 7 | n >> 1, n & 1) for n in _BYTES] for entering in (0, 1)],
    "LEFT": [[(n << 1 & 255 | entering, n >> 7) for n in _BYTES] for entering in (0, 1)],
    "BITS": [tuple(n >> bit & 1 for bit in range(8)) for n in _BYTES],
    "PACKED": _packed(8),
}
