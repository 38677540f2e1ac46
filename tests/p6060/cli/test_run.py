import re
from pathlib import Path

import pytest

from p6060.window.errors import NoScreenError
from sisma_basic.programs.catalogue import EXAMPLE_SCRIPT
from tests.support.recorded import CASES, Case

GREETING = '10 DISP "NAME";\n20 INPUT A$\n30 PRINT "CIAO ";A$\n40 END\n'
EXACT_CASES = [path for path in CASES if not re.search("^# (room|sizes):", path.read_text(), re.MULTILINE)]
MANUALS_TOP_FLOOR = [3, 11843.4, 874.414, 874.414, 874.414]


@pytest.fixture
def run(p6060):
    return lambda *arguments, typed="": p6060("run", "--blank", *arguments, typed=typed)


def saved(name, text):
    Path(name).write_text(text)
    return name


def top_floor(paper):
    table = paper.partition("(UNITA' DI FORZA")[2].splitlines()
    return [float(word) for word in next(line for line in table if line.startswith(" 3")).split()]


def test_the_paper_and_the_display_go_their_own_ways(run):
    result = run(saved("a.keys", f"{GREETING}RUN\nADA\n"))
    assert (result.exit_code, result.stdout, result.stderr) == (0, "CIAO ADA\n", "NAME? ADA\nREADY\n")


def test_every_message_is_shown_once_in_its_place_among_the_printed_lines(run):
    program = (
        '10 DISP "A";\n20 DISP "B"\n30 PRINT 1\n40 DISP "ERROR";5\n50 DISP "C"\n60 PRINT "OPEN";\n70 END\n'
    )
    assert run(saved("a.bas", program)).output == "AB\n 1\nERROR 5\nC\nOPEN\nREADY\n"


@pytest.mark.parametrize("reply", ["#1", "{F1}"])
def test_a_listing_takes_its_replies_literally_from_standard_input(run, reply):
    result = run(saved("A.BAS", GREETING), typed=f"{reply}\nNOT READ AS A COMMAND\n")
    assert (result.exit_code, result.stdout) == (0, f"CIAO {reply}\n")


def test_blank_lines_count_only_as_replies(run):
    result = run("-", typed="\n10 RKB A$\n  # note\n20 PRINT LEN(A$)\n30 END\n\nRUN\n#\n  \n\n")
    assert (result.exit_code, result.stdout) == (0, " 2\n")


@pytest.mark.parametrize(
    ("script", "message"),
    [
        ("# note\nOLD NONE\n", "a.keys, line 2: ERROR 187: file not found"),
        ("10 A=1+\n", "a.keys, line 1: ERROR 113: syntax error\n  > 10 A=1+"),
        ("10 A=1/0\n20 END\nRUN\n", "line 3: ERROR 3 IN LINE 10: overflow"),
        ("10 RETURN\n20 END\nRUN\n", "line 3: ERROR 70 IN LINE 10: RETURN without GOSUB"),
        ("10 A=1\nRUN\n", "line 2: ERROR 51: the last line is not END"),
        ("10 FILES DATI\n20 END\nRUN\n", "CREATE U,DATI"),
        ("list\n", "in capitals"),
    ],
)
def test_the_first_error_ends_the_run_with_1(run, script, message):
    result = run(saved("a.keys", f'{script}{{CLEAR}}\n{{BREAK}}\nNEW\n1 PRINT "LATER"\n2 END\nRUN\n'))
    assert result.exit_code == 1
    assert message in result.stderr
    assert "LATER" not in result.stdout


