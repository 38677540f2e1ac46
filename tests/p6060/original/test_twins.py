"""A twin must leave exactly what the interpreter would, or decline and leave all as it was."""

import os
import random

import pytest

from p6060.original import sources, twins
from p6060.original.clock import Clock
from p6060.original.processor import Processor
from p6060.original.registers import COUNTERS
from p6060.original.twins import BY_ADDRESS
from tests.support.hardware.spies import SpyBus, noisy_memory

CASES = 100 * int(os.environ.get("P6060_SEEDS", 6))
TOP = 0xC000


@pytest.fixture(scope="module")
def rom(original_folder):
    return sources.find(original_folder, sources.ROM)[0]


class Bench:
    def __init__(self, rom):
        self.clock = Clock()
        self.bus = SpyBus()
        self.memory = noisy_memory(self.bus.report_absent_memory)
        self.memory.cells[0x10000 : 0x10000 + len(rom)] = rom
        self.processor = Processor(self.memory, self.bus, self.clock, None)
        self.registers = self.processor.registers
        cells = {**self.registers.cells, "left": self.clock.left, "writer": self.memory.writer}
        self.twins = twins.fitting(COUNTERS[4], self.memory, cells)

    def prepare(self, address, seed):
        """Mostly as the firmware calls the routines, but any part may be something else."""
        rng = random.Random(seed)

        def usually(value):
            return value if rng.random() < 0.97 else rng.choice([0, 1, 255, rng.randrange(256)])

        digits = rng.choice(["0123456789", "0123456789", "09", "0001", "9998", "0123456789ABCDEF", "09F"])
        for start, count in (0, 0x320), (0x1500, 64), (TOP - 16, 16):
            self.memory.cells[start : start + count] = bytes.fromhex("".join(rng.choices(digits, k=2 * count)))
        self.registers.restore(rng.randbytes(32) + bytes(rng.getrandbits(1) for _ in range(8)))
        near = [0x197, 0x199, 0x1B7, 0x1C8, 0x1FE, 0x203, 0x2FF, 0x300, 0x1520, 0x1530, 4, TOP - 2, TOP + 1]
        for pointer in 2, 9, 10:
            self.registers[pointer] = rng.choice(near + near[:6])
        usual = {"A14": 0x78, "B7": rng.randint(1, 8), "B14": rng.randint(1, 8)}
        if address == 0x8400:
            usual |= {"D5": 1, "D7": 0}
            self.memory.cells[0xEE:0xF0] = rng.choice(near + [0x1520] * 20).to_bytes(2)
            self.memory.cells[0x111] &= usually(15)
        for name, value in usual.items():
            self.registers.cells[name].cell_contents = usually(value) % (2 if name[0] == 'D' else 256)
        self.registers[0] = address
        self.memory.keep_journal({} if rng.random() < 0.05 else None)
        self.clock.open_window(self.clock.now + rng.choice([3000, 3000, rng.randint(1, 100), rng.randint(1, 1500)]))

    def state(self):
        scratch = self.memory.cells[:0x320]
        return self.registers.contents().hex(" "), scratch, self.memory.journal, self.bus.operations


@pytest.mark.parametrize("address", BY_ADDRESS, ids=hex)
def test_a_twin_on_random_operands(address, rom):
    fast, plain, served = Bench(rom), Bench(rom), 0
    for seed in range(CASES):
        fast.prepare(address, seed)
        plain.prepare(address, seed)
        if (reached := fast.twins[address]()) is not None:
            assert fast.clock.now <= fast.clock.window_end
            fast.registers[0] = reached
            served += 1
        plain.clock.open_window(fast.clock.now)
        plain.processor.runners[4]()
        assert fast.state() == plain.state(), seed
    assert fast.memory.cells == plain.memory.cells
    assert CASES / 5 < served < CASES


def test_another_rom_has_no_twins(rom):
    assert not Bench(rom[:-1] + bytes([rom[-1] ^ 1])).twins
