"""`.bas` files: a program as numbered lines, with `{xHH}` for a character that has no key."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from basic.analysis.memory import text_capacity
from basic.analysis.program import Program
from basic.errors import EntryError, Error, meaning
from basic.syntax.limits import LINE_LENGTH
from basic.syntax.lister import list_line
from basic.syntax.tree import Action, Literal
from disks.programs.opcodes import LATER_UNITS
from p6060.devices.font import host_text
from p6060.formats.textfiles import (
    ListingError,
    TextFileError,
    UnknownCharacter,
    code_of,
    read_text,
    split_lines,
    to_machine,
    with_codes,
    without_codes,
)

LONGEST_LINE = 2000  # characters, as written
MOST_ROWS = 50_000
MOST_CHARACTERS = 500_000
MOST_FAULTS = 1000
LARGEST_PROGRAM = text_capacity(48, ())  # bytes, on the largest machine; a smaller one refuses for itself

_MOST_SHOWN = 160  # characters of a refused line
_OF_THE_WHOLE_PROGRAM = (Error.TOO_MANY_LABELS, Error.TOO_MANY_VARIABLES, Error.TOO_BIG)
_INDENT = " " * 4  # of the rest of a line that LIST has folded
_HEADING = re.compile(r"FILE(\s+[*+]?\s*[A-Z][A-Z0-9]{0,5})?", re.IGNORECASE)
_FOOTER = "END OF LISTING"
_NUMBER = re.compile(r"\s*([0-9]{1,4})(?![0-9])")
_LISTED = re.compile(r" *[0-9]{4} [A-Z:]")
_AS_WRITTEN = re.compile(r" *[0-9]+ *(?:REM|DATA|:)", re.IGNORECASE)
_FOLDED = re.compile(r'("[^"]*"?|\{x[0-9A-Fa-f]{2}\})|[a-z]')
_P6066_ONLY = re.compile(r" *[0-9]+ *(CALL|COMMON|ERASE)")
_BUFFER = re.compile(r" *[0-9]+ *BUFFER *# *(?P<unit>[0-9]{1,3}) *, *(?P<size>[0-9]{1,5}) *")
_PIECE = re.compile(r"\{x[0-9A-Fa-f]{2}\}|.")


class _Fault(NamedTuple):
    row: int  # the line of the file
    column: int
    cause: str
    code: int | None = None  # the machine's error, if it is one


def read_program(path: Path) -> Program:
    return parse_listing(read_text(path), str(path))


def parse_listing(text: str, source: str) -> Program:
    """Enter the lines in the order of their numbers, and report all the faults at once.

    They are a `ListingError` if the machine refuses a line, and otherwise a `TextFileError`.
    """
    require_short(text, source)
    program = Program()
    faults: list[_Fault] = []
    seen: dict[int, tuple[int, str]] = {}
    is_full = False  # which is said once
    for row, line in sorted(rows_of(text), key=lambda each: _number_of(each[1])):
        number = _number_of(line)
        first_row, first = seen.setdefault(number, (row, line))
        if number and first_row != row:
            if first != line:
                faults.append(_Fault(row, 1, f"the number {number} is already that of line {first_row}"))
        elif (fault := _enter(program, row, line)) and not (is_full and fault.code == Error.TOO_BIG):
            faults.append(fault)
            is_full |= fault.code == Error.TOO_BIG
        if len(faults) > MOST_FAULTS:
            break
    if faults:
        kind = ListingError if any(fault.code for fault in faults) else TextFileError
        raise kind(fault_report([fault[:3] for fault in faults], source))
    if not program.lines:
        raise TextFileError(f"{source} has no program lines")
    return program


def write_listing(program: Program) -> str:
    """What `parse_listing` turns back into the same program: LIST's spelling, unwrapped, in ASCII."""
    return write_lines(list_line(*line) for line in program.lines.items())


def write_lines(lines: Iterable[str]) -> str:
    """The same, from lines as LIST spells them."""
    return "".join(f"{_protect_case(with_codes(line))}\n" for line in lines)


def fold_case(line: str) -> str:
    """Capitals, except in strings and in a numbered remark, image or DATA."""
    if start := _AS_WRITTEN.match(line):
        return start[0].upper() + line[start.end() :]
    return _FOLDED.sub(lambda found: found[1] or found[0].upper(), line)


def require_short(text: str, source: str) -> None:
    """The limits are some ten times what the largest machine can hold."""
    if text.count("\n") > MOST_ROWS:
        raise TextFileError(f"{source} has more than {MOST_ROWS:,} lines, far more than the machine holds")
    if len(text) > MOST_CHARACTERS:
        raise TextFileError(
            f"{source} has more than {MOST_CHARACTERS:,} characters, far more than the machine holds"
        )


