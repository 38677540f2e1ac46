"""From the syntax tree to a program file, as the original saves one that has not been run."""

from collections import deque
from collections.abc import Sequence
from contextlib import suppress

from basic.analysis.program import Program
from basic.errors import BasicError, Error
from basic.syntax.tree import (
    Action,
    Array,
    Call,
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
    PrintItem,
    Statement,
    Variable,
    Verbatim,
    is_string,
)
from disks.library import descriptor
from disks.library.descriptor import (
    PHANTOM,
    SERVICE_MAP_SIZE,
    TEXT_LINE,
    Image,
    Line,
    SymbolTables,
)
from disks.library.texts import pack_line
from disks.programs import opcodes as op
from disks.programs import symbols
from disks.programs.expression_writer import ExpressionWriter, Table
from disks.programs.fields import FLAG, Mismatch, write_field
from disks.programs.statements import CODINGS, DECLARATION_CLASSES, Coding
from disks.programs.symbols import Function, NameBlock

_MAT_LETS = {(operator, len(sorts)): code for (operator, sorts), code in op.MAT_LETS.items()}


def encode(program: Program, messages: int | None) -> bytes:
    encoder = _Encoder()
    for number, statement in program.lines.items():
        try:
            encoder.add(number, statement)
        except (ValueError, IndexError):
            raise BasicError(Error.LINE_TOO_LONG, f"line {number} is too long to be stored") from None
    return descriptor.pack_image(encoder.image(program, op.MESSAGE_FLAGS[messages]))


