"""The form of a command: its word, then operands that are read from left to right."""

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from basic.errors import BasicError, EntryError, Error
from basic.syntax.limits import NAME_LENGTH, NUMBER_WIDTH
from disks.library.header import split_name

DEBUGGING_COMMANDS = ("STA", "STO")

# Three letters name a command. The original takes the function REP$ for REPLACE, and overwrites a file.
_COMMAND = re.compile(
    r" *(AUT|CAT|COM|CON|CRE|DAT|DCH|DEC|DEL|EXE|FET|LDK|LIN|LIS|MOD|NEW|OLD|OPT|PRE|PUR"
    r"|REP(?![$])|RES|RUN|SAV|SEC|SHI|SPA|STA|STK|STO|TEX|TRA|TRU|VAL)([^ ]*)"
)
_FOURTH_LETTERS = {"CON": "F", "DEL": "E"}  # which tell them from CONTINUE, DELAY and the like
_OPERAND = re.compile(r" *([^ ,]*) *(,?)")
_BARE_NAME = re.compile(r"[A-Z][A-Z0-9]*")
_DIGITS = re.compile(r"[0-9]+")


class Operands:
    """Commas separate them; a blank with no comma after it ends the list.

    `position` is where the last one taken begins. RECALL puts the cursor there after an error.
    """

    def __init__(self, line: str, start: int) -> None:
        self._line = line
        self._next = start
        self.position = 0
        self.more = bool(line[start:].strip(" "))  # an operand follows, if only an empty one

    def unbroken(self) -> str:
        """What is left, up to the next blank. Nothing is taken."""
        return self._line[self._next :].lstrip(" ").partition(" ")[0] if self.more else ""

    def peek(self) -> str:
        match = _OPERAND.match(self._line, self._next)
        return match[1] if match and self.more else ""

    def take(self) -> str:
        """Empty if the operand is left out."""
        match = _OPERAND.match(self._line, self._next)
        if not (match and self.more):
            self.position = self._next
            return ""
        self.position, self._next, self.more = match.start(1), match.end(), bool(match[2])
        return match[1]

    def last(self, surplus: int = Error.WRONG_CHARACTER) -> str:
        """An operand after which there may be no other."""
        operand = self.take()
        self.end(surplus)
        return operand

    def rest(self) -> str:
        """All that is left of the line, commas included, less the blanks round it."""
        rest = self._line[self._next :].lstrip(" ") if self.more else ""
        self.position, self.more = len(self._line) - len(rest), False
        return rest.rstrip(" ")

    def skip_word(self, word: str) -> None:
        """Pass over a word, or its beginning, that may stand before the first operand."""
        typed = self.peek()
        if typed and word.startswith(typed):
            self._next = self._line.index(typed, self._next) + len(typed)
            self.more = bool(self._line[self._next :].strip(" "))

    def required(self, missing: int = Error.MISSING_OPERAND) -> str:
        if operand := self.take():
            return operand
        raise BasicError(missing)

    def word(self, allowed: Collection[str], wrong: int = Error.NOT_ALLOWED) -> str:
        operand = self.take()
        if operand not in allowed:
            raise BasicError(wrong)
        return operand

    def line_number(self) -> int:
        return line_number(self.take())

    def last_line_number(self) -> int:
        return line_number(self.last())

    def optional_line_number(self) -> int | None:
        operand = self.take()
        return line_number(operand) if operand else None

    def file_name(self, only_a_sign: int = Error.NO_NAME) -> str:
        """With its sign."""
        name = self.take()
        if not name:
            raise BasicError(Error.WRONG_CHARACTER if self.more else Error.NO_NAME)
        return checked_name(name, only_a_sign)

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Give an error that has no cursor position that of the last operand taken."""
        try:
            yield
        except EntryError:
            raise
        except BasicError as error:
            raise EntryError(error.code, self.position, error.detail) from error

    def end(self, surplus: int = Error.WRONG_CHARACTER) -> None:
        if self.more:
            raise BasicError(surplus)


class Command(NamedTuple):
    name: str  # three letters
    tail: str  # the rest of its word
    operands: Operands

    @property
    def is_well_spelt(self) -> bool:
        return self.name not in _FOURTH_LETTERS or self.tail[:1] in ("", _FOURTH_LETTERS[self.name])


def command_in(line: str) -> Command | None:
    match = _COMMAND.match(line)
    return Command(match[1], match[2], Operands(line, match.end())) if match else None


def whole_number(operand: str, most_digits: int, too_long: int = Error.NOT_ALLOWED) -> int:
    if not operand:
        raise BasicError(Error.MISSING_OPERAND)
    if not _DIGITS.fullmatch(operand[:most_digits]):
        raise BasicError(Error.WRONG_CHARACTER)
    if len(operand) > most_digits:
        raise BasicError(too_long)
    return int(operand)


def line_number(operand: str, wrong: int | None = None) -> int:
    """A few commands have one error, `wrong`, for every fault."""
    try:
        return whole_number(operand, NUMBER_WIDTH, Error.WRONG_CHARACTER)
    except BasicError as error:
        raise BasicError(wrong or error.code) from None


def checked_name(name: str, only_a_sign: int = Error.NO_NAME) -> str:
    bare = split_name(name)[1]
    if not bare:
        raise BasicError(only_a_sign)
    if not _BARE_NAME.fullmatch(bare[: NAME_LENGTH + 1]):
        raise BasicError(Error.WRONG_CHARACTER)
    if len(bare) > NAME_LENGTH:
        raise BasicError(Error.NOT_ALLOWED)
    return name


def in_columns(name: str) -> str:
    """A name as messages show it: the sign or a blank, then six columns."""
    sign, bare = split_name(name)
    return f"{sign:1}{bare:{NAME_LENGTH}}"
