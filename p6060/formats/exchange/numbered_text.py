"""A text of the machine's as a text file."""

import re
from collections.abc import Mapping

from basic.syntax.limits import LAST_LINE
from basic.syntax.lister import WIDTH
from p6060.formats.listings import LARGEST_PROGRAM, fault_report, require_short, rows_of
from p6060.formats.textfiles import (
    TextFileError,
    UnknownCharacter,
    split_lines,
    to_machine,
    with_codes,
    without_codes,
)

_NUMBERED = re.compile(r"\s*([0-9]{4}|[0-9]{1,3}(?![0-9.,]))(.*)")
_LONGEST = WIDTH - 4
_OVERHEAD = 12  # bytes for each line: its number, its end mark and its entry in the line table


def write(lines: Mapping[int, str]) -> str:
    return "".join(f"{number:04d}{with_codes(text)}\n" for number, text in lines.items())


def read(text: str, source: str) -> dict[int, str]:
    """Lines that all have rising numbers keep them. Any other text is numbered 10, 20, ... as it stands."""
    require_short(text, source)
    lines, faults = {}, []
    for row, number, written, start in _own_numbers(text) or _given_numbers(text):
        try:
            lines[number] = without_codes(to_machine(written))
        except UnknownCharacter as error:
            faults.append((row, start + error.column, str(error)))
            continue
        if (excess := len(lines[number]) - _LONGEST) > 0:
            cause = f"with its number, the line is {excess} longer than the machine's {WIDTH} characters"
            faults.append((row, start + _LONGEST + 1, cause))
    if faults:
        raise TextFileError(fault_report(faults, source))
    if not lines:
        raise TextFileError(f"{source} is empty")
    if sum(len(line) + _OVERHEAD for line in lines.values()) > LARGEST_PROGRAM:
        raise TextFileError(f"{source} does not fit the {LARGEST_PROGRAM:,} bytes of the largest P6060")
    return lines


def _own_numbers(text: str) -> list[tuple[int, int, str, int]]:
    """For each line: its place in the file, its number, its text, and the characters before that text."""
    lines: list[tuple[int, int, str, int]] = []
    for row, line in rows_of(text):
        found = _NUMBERED.fullmatch(line)
        if not found or (lines and int(found[1]) <= lines[-1][1]):
            return []
        lines.append((row, int(found[1]), found[2], found.start(2)))
    return lines


def _given_numbers(text: str) -> list[tuple[int, int, str, int]]:
    lines = split_lines(text.rstrip())[:LAST_LINE]  # so many are too large anyway
    step = 10 if 10 * len(lines) <= LAST_LINE else 1
    return [(row, row * step, f" {line}".rstrip(), -1) for row, line in enumerate(lines, 1)]
