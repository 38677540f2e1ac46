"""The parser of the statements in `forms`: it follows a form, with a reader for each kind of operand."""

import re
from collections.abc import Callable

from basic.errors import EntryError, Error
from basic.syntax.expressions import ARRAY, ExpressionParser
from basic.syntax.forms import DEFAULT_PICTURE, DEFAULT_PLOT_BUFFER, FORMS, Option, Part, Slot, parts_of
from basic.syntax.limits import FILE_NAME
from basic.syntax.tree import (
    Action,
    Array,
    Binary,
    Element,
    Expression,
    LineNumber,
    Literal,
    Operand,
    Text,
    Variable,
    is_string,
)

_NEED_EVERY_ITEM = ("PRINT USING", "DISP USING")
_NEED_A_LIST = (
    *_NEED_EVERY_ITEM,
    "INPUT",
    "READ",
    "WRITE:",
    "MAT READ",
    "MAT INPUT",
    "MAT READ:",
    "MAT WRITE:",
    "MAT PRINT USING",
)
"""In these, an item that is missing at the end of the line is error 109, not 113."""

_LINE_NUMBER = re.compile(r"[0-9]{1,4}")


def line_number(line: ExpressionParser) -> LineNumber:
    return LineNumber(int((line.match(_LINE_NUMBER) or line.fail(Error.BAD_LINE_NUMBER))[0]))


def variable(line: ExpressionParser, string: bool | None = None) -> Variable | Element:
    """Read as an expression and judged afterwards, which decides the error that a wrong one gets."""
    target = line.expression(string)
    if not isinstance(target, Variable | Element):
        line.fail(Error.WRONG_OPERAND if line.peek() in ("", ",") else Error.SYNTAX)
    return target


def counter(line: ExpressionParser) -> Variable:
    target = line.number()
    if not isinstance(target, Variable):
        line.fail(Error.WRONG_OPERAND if line.peek() in ("", ",", "=") else Error.SYNTAX)
    return target


def array(line: ExpressionParser) -> Array:
    return Array((line.match(ARRAY) or line.fail(Error.WRONG_OPERAND))[0])


def numeric_array(line: ExpressionParser) -> Array:
    named = array(line)
    return line.fail(Error.WRONG_OPERAND, line.position - 1) if is_string(named) else named


def shape(line: ExpressionParser) -> Array:
    """The optional `(rows,columns)`, as a nameless array."""
    if not line.accept("("):
        return Array("")
    rows = line.enclosed(string=False)
    if not line.accept(","):
        line.fail(position=line.position + line.sees(")"))
    columns = line.enclosed(string=False)
    line.expect(")")
    return Array("", (rows, columns))


def _image(line: ExpressionParser) -> Operand:
    if line.peek().isdigit():
        return LineNumber(line_number(line).number, is_image=True)
    return line.fail() if line.sees('"') else variable(line, string=True)


def _file(line: ExpressionParser) -> Literal:
    sign = line.peek() if line.sees(("*", "+")) else ""
    line.position += len(sign)
    name = None if line.sees(("*", "+")) else line.match(FILE_NAME)
    return Literal(sign + name[0]) if name else line.fail(Error.BAD_FILE_NAME)


def _picture(line: ExpressionParser) -> Literal:
    return line.fail() if line.sees("OFF") else _file(line)


def _successor(line: ExpressionParser) -> Expression:
    """The original looks only at how a joined string begins."""
    first = name = line.expression(string=True)
    while isinstance(first, Binary):
        first = first.left
    return (
        name
        if isinstance(first, Text) or isinstance(name, Variable | Element)
        else line.fail(Error.WRONG_OPERAND)
    )


def _slots(line: ExpressionParser) -> list[Operand]:
    names: list[Operand] = []
    while not names or line.accept(";"):
        name = Literal("*") if line.match(re.compile(r"\*(?= *(;|$))")) else _file(line)
        if name.value != "*" and name in names:
            line.fail(Error.BAD_CONSTANT)
        names.append(name)
    return names


def _whole(allowed: range, code: int) -> Callable[[ExpressionParser], Literal]:
    return lambda line: Literal(line.whole_number(allowed, code))


