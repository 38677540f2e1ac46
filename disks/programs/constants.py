"""Numeric constants, which are stored so that they can be listed as they were typed.

Three bytes hold the leading zeros and the count of digits, the exponent as typed, and the power of ten of the
first digit. Half-bytes follow: the sign, and the digits.
"""

from functools import lru_cache

from basic.numbers.number import parse_number
from basic.syntax.tree import Constant

_BIAS = 128


def size_of(first_byte: int) -> int:
    return 4 + (first_byte & 0x0F) // 2


@lru_cache(maxsize=1024)
def pack_constant(spelling: str) -> bytes:
    mantissa, _, typed_exponent = spelling.lstrip("-").partition("E")
    whole, _, fraction = mantissa.partition(".")
    digits, exponent = (whole + fraction).lstrip("0"), int(typed_exponent or 0)
    zeros = len(whole) - len(whole.lstrip("0"))
    power = max(-_BIAS, exponent + len(digits) - len(fraction) - 1)
    half_bytes = ("D" if spelling.startswith("-") else "B") + digits + "0" * (len(digits) % 2 == 0)
    return bytes([zeros % 16 << 4 | len(digits), _BIAS + exponent, _BIAS + power]) + bytes.fromhex(half_bytes)


@lru_cache(maxsize=1024)
def unpack_constant(code: bytes) -> Constant:
    """Raises `ValueError` if the bytes are no constant."""
    zeros, count = divmod(code[0], 16)
    exponent, half_bytes = code[1] - _BIAS, code[3:].hex()
    sign, digits = half_bytes[0], half_bytes[1 : 1 + count]
    point = code[2] - code[1] + 1
    whole, fraction = ("", "0" * -point + digits) if point < 0 else (digits[:point], digits[point:])
    mantissa = "0" * zeros + whole + ("." + fraction if fraction else "")
    spelling = "-" * (sign == "d") + (mantissa or "0") + (f"E{exponent}" if exponent else "")
    if sign not in "bd" or point > count or parse_number(spelling) is None:
        raise ValueError("not a constant")
    return Constant(spelling)
