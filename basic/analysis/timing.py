"""How long the real machine takes over a line, as far as its text tells.

The figures are milliseconds, measured on the original system. The routines add what depends on the values.
"""

from math import prod

from basic.analysis.checked import CheckedProgram, Function, is_executable
from basic.host import Clock, ticks
from basic.numbers.number import Number
from basic.syntax.statements import STATEMENTS
from basic.syntax.tree import (
    Action,
    Binary,
    Call,
    Comparison,
    Constant,
    Element,
    For,
    If,
    Let,
    MatLet,
    Negation,
    Node,
    Print,
    PrintItem,
    Text,
    Variable,
    walk,
)

LONG_TEXT = 32
"""A string variable of a greater capacity is timed by its length."""

_NODES = {
    Variable: 0.2, Text: 0.3, Constant: 0.5, Negation: 0.3, Comparison: 0.6, PrintItem: 3.5,
    Let: 0.2, If: 0.2, For: 0.5, MatLet: 16,
}  # fmt: skip
_OPERATORS = {"+": 1.1, "-": 1.2, "*": 5.3, "/": 7.4, "^": 0}
_SINGLE_PRODUCT = 3.6
_FUNCTIONS = {
    "SIN": 87, "COS": 86, "TAN": 95, "COT": 95, "ATN": 82, "ASN": 110, "ACS": 120, "HSN": 175, "HCS": 175,
    "HTN": 93, "EXP": 78, "LOG": 92, "LGT": 85, "SQR": 17.5, "DEG": 16.5, "RAD": 14, "RND": 33, "ABS": 4.4,
    "SGN": 4.7, "INT": 1.8, "CHR$": 2.3, "EXT$": 3.9, "BLN$": 4.9, "SCN": 4, "REP$": 20, "TAB": 4,
}  # fmt: skip
_OTHER_FUNCTION = 1.4  # the program's own among them


def cost_of(program: CheckedProgram, index: int) -> int:
    """In ticks, and never 0."""
    statement = program.statements[index]
    if not is_executable(statement):
        return 1
    return ticks(sum(_time_of(node, program, program.owners[index]) for node in walk(statement)))


def cost_of_call(program: CheckedProgram, function: Function) -> int:
    """In ticks: that of a one-line function's expression. The lines of any other have their own."""
    return 1 + ticks(sum(_time_of(node, program, function) for node in walk(function.definition)))


def timed_exponent(clock: Clock, exponent: Number) -> Number:
    """A small whole power is a few products, and any other a logarithm and its inverse."""
    if -255 <= exponent <= 255 and exponent == (whole := int(exponent)):
        clock.spend(3 + 7.2 * (whole.bit_length() + whole.bit_count() + (whole < 0)))
    else:
        clock.spend(178)
    return exponent


def timed_text(clock: Clock, text: str) -> str:
    clock.spend(0.015 * len(text))
    return text


def start_time(program: CheckedProgram, is_checked: bool) -> float:
    """From RUN to the first line, but for the opening of files. The system comes from the disk each time."""
    lines = 4 * len(program.statements) + program.code_size / 4
    elements = sum(map(prod, program.arrays.values()))
    routines = sum(routine.loading for routine in program.mentions.routines)
    return 2830 + lines + 0.45 * elements + routines + (0 if is_checked else 800 + lines)


def _time_of(node: Node, program: CheckedProgram, scope: Function | None) -> float:
    """Without the nodes that it contains."""
    if type(node) is Binary:
        is_single = node.operator in "*/" and program.is_single(node, scope)
        return _SINGLE_PRODUCT if is_single else _OPERATORS[node.operator]
    if type(node) is Element:
        return 0.2 + 0.5 * len(node.subscripts)
    if type(node) is Call:
        return _FUNCTIONS.get(node.name, _OTHER_FUNCTION)
    if type(node) is Action or type(node) is Print:
        return STATEMENTS[node.name].time
    return _NODES.get(type(node), 0)
