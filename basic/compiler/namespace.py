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
def _compiled(source: str) -> CodeType:
    """The code of the function that `source` defines."""
    return next(each for each in compile(source, "<BASIC>", "exec").co_consts if isinstance(each, CodeType))


class Namespace:
    def __init__(self, state: RunState) -> None:
        self.globals: dict[str, Any] = {
            **_COMMON,
            "state": state,
            "clock": state.clock,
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
        self._identifiers: dict[tuple[str, object], str] = {}

    def variable(self, name: str) -> str:
        return self._identifier("v", name, None)

    def constant(self, value: object) -> str:
        """`value` must be hashable."""
        return f"({value:d})" if type(value) is int else self._identifier("c", (type(value), value), value)

    def _identifier(self, prefix: str, key: object, initial: object) -> str:
        if (prefix, key) not in self._identifiers:
            identifier = self._identifiers[prefix, key] = f"{prefix}{len(self._identifiers)}"
            self.globals[identifier] = initial
        return self._identifiers[prefix, key]

    def value_of(self, name: str) -> Any:
        """Of a simple global variable; None if it is unset."""
        return self.globals.get(self._identifiers.get(("v", name), ""))

    def value_at(self, home: str) -> Any:
        """The present value of a variable, given the code that compiled lines use for it."""
        return eval(home, self.globals)

    def function(self, parameters: str, body: Iterable[str]) -> FunctionType:
        """Line n of `body`, from 0, is line n + 2 in a traceback."""
        return FunctionType(_compiled(f"def compiled({parameters}):\n " + "\n ".join(body)), self.globals)

    def line_function(self, body: Iterable[str]) -> FunctionType:
        """Its operands become default arguments, so that lines of one shape are compiled only once."""
        pieces = _OPERAND.split("\n ".join(body))
        operands = tuple(map(self._operand, pieces[1::2]))
        pieces[1::2] = parameters = [f"a{position}" for position in range(len(operands))]
        function = self.function(", ".join(parameters), ["".join(pieces)])
        function.__defaults__ = operands
        return function

    def _operand(self, code: str) -> object:
        return self.globals[code] if code[0] == "c" else code.strip("'") if code[0] == "'" else int(code)
