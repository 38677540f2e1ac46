"""Translated microcode must leave exactly what the interpreter would, whenever a window ends."""

import os
import random

import pytest

from p6060.original.clock import Clock
from p6060.original.microcode import OPERATIONS
from p6060.original.processor import Processor
from p6060.original.registers import COUNTERS
from p6060.original.translation import repertoire
from tests.support.hardware.assembler import image
from tests.support.hardware.rig import EAGER, MAIN, Rig
from tests.support.hardware.spies import SpyBus, noisy_memory, random_word

SEEDS = int(os.environ.get("P6060_SEEDS", 6))
WORDS = 48
COMMON = [row for row in OPERATIONS if row.mnemonic[:3] in ("SAD", "CRT", "ADD", "MAI", "AMI", "DCB", "MLI")]
SUMS_AND_TRANSFERS = [
    row.encoding
    for row in OPERATIONS
    if row.mnemonic in ("ADDA", "ADDB", "SOTA", "OREB", "TAB", "SLSA", "ICL", "MAIM", "AMI", "MLIP", "LMIM")
]


@pytest.fixture(autouse=True)
def translations(monkeypatch):
    """An empty repertoire."""
    empty = repertoire.Repertoire()
    monkeypatch.setattr(repertoire, "shared", lambda: empty)
    return empty


def random_program(rng, origin):
    """Most jumps stay within it, and many go only a little way, as in real microcode."""
    words = []
    for address in range(origin, origin + WORDS):
        near = origin + (address + rng.randint(-6, 5)) % 256 % WORDS
        jump = rng.choice([0x6000 | rng.randrange(6) << 8 | near & 255] * 4 + [near & 0x1FFF])
        words.append(jump if rng.random() < 0.2 else random_word(rng.choice(OPERATIONS + COMMON * 3), rng))
    return [*words, origin & 0x1FFF]


def forking_program(rng, origin):
    """Sums, loads and stores, with many short jumps forwards."""
    words = []
    for address in range(origin, origin + WORDS):
        ahead = min(address + rng.randint(2, 5), origin + WORDS) & 255
        registers = rng.choice([2, 3, 4, 14]) << 4 | rng.choice([2, 3, 5])
        work = int(rng.choice(SUMS_AND_TRANSFERS).replace("xy", f"{registers:02X}").replace("x", "3"), 16)
        words.append(0x6000 | rng.randrange(6) << 8 | ahead if rng.random() < 0.25 else work)
    return [*words, origin & 0x1FFF]


