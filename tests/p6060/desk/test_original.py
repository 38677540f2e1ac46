"""The same window on Olivetti's own system."""

import pytest

from disks.images import load, save_as
from disks.library.blank import new_user_disk
from disks.library.files import Library
from p6060.desk.telling.help import things_to_try
from p6060.guide.advice import Mood
from p6060.system import State


@pytest.fixture
def me(sit, original_folder):
    return sit(original_folder)


def test_typing_pasting_errors_and_break(me):
    me.paste('10 print "Ciao"\n20 GOTO 20+\n30 END\nRUN\n')
    me.settle()
    assert "ERROR 113" in me.card
    for code in ("Tab", "End", "ArrowLeft", "Delete", "Enter"):
        me.key(code)
        me.wait(0.2)
    me.until(lambda: me.paper == "Ciao\n")
    assert me.state is State.RUNNING
    me.click("BREAK")
    me.settle()
    assert me.display == "READY"


def test_sisma_gets_its_glosses_and_its_function_keys(me):
    me.enter("RUN *SISMA")
    assert me.sitting.runner.guide.advice.mood is Mood.GLOSS
    me.click("TT")
    me.settle()
    assert me.display == "TT"


def test_delay_is_kept(me):
    me.start("10 DELAY 100", "20 END")
    assert me.settle() == pytest.approx(10, abs=2)


def test_its_disks_last_and_are_apart_from_the_built_in_systems(sit, original_folder, home):
    sit(original_folder, own_disks=True).enter("10 PRINT 7", "20 END", "SAVE U,MINE")
    me = sit(original_folder, own_disks=True)
    me.enter("RUN MINE")
    assert (me.paper, me.notices) == (" 7\n", "")
    assert not (home / "data" / "user.img").exists()


def test_changing_a_disk(me, home):
    save_as(home / "other.img", new_user_disk())
    me.drop(home / "other.img")
    assert "DCHANGE U" in me.notices
    me.enter("DCHANGE U")
    me.click("CONTINUE")
    me.settle()
    me.enter("10 END", "SAVE U,MINE")
    assert [file.name for file in Library(load(home / "other.img")).files()] == ["MINE"]


def test_the_tour_as_far_as_saving(me):
    me.click("Tour")
    me.click("Next")
    for stop in range(3, 8):
        me.click("Do it for me")
        me.until(lambda stop=stop: f"{stop}/" in me.card, tick=0.2)
    assert me.paper.endswith("CIAO, ADA\n")
    assert "CIAO" in me.devices.user_drive.library()


def test_the_help_is_true(me):
    for thing in things_to_try(original=True, kiosk=False):
        for line in (
            thing.what.replace("+HAT", "+WAVES").split("\n") if thing.is_typed else ()
        ):  # a tenth as long
            me.enter(line)
            assert "ERROR" not in me.display + me.card, line
    listed = [file.name for drive in me.devices.drives for file in drive.library().files()]
    assert [name for name in listed if name not in me.paper] == []


def test_without_the_system_disk_the_card_says_to_insert_it(me):
    me.click("Eject")
    me.enter("RUN +SPIRO")
    assert "insert" in me.card.lower()


def test_power_on_leaves_no_work_to_keep(me):
    me.enter("10 END")
    for name in ("Inside", "Max", "Power on", "Switch off", "Close"):
        me.click(name)
    me.settle()
    assert (me.display, me.sitting.seat.unsaved) == ("READY", False)


def test_a_kiosk_starts_again_without_waiting_for_the_machine(sit, original_folder, monkeypatch):
    me = sit(original_folder, kiosk=True)
    me.enter("10 END", "SAVE U,RUDE")
    monkeypatch.setattr(me.desk.machine.system, "power_off", pytest.fail)
    me.click("Start again")
    assert me.display == "READY"
    assert "RUDE" not in me.devices.user_drive.library()


def test_the_program_in_memory_is_kept(sit, original_folder):
    sit(original_folder, own_disks=True).enter("1 PRINT 7", "2 PRINT 0", "3 END", "DEL 2", "4 PRONT")
    me = sit(original_folder, own_disks=True)
    me.click("Continue")
    me.settle()
    assert me.sitting.seat.unsaved
    me.enter("RUN")
    assert me.paper.endswith(" 7\n")
