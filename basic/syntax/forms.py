"""The syntax of the regular statements, stated once for the parser and the lister.

A form is the statement as LIST writes it. `<kind>` is an operand, `<kind…>` one or more with commas
between, and `[…]` may be left out. The kinds, and the nodes that they become:

    number, string, value              an expression: numeric, string, either
    successor                          a string expression that CHAIN accepts
    variable, numeric, text            a Variable or Element: of either type, numeric, string
    counter                            a simple numeric Variable
    vector, matrix                     an Array: numeric and bare; of either type, with an optional shape
    array                              an Array of either type, bare
    line                               a LineNumber
    image                              a LineNumber that is an image, or a string Variable or Element
    code, tenths, key, buffer,
    unit, bytes                        a Literal whole number, each kind with its own range
    file, picture, slots, rest         Literal texts: a file's name, twice; FILES' names; the rest of the line
    *, OFF, AND GO                     a Literal of that very word

Where two forms begin alike, the first that fits is taken.
"""

import re
from functools import cache
from typing import NamedTuple

from basic.syntax.tree import LineNumber, Literal, Operand

FORMS = {
    # Control
    "GOTO": "GOTO <line>",
    "GOSUB": "GOSUB <line>",
    "ON GOTO": "ON <number> GOTO <line…>",
    "ON GOSUB": "ON <number> GOSUB <line…>",
    "RETURN": "RETURN",
    "NEXT": "NEXT <counter>",
    "FNEND": "FNEND",
    "STOP": "STOP",
    "END": "END",
    "CHAIN": "CHAIN <successor>",
    "TRACE ON": "TRACE ON",
    "TRACE OFF": "TRACE OFF",
    # Console and internal data
    "PRINT USING": "PRINT USING <image>,<value…>",
    "DISP USING": "DISP USING <image>,<value…>",
    "INPUT": "INPUT <variable…>",
    "RKB": "RKB <text>",
    "FKEY": "FKEY #<key>,<rest>",
    "BEEP": "BEEP",
    "DELAY": "DELAY <tenths>",
    "READ": "READ <variable…>",
    "RESTORE": "RESTORE",
    "RANDOMIZE": "RANDOMIZE",
    # Strings
    "ASSIGN": "ASSIGN <string>,<variable…>;<code>",
    "BASSIGN": "BASSIGN <string>,<variable…>",
    "BUILD USING": "BUILD USING <image>,<text>,<value…>",
    "BUILD": "BUILD <text>,<value…>[;<code>]",
    "BBUILD": "BBUILD <text>,<value…>",
    "CONVERT TO CODES": "CONVERT <string> TO <vector> LENGTH <numeric>",
    "CONVERT TO STRING": "CONVERT <vector> TO <text> LENGTH <number>",
    "PAD": "PAD <text>,<code>",
    "DEPAD": "DEPAD <text>,<code>",
    "BPAD": "BPAD <text>",
    # Files
    "FILES": "FILES <slots>",
    "FILE:": "FILE : <number>,<string>",
    "FILE:*": "FILE : <number>,<*>",
    "READ:": "READ :<number>,<variable…>[ EOF <line>]",
    "WRITE:": "WRITE :<number>,<value…>[ EOF <line>]",
    "SETW:": "SETW :<number> TO <number>",
    "RESTORE:": "RESTORE :<number>",
    "SCRATCH:": "SCRATCH :<number>",
    "APPEND:": "APPEND :<number>",
    "WHERE:": "WHERE : <number>,<numeric>[,<numeric>][,<numeric>]",
    # Matrices
    "MAT INPUT": "MAT INPUT <matrix>",
    "MAT READ": "MAT READ <matrix…>",
    "MAT PRINT USING": "MAT PRINT USING <image>,<array…>",
    "MAT READ:": "MAT READ :<number>,<matrix…>[ EOF <line>]",
    "MAT WRITE:": "MAT WRITE :<number>,<array…>[ EOF <line>]",
    # Plotting
    "INIMAGE": "INIMAGE[<picture>][,<buffer>]",
    "INIMAGE OFF": "INIMAGE<OFF>[,<buffer>]",
    "LDIMAGE": "LDIMAGE <file>",
    "FRAME": "FRAME <number>,<number>",
    "SCALE": "SCALE <number>,<number>,<number>,<number>",
    "OFFSET": "OFFSET <number>,<number>",
    "MOVE": "MOVE <number>,<number>",
    "DOT": "DOT <number>,<number>",
    "PLOT": "PLOT <number>,<number>",
    "IDOT": "IDOT <number>,<number>",
    "IPLOT": "IPLOT <number>,<number>",
    "XAXIS": "XAXIS <number>[,<number>][,<number>][,<number>]",
    "YAXIS": "YAXIS <number>[,<number>][,<number>][,<number>]",
    "CSIZE": "CSIZE <number>,<number>,<number>",
    "CTAB": "CTAB <number>,<number>",
    "DRAW": "DRAW[ <number>]",
    "EXTERNAL PLOTTER": "EXTERNAL PLOTTER",
    # External peripherals
    "BUFFER": "BUFFER #<unit>,<bytes>",
    "SEND": "SEND #<number>,<string>[ <AND GO>]",
    "RECEIVE": "RECEIVE #<number>,<text>[ <AND GO>]",
    "CMD": "CMD #<number>,<number…>[ <AND GO>]",
    "TEST": "TEST #<number>",
    "WAIT": "WAIT #<number>",
}

DEFAULT_PICTURE, DEFAULT_PLOT_BUFFER = "SYSPLO", 3

P6066_FORMS = {
    "CALL": "CALL <value…>",
    "ERASE": "ERASE",
}
"""Found on the disks of the P6060's successor. They are listed, but can be neither typed nor run."""


class Slot(NamedTuple):
    kind: str
    repeated: bool


class Option(NamedTuple):
    parts: tuple["Part", ...]


Part = str | Slot | Option
"""A `str` is a keyword, a sign, or a blank that LIST adds."""

_PART = re.compile(r"\[(?P<option>.*?)\]|<(?P<kind>.*?)(?P<more>…)?>|[A-Z]+|.")


@cache
def parts_of(form: str) -> tuple[Part, ...]:
    parts: list[Part] = []
    for found in _PART.finditer(form):
        if found["option"]:
            parts.append(Option(parts_of(found["option"])))
        else:
            parts.append(Slot(found["kind"], bool(found["more"])) if found["kind"] else found[0])
    return tuple(parts)


def suits(slot: Slot, operand: Operand) -> bool:
    """Whether an operand can be that of an optional or repeated slot, and not of a later one."""
    if isinstance(operand, Literal):
        whole = isinstance(operand.value, int)
        return slot.kind in (("code", "buffer") if whole else ("file", "picture", "slots", operand.value))
    return isinstance(operand, LineNumber) == (slot.kind == "line")
