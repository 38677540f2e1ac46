"""The numeric functions and `^`, by the original's own recipes, so that all 13 digits agree.

Every step is an ordinary double operation, and the order of the steps matters. Where a step cannot leave
the range and drops no guard digit, it is a plain operator, so `Arithmetic.context` must be the current one.
"""

from decimal import ROUND_FLOOR, ROUND_HALF_UP, Decimal
from math import isqrt

from basic.errors import Error
from basic.numbers.arithmetic import POWERS_OF_TEN, Arithmetic, Report, with_sign
from basic.numbers.number import EXACT, LARGEST, PI, Number, absolute, context, negated, simplest

Coefficients = tuple[tuple[Decimal, bool, int, Decimal], ...]
"""From the highest power down: each with its sign, its exponent and the place of its guard digit."""


def _coefficients(lowest_first: str) -> Coefficients:
    values = map(Decimal, reversed(lowest_first.split()))
    return tuple((c, c.is_signed(), c.adjusted(), POWERS_OF_TEN[c.adjusted() - 13]) for c in values)


SINE = _coefficients(
    "6.283185307180 -41.34170224027 81.60524918122 -76.70583405330 42.05553969540 -14.91580982000"
)
COSINE = _coefficients("1 -19.73920880189 64.93939381542 -85.45676210982 60.23797826998 -26.05289679574")
TANGENT_ABOVE = _coefficients("-1.047630019059 5.018659030158 -3.319193600903")
TANGENT_BELOW = _coefficients("-.1667354960647 2.992895573398 -5.264546533458 1")
ARCTANGENT_ABOVE = _coefficients("52.16581653011 52.17019418844 9.625792520782")
ARCTANGENT_BELOW = _coefficients("52.16581653026 69.55879963110 22.37890068756 1")
POWER_ODD = _coefficients("41.43743559420 6.094620870435 .07633097638322")
POWER_EVEN = _coefficients("35.99209924573 21.19592399598 1")
LOGARITHM = _coefficients(".8685889638268 .2895296408753 .1737203896162 .1238841577870 .1031990356")

ONE, NEGLIGIBLE = Decimal(1), Decimal("1E-20")
HALF, QUARTER, EIGHTH = Decimal(".5"), Decimal(".25"), Decimal(".125")
TWO_PI, HALF_PI = Decimal("6.283185307180"), Decimal("1.570796326795")
QUARTER_PI = Decimal(".7853981633974")
TURNS_PER_RADIAN, TURNS_PER_DEGREE = Decimal(".1591549430919"), Decimal(".002777777777778")
TAN_EIGHTH_PI, TAN_THREE_EIGHTHS_PI = Decimal(".4142135623731"), Decimal("2.414213562373")
ROOT_TWO, ROOT_HALF = Decimal("1.414213562373"), Decimal(".7071067811865")
LGT_E, LGT_TWO, LOG_TEN = Decimal(".4342944819033"), Decimal(".3010299956640"), Decimal("2.302585092994")

_TWELVE_DIGITS = context(12, ROUND_HALF_UP)
_silent = Arithmetic(lambda code: None)
add, subtract, multiply, divide = _silent.add, _silent.subtract, _silent.multiply, _silent.divide


def floor(x: Number) -> Number:
    return x if isinstance(x, int) else simplest(x.to_integral_value(ROUND_FLOOR, EXACT))


def sign(x: Number) -> int:
    return (x > 0) - (x < 0)


def _polynomial(coefficients: Coefficients, t: Number) -> Number:
    """Horner's rule in t², with the common cases of `add` written out: most of the time goes here."""
    if -NEGLIGIBLE < t < NEGLIGIBLE:
        return coefficients[-1][0]
    square = t * t
    total: Number = coefficients[0][0]
    for coefficient, negative, exponent, guard in coefficients[1:]:
        term: Decimal = total * square  # type: ignore[assignment]
        if term.is_signed() is negative or -2 < (gap := exponent - term.adjusted()) < 2:
            total = coefficient + term
        else:
            total = coefficient + term.quantize(guard) if 0 < gap < 13 else add(coefficient, term)
    return total


