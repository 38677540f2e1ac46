import pytest

from p6060 import Machine
from p6060.desk.views.shelf.thumbnails import Gallery, gallery
from p6060.desk.views.shelf.tiles import TILES
from p6060.devices.console import Lamp
from p6060.shipped import disks
from p6060.system import State
from sisma_basic.programs.catalogue import ENTRY_POINTS
from tests.support.dots import printed_dots
from tests.support.views import SIZES, drawn, fast_forward, pick, said, texts

PICTURE = "[picture"


def test_every_shipped_program_has_a_tile():
    assert {tile.program for tile in TILES} == {*disks.demonstrations(), *ENTRY_POINTS}


@pytest.mark.parametrize("tile", TILES, ids=lambda tile: tile.title)
def test_every_tile_runs_its_program_to_its_end_or_its_first_question(sit, tile, language):
    me = sit(view="programs", language=language, speed="max")
    pick(me, tile.title)
    fast_forward(me)
    assert me.desk.machine.system.inside().name.startswith(tile.program[:6])  # or a part that it chains to
    if tile.sample and not tile.plays_sample:
        assert me.state is State.INPUT
    else:
        assert (me.display, bool(me.paper)) == ("READY", True)
    assert not me.overflows


def test_one_click_types_the_command_in_sight_and_gives_a_plot(sit):
    me = sit(view="programs")
    me.click("The hat")
    me.until(lambda: me.display == "RUN +H")
    assert me.settle() < 10
    assert PICTURE in me.paper


@pytest.mark.parametrize(
    "keys",
    [
        "RUN +LANDER\n",
        "RUN +LANDER\n12",
        "NONSENSE\n",
        "AUTO#\n",
        "TEXT\n",
        "{CALC MODE}2+",
        "{NO PRINT}",
        "{TRACE}",
        "RUN +LANDER\n{STEP}",
    ],
)
def test_a_tile_frees_the_machine_from_any_state(sit, keys):
    me = sit(view="programs")
    for place, part in enumerate(keys.replace("}", "{").split("{")):
        *lines, unfinished = part.split("\n")
        me.enter(*lines)
        me.click(part) if place % 2 else me.type(unfinished)
    before = me.paper
    me.click("Waves")
    fast_forward(me)
    [printed] = me.paper.removeprefix(before).splitlines()
    assert printed.startswith(PICTURE)
    assert (me.display, me.devices.console.lamps) == ("READY", {Lamp.RUNNING})


def test_it_asks_before_an_unsaved_program_is_replaced(sit, language):
    me = sit(view="programs", language=language)
    me.enter('10 PRINT "MINE"', "20 END")
    me.click("Waves")
    me.click("Cancel")
    me.enter("RUN")
    assert "MINE" in me.paper and PICTURE not in me.paper
    me.click("Waves")
    assert not me.overflows
    me.click("Replace it")
    fast_forward(me)
    assert PICTURE in me.paper


def test_a_saved_program_gets_a_tile_and_runs_only_at_a_click(sit, language):
    me = sit(view="programs", language=language)
    me.click("Your disk")
    assert said(me, "Write a program, type SAVE U,MINE and it will be here.")
    me.enter("10 REM SQUARES OF ALL SORTS", "20 PRINT 12^2", "30 END", "SAVE U,SQ")
    me.enter("NEW", "10 DELAY 1", "15 GOTO 10", "20 END", "SAVE U,LOOP", "SAVE U,HIDDEN", "SECURE HIDDEN")
    me.until(lambda: me.click("Your disk") or not said(me, "printing…"))
    assert {"SQ", "SQUARES OF ALL SORTS", "1 s", "LOOP", "HIDDEN"} <= set(texts(me))
    assert said(me, "A program of {count} lines.", count=3)
    assert "144" not in me.paper
    me.click("SQ")
    fast_forward(me)
    assert "144" in me.paper
    me.enter("PURGE SQ")
    assert "SQ" not in texts(me)


def test_a_thumbnail_is_the_program_s_own_picture_at_half_size():
    [tile] = [tile for tile in TILES if tile.program == "+SPIRO"]
    with Machine() as machine:
        machine.run(tile.command)
    dots = printed_dots(machine.devices.printer.paper)
    left, top = map(min, zip(*dots, strict=True))
    width, opacities, _seconds = gallery().made[tile]
    inked = {divmod(place, width) for place, opacity in enumerate(opacities) if opacity}
    assert inked == {((y - top) // 2, (x - left) // 2) for x, y in dots}


def test_thumbnails_are_made_step_by_step_and_then_come_from_the_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("P6060_CACHE", str(tmp_path))
    first = Gallery()
    assert not first.made
    assert sum(1 for _step in first.steps) > 10 * len(TILES)
    assert all(any(thumbnail.opacities) for thumbnail in first.made.values())
    assert Gallery().made == first.made


def test_a_duration_counts_the_real_machine_s_time_at_its_own_speed(sit):
    def duration(**options):
        shown = texts(sit(view="programs", **options))
        return shown[shown.index("The hat") + 1]

    assert duration() == "5 s"
    assert duration(speed="original").endswith(" min")


@pytest.mark.parametrize("size", SIZES)
def test_the_whole_shelf_fits(sit, size, language):
    me = sit(view="programs", size=size, language=language)
    me.point_at("shelf")
    thumbnails = set()
    for _ in range(20):
        assert [text for text in texts(me) if text.endswith("…")] == []
        thumbnails |= {opacities for _area, _width, opacities, *_ in drawn(me, "bitmap")}
        me.scroll(-3)
    assert len(thumbnails) == len(TILES)
    assert not me.overflows


def test_the_shelf_lights_no_drive_and_then_rests(sit):
    me = sit(view="programs")
    drives = me.devices.system_drive, me.devices.user_drive
    before = [drive.activity for drive in drives]
    me.click("Your disk")
    me.wait(1)
    assert [drive.activity for drive in drives] == before
    assert (me.state, me.paper) == (State.COMMAND, "")
