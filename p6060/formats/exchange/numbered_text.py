"""A text of the machine's as a text file."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from basic.syntax.limits import LAST_LINE, LINE_LENGTH, NUMBER_WIDTH
from p6060.formats.exchange.reading import Reading
from p6060.formats.listings import LARGEST_PROGRAM, fault_report, require_short, rows_of
from p6060.formats.textfiles import (
    TextFileError,
    UnknownCharacter,
    code_of,
    split_lines,
    to_machine,
    with_codes,
    without_codes,
)

_NUMBERED = re.compile(rf"\s*([0-9]{{1,{NUMBER_WIDTH}}})(.*)")
_AFTER_A_WHOLE_NUMBER = re.compile(r"$|\s|[A-Z]|\{x")  # not the rest of 25000, 1.5, 10:30 or 1st
_LONGEST = LINE_LENGTH - NUMBER_WIDTH
_OVERHEAD = 12  # bytes for each line: its number, its end mark and its entry in the line table


class _Line(NamedTuple):
    row: int  # its place in the file
    number: int
    written: str
    start: int  # the characters before `written`


def write(lines: Mapping[int, str]) -> str:
    """Where the text would not be seen as numbered, what runs on from a number begins with a code."""
    written = {number: with_codes(text) for number, text in lines.items()}
    if not _is_plainly_numbered(_joined(written)):
        for number, text in written.items():
            if not _AFTER_A_WHOLE_NUMBER.match(text):
                written[number] = code_of(text[0]) + text[1:]
    return _joined(written)


def read(text: str, source: str, reading: Reading | None = None) -> dict[int, str]:
    """Plainly numbered lines keep their numbers. Any other text is numbered 10, 20, ... as it stands."""
    require_short(text, source)
    reading = reading or Reading()
    is_numbered = _is_plainly_numbered(text) if reading.numbered is None else reading.numbered
    if not is_numbered and reading.numbered is None and _looks_numbered(text):
        reading.note("it is stored whole, as plain text; if its lines are numbered, add --numbered")
    lines, faults = {}, []
    for row, number, written, start in _own_numbers(text, source) if is_numbered else _given_numbers(text):
        try:
            lines[number] = without_codes(to_machine(written))
        except UnknownCharacter as error:
            faults.append((row, start + error.column, str(error)))
            continue
        if (excess := len(lines[number]) - _LONGEST) > 0:
            cause = (
                f"with its number, the line is {excess} longer than the machine's {LINE_LENGTH} characters"
            )
            faults.append((row, start + _LONGEST + 1, cause))
    if faults:
        raise TextFileError(fault_report(faults, source))
    if not lines:
        raise TextFileError(f"{source} is empty")
    if sum(len(line) + _OVERHEAD for line in lines.values()) > LARGEST_PROGRAM:
        raise TextFileError(f"{source} does not fit the {LARGEST_PROGRAM:,} bytes of the largest P6060")
    return lines


def _joined(lines: Mapping[int, str]) -> str:
    return "".join(f"{number:0{NUMBER_WIDTH}d}{text}\n" for number, text in lines.items())


def _is_plainly_numbered(text: str) -> bool:
    """Every line has a whole number, they rise, and some text follows one.

    Anything may follow a number that has noughts before it, as those that we write do.
    """
    last, has_text = -1, False
    for _, line in rows_of(text):
        found = _NUMBERED.fullmatch(line)
        if not found or int(found[1]) <= last:
            return False
        last, is_whole = int(found[1]), _AFTER_A_WHOLE_NUMBER.match(found[2])
        is_padded = len(found[1]) == NUMBER_WIDTH and found[1].startswith("0")
        if not (is_padded or (is_whole and last)):
            return False
        has_text |= bool(is_whole and found[2].strip())
    return has_text


def _looks_numbered(text: str) -> bool:
    numbered = [bool(_NUMBERED.fullmatch(line)) for _, line in rows_of(text)]
    return 2 * sum(numbered) > len(numbered)


def _own_numbers(text: str, source: str) -> list[_Line]:
    lines: list[_Line] = []
    for row, line in rows_of(text):
        found = _NUMBERED.fullmatch(line)
        if not found:
            raise TextFileError(f"{source}, line {row}: it has no line number")
        if lines and int(found[1]) <= lines[-1].number:
            raise TextFileError(
                f"{source}, line {row}: {found[1]} is not above {lines[-1].number}, before it"
            )
        lines.append(_Line(row, int(found[1]), found[2], found.start(2)))
    return lines


def _given_numbers(text: str) -> list[_Line]:
    lines = split_lines(text.rstrip())[:LAST_LINE]  # so many are too large anyway
    step = 10 if 10 * len(lines) <= LAST_LINE else 1
    return [_Line(row, row * step, f" {line}".rstrip(), -1) for row, line in enumerate(lines, 1)]
