"""A twin must leave exactly what the interpreter would, or decline and leave all as it was."""

import os
import random

import pytest

from p6060.original import twins
from p6060.original.clock import Clock
from p6060.original.processor import Processor
from tests.support.hardware.spies import SpyBus, noisy_memory

CASES = 100 * int(os.environ.get("P6060_SEEDS", 6))
TOP = 0xC000
FIRMWARE = slice(0x10000, 0x18000)


@pytest.fixture(scope="module")
def firmware(original):
    """The ROM, and the firmware as Release 2.0 loads it."""
    with original(blank=True) as machine:
        return machine.system.computer.memory.cells[FIRMWARE]


class Bench:
    def __init__(self, firmware):
        self.clock = Clock()
        self.bus = SpyBus()
        self.memory = noisy_memory(self.bus.report_absent_memory)
        self.memory.cells[FIRMWARE] = firmware
        self.processor = Processor(self.memory, self.bus, self.clock, None)
        self.registers, self.executed = self.processor.registers, set()
        self.processor.observe(lambda level, address, word: self.executed.add(address))

    def twin(self, address):
        cells = {**self.registers.cells, "left": self.clock.left, "writer": self.memory.writer}
        return twins.find(address, self.memory, cells)

    def prepare(self, address, seed):
        """Mostly as the firmware calls the routines, but any part may be something else."""
        rng = random.Random(seed)

        def usually(value):
            return value if rng.random() < 0.97 else rng.choice([0, 1, 255, rng.randrange(256)])

        digits = rng.choice(["0123456789", "0123456789", "09", "0001", "9998", "0123456789ABCDEF", "09F"])
        for start, count in (0, 0x320), (0x1500, 80), (TOP - 16, 16):
            self.memory.cells[start : start + count] = bytes.fromhex(
                "".join(rng.choices(digits, k=2 * count))
            )
        self.registers.restore(rng.randbytes(32) + bytes(rng.getrandbits(1) for _ in range(8)))
        near = [0x197, 0x199, 0x1B7, 0x1C8, 0x1FE, 0x203, 0x2FF, 0x300, 0x1520, 0x1530, 4, TOP - 2, TOP + 1]
        for pointer in 2, 9, 10:
            self.registers[pointer] = rng.choice(near + near[:6])
        usual = {"A14": 0x78, "B7": rng.randint(1, 8)}
        if address == 0x8400:
            usual |= {"D5": 1, "D7": 0}
            self.memory.cells[0xEE:0xF0] = rng.choice(near + [0x1520] * 20).to_bytes(2)
            self.memory.cells[0x111] &= usually(15)
        if address == 0xA24F:
            usual |= {"A8": (length := rng.randint(1, 8)), "B8": length - 1, "B9": 1, "B10": 1}
            odd = rng.randrange(100**length // 20) if rng.random() < 0.7 else 10 ** (2 * length - 2) - 1
            for start, number in (0x1B0, odd), (0x190, rng.choice([odd, rng.randint(0, 12 * odd)])):
                self.store(start, number, length)
        if address == 0xA322:
            length, done = rng.choice([4, 7]), rng.choice([0, 0, rng.randrange(6)])
            usual |= {
                "A8": 0xA1 + done,
                "B8": 1,
                "B15": length * 2 - 1 - done,
                "D3": length // 7,
                "D4": length // 7,
            }
            numbers = ["1" + "".join(rng.choices(digits.strip("ABCDEF"), k=2 * length - 2)) for _ in "ab"]
            divisor, dividend = (int(rng.choice("1123459") + number[1:]) for number in numbers)
            self.store(0x153C, dividend, length)
            for row in range(1, usually(10) % 11):
                self.store(0x101 + 16 * row, row * divisor, length)
        for name, value in usual.items():
            self.registers.cells[name].cell_contents = usually(value) % (2 if name[0] == "D" else 256)
        self.registers[0] = address
        self.memory.keep_journal({} if rng.random() < 0.05 else None)
        self.clock.open_window(
            self.clock.now + rng.choice([9000, 9000, rng.randint(1, 100), rng.randint(1, 1500)])
        )

    def store(self, start, number, length):
        self.memory.cells[start : start + length] = bytes.fromhex(str(number).zfill(2 * length))

    def state(self):
        scratch = self.memory.cells[:0x320] + self.memory.cells[0x1500:0x1550]
        return self.registers.contents().hex(" "), scratch, self.memory.journal, self.bus.operations


@pytest.mark.parametrize("address", twins.ROUTINES, ids=hex)
def test_a_twin_on_random_operands(address, firmware):
    fast, plain, served = Bench(firmware), Bench(firmware), 0
    twin = fast.twin(address)
    for seed in range(CASES):
        fast.prepare(address, seed)
        plain.prepare(address, seed)
        if (reached := twin()) is not None:
            assert fast.clock.now <= fast.clock.window_end
            fast.registers[0] = reached
            served += 1
        plain.clock.open_window(fast.clock.now)
        plain.processor.runners[4]()
        assert fast.state() == plain.state(), seed
    assert fast.memory.cells == plain.memory.cells
    assert plain.executed <= set(twins.addresses(address))
    assert CASES / 5 < served < CASES


@pytest.mark.parametrize("address", twins.ROUTINES, ids=hex)
def test_a_twin_stands_only_for_the_very_words_that_it_was_written_for(address, firmware):
    bench = Bench(firmware)
    for word in twins.addresses(address):
        bench.memory.cells[2 * word + 1] ^= 1
        assert not bench.twin(address)
        bench.memory.cells[2 * word + 1] ^= 1
    assert bench.twin(address)


@pytest.mark.parametrize("declaration", ["REM", "DCL SINGLE"])
def test_the_twins_change_nothing_in_a_whole_run(declaration, original, monkeypatch):
    def outcome():
        with original(blank=True) as machine:
            paper = machine.run(
                f"10 {declaration}",
                "15 C=0",
                "20 FOR I=1 TO 40",
                "30 A=RND*10^INT(9*RND-4)",
                "40 B=INT(99*RND)+1",
                "50 C=C+SQR(A)/B-A*A/SQR(B)+LOG(A)*SIN(B)",
                "60 NEXT I",
                "70 PRINT C",
                "80 END",
                "RUN",
            )
            return paper, machine.elapsed, machine.system.computer.memory.cells

    with_twins = outcome()
    monkeypatch.setattr(twins, "ROUTINES", {})
    assert outcome() == with_twins
