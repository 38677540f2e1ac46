"""The bytes that a program's lines and names take in the original's workspace, as a disk stores it."""

from dataclasses import dataclass, field
from typing import NamedTuple

from basic.syntax.limits import NAME_LENGTH
from basic.syntax.statements import STATEMENTS, Routine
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
    Let,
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
    remembered,
    walk,
)

LINE_ENTRY = 7
ROUTINE_MAP = 16
PRINT_BATCH = 8
"""PRINT and DISP are stored, and worked out, so many items at a time."""

_HEAD = 3  # a mark and the line's number
_NAME_BLOCK = 33
_RESERVED_LINES = 50
_ENTRY_SIZES = (2, 7, 10, 13, 9)  # in the tables of `Mentions.counts`
_RESERVED_ENTRIES = (10, 5, 5, 3, 5)


@dataclass(repr=False)
class Mentions:
    """All that a program's lines have ever named. The original frees none of it when a line goes."""

    numbers: set[str] = field(default_factory=set)  # the simple global variables
    strings: set[str] = field(default_factory=set)
    arrays: set[tuple[str, int]] = field(default_factory=set)  # with the count of subscripts
    functions: set[str] = field(default_factory=set)
    statements: set[str] = field(default_factory=set)  # their names in `STATEMENTS`

    def copy(self) -> "Mentions":
        return Mentions(*map(set, vars(self).values()))

    def add(self, statement: Statement, slots: tuple[str, ...]) -> None:
        """`slots` are the parameters and locals that the line sees."""
        if isinstance(statement, Action | Print):
            self.statements.add(statement.name)
        elif isinstance(statement, Def):
            self.functions.add(statement.name)
        _, variables, arrays, calls = contents(statement)
        for name in variables:
            if name not in slots:
                (self.strings if name[-1] == "$" else self.numbers).add(name)
        self.arrays.update(arrays)
        self.functions.update(calls)

    @property
    def routines(self) -> set[Routine]:
        return {
            routine for name in self.statements & STATEMENTS.keys() for routine in STATEMENTS[name].routines
        }

    def tables_size(self, reserving: bool = False) -> int:
        texts = sum(name[-1] == "$" for name, _ in self.arrays)
        counts = len(self.numbers), len(self.strings), len(self.arrays) - texts, texts, len(self.functions)
        reserved = _RESERVED_ENTRIES if reserving else (0,) * len(counts)
        return sum(size * max(*pair) for size, *pair in zip(_ENTRY_SIZES, counts, reserved, strict=True))


class Contents(NamedTuple):
    size: int
    variables: list[str]
    arrays: list[tuple[str, int]]
    calls: list[str]  # of the program's own functions


@remembered
def contents(statement: Statement) -> Contents:
    size, variables, arrays, calls = _HEAD, [], [], []
    for node in walk(statement):
        if type(node) is Variable:
            size += 1 + (node.name[-1] == "$")
            if not node.name.startswith("FN"):
                variables.append(node.name)
            continue
        size += _node_size(node)
        if type(node) is Element:
            arrays.append((node.name, len(node.subscripts)))
        elif type(node) is Array:
            is_vector = isinstance(statement, Action) and statement.name.startswith("CONVERT")
            arrays.append((node.name, 1 if is_vector else 2))
        elif type(node) is Call and node.name.startswith("FN"):
            calls.append(node.name)
    return Contents(size, variables, arrays, calls)


def workspace_size(code: int, lines: int, definitions: int, mentions: Mentions, reserving: bool) -> int:
    """After NEW the tables are `reserving` their first entries. `lines` counts the phantoms too."""
    entries = max(lines, _RESERVED_LINES * reserving)
    tables = mentions.tables_size(reserving)
    return code + LINE_ENTRY * entries + _NAME_BLOCK * definitions + tables + ROUTINE_MAP


def _node_size(node: Node) -> int:
    """Without the nodes that it contains."""
    match node:
        case Binary() | Negation():
            return 1
        case Element(name):
            return 1 + (name[-1] == "$")
        case Constant(spelling):
            return 5 + len(spelling.partition("E")[0].replace(".", "").lstrip("-0")) // 2
        case Let(targets):
            return 1 if len(targets) == 1 else 2
        case Text(value):
            return 2 + len(value)
        case Call(name):
            return 0 if name == "TAB" else 2
        case LineNumber(_, is_image):
            return 0 if is_image else 1
        case Action():
            return _action_size(node)
        case Array() | Comparison():
            return 2
        case If(_, connective):
            return 3 if connective else 1
        case Print(_, items):
            return 7 * max(1, -(-len(items) // PRINT_BATCH))
        case Verbatim(name, text):
            return (5 if name == "DATA" else 3) + len(text)
        case For():
            return 3
        case MatLet(_, operator):
            return 2 if operator == "=" else 4
        case Def(name, _, local_names, value):
            head = 6 + 2 * sum(each[-1] == "$" for each in (name, *local_names))
            return head if value is None else head + 3 + is_string(value)
    return 0


def _action_size(action: Action) -> int:
    name, operands = action.name, action.operands
    size = STATEMENTS[name].size if name in STATEMENTS else 3
    if name == "FILES":
        return size + (1 + NAME_LENGTH) * len(operands)
    if name == "FKEY" and isinstance(text := operands[1], Literal):
        return size + len(str(text.value))
    has_exit = name.endswith(":") and isinstance(operands[-1], LineNumber)
    later = operands[1:] if name == "READ" else operands[2:] if name == "READ:" else ()
    repeats = sum(isinstance(each, Element) for each in later)  # so that a subscript sees what was just read
    return size + has_exit + repeats * (size + 2 * has_exit)
