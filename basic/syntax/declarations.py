"""DIM and DCL. A program keeps them as text, which is read at entry and again before each run."""

import re
from dataclasses import dataclass, field

from basic.errors import Error
from basic.syntax.expressions import VARIABLE
from basic.syntax.scanner import Scanner

DEFAULT_LENGTH = 16

_ARRAY = re.compile(r"[A-Z]\$?")
_RESULT = re.compile(r"FN\*\$?")


def read_dim(line: Scanner) -> dict[str, tuple[int, ...]]:
    """The bounds of each array named."""
    arrays = {}
    while True:
        name = (line.match(_ARRAY) or line.fail(Error.BAD_CONSTANT))[0]
        line.expect("(", Error.MALFORMED)
        bounds = [line.whole_number(range(1, 65537), Error.BAD_CONSTANT)]
        if line.accept(","):
            bounds.append(line.whole_number(range(1, 65537), Error.BAD_CONSTANT))
        line.expect(")", Error.MALFORMED)
        arrays[name] = tuple(bounds)
        if not line.accept(","):
            return arrays


@dataclass(eq=False, repr=False)
class Types:
    """What DCL says. An array's name ends in `()`, as it does there."""

    all_single: bool = False
    singles: set[str] = field(default_factory=set)
    lengths: dict[str, int] = field(default_factory=dict)


def read_dcl(line: Scanner) -> Types:
    if line.accept("SINGLE"):
        line.end()
        return Types(all_single=True)
    types = Types()
    while True:
        if line.accept("S"):
            types.singles.update(_names(line, string=False))
        elif line.peek().isdigit():
            length = line.whole_number(range(1, 1024), Error.WRONG_OPERAND)
            types.lengths.update(dict.fromkeys(_names(line, string=True), length))
        else:
            line.fail(Error.MALFORMED)
        if not line.accept(","):
            return types


def _names(line: Scanner, string: bool) -> list[str]:
    if not line.accept("("):
        return [_name(line, string)]
    names = [_name(line, string)]
    while line.accept(","):
        names.append(_name(line, string))
    line.expect(")", Error.MALFORMED)
    return names


def _name(line: Scanner, string: bool) -> str:
    name = (line.match(_RESULT) or line.match(VARIABLE) or line.fail(Error.WRONG_OPERAND))[0]
    if name.endswith("$") != string:
        line.fail(Error.WRONG_OPERAND if string else Error.SYNTAX)
    if _ARRAY.fullmatch(name) and line.accept("("):
        line.expect(")", Error.MALFORMED)
        return name + "()"
    return name
