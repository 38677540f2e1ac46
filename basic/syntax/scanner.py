"""A cursor over a typed line. Blanks may stand between items, never inside one, and are never needed."""

import re
from typing import NoReturn

from basic.errors import EntryError, Error

DIGITS = re.compile(r"[0-9]+")


class Scanner:
    def __init__(self, text: str, position: int = 0) -> None:
        self.text = text
        self.position = position

    def fail(self, code: int = Error.SYNTAX, position: int | None = None) -> NoReturn:
        raise EntryError(code, self.position if position is None else position)

    def peek(self) -> str:
        """Skip blanks, and give the next character; empty at the end of the line."""
        while self.text.startswith(" ", self.position):
            self.position += 1
        return self.text[self.position : self.position + 1]

    def sees(self, word: str | tuple[str, ...]) -> bool:
        self.peek()
        return self.text.startswith(word, self.position)

    def accept(self, word: str) -> bool:
        if self.sees(word):
            self.position += len(word)
            return True
        return False

    def expect(self, sign: str, code: int = Error.SYNTAX) -> None:
        if not self.accept(sign):
            self.fail(code)

    def keyword(self, word: str) -> None:
        """A right first letter makes a misspelt keyword; anything else is a syntax error."""
        if word in ("GOTO", "GOSUB") and self.match(re.compile(f"GO *{word[2:]}")):
            return
        self.expect(word, Error.MISSPELT if self.sees(word[0]) else Error.SYNTAX)

    def match(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        self.peek()
        found = pattern.match(self.text, self.position)
        if found:
            self.position = found.end()
        return found

    def whole_number(self, allowed: range, code: int) -> int:
        """It ends after as many digits as the largest has."""
        digits = self.match(re.compile(f"[0-9]{{1,{len(str(allowed[-1]))}}}"))
        if not digits or int(digits[0]) not in allowed:
            self.fail(code)
        return int(digits[0])

    def rest(self) -> str:
        text, self.position = self.text[self.position :], len(self.text)
        return text

    def end(self, code: int = Error.SYNTAX) -> None:
        if self.peek():
            self.fail(code)
