"""From a program file to the syntax tree.

Whatever the bytes, a line comes out as a tree that the parser could have made, or not at all. The common
statements are checked as they are built, which is fast; the parser itself judges the rare and the large.
"""

from collections.abc import Iterable
from functools import cache, lru_cache

from basic.analysis.footprint import Mentions
from basic.analysis.program import Program
from basic.errors import EntryError
from basic.syntax.expressions import MOST_OPERANDS
from basic.syntax.forms import P6066_FORMS
from basic.syntax.lister import spell
from basic.syntax.parser import parse_statement
from basic.syntax.tree import (
    Action,
    Call,
    Def,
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
)
from disks.cursor import Cursor
from disks.errors import Damage
from disks.library.descriptor import (
    IS_TEXT,
    PHANTOM,
    SERVICE_MAP_SIZE,
    TEXT_LINE,
    Image,
    Line,
    flags_of,
    unpack_image,
)
from disks.library.texts import unpack_line
from disks.programs import opcodes as op
from disks.programs.expression_reader import ExpressionReader, require
from disks.programs.fields import FLAG, Mismatch, read_field
from disks.programs.operand_types import NUMERIC, STRINGS, VALUES, fits_form
from disks.programs.statements import CODINGS, DECLARATION_CLASSES, Coding
from disks.programs.symbols import NameBlock, unpack_name_block

_NONSENSE = (ValueError, LookupError, EOFError, EntryError)
_ALL_CODINGS = [coding for codings in CODINGS.values() for coding in codings]
_VERBATIM = {each.row.line_class: each for each in _ALL_CODINGS if {"text", "trimmed"} & set(each.fields)}
_USERS_OF_SERVICES = {each.services[0]: each.name for each in reversed(_ALL_CODINGS) if each.services}
_CONNECTIVES = {code: name for name, code in op.CONNECTIVES.items()}
_MAT_LETS = {code: shape for shape, code in op.MAT_LETS.items()}
_PRINT_NAMES = {each.services[0]: each.name for each in _ALL_CODINGS if "items" in each.fields}
_PRINT_ELEMENTS = {code: element for element, code in op.PRINT_ELEMENTS.items()}
_SORTS_OF_STORED = {LineNumber: "L", Literal: "l", Variable: "v"}
_SURELY_SMALL = MOST_OPERANDS - 4  # nodes: each is at most one operand, and the brackets of an IF add a few


def decode_program(body: bytes) -> Program:
    program, lost = recover_program(body)
    if lost:
        raise Damage(f"line {lost[0]} is overwritten, or has a statement of a later system")
    return program


def recover_program(body: bytes) -> tuple[Program, tuple[int, ...]]:
    """The lines that can be read, and the numbers of the others. `Damage` if the tables are unusable."""
    statements, labelled, mentions, lost = _decode(body)
    return Program(statements, labelled, mentions), lost


@lru_cache(maxsize=8)  # programs CHAIN to and fro
def _decode(body: bytes) -> tuple[dict[int, Statement], tuple[int, ...], Mentions, tuple[int, ...]]:
    image = unpack_image(body)
    if image.flags & IS_TEXT:
        raise Damage("it holds a text, not a program")
    try:
        decoder = _Decoder(image)
    except _NONSENSE:
        raise Damage("its symbol tables are overwritten") from None
    statements, lost = {}, []
    for line in image.lines:
        if line.line_class != PHANTOM:
            try:
                statements[line.number] = decoder.statement(line)
            except _NONSENSE:
                lost.append(line.number)
    return statements, tuple(decoder.lines.values()), decoder.mentions, tuple(lost)


def message_setting(body: bytes) -> int | None:
    """The MSG= that the program was saved with, if any."""
    flags = flags_of(body) & op.MESSAGE_FLAGS[0]
    return next((setting for setting, bits in op.MESSAGE_FLAGS.items() if bits == flags), None)