def history(program, policy, level, seed):
    """Of a random program, which may meet absent memory, the ROM and its own words."""
    rng, clock = random.Random(seed), Clock()
    bus = SpyBus(clock)
    bus.level, counter = level, COUNTERS[level]
    memory = noisy_memory(bus.report_absent_memory)
    cpu = Processor(memory, bus, clock, policy)
    origin = (counter.page or 0x12) << 8
    memory.cells[2 * origin : 2 * (origin + WORDS + 1)] = image(program(rng, origin))
    states = []
    for _ in range(40):
        high_bytes = bytes(rng.choice([0x00, 0x12, 0x24, 0x24, 0x5F, 0x5F, 0xBF]) for _ in range(16))
        low_bytes = bytes(rng.choice([0, 1, 255, *rng.randbytes(3)]) for _ in range(16))
        cpu.registers.restore(low_bytes + high_bytes + bytes(rng.getrandbits(1) for _ in range(8)))
        cpu.registers.point(counter, origin + rng.choice([0, WORDS // 2]))
        memory.keep_journal(journal := rng.choice([None, {}]))
        clock.open_window(clock.now + rng.randint(1, 120))
        cpu.runners[level]()
        states.append((cpu.registers.contents(), clock.now, journal))
    return states, bus.operations, bytes(memory.cells)


@pytest.mark.parametrize("level", COUNTERS)
@pytest.mark.parametrize("seed", range(SEEDS))
@pytest.mark.parametrize("program", [random_program, forking_program])
def test_random_microcode(program, level, seed, translations):
    assert history(program, EAGER, level, seed) == history(program, None, level, seed)
    assert len(translations)


def both(main, ticks, **handlers):
    """The translated run, once it has been compared with the interpreted one after each of `ticks`."""
    slow, fast = Rig(main, **handlers), Rig(main, policy=EAGER, **handlers)
    expected = [(slow.ran(count).registers.contents(), slow.clock.now) for count in ticks]
    assert [(fast.ran(count).registers.contents(), fast.clock.now) for count in ticks] == expected
    assert fast.memory.cells == slow.memory.cells
    assert len(repertoire.shared())
    return fast


def test_forks_that_join_again_give_the_same_registers_and_ticks_on_every_way():
    main = """SET L2,0700; SET L4,0400
        loop: ADDA A2,B2; SAD1 D2,half; SAD1 D0,store; CRTB B3,65; SOTA A2,B3; SAI store
        half: SAD0 D0,store; ICA A2
        store: AMIP M4,A2; SAI loop"""
    assert len(set(both(main, range(50, 110)).peek(0x400, 256))) == 13


def test_ways_that_join_again_may_load_and_store():
    main = """SET L2,0700; SET L4,0400; SET L5,0600
        loop: ADDA A2,B2; SAD1 D2,count; AMI M4,A2; SAI next
        count: MAI M5,A3; ICA A3; AMI M5,A3; AMI M4,A3
        next: MAI M4,A6; ADDB A6,B6; ICL L4; SAI loop"""
    rig = both(main, range(50, 80))
    assert max(rig.peek(0x400, 256)) >= rig.peek(0x600, 1)[0] > 50


def test_a_loop_stops_at_the_very_tick():
    both("loop: ICL L2; SHSA A3; ADDB A2,B3; SAD1 D0,loop; ICA A3; SAI loop", range(1, 120))


def test_a_store_into_translated_code_takes_effect():
    main = """SET L4,A007; SET L5,7600; SET L3,0100; NOP
        loop: CRTA A6,00; AMIP M3,A6; ICA A5; LMI M4,L5; VRA A5; SAD0 D1,loop"""
    assert both(main, [500] * 4).peek(0x100, 256) == bytes(range(256))


def test_a_changed_inline_constant_takes_effect():
    main = """SET L4,A003; loop: MLIP M0,L2; WORD 0000; DCA A3; SAD0 D1,loop
        LMIP M8,L2; ICL L2; LMI M4,L2; SAI loop"""
    assert both(main, [3000]).log == [0, 1, 2]


def test_absent_memory_interrupts_a_translation_at_once():
    main = "SET L3,5F80; loop: MLIP M3,L2; ICL L4; SAI loop"
    rig = both(main, [410], level3="LMIP M8,L3; LMIP M8,L4")
    assert rig.log[:4] == [0x6001, 0x80, 0x6002, 0x81]


def test_a_machine_never_runs_the_translation_of_another_machines_code():
    first = Rig("loop: ICL L2; SAI loop", policy=EAGER).ran(205)
    second = Rig("loop: DCL L2; SAI loop", policy=EAGER).ran(205)
    assert (first.registers[0], first.registers[2], second.registers[2]) == (MAIN, 100, 0x10000 - 100)


def test_translations_come_back_from_the_cache_unless_it_is_damaged(translations, tmp_path, monkeypatch):
    monkeypatch.setenv("P6060_CACHE", str(tmp_path))
    loop = "loop: ICL L2; SHSA A3; ADDB A2,B3; SAI loop"
    expected = Rig(loop, policy=EAGER).ran().registers.contents()
    translations.store()
    (file,) = tmp_path.iterdir()
    for data, count in ((file.read_bytes(), len(translations)), (file.read_bytes()[:-1] + b"?", 0)):
        file.write_bytes(data)
        later = repertoire.Repertoire()
        later.load()
        monkeypatch.setattr(repertoire, "shared", lambda later=later: later)
        assert len(later) == count
        assert Rig(loop, policy=EAGER).ran().registers.contents() == expected
        assert len(later) == len(translations)


def test_what_an_earlier_process_left_to_the_interpreter_must_be_clearly_hot(tmp_path, monkeypatch):
    monkeypatch.setenv("P6060_CACHE", str(tmp_path))
    policy = EAGER._replace(hot=1000)
    main = "SET L2,0400; hot: DCL L2; SAD0 D1,hot; COM1; loop: ICL L3; SAI loop"

    def translated(ticks):
        """The entries with a translation, after so long in a new process."""
        later = repertoire.Repertoire()
        later.load()
        monkeypatch.setattr(repertoire, "shared", lambda: later)
        Rig(main, policy=policy).ran(ticks)
        later.store()
        return len(later)

    first = translated(2500)
    assert 0 < first == translated(4000) < translated(12_000)
    (file,) = tmp_path.iterdir()
    file.unlink()
    assert translated(4000) > first
