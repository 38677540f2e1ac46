"""A program in the workspace, and the entry checks that depend on its other lines."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace

from basic.analysis.footprint import Mentions, contents, workspace_size
from basic.errors import EntryError, Error
from basic.syntax.expressions import Signature
from basic.syntax.parser import parse_line
from basic.syntax.tree import Action, Def, If, LineNumber, Statement

LARGEST_TEXT = 27_136  # bytes, in 32K with the options STR and MAT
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
    """Like the original, it never forgets a name, a routine or a line number that a line once mentioned."""

    def __init__(
        self,
        lines: Mapping[int, Statement] | None = None,
        phantoms: Iterable[int] = (),
        mentions: Mentions | None = None,
    ) -> None:
        """A file's `mentions` may go beyond those of its lines."""
        self._lines = dict(sorted(lines.items())) if lines else {}
        self._labels = set(phantoms)
        for statement in self._lines.values():
            for reference in references(statement):
                self._labels.add(reference.number)
        self._mentions = mentions.copy() if mentions else Mentions()
        self._is_new = not lines
        self._known_tables: _Tables | None = None

    @property
    def lines(self) -> Mapping[int, Statement]:
        """In ascending order."""
        return self._lines

    @property
    def phantoms(self) -> set[int]:
        """Numbers that are or were referred to but have no line. RESEQUENCE leaves a gap for each."""
        return self._labels - self._lines.keys()

    @property
    def label_count(self) -> int:
        return len(self._labels)

    @property
    def mentions(self) -> Mentions:
        return self._tables.mentions

    @property
    def code_size(self) -> int:
        return self._tables.size

    @property
    def size(self) -> int:
        """The bytes that it takes in the workspace."""
        tables, entries = self._tables, len(self._lines) + len(self.phantoms)
        return workspace_size(tables.size, entries, len(tables.signatures), tables.mentions, self._is_new)

    def enter(self, text: str, largest: int = LARGEST_TEXT) -> int:
        """Store a typed line and give its number; a refused one changes nothing.

        `largest` is the bytes that the program may take: see `memory.text_capacity`.
        """
        number, statement = parse_line(text, self._tables.signatures)
        mentions = self.mentions.copy()
        mentions.add(statement, self._slots_at(number, statement))
        if error := self._refusal(number, statement, mentions, largest):
            raise EntryError(error, len(text))
        self._mentions = self._tables.mentions = mentions
        self._tables.record(number, statement)
        self._put(number, statement)
        return number

    def store(self, number: int, statement: Statement) -> None:
        """Put a line in place with no checks."""
        self._put(number, statement)
        self._known_tables = None

    def delete(self, number: int) -> None:
        self._tables.forget(number)
        del self._lines[number]

    def renumber(self, mapping: Mapping[int, int]) -> None:
        """Move lines, phantoms and references; a number that `mapping` lacks stays."""

        def moved(number: int) -> int:
            return mapping.get(number, number)

        lines = {moved(number): with_references(line, moved) for number, line in self._lines.items()}
        self._lines = dict(sorted(lines.items()))
        self._labels = set(map(moved, self._labels))
        self._known_tables = None

    @property
    def _tables(self) -> "_Tables":
        self._known_tables = self._known_tables or _Tables(self._lines, self._mentions)
        return self._known_tables

    def _refusal(self, number: int, statement: Statement, mentions: Mentions, largest: int) -> Error | None:
        tables, declared = self._tables, _declared(statement)
        labels = self._labels | {reference.number for reference in references(statement)}
        if len(labels) + len(tables.signatures) > MOST_LABELS and len(labels) > len(self._labels):
            return Error.TOO_MANY_LABELS
        if any(name == declared and line != number for line, name in tables.unique.items()):
            return Error.SECOND_FILES if declared == "FILES" else Error.SECOND_DEF
        if len(mentions.numbers) > MOST_NUMERIC_VARIABLES or len(mentions.strings) > MOST_STRING_VARIABLES:
            return Error.TOO_MANY_VARIABLES
        entries = len(self._lines) + sum(place not in self._lines for place in labels | {number})
        definitions = len(tables.signatures) + (isinstance(statement, Def) and number not in tables.unique)
        code = tables.size + contents(statement).size  # a line that it replaces is taken out only afterwards
        fits = workspace_size(code, entries, definitions, mentions, self._is_new) <= largest
        return None if fits else Error.TOO_BIG

    def _put(self, number: int, statement: Statement) -> None:
        in_order = number in self._lines or number > next(reversed(self._lines), 0)
        self._lines[number] = statement
        if not in_order:
            self._lines = dict(sorted(self._lines.items()))
        self._labels.update(reference.number for reference in references(statement))

    def _slots_at(self, number: int, statement: Statement) -> tuple[str, ...]:
        """The parameters and locals that a line can see."""
        if not isinstance(statement, Def):
            borders = [border for border in self._tables.borders if border < number]
            statement = self._lines[max(borders)] if borders else statement
        return statement.parameters + statement.locals if isinstance(statement, Def) else ()


class _Tables:
    """What the entry checks and the count of bytes need to know of the lines so far."""

    def __init__(self, lines: Mapping[int, Statement], mentions: Mentions) -> None:
        self.mentions = mentions
        self.signatures: dict[str, Signature] = {}
        self.borders: set[int] = set()  # the lines of multi-line DEFs and of FNENDs
        self.unique: dict[int, str] = {}  # the lines of DEFs and FILES, with what they declare
        self.size = 0
        self._sizes: dict[int, int] = {}
        slots: tuple[str, ...] = ()
        for number, statement in lines.items():
            own = statement.parameters + statement.locals if isinstance(statement, Def) else slots
            mentions.add(statement, own)
            self.record(number, statement)
            if number in self.borders:
                slots = own if isinstance(statement, Def) else ()

    def forget(self, number: int) -> None:
        self.signatures.pop(self.unique.pop(number, ""), None)
        self.borders.discard(number)
        self.size -= self._sizes.pop(number, 0)

    def record(self, number: int, statement: Statement) -> None:
        if number in self._sizes:
            self.forget(number)
        self._sizes[number] = contents(statement).size
        self.size += self._sizes[number]
        if declared := _declared(statement):
            self.unique[number] = declared
        if isinstance(statement, Def):
            self.signatures[statement.name] = tuple(name.endswith("$") for name in statement.parameters)
            if statement.value is None:
                self.borders.add(number)
        elif isinstance(statement, Action) and statement.name == "FNEND":
            self.borders.add(number)


def _declared(statement: Statement) -> str | None:
    """What a line declares that a program may declare only once."""
    if isinstance(statement, Def) or (isinstance(statement, Action) and statement.name == "FILES"):
        return statement.name
    return None
