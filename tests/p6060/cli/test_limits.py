"""Outsize input, endless programs, and a host that fails."""

import os
import re
import signal
from pathlib import Path

import pytest

from p6060 import Machine
from p6060.formats import script, textfiles
from tests.support.processes import PATIENCE, finished, linux_only, started

pytestmark = linux_only

CAPS = {"AS": 300 * 2**20, "CPU": 10}
PRINTING = '10 PRINT "' + "X" * 60 + '";RND\n20 GOTO 10\n30 END\n'


def saved(name, text):
    Path(name).write_text(text)
    return name


def sparse(name):
    with Path(name).open("wb") as file:
        file.truncate(8 * 2**30)
    return name


@pytest.mark.parametrize(
    ("arguments", "limit"),
    [
        (lambda: [sparse("a.bas")], "4 MB"),
        (lambda: ["/dev/zero"], "4 MB"),
        (lambda: ["--user", sparse("a.img")], "2 M"),
        (lambda: [saved("a.keys", "\n" * textfiles.LARGEST_FILE)], f"{script.MOST_LINES:,} lines"),
        (lambda: [saved("a.keys", "{F1}" * (textfiles.LARGEST_FILE // 4))], "10,000 characters"),
        (lambda: [saved("a.bas", "10 END\n" * 500_000)], "50,000 lines"),
        (lambda: [saved("a.bas", "10 A=" + "(" * 400_000)], "2,000 characters"),
        (lambda: [saved("a.bas", "10 A=" + "(" * 4_000_000)], "500,000 characters"),
        (list, "10,000 characters"),
    ],
    ids=[
        "listing",
        "script",
        "image",
        "script lines",
        "script line",
        "listing lines",
        "listing line",
        "listing characters",
        "stdin",
    ],
)
def test_past_a_limit_the_refusal_is_one_line_and_cheap(arguments, limit):
    with Path("/dev/zero").open("rb") as endless:
        status, _, (message,) = finished("run", "--blank", *arguments(), stdin=endless, limits=CAPS)
    assert status == 2
    assert limit in message


def test_a_script_may_have_as_many_lines_as_its_limit(p6060):
    lines = "#\n" * (script.MOST_LINES - 3) + "10 PRINT 1\n20 END\nRUN"
    assert p6060("run", "--blank", saved("a.keys", lines)).stdout == " 1\n"
    assert p6060("run", "--blank", saved("a.keys", f"#\n{lines}")).exit_code == 2


@pytest.mark.parametrize(
    ("program", "error"),
    [
        ("10 GOSUB 10", 65),
        ("10 DEF FNA(X)\n20 FN*=FNA(X+1)\n30 FNEND\n40 PRINT FNA(1)", 74),
        ("10 DEF FNA(X)=FNB(X)\n20 DEF FNB(X)=FNA(X)\n30 PRINT FNA(1)", 74),
    ],
)
def test_endless_recursion_ends_in_the_machines_own_error(p6060, program, error):
    result = p6060("run", "--blank", "--memory", 48, saved("a.bas", f"{program}\n99 END\n"))
    assert result.exit_code == 1
    assert f"ERROR {error}" in result.stderr


@pytest.mark.parametrize("options", [["--paper", "a.txt"], ["--transcript"]])
def test_endless_printing_takes_constant_memory_and_ends_with_its_pipe(options):
    def peak_after(lines):
        for _ in range(lines):
            assert process.stdout.readline()
        return int(re.search(r"VmHWM:\s*(\d+) kB", Path(f"/proc/{process.pid}/status").read_text())[1])

    with started("run", "--blank", saved("a.bas", PRINTING), *options) as process:
        early = peak_after(6_000)
        assert peak_after(40_000) - early < 2000  # the lines alone would take 8000
        process.stdout.close()
        assert process.wait(PATIENCE) == 141
        assert process.stderr.read() == b"p6060: stopped, since the output was closed\n"


@pytest.mark.parametrize(
    ("name", "last_line", "word"),
    [
        ("SIGINT", "GOTO 50", "interrupted"),
        ("SIGINT", "INPUT A", "interrupted"),
        ("SIGHUP", "GOTO 50", "terminated"),
    ],
)
def test_a_signal_gives_one_line_and_loses_nothing(name, last_line, word):
    with Machine(user="u.img", blank=True) as machine:
        machine.run("CREATE U,D")
    program = f"10 FILES D\n20 SCRATCH :1\n30 WRITE :1,42\n40 PRINT 1\n50 {last_line}\n60 END\n"
    with started("run", "--blank", "--user", "u.img", saved("a.bas", program)) as process:
        assert process.stdout.readline() == b" 1\n"
        process.send_signal(getattr(signal, name))
        assert process.wait(PATIENCE) == 128 + getattr(signal, name)
        assert process.stderr.read().decode().lstrip("? \n") == f"p6060: {word}\n"
    with Machine(user="u.img", blank=True) as machine:
        assert machine.run("10 FILES D", "20 READ :1,A", "30 PRINT A", "40 END", "RUN") == " 42\n"


def test_the_timeout_also_ends_a_wait_for_standard_input():
    with started("run", "--blank", "--timeout", "0.5") as process:
        assert process.wait(PATIENCE) == 3


def test_a_full_disk_under_standard_output():
    with Path("/dev/full").open("wb") as full:
        status, _, messages = finished("run", "--blank", saved("a.bas", PRINTING), stdout=full)
    assert (status, messages) == (2, ["p6060: standard output: No space left on device"])


@pytest.mark.parametrize("name", ["a.txt", "a.pdf"])
def test_a_full_disk_under_the_paper(p6060, name):
    Path(name).symlink_to("/dev/full")
    result = p6060("run", "--blank", "--paper", name, typed="10 END\nLIST\n")
    assert (result.exit_code, result.stderr) == (2, f"p6060: {name}: No space left on device\n")


def test_a_full_disk_leaves_the_image_as_it_was():
    Machine(user="u.img", blank=True).close()
    image, files = Path("u.img").read_bytes(), set(Path().iterdir())
    typed, limits = b"10 END\nSAVE U,P\n", {"FSIZE": len(image) // 2}
    status, _, messages = finished("run", "--blank", "--user", "u.img", typed=typed, limits=limits)
    assert (status, messages) == (2, ["p6060: u.img: cannot be saved: File too large"])
    assert (Path("u.img").read_bytes(), set(Path().iterdir())) == (image, files)


@pytest.mark.parametrize(("option", "name"), [("--user", "u.img"), ("--paper", "a.txt")])
def test_a_folder_that_cannot_be_written(p6060, option, name):
    """Modes do not bind the superuser, but nobody can make a file in /proc."""
    result = p6060("run", "--blank", option, f"/proc/{name}")
    assert result.exit_code == 2
    assert re.fullmatch(f"p6060: /proc/{name}: .*\n", result.stderr)


def test_an_image_in_a_read_only_folder_can_still_be_read(p6060):
    Path("shelf").mkdir()
    p6060("run", "--blank", "--user", "shelf/u.img", typed="10 PRINT 7\n20 END\nSAVE U,P\n")
    Path("shelf").chmod(0o555)
    result = p6060("run", "--blank", "--user", "shelf/u.img", typed="RUN P\n")
    Path("shelf").chmod(0o755)
    assert (result.exit_code, result.stdout) == (0, " 7\n")
    assert "folder is read-only" in result.stderr


def test_a_narrow_console_and_odd_names_do_no_harm():
    listing = saved(os.fsdecode(b"citt\xe0 1.bas"), '10 PRINT "A";CHR$(128)\n20 RETURN\n30 END\n')
    variables = {"PYTHONIOENCODING": "cp1252"}
    status, output, messages = finished("run", "--blank", listing, "--paper", "地.txt", variables=variables)
    assert (status, output) == (1, b"A?\n")
    assert messages[0].startswith("p6060: citt? 1.bas: ERROR 70")
    assert Path("地.txt").read_text("utf-8") == "AΦ\n"


def test_a_plain_run_loads_no_heavy_library():
    variables = {"PYTHONPROFILEIMPORTTIME": "1"}
    status, _, lines = finished("run", typed=b"10 END\nRUN\n", variables=variables)
    modules = {line.rpartition("|")[2].strip() for line in lines}
    assert status == 0
    assert "p6060.machine" in modules
    assert not modules & {"numpy", "pygame", "prompt_toolkit", "pydyf", "filelock", "p6060.original"}