class _Decoder:
    def __init__(self, image: Image) -> None:
        self.lines = {line.label: line.number for line in image.lines if line.label}
        self._stack = ExpressionReader(image)
        self.mentions = self._stack.names()
        service_map = f"{int.from_bytes(image.service_map):0{8 * SERVICE_MAP_SIZE}b}"
        self.mentions.statements.update(
            name for service, name in _USERS_OF_SERVICES.items() if service_map[service - 1] == "1"
        )
        self._name_blocks = image.name_blocks
        self._defined = {
            function.first_line: function for function in self._stack.functions if function.number
        }
        require(len({function.name for function in self._defined.values()}) == len(self._defined))

    def statement(self, line: Line) -> Statement:
        self._stack.start(())
        statement = self._build(line)
        if _is_rare(statement) or self._stack.size > _SURELY_SMALL:
            _require_parsable(statement)
        return statement

    def _build(self, line: Line) -> Statement:
        if line.line_class == TEXT_LINE:
            return Verbatim("", unpack_line(line).removeprefix(" "))
        code, is_declaration = line.code, line.line_class in DECLARATION_CLASSES
        number = line.number | op.DECLARATION * is_declaration
        require(line.number and code[0] == op.START_OF_LINE and code[1] << 8 | code[2] == number)
        if is_declaration:
            return self._declaration(line, code[5:])
        stack = self._stack
        if line.function:
            stack.start(sum(self._name_block(line.function), ()))
        position = stack.run(code, 3)
        if line.line_class == op.PRINT_CLASS:
            return self._print(code, position)
        if stack.nodes and (statement := self._special(code[position], code[position + 1 :])):
            require(not stack.nodes)
            return statement
        return self._action(_codings_of(line.line_class), code, position)

    def _name_block(self, number: int) -> NameBlock:
        return unpack_name_block(self._name_blocks[number - 1])

    def _declaration(self, line: Line, content: bytes) -> Statement:
        if coding := _VERBATIM.get(line.line_class):
            name, ending = coding.name, coding.ending
            require(content.endswith(ending))
            text = content.removesuffix(ending).decode("latin-1")
            text = text.rstrip(" ") if "trimmed" in coding.fields else text
            return (
                parse_statement(f"{name} {text}") if name in ("DIM", "DCL", "DATA") else Verbatim(name, text)
            )
        if line.line_class in (op.SHORT_DEF_CLASS, op.LONG_DEF_CLASS):
            return self._def(line, content)
        return self._action(_codings_of(line.line_class), content, 0)

    def _def(self, line: Line, content: bytes) -> Def:
        function = self._defined[line.number]
        parameters, local_names = self._name_block(function.number)
        require(content[0] == op.FUNCTION_HEAD)
        if line.line_class == op.LONG_DEF_CLASS:
            return Def(function.name, parameters, local_names, None)
        is_string = function.name.endswith("$")
        self._stack.start(parameters)
        self._stack.run(content, 6 if is_string else 4)
        _, value = self._stack.nodes
        self._stack.take(1, STRINGS if is_string else NUMERIC)
        return Def(function.name, parameters, (), value)

    def _special(self, opcode: int, rest: bytes) -> Statement | None:
        """A statement with a node of its own; `rest` follows its opcode."""
        stack = self._stack
        if opcode in (op.ASSIGN_NUMBER, op.ASSIGN_NUMBERS):
            return self._let(NUMERIC, "ve", "r", rest)
        if opcode in (op.ASSIGN_STRING, op.ASSIGN_STRINGS):
            return self._let(STRINGS, "t", "R", rest)
        if opcode == op.JUMP_IF:
            (label,) = rest
            return If(stack.take(1, "c"), "", LineNumber(self.lines[label]))
        if opcode in _CONNECTIVES:
            _, _, label = rest
            return If(stack.take(2, "c"), _CONNECTIVES[opcode], LineNumber(self.lines[label]))
        if opcode == op.FOR:
            counter, _, _ = rest
            return For(stack.counter(counter), *stack.take(3, NUMERIC))
        if opcode == op.MATRIX:
            operator, sorts = _MAT_LETS[bytes([opcode]) + rest]
            operands = [stack.take(1, NUMERIC if sort == "n" else sort)[0] for sort in reversed(sorts)]
            return MatLet(stack.take(1, "a")[0], operator, tuple(reversed(operands)))
        return None

    def _let(self, values: str, variables: str, result: str, rest: bytes) -> Let:
        stack = self._stack
        (count,) = rest or (1,)
        (value,) = stack.take(1, values)
        others = stack.take(count - 1, variables) if count != 1 else ()
        return Let(stack.take(1, variables + result) + others, value)

    def _print(self, code: bytes, position: int) -> Print:
        items: list[PrintItem] = []
        while True:
            opcode, service, count, _, *elements = code[position : position + 7]
            name = _PRINT_NAMES[service]
            require(opcode == op.SERVICE and len(elements) == 3)
            for item in self._print_chunk(name, count, int.from_bytes(elements)):
                # `;,` is one comma, which the original stores as two elements across the end of a chunk.
                joins = item.value is None and items and items[-1].separator == ";"
                items.append(PrintItem(items.pop().value, ",") if joins else item)
            if position + 7 == len(code):
                require(all(item.separator for item in items[:-1]))
                return Print(name, tuple(items))
            position = self._stack.run(code, position + 7)

    def _print_chunk(self, name: str, count: int, elements: int) -> list[PrintItem]:
        """The last element is in the lowest bits."""
        stack, items = self._stack, []
        require(count == len(stack.nodes))
        while stack.nodes or elements:
            elements, element = divmod(elements, 8)
            if element == op.EXTRA_COMMA and name != "MAT PRINT":
                items.append(PrintItem(None, ","))
                continue
            is_tab, separator = _PRINT_ELEMENTS[element]
            require(not (is_tab and name == "MAT PRINT"))
            operand = stack.take(1, "ab" if name == "MAT PRINT" else NUMERIC if is_tab else VALUES)
            items.append(PrintItem(Call("TAB", operand) if is_tab else operand[0], separator))
        return items[::-1]

    def _action(self, codings: Iterable[Coding], code: bytes, position: int) -> Action:
        stack = self._stack
        for coding in codings:
            cursor = Cursor(code, position)
            try:
                stored = self._fields(coding.fields, cursor, len(stack.nodes))
            except (Mismatch, EOFError):
                continue
            if not cursor.at_end and coding.row.is_grouped and code[cursor.position] != op.JUMP_IF:
                self._further_groups(coding, cursor)
            if cursor.at_end:
                return self._assemble(coding, stored)
        raise Mismatch

    def _further_groups(self, coding: Coding, cursor: Cursor) -> None:
        while not cursor.at_end:
            before = len(self._stack.nodes)
            cursor.position = self._stack.run(cursor.data, cursor.position)
            count = len(self._stack.nodes) - before
            self._fields(coding.fields, cursor, count | FLAG * (coding.name == "READ:"))

    def _fields(self, fields: tuple[int | str, ...], cursor: Cursor, count: int) -> list[Operand]:
        stored: list[Operand] = []
        for field in fields:
            if isinstance(field, int) or field in ("n", "n+"):
                if cursor.byte() != (count if field == "n" else count | FLAG if field == "n+" else field):
                    raise Mismatch
            elif field == "counter":
                stored.append(self._stack.counter(cursor.byte()))
            else:
                stored += read_field(field, cursor, self.lines)
        return stored

    def _assemble(self, coding: Coding, stored: list[Operand]) -> Action:
        computed, sorts = self._stack.nodes, self._stack.sorts
        if "image" in coding.fields:
            operands, sorts = stored + computed, "I" * len(stored) + sorts
        else:
            operands = computed + stored
            sorts += "".join(_SORTS_OF_STORED[type(operand)] for operand in stored)
        require(fits_form(coding.name, sorts))
        return Action(coding.name, tuple(operands))


def _is_rare(statement: Statement) -> bool:
    """Whether it has rules beyond the sorts of its operands, such as the range of a literal."""
    if isinstance(statement, Action):
        return statement.name == "CHAIN" or any(type(operand) is Literal for operand in statement.operands)
    if isinstance(statement, Print):
        return statement.name not in ("PRINT", "DISP")
    return isinstance(statement, MatLet | Def)


def _require_parsable(statement: Statement) -> None:
    """The parser is that of Release 2.0, so what later systems add is tried in the nearest form it knows."""
    match statement:
        case Action("BUFFER", (Literal(unit), size)) if unit in op.LATER_UNITS:
            parse_statement(spell(Action("BUFFER", (Literal(0), size))))
        case Action(name) if name in P6066_FORMS:
            parse_statement("PRINT " + spell(statement).removeprefix(name))
        case _:
            parse_statement(spell(statement))


@cache
def _codings_of(line_class: int) -> list[Coding]:
    return [coding for coding in _ALL_CODINGS if coding.row.line_class == line_class]
