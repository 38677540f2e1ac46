"""Surroundings for a processor on its own."""

import random
import re

from p6060.original.memory import FIRMWARE_RAM, ROM, Memory

_NOISE = random.Random(1975).randbytes(0x20000)


class SpyBus:
    name, type = 0x5A, 0xC3

    def __init__(self, clock=None):
        """Given a clock, it notes the time of each operation, and closes the window at some."""
        self.level, self.port, self.operations, self._clock = 4, self, [], clock

    def data(self):
        return 0x96

    def __getattr__(self, operation):
        return lambda *operands: self._note(operation, *operands)

    def _note(self, *operation):
        self.operations.append((*operation, self._clock.now) if self._clock else operation)
        if self._clock and len(self.operations) % 5 == 0:
            self._clock.close_window()


def noisy_memory(on_absent):
    """Its RAM and its ROM hold noise."""
    memory = Memory(b"", 32, on_absent)
    for words in (memory.main_ram, ROM, FIRMWARE_RAM):
        fitted = slice(2 * words.start, 2 * words.stop)
        memory.cells[fitted] = _NOISE[fitted]
    return memory


def random_word(operation, rng):
    """Counters and byte pointers are the awkward registers, so they come up often, and so do equal ones."""
    favourite = rng.choice("01CD")
    digits = f"0123456789ABCDEF{favourite * 10}"
    return int(re.sub(r"[a-z.]", lambda _: rng.choice(digits), operation.encoding), 16)
