"""A host unlike the window: a finger for a mouse, downloads for folders, and no shortcuts."""

import subprocess
import sys

import pytest

from disks.floppy import Floppy
from disks.library.files import Library
from tests.support.desk_host import FakeTransfers


@pytest.fixture
def transfers():
    return FakeTransfers()


@pytest.fixture
def me(sit, transfers):
    return sit(host={"transfers": transfers, "control_key": None, "quit": None})


def test_the_desk_runs_without_pygame_and_numpy():
    check = "import sys, p6060.desk.desk; sys.exit(bool({'pygame', 'numpy'} & sys.modules.keys()))"
    assert subprocess.run([sys.executable, "-c", check]).returncode == 0


def test_paper_and_disks_are_downloaded(me, transfers, home):
    me.enter("10 PRINT 7", "20 END", "RUN", "SAVE U,MINE")
    me.click("Save text")
    for name, which in (("Change", 1), ("Download this disk", 0), ("Open a file", 0)):
        me.click(name, which)
    assert transfers.downloads["p6060-paper.txt"] == b" 7\n"
    assert "MINE" in Library(Floppy.from_bytes(transfers.downloads["user.img"]))
    assert transfers.uploads == 1
    assert str(home) not in me.words()
    assert not any((home / "documents").iterdir())


def test_no_shortcut_is_named(me):
    me.point_at("BREAK")
    me.wait(1)
    assert "Abandons" in me.card
    me.click("Help")
    assert "RECALL" in me.words()
    assert "ctrl" not in me.words().lower()


def test_a_finger_clicks_when_it_is_lifted(me):
    me.desk.press(me.places("Q")[0], touch=True)
    me.wait()
    assert me.display == "READY"
    me.desk.release()
    me.wait()
    assert me.display == "Q"


def test_a_touch_that_the_host_takes_away_does_not_click(me):
    me.desk.press(me.places("Q")[0], touch=True)
    me.desk.point(None)
    me.desk.release()
    me.wait()
    assert me.display == "READY"


def test_a_tablet_keeps_its_keys_beside_a_view(sit):
    assert sit(size=(2048, 1536), density=2, view="programs").places("Q")


def test_a_swipe_scrolls_and_does_not_click(me):
    me.click("Programs")
    before = me.words("view")
    x, y = me.places("Spirograph")[0]
    me.desk.press((x, y), touch=True)
    me.desk.point((x, y - 250))
    me.desk.release()
    me.wait(1)
    assert me.words("view") != before
    assert me.display == "READY"


def test_on_a_phone_the_shelf_makes_way_for_the_keys(sit):
    me = sit(size=(1170, 2532), density=3, view="programs")
    assert not me.places("Q")
    me.click("Your banner")
    me.settle()
    me.click("Q")
    assert me.display == "Q"


def test_a_desk_at_rest_asks_for_few_frames(me):
    me.type("A")
    assert me.desk.rest < 0.02
    me.wait(8)
    assert me.desk.rest == 1
