"""The syntax tree, shared by line entry, LIST, the checks, the disk format and the compiler.

Names are spelt as in a listing (`A1`, `B$`, `FNC$`, `FN*`), so a final `$` marks a string. Strings
hold the machine's codes, 0 to 255. Brackets and a leading plus are not kept.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar, dataclass_transform

_Class = TypeVar("_Class", bound=type)
_Result = TypeVar("_Result")


class _Node:
    """Compared and hashed by value. Having `dataclass` write this for each class would double the import."""

    __slots__ = ("_remembered", "_walked")
    __match_args__: tuple[str, ...] = ()

    def _fields(self) -> tuple[object, ...]:
        return tuple([getattr(self, field) for field in self.__match_args__])

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and self._fields() == other._fields()

    def __hash__(self) -> int:
        return hash(self._fields())

    def __repr__(self) -> str:
        return f"{type(self).__name__}{self._fields()}"


@dataclass_transform(frozen_default=True)
def _node(cls: _Class) -> _Class:
    """A node is never changed. The type checker sees to that, at no cost to a run."""
    cls.__doc__ = cls.__doc__ or cls.__name__  # or `dataclass` takes as long again to make one up
    return dataclass(cls, eq=False, repr=False, slots=True)  # type: ignore[return-value]


@_node
class Constant(_Node):
    spelling: str  # as LIST writes it: `007.50`, `1.5E-3`, or `-2` after an operator


@_node
class Text(_Node):
    value: str


@_node
class Variable(_Node):
    name: str


@_node
class Element(_Node):
    name: str
    subscripts: tuple[Expression, ...]


@_node
class Negation(_Node):
    operand: Expression


@_node
class Binary(_Node):
    operator: str  # + - * / ^; + also joins strings
    left: Expression
    right: Expression


@_node
class Call(_Node):
    """A built-in function, PI, RND and DET included, or one of the program's (`FN…`)."""

    name: str
    arguments: tuple[Expression, ...] = ()


Expression = Constant | Text | Variable | Element | Negation | Binary | Call


@_node
class Array(_Node):
    """A whole array, in MAT or CONVERT, with the new rows and columns if they are given."""

    name: str
    shape: tuple[Expression, ...] = ()


@_node
class LineNumber(_Node):
    """A reference to a line: where to jump or, if `is_image`, the image to use."""

    number: int
    is_image: bool = False


@_node
class Literal(_Node):
    """An operand that is not computed: a whole number, a file's name, `*`, `OFF`, `AND GO`, a key's text."""

    value: int | str


Operand = Expression | Array | LineNumber | Literal


@_node
class Action(_Node):
    """Any statement that `forms.FORMS` describes: the form's name, and the operands in their order."""

    name: str
    operands: tuple[Operand, ...] = ()


@_node
class Let(_Node):
    targets: tuple[Variable | Element, ...]
    value: Expression


@_node
class Comparison(_Node):
    relation: str  # = <> < <= > >=
    left: Expression
    right: Expression


@_node
class If(_Node):
    comparisons: tuple[Comparison, ...]
    connective: str  # AND or OR between two comparisons; empty with one
    target: LineNumber


@_node
class For(_Node):
    variable: Variable
    start: Expression
    limit: Expression
    step: Expression  # the constant 1 if none was typed


@_node
class PrintItem(_Node):
    """A value and the separator after it. `Call("TAB", …)` is a value here; an extra comma has none."""

    value: Expression | Array | None
    separator: str  # `,` or `;`, or empty at the end of the list


@_node
class Print(_Node):
    name: str  # PRINT, DISP, CPLOT or MAT PRINT
    items: tuple[PrintItem, ...]


@_node
class MatLet(_Node):
    """`operator` is `=` (a copy), `+`, `-`, `*`, `(*)` (a number times an array), TRN, INV, ZER, CON or IDN.

    The operands of the last three are the new rows and columns, if any.
    """

    target: Array
    operator: str
    operands: tuple[Expression | Array, ...]


@_node
class Def(_Node):
    name: str
    parameters: tuple[str, ...]
    locals: tuple[str, ...]
    value: Expression | None  # None if the body is on the following lines


@_node
class Verbatim(_Node):
    """A line that is kept as text, as it is on disk.

    `name` is REM or `:` (less trailing blanks), DIM, DCL or the P6066's COMMON (less leading blanks), DATA
    (less the blanks round its items), or empty for a line that COMPILE could not translate.
    """

    name: str
    text: str


Statement = Action | Let | If | For | Print | MatLet | Def | Verbatim
Node = Statement | Operand | Comparison | PrintItem


def is_string(expression: Expression | Array) -> bool:
    match expression:
        case Binary():
            return is_string(expression.left)
        case Variable() | Element() | Call() | Array():
            return expression.name.endswith("$")
    return isinstance(expression, Text)


def walk(tree: Node) -> Sequence[Node]:
    """A node and all that it contains, in the order of the listing. Remembered, as a line is walked often."""
    nodes: list[Node] | None = getattr(tree, "_walked", None)
    if nodes is None:
        _collect(tree, nodes := [])
        object.__setattr__(tree, "_walked", nodes)
    return nodes


def remembered(function: Callable[[Statement], _Result]) -> Callable[[Statement], _Result]:
    """For one function only, whose result then stays with each statement."""

    def recall(statement: Statement) -> _Result:
        result: _Result | None = getattr(statement, "_remembered", None)
        if result is None:
            object.__setattr__(statement, "_remembered", result := function(statement))
        return result

    return recall


_LEAVES = {Variable, Constant, Text, LineNumber, Literal, Verbatim}


def _collect(part: Any, nodes: list[Node]) -> None:
    nodes.append(part)
    if type(part) in _LEAVES:
        return
    for field in part.__match_args__:
        value = getattr(part, field)
        if type(value) is tuple:
            for child in value:
                if type(child) is not str:
                    _collect(child, nodes)
        elif value is not None and type(value) is not str:
            _collect(value, nodes)
