"""Looking inside the built-in system, its seed, and keeping its workspace."""

from decimal import Decimal

import pytest

from basic.errors import BasicError
from p6060 import Machine
from p6060.builtin import BuiltinSystem
from p6060.devices import Devices
from p6060.devices.keyboard import Key
from p6060.system import Reason, State

PROGRAM = (
    "10 DIM M(2,3)", "20 M(2,1)=V(3)=A=1/4", "30 GOSUB 50", "40 GOTO 70", "50 INPUT B$",
    "60 RETURN", "70 END",
)  # fmt: skip


@pytest.fixture
def machine():
    with Machine(blank=True) as machine:
        machine.run(*PROGRAM)
        yield machine


def test_a_waiting_program_shows_its_line_and_its_values(machine):
    machine.run("RUN")
    view = machine.system.inside()
    assert (view.line, view.callers) == (50, [30])
    assert view.variables() == {"A": Decimal(".25"), "B$": None}
    assert view.arrays() == {"M": (2, 3), "V": (10,)}
    assert [view.element("M", 2, 1), view.element("V", 3)] == [Decimal(".25")] * 2
    assert [view.element("M", 1, 1), view.element("M", 3, 1), view.element("Z", 1)] == [None] * 3
    assert view.memory.calls == 9


def test_the_memory_in_use_is_what_room_leaves(machine):
    printed = machine.run("PREPARE")
    memory = machine.system.inside().memory
    assert f"ROOM={memory.capacity - memory.used}" in printed


def test_the_values_outlast_the_run_but_not_a_change(machine):
    view = machine.system.inside()
    machine.run("RUN", "CIAO")
    listing = view.listing
    assert (view.line, view.variable("B$"), listing[2]) == (None, "CIAO", (30, "0030 GOSUB 50"))
    assert view.listing is listing
    machine.run("DELETE LINE 10")
    assert (view.variables(), view.listing) == ({}, listing[1:])


def test_unsaved_follows_saving_loading_and_editing(machine):
    view, seen = machine.system.inside(), []
    for line in ("LIST", "SAVE U,A", "15 REM", "OLD A", "RESEQUENCE", "REPLACE", "NEW"):
        machine.run(line)
        seen.append(view.unsaved)
    assert seen == [True, False, True, False, True, False, False]


def test_an_open_file_is_seen_as_the_program_has_it(machine):
    machine.run("CREATE U,F,Z,128", "NEW", "10 FILES F", '20 WRITE:1,"CIAO"', "30 STOP", "40 END", "RUN")
    assert b"CIAO" in bytes(machine.system.inside().open_file("F"))
    assert machine.system.inside().open_file("G") is None


def test_a_budget_of_nothing_runs_one_line(machine):
    machine.run("50 PRINT FNA(1)", "55 DEF FNA(X)=X", "PREPARE")
    machine.devices.keyboard.press(Key.CONTINUE)
    lines = []
    while machine.system.run(0).reason is not Reason.WAITING:
        lines.append(machine.system.inside().line)
    assert lines == [20, 30, 50, 55, 50, 55, 60, 40, 70]


def test_a_workspace_comes_back_on_another_machine(machine):
    saved = machine.system.save_workspace()
    with Machine(blank=True) as other:
        assert other.system.save_workspace() is None
        other.run("10 INPUT A", "20 END", "RUN")
        with pytest.raises(BasicError):
            other.system.restore_workspace(saved._replace(body=saved.body[:50]))
        assert other.asking
        other.system.restore_workspace(saved)
        assert other.system.state is State.COMMAND
        assert other.system.inside().unsaved
        assert other.run("LIST") == machine.run("LIST")


def test_a_seed_moves_only_what_follows_randomize():
    def draws(seed):
        system = BuiltinSystem(devices := Devices(), seed=seed)
        for line in ("10 PRINT RND", "20 RANDOMIZE", "30 PRINT RND", "40 END", "RUN"):
            for key in (*line, Key.END_OF_LINE):
                devices.keyboard.press(key)
        system.run(100)
        return [each.text for each in devices.printer.paper]

    before, after = zip(*map(draws, (None, 0, 1, -1, 1)), strict=True)
    assert (len(set(before)), len(set(after)), after[2]) == (1, 4, after[4])
