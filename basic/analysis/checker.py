"""The check before a run. It finds the faults in the original's order, and works out the `CheckedProgram`."""

from itertools import chain

from basic.analysis.checked import CheckedProgram, Function
from basic.analysis.footprint import contents
from basic.analysis.program import Program, references
from basic.errors import EntryError, Error
from basic.syntax.declarations import read_dcl, read_dim
from basic.syntax.forms import P6066_FORMS
from basic.syntax.items import read_items
from basic.syntax.scanner import Scanner
from basic.syntax.tree import (
    Action,
    Def,
    For,
    Let,
    Literal,
    Statement,
    Variable,
    Verbatim,
)

DEEPEST_LOOP = 15


def check(program: Program) -> CheckedProgram:
    return _Checker(program).checked


def foreign_statement(program: Program) -> tuple[int, str] | None:
    """The first line that only the P6066 can run, and its keyword."""
    for number, statement in program.lines.items():
        if isinstance(statement, Action | Verbatim) and statement.name in (*P6066_FORMS, "COMMON"):
            return number, statement.name
    return None


class _Checker:
    def __init__(self, program: Program) -> None:
        self.checked = checked = CheckedProgram(
            list(program.lines),
            list(program.lines.values()),
            program.mentions.copy(),
            program.code_size,
            program.label_count,
        )
        checked.index = {number: index for index, number in enumerate(checked.numbers)}
        self._loops: list[int] = []
        self._outer_loops: list[int] = []  # those open at the DEF
        self._lost_loop: int | None = None  # the outermost, which no NEXT matches once they go too deep
        self._function: Function | None = None
        self._result_is_set = False
        self._awaited: dict[int, list[int]] = {}  # forward jumps: to which number, from which indices
        self._ranks: dict[str, set[int]] = {}
        self._bounds: dict[str, tuple[int, ...]] = {}
        self._called: set[str] = set()
        for index, statement in enumerate(checked.statements):
            self._visit(index, statement)
        self._conclude()

    def _fault(self, code: int, index: int | None = None) -> None:
        self.checked.faults.append((code, None if index is None else self.checked.numbers[index]))

    def _visit(self, index: int, statement: Statement) -> None:
        self.checked.loops.append((*self._outer_loops, *self._loops))
        self.checked.owners.append(self._function)
        self._arrive(index)
        self._note_names(statement)
        match statement:
            case Verbatim():
                self._declare(index, statement)
            case For():
                self._open_loop(index, statement)
            case Def():
                self._define(index, statement)
            case Let((Variable("FN*" | "FN*$" as result), *_)):
                if self._function and result in self._function.slots:
                    self._result_is_set = True
                else:
                    self._fault(Error.OUTSIDE_FUNCTION, index)
            case Action():
                self._act(index, statement)
        self._refer(index, statement)

    def _act(self, index: int, statement: Action) -> None:
        self.checked.actions.add(statement.name)
        if statement.name == "NEXT":
            self._close_loop(index, statement)
        elif statement.name == "FNEND":
            self._end_function(index)
        elif statement.name == "END" and index < len(self.checked.numbers) - 1:
            self._fault(Error.EARLY_END, index)
        elif statement.name == "STOP" and self._function:
            self._fault(Error.STOP_IN_FUNCTION, index)
        elif statement.name == "FILES":
            self.checked.files = [str(name.value) for name in statement.operands if isinstance(name, Literal)]
        elif statement.name in P6066_FORMS:
            self._fault(Error.UNTRANSLATED, index)

    # Jumps

    def _refer(self, index: int, statement: Statement) -> None:
        for reference in references(statement):
            target = self.checked.index.get(reference.number)
            if reference.is_image:
                image = None if target is None else self.checked.statements[target]
                if not (isinstance(image, Verbatim) and image.name == ":"):
                    self._fault(Error.NOT_AN_IMAGE, index)
            elif target is None or target > index:
                self._awaited.setdefault(reference.number, []).append(index)
            else:
                self._check_jump(index, target)

    def _arrive(self, index: int) -> None:
        for source in reversed(self._awaited.pop(self.checked.numbers[index], ())):
            self._check_jump(source, index)

    def _check_jump(self, source: int, target: int) -> None:
        loops, owners = self.checked.loops, self.checked.owners
        jump = self.checked.statements[source]
        is_call = isinstance(jump, Action) and jump.name.endswith("GOSUB")
        open_loops = loops[source]
        if is_call:  # a subroutine may not lie in a loop, not even in its caller's
            open_loops = loops[owner.first] if (owner := owners[source]) else ()
        if owners[source] is not owners[target] or open_loops[: len(loops[target])] != loops[target]:
            self._fault(Error.BAD_JUMP, source)

    # Loops

    def _counter(self, index: int) -> Variable | None:
        statement = self.checked.statements[index]
        return statement.variable if isinstance(statement, For) else None

    def _open_loop(self, index: int, statement: For) -> None:
        if statement.variable in map(self._counter, self._loops):
            self._fault(Error.COUNTER_IN_USE, index)
        if len(self._loops) >= DEEPEST_LOOP:
            self._fault(Error.LOOPS_TOO_DEEP, index)
            self._lost_loop = self._loops[0]
        self._loops.append(index)

    def _close_loop(self, index: int, statement: Action) -> None:
        if (
            self._loops
            and self._loops[-1] != self._lost_loop
            and self._counter(self._loops[-1]) == statement.operands[0]
        ):
            start = self._loops.pop()
            self.checked.partner.update({start: index, index: start})
        else:
            self._fault(Error.UNMATCHED_NEXT, index)

    def _abandon_loops(self) -> None:
        while self._loops:
            self._fault(Error.UNCLOSED_FOR, self._loops.pop())

    # Functions

    def _define(self, index: int, statement: Def) -> None:
        function = self.checked.functions[statement.name] = Function(statement, index, index)
        if statement.value is not None:
            return
        if self._function:
            self._fault(Error.NESTED_DEF, index)
        else:
            self._function, self._result_is_set = function, False
            self._loops, self._outer_loops = [], self._loops

    def _end_function(self, index: int) -> None:
        if not self._function:
            self._fault(Error.OUTSIDE_FUNCTION, index)
            return
        self._abandon_loops()
        self._loops, self._outer_loops = self._outer_loops, []
        if not self._result_is_set:
            self._fault(Error.NO_RESULT, index)
        self._function.last = index
        self._function = None

    # Names

    def _note_names(self, statement: Statement) -> None:
        slots = self._function.slots if self._function else ()
        if isinstance(statement, Def):
            slots = statement.parameters
        _, variables, arrays, calls = contents(statement)
        self.checked.variables.update(
            [name for name in variables if name not in slots] if slots else variables
        )
        for name, rank in arrays:
            self._ranks.setdefault(name, set()).add(rank)
        self._called.update(calls)

    def _declare(self, index: int, statement: Verbatim) -> None:
        text = Scanner(statement.text)
        try:
            if statement.name == "DIM":
                self._bounds.update(read_dim(text))
            elif statement.name == "DCL":
                self._declare_types(text)
            elif statement.name == "DATA":
                self.checked.data += read_items(text)
            elif statement.name not in ("REM", ":"):
                self._fault(Error.UNTRANSLATED, index)
        except EntryError:  # only a damaged disk can bring such a line
            self._fault(Error.UNTRANSLATED, index)

    def _declare_types(self, text: Scanner) -> None:
        declared, types = read_dcl(text), self.checked.types
        types.all_single |= declared.all_single
        types.singles.update(name for name in declared.singles if not self._function or name.endswith("()"))
        for name, length in declared.lengths.items():
            lengths = self._function.lengths if self._function and not name.endswith("()") else types.lengths
            lengths[name] = length

    def _conclude(self) -> None:
        if self._function:
            self._fault(Error.UNCLOSED_DEF, self._function.first)
            self._loops = self._outer_loops
        self._abandon_loops()
        for source in sorted(chain(*self._awaited.values()), reverse=True):
            self._fault(Error.BAD_JUMP, source)
        for name, ranks in self._ranks.items():
            if len(ranks) > 1:
                self._fault(Error.TWO_RANKS)
            self.checked.arrays[name] = self._bounds_of(name, max(ranks))
        if self.checked.statements[-1:] != [Action("END")]:
            self._fault(Error.NO_END)
        for _ in self._called - self.checked.functions.keys():
            self._fault(Error.UNDEFINED_FUNCTION)

    def _bounds_of(self, name: str, rank: int) -> tuple[int, ...]:
        """A DIM of the other rank is ignored."""
        declared = self._bounds.get(name, ())
        if len(declared) == rank:
            return declared
        return (5, 5) if rank == 2 and name.endswith("$") else (10,) * rank
