"""`p6060 run` at a terminal."""

import errno
import os
import select
import signal
import sys

import pytest
from prompt_toolkit.application import create_app_session
from prompt_toolkit.input import create_pipe_input
from prompt_toolkit.output.plain_text import PlainTextOutput

from p6060 import Machine
from p6060.headless import progress
from p6060.headless.dialogue import Dialogue
from p6060.headless.interruption import Watch
from p6060.headless.teletype import Teletype
from p6060.system import Pause, Reason
from tests.support.processes import PATIENCE, linux_only, started

CTRL_C, CTRL_D, CTRL_G, CTRL_O, CTRL_T = "\x03", "\x04", "\x07", "\x0f", "\x14"
END, BACKSPACE, F1 = "\x05", "\x7f", "\x1bOP"


@pytest.fixture(autouse=True)
def no_console(monkeypatch):
    """On Windows, prompt_toolkit would ask for a real one."""
    if sys.platform == "win32":
        monkeypatch.setattr("p6060.headless.line_reader.create_output", PlainTextOutput)


@pytest.fixture(params=["built-in", "original"])
def talk(request, capsys):
    """Types at the dialogue, and gives its standard output and standard error."""
    original = request.getfixturevalue("original_folder") if request.param == "original" else None

    def hold(keys, before=()):
        with Machine(blank=True, original=original) as machine, create_pipe_input() as keyboard:
            machine.run(*before)
            keyboard.send_text(keys.replace("\n", "\r") + CTRL_D)
            with create_app_session(input=keyboard):
                Dialogue(machine, Teletype(machine.devices, None), Watch(PATIENCE)).hold()
        return capsys.readouterr()

    return hold


def expect(terminal, text):
    seen = b""
    while text.encode() not in seen:
        assert select.select([terminal], [], [], PATIENCE)[0], seen
        seen += os.read(terminal, 4096)


def test_lower_case_is_understood_and_the_display_is_the_prompt(talk):
    paper, screen = talk('10 disp "Name";\n20 input a$,b$\n30 print a$;b$\n40 end\nrun\nada,"Bo"\n')
    assert paper == "ADABo\n"
    assert "Name? ada" in screen


def test_a_prompt_longer_than_the_display_is_shown_whole_and_once(talk):
    question = "HOW MANY FLOORS HAS THE BUILDING, WITH ITS CELLAR"
    paper, screen = talk(f'10 disp "{question}";\n20 input a\n30 print a\n40 end\nrun\n3\n')
    assert f"{question}? 3" in screen.partition("> run")[2]
    assert "\nHOW MANY FLOORS HAS THE BUILDING\n" not in screen
    assert paper == " 3\n"


def test_an_error_is_pointed_at_and_explained_and_locks_nothing(talk):
    paper, screen = talk("10 print 1+*2\n10 print 3\n20 end\nrun\n")
    assert "  10 PRINT 1+*2\n             ^\nERROR 113: syntax error\n" in screen
    assert paper == " 3\n"


def test_a_fetched_line_is_edited_in_place(talk):
    text = "A LINE THAT IS LONGER THAN THE DISPLAY"
    paper, _ = talk(f'10 print "{text}";1\n20 end\nfetch 10\n{END}{BACKSPACE}2\nrun\n')
    assert paper == f"{text} 2\n"


def test_a_stopped_program_is_examined_stepped_resumed_and_ended(talk):
    program = "10 a=1/0\n20 print a\n30 input b\n40 end\n"
    paper, screen = talk(f"{program}run\na=5\n{CTRL_T}{CTRL_G}{CTRL_C}list 40\n")
    assert "ERROR 3 IN LINE 10: overflow" in screen
    assert "STEP      IN LINE 20" in screen
    assert paper.startswith(" 5\n")
    assert "0040 END" in paper


def test_the_calculator_with_result_the_wheel_and_a_function_key(talk):
    _, screen = talk(f"/calc\n/wheel 2\nfkey #1,2/3:\n{F1}{CTRL_O}*6\n")
    assert " 0.67\n" in screen
    assert " 4.00\n" in screen


