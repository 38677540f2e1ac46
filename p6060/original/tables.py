"""The processor's arithmetic as tables, because Python indexes a list faster than it shifts and masks."""

from typing import Any

_BYTES = range(256)

INDEXES = list(range(0x20000))
"""Of all the bytes in memory. The large tables share these numbers, which saves megabytes."""

PLAIN_SUMS = [n // 32 * 16 + n % 32 for n in range(31 * 32)]
"""By a sum of two bytes with their halves apart, and a carry: the sum of the bytes themselves."""


def _packed(bits: int, value: int = 0) -> Any:
    """Nested lists that give a byte when indexed by each of its bits, the highest first."""
    return [_packed(bits - 1, 2 * value + bit) for bit in (0, 1)] if bits else value


TABLES: dict[str, Any] = {
    "APART": [INDEXES[n // 16 * 32 + n % 16] for n in _BYTES],  # with room for a carry between the halves
    # By a sum of two such bytes and a carry.
    "SUM": [total % 256 for total in PLAIN_SUMS],
    "CARRY": [total // 256 for total in PLAIN_SUMS],
    "HALF_CARRY": [n // 16 % 2 for n in range(len(PLAIN_SUMS))],
    "NOT": [n ^ 255 for n in _BYTES],
    "NEXT": [n + 1 & 255 for n in _BYTES],
    "PREVIOUS": [n - 1 & 255 for n in _BYTES],
    "LOW": [n & 0x0F for n in _BYTES],
    "HIGH": [n & 0xF0 for n in _BYTES],
    "SWAPPED": [(n << 4 | n >> 4) & 255 for n in _BYTES],
    "RIGHT": [[entering << 7 | n >> 1 for n in _BYTES] for entering in (0, 1)],  # by the bit that enters
    "LEFT": [[n << 1 & 255 | entering for n in _BYTES] for entering in (0, 1)],
    **{f"BIT_{bit}": [n >> bit & 1 for n in _BYTES] for bit in range(8)},
    "PACKED": _packed(8),
    "WORD": [INDEXES[256 * high : 256 * high + 256] for high in _BYTES],  # by the high byte, then the low
    # By a word. These go round twice, so that they also take one that has been stepped past either end.
    "UPPER": list(b"".join(bytes([n]) * 256 for n in _BYTES)) * 2,
    "LOWER": list(_BYTES) * 512,
    "ZERO": ([1] + [0] * 0xFFFF) * 2,
}
