"""What a number is, and how it is written in a program or a reply."""

import re
from decimal import MAX_EMAX, MIN_EMIN, ROUND_DOWN, ROUND_HALF_UP, Context, Decimal

Number = int | Decimal
"""At most 13 digits. A whole number below `WHOLE_LIMIT` may be an `int`, which is only faster: every
operation gives the same value for either type."""

DOUBLE_DIGITS = 13
SINGLE_DIGITS = 6
WHOLE_LIMIT: int = 10**DOUBLE_DIGITS
LARGEST = Decimal("9.999999999999E99")
LARGEST_SINGLE = Decimal("9.99999E63")
PI = Decimal("3.141592653590")

NUMERAL = re.compile(r"(?P<sign>[+-]?)(?P<digits>[0-9]+\.?[0-9]*|\.[0-9]+)(?:E(?P<exponent>[+-]?[0-9]+))?")


def context(digits: int, rounding: str = ROUND_DOWN) -> Context:
    """A context without range limits or traps. Every field is set, so the host's defaults do not count."""
    return Context(digits, rounding, MIN_EMIN, MAX_EMAX, capitals=1, clamp=0, flags=[], traps=[])


EXACT = context(400, ROUND_HALF_UP)
"""Wide enough for any number at any number of decimals."""


def simplest(value: Decimal) -> Number:
    whole = int(value)
    return whole if whole == value and -WHOLE_LIMIT < whole < WHOLE_LIMIT else value


def numeral_value(numeral: re.Match[str]) -> Number | None:
    """The value of a match of `NUMERAL`; None if it has too many digits or is out of range."""
    if len(numeral["digits"].replace(".", "").lstrip("0")) > DOUBLE_DIGITS:
        return None
    if len((numeral["exponent"] or "").lstrip("+-")) > 2:
        return None
    value = Decimal(numeral[0])
    return simplest(value) if not value or abs(value.adjusted()) <= 99 else None


def parse_number(text: str) -> Number | None:
    """The value of a constant with an optional sign; None if `text` is anything else."""
    numeral = NUMERAL.fullmatch(text)
    return numeral_value(numeral) if numeral else None


def rounded(value: Number) -> int:
    """To the nearest whole number, halves away from zero, as subscripts and positions are."""
    return value if isinstance(value, int) else int(value.to_integral_value(ROUND_HALF_UP, EXACT))


def negated(value: Number) -> Number:
    return -value if isinstance(value, int) else value.copy_negate()


def absolute(value: Number) -> Number:
    return abs(value) if isinstance(value, int) else value.copy_abs()


def digits_of(value: Number, count: int) -> tuple[str, int]:
    """The first `count` digits of a value that is not zero, and the power of ten of the first."""
    exact = Decimal(value)
    return "".join(map(str, exact.as_tuple().digits[:count])).ljust(count, "0"), exact.adjusted()
