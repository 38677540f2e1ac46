"""The memory that a run takes on the real machine, in bytes, and the ROOM that it leaves."""

from collections.abc import Collection
from math import prod
from typing import NamedTuple

from basic.analysis.checked import CheckedProgram
from basic.analysis.footprint import ROUTINE_MAP
from basic.syntax.statements import EXTERNAL_PLOTTER, PERIPHERALS, STATEMENTS
from basic.syntax.tree import Action, Array, Def, Element, Literal, Print, Text, Variable

GOSUB_SIZE = 9
OVERDRAFT = 4300
"""Calls may take so much more than ROOM, from the space in which the system loads its own parts."""
SECTOR_STACK = 72
"""A statement that reads or writes a file needs so much of its stack only while it fetches a sector."""

_OPTION_SIZES = {"STR": 2048, "MAT": 1536, "PLO": 2048}
_WORD = 4
_LINK = 3  # the address of a line, a function or a routine
_NUMBER = 8
_STACKED, _OPEN_LOOP = 9, 20  # a number on the stack, and the limit and step of a FOR
_UNITS_ON_A_CHANNEL = 16


class Usage(NamedTuple):
    lines: int  # with the tables of their names
    data: int
    routines: int  # with the buffers of files and peripherals


def capacity(kilobytes: int, options: Collection[str]) -> int:
    """What `Usage` and ROOM come to."""
    return kilobytes * 1024 - 758 - sum(_OPTION_SIZES.get(option, 0) for option in options)


def text_capacity(kilobytes: int, options: Collection[str]) -> int:
    """The workspace, which shares the memory with the editor."""
    return capacity(kilobytes, options) - 1290


def room(program: CheckedProgram, capacity: int) -> int:
    """What is left for the run; it may be negative."""
    return capacity - sum(usage(program))


def check_size(program: CheckedProgram) -> int:
    """What the check before a run needs in the workspace, beside the program."""
    functions = len(program.mentions.functions)
    links = program.label_count + functions + len(program.mentions.routines)
    return 8 + _LINK * links + 9 * functions + 2 * max(map(len, program.loops), default=0)


def usage(program: CheckedProgram) -> Usage:
    mentions, routines = program.mentions, program.mentions.routines
    links = 2 + program.label_count + len(mentions.functions) + len(routines)
    lines = _whole_words(program.code_size + _WORD + _LINK * links + mentions.tables_size() + ROUTINE_MAP)
    if "EXTERNAL PLOTTER" in program.actions:
        own = {routine for row in STATEMENTS.values() if row.plots for routine in row.routines}
        routines = routines - own | set(EXTERNAL_PLOTTER if routines & own else ())
    # A routine begins in the word after that in which the data, or another routine, ends.
    data = _data_size(program)
    data = data // _WORD * _WORD if routines else _whole_words(data)
    buffers = 132 + 164 * len(program.files) if program.files else 0
    if not routines.isdisjoint(PERIPHERALS):
        buffers += _peripheral_buffers(program)
    return Usage(lines, data, sum(_WORD + routine.size for routine in routines) + buffers)


def call_size(definition: Def) -> int:
    """An argument is on the stack twice."""
    return 7 + _STACKED * (2 * len(definition.parameters) + len(definition.locals))


def stack_needed(statement: Action | Print, open_loops: int) -> int:
    """The ROOM below which a statement is error 65, to within a few bytes; 0 if it makes no such check."""
    if not (needed := STATEMENTS[statement.name].stack):
        return 0
    operands = (
        statement.operands if isinstance(statement, Action) else [each.value for each in statement.items]
    )
    for operand in operands:
        if isinstance(operand, Text):
            needed += 8 + len(operand.value)
        elif isinstance(operand, Variable | Element | Array):
            needed += 1
        elif operand:
            needed += _STACKED
    return needed + _OPEN_LOOP * open_loops if any(operands) else 0


def _whole_words(size: int) -> int:
    return -(-size // _WORD) * _WORD


def _data_size(program: CheckedProgram) -> int:
    """A numeric variable keeps its place when no line names it any more; a string or an array does not."""
    size = _NUMBER * len(program.mentions.numbers)
    size += sum(2 + program.length_of(name) for name in program.variables if "$" in name)
    for name, bounds in program.arrays.items():
        number = _WORD if program.holds_single(name + "()") else _NUMBER
        size += prod(bounds) * (2 + program.length_of(name + "()") if "$" in name else number)
    return size


def _peripheral_buffers(program: CheckedProgram) -> int:
    """The units of a channel share the largest, and all from 32 on count as one channel."""
    sizes: dict[int, int] = {}
    for statement in program.statements:
        match statement:
            case Action("BUFFER", (Literal(int(unit)), Literal(int(size)))):
                channel = min(unit // _UNITS_ON_A_CHANNEL, 2)
                sizes[channel] = max(size, sizes.get(channel, 0))
    return _whole_words(sum(sizes.values()))
