"""The digests by which a subroutine is known to be the one that a twin in Python was written for.

The subroutine runs from a line `REM INTRINSIC name` to a line `REM END INTRINSIC`, and neither jumps nor
calls out of that range. Its digest covers those lines and the declarations of what they name, so any edit
changes it, and RESEQUENCE is no edit.
"""

from collections.abc import Iterator
from hashlib import sha256

from basic.analysis.checked import CheckedProgram
from basic.analysis.checker import check
from basic.analysis.program import Program, references, with_references
from basic.syntax.lister import spell
from basic.syntax.tree import Array, Call, Element, Statement, Variable, Verbatim, walk

_MARKER = " INTRINSIC "
_END = Verbatim("REM", " END INTRINSIC")


def digests(program: Program) -> dict[str, str]:
    """The digest of each well-formed marked subroutine."""
    checked = check(program)
    marked = (
        (marked_name(statement), digest_at(checked, index))
        for index, statement in enumerate(checked.statements)
    )
    return {name: digest for name, digest in marked if name and digest}


def marked_name(statement: Statement) -> str | None:
    if isinstance(statement, Verbatim) and statement.name == "REM" and statement.text.startswith(_MARKER):
        return statement.text.removeprefix(_MARKER).strip()
    return None


def digest_at(checked: CheckedProgram, first: int) -> str | None:
    if not marked_name(checked.statements[first]) or _END not in checked.statements[first:]:
        return None
    statements = checked.statements[first : checked.statements.index(_END, first) + 1]
    positions = {
        number: position for position, number in enumerate(checked.numbers[first:][: len(statements)])
    }
    for statement in statements:
        if _calls_a_function(statement) or any(to.number not in positions for to in references(statement)):
            return None
    lines = [spell(with_references(statement, positions.__getitem__)) for statement in statements]
    text = "\n".join([*lines, *sorted(set(_declarations(checked, statements)))])
    return sha256(text.encode()).hexdigest()[:16]


def _calls_a_function(statement: Statement) -> bool:
    return any(isinstance(node, Call) and node.name.startswith("FN") for node in walk(statement))


def _declarations(checked: CheckedProgram, statements: list[Statement]) -> Iterator[str]:
    for node in (node for statement in statements for node in walk(statement)):
        if isinstance(node, Variable):
            yield f"{node.name} {checked.holds_single(node.name)}"
        elif isinstance(node, Element | Array):
            yield f"{node.name} {checked.holds_single(node.name + '()')} {checked.arrays[node.name]}"
