"""A twin stands in for its subroutine only while that is unchanged."""

import pytest

from basic.analysis.digests import digests
from basic.intrinsics import Intrinsic
from tests.support.bare import program_of, run

LISTING = """
    10 A=3
    20 GOSUB 100
    30 PRINT B
    40 GOTO 200
    100 REM INTRINSIC SQUARE
    110 IF A=0 THEN 130
    120 B=A*A
    130 RETURN
    140 REM END INTRINSIC
    200 END
"""
BY_BASIC, BY_TWIN = [" 9"], ["-9"]


def negative_square(access):
    """Wrong on purpose, so that the output tells who did the work."""
    access.set("B", -float(access.get("A") ** 2))
    return True


def twins(work=negative_square):
    return [Intrinsic("SQUARE", digests(program_of(LISTING))["SQUARE"], work)]


def test_the_twin_runs_and_returns():
    assert run(LISTING, twins()) == BY_TWIN


def test_new_line_numbers_are_no_edit():
    assert run(LISTING.replace("130", "135").replace("100", "101"), twins()) == BY_TWIN


@pytest.mark.parametrize(
    "edit", ["120 B=A^2", "115 A=A", "110 IF A=0 THEN 120", "110 IF A=0 THEN 30", "5 DCL SB", "140 REM"]
)
def test_an_edit_takes_effect(edit):
    assert run(LISTING + edit, twins()) == BY_BASIC


def test_a_twin_may_decline():
    assert run(LISTING, twins(lambda access: False)) == BY_BASIC


def test_stepping_and_tracing_run_the_basic():
    assert run(LISTING, twins(), stepping=True) == BY_BASIC
    assert {"#120", *BY_BASIC} <= set(run(LISTING + "5 TRACE ON", twins()))
