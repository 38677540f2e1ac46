"""The texts of F1 to F16."""

import re
from collections.abc import Sequence

from basic.errors import BasicError, EntryError, Error
from p6060.formats.settings import CAPACITY, KEY_COUNT

_DEFINITION = re.compile(r" *FKEY *# *([0-9]{1,2}) *,(.*)", re.DOTALL)


class FunctionKeys:
    def __init__(self, texts: Sequence[str]) -> None:
        self.texts = tuple(texts)

    def define(self, number: int, text: str) -> None:
        texts = (*self.texts[: number - 1], text, *self.texts[number:])
        if sum(map(len, texts)) > CAPACITY:
            raise BasicError(Error.KEYS_FULL)
        self.texts = texts

    def define_from(self, line: str) -> None:
        """Obey `FKEY #n,text` from the keyboard."""
        match = _DEFINITION.fullmatch(line)
        if not match or not 1 <= int(match[1]) <= KEY_COUNT:
            raise EntryError(Error.MALFORMED, 0)
        self.define(int(match[1]), match[2])

    def press(self, number: int) -> tuple[str, bool]:
        """The text that a key types, and whether END OF LINE follows."""
        text = self.texts[number - 1]
        return text.removesuffix(":"), text.endswith(":")
