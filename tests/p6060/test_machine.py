import decimal
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import p6060
from p6060 import ImageError, Machine, MachineError, ScriptError, machine

ASKING = ('10 DISP "N";', "20 INPUT N", "30 PRINT 1/N", "40 END", "RUN")
ENDLESS = ("10 GOTO 10", "20 END", "RUN")


@pytest.fixture
def blank():
    with Machine(blank=True) as made:
        yield made


def test_the_public_names_are_those_of_all():
    assert all(getattr(p6060, name).__name__ == name for name in p6060.__all__)
    assert not hasattr(p6060, "nothing")


def test_run_gives_its_own_printout_and_the_paper_keeps_all(blank):
    assert blank.display == "READY"
    assert (blank.run(*ASKING), blank.display, blank.asking) == ("", "N?", True)
    assert (blank.run("4"), blank.asking) == (" .25\n", False)
    assert blank.run("RUN\n2\n") == " .5\n"
    assert blank.paper == blank.tear_off() == " .25\n .5\n"
    assert blank.paper == ""


def test_type_leaves_an_error_on_the_locked_machine(blank):
    blank.type("HELLO", "10 END")
    assert blank.display == "ERROR  190"
    blank.type("{CLEAR}", "LIST")
    assert blank.display == "ERROR  211"


def test_run_raises_at_the_first_error_and_can_go_on(blank):
    with pytest.raises(MachineError, match="ERROR 113: syntax error, after '10 A=1\\+'"):
        blank.run("10 A=1+", "20 PRINT 2")
    with pytest.raises(MachineError) as error:
        blank.run(*ASKING, "0")
    assert (error.value.code, error.value.line) == (3, 30)


def test_a_bad_line_keeps_all_the_lines_from_being_typed(blank):
    with pytest.raises(ScriptError):
        blank.type("HELLO", "{NOKEY}")
    assert blank.display == "READY"


@pytest.mark.parametrize("before", [ASKING, (*ASKING, "0"), ("HELLO",), ("AUTO#",), ("{CALC}", "1{NOEOL}")])
def test_load_replaces_the_program_whatever_was_going_on(blank, before):
    Path("a.bas").write_text("5 PRINT 7\n6 END\n")
    blank.type(*before)
    blank.load("a.bas")
    assert blank.run("RUN") == " 7\n"


def test_a_listing_that_cannot_be_typed_leaves_no_trace_on_the_disks():
    Path("a.bas").write_text('10 PRINT LEN("A{x00}B")\n20 END\n')
    with Machine("s.img", "u.img", blank=True) as made:
        images = [Path(name).read_bytes() for name in ("s.img", "u.img")]
        made.load("a.bas")
        assert made.run("RUN") == " 3\n"
    assert [Path(name).read_bytes() for name in ("s.img", "u.img")] == images


def test_an_endless_program_times_out_and_can_be_stopped():
    with Machine(blank=True, timeout=0.01) as made:
        with pytest.raises(TimeoutError, match="BREAK"):
            made.type(*ENDLESS)
        made.type("{BREAK}")
        assert made.display == "READY"


def test_endless_printing_stops_before_the_memory_fills(blank, monkeypatch):
    monkeypatch.setattr(machine, "MOST_PAPER", 100)
    with pytest.raises(TimeoutError, match="100 lines of paper"):
        blank.type("5 PRINT 1", "10 GOTO 5", "20 END", "RUN")


def test_break_on_the_same_line_interrupts_a_program(blank):
    blank.type(*ENDLESS[:2], "RUN{EOL}{STEP}{NOEOL}")
    assert blank.display == "STEP      IN LINE 10"
    blank.type("{CONTINUE}{BREAK}")
    assert blank.display == "READY"


def test_closing_stores_an_open_file_and_frees_the_image():
    with Machine(user="u.imd", blank=True) as first:
        first.run(
            "CREATE U,D", "10 FILES D", "15 SCRATCH :1", "20 WRITE :1,42", "30 INPUT A", "40 END", "RUN"
        )
    with pytest.raises(ValueError, match="closed"):
        first.type("LIST")
    with Machine(user="u.imd", blank=True) as second:
        assert second.run("10 FILES D", "20 READ :1,A", "30 PRINT A", "40 END", "RUN") == " 42\n"


