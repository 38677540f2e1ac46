"""The memory that a program would take on the real machine, in bytes."""

from collections.abc import Collection
from math import prod

from basic.analysis.checked import CheckedProgram
from basic.errors import EntryError
from basic.syntax.declarations import read_dcl, read_dim
from basic.syntax.scanner import Scanner
from basic.syntax.tree import (
    Action,
    Array,
    Binary,
    Call,
    Comparison,
    Constant,
    Def,
    Element,
    For,
    If,
    LineNumber,
    Literal,
    MatLet,
    Negation,
    Node,
    Print,
    Statement,
    Text,
    Variable,
    Verbatim,
    is_string,
    walk,
)

LEAST_ROOM = 130
"""With less than this left, RUN and PREPARE give error 117."""

LARGEST_TEXT = 24_700
GOSUB_SIZE = 9
CALL_SIZE = 16
SLOT_SIZE = 8

_OPTION_SIZES = {"STR": 2048, "MAT": 1536, "PLO": 2048}
_ROUTINE_SIZES = {
    "PRINT": 270, "PRINT USING": 290, "DISP": 350, "DISP USING": 330, "INPUT": 645, "RKB": 355,
    "READ": 482, "RESTORE": 186, "BEEP": 42, "DELAY": 116, "CHAIN": 308, "TRACE": 72,
    "READ:": 866, "WRITE:": 446, "SETW:": 214, "SCRATCH:": 128, "APPEND:": 128, "FILE:": 414,
    "BUILD": 360, "BUILD USING": 304, "ASSIGN": 352, "BBUILD": 314, "BASSIGN": 386, "CONVERT": 252,
    "INIMAGE": 410, "LDIMAGE": 900, "DRAW": 150, "FRAME": 110, "SCALE": 110, "CPLOT": 110,
    "PLOT": 390, "MAT": 1050, "SEND": 2172,
}  # fmt: skip
_SHARED_ROUTINES = {
    "RESTORE:": "RESTORE",
    "FILE:*": "FILE:",
    "INIMAGE OFF": "INIMAGE",
    **dict.fromkeys(("TRACE ON", "TRACE OFF"), "TRACE"),
    **dict.fromkeys(("CONVERT TO CODES", "CONVERT TO STRING"), "CONVERT"),
    **dict.fromkeys(("MOVE", "DOT", "IDOT", "IPLOT"), "PLOT"),
    **dict.fromkeys(("RECEIVE", "CMD", "TEST", "WAIT"), "SEND"),
}


def capacity(kilobytes: int, options: Collection[str]) -> int:
    """The ROOM of `10 END`."""
    return kilobytes * 1024 - 790 - sum(_OPTION_SIZES.get(option, 0) for option in options)


def text_capacity(kilobytes: int, options: Collection[str]) -> int:
    """The bytes of lines that can be typed in."""
    return LARGEST_TEXT + capacity(kilobytes, options) - capacity(32, ("STR", "MAT"))


def room(program: CheckedProgram, capacity: int) -> int:
    """What is left for the run; it may be negative."""
    used = sum(map(line_size, program.statements)) + _data_size(program) + _routines_size(program)
    return capacity - (used + 3) // 4 * 4


def line_size(statement: Statement) -> int:
    match statement:
        case Verbatim("DIM" | "DCL"):
            return 4 + _declared_size(statement)
        case Verbatim(name, text):
            return (7 if name == "DATA" else 6) + len(text)
        case Action("FKEY", (_, Literal(text))):
            return 6 + len(str(text))
        case Action("END" | "FILES"):
            return 0
        case MatLet():
            return 11
    return 4 + sum(map(_node_size, walk(statement)))


def _declared_size(statement: Verbatim) -> int:
    try:
        if statement.name == "DIM":
            return 6 * len(read_dim(Scanner(statement.text)))
        types = read_dcl(Scanner(statement.text))
    except EntryError:
        return len(statement.text)
    return 4 * (len(types.singles) + len(types.lengths))


def _node_size(node: Node) -> int:
    match node:
        case Variable() | Element() | Array():
            return 2 if is_string(node) else 1
        case Binary() | Negation() | Comparison() | LineNumber():
            return 1
        case Constant(spelling):
            return 5 + len(spelling.partition("E")[0].replace(".", "").lstrip("-0")) // 2
        case Text(value):
            return 2 + len(value)
        case Call() | If(connective="AND" | "OR"):
            return 2
        case Print():
            return 6
        case For():
            return 4
        case Def():
            return 16
    return 0


def _data_size(program: CheckedProgram) -> int:
    size = sum(10 + (program.length_of(name) if "$" in name else 0) for name in program.variables)
    for name, bounds in program.arrays.items():
        number_size = 4 if program.holds_single(name + "()") else 8
        size += 12 + prod(bounds) * (program.length_of(name + "()") + 2 if "$" in name else number_size)
    return size + (136 + 172 * len(program.files) if program.files else 0)


def _routines_size(program: CheckedProgram) -> int:
    """Each routine is loaded once, if the program has its statement."""
    routines = set()
    for name in program.actions | {line.name for line in program.statements if isinstance(line, Print)}:
        if name.startswith("MAT "):
            routines.add("MAT")
            if name in ("MAT INPUT", "MAT PRINT USING"):
                continue
        name = name.removeprefix("MAT ")
        routines.add(_SHARED_ROUTINES.get(name, name))
    return sum(_ROUTINE_SIZES.get(routine, 0) for routine in routines)
