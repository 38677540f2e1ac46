"""Rounds of polling that are left out, and stretches of work that end early, must change nothing."""

import random

import pytest

from p6060.original import system
from p6060.original.polling import PollWatch
from tests.support.hardware.rig import EAGER, UNBLOCK, Rig, output

STEADY = ["NOP", "ICL L4; DCL L4", "AMD A3,80", "CRTA A6,20; pause: DCA A6; SAD0 D1,pause", "COM1"]
COUNTING = ["ICL L7", "MAD A5,81; ICA A5; AMD A5,81; CRTA A5,00", output(0x4001)]


def printing(work):
    """Polls the head while the paper is fed. Level 3 notes where each step finds the main program."""
    main = f"{UNBLOCK}; {output(0x0200)} poll: {output(0x1000)} EDA A3; {work}; COM1; SAI poll"
    level3 = "ENUA A11; VRA A11; SAD0 D1,done; LMIP M8,L0; SET L10,0400; DAE L10; done: NOP"
    return {"main": main, "level3": level3}


@pytest.fixture
def skipped(monkeypatch):
    ticks, to_skip = [], PollWatch.ticks_to_skip
    monkeypatch.setattr(PollWatch, "ticks_to_skip", lambda *given: ticks.append(to_skip(*given)) or ticks[-1])
    return ticks


def history(program, policy, stretches):
    rig, states = Rig(**program, policy=policy), []
    for ticks in stretches:
        rig.run(ticks)
        rig.panel.wheel = ticks % 15
        states.append((rig.registers.contents(), rig.clock.now, rig.clock.executed, rig.console.outputs))
    assert len(rig.log) > 10
    return states, rig.memory.cells, rig.panel.lamps


@pytest.mark.parametrize("seed", range(12))
def test_only_rounds_that_change_nothing_are_left_out(seed, skipped):
    rng = random.Random(seed)
    counting = [COUNTING[seed % 3]] * (seed < 3)
    program = printing("; ".join(rng.sample(STEADY, rng.randint(1, 4)) + counting))
    stretches = [rng.randint(1, 9000) for _ in range(15)]
    assert history(program, EAGER, stretches) == history(program, None, stretches)
    assert (sum(skipped) > sum(stretches) / 3) if not counting else not any(skipped)


def test_slack_ends_a_stretch_early_only_while_no_device_is_at_work():
    main = "loop: ICL L2; SHSA A3; ADDB A2,B3; SAI loop"
    fast = Rig(main, policy=EAGER)
    fast.run(20_000, slack=1000)
    assert 19_000 < fast.clock.now < 20_000
    assert fast.registers.contents() == Rig(main).ran(fast.clock.now).registers.contents()
    feeding = Rig(**printing("ICL L7"), policy=EAGER)
    feeding.run(20_000, slack=1000)
    assert feeding.clock.now == 20_000


def test_the_slack_of_a_run_that_was_interrupted_does_not_reach_the_next():
    rig, slacks = Rig("loop: ICL L2; SAI loop", policy=EAGER).ran(), []

    def interrupted():
        slacks.append(rig.clock.slack.cell_contents)
        raise KeyboardInterrupt

    rig.processor.runners[4] = interrupted
    for slack in 1000, 0:
        with pytest.raises(KeyboardInterrupt):
            rig.run(20_000, slack=slack)
    assert slacks == [1000, 0]


def test_break_meets_a_computing_program_at_the_same_tick_with_and_without_slack(original, monkeypatch):
    def interrupted():
        with original(blank=True) as machine:
            machine.type("10 A=0", "20 A=A+SQR(A+1)/7", "30 GOTO 20", "40 END", "RUN{EOL}{STEP}")
            return machine.elapsed, machine.system.computer.memory.cells

    with_slack = interrupted()
    monkeypatch.setattr(system, "_SLACK", 0)
    assert interrupted() == with_slack
