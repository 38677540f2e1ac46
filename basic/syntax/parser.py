"""A typed line becomes a statement, or an `EntryError` with the original's number and cursor position.

The statements with a syntax of their own are here; `form_parser` reads those that `forms` describes.
"""

import re
from collections.abc import Callable, Mapping

from basic.errors import EntryError, Error
from basic.syntax import form_parser
from basic.syntax.declarations import read_dcl, read_dim
from basic.syntax.expressions import QUOTED, VARIABLE, ExpressionParser, Signature
from basic.syntax.forms import FORMS
from basic.syntax.items import read_items
from basic.syntax.limits import NUMBER_WIDTH
from basic.syntax.scanner import DIGITS, Scanner
from basic.syntax.tree import (
    Array,
    Call,
    Comparison,
    Constant,
    Def,
    Element,
    Expression,
    For,
    If,
    Let,
    MatLet,
    Print,
    PrintItem,
    Statement,
    Variable,
    Verbatim,
    is_string,
    walk,
)

MOST_FUNCTION_SLOTS = 15

_RELATION = re.compile(r"<>|><|<=|=<|>=|=>|[=<>]")
_USUAL_RELATION = {"><": "<>", "=<": "<=", "=>": ">="}
_CONNECTIVE = re.compile(r"\) *(AND|OR)")
_REFUSED_WHOLE = (
    "AS", "BA", "BB", "BP", "BUI", "CM", "CT", "DEP", "DIS", "DO", "DR", "FR", "ID", "INI", "INP", "IP", "LD",
    "MO", "OF", "PA", "PL", "PR", "REA", "REC", "SEN", "TE", "WA", "XA", "YA",
)  # fmt: skip
"""RECALL puts the cursor before a misspelt keyword that begins so; in any other, after two letters."""

_RESULT = re.compile(r"FN\*\$?")
_FUNCTION_NAME = re.compile(r"FN[A-Z]\$?")


def parse_line(text: str, functions: Mapping[str, Signature] | None = None) -> tuple[int, Statement]:
    """A numbered line. Calls of the given `functions` are checked against their parameters."""
    line = ExpressionParser(text, functions)
    if text.strip(" ").isdigit():
        line.fail(Error.EMPTY_LINE, 0)
    number = read_line_number(line)
    if len(text[line.position :].strip(" ")) < 2 and not line.sees(":"):
        line.fail(Error.EMPTY_LINE, line.position)
    return number, _statement(line)


def parse_statement(text: str) -> Statement:
    return _statement(ExpressionParser(text))


def read_line_number(line: Scanner) -> int:
    digits = line.match(DIGITS)
    if not digits or len(digits[0]) > NUMBER_WIDTH or not int(digits[0]):
        line.fail(Error.BAD_LINE_NUMBER, digits.start() if digits else line.position)
    return int(digits[0])


def _statement(line: ExpressionParser) -> Statement:
    if line.accept(":"):
        return Verbatim(":", line.rest().rstrip(" "))
    if line.accept("REM"):
        return Verbatim("REM", line.rest().rstrip(" "))
    start = line.position
    keyword = _KEYWORD.match(line.text, start)
    if keyword is None:
        if line.text[start : start + 2] in _BEGINNINGS:
            line.fail(Error.MISSPELT, start if line.sees(_REFUSED_WHOLE) else start + 2)
        statement: Statement = _let(line)
    elif keyword[0] in _SPECIAL:
        line.position = keyword.end()
        statement = _SPECIAL[keyword[0]](line) or _action(line, start, keyword[0])
    else:
        statement = _action(line, start, keyword[0].replace(" ", ""))
    line.end()
    return statement


def _action(line: ExpressionParser, start: int, keyword: str) -> Statement:
    line.position = start
    if keyword == "TRACE" and not re.compile("TRACE *O(N|FF)").match(line.text, start):
        line.accept(keyword)
        line.peek()
        line.fail(Error.MISSPELT)
    try:
        return form_parser.read_action(line, _FORMS_BY_KEYWORD[keyword])
    except EntryError:
        if keyword == "WHERE":  # Release 2.0 lacks it, and gives up after the variable W
            line.fail(position=start + 1)
        raise


