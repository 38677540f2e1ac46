"""Keeps a long program in the cache, decoded and compiled, since that work is much of a short run.

An entry belongs to one program file, one set of options, and the very sources and Python that compiled it.
"""

import marshal
import os
import pickle
import sys
from decimal import Decimal
from functools import cache as once
from hashlib import sha256
from itertools import chain

import basic
import disks.programs
from basic.analysis.program import Program
from basic.compiler.lines import Translation, Translations
from disks.programs import decode_program
from p6060.shipped import cache

LEAST_BYTES = 1000  # of a file that may be worth it
_LEAST_LINES = 100  # newly compiled; fewer are compiled again sooner than they are stored


class KeptProgram:
    def __init__(self, body: bytes, options: tuple[str, ...]) -> None:
        self._body, self._name = body, cache.key("compiled", _compiler(), sha256(body).hexdigest(), options)
        entry = cache.load(self._name)
        self.lines, self._pickled = (_unpacked(entry.parts[0]), entry.parts[1]) if entry else ({}, b"")
        self._kept = len(self.lines)

    def program(self) -> Program:
        """One of the caller's own."""
        program: Program = pickle.loads(self._pickled) if self._pickled else decode_program(self._body)
        return program

    def keep(self) -> None:
        if len(self.lines) - self._kept >= _LEAST_LINES:
            program = self.program()
            _ = program.size  # which it then remembers
            cache.store(self._name, cache.Entry({}, [_packed(self.lines), pickle.dumps(program)]))
            self._kept = len(self.lines)


@once
def _compiler() -> tuple[object, ...]:
    """Like Python's own bytecode, it goes by the size and the time of each source."""
    walks = chain(os.walk(basic.__path__[0]), os.walk(disks.programs.__path__[0]))
    folders = (folder for folder in walks if "__pycache__" not in folder[0])
    paths = sorted(f"{folder}/{name}" for folder, _, names in folders for name in names)
    return (
        sys.version,
        basic.__path__[0],
        *((status.st_size, status.st_mtime_ns) for status in map(os.stat, paths)),
    )


def _packed(lines: Translations) -> bytes:
    """A decimal number is written as its text in a tuple."""
    plain = {
        index: (code, [(str(each),) if type(each) is Decimal else each for each in operands], cost)
        for index, (code, operands, cost) in lines.items()
    }
    return marshal.dumps(plain)


def _unpacked(data: bytes) -> Translations:
    return {
        index: Translation(
            code, tuple([Decimal(*each) if type(each) is tuple else each for each in operands]), cost
        )
        for index, (code, operands, cost) in marshal.loads(data).items()
    }
