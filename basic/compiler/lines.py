"""Python for one line: a function that executes it and gives the index of the line to come.

A line that has to wait, or to call a function, becomes a generator of `requests` instead.
"""

from collections.abc import Callable, Iterator, Sequence
from types import CodeType
from typing import Any, NamedTuple

from basic.analysis.checked import is_executable
from basic.analysis.footprint import PRINT_BATCH
from basic.analysis.memory import SECTOR_STACK, stack_needed
from basic.analysis.timing import cost_of
from basic.compiler.namespace import Namespace
from basic.compiler.values import ValueCompiler
from basic.numbers.number import LARGEST
from basic.runtime.state import RunState
from basic.syntax.forms import FORMS, Option, Part, Slot, parts_of, suits
from basic.syntax.statements import STATEMENTS, Row
from basic.syntax.tree import (
    Action,
    Array,
    Call,
    Constant,
    Def,
    Element,
    Expression,
    For,
    If,
    Let,
    LineNumber,
    Literal,
    MatLet,
    Operand,
    Print,
    Statement,
    Text,
    Variable,
    Verbatim,
)

PLACES = ("variable", "numeric", "text")

_TRANSFERS = ("READ:", "MAT READ:", "WRITE:", "MAT WRITE:")
_MATRIX_METHODS = {
    "=": "copy({})",
    "+": "add({})",
    "-": "add({}subtracting=True)",
    "*": "multiply({})",
    "TRN": "transpose({})",
    "INV": "invert({})",
    "ZER": "constant(0, 0, {})",
    "CON": "constant(1, 1, {})",
    "IDN": "constant(1, 0, {})",
}


class Translation(NamedTuple):
    """A compiled line. It suits any run of the same program with the same options."""

    code: CodeType
    operands: tuple[object, ...]  # whole numbers, decimals and strings
    cost: int


Translations = dict[int, Translation]
"""By the index of the line."""


def compile_line(state: RunState, names: Namespace, index: int) -> Translation:
    statement = state.program.statements[index]
    compiler = LineCompiler(state, names, state.program.owners[index])
    compiler.statement(index, statement)
    return Translation(*names.shape([*compiler.body, f"return {index + 1}"]), cost_of(state.program, index))


def compile_definition(state: RunState, names: Namespace, name: str) -> Callable[[], Any]:
    """The body of a one-line function."""
    function = state.program.functions[name]
    assert function.definition.value is not None
    statement = Let((Variable(function.slots[0]),), function.definition.value)
    compiler = LineCompiler(state, names, function)
    compiler.assign(statement)
    return names.line_function(*names.shape([*compiler.body, STATEMENTS["FNEND"].python]))


