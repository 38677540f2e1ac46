"""What a transcript cannot show: the cursor, the other lamps, and keys pressed while a program runs."""

import pytest

from p6060 import Machine
from p6060.devices.console import Lamp
from p6060.devices.keyboard import COMMAND_WORDS, Key, WordKey
from p6060.system import Reason, State

LOOP = ("10 A=0", "20 A=A+1", "30 GOTO 20", "40 END")


def press(machine, *keys):
    for key in keys:
        machine.devices.keyboard.press(key)
        machine.system.run(1)


@pytest.fixture
def running(machine):
    machine.type(*LOOP)
    press(machine, *"RUN", Key.END_OF_LINE)
    assert machine.system.state is State.RUNNING
    return machine


@pytest.mark.parametrize(
    ("keys", "cursor"),
    [
        ("{SHIFTLEFT}", None),
        ("10 END", 0),
        ("ABC{NOEOL}", 3),
        ("ABC{LEFT}{NOEOL}", 2),
        ("ABC{SHIFTLEFT}{LEFT}{DEL}{NOEOL}", 0),
        ("ABC{RECALL}{NOEOL}", None),
        ("A" * 50 + "{LEFT}{NOEOL}", 31),
        ("AUTO#", 3),
        ("10 END{EOL}{UP}{NOEOL}", 0),
    ],
)
def test_the_cursor(machine, keys, cursor):
    machine.type(keys)
    assert machine.devices.display.cursor == cursor


@pytest.mark.parametrize("word", COMMAND_WORDS)
def test_a_command_key_only_types(machine, word):
    press(machine, WordKey(word))
    assert (machine.display, machine.devices.display.cursor) == (word.rstrip(), len(word))


def test_continue_is_lit_only_while_a_program_works(running):
    lamps = running.devices.console.lamps
    assert lamps == {Lamp.CONTINUE}
    press(running, Key.STEP)
    assert lamps == {Lamp.RUNNING, Lamp.STEP}
    running.type("{BREAK}", "20 INPUT A", "RUN")
    assert lamps == {Lamp.RUNNING}


def test_step_stops_a_running_program_and_break_ends_it(running):
    press(running, Key.STEP)
    assert running.display in ("STEP      IN LINE 20", "STEP      IN LINE 30")
    running.type("SGN(A)")
    assert running.display == " 1"
    press(running, Key.CONTINUE)
    assert running.display == "    PROGRAM         RUNNING"
    press(running, Key.BREAK)
    assert (running.display, running.system.state) == ("READY", State.COMMAND)


@pytest.mark.parametrize("key", [Key.CONTINUE, Key.CALCULATOR, Key.UP, Key.DOWN, Key.END_OF_LINE])
def test_a_key_that_does_not_apply_to_a_running_program_beeps(running, key):
    press(running, key)
    assert (running.devices.console.beeps, running.system.state) == (1, State.RUNNING)


def test_what_is_typed_during_a_run_stays_in_the_buffer(running):
    press(running, *"LIST")
    assert running.display == "LIST"
    press(running, Key.BREAK, Key.END_OF_LINE)
    assert "0030 GOTO 20" in running.paper


def test_trace_and_no_print_take_effect_during_a_run(running):
    press(running, Key.TRACE, Key.NO_PRINT)
    assert set(running.tear_off().split()) == {"#20", "#30"}
    running.system.run(1)
    assert running.paper == ""


def test_keys_typed_ahead_reach_the_program_that_asks_for_them(machine):
    machine.type("10 INPUT A", "20 PRINT A*2", "30 END")
    for key in (*"RUN", Key.END_OF_LINE, "4", Key.END_OF_LINE):
        machine.devices.keyboard.press(key)
    while machine.system.run(1).reason is not Reason.WAITING:
        pass
    assert machine.paper.split() == ["8"]


@pytest.mark.parametrize(
    ("name", "message"), [("*ABCDEF", "    PROGRAM *ABCDEF RUNNING"), ("AB", "    PROGRAM  AB     RUNNING")]
)
def test_the_running_message_names_the_program(machine, name, message):
    machine.run(*LOOP, f"SAVE U,{name}")
    press(machine, *f"RUN {name}", Key.END_OF_LINE)
    assert machine.display == message


def test_delay_is_left_to_the_front_end(machine):
    machine.type("10 DELAY 25", "20 END", "RUN{NOEOL}")
    machine.devices.keyboard.press(Key.END_OF_LINE)
    pause = machine.system.run(1)
    assert (pause.reason, pause.delay) == (Reason.DELAY, 2.5)


def test_a_program_that_only_chains_can_be_stopped(machine):
    machine.run('10 CHAIN "A"', "20 END", "SAVE U,A")
    machine.type("RUN A{EOL}{BREAK}{NOEOL}")
    assert machine.display == "READY"


@pytest.mark.parametrize("line", ["DELETE A", "DELETE LINE20", "DELETE LINE,20"])
def test_a_mistyped_delete_deletes_nothing(machine, line):
    machine.type("10 REM", "20 END", line)
    assert machine.system.locked
    assert "0020 END" in machine.run("LIST")


def test_the_function_rep_is_not_the_command_replace(machine):
    machine.run("{CALC}", 'REP$("AB","A","C",1,1)')
    assert machine.display == "CB"


def test_a_full_text_workspace_refuses_a_line_and_keeps_the_rest():
    with Machine(blank=True, memory=8) as machine:
        machine.type("TEXT")
        for number in range(1, 200):
            machine.type(f"{number}{'x' * 70}")
            if machine.system.locked:
                break
        assert machine.display == "ERROR  181"
        assert machine.run("LIST").count("x" * 70) == number - 1