def fault_report(faults: list[tuple[int, int, str]], source: str) -> str:
    """Each fault, given as its line, column and cause."""
    lines = [f"{source}, line {row}, column {column}: {cause}" for row, column, cause in sorted(faults)]
    if len(lines) > MOST_FAULTS:
        lines[MOST_FAULTS:] = [f"{source} has more faults than these {MOST_FAULTS:,}"]
    return "\n".join(lines)


def rows_of(text: str) -> Iterator[tuple[int, str]]:
    """The lines that are not blank, each with its place in the file.

    A first line with `#!` is left out. So are LIST's heading and footer, and a line that it folded is joined.
    """
    rows = [(row, line) for row, line in enumerate(split_lines(text), 1) if line.strip()]
    if rows and rows[0][0] == 1 and rows[0][1].startswith("#!"):
        del rows[0]
    printed = len(rows)
    if rows and _HEADING.fullmatch(rows[0][1].strip()):
        del rows[0]
    if rows and rows[-1][1].strip().upper() == _FOOTER:
        del rows[-1]
    is_printout = len(rows) < printed
    index = 0
    while index < len(rows):
        row, line = rows[index]
        index += 1
        pieces = [line]
        # Saved paper has lost the blanks at the end of a line, so there a short one may go on too.
        while index < len(rows) and line[:4].isdigit() and _continues(rows[index][1]):
            if not (len(rows[index - 1][1]) == LINE_LENGTH or is_printout):
                break
            pieces[-1] += " " * (LINE_LENGTH - len(rows[index - 1][1]))
            pieces.append(rows[index][1].removeprefix(_INDENT))
            index += 1
        yield row, "".join(pieces)


def _continues(line: str) -> bool:
    return line.startswith(_INDENT) and not _LISTED.match(line)


def _number_of(line: str) -> int:
    found = _NUMBER.match(line)
    return int(found[1]) if found else 0


def _enter(program: Program, row: int, line: str) -> _Fault | None:
    if len(line) > LONGEST_LINE:
        return _Fault(row, LONGEST_LINE + 1, f"the line is longer than {LONGEST_LINE:,} characters")
    try:
        typed = without_codes(fold_case(to_machine(line)))
    except UnknownCharacter as error:
        return _Fault(row, error.column, str(error))
    try:
        _store(program, typed)
    except EntryError as error:
        return _Fault(row, _column(line, error.position), _explained(typed, error), error.code)
    return None


def _explained(typed: str, error: EntryError) -> str:
    """The error, the line with a mark under the fault, and how the P6060 says what was meant."""
    from p6060.messages.dialects import hints

    cause = error.detail or meaning(error.code)
    if error.code in _OF_THE_WHOLE_PROGRAM:
        return f"ERROR {error.code}: {cause}, from BASIC line {_number_of(typed)} on"
    advice = hints(typed, error.position)
    if foreign := _P6066_ONLY.match(typed):
        cause, advice = f"{foreign[1]} is a statement of the P6066, which the P6060 does not have", []
    elif advice and not error.detail:
        cause, *advice = advice
    shown, mark = host_text(typed), error.position
    if len(shown) > _MOST_SHOWN:  # its number, then the neighbourhood of the fault
        start = max(mark - _MOST_SHOWN // 2, 0)
        lead = f"{_number_of(typed)} ..." if start else ""
        shown, mark = lead + shown[start : start + _MOST_SHOWN], len(lead) + mark - start
    return "\n  ".join([f"ERROR {error.code}: {cause}", shown, f"{' ' * mark}^", *advice])


def _store(program: Program, typed: str) -> None:
    """A surviving program may have a BUFFER that only Release 3 takes from the keyboard."""
    buffer = _BUFFER.fullmatch(typed)
    if not buffer or int(buffer["unit"]) not in LATER_UNITS:
        program.enter(typed, LARGEST_PROGRAM)
        return
    start, end = buffer.span("unit")
    number = program.enter(typed[:start] + "0".ljust(end - start) + typed[end:], LARGEST_PROGRAM)
    program.store(number, Action("BUFFER", (Literal(int(buffer["unit"])), Literal(int(buffer["size"])))))


def _column(line: str, position: int) -> int:
    """The column in the file of the character at `position` in the machine's line."""
    columns, positions, length = [], [], 0
    for piece in _PIECE.finditer(line):
        columns.append(piece.start() + 1)
        positions.append(length)
        length += len(without_codes(to_machine(piece[0])))
    return len(line) + 1 if position >= length else columns[bisect_right(positions, position) - 1]


def _protect_case(line: str) -> str:
    """Write as a code each letter that would be folded, as in the text of an FKEY."""
    pairs = zip(line, fold_case(line), strict=True)
    return "".join(letter if letter == folded else code_of(letter) for letter, folded in pairs)
