"""A table of bare values, read row by row. Where it can be read in two ways, the user must choose."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import accumulate, dropwhile, takewhile

from p6060.formats.exchange.data import NUMERAL, BadData, Entry, machine_text
from p6060.formats.exchange.table import GROUPED, QUOTED, Table
from p6060.formats.textfiles import quoted

_NUMBER = r"[-+−]?(?:[0-9]+(?:[.,][0-9]+|\.)?|\.[0-9]+)(?:[Ee][+-]?[0-9]+)?"  # with either decimal mark
_ONE_NUMBER = re.compile(f"{_NUMBER}|{GROUPED[','].pattern}")
_NUMBERS = {
    separator: re.compile(f"{_NUMBER}(?:{between}{_NUMBER})+")
    for separator, between in {" ": r"[ \t]+", "|": r" *\| *", ";": " *; *"}.items()
}
_SEPARATED_OTHERWISE = re.compile(rf"(?:^|[ \t|;]){_NUMBER}(?:$|[ \t|;])")
_NUMBER_IN_OTHER_STYLE = re.compile(f"{GROUPED['.'].pattern}|{GROUPED[','].pattern}|[+-]?[0-9]*,[0-9]+")
_FAILED_NUMBER = re.compile(
    r"""[+-]?[0-9]{1,3}([ .,'][0-9]{3})+([.,][0-9]+)? | [+-]?[0-9]*,[0-9]+(E[+-]?[0-9]+)?  # in neither style
    | \([0-9.,]+\) | [0-9.,]+- | [0-9.,]+\ ?[%$] | -?\$\ ?-?[0-9.,]+  # as accountants write
    | [+-]?[0-9]*\.[0-9]*D[+-][0-9]+  # as Fortran does
    | [+-]?(nan|inf|infinity) | \#?n/a | \#[A-Z/0]+[!?]?  # what stands for no number""",
    re.VERBOSE | re.IGNORECASE,
)
_FOR_EMPTY = {"zero": [Entry("double", "0")], "string": [Entry("string")], "skip": []}

_Lines = dict[int, str]  # by their place in the file


def entries(table: Table) -> Iterator[Entry]:
    """Numbers become doubles, and all else strings."""
    if not table.is_settled:
        _settle_separator(table)
    rows = dict(table.rows())
    _note_strings(table, rows)
    titles = dict(takewhile(lambda each: _is_a_title(each[1]), rows.items()))
    gaps = _gaps({line: row for line, row in rows.items() if line not in titles})
    for line, row in rows.items():
        table.line = line
        for cell in _without_empty_end(row) + [""] * gaps.get(line, 0):
            yield from _entries_of(machine_text(cell).strip(), table)


def _is_a_title(row: list[str]) -> bool:
    """A spreadsheet gives it as many cells as the table has, and those that are empty mean nothing."""
    return len(_without_empty_end(row)) == 1 and bool(row[0].strip()) and not _is_numeric(row[0])


def _note_strings(table: Table, rows: dict[int, list[str]]) -> None:
    """Those that a program may not expect: a heading, and a word in a column of numbers."""
    heading = list(takewhile(lambda line: not any(map(_is_numeric, rows[line])), rows))
    if 0 < len(heading) < len(rows):
        which = f"lines {heading[0]} to {heading[-1]} have" if len(heading) > 1 else f"line {heading[0]} has"
        table.reading.note(f"{which} no number, and will be read first, as strings")
    cells = [(line, *each) for line, row in list(rows.items())[len(heading) :] for each in enumerate(row)]
    words = [(line, column, cell) for line, column, cell in cells if cell.strip() and not _is_numeric(cell)]
    in_all, of_words = (Counter(column for _, column, _ in each) for each in (cells, words))
    if odd := next((each for each in words if 2 * of_words[each[1]] < in_all[each[1]]), None):
        table.reading.note(f"line {odd[0]} has the string {quoted(odd[2])} in a column of numbers")


def _gaps(rows: dict[int, list[str]]) -> dict[int, int]:
    """The empty cells at the end of each row: one that ends with a separator, or lies between longer ones."""
    widths = [len(_without_empty_end(row)) for row in rows.values()]
    above, below = list(accumulate(widths, max)), list(accumulate(reversed(widths), max))[::-1]
    return {
        line: (max(before, after) if _ends_empty(row) else min(before, after)) - width
        for (line, row), width, before, after in zip(rows.items(), widths, above, below, strict=True)
    }


def _entries_of(cell: str, table: Table) -> list[Entry]:
    if NUMERAL.fullmatch(numeral := table.with_point(cell)):
        return [Entry("double", numeral)]
    if not cell:
        if not table.reading.empty:
            advice = "add --empty zero, --empty string or --empty skip"
            raise BadData(f"an empty or missing cell is ambiguous, and would shift all after it: {advice}")
        return _FOR_EMPTY[table.reading.empty]
    if _FAILED_NUMBER.fullmatch(cell):
        advice = "write a number as in -1234.5, or use the columns type and value"
        if not table.reading.decimal_mark and _NUMBER_IN_OTHER_STYLE.fullmatch(cell):
            advice = "add --decimal comma or --decimal point, to say which mark its numbers have"
        raise BadData(f"the cell {quoted(cell)} is ambiguous: {advice}")
    if table.separator == "\t" and not table.is_settled and _NUMBERS[" "].fullmatch(cell):
        raise BadData(f"the cell {quoted(cell)} is ambiguous: add --separator blank, or --separator tab")
    return [Entry("string", cell)]


def _settle_separator(table: Table) -> None:
    """A comma may be within a number, and a table with none of the usual separators may have another."""
    if table.separator != ",":
        return
    lines = {place: line.strip() for place, line in enumerate(table.text.split("\n"), 1) if line.strip()}
    lines = {place: QUOTED.sub('""', line) for place, line in lines.items() if not line.startswith("#")}
    with_commas = {place: line for place, line in lines.items() if "," in line}
    if doubtful := _with_decimal_commas(lines):
        _settle_commas(table, doubtful)
    elif with_commas and _groups_thousands(lines, with_commas):
        advice = "add --separator none --decimal point, or --separator comma"
        _doubt(table, with_commas, "one number with its thousands marked, or several", advice)
    elif with_commas and not all(_NUMBERS[" "].fullmatch(line) for line in with_commas.values()):
        return
    elif any(_NUMBERS[" "].fullmatch(line) for line in lines.values()):
        _take_blanks(table, lines)
    elif separator := next((each for each in "|;" if any(map(_NUMBERS[each].fullmatch, lines.values()))), ""):
        table.separator = separator
    else:
        _note_single_column(table, lines)


def _with_decimal_commas(lines: _Lines) -> _Lines:
    """The lines with commas, if each may be one number. A heading of two cells settles it for full rows."""
    body = dict(dropwhile(lambda each: not _is_numeric(each[1]), lines.items()))
    with_commas = {place: line for place, line in body.items() if "," in line}
    has_heading = any("," in line for place, line in lines.items() if place not in body)
    is_settled = has_heading and len(with_commas) == len(body)
    return with_commas if not is_settled and all(map(_ONE_NUMBER.fullmatch, with_commas.values())) else {}


def _settle_commas(table: Table, lines: _Lines) -> None:
    if table.reading.decimal_mark == ",":
        table.separator = ""
    elif not table.reading.decimal_mark:
        advice = "add --decimal comma, or --separator comma"
        _doubt(table, lines, "one number with a decimal comma, or two numbers", advice)


def _groups_thousands(lines: _Lines, with_commas: _Lines) -> bool:
    """Columns of three digits look the same, but each row has as many, and none begins with a zero."""
    is_uneven = len({line.count(",") for line in lines.values()}) > 1
    has_padding = any(",0" in line for line in with_commas.values())
    return (is_uneven or has_padding) and all(map(GROUPED["."].fullmatch, with_commas.values()))


def _take_blanks(table: Table, lines: _Lines) -> None:
    several = {place: line for place, line in lines.items() if _NUMBERS[" "].fullmatch(line)}
    if all(GROUPED["."].fullmatch(line) or GROUPED[","].fullmatch(line) for line in several.values()):
        advice = "add --separator blank, or --separator none with --decimal point or --decimal comma"
        _doubt(table, several, "several numbers, or one with its thousands set apart", advice)
    if not all(_is_numeric(line.split()[0]) for place, line in lines.items() if place > min(several)):
        _doubt(table, several, "several numbers, or a string", "add --separator blank, or --separator none")
    table.separator = " "


def _note_single_column(table: Table, lines: _Lines) -> None:
    texts = [line for line in lines.values() if not _is_numeric(line)]
    if len(texts) > 1 and all(map(_SEPARATED_OTHERWISE.search, texts[1:])):
        table.reading.note("each line is one item; to split it, add --separator blank, or another")
    elif lines and len(texts) < len(lines):
        first = min(place for place, line in lines.items() if _is_numeric(line))
        if blank := next((place for place in range(first, max(lines)) if place not in lines), None):
            table.reading.note(f"line {blank} has no value, and what follows it moves up")


def _doubt(table: Table, lines: _Lines, readings: str, advice: str) -> None:
    table.line = min(lines)
    raise BadData(f"{quoted(lines[table.line])} is ambiguous: it may be {readings}; {advice}")


def _is_numeric(cell: str) -> bool:
    return bool(_ONE_NUMBER.fullmatch(cell.strip()) or GROUPED["."].fullmatch(cell.strip()))


def _ends_empty(row: list[str]) -> bool:
    return not row[-1].strip()


def _without_empty_end(row: list[str]) -> list[str]:
    last = max((place for place, cell in enumerate(row) if cell.strip()), default=0)
    return row[: last + 1]