class _Encoder:
    def __init__(self) -> None:
        self._writer = ExpressionWriter()
        self._lines: dict[int, Line] = {}
        self._functions: dict[str, Function] = {}
        self._name_blocks: list[tuple[NameBlock, Table[str]]] = []
        self._enclosing: Function | None = None

    def add(self, number: int, statement: Statement) -> None:
        enclosing = self._enclosing
        self._writer.slots = (
            self._name_blocks[enclosing.number - 1][1] if enclosing else Table(0, Error.MALFORMED)
        )
        if isinstance(statement, Verbatim) and not statement.name:
            line_class, code = TEXT_LINE, pack_line(number, " " + statement.text)
        else:
            line_class, code = self._statement(number, statement)
            if line_class in DECLARATION_CLASSES:
                code = (op.DECLARATION | number).to_bytes(2) + (len(code) + 4).to_bytes(2) + code
            else:
                code = number.to_bytes(2) + code
            code = bytes([op.START_OF_LINE]) + code
        self._lines[number] = Line(number, line_class, code, function=enclosing.number if enclosing else 0)
        if enclosing and statement == Action("FNEND"):
            self._functions[enclosing.name] = enclosing._replace(last_line=number)
            self._enclosing = None

    def image(self, program: Program, flags: int) -> Image:
        writer = self._writer
        writer.labels.keep(sorted(program.phantoms))
        writer.keep(program.mentions)
        functions = []
        for target, place in writer.labels.places.items():
            if isinstance(target, int):
                self._lines[target] = self._lines.get(target, Line(target, PHANTOM))._replace(label=place + 1)
            else:
                function = self._functions.get(target, Function(target, place + 1))
                functions.append(symbols.pack_function(function._replace(calls=writer.labels.uses[target])))
        tables = SymbolTables(
            functions,
            [symbols.pack_array(*entry) for entry in writer.string_arrays.uses.items()],
            [symbols.pack_variable(*entry) for entry in writer.string_variables.uses.items()],
            [symbols.pack_array(*entry) for entry in writer.numeric_arrays.uses.items()],
            [symbols.pack_variable(*entry) for entry in writer.numeric_variables.uses.items()],
        )
        blocks = [
            symbols.pack_name_block(block, [*slots.uses.values()]) for block, slots in self._name_blocks
        ]
        services = {each for name in program.mentions.statements for each in CODINGS[name][0].services}
        service_map = sum(1 << 8 * SERVICE_MAP_SIZE - service for service in services)
        has_files = any(isinstance(each, Action) and each.name == "FILES" for each in program.lines.values())
        flags |= descriptor.IS_PROGRAM | descriptor.HAS_FILES * has_files
        lines, labels = sorted(self._lines.values()), len(writer.labels.places)
        return Image(flags, lines, tables, blocks, labels, service_map.to_bytes(SERVICE_MAP_SIZE))

    def _statement(self, number: int, statement: Statement) -> tuple[int, bytes]:
        """The class, and the code that follows the line's number and length."""
        writer = self._writer
        writer.whole_array_rank = 1 if isinstance(statement, Action) and "CONVERT" in statement.name else 2
        match statement:
            case Action():
                return self._action(statement)
            case Let(targets):
                return op.RESULT_CLASSES.get(targets[0].name, op.LET_CLASS), self._let(statement)
            case If():
                return op.DOUBLE_IF_CLASS if statement.connective else op.IF_CLASS, self._if(statement)
            case For(variable, start, limit, step):
                counter = writer.code(variable)
                return op.FOR_CLASS, writer.all((start, limit, step)) + bytes([op.FOR]) + counter + bytes(2)
            case Print(name, items):
                starts = range(0, len(items) or 1, op.PRINT_CHUNK)
                chunks = (self._print_chunk(name, items[start : start + op.PRINT_CHUNK]) for start in starts)
                return op.PRINT_CLASS, b"".join(chunks)
            case MatLet(target, operator, operands):
                return op.LET_CLASS, writer.all((target, *operands)) + _MAT_LETS[operator, len(operands)]
            case Def():
                line_class = op.LONG_DEF_CLASS if statement.value is None else op.SHORT_DEF_CLASS
                return line_class, self._def(number, statement)
            case Verbatim(name, text):
                (coding,) = CODINGS[name]
                text = text.rstrip(" ") if "trimmed" in coding.fields else text
                return coding.row.line_class, text.encode("latin-1") + coding.ending

    def _let(self, statement: Let) -> bytes:
        strings, count = is_string(statement.value), len(statement.targets)
        if count == 1:
            assignment = [op.ASSIGN_STRING if strings else op.ASSIGN_NUMBER]
        else:
            assignment = [op.ASSIGN_STRINGS if strings else op.ASSIGN_NUMBERS, count]
        return self._writer.all((*statement.targets, statement.value)) + bytes(assignment)

    def _if(self, statement: If) -> bytes:
        tests = [self._writer.comparison(comparison) for comparison in statement.comparisons]
        connective = [op.CONNECTIVES[statement.connective], len(tests[1]) - 2] if statement.connective else []
        return b"".join(tests) + bytes([*connective, op.JUMP_IF, self._writer.label(statement.target.number)])

    def _print_chunk(self, name: str, items: Sequence[PrintItem]) -> bytes:
        operands: list[Expression | Array] = []
        elements = 0
        for item in items:
            match item.value:
                case None:
                    element = op.EXTRA_COMMA
                case Call("TAB", (column,)):
                    operands.append(column)
                    element = op.PRINT_ELEMENTS[True, item.separator]
                case value:
                    operands.append(value)
                    element = op.PRINT_ELEMENTS[False, item.separator]
            elements = elements << 3 | element
        code, service = self._writer.all(operands), CODINGS[name][0].services[0]
        length = op.MAT_PRINT if name == "MAT PRINT" else len(code) + 3
        return code + bytes([op.SERVICE, service, len(operands), length]) + elements.to_bytes(3)

    def _def(self, number: int, statement: Def) -> bytes:
        writer, name = self._writer, statement.name
        block, names = (
            NameBlock(statement.parameters, statement.locals),
            statement.parameters + statement.locals,
        )
        writer.slots = Table(len(names), Error.MALFORMED)
        for slot in names:
            writer.slots.mention(slot, uses=0)
        self._name_blocks.append((block, writer.slots))
        is_multi_line = statement.value is None
        function = Function(
            name, writer.label(name, uses=0), len(self._name_blocks), number, number, is_multi_line
        )
        self._functions[name] = function

        mask = sum(slot.endswith("$") << place for place, slot in enumerate(reversed((name, *names))))
        strings = sum(slot.endswith("$") for slot in (*statement.locals, name))
        head = bytes([op.FUNCTION_HEAD]) + symbols.pack_slot_counts(block) + mask.to_bytes(2)
        head += symbols.DEFAULT_STRING * strings
        if statement.value is None:
            self._enclosing = function
            return head
        result = Variable("FN*$" if name.endswith("$") else "FN*")
        return head + self._let(Let((result,), statement.value)) + bytes([op.END_OF_FUNCTION])

    def _action(self, action: Action) -> tuple[int, bytes]:
        computed = [each for each in action.operands if not isinstance(each, LineNumber | Literal)]
        stored = [each for each in action.operands if isinstance(each, LineNumber | Literal)]
        for coding in CODINGS.get(action.name, ()):
            if _suits(coding, stored):
                groups = enumerate(_groups(coding, computed))
                code = (self._group(coding, group, stored, bool(index)) for index, group in groups)
                return coding.row.line_class, b"".join(code)
        raise BasicError(Error.SYNTAX, f"{action.name} has no stored form with these operands")

    def _group(
        self, coding: Coding, computed: list[Expression | Array], stored: Sequence[Operand], is_later: bool
    ) -> bytes:
        operands, remaining = self._writer.all(computed), deque(stored)
        count = len(computed) | FLAG * (is_later and coding.name == "READ:")
        code = bytearray()
        for field in coding.fields:
            if isinstance(field, int):
                code.append(field)
            elif field in ("n", "n+"):
                code.append(count | FLAG * (field == "n+"))
            elif field == "counter":
                return bytes(code) + operands
            else:
                code += write_field(field, remaining, self._writer.label)
        return operands + code


def _suits(coding: Coding, stored: Sequence[Operand]) -> bool:
    remaining = deque(stored)
    with suppress(Mismatch):
        for field in coding.fields:
            if isinstance(field, str) and field not in ("n", "n+", "counter"):
                write_field(field, remaining, lambda _: 0)
        return not remaining
    return False


def _groups(coding: Coding, operands: list[Expression | Array]) -> list[list[Expression | Array]]:
    if not coding.row.is_grouped:
        return [operands]
    first_of_list = int(coding.name == "READ:")
    groups: list[list[Expression | Array]] = [[]]
    for index, operand in enumerate(operands):
        if index > first_of_list and isinstance(operand, Element):
            groups.append([])
        groups[-1].append(operand)
    return groups
