"""The statements that talk to the operator, and READ, which takes its items from DATA."""

from collections.abc import Generator, Iterable, Sequence
from decimal import Decimal

from basic.errors import BasicError, EntryError, Error
from basic.host import Host
from basic.numbers.formatting import Single
from basic.numbers.number import LARGEST_SINGLE
from basic.runtime import using
from basic.runtime.printing import DisplayLine, PrintLine
from basic.runtime.requests import Ask
from basic.runtime.storage import Place, Table, Value
from basic.runtime.values import Values
from basic.syntax.items import Item, read_reply
from basic.syntax.scanner import Scanner

Dialogue = Generator[Ask, str, None]


def _value_for(place: Place, item: Item) -> Value | None:
    return item.number if place.length is None else item.text


def _vanishes(answer: Value | None) -> bool:
    """Whether it is too small for a single. INPUT makes no error of that."""
    return isinstance(answer, Decimal) and answer.adjusted() < -LARGEST_SINGLE.adjusted()


class Console:
    def __init__(self, host: Host, values: Values, data: Sequence[Item]) -> None:
        self._host = host
        self._values = values
        self._data = data
        self._unread = iter(data)
        self.paper = PrintLine(host.print_line)
        self.display = DisplayLine(host.display, host.preview)

    def print_matrices(self, items: Sequence[tuple[Table, str]]) -> None:
        for table, separator in items:
            rows = self._values.rows(table)
            self.paper.write_rows(
                [list(map(Single, row)) for row in rows] if table.single else rows, separator
            )

    def print_matrices_using(self, image: str, tables: Sequence[Table]) -> None:
        for table in tables:
            for row in self._values.rows(table):
                self.paper.write_using(image, row)

    def display_using(self, image: str, values: Sequence[Value]) -> None:
        self.paper.discard()  # the original builds this line where PRINT's open one is kept
        self.display.write_using(image, values)

    def build_using(self, image: str, place: Place, values: Sequence[Value]) -> None:
        line, *more = using.fill(image, values, place.length or 0)
        if more:
            raise BasicError(Error.UNSUITABLE_IMAGE)
        self._values.store(place, line)

    def input(self, places: Sequence[Place]) -> Dialogue:
        question = self.take_open_display()
        prompt, filled = question + "?", 0
        while filled < len(places):
            reply = Scanner((yield Ask(prompt)))
            try:
                items = read_reply(reply, len(places) - filled)
                answers = list(map(_value_for, places[filled:], items))
            except EntryError:
                answers = [None]
            if None in answers:
                prompt = "INCORRECT FORMAT-RETYPE LINE"
                continue
            for place, answer in zip(places[filled:], answers, strict=False):
                self._values.store(place, 0 if place.single and _vanishes(answer) else answer)
            prompt, filled = question + "??", filled + len(items)
            if reply.peek():
                self._host.display("TOO MUCH INPUT-EXCESS IGNORED")

    def read_keyboard(self, place: Place) -> Dialogue:
        self._values.store(place, (yield Ask(self.take_open_display() + "?")))

    def take_open_display(self) -> str:
        text, self.display.text = self.display.text, ""
        return text

    def read(self, places: Iterable[Place]) -> None:
        for place in places:
            item = next(self._unread, None)
            self._values.clock.spend(4.5)
            if item is None:
                raise BasicError(Error.NO_MORE_DATA)
            value = _value_for(place, item)
            if value is None:
                raise BasicError(Error.NOT_A_NUMBER)
            self._values.store(place, value)

    def restore(self) -> None:
        self._unread = iter(self._data)
