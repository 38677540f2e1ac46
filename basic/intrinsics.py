"""The hook by which Python may stand in for a BASIC subroutine.

The subroutine runs from a line `REM INTRINSIC name` to a line `REM END INTRINSIC`, and neither jumps nor
calls out of that range. Its twin is used only while those lines, and the declarations of what they name,
are as they were when the twin was written: any edit takes effect, and RESEQUENCE is no edit.
"""

from collections.abc import Callable, Iterator
from hashlib import sha256
from typing import NamedTuple

from basic.analysis.checked import Layout
from basic.analysis.checker import check
from basic.analysis.program import Program, references, with_references
from basic.compiler.namespace import Namespace
from basic.host import OpenFile
from basic.numbers.number import DOUBLE_DIGITS, context, simplest
from basic.runtime.state import State
from basic.runtime.storage import Place, Table, Value
from basic.syntax.lister import spell
from basic.syntax.tree import Array, Call, Element, Statement, Variable, Verbatim, walk

_MARKER = " INTRINSIC "
_END = Verbatim("REM", " END INTRINSIC")
_FROM_FLOAT = context(DOUBLE_DIGITS, "ROUND_HALF_EVEN")


class Access:
    """A twin's view of the running program. Names are spelt as in BASIC: `A`, `B1$`."""

    def __init__(self, state: State, names: Namespace) -> None:
        self._state = state
        self._names = names

    def get(self, name: str) -> Value | None:
        """A simple variable; None if it is unset."""
        value: Value | None = self._names.globals[self._names.variable(name)]
        return value

    def set(self, name: str, value: Value | float) -> None:
        layout = self._state.layout
        length = layout.length_of(name) if "$" in name else None
        self._store(
            Place(self._names.globals, self._names.variable(name), length, layout.holds_single(name)), value
        )

    def array(self, name: str) -> Table:
        """To read: `cells` holds it row by row, `columns` to a row."""
        return self._state.tables[name]

    def file(self, slot: int) -> OpenFile:
        """Whoever writes to its body must set `changed`, and leave a `secured` file alone."""
        return self._state.files.slot(slot).file

    def _store(self, place: Place, value: Value | float) -> None:
        if isinstance(value, float):
            value = self._state.values.double.cut(simplest(_FROM_FLOAT.create_decimal_from_float(value)))
        self._state.values.store(place, value)


class Intrinsic(NamedTuple):
    name: str
    digest: str  # from `digests`, for the subroutine that the twin was written for
    run: Callable[[Access], bool]  # False, with nothing changed, leaves the work to the BASIC


def digests(program: Program) -> dict[str, str]:
    """The digest of each well-formed marked subroutine."""
    layout = check(program)
    marked = (
        (marked_name(statement), digest_at(layout, index))
        for index, statement in enumerate(layout.statements)
    )
    return {name: digest for name, digest in marked if name and digest}


def marked_name(statement: Statement) -> str | None:
    if isinstance(statement, Verbatim) and statement.name == "REM" and statement.text.startswith(_MARKER):
        return statement.text.removeprefix(_MARKER).strip()
    return None


def digest_at(layout: Layout, first: int) -> str | None:
    if not marked_name(layout.statements[first]) or _END not in layout.statements[first:]:
        return None
    statements = layout.statements[first : layout.statements.index(_END, first) + 1]
    positions = {
        number: position for position, number in enumerate(layout.numbers[first:][: len(statements)])
    }
    for statement in statements:
        if _calls_a_function(statement) or any(to.number not in positions for to in references(statement)):
            return None
    lines = [spell(with_references(statement, positions.__getitem__)) for statement in statements]
    return sha256("\n".join([*lines, *sorted(set(_declarations(layout, statements)))]).encode()).hexdigest()[
        :16
    ]


def _calls_a_function(statement: Statement) -> bool:
    return any(isinstance(node, Call) and node.name.startswith("FN") for node in walk(statement))


def _declarations(layout: Layout, statements: list[Statement]) -> Iterator[str]:
    for node in (node for statement in statements for node in walk(statement)):
        if isinstance(node, Variable):
            yield f"{node.name} {layout.holds_single(node.name)}"
        elif isinstance(node, Element | Array):
            yield f"{node.name} {layout.holds_single(node.name + '()')} {layout.arrays[node.name]}"