class LineCompiler(ValueCompiler):
    def statement(self, index: int, statement: Statement) -> None:
        name = statement.name if isinstance(statement, Action | Print) else ""
        row = STATEMENTS.get(name, Row())
        if option := "MAT" if isinstance(statement, MatLet) else row.option:
            self.require(option)
        if isinstance(statement, Action | Print) and (
            needed := stack_needed(statement, len(self.program.loops[index]))
        ):
            if name in _TRANSFERS:
                self.body.append(f"files.can_fetch = state.room >= {needed}")
                needed -= SECTOR_STACK
            self.body.append(f"if state.room < {needed}: raise BasicError(Error.OUT_OF_ROOM)")
        if name.startswith("MAT ") and name != "MAT INPUT":
            self.body.append("console.paper.finish()")
        if isinstance(statement, Def):
            self.body.append(f"return {self.program.functions[statement.name].last + 1}")
        elif not is_executable(statement):
            return
        elif isinstance(statement, Print) and name == "CPLOT" and len(statement.items) > 1:
            for item in statement.items:
                self.statement(index, Print(name, (item,)))
        elif "EXTERNAL PLOTTER" in self.program.actions and row.plots:
            self._external_plot(statement, name)
        elif isinstance(statement, Let):
            self.assign(statement)
        elif isinstance(statement, If):
            joiner = " & " if statement.connective == "AND" else " | "  # both sides are always evaluated
            condition = joiner.join([self.condition(comparison) for comparison in statement.comparisons])
            self.body.append(f"if {condition}: return {self._target(statement.target)}")
        elif isinstance(statement, For):
            self._for(index, statement)
        elif isinstance(statement, Print):
            self._print(statement)
        elif isinstance(statement, MatLet):
            self._mat_let(statement)
        elif isinstance(statement, Action):
            self._action(index, statement)

    def _target(self, reference: Operand) -> int:
        assert isinstance(reference, LineNumber)
        return self.program.index[reference.number]

    def assign(self, statement: Let) -> None:
        homes = [self.home(target) for target in statement.targets]
        value = self.value(statement.value)
        value = self.keep(value) if len(homes) > 1 else value
        for target, home in zip(statement.targets, homes, strict=True):
            self.body.append(f"{home} = {self.fitted(target, value)}")

    # Control

    def _for(self, index: int, statement: For) -> None:
        values = self.values((statement.start, statement.limit, statement.step))
        self.body += [
            f"start, limit, step = {values}",
            f"state.active.loops[{len(self.program.loops[index])}] = limit, step",
            f"{self.home(statement.variable)} = {self.fitted(statement.variable, 'start')}",
            f"if start > limit if step >= 0 else start < limit: return {self.program.partner[index] + 1}",
        ]

    def _next(self, index: int) -> None:
        start = self.program.partner[index]
        loop = self.program.statements[start]
        assert isinstance(loop, For)
        precision = "single" if self.is_single(loop.variable) and self.is_single(loop.step) else "double"
        stepped = self.fitted(loop.variable, f"{precision}.add({self.value(loop.variable)}, step)")
        self.body += [
            f"limit, step = state.active.loops[{len(self.program.loops[start])}]",
            f"{self.home(loop.variable)} = value = {stepped}",
            f"if value <= limit if step >= 0 else value >= limit: return {start + 1}",
        ]

    def _action(self, index: int, statement: Action) -> None:
        call = f"state.push_return({index + 1}); " if statement.name.endswith("GOSUB") else ""
        match statement.name, statement.operands:
            case "GOTO" | "GOSUB", (target,):
                self.body.append(f"{call}return {self._target(target)}")
            case "ON GOTO" | "ON GOSUB", (selector, *targets):
                choice = self.keep(f"rounded({self._operand(selector)})")
                indices = (0, *map(self._target, targets))
                self.body.append(f"if 0 < {choice} < {len(indices)}: {call}return {indices}[{choice}]")
            case "NEXT", _:
                self._next(index)
            case "READ" | "MAT READ", targets:
                for places in self._groups(targets):
                    self.body.append(f"console.read({places})")
            case name, (number, *items) if name in _TRANSFERS:
                self._transfer(name, number, items)
            case "BBUILD", (Variable() | Element() as text, *items):
                self.body.append(f"strings.bbuild({self.place(text)}, {self._encoded(items)})")
            case "INIMAGE", operands:
                given = {
                    type(each.value): self._operand(each) for each in operands if isinstance(each, Literal)
                }
                self.body.append(f"state.plotter.inimage({given.get(str)}, {given.get(int)})")
            case name, operands:
                arguments = "".join(f"{code}, " for code in self._arguments_of(name, list(operands)))
                self.body.append(STATEMENTS[name].python.format(arguments))

    # Operands

    def _operand(self, operand: Operand | None, kind: str = "") -> str:
        match operand:
            case None:
                return "None"
            case Literal(value):
                return self.names.constant(value)
            case LineNumber():
                image = self.program.statements[self._target(operand)]
                assert isinstance(image, Verbatim)
                return self.names.constant(image.text)
            case Array():
                return self.table(operand)
            case Variable() | Element() if kind in PLACES:
                return self.place(operand)
        value = self.value(operand)
        return f"Single({value})" if kind == "value" and self.is_single(operand) else value

    def _arguments_of(self, name: str, operands: list[Operand]) -> Iterator[str]:
        for slot in _slots(parts_of(FORMS[name])):
            if slot.repeated:
                count = next(
                    (n for n, operand in enumerate(operands) if not suits(slot, operand)), len(operands)
                )
                yield (
                    "("
                    + "".join(f"{self._operand(operands.pop(0), slot.kind)}, " for _ in range(count))
                    + ")"
                )
            elif operands:
                yield self._operand(operands.pop(0), slot.kind)

    def _groups(self, targets: Sequence[Operand]) -> Iterator[str]:
        """The places to read into, in groups: a subscript may use a value that was read just before."""
        group: list[str] = []
        for target in targets:
            if group and not isinstance(target, Variable):
                yield f"({', '.join(group)},)"
                group = []
            code = self._operand(target, "variable")
            group.append(f"*{code}.places()" if isinstance(target, Array) else code)
        yield f"({', '.join(group)},)"

    def _encoded(self, items: Sequence[Operand]) -> str:
        codes = []
        for item in items:
            if isinstance(item, Expression):
                codes.append(f"encode({self.value(item)}, {self.is_single(item)})")
            else:
                codes.append(f"*state.encoded({self._operand(item)})")
        return f"({', '.join(codes)},)"

    def _transfer(self, name: str, number: Operand, items: list[Operand]) -> None:
        at_end = "raise BasicError(Error.END_OF_FILE)"
        if isinstance(items[-1], LineNumber):
            at_end = f"return {self._target(items.pop())}"
        slot = self.keep(f"files.slot({self._operand(number)})")
        if "READ" in name:
            for places in self._groups(items):
                self.body.append(f"if not files.read({slot}, {places}): {at_end}")
        else:
            encoded = self._encoded(items)
            self.body.append(f"if not files.write({slot}, {encoded}): {at_end}")

    # Output, matrices and plots

    def _print(self, statement: Print) -> None:
        items = statement.items
        if statement.name == "CPLOT":
            text = self._operand(items[0].value if items else None)
            self.body.append(f"state.plotter.cplot({text}, {any(item.separator for item in items)})")
            return
        routine = {"PRINT": "paper.write", "DISP": "display.write", "MAT PRINT": "print_matrices"}
        for start in range(0, len(items) or 1, PRINT_BATCH):
            batch = "".join(
                f"({self._operand(item.value, 'value')}, {self.names.constant(item.separator)}), "
                for item in items[start : start + PRINT_BATCH]
            )
            self.body.append(f"console.{routine[statement.name]}(({batch}))")

    def _mat_let(self, statement: MatLet) -> None:
        arguments = "".join(f"{self._operand(each)}, " for each in (statement.target, *statement.operands))
        if statement.operator == "(*)":
            factor = statement.operands[0]
            single = isinstance(factor, Expression) and self.is_single(factor)
            self.body.append(f"matrices.scale({arguments}{single})")
        else:
            self.body.append("matrices." + _MATRIX_METHODS[statement.operator].format(arguments))

    def _external_plot(self, statement: Statement, name: str) -> None:
        if "FNP" not in self.program.functions:
            self.body.append("raise BasicError(Error.NO_FNP)")
        elif code := STATEMENTS[name].plotter_code:
            operands = statement.operands if isinstance(statement, Action) else ()
            texts = [item.value for item in statement.items] if isinstance(statement, Print) else []
            absent = Constant(str(LARGEST))
            if name.endswith("AXIS") and len(operands) == 3:  # it has its ends, but no ticks
                operands = (operands[0], absent, *operands[1:])
            numbers = [*operands, *[absent] * 4][:4]
            arguments = (*numbers, [*texts, Text("")][0], Constant(str(code)))
            self.value(Call("FNP", tuple(each for each in arguments if isinstance(each, Expression))))


def _slots(parts: tuple[Part, ...]) -> Iterator[Slot]:
    for part in parts:
        if isinstance(part, Option):
            yield from _slots(part.parts)
        elif isinstance(part, Slot):
            yield part
