"""Every limit ends in one of the machine's errors, never in Python's."""

import pytest

from basic.analysis.program import Program
from basic.errors import BasicError, EntryError
from tests.support.bare import run, start


def refusal(lines):
    """The count of lines up to the first that is refused, and its error."""
    program = Program()
    for count, line in enumerate(lines, 1):
        try:
            program.enter(f"{count} {line}")
        except EntryError as error:
            return count, error.code
    return None


def names(suffix):
    return [
        f"{letter}{digit}{suffix}" for letter in "ABCDEFGHIJKLMNOPQRSTUVWXYZ" for digit in ("", *range(10))
    ]


def test_the_124th_numeric_variable():
    assert refusal(f"{name}=1" for name in names("")) == (124, 112)


def test_the_256th_string_variable():
    assert refusal(f'{name}=""' for name in names("$")) == (256, 112)


def test_the_325th_long_remark_fills_the_memory():
    count, code = refusal(["REM" + "X" * 70] * 400)
    assert code == 117
    assert count == 325


def test_too_many_line_references():
    assert refusal(f"GOTO {5000 + n}" for n in range(300))[1] == 111


def test_arrays_that_do_not_fit_are_refused_before_they_are_made():
    with pytest.raises(BasicError) as refused:
        start("10 DIM A(65536,65536)\n20 A(1,1)=1\n30 END")
    assert refused.value.code == 117


def test_endless_gosub_uses_up_the_room():
    assert run("10 GOSUB 10\n20 END") == ["ERROR 65 IN 10"]


@pytest.mark.parametrize(("depth", "output"), [(255, " 255"), (256, "ERROR 74 IN 70")])
def test_255_calls_may_be_in_progress(depth, output):
    listing = f"""
        10 DEF FNA(N)
        20 FN*=1
        30 IF N=1 THEN 50
        40 FN*=1+FNA(N-1)
        50 FNEND
        70 PRINT FNA({depth})
        80 END
    """
    assert run(listing) == [output]


def test_one_line_functions_that_call_each_other():
    assert run("10 DEF FNA(X)=FNB(X)\n20 DEF FNB(X)=FNA(X)\n30 PRINT FNA(1)\n40 END") == ["ERROR 74 IN 30"]


@pytest.mark.parametrize("expression", ["(" * 2000 + "1" + ")" * 2000, "1" + "+1" * 2000, "ABS(" * 2000])
def test_a_listings_overlong_expression_is_a_syntax_error(expression):
    assert refusal([f"A={expression}"]) == (1, 113)


def test_fifteen_nested_hot_loops():
    counters = "ABCDEFGHIJKLMNO"
    lines = [
        "Z=0",
        *(f"FOR {c}=1 TO 2" for c in counters),
        "Z=Z+1",
        *(f"NEXT {c}" for c in reversed(counters)),
    ]
    listing = "\n".join(f"{number} {line}" for number, line in enumerate([*lines, "PRINT Z", "END"], 1))
    assert run(listing) == [" 32768"]
