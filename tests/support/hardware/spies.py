"""Surroundings for a processor on its own."""

import random
import re

from p6060.original.memory import Memory

_NOISE = random.Random(1975).randbytes(0x20000)


class SpyBus:
    name, type = 0x5A, 0xC3

    def __init__(self):
        self.level, self.port, self.operations = 4, self, []

    def data(self):
        return 0x96

    def __getattr__(self, operation):
        return lambda *operands: self.operations.append((operation, *operands))


class SpyMemory(Memory):
    """All of it is RAM, and its first contents are noise."""

    def __init__(self):
        super().__init__(b"", 112, on_absent=None)
        self._fit(range(0x8000, 0x8800), self._kinds[0])
        self.cells[:] = _NOISE


def random_word(operation, rng):
    """Counters and byte pointers are the awkward registers, so they come up often, and so do equal ones."""
    favourite = rng.choice("01CD")
    digits = f"0123456789ABCDEF{favourite * 10}"
    return int(re.sub(r"[a-z.]", lambda _: rng.choice(digits), operation.encoding), 16)
