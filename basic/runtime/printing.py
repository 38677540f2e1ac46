"""PRINT and DISP: each builds a line of 80 columns, which may stay open from one statement to the next."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from basic.errors import BasicError, Error
from basic.numbers.formatting import as_printed
from basic.numbers.number import Number, rounded
from basic.runtime import using
from basic.runtime.storage import Value
from basic.syntax.limits import LINE_LENGTH

ZONE = 16


class Tab(NamedTuple):
    column: Number


Items = Sequence[tuple[Value | Tab | None, str]]
"""Each with the separator that follows it."""


class PrintLine:
    def __init__(self, output: Callable[[str], None]) -> None:
        self._output = output
        self.text = ""
        self._has_items = False  # even an empty string, or TAB(1), opens the line

    def write(self, items: Items) -> None:
        for item, separator in items:
            if isinstance(item, Tab):
                self._tab(item.column, separator)
                continue
            if item is not None:
                self._put(item)
            if separator == ",":
                self._next_zone()
            if separator and len(self.text) == LINE_LENGTH:
                self._wrap()
        if not items or not items[-1][1]:
            self.end()

    def write_using(self, image: str, values: Sequence[Value]) -> None:
        self.finish()
        for line in using.fill(image, values):
            if len(line) > LINE_LENGTH:
                raise BasicError(Error.UNSUITABLE_IMAGE)
            self._output(line)

    def write_rows(self, rows: Sequence[Sequence[Value]], separator: str) -> None:
        for row in rows:
            self.write([(value, separator or ",") for value in row])
            self.finish()

    def end(self) -> None:
        self._output(self.text)
        self.discard()

    def discard(self) -> None:
        self.text, self._has_items = "", False

    def finish(self) -> None:
        """End the line if one is open."""
        if self.text or self._has_items:
            self.end()

    def _wrap(self) -> None:
        self.end()

    def _put(self, value: Value) -> None:
        text = as_printed(value)
        needed = len(text) if isinstance(value, str) else len(text) - 1  # a number's blank need not fit
        if self.text and len(self.text) + needed > LINE_LENGTH:
            self._wrap()
        while isinstance(value, str) and len(text) > LINE_LENGTH:
            self.text, text = text[:LINE_LENGTH], text[LINE_LENGTH:]
            self._wrap()
        self.text, self._has_items = (self.text + text)[:LINE_LENGTH], True

    def _tab(self, column: Number, separator: str) -> None:
        if not 0 < rounded(column) < 65536:
            self.discard()
            raise BasicError(Error.BAD_TAB)
        before = (rounded(column) - 1) % LINE_LENGTH
        if is_passed := len(self.text) > before:
            self._wrap()
        self.text, self._has_items = self.text.ljust(before), True
        if separator == ",":
            self._next_zone()
        elif is_passed and not separator:  # the original then takes the column for an item
            self.end()
            self._put(column)

    def _next_zone(self) -> None:
        self.text = self.text.ljust(min(LINE_LENGTH, (len(self.text) // ZONE + 1) * ZONE))


class _LineIsFull(Exception):
    pass


class DisplayLine(PrintLine):
    """Shown after every statement. Where PRINT would wrap, Release 2.0 drops the rest of the statement."""

    def __init__(self, output: Callable[[str], None], preview: Callable[[str], None]) -> None:
        super().__init__(output)
        self._preview = preview

    def write(self, items: Items) -> None:
        try:
            super().write(items)
        except _LineIsFull:
            self.end()
        if self.text:
            self._preview(self.text)

    def finish(self) -> None:
        self.discard()

    def _wrap(self) -> None:
        raise _LineIsFull
