"""What a typed line seems to be meant as."""

import re

from basic.errors import EntryError
from basic.syntax.parser import parse_line

_COMMAND = re.compile(
    r" *(?:(?:NEW|LIST|RUN|CATALOG|SPACE|RESEQUENCE|REPLACE|AUTO#) *"
    r"|(?:RUN|OLD|SAVE|LIST|CATALOG|PURGE|FETCH|PREPARE|CREATE|DELETE LINE) +[*+]?[A-Z0-9][-A-Z0-9,:*+]* *)"
)
_SUM = re.compile(r" *(?:PRINT|DISP|\?)? *(?P<sum>.*?)[ =?]*")
_VARIABLE = re.compile(r'(?<![A-Z0-9.])[A-Z](?![A-Z])|["$,;]')


def is_command(line: str) -> bool:
    """Only the usual ones, in forms that no reply would have."""
    return bool(_COMMAND.fullmatch(line))


def refusal_of(numbered_line: str) -> EntryError | None:
    try:
        parse_line(numbered_line)
    except EntryError as error:
        return error
    return None


def is_statement(line: str) -> bool:
    return refusal_of(f"1 {line}") is None


def calculation_in(line: str) -> str | None:
    """The sum that the line asks for, as in `2+2`, `2+2=` or `PRINT 2+2`."""
    asked = _SUM.fullmatch(line)
    if not asked or line.strip().isdigit() or _VARIABLE.search(asked["sum"]):
        return None
    return asked["sum"] if is_statement(f"A={asked['sum']}") else None
