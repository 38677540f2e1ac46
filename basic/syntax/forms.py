"""The notation in which `statements` gives their syntax, once for the parser and the lister.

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

from basic.syntax.statements import STATEMENTS
from basic.syntax.tree import LineNumber, Literal, Operand

FORMS = {name: row.form for name, row in STATEMENTS.items() if row.form}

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