def _let(line: ExpressionParser) -> Let:
    result = line.match(_RESULT)
    if result and not line.sees("="):
        line.fail(Error.MALFORMED, result.start())
    targets: list[Variable | Element] = []
    value = Variable(result[0]) if result else line.expression()
    while line.sees("=") or not targets:
        if line.sees("=") and not isinstance(value, Variable | Element):
            line.fail(Error.WRONG_OPERAND)
        line.expect("=")
        assert isinstance(value, Variable | Element)
        targets.append(value)
        value = line.expression(is_string(value))
    return Let(tuple(targets), value)


def _if(line: ExpressionParser) -> If:
    if not (line.sees("(") and _CONNECTIVE.search(QUOTED.sub("", line.text))):
        comparisons, connective = [_comparison(line, line.expression)], ""
    else:
        comparisons = [_bracketed_comparison(line)]
        connective = "OR" if line.sees("OR") else "AND"
        line.keyword(connective)
        comparisons.append(_bracketed_comparison(line))
        if line.sees(("AND", "OR")):
            line.fail(Error.MISSPELT)
    line.keyword("THEN")
    return If(tuple(comparisons), connective, form_parser.line_number(line))


def _bracketed_comparison(line: ExpressionParser) -> Comparison:
    line.expect("(", Error.MALFORMED)
    comparison = _comparison(line, line.enclosed)
    line.expect(")")
    return comparison


def _comparison(line: ExpressionParser, read_right: Callable[[bool], Expression]) -> Comparison:
    left = line.expression()
    relation = (line.match(_RELATION) or line.fail())[0]
    return Comparison(_USUAL_RELATION.get(relation, relation), left, read_right(is_string(left)))


def _for(line: ExpressionParser) -> For:
    variable = form_parser.counter(line)
    line.expect("=")
    start = line.number()
    line.keyword("TO")
    limit = line.number()
    if not line.peek():
        return For(variable, start, limit, Constant("1"))
    line.keyword("STEP")
    return For(variable, start, limit, line.number())


def _print_list(line: ExpressionParser, name: str) -> Print | None:
    if line.sees("USING"):
        return None
    items: list[PrintItem] = []
    while line.peek():
        if line.accept(";"):
            continue
        if line.accept(","):
            if items and items[-1].separator == ";":
                items[-1] = PrintItem(items[-1].value, ",")
            else:
                items.append(PrintItem(None, ","))
            continue
        value = _tab(line) if line.accept("TAB") else line.expression()
        items.append(PrintItem(value, _separator(line)))
    return Print(name, tuple(items))


def _tab(line: ExpressionParser) -> Call:
    line.expect("(")
    column = line.enclosed(string=False)
    line.expect(")")
    return Call("TAB", (column,))


def _separator(line: ExpressionParser) -> str:
    separator = line.peek()
    if separator not in ("", ",", ";"):
        line.fail()
    line.position += len(separator)
    return separator


def _cplot(line: ExpressionParser) -> Print:
    items: list[PrintItem] = []
    while line.peek() and (not items or items[-1].separator):
        if not line.accept(";"):
            items.append(PrintItem(line.expression(string=True), ";" if line.accept(";") else ""))
    return Print("CPLOT", tuple(items))


def _mat(line: ExpressionParser) -> Statement | None:
    if line.accept("PRINT"):
        if line.sees("USING"):
            return None
        items = [] if line.peek() else line.fail(Error.MALFORMED)
        while line.peek():
            items.append(PrintItem(form_parser.array(line), _separator(line)))
            while line.sees((",", ";")):
                line.position += 1
        return Print("MAT PRINT", tuple(items))
    if line.sees(("INPUT", "READ", "WRITE")):
        return None
    if line.sees(("PRIN", "INPU", "WRIT")):
        line.fail(Error.MISSPELT, line.position + 4)
    target = form_parser.numeric_array(line)
    line.expect("=")
    return MatLet(target, *_matrix_expression(line, target))


