"""Every microinstruction, at every level."""

import random

import pytest

from p6060.original.clock import Clock
from p6060.original.memory import FIRMWARE_RAM
from p6060.original.microcode import OPERATIONS, UNDEFINED, decode, disassemble
from p6060.original.processor import Processor
from p6060.original.registers import COUNTERS
from tests.support.hardware.assembler import assemble
from tests.support.hardware.model import Model
from tests.support.hardware.rig import Rig
from tests.support.hardware.spies import SpyBus, noisy_memory, random_word

AWKWARD_BYTES = [0x00, 0x00, 0x01, 0x0F, 0x10, 0x7F, 0x80, 0xFF, 0xFF]


class Bench:
    def __init__(self):
        self.bus, self.clock, self.memory = SpyBus(), Clock(), noisy_memory(lambda: None)
        self.processor = Processor(self.memory, self.bus, self.clock, policy=None)

    def check(self, word, level, rng):
        memory, registers, counter = self.memory, self.processor.registers, COUNTERS[level]
        for n in range(16):
            registers[n] = int.from_bytes([rng.choice([*AWKWARD_BYTES, *rng.randbytes(6)]) for _ in "BA"])
        registers.flags, self.bus.level, self.bus.operations = rng.getrandbits(8), level, []
        at = 2 * registers.address(counter)
        memory.cells[at : at + 2] = word.to_bytes(2)
        start = [registers[n] for n in range(16)]
        model = Model(level, start, registers.flags, memory.cells.__getitem__, 0x5A, 0xC3, 0x96)
        model.execute(word)
        memory.keep_journal(journal := {})
        self.clock.open_window(self.clock.now + 1)
        self.processor.runners[level]()
        writes = {
            at: byte
            for at, byte in model.writes.items()
            if at // 2 in memory.main_ram or at // 2 in FIRMWARE_RAM
        }
        what = f"{word:04X} {disassemble(word)} at level {level} from {[f'{value:04X}' for value in start]}"
        assert ([registers[n] for n in range(16)], registers.flags) == (model.L, model.DI), what
        assert {index: memory.cells[index] for index in [*journal, *writes]} == writes, what
        assert self.bus.operations == model.bus, what


@pytest.fixture(scope="module")
def bench():
    return Bench()


@pytest.mark.parametrize("operation", OPERATIONS, ids=lambda row: f"{row.mnemonic}-{row.encoding}")
def test_an_operation_does_what_the_description_says(bench, operation):
    rng = random.Random(operation.encoding)
    for level in [1, 2, 3, 4] * 40:
        bench.check(random_word(operation, rng), level, rng)


def test_no_word_that_the_description_defines_is_missing(bench):
    rng = random.Random(19)
    for word in range(0x8000, 0x10000):
        if word & 0xF0 in (0x20, 0x40) and decode(word).operation is UNDEFINED:
            bench.check(word, 4, rng)


@pytest.mark.parametrize(
    ("program", "register", "value", "flags"),
    [
        ("SET L2,0199; ADDA A2,B2", 2, 0x019A, 0b000),
        ("SET L2,01FF; ADDA A2,B2", 2, 0x0100, 0b111),
        ("SET L2,0305; SEDI 01; SOTA A2,B2", 2, 0x0302, 0b101),  # carry means no borrow
        ("SET L2,0503; SEDI 01; SOTA A2,B2", 2, 0x05FE, 0b000),
        ("SET L2,1234; SET L3,5678; SLL L2,L3", 2, 0x7856, 0),
        ("MLIP M0,L2; WORD BEEF; ICL L2", 2, 0xBEF0, 0),
        ("SEDI 80; INCD1 D7,L0; CRTA A2,55; ICA A2", 2, 0x0001, 0x80),
        ("SET L14,77FF; AMIP M14,A2", 14, 0x7700, 0),
        ("SET L2,0100; LMIP M2,L2; SET L3,0100; MLI M3,L3", 3, 0x0101, 0),
        ("SET L2,5000; EDC L2", 2, 0x5FFF, 0),
        ("SET L2,12F0; SET L3,2034; ADLL L2,L3", 2, 0x4710, 0),
        ("SEDI 80; INC21 D7,L0; CRTA A2,55; CRTB B2,55; ICA A2", 2, 0x0001, 0x80),
        ("SET L2,1234; COINA A2; COMPB B2", 2, 0xEDCC, 0),
        ("SET L2,8001; SLSL L2; SLSL L2", 2, 0x0005, 0),
        ("SET L2,1234; WORD 8000", 2, 0x1234, 0),
    ],
)
def test_worked_examples(program, register, value, flags):
    registers = Rig(program).ran(20).registers
    assert (registers[register], registers.flags) == (value, flags)


@pytest.mark.parametrize(
    ("word", "text"),
    [
        (0x102A, "SAI   102A"),
        (0x6B41, "SAD1  D5,41"),
        (0xA020, "INCD0 D1,L0"),
        (0xDE82, "MLIP  M8,L2"),
        (0xE9B2, "TBA   A11,B2"),
        (0x2BED, "AMD   A11,ED"),
        (0xC900, "NOP"),
        (0xBD70, "COM7"),
        (0x8000, "?"),
    ],
)
def test_disassembly(word, text):
    assert disassemble(word) == text


def test_a_disassembly_assembles_to_the_same_effect():
    rng = random.Random(3)
    for word in (random_word(operation, rng) for operation in OPERATIONS * 5):
        (again,) = assemble(disassemble(word))
        assert disassemble(again) == disassemble(word)
        assert decode(again).effect == decode(word).effect
