"""Numbers as text: the standard format of PRINT, and the formats of the decimals wheel."""

from decimal import ROUND_HALF_UP, Decimal

from basic.numbers.number import EXACT, SINGLE_DIGITS, Number, absolute, context, digits_of

_EIGHT_DIGITS = context(8, ROUND_HALF_UP)
_LARGEST_SHOWN = Decimal("9.9999999E99")


class Single(Decimal):
    """Marks a value of single precision on its way to be shown, which takes an exponent sooner."""


def sign_place(value: Number) -> str:
    return "-" if value < 0 else " "


def standard(value: Number) -> str:
    """A blank or `-`, at most eight digits, and a blank. Only an exact value loses its trailing zeros."""
    if not value or (type(value) is int and -(10**8) < value < 10**8):
        return f"{int(value): d} "
    shown = min(_EIGHT_DIGITS.plus(absolute(value)), _LARGEST_SHOWN)
    exact = shown == absolute(value)
    eight, exponent = digits_of(shown, 8)
    digits = eight.rstrip("0") if exact else eight
    if 0 <= exponent < (SINGLE_DIGITS if isinstance(value, Single) else 8):
        whole, fraction = eight[: exponent + 1], digits[exponent + 1 :]
        text = whole if exact and not fraction else f"{whole}.{fraction}"
    elif exponent < 0 and len(digits) - exponent - 1 <= 8:
        text = "." + "0" * (-exponent - 1) + digits
    else:
        text = f"{eight[0]}.{eight[1:]}E{exponent:+03d}"
    return f"{sign_place(value)}{text} "


def as_printed(value: Number | str) -> str:
    return value if isinstance(value, str) else standard(value)


def fixed(value: Number, decimals: int) -> str:
    """The magnitude, rounded half up, with a digit before the point, and no point for 0 decimals."""
    return f"{EXACT.quantize(absolute(value), Decimal((0, (1,), -decimals))):f}"


def on_wheel(value: Number, position: int) -> str:
    """0 to 13 give so many decimals, 14 the standard format, 15 all the digits and an exponent."""
    if position == 15:
        digits, exponent = digits_of(value, 13) if value else ("0" * 13, 0)
        return f"{sign_place(value)}{digits[0]}.{digits[1:]}E{exponent:+03d}"
    if position < 14 and len((text := fixed(value, position)).replace(".", "")) <= 14:
        return sign_place(value) + text
    return standard(value).rstrip()
