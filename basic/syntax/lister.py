"""A statement as LIST writes it."""

from collections import deque

from basic.syntax.forms import FORMS, P6066_FORMS, Option, Part, Slot, parts_of, suits
from basic.syntax.limits import LINE_LENGTH
from basic.syntax.tree import (
    Action,
    Array,
    Binary,
    Call,
    Comparison,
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
    Negation,
    Operand,
    Print,
    Statement,
    Text,
    Variable,
    Verbatim,
)

_GAP = "\N{OPEN BOX}"
"""Stands for a blank of LIST's own, which a long line loses. No string of the machine can hold it."""

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_LEVELS = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}


def spell(statement: Statement) -> str:
    return _statement(statement).replace(_GAP, " ")


def list_line(number: int, statement: Statement) -> str:
    return f"{number:04d} {spell(statement)}"


def printed_line(number: int, statement: Statement) -> str:
    """Shortened, if it exceeds 80 columns, by LIST's blanks and then by LET. It may still be too long."""
    line = f"{number:04d}{_GAP}{_statement(statement)}"
    if len(line) <= LINE_LENGTH:
        return line.replace(_GAP, " ")
    line = line.replace(_GAP, "")
    return line.replace("LET", "", 1) if len(line) > LINE_LENGTH and isinstance(statement, Let) else line


def _words(*words: str) -> str:
    return _GAP.join(word for word in words if word)


def _statement(statement: Statement) -> str:
    match statement:
        case Action(name, operands):
            form = FORMS.get(name) or P6066_FORMS[name]
            return _fill(parts_of(form), deque(operands))
        case Let(targets, value):
            return _words("LET", "=".join(map(_operand, (*targets, value))))
        case If(comparisons, connective, target):
            tests = [_comparison(comparison) for comparison in comparisons]
            condition = f"({tests[0]}){connective}{_GAP}({tests[1]})" if connective else tests[0]
            return _words("IF", condition, "THEN", _operand(target))
        case For(variable, start, limit, step):
            first = f"{variable.name}={_operand(start)}"
            return _words("FOR", first, "TO", _operand(limit), "STEP", _operand(step))
        case Print(name, items):
            listed = "".join((_operand(item.value) if item.value else "") + item.separator for item in items)
            return _words(*name.split(), listed)
        case MatLet(target):
            return _words("MAT", f"{target.name}={_matrix_expression(statement)}")
        case Def(name, parameters, local_names, value):
            head = name + (f"({','.join(parameters)})" if parameters else _GAP if local_names else "")
            return _words("DEF", head + (f"={_operand(value)}" if value else ",".join(local_names)))
        case Verbatim(name, text):
            return name + text if name in ("REM", ":", "") else _words(name, text)


def _comparison(comparison: Comparison) -> str:
    return _operand(comparison.left) + comparison.relation + _operand(comparison.right)


def _matrix_expression(statement: MatLet) -> str:
    listed = [_operand(operand) for operand in statement.operands]
    if statement.operator.isalpha():
        return _with_arguments(statement.operator, statement.operands)
    if statement.operator == "(*)":
        return f"({listed[0]})*{listed[1]}"
    return statement.operator.join(listed)


def _fill(parts: tuple[Part, ...], operands: deque[Operand]) -> str:
    text = ""
    for part in parts:
        if isinstance(part, Option):
            slot = next(inner for inner in part.parts if isinstance(inner, Slot))
            text += _fill(part.parts, operands) if operands and suits(slot, operands[0]) else ""
        elif isinstance(part, Slot):
            listed = [_operand(operands.popleft())] if operands else []
            while (part.repeated or part.kind == "slots") and operands and suits(part, operands[0]):
                listed.append(_operand(operands.popleft()))
            text += (";" if part.kind == "slots" else ",").join(listed)
        else:
            text += _GAP if part == " " else part
    return text


def _with_arguments(name: str, arguments: tuple[Operand, ...]) -> str:
    return f"{name}({','.join(map(_operand, arguments))})" if arguments else name


def _operand(operand: Operand) -> str:
    match operand:
        case Constant(spelling):
            return spelling
        case Text(value):
            return f'"{value}"'
        case Variable(name):
            return name
        case Element(name, arguments) | Call(name, arguments) | Array(name, arguments):
            return _with_arguments(name, arguments)
        case Negation(inner):
            return "-" + _bracketed(inner, _level(inner) == _SUM)
        case Binary(operator, left, right):
            level = _LEVELS[operator]
            return (
                _bracketed(left, _level(left) < level) + operator + _bracketed(right, _level(right) <= level)
            )
        case LineNumber(number):
            return str(number)
        case Literal(literal):
            return _words("AND", "GO") if literal == "AND GO" else str(literal)


def _level(expression: Expression) -> int:
    if isinstance(expression, Binary):
        return _LEVELS[expression.operator]
    return _SUM if isinstance(expression, Negation) else _ATOM


def _bracketed(expression: Expression, needed: bool) -> str:
    return f"({_operand(expression)})" if needed else _operand(expression)
