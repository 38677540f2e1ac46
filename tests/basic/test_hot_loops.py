"""The second tier of the compiler must change nothing but the speed."""

import pytest

from basic.compiler import hot
from basic.execution import Cause
from basic.host import TICKS_PER_SECOND
from tests.support.bare import run, start
from tests.support.programs import runnable


@pytest.fixture
def eager(monkeypatch):
    """Loops are compiled at their second turn. Counts how often one is entered."""
    entries = []
    take_up = hot.HotLoops.take_up
    monkeypatch.setattr(hot, "HOT", 1)
    monkeypatch.setattr(hot.HotLoops, "take_up", lambda *given: entries.append(1) or take_up(*given))
    return entries


def test_generated_programs_give_the_same_in_both_tiers(eager):
    for seed in range(120):
        listing = "\n".join(runnable(seed, quiet=True, turns=6))
        expected = run(listing, stepping=True)
        assert run(listing, budget=(1000, 0.1)[seed % 2]) == expected, listing
    assert len(eager) > 500


def test_generated_programs_take_the_same_time_in_both_tiers(eager):
    def ticks(listing, budget, breakpoint):
        execution, host = start(listing)
        execution.breakpoint = breakpoint
        while execution.run(budget).cause in (Cause.BUDGET_SPENT, Cause.ERROR):
            pass
        return host.clock.now

    for seed in range(40):
        listing = "\n".join(runnable(seed, quiet=True, turns=6))
        assert ticks(listing, (1000, 0.1)[seed % 2], None) == ticks(listing, 1000, 0), listing


@pytest.mark.parametrize(
    "body",
    [
        "A=A*7",  # outgrows an int, then 13 digits
        "A=A*1E9",  # overflows
        "A=A/1E9",  # underflows
        "S=S*3",  # a single is cut
        "A=A+.1",
        "A=A*.5",  # gains a decimal at each turn
        "A=A*3-.25",  # outgrows a scaled int
        "A=-A*2.5",
        "A=I/8-A*.25",
        "A=INT(-I/7)+INT(I*.3)",
        "A=A-1E-13",
        "A=1/(I-9)",
        "V(I)=I",  # leaves the array
        "A=V(1)",  # is unset
        'A$=A$+"X"',
        "A=RND+1/(I-9)",  # draws once, though the statement is run again
        "A=FNA(I)+FNA(A)",
        "I=I+1",
    ],
)
def test_a_loop_meets_the_unusual_as_single_lines_do(eager, body):
    listing = f"""
        10 DCL SS
        20 DEF FNA(X)=X/2+S
        30 A=S=1
        40 A$=""
        50 FOR I=1 TO 30
        60 {body}
        70 NEXT I
        80 PRINT A;S;I;A$;RND
        90 END
    """
    assert run(listing) == run(listing, stepping=True)
    assert eager


def test_a_subroutine_that_is_handed_back_returns_to_its_loop(eager):
    listing = """
        10 FOR I=1 TO 4
        20 GOSUB 50
        30 NEXT I
        40 GOTO 100
        50 FOR J=1 TO 2
        60 IF I*J<>6 THEN 80
        70 PRINT I;J
        80 NEXT J
        90 RETURN
        100 PRINT I;J
        110 END
    """
    assert run(listing) == [" 3  2", " 5  3"]


@pytest.mark.parametrize(
    "loop", ["10 GOTO 10", "10 FOR I=1 TO 1E9\n20 NEXT I", "10 FOR I=1 TO 2 STEP 0\n20 NEXT I"]
)
def test_an_endless_loop_keeps_to_its_budget(loop):
    execution, host = start(loop + "\n90 END")
    for _ in range(5):
        before = host.clock.now
        assert execution.run(10).cause is Cause.BUDGET_SPENT
        assert 10 <= (host.clock.now - before) / TICKS_PER_SECOND < 10.01
