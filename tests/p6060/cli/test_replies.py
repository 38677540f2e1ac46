"""A script cannot slip a line unnoticed."""

from pathlib import Path

import pytest

ASKING = '10 DISP "LOAD";\n20 INPUT A\n30 PRINT "A IS";A\n40 END\n'


@pytest.fixture(params=["built-in", "original"])
def run(request, p6060):
    original = (
        ["--original", request.getfixturevalue("original_folder")] if request.param == "original" else []
    )
    Path("a.bas").write_text(ASKING)
    return lambda *arguments, typed="": p6060("run", *original, *arguments, typed=typed)


@pytest.mark.parametrize(
    ("reply", "reason"),
    [
        ("1e-05", "letters must be capitals, as in 1E-05"),
        ("2*3", "cannot be a sum"),
        ("3.14159265358979", "at most 13 digits"),
        ("1E200", "at most two digits"),
        ("TEN", "a number was expected"),
        ("LIST", "this is a command"),
    ],
)
def test_a_refused_reply_is_a_warning_with_its_line_and_reason(run, reply, reason):
    result = run("a.bas", typed=f"{reply}\n7\n")
    assert (result.exit_code, result.stdout) == (0, "A IS 7\n")
    assert f'warning: standard input, line 1: the reply "{reply}" to "LOAD?" was refused' in result.stderr
    assert reason in result.stderr


@pytest.mark.parametrize(("reply", "reason"), [("1e-05", "capitals"), ("4,5", "decimals take a point")])
def test_a_strict_run_ends_there(run, reply, reason):
    result = run("--strict", typed=f"{ASKING}RUN\n{reply}\n7\n")
    assert result.exit_code == 1
    assert "standard input, line 6" in result.stderr
    assert reason in result.stderr
    assert "A IS 7" not in result.stdout


def test_an_engineering_programs_refusal_names_what_it_wanted(run):
    result = run("--strict", typed="RUN *SISMA\n1\nCASA\n11\n2\n")
    assert result.exit_code == 1
    assert 'line 4: the reply "11" to "N. TELAI TRASVERSALI' in result.stderr
    assert "2 to 10" in result.stderr


def test_sound_replies_get_no_word(run):
    result = run("--strict", "a.bas", typed="7\n")
    assert (result.exit_code, result.stderr) == (0, "LOAD? 7\nREADY\n")


def test_a_script_gets_the_guides_remedy(p6060):
    assert "type RUN *SISMA" in p6060("run", typed="RUN SISMA\n").stderr
    assert "  > 10 A=RND(1)\n            ^\n  RND takes no" in p6060("run", typed="10 A=RND(1)\n").stderr


def test_a_companion_takes_a_decimal_comma_so_its_range_is_blamed(p6060):
    result = p6060("run", "--strict", typed="RUN *CARICH\n99,5\n")
    assert "outside what this question allows" in result.stderr
