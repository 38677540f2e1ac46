"""A program in the workspace, and the entry checks that depend on its other lines."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace

from basic.analysis.memory import LARGEST_TEXT, line_size
from basic.errors import EntryError, Error
from basic.syntax.expressions import Signature
from basic.syntax.parser import parse_line
from basic.syntax.tree import Action, Def, If, LineNumber, Statement, Variable, walk

MOST_LABELS = 255
MOST_NUMERIC_VARIABLES = 123
MOST_STRING_VARIABLES = 255


def references(statement: Statement) -> list[LineNumber]:
    if isinstance(statement, If):
        return [statement.target]
    operands = statement.operands if isinstance(statement, Action) else ()
    return [operand for operand in operands if isinstance(operand, LineNumber)]


def with_references(statement: Statement, renumbered: Callable[[int], int]) -> Statement:
    """The statement with every line number in it passed through `renumbered`."""

    def moved(reference: LineNumber) -> LineNumber:
        return replace(reference, number=renumbered(reference.number))

    if isinstance(statement, If):
        return replace(statement, target=moved(statement.target))
    if isinstance(statement, Action):
        operands = (moved(each) if isinstance(each, LineNumber) else each for each in statement.operands)
        return Action(statement.name, tuple(operands))
    return statement


class Program:
    """Like the original, it never forgets a variable's name or a line number that was once referred to."""

    def __init__(self, lines: Mapping[int, Statement] | None = None, phantoms: Iterable[int] = ()) -> None:
        self._lines = dict(sorted(lines.items())) if lines else {}
        self._labels = set(phantoms)
        for statement in self._lines.values():
            self._labels.update(reference.number for reference in references(statement))
        self._tables: _Tables | None = None

    @property
    def lines(self) -> Mapping[int, Statement]:
        """In ascending order."""
        return self._lines

    @property
    def phantoms(self) -> set[int]:
        """Numbers that are or were referred to but have no line. RESEQUENCE leaves a gap for each."""
        return self._labels - self._lines.keys()

    def enter(self, text: str, largest: int = LARGEST_TEXT) -> int:
        """Store a typed line and give its number; a refused one changes nothing.

        `largest` is the bytes that the program may take: see `memory.text_capacity`.
        """
        tables = self._tables = self._tables or _Tables(self._lines)
        number, statement = parse_line(text, tables.signatures)
        labels = self._labels | {reference.number for reference in references(statement)}
        try:
            if len(labels) + len(tables.signatures) > MOST_LABELS and len(labels) > len(self._labels):
                raise EntryError(Error.TOO_MANY_LABELS)
            tables.admit(number, statement, self._slots_at(number, statement, tables), largest)
        except EntryError as error:
            raise EntryError(error.code, len(text)) from None
        self._put(number, statement)
        return number

    def store(self, number: int, statement: Statement) -> None:
        """Put a line in place with no checks."""
        self._put(number, statement)
        self._tables = None

    def delete(self, number: int) -> None:
        del self._lines[number]
        if self._tables:
            self._tables.forget(number)

    def renumber(self, mapping: Mapping[int, int]) -> None:
        """Move lines, phantoms and references; a number that `mapping` lacks stays."""

        def moved(number: int) -> int:
            return mapping.get(number, number)

        lines = {moved(number): with_references(line, moved) for number, line in self._lines.items()}
        self._lines = dict(sorted(lines.items()))
        self._labels = set(map(moved, self._labels))
        self._tables = None

    def _put(self, number: int, statement: Statement) -> None:
        in_order = number in self._lines or number > next(reversed(self._lines), 0)
        self._lines[number] = statement
        if not in_order:
            self._lines = dict(sorted(self._lines.items()))
        self._labels.update(reference.number for reference in references(statement))

    def _slots_at(self, number: int, statement: Statement, tables: "_Tables") -> tuple[str, ...]:
        """The parameters and locals that a line can see."""
        if not isinstance(statement, Def):
            borders = [border for border in tables.borders if border < number]
            statement = self._lines[max(borders)] if borders else statement
        return statement.parameters + statement.locals if isinstance(statement, Def) else ()


class _Tables:
    """What the entry checks need to know of the lines so far. Built only when a line is typed."""

    def __init__(self, lines: Mapping[int, Statement]) -> None:
        self.signatures: dict[str, Signature] = {}
        self.borders: set[int] = set()  # the lines of multi-line DEFs and of FNENDs
        self._unique: dict[int, str] = {}  # the lines of DEFs and FILES, with what they declare
        self._variables: set[str] = set()
        self._sizes: dict[int, int] = {}
        self._size = 0
        slots: tuple[str, ...] = ()
        for number, statement in lines.items():
            own = statement.parameters + statement.locals if isinstance(statement, Def) else slots
            self._record(number, statement, _globals(statement, own))
            if number in self.borders:
                slots = own if isinstance(statement, Def) else ()

    def admit(self, number: int, statement: Statement, slots: tuple[str, ...], largest: int) -> None:
        declared = _declared(statement)
        if any(name == declared and line != number for line, name in self._unique.items()):
            raise EntryError(Error.SECOND_FILES if declared == "FILES" else Error.SECOND_DEF)
        names = _globals(statement, slots)
        if not names <= self._variables:
            strings = sum(name.endswith("$") for name in self._variables | names)
            if (
                strings > MOST_STRING_VARIABLES
                or len(self._variables | names) - strings > MOST_NUMERIC_VARIABLES
            ):
                raise EntryError(Error.TOO_MANY_VARIABLES)
        if self._size - self._sizes.get(number, 0) + line_size(statement) > largest:
            raise EntryError(Error.TOO_BIG)
        self.forget(number)
        self._record(number, statement, names)

    def forget(self, number: int) -> None:
        self.signatures.pop(self._unique.pop(number, ""), None)
        self.borders.discard(number)
        self._size -= self._sizes.pop(number, 0)

    def _record(self, number: int, statement: Statement, names: set[str]) -> None:
        self._variables |= names
        self._sizes[number] = line_size(statement)
        self._size += self._sizes[number]
        if declared := _declared(statement):
            self._unique[number] = declared
        if isinstance(statement, Def):
            self.signatures[statement.name] = tuple(name.endswith("$") for name in statement.parameters)
        if statement == Action("FNEND") or (isinstance(statement, Def) and statement.value is None):
            self.borders.add(number)


def _declared(statement: Statement) -> str | None:
    """What a line declares that a program may declare only once."""
    if isinstance(statement, Def) or (isinstance(statement, Action) and statement.name == "FILES"):
        return statement.name
    return None


def _globals(statement: Statement, slots: tuple[str, ...]) -> set[str]:
    names = {node.name for node in walk(statement) if isinstance(node, Variable)}
    return names - {*slots, "FN*", "FN*$"}
