"""Keyboard calculations: in calculator mode, and on the variables of a stopped program."""

from collections.abc import Collection
from dataclasses import replace
from enum import Enum
from typing import NamedTuple, Self

from basic.analysis.checker import check
from basic.analysis.program import Program
from basic.compiler.lines import LineCompiler
from basic.errors import EntryError, Error
from basic.execution import Execution
from basic.host import Host
from basic.numbers.formatting import Single
from basic.numbers.number import Number
from basic.runtime.storage import Value
from basic.syntax.expressions import ExpressionParser
from basic.syntax.tree import (
    Action,
    Binary,
    Call,
    Constant,
    Element,
    Expression,
    Let,
    Negation,
    Variable,
    is_string,
)

RESULT = "\x80"
REGISTERS = (RESULT, RESULT + "0", RESULT + "1", RESULT + "2")

_BUDGET = 3600
"""A function called from the keyboard gets an hour of the real machine's time: a second or less here."""


class Angles(Enum):
    RADIANS = "SRAD"
    DEGREES = "SDEG"
    GRADS = "SGRAD"


class Result(NamedTuple):
    value: Value
    error: int  # a recoverable one, for which the value is the substitute; or 0


class Calculator:
    """Make one when calculator mode is switched on, and one for each run: the registers start at zero."""

    def __init__(self, execution: Execution) -> None:
        self.angles = Angles.RADIANS
        self._execution = execution
        for register in REGISTERS:
            self._set(register, 0)

    @classmethod
    def without_program(cls, host: Host, options: Collection[str]) -> Self:
        return cls(Execution(check(Program({1: Action("END")})), host, 1024, options))

    def calculate(self, text: str, accumulate: bool = False) -> Result:
        """The value of an expression or assignment; `accumulate` is the SUM key.

        Raises `EntryError`, or `BasicError` for a fatal error in the calculation.
        """
        target, expression = _Parser(text, self._execution).calculation()
        if accumulate and is_string(expression):
            raise EntryError(Error.NOT_A_COMMAND)
        state, names = self._execution.state, self._execution.names
        compiler = LineCompiler(state, names, None)
        expression = _with_angles(expression, self.angles)
        if target:
            compiler.assign(Let((target,), expression))
        result = compiler.value(target or expression)
        task = names.line_function(*names.shape(["yield from ()", *compiler.body, f"return {result}"]))()
        total = names.globals[names.variable(RESULT)]
        pending, state.error = state.error, 0
        try:
            value = self._execution.evaluate(task, _BUDGET)
            if not isinstance(value, str) and (accumulate or not target):
                self._set(RESULT, state.values.double.add(total, value) if accumulate else value)
            return Result(Single(value) if compiler.is_single(target or expression) else value, state.error)
        finally:
            state.error = pending

    def _set(self, register: str, value: Number) -> None:
        names = self._execution.names
        names.globals[names.variable(register)] = value


class _Parser(ExpressionParser):
    def __init__(self, text: str, execution: Execution) -> None:
        self._program = execution.state.program
        functions = {
            name: tuple("$" in parameter for parameter in function.definition.parameters)
            for name, function in self._program.functions.items()
        }
        super().__init__(text, functions, registers=True)

    def calculation(self) -> tuple[Variable | Element | None, Expression]:
        expression, target = self.expression(), None
        end_of_target = self.position
        if self.accept("="):
            if not isinstance(expression, Variable | Element):
                raise EntryError(Error.WRONG_OPERAND, end_of_target)
            target, expression = expression, self.expression(is_string(expression))
        self.end()
        return target, expression

    def operand(self, string: bool | None = None) -> Expression:
        operand = super().operand(string)
        match operand:
            case Variable(name):
                known = name in self._program.variables or name in REGISTERS
            case Element(name, subscripts):
                known = len(self._program.arrays.get(name, ())) == len(subscripts)
            case Call(name):
                known = not name.startswith("FN") or name in self._program.functions
            case _:
                known = True
        return operand if known else self.fail(Error.UNKNOWN_NAME)


def _with_angles(expression: Expression, angles: Angles) -> Expression:
    """The expression with its angles converted to and from radians."""
    if angles is Angles.RADIANS:
        return expression
    match expression:
        case Negation(operand):
            return Negation(_with_angles(operand, angles))
        case Binary(operator, left, right):
            return Binary(operator, _with_angles(left, angles), _with_angles(right, angles))
        case Element(_, subscripts):
            return replace(expression, subscripts=tuple(_with_angles(each, angles) for each in subscripts))
        case Call(name, arguments):
            arguments = tuple(_with_angles(each, angles) for each in arguments)
            in_grads = angles is Angles.GRADS
            if name in ("SIN", "COS", "TAN", "COT"):
                degrees = Binary("*", arguments[0], Constant(".9")) if in_grads else arguments[0]
                return Call(name, (Call("RAD", (degrees,)),))
            if name in ("ATN", "ASN", "ACS"):
                degrees = Call("DEG", (Call(name, arguments),))
                return Binary("/", degrees, Constant(".9")) if in_grads else degrees
            return Call(name, arguments)
    return expression
