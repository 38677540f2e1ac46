"""Keeps the compiled lines of a long program in the cache, since compiling is a third of a short run.

An entry belongs to one program file, one set of options, and the very sources and Python that compiled it.
"""

import marshal
import os
import sys
from decimal import Decimal
from functools import cache as once
from hashlib import sha256

import basic
from basic.compiler.lines import Translation, Translations
from p6060.shipped import cache

WORTH_KEEPING = 100  # newly compiled lines; fewer are compiled again sooner than they are stored


class KeptTranslations:
    def __init__(self, body: bytes, options: tuple[str, ...]) -> None:
        self._name = cache.key("compiled", _compiler(), sha256(body).hexdigest(), options)
        self.lines = _unpacked(entry) if (entry := cache.load(self._name)) else {}
        self._kept = len(self.lines)

    def keep(self) -> None:
        if len(self.lines) - self._kept >= WORTH_KEEPING:
            cache.store(self._name, _packed(self.lines))
            self._kept = len(self.lines)


@once
def _compiler() -> tuple[object, ...]:
    """Like Python's own bytecode, it goes by the size and the time of each source."""
    folders = (folder for folder in os.walk(basic.__path__[0]) if "__pycache__" not in folder[0])
    paths = sorted(f"{folder}/{name}" for folder, _, names in folders for name in names)
    return (
        sys.version,
        basic.__path__[0],
        *((status.st_size, status.st_mtime_ns) for status in map(os.stat, paths)),
    )


def _packed(lines: Translations) -> cache.Entry:
    """A decimal number is written as its text in a tuple."""
    plain = {
        index: (code, [(str(each),) if type(each) is Decimal else each for each in operands], cost)
        for index, (code, operands, cost) in lines.items()
    }
    return cache.Entry({}, [marshal.dumps(plain)])


def _unpacked(entry: cache.Entry) -> Translations:
    return {
        index: Translation(
            code, tuple([Decimal(*each) if type(each) is tuple else each for each in operands]), cost
        )
        for index, (code, operands, cost) in marshal.loads(entry.parts[0]).items()
    }