def test_a_failed_power_on_frees_the_other_image():
    Path("bad.img").write_text("not a floppy")
    with pytest.raises(ImageError, match=r"bad\.img"):
        Machine("s.img", "bad.img", blank=True)
    with Machine("s.img") as made:
        assert made.display == "READY"


@pytest.mark.parametrize("arguments", [{"memory": 7}, {"memory": 49}, {"system": "a.img", "user": "./a.img"}])
def test_bad_arguments_create_nothing(arguments):
    with pytest.raises(ValueError, match=r"from 8 to 48|both drives"):
        Machine(**arguments)
    assert not any(Path().iterdir())


def test_two_machines_share_nothing():
    program = ("10 A=RND", "20 INPUT B", "30 PRINT A;RND;B", "40 END", "RUN")
    with Machine() as alone:
        expected = alone.run(*program, "1")
    with Machine() as first, Machine() as second:
        for line in program:
            first.run(line)
            second.run(line)
        assert second.run("1") == expected
        second.run("SAVE U,MINE", "{PRINTALL}", "{TRACE}", "{WHEEL 2}", "OPTIONS STR")
        assert first.run("1") == expected
        with pytest.raises(MachineError, match="187"):
            first.run("OLD MINE")
        assert first.run("NEW", "10 MAT A=IDN(1,1)", "20 MAT PRINT A", "30 END", "RUN").split() == ["1"]


def sums(divisor):
    program = ("10 S=0", "20 FOR I=1 TO 3000", f"30 S=S+SQR(I)/{divisor}", "40 NEXT I", "50 PRINT S;EXP(1.5)")
    with Machine(blank=True) as made:
        return made.run(*program, "60 END", "SAVE U,P", "OLD P", "RUN", "{PRINTALL}", "{CALC}", "2/3{SUM}")


def test_machines_in_threads_give_what_they_give_alone():
    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(sums, (3, 7, 11))) == list(map(sums, (3, 7, 11)))


def test_the_hosts_decimal_context_is_neither_used_nor_changed():
    expected = sums(7.123456789)
    awkward = decimal.Context(prec=2, rounding=decimal.ROUND_UP, traps=[decimal.Inexact, decimal.Rounded])
    with decimal.localcontext(awkward) as context:
        before = repr(context)
        assert sums(7.123456789) == expected
        assert decimal.getcontext() is context
        assert repr(context) == before


@pytest.mark.parametrize("method", ["type", "run"])
@pytest.mark.parametrize(
    "line", ["10 REM " + "X" * 90, "10 REM " + "X" * 70 + "{SHIFT A}"], ids=["text", "keyword"]
)
def test_a_line_that_is_too_long_is_never_cut(method, line):
    with Machine(blank=True) as machine:
        with pytest.raises(ScriptError, match="at most 80 characters"):
            getattr(machine, method)(line)
        assert "REM" not in machine.run("20 END", "LIST")


def test_blanks_past_the_last_column_are_no_loss():
    assert Machine(blank=True).run("10 PRINT 1".ljust(99), "  # " + "note " * 30, "20 END", "RUN") == " 1\n"


def test_a_seed_moves_randomize_repeatably_and_nothing_else(p6060):
    program = "10 PRINT RND\n20 RANDOMIZE\n30 PRINT RND;RND\n40 END\nRUN\n"
    plain, first, again, second = (Machine(blank=True, seed=seed).run(program) for seed in (None, 0, 0, 2))
    assert first == again == p6060("run", "--seed", 0, typed=program).stdout
    assert len({plain, first, second}) == 3
    assert len({paper.split()[0] for paper in (plain, first, second)}) == 1


def test_the_original_system_takes_no_seed():
    with pytest.raises(ValueError, match="only the built-in system"):
        Machine(original=".", seed=1)


def test_elapsed_counts_the_real_machines_time():
    machine = Machine(blank=True)
    machine.run("10 DELAY 600", "20 END")
    before = machine.elapsed
    machine.run("RUN")
    assert machine.elapsed - before == pytest.approx(60, abs=9)
