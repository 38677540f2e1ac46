"""What the check learns of a program, and the compiler builds on. Lines are known by their index here."""

from dataclasses import dataclass, field

from basic.analysis.footprint import Mentions
from basic.syntax.declarations import DEFAULT_LENGTH, Types
from basic.syntax.items import Item
from basic.syntax.tree import (
    Action,
    Binary,
    Def,
    Element,
    Expression,
    Negation,
    Statement,
    Variable,
    Verbatim,
)

_OPERATIONS = {"+": "add", "-": "subtract", "*": "multiply", "/": "divide", "^": "power"}
DECLARATIONS = {"FILES", "BUFFER", "EXTERNAL PLOTTER"}


@dataclass(eq=False, repr=False)
class Function:
    definition: Def
    first: int
    last: int  # FNEND, or the DEF itself if it is one line
    lengths: dict[str, int] = field(default_factory=dict)  # of its string locals and of `FN*$`

    @property
    def slots(self) -> tuple[str, ...]:
        """The names that are its own, the result first."""
        result = "FN*$" if self.definition.name.endswith("$") else "FN*"
        return (result, *self.definition.parameters, *self.definition.locals)


@dataclass(eq=False, repr=False)
class CheckedProgram:
    numbers: list[int]
    statements: list[Statement]
    mentions: Mentions
    code_size: int
    label_count: int  # of the line numbers that are or were referred to
    faults: list[tuple[int, int | None]] = field(default_factory=list)  # error number, line number
    index: dict[int, int] = field(default_factory=dict)  # of each line number
    partner: dict[int, int] = field(default_factory=dict)  # the NEXT of each FOR, and the reverse
    loops: list[tuple[int, ...]] = field(default_factory=list)  # for each line, the FORs that it is inside
    owners: list[Function | None] = field(default_factory=list)  # and the function
    functions: dict[str, Function] = field(default_factory=dict)
    variables: set[str] = field(default_factory=set)  # the simple global ones
    arrays: dict[str, tuple[int, ...]] = field(default_factory=dict)  # the bounds of those in use
    types: Types = field(default_factory=Types)
    data: list[Item] = field(default_factory=list)
    files: list[str] = field(default_factory=list)  # FILES' slots; `*` for an empty one
    actions: set[str] = field(default_factory=set)  # the names of the forms in use

    def is_single(self, expression: Expression, scope: Function | None = None) -> bool:
        """Single variables stay single under a sign and the four operations; all else is double."""
        match expression:
            case Variable(name):
                is_global = name in self.variables and not (scope and name in scope.slots)
                return is_global and self.holds_single(name)
            case Element(name):
                return self.holds_single(name + "()")
            case Negation(operand):
                return self.is_single(operand, scope)
            case Binary(operator, left, right):
                return operator != "^" and self.is_single(left, scope) and self.is_single(right, scope)
        return False

    def operation_of(self, expression: Binary, scope: Function | None) -> str:
        """The name of the method that does it: of `Arithmetic`, or `power` of `Functions`."""
        if expression.operator == "/" and self.is_single(expression.left, scope):
            return "divide" if self.is_single(expression.right, scope) else "divide_single"
        return _OPERATIONS[expression.operator]

    def holds_single(self, name: str) -> bool:
        """An array's name ends in `()`."""
        return "$" not in name and (self.types.all_single or name in self.types.singles)

    def length_of(self, name: str) -> int:
        """The capacity of a global string, or of each element if the name ends in `()`."""
        return self.types.lengths.get(name, DEFAULT_LENGTH)


def is_executable(statement: Statement) -> bool:
    """Whether TRACE shows the line, and STEP stops at it."""
    if isinstance(statement, Action):
        return statement.name not in DECLARATIONS
    return not isinstance(statement, Verbatim | Def)
