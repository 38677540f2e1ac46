"""Python for the arithmetic of a hot loop.

Whole numbers and short decimal fractions are worked out in `int`, which is exact while no result has more
than 13 digits: bounds found here prove that, or a guard checks it.
"""

from decimal import Decimal
from typing import NamedTuple, NoReturn

from basic.compiler.namespace import Namespace
from basic.compiler.source import Source, Unusual
from basic.numbers.arithmetic import POWERS_OF_TEN, Arithmetic, exact_product, leading_product
from basic.numbers.functions import Functions
from basic.numbers.number import DOUBLE_DIGITS, EXACT, SINGLE_DIGITS, WHOLE_LIMIT, Number, context, simplest

LARGEST_WHOLE_SINGLE = 10**SINGLE_DIGITS - 1
MOST_DECIMALS = 6


def hand_back(code: int) -> NoReturn:
    raise Unusual


DOUBLE, SINGLE = Arithmetic(hand_back), Arithmetic(hand_back, single=True)
FUNCTIONS = Functions(hand_back)


_cut_to = context(2 * DOUBLE_DIGITS).quantize


def _sum(a: Number, b: Number) -> Number:
    """`DOUBLE.add`, with the common case left to the current context."""
    if type(a) is Decimal and type(b) is Decimal and a.is_signed() is b.is_signed():
        return a + b
    return DOUBLE.add(a, b)


def _difference(a: Number, b: Number) -> Number:
    """`DOUBLE.subtract`, likewise."""
    if type(a) is Decimal and type(b) is Decimal:
        exponent = a.adjusted()
        gap = exponent - b.adjusted()
        if -2 < gap < 2 or a.is_signed() is not b.is_signed():
            return a - b
        if 0 < gap < DOUBLE_DIGITS and a:
            return a - _cut_to(b, POWERS_OF_TEN[exponent - DOUBLE_DIGITS])
    return DOUBLE.subtract(a, b)


class Code(NamedTuple):
    """If `decimals` is not None, `python` is an `int` from `low` to `high`: the value times 10**decimals."""

    python: str
    decimals: int | None = None
    low: int = 0
    high: int = 0
    constant: Number | None = None

    @property
    def bound(self) -> int:
        return max(-self.low, self.high)

    def negated(self) -> "Code":
        return Code(f"(-{self.python})", self.decimals, -self.high, -self.low)


def in_units(value: Number | None, decimals: int) -> Number | None:
    """Times 10**decimals: an `int` if that is whole."""
    return None if value is None else simplest(EXACT.scaleb(value, decimals))


def from_units(units: int | None, decimals: int) -> Number | None:
    return None if units is None else simplest(EXACT.scaleb(units, -decimals))


def decimals_of(value: Number) -> int | None:
    """None if it has too many, or too many digits with them."""
    return next((count for count in range(MOST_DECIMALS + 1) if type(in_units(value, count)) is int), None)


class FastArithmetic:
    def __init__(self, names: Namespace) -> None:
        self.source = Source()
        self.names = names

    def constant(self, value: Number) -> Code:
        if (decimals := decimals_of(value)) is None:
            return Code(self.names.constant(value))
        units = int(EXACT.scaleb(value, decimals))
        return Code(f"({units})", decimals, units, units, value)

    def number(self, code: Code) -> str:
        """Python for the value itself."""
        if not code.decimals:
            return code.python
        if code.constant is not None:
            return self.names.constant(code.constant)
        unit = POWERS_OF_TEN[-code.decimals]
        scaled, scale = self.source.keep(code.python), 10**code.decimals
        return f"({self.names.constant(unit)} * {scaled} if {scaled} % {scale} else {scaled} // {scale})"

    def within(self, code: Code, bound: int) -> Code:
        if code.bound <= bound:
            return code
        name = self.source.keep(code.python)
        tests = [f"{name} < {-bound}"] * (code.low < -bound) + [f"{name} > {bound}"] * (code.high > bound)
        self.source.leave(" or ".join(tests))
        return Code(name, code.decimals, max(code.low, -bound), min(code.high, bound))

    def operation(self, name: str, left: Code, right: Code, single: bool) -> Code:
        """`name` is one of `CheckedProgram.operation_of`."""
        if exact := self._in_integers(name, left, right):
            if not single:
                return self.within(exact, WHOLE_LIMIT - 1)
            if exact.decimals == 0:
                return self.within(exact, LARGEST_WHOLE_SINGLE)
        a, b = self.number(left), self.number(right)
        if name == "multiply" and not single:
            return self._product(a, b, is_short=_is_short(left) or _is_short(right))
        arithmetic = SINGLE if single else DOUBLE
        if name in ("add", "subtract") and not single:
            return Code(f"{self.names.constant(_sum if name == 'add' else _difference)}({a}, {b})")
        function = getattr(FUNCTIONS if name == "power" else arithmetic, name)
        return Code(f"{self.names.constant(function)}({a}, {b})")

    def _product(self, a: str, b: str, is_short: bool) -> Code:
        """The decimal context cuts it. Left over are long ints, and what `Arithmetic.multiply` adjusts."""
        a, b = self.source.keep(a), self.source.keep(b)
        product = self.source.keep(f"{a} * {b}")
        leading, exact = (f"{self.names.constant(f)}({a}, {b})" for f in (leading_product, exact_product))
        adjusted = "False" if is_short else f"{leading} == {product} != {exact}"
        self.source.leave(f"(abs({product}) >= {WHOLE_LIMIT} if type({product}) is int else {adjusted})")
        return Code(product)

    def _in_integers(self, name: str, left: Code, right: Code) -> Code | None:
        if right.constant and (name == "divide" or (name == "divide_single" and right.bound < 10**7)):
            # Dividing by 2, 4, 5, 10… is multiplying by a short fraction.
            name, right = "multiply", self.constant(EXACT.divide(1, right.constant))
        if left.decimals is None or right.decimals is None:
            return None
        if name == "multiply" and left.decimals + right.decimals <= MOST_DECIMALS:
            ends = [a * b for a in (left.low, left.high) for b in (right.low, right.high)]
            return Code(
                f"({left.python} * {right.python})", left.decimals + right.decimals, min(ends), max(ends)
            )
        if name in ("add", "subtract") and (pair := aligned(left, right)):
            left, right = (self.within(code, WHOLE_LIMIT - 1) for code in pair)
            operator, term = ("+", right) if name == "add" else ("-", right.negated())
            python = f"({left.python} {operator} {right.python})"
            return Code(python, left.decimals, left.low + term.low, left.high + term.high)
        return None


def _is_short(code: Code) -> bool:
    """Whether the twelfth and thirteenth digits are known to be zeros."""
    return code.decimals is not None and code.bound < WHOLE_LIMIT // 100


def aligned(left: Code, right: Code) -> tuple[Code, Code] | None:
    """Both with the same number of decimals, if both are in integers."""
    if left.decimals is None or right.decimals is None:
        return None
    decimals = max(left.decimals, right.decimals)
    return with_decimals(left, decimals), with_decimals(right, decimals)


def with_decimals(code: Code, decimals: int) -> Code:
    scale = 10 ** (decimals - (code.decimals or 0))
    return (
        code
        if scale == 1
        else Code(f"({code.python} * {scale})", decimals, code.low * scale, code.high * scale)
    )