def test_every_mistake_gets_a_way_on(talk):
    _, screen = talk(f"help\n/nothing\n/wheel 99\n/continue\nprint 1\n€\n{'9' * 81}\n/quit\n/never\n")
    for advice in (
        "*SISMA",
        "There is no /nothing",
        "from 0 to 15",
        "no program is running",
        "needs a line number",
        "no character like €",
        "80 characters",
    ):
        assert advice in screen
    assert "/never" not in screen


def test_progress_appears_only_on_a_terminal_and_makes_way(capsys, monkeypatch):
    monkeypatch.setattr(progress, "_QUIET", 0)
    progress.Progress().update(Pause(Reason.BUDGET_SPENT, 3725))
    assert capsys.readouterr().err == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    line = progress.Progress()
    line.update(Pause(Reason.BUDGET_SPENT, 3725))
    line.clear()
    _, shown, blanks, rest = capsys.readouterr().err.split("\r")
    assert shown.endswith("(1:02:05 on a real P6060)")
    assert (blanks[: len(shown)], rest) == (" " * len(shown), "")


@linux_only
def test_at_a_real_terminal_a_long_run_shows_progress_and_ctrl_c_is_break():
    ours, theirs = os.openpty()

    streams = dict.fromkeys(("stdin", "stdout", "stderr"), theirs)
    variables = {"TERM": "xterm", "PROMPT_TOOLKIT_NO_CPR": "1"}
    with started("run", "--blank", variables=variables, **streams) as process:
        os.close(theirs)
        expect(ours, "\x1b[?2004h")  # the line editor has taken the terminal
        os.write(ours, b"10 delay 5\r20 goto 10\r30 end\rrun\r")
        expect(ours, "on a real P6060")
        process.send_signal(signal.SIGINT)
        expect(ours, "\x1b[?2004h")
        os.write(ours, b"list\r/quit\r")
        expect(ours, "0020 GOTO 10")
        assert process.wait(PATIENCE) == 0
    os.close(ours)


def test_several_pasted_lines_are_entered_in_turn(talk):
    paper, _ = talk("\x1b[200~10 input a\n  # a note\n20 print a\n30 end\nrun\n4\nlist\x1b[201~ 30\n")
    assert paper.startswith(" 4\n")
    assert "0030 END" in paper


@pytest.mark.parametrize("shift_f3", ["\x1b[1;2R", "\x1b[13;2~"])
def test_shift_f3_is_f11(talk, shift_f3):
    assert " 42\n" in talk(shift_f3, before=["{CALC}", "FKEY #11,6*7:"]).err


def test_a_fatal_error_offers_no_way_on_and_a_refused_reply_gets_its_reason(talk):
    _, screen = talk(f"10 input a\n20 b(a)=1\n30 end\nrun\n2*6\n12\n{CTRL_C}")
    assert "cannot be a sum" in screen
    assert "Ctrl-G goes on" not in screen


def test_a_full_disk_ends_neither_the_dialogue_nor_the_program(capsys, monkeypatch):
    def full(_descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    with Machine(blank=True, user="u.img") as machine, create_pipe_input() as keyboard:
        keyboard.send_text(f"10 print 7\r20 end\rsave u,p\rrun\r{CTRL_D}")
        with create_app_session(input=keyboard), monkeypatch.context() as patch:
            patch.setattr(os, "fsync", full)
            Dialogue(machine, Teletype(machine.devices, None), Watch(PATIENCE)).hold()
    paper, screen = capsys.readouterr()
    assert (paper, screen.count("No space left")) == (" 7\n", 1)
    with Machine(blank=True, user="u.img") as machine:
        assert machine.run("RUN P") == " 7\n"


@linux_only
def test_with_standard_error_in_a_log_the_terminal_still_has_the_prompt_and_the_errors():
    ours, theirs = os.openpty()
    streams = {"stdin": theirs, "stdout": theirs, "start_new_session": True}
    with started(
        "run", "--blank", variables={"TERM": "xterm", "PROMPT_TOOLKIT_NO_CPR": "1"}, **streams
    ) as process:
        os.close(theirs)
        expect(ours, "\x1b[?2004h")
        os.write(ours, b"old none\r/quit\r")
        expect(ours, "ERROR 187")
        assert process.wait(PATIENCE) == 0
        assert b"ERROR 187" in process.stderr.read()
    os.close(ours)