@pytest.mark.parametrize(
    ("line", "message"),
    [("20 A=1+*2", "a.bas, line 2, column 8: ERROR 113"), (f"20 PRINT {'1+' * 50}1", "ERROR 213")],
    ids=["syntax", "length"],
)
def test_a_listing_that_the_machine_refuses_gives_1_and_is_not_run(run, line, message):
    result = run(saved("a.bas", f"10 PRINT 1\n{line}\n30 END\n"))
    assert (result.exit_code, result.stdout) == (1, "")
    assert message in result.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["none.keys"], "none.keys: No such file"),
        (["."], "is a directory"),
        (["bad.keys"], "bad.keys, line 4, column 1: there is no key {NOKEY}"),
        (["long.keys"], "line 1: the machine takes at most 80 characters"),
        (["--memory", "49"], "--memory"),
        (["--timeout", "0"], "--timeout"),
        (["--timeout", "nan"], "--timeout"),
        (["--paper", "a.doc"], "must end in .txt or .png or .pdf"),
        (["--paper", "none/a.txt"], "a.txt: No such file"),
        (["a.txt", "--paper", "a.txt"], "would be overwritten"),
        (["--user", "bad.keys"], "bad.keys: not a floppy image"),
        (["--user", "none.img", "--read-only"], "none.img: No such file"),
        (["--rom", "a.bin"], "--system"),
        (["--original", "."], "carom.bin"),
        (["--microcode-trace", "trace"], "--original"),
    ],
)
def test_a_bad_option_or_file_gives_2_before_any_printing(run, arguments, message):
    saved("bad.keys", "10 PRINT 1\n20 END\nRUN\n{NOKEY}\n")
    saved("long.keys", f"10 REM {'X' * 74}\n")
    saved("a.txt", "10 END\n")
    result = run(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
    assert Path("a.txt").read_text() == "10 END\n"


def test_input_that_ends_too_soon_gives_3(run):
    for result in (run(saved("a.bas", GREETING)), run(typed=f"{GREETING}RUN\n")):
        assert result.exit_code == 3
        assert 'waited for a reply to "NAME?"' in result.stderr


def test_the_timeout_gives_3_and_keeps_what_was_printed(run):
    result = run(saved("a.bas", '10 PRINT "SO FAR";\n20 GOTO 20\n30 END\n'), "--timeout=.7", "--paper=p.txt")
    assert (result.exit_code, result.stderr) == (3, "p6060: gave up after 0.7 s (--timeout)\n")
    assert result.stdout == Path("p.txt").read_text() == "SO FAR\n"


@pytest.mark.parametrize(("typed", "note"), [(GREETING, "entered but not run"), ("#\n", "nothing to type")])
def test_a_script_that_does_nothing_is_pointed_out(run, typed, note):
    result = run(typed=typed)
    assert result.exit_code == 0
    assert note in result.stderr


@pytest.mark.parametrize("path", EXACT_CASES[::30], ids=lambda path: path.stem)
def test_the_transcript_of_a_case_is_the_case(run, path):
    case = Case.read(path)
    result = run("--transcript", typed="".join(f"{line}\n" for line in case.script))
    assert (result.exit_code, result.stderr) == (0, "")
    assert result.stdout.splitlines() == case.expected


def test_in_a_transcript_errors_and_waits_are_only_output(run):
    result = run("--transcript", saved("a.bas", "10 A=1+\n20 INPUT A\n30 END\n"))
    assert result.exit_code == 0
    assert result.stdout == "> 10 A=1+\nD|ERROR  113\nBEEP\n> {CLEAR}\n> 20 INPUT A\n> 30 END\n> RUN\nD|?\n"


@pytest.mark.parametrize(("name", "start"), [("p.txt", b"CIAO"), ("p.PNG", b"\x89PNG"), ("p.pdf", b"%PDF")])
@pytest.mark.parametrize("mode", [[], ["--transcript"]])
def test_the_paper_is_saved(run, name, start, mode):
    assert run(saved("a.bas", GREETING), "--paper", name, *mode, typed="ADA").exit_code == 0
    assert Path(name).read_bytes().startswith(start)


@pytest.mark.parametrize(("option", "letter"), [("--user", "U"), ("--system", "S")])
def test_a_named_image_is_created_written_back_and_can_be_protected(p6060, option, letter):
    first = p6060("run", option, "però.imd", typed=f"10 PRINT 7\n20 END\nSAVE {letter},P\nOLD NONE\n")
    assert first.exit_code == 1
    assert "però.imd did not exist, and has been created" in first.stderr
    image = Path("però.imd").read_bytes()
    second = p6060(
        "run", option, "però.imd", "--read-only", typed=f"CAT {letter},:\nRUN P\nSAVE {letter},Q\n"
    )
    assert "SISMA" in second.stdout
    assert (second.exit_code, second.stdout.splitlines()[-1]) == (1, " 7")
    assert "write-protected" in second.stderr
    assert Path("però.imd").read_bytes() == image


def test_without_images_nothing_lasts(p6060):
    assert p6060("run", typed="10 END\nSAVE U,P\nOLD P\n").exit_code == 0
    assert p6060("run", typed="OLD P\n").exit_code == 1
    assert not any(Path().iterdir())


def test_memory_decides_what_fits(run):
    listing = saved("a.bas", "10 DIM A(4000)\n20 A(1)=1\n30 END\n")
    assert "ERROR 117" in run(listing).stderr
    assert run(listing, "--memory", 48).exit_code == 0


@pytest.mark.parametrize("options", [[], ["--no-intrinsics"]])
def test_the_example_prints_the_manuals_forces(p6060, options):
    result = p6060("run", EXAMPLE_SCRIPT, *options)
    assert result.exit_code == 0
    assert top_floor(result.stdout) == pytest.approx(MANUALS_TOP_FLOOR, abs=0.7)


def test_with_no_screen_the_demo_plays_in_the_terminal(p6060, monkeypatch):
    def no_screen(*_):
        raise NoScreenError("there is no screen")

    monkeypatch.setattr("p6060.cli.window.open_window", no_screen)
    result = p6060("demo")
    assert result.exit_code == 0
    assert top_floor(result.stdout) == pytest.approx(MANUALS_TOP_FLOOR, abs=0.7)
    assert "Number of floors" in result.stderr
    assert p6060().exit_code == 2


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        (["a.bas"], "p6060 run a.bas"),
        (["rnu"], "Did you mean run?"),
        (["--blank", "run"], "p6060 run --blank"),
        (["demo", "--terminal", "--loop"], "cannot go with --terminal"),
        (["--size", "big"], "as in 1280x800"),
    ],
)
def test_a_mistaken_command_gets_advice(p6060, arguments, advice):
    result = p6060(*arguments)
    assert result.exit_code == 2
    assert advice in result.stderr


def test_help_and_version(p6060):
    assert all(
        f"\n  {name} " in p6060("--help").stdout for name in ("demo", "run", "sisma", "assess", "disk")
    )
    assert p6060("--version").stdout.startswith("p6060")


def test_the_original_system_takes_the_same_listing_and_gives_the_same_statuses(run, original_folder):
    listing = saved(
        "a.bas", '5 PRINT "A LINE THAT TAKES A WHILE"\n10 INPUT A\n20 PRINT LEN("A{x00}B")/A\n30 END\n'
    )
    for reply, status in (("2", 0), ("0", 1), ("", 3)):
        ours, theirs = run(listing, typed=reply), run(listing, "--original", original_folder, typed=reply)
        assert ours.exit_code == theirs.exit_code == status
        assert ours.output == theirs.output
