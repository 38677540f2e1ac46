"""Roughly how long a statement takes on the real machine, in milliseconds: the unit of a run's budget."""

from basic.analysis.checked import CheckedProgram, is_executable
from basic.numbers.functions import NUMERIC_FUNCTIONS
from basic.syntax.tree import Action, Array, Binary, Call, For, If, Let, MatLet, walk

_CONTROL = ("GOTO", "GOSUB", "RETURN", "NEXT", "FNEND")


def cost_of(program: CheckedProgram, index: int) -> int:
    statement = program.statements[index]
    if not is_executable(statement):
        return 1
    is_quick = isinstance(statement, Let | If | For) or (
        isinstance(statement, Action) and statement.name in _CONTROL
    )
    cost = 3 if is_quick else 40
    for node in walk(statement):
        if isinstance(node, Binary):
            cost += 2
        elif isinstance(node, Call):
            cost += 50 if node.name in NUMERIC_FUNCTIONS else 4
        elif isinstance(node, Array):
            bounds = program.arrays[node.name]
            is_cubic = isinstance(statement, MatLet) and statement.operator in ("*", "INV")
            cost += 2 * bounds[0] * bounds[-1] * (min(bounds) if is_cubic else 1)
    return cost
