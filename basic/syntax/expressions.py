"""The parser of expressions. It checks types as it goes, because the error numbers depend on the order."""

import re
from collections.abc import Mapping
from typing import NoReturn

from basic.errors import Error
from basic.numbers.functions import NUMERIC_FUNCTIONS
from basic.numbers.number import NUMERAL, numeral_value
from basic.syntax.scanner import Scanner
from basic.syntax.tree import Binary, Call, Constant, Element, Expression, Negation, Text, Variable, is_string

Signature = tuple[bool, ...]
"""For each parameter, whether it is a string."""

SIGNATURES: dict[str, Signature] = {
    **dict.fromkeys(("PI", "RND", "DET"), ()),
    **dict.fromkeys((*NUMERIC_FUNCTIONS, "ABS", "SGN", "INT", "IOC", "CHR$"), (False,)),
    "LEN": (True,),
    "EXT$": (True, False, False),
    "SCN": (True, True, False, False),
    "REP$": (True, True, True, False, False),
    "BLN$": (False, True, True),
}
STRING_HANDLING = {"CHR$", "LEN", "EXT$", "SCN", "REP$", "BLN$"}

FUNCTION = re.compile(
    "|".join(re.escape(name) + (r"(?= *\()" if signature else "") for name, signature in SIGNATURES.items())
    + r"|FN[A-Z]\$?"
)
VARIABLE = re.compile(r"[A-Z][0-9]?\$?")
ARRAY = re.compile(r"[A-Z]\$?")
REGISTER = re.compile("\x80[0-2]?")
QUOTED = re.compile(r'"([^"]*)"')
_LIKE_A_CALL = re.compile(r"(?!FN)[A-Z]{2}.(\$?)\(")
_LIKE_A_STRING_ELEMENT = re.compile(r"(?!FN)[A-Z]{2}\$\(")
_LIKE_AN_OPEN_CALL = re.compile(r"(?!FN|PI)[A-Z]{2}[-+*/^](?=\()")
_TWO_LETTERS = re.compile("[A-Z]{2}")
MOST_OPERANDS = 60
"""More than 80 characters can hold; a listing's longer lines must not exhaust Python's stack."""


