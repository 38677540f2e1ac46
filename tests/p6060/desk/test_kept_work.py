"""The program in memory, the paper and the preferences, from one start to the next."""

import gzip
import json
import shutil

import pytest

from disks import images
from disks.images import ImageFile

PROGRAM = "10 PRINT 7", "20 END", "RUN"


@pytest.fixture
def work(home):
    return home / "data" / "work.kept"


def test_the_shelf_is_open_only_at_a_first_start(sit):
    me = sit(own_disks=True)
    assert "Pictures" in me.words("view")
    me.click("Close")
    me = sit(own_disks=True)
    assert me.desk.picture.arrangement.view is None
    assert not me.places("Continue")


@pytest.mark.parametrize("language", ["en", "it"])
def test_continue_brings_back_the_program_its_name_and_the_paper(sit, language):
    me = sit(own_disks=True, language=language)
    me.enter("RUN +SPIRO", "NEW", *PROGRAM, "SAVE U,MINE", "OLD MINE", "15 PRINT 8")
    printed = me.desk.roll.sheet
    sit(own_disks=True)  # a start that answers nothing loses nothing
    me = sit(own_disks=True)
    assert (me.display, me.paper, me.desk.language) == ("READY", "", language)
    me.click("Continue")
    assert me.desk.roll.sheet == printed
    me.enter("REPLACE", "RUN MINE")
    assert me.paper.endswith(" 7\n 7\n 8\n")
    assert not me.overflows


def test_the_preferences_come_back_unless_an_option_says_otherwise(sit):
    me = sit(own_disks=True)
    for name in ("Max", "Sound", "Keyboard", "Inside", "IT"):
        me.click(name)
    chosen = me.sitting.preferences
    assert sit(own_disks=True).sitting.preferences == chosen
    preferences = sit(own_disks=True, speed="fast", language="en", view="building").sitting.preferences
    assert (preferences.speed.value, preferences.language, preferences.view) == ("fast", "en", "building")


def test_work_survives_a_crash(sit, desks, home, work):
    me = sit(own_disks=True)
    me.enter(*PROGRAM)
    me.wait(10, tick=1)
    shutil.copy(work, home / "at the crash")
    desks.close()
    shutil.copy(home / "at the crash", work)
    me = sit(own_disks=True)
    me.click("Continue")
    me.enter("RUN")
    assert me.paper == " 7\n 7\n"


@pytest.mark.parametrize("decline", [lambda me: me.click("Start fresh"), lambda me: me.enter("SPACE")])
def test_starting_fresh_keeps_the_old_work_once_more(sit, work, decline):
    sit(own_disks=True).enter(*PROGRAM)
    me = sit(own_disks=True)
    decline(me)
    assert not me.places("Continue")
    me.enter("LIST")
    assert (me.display, me.paper) == ("ERROR  211", "")
    assert not sit(own_disks=True).places("Continue")
    assert b" 7" in gzip.decompress(work.with_stem("work-earlier").read_bytes())


def test_a_tile_asks_before_unsaved_work_on_offer_is_passed_over(sit):
    sit(own_disks=True).enter(*PROGRAM)
    me = sit(own_disks=True)
    for name in ("Spirograph", "Cancel", "Continue"):
        me.click(name)
    assert me.paper == " 7\n"


def changed(**fields):
    return lambda data: gzip.compress(json.dumps(json.loads(gzip.decompress(data)) | fields).encode())


@pytest.mark.parametrize(
    "spoil",
    [
        lambda _: b"",
        lambda data: data[:-9],
        lambda data: data[:40] + bytes([data[40] ^ 1]) + data[41:],
        lambda _: gzip.compress(b"[]"),
        changed(version=2),
        changed(paper=[[7, None]]),
        changed(preferences={}),
        changed(workspace={"kind": "P", "body": "AAAA", "name": "", "secured_from": None, "unsaved": True}),
    ],
)
def test_damaged_work_is_set_aside_with_a_message(sit, desks, work, spoil):
    sit(own_disks=True).enter(*PROGRAM)
    desks.close()
    work.write_bytes(spoil(work.read_bytes()))
    me = sit(own_disks=True)
    if me.places("Continue"):
        me.click("Continue")
    assert "work-damaged.kept" in me.notices
    assert work.with_stem("work-damaged").exists()
    me.enter(*PROGRAM)
    assert sit(own_disks=True).places("Continue")


def test_a_second_window_leaves_the_first_ones_work_alone(sit, desks, work, monkeypatch):
    monkeypatch.setattr(images, "LOCK_WAIT", 0)
    sit(own_disks=True).enter(*PROGRAM)
    desks.close()
    before = work.read_bytes()
    with ImageFile(work.with_name("user.img")), ImageFile(work.with_name("system.img")):
        sit(own_disks=True).enter("10 END")
        desks.close()
    assert work.read_bytes() == before


def test_nothing_is_kept_on_throw_away_disks(me, desks, home):
    me.enter(*PROGRAM)
    desks.close()
    assert not (home / "data").exists()


def test_the_first_version_of_the_stored_form_opens(sit, work):
    preferences = {"speed": "max", "muted": True, "keyboard_wanted": True, "language": "it", "view": None}
    record = {
        "version": 1,
        "preferences": preferences | {"window_size": [900, 700], "fullscreen": False},
        "paper": [["CIAO", None], [None, "fwB/"]],
        "lines": ["NEW", "10 PRINT 7", "20 END"],
    }
    work.parent.mkdir()
    work.write_bytes(gzip.compress(json.dumps(record).encode()))
    me = sit(own_disks=True)
    me.click("Continua")
    me.enter("RUN")
    assert [sweep.text for sweep in me.desk.roll.sheet] == ["CIAO", None, " 7 "]
