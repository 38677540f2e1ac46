"""The globals of compiled code, the program's variables among them.

Names and constants are replaced by identifiers of our own making, so the generated source is built from
nothing but our text and integers: no text of the user's can become code.
"""

import re
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache
from types import CodeType, FunctionType
from typing import Any

from basic.analysis import timing
from basic.errors import BasicError, Error
from basic.numbers import functions, stored
from basic.numbers import number as numbers
from basic.numbers.formatting import Single
from basic.runtime import requests
from basic.runtime.printing import Tab
from basic.runtime.state import RunState
from basic.runtime.storage import Place

_COMMON: dict[str, Any] = {
    "__builtins__": {
        function.__name__: function for function in (len, range, type, int, locals, min, max, abs)
    },
    "BasicError": BasicError,
    "Decimal": Decimal,
    "Error": Error,
    "NUL": "\0",
    "Place": Place,
    "Single": Single,
    "Tab": Tab,
    "requests": requests,
    "encode": stored.encode,
    "absolute": numbers.absolute,
    "negated": numbers.negated,
    "rounded": numbers.rounded,
    "floor": functions.floor,
    "sign": functions.sign,
    "timed_exponent": timing.timed_exponent,
    "timed_text": timing.timed_text,
}


_OPERAND = re.compile(r"(\bc[0-9]+\b|'v[0-9]+'|\b[0-9]+\b)")
"""A constant's identifier, a variable's key, or a whole number."""


@lru_cache(maxsize=8192)
def compiled(parameters: str, body: str) -> CodeType:
    module = compile(f"def compiled({parameters}):\n {body}", "<BASIC>", "exec")
    return next(each for each in module.co_consts if isinstance(each, CodeType))


class Namespace:
    def __init__(self, state: RunState) -> None:
        self.globals: dict[str, Any] = {
            **_COMMON,
            "state": state,
            "clock": state.clock,
            "tables": state.tables,
            "unset": state.values.unset,
            "fit": state.values.fit,
            "double": state.values.double,
            "single": state.values.single,
            "console": state.console,
            "files": state.files,
            "strings": state.strings,
            "matrices": state.matrices,
        }
        self.globals["variables"] = self.globals
        self.globals.update(dict.fromkeys(map(self.variable, state.program.variables)))
        self._constants: dict[tuple[type, object], str] = {}

    @staticmethod
    def variable(name: str) -> str:
        return f"v{int.from_bytes(name.encode())}"

    def constant(self, value: object) -> str:
        """`value` must be hashable."""
        if type(value) is int:
            return f"({value:d})"
        identifier = self._constants.setdefault((type(value), value), f"c{len(self._constants)}")
        self.globals.setdefault(identifier, value)
        return identifier

    def value_of(self, name: str) -> Any:
        """Of a simple global variable; None if it is unset."""
        return self.globals.get(self.variable(name))

    def value_at(self, home: str) -> Any:
        """The present value of a variable, given the code that compiled lines use for it."""
        return eval(home, self.globals)

    def function(self, parameters: str, body: Iterable[str]) -> FunctionType:
        """Line n of `body`, from 0, is line n + 2 in a traceback."""
        return FunctionType(compiled(parameters, "\n ".join(body)), self.globals)

    def shape(self, body: Iterable[str]) -> tuple[CodeType, tuple[object, ...]]:
        """A line's code, with its operands apart, so that lines of one shape are compiled only once."""
        pieces = _OPERAND.split("\n ".join(body))
        operands = tuple(map(self._operand, pieces[1::2]))
        pieces[1::2] = parameters = [f"a{position}" for position in range(len(operands))]
        return compiled(", ".join(parameters), "".join(pieces)), operands

    def line_function(self, code: CodeType, operands: tuple[object, ...]) -> FunctionType:
        return FunctionType(code, self.globals, None, operands)

    def _operand(self, code: str) -> object:
        return self.globals[code] if code[0] == "c" else code.strip("'") if code[0] == "'" else int(code)
