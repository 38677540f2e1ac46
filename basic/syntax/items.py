"""Lists of items with commas between, as in DATA and in a reply to INPUT."""

import re
from typing import NamedTuple

from basic.numbers.number import Number, parse_number
from basic.syntax.scanner import Scanner

_QUOTED = re.compile(r'"([^"]*)"?')
_BARE = re.compile(r"[^,]+")


class Item(NamedTuple):
    text: str
    quoted: bool

    @property
    def number(self) -> Number | None:
        return None if self.quoted else parse_number(self.text.rstrip(" "))

    def __str__(self) -> str:
        return f'"{self.text}"' if self.quoted else self.text


def read_items(line: Scanner) -> list[Item]:
    items = [_item(line)]
    while line.accept(","):
        items.append(_item(line))
    line.end()
    return items


def read_reply(line: Scanner, wanted: int) -> list[Item]:
    """Items beyond those wanted are left unread. The last on the line keeps its trailing blanks."""
    items: list[Item] = []
    while line.peek() and len(items) < wanted:
        items.append(_item(line, keeps_blanks=True))
        if line.peek() and not (line.accept(",") and line.peek()):
            line.fail()
    return items


def _item(line: Scanner, keeps_blanks: bool = False) -> Item:
    if quoted := line.match(_QUOTED):
        return Item(quoted[1], quoted=True)
    bare = (line.match(_BARE) or line.fail())[0]
    return Item(bare if keeps_blanks and not line.peek() else bare.rstrip(" "), quoted=False)