def _matrix_expression(line: ExpressionParser, target: Array) -> tuple[str, tuple[Expression | Array, ...]]:
    for constant in ("ZER", "CON", "IDN"):
        if line.accept(constant):
            if line.peek() not in ("", "("):
                line.fail(Error.MALFORMED)
            return constant, form_parser.shape(line).shape
    for function in ("TRN", "INV"):
        if line.accept(function):
            line.expect("(", Error.MALFORMED)
            source = form_parser.numeric_array(line)
            if function == "TRN" and source == target:
                line.fail(Error.MALFORMED, line.position - 1)
            line.expect(")", Error.MALFORMED)
            return function, (source,)
    if line.accept("("):
        factor = line.enclosed(string=False)
        line.expect(")")
        line.expect("*")
        return "(*)", (factor, form_parser.numeric_array(line))
    left = form_parser.numeric_array(line) if line.peek().isupper() else line.fail(Error.MALFORMED)
    operator = line.peek()
    if operator not in ("+", "-", "*"):
        return "=", (left,)
    line.position += 1
    right = form_parser.numeric_array(line)
    if operator == "*" and target in (left, right):
        line.fail(Error.MALFORMED)
    return operator, (left, right)


def _def(line: ExpressionParser) -> Def:
    name = (line.match(_FUNCTION_NAME) or line.fail(Error.MISSPELT, line.text.index("DEF") + 2))[0]
    slots: list[str] = []
    if line.accept("("):
        _read_slots(line, slots)
        line.expect(")")
    parameters = tuple(slots)
    if line.accept("="):
        value = line.expression(name.endswith("$"))
        if any(isinstance(node, Call) and node.name == name for node in walk(value)):
            line.fail(Error.RECURSIVE_DEF)
        return Def(name, parameters, (), value)
    if line.peek():
        _read_slots(line, slots)
    return Def(name, parameters, tuple(slots[len(parameters) :]), None)


def _read_slots(line: ExpressionParser, slots: list[str]) -> None:
    while True:
        name = (line.match(VARIABLE) or line.fail())[0]
        if name in slots:
            line.fail(Error.BAD_CONSTANT)
        if len(slots) == MOST_FUNCTION_SLOTS:
            line.fail(Error.MALFORMED)
        slots.append(name)
        if not line.accept(","):
            return


def _declaration(line: ExpressionParser, name: str, read: Callable[[Scanner], object]) -> Verbatim:
    line.peek()
    text = line.text[line.position :]
    read(line)
    return Verbatim(name, text.rstrip(" ") if name == "DIM" else text)


_SPECIAL: dict[str, Callable[[ExpressionParser], Statement | None]] = {
    # Called after the keyword. None means that the statement is one of the forms after all.
    "LET": _let,
    "IF": _if,
    "FOR": _for,
    "PRINT": lambda line: _print_list(line, "PRINT"),
    "DISP": lambda line: _print_list(line, "DISP"),
    "CPLOT": _cplot,
    "MAT": _mat,
    "DEF": _def,
    "DIM": lambda line: _declaration(line, "DIM", read_dim),
    "DCL": lambda line: _declaration(line, "DCL", read_dcl),
    "DATA": lambda line: Verbatim("DATA", ",".join(map(str, read_items(line)))),
}


def _forms_by_keyword() -> dict[str, list[str]]:
    grouped: dict[str, list[str]] = {}
    for name, form in FORMS.items():
        grouped.setdefault(re.split(r"[ \[<]", form)[0], []).append(name)
    return grouped


_FORMS_BY_KEYWORD = _forms_by_keyword()
_KEYWORDS = sorted({*_SPECIAL, *_FORMS_BY_KEYWORD}, key=len, reverse=True)
_KEYWORD = re.compile("|".join([*_KEYWORDS, "GO +TO", "GO +SUB"]))
_BEGINNINGS = {keyword[:2] for keyword in _KEYWORDS} - {"FN", "WH"}
