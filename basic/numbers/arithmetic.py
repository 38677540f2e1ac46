"""The four operations, in single or double precision.

Results are cut, never rounded. A sum keeps only one guard digit of the smaller operand, which matters
just when the signs differ: with like signs it equals the exact sum, cut.
"""

from collections.abc import Callable
from decimal import Decimal, DecimalException, DivisionByZero, InvalidOperation, Overflow, Subnormal

from basic.errors import Error
from basic.numbers.number import (
    DOUBLE_DIGITS,
    EXACT,
    LARGEST,
    LARGEST_SINGLE,
    SINGLE_DIGITS,
    WHOLE_LIMIT,
    Number,
    context,
    digits_of,
)

Report = Callable[[int], None]
"""Notes a recoverable error; the operation then gives its substitute value."""


POWERS_OF_TEN = {exponent: Decimal((0, (1,), exponent)) for exponent in range(-130, 101)}


_seven_digits = context(7).plus
exact_product = EXACT.multiply
leading_product = context(2 * DOUBLE_DIGITS - 4).multiply
"""Unless this equals the cut product and the exact one does not, `_short_product` changes nothing."""


def _short_product(a: Number, b: Number) -> Decimal:
    """The original loses the last two digits of one partial product: `b` times the twelfth digit of `a`."""
    (left, left_exponent), (right, right_exponent) = digits_of(a, DOUBLE_DIGITS), digits_of(b, DOUBLE_DIGITS)
    digits = int(left) * int(right) - int(left[-2]) * int(right) % 100 * 10
    exponent = left_exponent + right_exponent - 2 * (DOUBLE_DIGITS - 1)
    return EXACT.scaleb(-digits if (a < 0) != (b < 0) else digits, exponent)


def with_sign(largest: Decimal, negative: bool) -> Decimal:
    return largest.copy_negate() if negative else largest


class Arithmetic:
    def __init__(self, report: Report, single: bool = False) -> None:
        self.report = report
        self._digits = SINGLE_DIGITS if single else DOUBLE_DIGITS
        self._whole_limit = 10**self._digits
        self._largest = LARGEST_SINGLE if single else LARGEST
        self.context = context(self._digits)
        self.context.Emax = self._largest.adjusted()
        self.context.Emin = -self.context.Emax
        for signal in (Overflow, Subnormal, DivisionByZero, InvalidOperation):
            self.context.traps[signal] = True
        self._add = self.context.add
        self._multiply = self.context.multiply
        self._divide = self.context.divide
        self._quantize = context(2 * DOUBLE_DIGITS).quantize

    def add(self, a: Number, b: Number) -> Number:
        if type(a) is not Decimal:
            if type(b) is int and abs(total := a + b) < self._whole_limit:
                return total
            a = Decimal(a)
        if type(b) is not Decimal:
            b = Decimal(b)
        if a.is_signed() is not b.is_signed() and not -2 < (gap := a.adjusted() - b.adjusted()) < 2:
            if gap < 0:
                a, b, gap = b, a, -gap
            if a:
                if gap >= self._digits:
                    return a
                b = self._quantize(b, POWERS_OF_TEN[a.adjusted() - self._digits])
        try:
            return self._add(a, b)
        except DecimalException:
            return self._out_of_range(EXACT.add(a, b))

    def subtract(self, a: Number, b: Number) -> Number:
        return self.add(a, -b if isinstance(b, int) else b.copy_negate())

    def multiply(self, a: Number, b: Number) -> Number:
        if type(a) is int and type(b) is int:
            whole = a * b
            if abs(whole) < self._whole_limit:
                return whole
        try:
            product = self._multiply(a, b)
            if leading_product(a, b) == product != exact_product(a, b):
                return self.context.plus(_short_product(a, b))
            return product
        except DecimalException:
            return self._out_of_range(EXACT.multiply(a, b))

    def divide(self, a: Number, b: Number) -> Number:
        if not b:
            self.report(Error.OVERFLOW)
            return with_sign(self._largest, a < 0)
        if type(a) is int and type(b) is int and not a % b:
            return a // b
        try:
            return self._divide(a, b)
        except DecimalException:
            return self._out_of_range(EXACT.divide(a, b))

    def divide_single(self, a: Number, b: Number) -> Number:
        """A single by a double. Each remainder is cut to seven digits, which shows if `b` has more."""
        if not a or _seven_digits(b) == b:
            return self.divide(a, b)
        (left, exponent), (right, right_exponent) = digits_of(a, DOUBLE_DIGITS), digits_of(b, DOUBLE_DIGITS)
        quotient, remainder, divisor = 0, int(left), int(right)
        while quotient < WHOLE_LIMIT // 10:
            digit, remainder = divmod(remainder, divisor)
            quotient, remainder, exponent = quotient * 10 + digit, remainder // 10**6 * 10**7, exponent - 1
        return self.cut(
            EXACT.scaleb(-quotient if (a < 0) != (b < 0) else quotient, exponent + 1 - right_exponent)
        )

    def cut(self, value: Number) -> Number:
        """The value as a variable of this precision holds it."""
        if type(value) is int and abs(value) < self._whole_limit:
            return value
        try:
            return self.context.plus(value)
        except DecimalException:
            return self._out_of_range(Decimal(value))

    def _out_of_range(self, exact: Decimal) -> Number:
        if exact.adjusted() < 0:
            self.report(Error.UNDERFLOW)
            return 0
        self.report(Error.OVERFLOW)
        return with_sign(LARGEST if exact.adjusted() > 99 else self._largest, exact < 0)
