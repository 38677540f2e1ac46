"""Translated microcode must leave exactly what the interpreter would, whenever a window ends."""

import random
from collections import defaultdict

import pytest

from p6060.original import processor
from p6060.original.clock import Clock
from p6060.original.microcode import OPERATIONS
from p6060.original.processor import Processor
from p6060.original.registers import COUNTERS
from tests.support.hardware.rig import MAIN, Rig
from tests.support.hardware.spies import SpyBus, SpyMemory, random_word

NEVER_HOT = 10**9


@pytest.fixture(autouse=True)
def no_experience(monkeypatch):
    monkeypatch.setattr(processor, "_experience", defaultdict(processor._Experience))


def history(hot, level, seed):
    """Of a page of random words, entered at random places with random registers."""
    rng, clock, memory, bus = random.Random(seed), Clock(), SpyMemory(), SpyBus()
    bus.level, counter = level, COUNTERS[level]
    cpu = Processor(memory, bus, clock, hot)
    page = (counter.page or 0x12) << 8
    operations = OPERATIONS + [row for row in OPERATIONS if row.mnemonic in ("SAD", "INCD", "CRTA")] * 8
    for address in range(page, page + 48):
        memory[2 * address], memory[2 * address + 1] = random_word(rng.choice(operations), rng).to_bytes(2)
    states = []
    for _ in range(12):
        cpu.registers.restore(rng.randbytes(32) + bytes(rng.getrandbits(1) for _ in range(8)))
        cpu.registers.point(counter, page + rng.randrange(0, 48, 12))
        clock.open_window(clock.now + rng.randint(1, 40))
        cpu.run()
        states.append((cpu.registers.contents(), clock.now))
    return states, bus.operations, bytes(memory.cells)


@pytest.mark.parametrize("level", COUNTERS)
@pytest.mark.parametrize("seed", range(8))
def test_random_microcode(level, seed):
    expected = history(NEVER_HOT, level, seed)
    assert history(1 + seed % 2, level, seed) == expected


def both(main, ticks, **handlers):
    """The translated run, once it has been compared with the interpreted one after each of `ticks`."""
    slow, fast = Rig(main, hot=NEVER_HOT, **handlers), Rig(main, hot=3, **handlers)
    expected = [(slow.ran(count).registers.contents(), slow.clock.now) for count in ticks]
    assert [(fast.ran(count).registers.contents(), fast.clock.now) for count in ticks] == expected
    assert fast.memory.cells == slow.memory.cells
    assert any(known.translations for known in processor._experience.values())
    return fast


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
    first = Rig("loop: ICL L2; SAI loop", hot=3).ran(205)
    second = Rig("loop: DCL L2; SAI loop", hot=3).ran(205)
    assert (first.registers[0], first.registers[2], second.registers[2]) == (MAIN, 100, 0x10000 - 100)