def _word(word: str) -> Callable[[ExpressionParser], Literal]:
    def read(line: ExpressionParser) -> Literal:
        first, _, second = word.partition(" ")
        line.keyword(first)
        line.expect(second, Error.MISSPELT)
        return Literal(word)

    return read


_READERS: dict[str, Callable[[ExpressionParser], Operand]] = {
    "number": lambda line: line.number(),
    "string": lambda line: line.expression(string=True),
    "value": lambda line: line.expression(),
    "variable": variable,
    "numeric": lambda line: variable(line, string=False),
    "text": lambda line: variable(line, string=True),
    "counter": counter,
    "vector": numeric_array,
    "matrix": lambda line: Array(array(line).name, shape(line).shape),
    "array": array,
    "line": line_number,
    "image": _image,
    "code": _whole(range(256), Error.BAD_CONSTANT),
    "tenths": _whole(range(1, 65536), Error.WRONG_OPERAND),
    "key": _whole(range(1, 17), Error.WRONG_OPERAND),
    "buffer": _whole(range(2, 65), Error.WRONG_OPERAND),
    "unit": _whole(range(41), Error.BAD_CONSTANT),
    "bytes": _whole(range(1, 65536), Error.BAD_CONSTANT),
    "file": _file,
    "picture": _picture,
    "successor": _successor,
    "rest": lambda line: Literal(line.rest()),
    **{word: _word(word) for word in ("*", "OFF", "AND GO")},
}


def read_action(line: ExpressionParser, names: list[str]) -> Action:
    """The first of the named forms that fits. If none does, the one that got furthest gives the error."""
    start, errors = line.position, []
    for name in names:
        line.position = start
        operands: list[Operand] = []
        try:
            _read_parts(line, name, parts_of(FORMS[name]), operands)
            _read_end(line, name)
        except EntryError as error:
            errors.append(error)
        else:
            return Action(name, _with_defaults(operands) if name.startswith("INIMAGE") else tuple(operands))
    raise max(errors, key=lambda error: error.position)


def _with_defaults(operands: list[Operand]) -> tuple[Operand, ...]:
    """INIMAGE is stored with its buffer's size, and without its file's name if that is the usual one."""
    has_size = any(isinstance(each, Literal) and isinstance(each.value, int) for each in operands)
    kept = (each for each in operands if each != Literal(DEFAULT_PICTURE))
    return (*kept, *(() if has_size else (Literal(DEFAULT_PLOT_BUFFER),)))


def _read_end(line: ExpressionParser, name: str) -> None:
    if name in ("FNEND", "RANDOMIZE"):  # whatever follows is dropped
        line.rest()
    if name.endswith("AXIS") and line.accept(","):
        line.fail(Error.MALFORMED)
    line.end(Error.MALFORMED if name in ("RESTORE", "LDIMAGE") else Error.SYNTAX)


def _read_parts(line: ExpressionParser, name: str, parts: tuple[Part, ...], operands: list[Operand]) -> None:
    for part in parts:
        if isinstance(part, Option):
            if _is_present(line, part):
                _read_parts(line, name, part.parts, operands)
        elif isinstance(part, Slot):
            _read_slot(line, name, part, operands)
        elif part == "PLOTTER" or (part == "#" and name != "FKEY") or (part == "LENGTH" and not line.peek()):
            line.expect(part, Error.MISSPELT)
        elif part.isalpha():
            line.keyword(part)
        elif part != " ":
            line.expect(part, Error.MALFORMED if part in ":#" else Error.SYNTAX)
        if not operands and part in (" ", "#") and not name.endswith("PAD"):
            line.peek()


def _is_present(line: ExpressionParser, option: Option) -> bool:
    first = next(part for part in option.parts if part != " ")
    return line.sees(first[:2]) if isinstance(first, str) else line.peek() not in ("", ",")


def _read_slot(line: ExpressionParser, name: str, slot: Slot, operands: list[Operand]) -> None:
    if slot.kind == "slots":
        operands += _slots(line)
        return
    is_first = True
    while is_first or (slot.repeated and line.accept(",")):
        is_listed = slot.repeated or slot.kind == "matrix"
        if is_listed and name in (_NEED_A_LIST if is_first else _NEED_EVERY_ITEM) and not line.peek():
            line.fail(Error.MALFORMED)
        operands.append(_READERS[slot.kind](line))
        is_first = False