def _odd_polynomial(coefficients: Coefficients, t: Number) -> Number:
    return multiply(_polynomial(coefficients, t), t)


def _small_arctangent(t: Number) -> Number:
    return divide(_odd_polynomial(ARCTANGENT_ABOVE, t), _polynomial(ARCTANGENT_BELOW, t))


def _signed(value: Number, negative: bool) -> Number:
    return negated(value) if negative else value


class Functions:
    """Each method is named for its function in BASIC."""

    def __init__(self, report: Report) -> None:
        self._report = report
        self._double = Arithmetic(report)

    def sqr(self, x: Number) -> Number:
        """Eight digits are exact. Each later one is divided out, which can leave the last a unit low."""
        if x < 0:
            self._report(Error.NEGATIVE_ROOT)
        if not x:
            return 0
        if isinstance(x, int) and (root := isqrt(abs(x))) ** 2 == abs(x):
            return root
        magnitude = abs(Decimal(x))
        exponent = magnitude.adjusted() // 2
        square = int(magnitude.scaleb(14 - 2 * exponent))
        root = isqrt(square)
        remainder, divisor = square - root * root, 2 * root + 1
        for _ in range(5):
            divisor = divisor // 10 + 1
            digit, remainder = divmod(remainder, divisor)
            root = root * 10 + digit
        return root * POWERS_OF_TEN[exponent - 12]

    def sin(self, x: Number) -> Number:
        t, second_half, _, steep = self._reduce(x)
        value = _polynomial(COSINE, t) if steep else _odd_polynomial(SINE, t)
        return _signed(value, second_half != (x < 0))

    def cos(self, x: Number) -> Number:
        t, second_half, mirrored, steep = self._reduce(x)
        value = _odd_polynomial(SINE, t) if steep else _polynomial(COSINE, t)
        return _signed(value, second_half != mirrored)

    def tan(self, x: Number) -> Number:
        return self._tangent(x, inverted=False)

    def cot(self, x: Number) -> Number:
        return self._tangent(x, inverted=True)

    def _tangent(self, x: Number, inverted: bool) -> Number:
        t, _, mirrored, steep = self._reduce(x)
        above, below = _odd_polynomial(TANGENT_ABOVE, t), _polynomial(TANGENT_BELOW, t)
        if steep != inverted:
            above, below = below, above
        if not below:
            self._report(Error.OVERFLOW)
            return with_sign(LARGEST, x < 0)
        return _signed(self._double.divide(above, below), mirrored != (x < 0))

    def _reduce(self, x: Number) -> tuple[Number, bool, bool, bool]:
        """The angle in turns, folded into the first eighth, and which of the three folds it took."""
        turns = _TWELVE_DIGITS.plus(multiply(absolute(x), TURNS_PER_RADIAN))
        if not turns and x:
            self._report(Error.UNSET)
        t = turns - turns.to_integral_value(ROUND_FLOOR)
        if second_half := t >= HALF:
            t -= HALF
        if mirrored := t > QUARTER:
            t = HALF - t
        if steep := t >= EIGHTH:
            t = QUARTER - t
        return t, second_half, mirrored, steep

    def atn(self, x: Number) -> Number:
        a = absolute(x)
        if a < TAN_EIGHTH_PI:
            angle = _small_arctangent(a)
        elif a >= TAN_THREE_EIGHTHS_PI:
            angle = subtract(HALF_PI, _small_arctangent(divide(1, a)))
        else:
            angle = add(QUARTER_PI, _small_arctangent(divide(subtract(a, 1), add(a, 1))))
        return _signed(angle, x < 0)

    def asn(self, x: Number) -> Number:
        if absolute(x) == 1:
            return _signed(HALF_PI, x < 0)
        return self.atn(divide(x, self._other_leg(x)))

    def acs(self, x: Number) -> Number:
        if not x:
            self._report(Error.UNDERFLOW)  # as Release 2.0 does
            return HALF_PI
        angle = self.atn(divide(self._other_leg(x), x))
        return add(angle, PI) if x < 0 else angle

    def _other_leg(self, x: Number) -> Number:
        return self.sqr(subtract(1, self._double.multiply(x, x)))

    def exp(self, x: Number) -> Number:
        return self._ten_to(multiply(x, LGT_E))

    def _ten_to(self, y: Number) -> Number:
        if y > 99:
            self._report(Error.OVERFLOW)
            return LARGEST
        if y < -99:
            self._report(Error.UNDERFLOW)
            return 0
        whole = int(floor(y))
        fraction = subtract(y, whole)
        if fraction >= HALF:
            whole, fraction = whole + 1, subtract(fraction, 1)
        odd = _odd_polynomial(POWER_ODD, fraction)
        even = _polynomial(POWER_EVEN, fraction)
        return self._double.cut(EXACT.scaleb(add(1, divide(add(odd, odd), subtract(even, odd))), whole))

    def lgt(self, x: Number) -> Number:
        if not x:
            self._report(Error.LOG_OF_ZERO)
            return LARGEST.copy_negate()
        if x < 0:
            self._report(Error.LOG_OF_NEGATIVE)
        m = abs(Decimal(x))
        exponent, doublings = m.adjusted(), 0
        m *= POWERS_OF_TEN[-exponent]
        if m >= ROOT_TWO:
            m, exponent = m * POWERS_OF_TEN[-1], exponent + 1
            while m < ROOT_HALF:
                m, doublings = m + m, doublings + 1
        z = (m - ONE) / (m + ONE)
        return add(add(_polynomial(LOGARITHM, z) * z, -doublings * LGT_TWO), exponent)

    def log(self, x: Number) -> Number:
        return multiply(self.lgt(x), LOG_TEN)

    def hsn(self, x: Number) -> Number:
        power = self.exp(x)
        return multiply(subtract(power, divide(1, power)), HALF)

    def hcs(self, x: Number) -> Number:
        power = self.exp(x)
        return multiply(add(power, divide(1, power)), HALF)

    def htn(self, x: Number) -> Number:
        power = _SILENT_FUNCTIONS.exp(add(x, x))
        return divide(subtract(power, 1), add(power, 1))

    def deg(self, x: Number) -> Number:
        return self._double.multiply(self._double.divide(x, PI), 180)

    def rad(self, x: Number) -> Number:
        return self._double.multiply(self._double.multiply(x, TURNS_PER_DEGREE), TWO_PI)

    def power(self, a: Number, b: Number) -> Number:
        if not b:
            return 1
        if not a:
            if b > 0:
                return 0
            self._report(Error.POWER_OF_ZERO)
            return LARGEST
        whole = floor(b) == b
        if whole and -255 <= b <= 255:
            result = self._repeated_product(a, abs(int(b)))
            return result if b > 0 else self._double.divide(1, result)
        if a < 0 and not whole:
            self._report(Error.POWER_OF_NEGATIVE)
        result = self._ten_to(self._double.multiply(self.lgt(absolute(a)), b))
        return _signed(result, a < 0 and whole and int(b) % 2 == 1 and result is not LARGEST)

    def _repeated_product(self, a: Number, count: int) -> Number:
        result: Number = 1
        while True:
            if count & 1:
                result = self._double.multiply(result, a)
            count >>= 1
            if not count:
                return result
            a = self._double.multiply(a, a)


_SILENT_FUNCTIONS = Functions(_silent.report)

NUMERIC_FUNCTIONS = (
    "SIN", "COS", "TAN", "COT", "ATN", "ASN", "ACS", "HSN", "HCS", "HTN",
    "EXP", "LOG", "LGT", "SQR", "DEG", "RAD",
)  # fmt: skip