class ExpressionParser(Scanner):
    def __init__(
        self, text: str, functions: Mapping[str, Signature] | None = None, *, registers: bool = False
    ) -> None:
        """`functions` are those that the program has defined so far; `registers` admits the calculator's."""
        super().__init__(text)
        self._signatures = {**SIGNATURES, **functions} if functions else SIGNATURES
        self._registers = registers
        self._operands: set[int] = set()  # their positions, since some are read twice
        self._depth = 0  # of the brackets that are open
        self._last_sign = 0  # where the operator before the present operand stands, or its expression begins
        self._bracket = -1  # where a bracket that only groups has just been opened
        self._number_for_string = -1  # where PI, RND or DET ends, which the original takes for either type
        self._last_comma = -1  # where a comma has ended an expression

    def fail(self, code: int = Error.SYNTAX, position: int | None = None) -> NoReturn:
        """An expression takes the comma that ends it, even if none may stand there."""
        if position is None and code == Error.SYNTAX and self.position == self._last_comma:
            position = self.position + 1
        super().fail(code, position)

    def end(self, code: int = Error.SYNTAX) -> None:
        super().end(code)
        if self._number_for_string >= 0:
            self.fail(Error.MIXED_TYPES, self._number_for_string)

    def number(self) -> Expression:
        return self.expression(string=False)

    def expression(self, string: bool | None = None) -> Expression:
        """An expression of the given type, or of either."""
        expression = self.enclosed(string)
        if self.accept(")"):
            self.peek()
            self.fail()
        return expression

    def enclosed(self, string: bool | None = None) -> Expression:
        """An expression that a closing bracket may follow."""
        self._last_sign = self.position
        return self._sum(string)

    def _sum(self, string: bool | None) -> Expression:
        start, sign = self.position, self.peek()
        is_signed = sign in ("+", "-")
        self.position += is_signed
        left = self._product(False if is_signed else string)
        if is_signed and string:  # which the original lets pass
            self.fail(Error.MIXED_TYPES, start)
        if sign == "-":
            left = Negation(left)
        while (operator := self._operator("+-", left)) is not None:
            left = Binary(operator, left, self._product(is_string(left)))
        if self.sees(","):
            self._last_comma = self.position
        return left

    def _product(self, string: bool | None) -> Expression:
        left = self._power(string)
        while (operator := self._operator("*/", left)) is not None:
            left = Binary(operator, left, self._power(False))
        return left

    def _power(self, string: bool | None) -> Expression:
        left = self.operand(string)
        while self._operator("^", left) is not None:
            left = Binary("^", left, self.operand(False))
        return left

    def _operator(self, operators: str, left: Expression) -> str | None:
        operator = self.peek()
        if not operator or operator not in operators:
            return None
        if operator != "+" and is_string(left):
            self.fail(Error.MIXED_TYPES)
        self._last_sign = self.position
        self.position += 1
        return operator

    def operand(self, string: bool | None = None) -> Expression:
        self._operands.add(self.position)
        if len(self._operands) > MOST_OPERANDS:
            self.fail()
        bracket, self._bracket = self._bracket, -1
        if self.sees("("):
            if string:
                self.fail(Error.MIXED_TYPES, self._last_sign)
            self._bracket = self.position
            inner, *more = self._arguments(string=False, is_call=False)
            self.peek()
            return self.fail(Error.WRONG_OPERAND) if more else inner
        if self.sees('"') if string is False else string and NUMERAL.match(self.text, self.position):
            self.fail(Error.MIXED_TYPES, max(self._last_sign, bracket))
        if constant := self._constant():
            return constant
        if _TWO_LETTERS.match(self.text, self.position):
            self._refuse_long_name(string)
        if function := self.match(FUNCTION):
            if string and SIGNATURES.get(function[0]) == ():
                self._number_for_string = self.position
                return Text("")
            self._check_type(function[0], string, self._last_sign if function[0].startswith("FN") else None)
            return self._call(function[0])
        if self._registers and (register := self.match(REGISTER)):
            self._check_type(register[0], string)
            return Variable(register[0])
        if self.accept("FN"):
            self._refuse_function_name()
        return self._named(string)

    def _named(self, string: bool | None) -> Variable | Element:
        name = (self.match(VARIABLE) or self.fail())[0]
        if not (ARRAY.fullmatch(name) and self.sees("(")):
            self._check_type(name, string)
            return Variable(name)
        self._check_type(name, string, self._last_sign)
        subscripts = self._arguments(string=False, is_call=False)
        if len(subscripts) > 2 or is_string(subscripts[-1]):
            self.fail(Error.BAD_ARGUMENTS)
        return Element(name, subscripts)

    def _refuse_long_name(self, string: bool | None) -> None:
        """The original takes any three characters before a bracket for a function."""
        if (call := _LIKE_A_CALL.match(self.text, self.position)) and string not in (None, bool(call[1])):
            self.fail(Error.MIXED_TYPES, call.end())
        if string is False and _LIKE_A_STRING_ELEMENT.match(self.text, self.position):
            self.fail(Error.MIXED_TYPES, self.position + 1)
        if self.match(_LIKE_AN_OPEN_CALL):  # it then looks for one bracket too many
            self.enclosed()
            while self.accept(","):
                self.enclosed()
            self.fail()
        if self._depth and not self._sees_function():
            self.fail()

    def _refuse_function_name(self) -> NoReturn:
        """No letter follows FN."""
        end, following = self.position, self.peek()
        if following in ("", "=") and self.text[:end].strip("0123456789 ") + following != "FN":
            self.fail(Error.MALFORMED, end - 1)
        self.fail(Error.MALFORMED if following and following in "+-*/^),;" else Error.SYNTAX)

    def _sees_function(self) -> bool:
        return self.sees("FN") or FUNCTION.match(self.text, self.position) is not None

    def _check_type(self, name: str, string: bool | None, position: int | None = None) -> None:
        if string not in (None, name.endswith("$")):
            self.peek()
            self.fail(Error.MIXED_TYPES, position)

    def _constant(self) -> Constant | Text | None:
        if self.sees('"'):
            return Text((self.match(QUOTED) or self.fail(position=len(self.text)))[1])
        numeral = self.match(NUMERAL)
        if numeral is None:
            return None
        if numeral_value(numeral) is None:
            self.fail(position=numeral.start())
        exponent = int(numeral["exponent"] or 0)
        spelling = numeral["sign"].lstrip("+") + numeral["digits"].rstrip(".")
        return Constant(f"{spelling}E{exponent}" if exponent else spelling)

    def _call(self, name: str) -> Call:
        signature = self._signatures.get(name)
        if name in SIGNATURES and not signature:
            return Call(name)
        numbers_only = name in SIGNATURES and name not in STRING_HANDLING
        arguments = self._arguments(False if numbers_only else None) if self.sees("(") else ()
        if signature not in (None, tuple(map(is_string, arguments))):
            self.fail(Error.BAD_ARGUMENTS)
        return Call(name, arguments)

    def _arguments(self, string: bool | None, is_call: bool = True) -> tuple[Expression, ...]:
        """Only the first is held to its type as it is read."""
        self.expect("(")
        self._depth += 1
        try:
            arguments = [self.enclosed(string) if is_call else self._sum(string)]
            while self.accept(","):
                arguments.append(self.enclosed())
        finally:
            self._depth -= 1
        self.expect(")")
        return tuple(arguments)
