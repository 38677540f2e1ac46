"""The picture at its many sizes, in both languages: all of it in sight, and nothing on top of another."""

import random
from itertools import combinations

import pytest

from basic.errors import Error
from p6060.desk.drawing.arrangement import SMALLEST_SIZE, Shape, arrange
from p6060.desk.telling import help as help_texts
from p6060.desk.telling import tips
from p6060.system import Fault
from tests.support.desk_host import FakeTransfers

SIZES = [(1280, 800), (1920, 1080), (1024, 600), (390, 844), (768, 1024), (844, 390), SMALLEST_SIZE]
PARTS = ("toolbar", "view", "paper", "printer", "card", "drives", "display", "console_keys", "keyboard")


def random_sizes(count):
    rng = random.Random(6060)
    return [(rng.randint(320, 2600), rng.randint(390, 1600)) for _ in range(count)]


def overlapping(areas):
    return [(a, b) for (a, one), (b, other) in combinations(areas, 2) if one.inflate(-1, -1).overlap(other)]


@pytest.mark.parametrize("with_view", [False, True])
@pytest.mark.parametrize("keyboard", [False, True])
def test_the_parts_keep_apart_and_on_the_screen(with_view, keyboard):
    for size in SIZES + random_sizes(300):
        places = arrange(size, 1, keyboard, with_view)
        parts = [(name, getattr(places, name)) for name in PARTS if getattr(places, name)]
        assert not overlapping(parts), size
        assert all(places.whole.overlap(area) == pytest.approx(area) for _, area in parts), size
        assert places.paper.height > 60, size
        assert (places.view is not None) == with_view


def test_a_dense_screen_is_arranged_by_its_points():
    assert arrange((1170, 2532), 3, True, False).shape is Shape.PHONE


@pytest.mark.parametrize("language", ["en", "it"])
@pytest.mark.parametrize("kiosk", [False, True])
def test_no_lettering_or_button_overlaps_another(sit, language, kiosk):
    me = sit(language=language, kiosk=kiosk, idle=9999)
    me.enter("RUN *SISMA")
    me.sitting.seat.open_view(None)
    for size in SIZES + random_sizes(3):
        me.screen.size = size
        for _folding in range(2):
            me.ctrl("k")
            texts = [(op[1], op[2]) for op in me.picture() if op[0] == "text" and len(op[1]) > 1]
            assert all(one == its_shadow for one, its_shadow in overlapping(texts)), size
            assert not overlapping([(spot.name, spot.area) for spot in me.desk.hotspots if spot.click]), size
            assert not me.overflows, size


@pytest.mark.parametrize("language", ["en", "it"])
@pytest.mark.parametrize("size", SIZES)
def test_every_tip_and_sheet_fits(sit, language, size):
    me = sit(language=language, size=size, host={"transfers": FakeTransfers()})
    tables = [each.values() if isinstance(each, dict) else [each] for each in vars(tips).values()]
    for tip in (tip for table in tables for tip in table if isinstance(tip, tips.Tip)):
        me.desk.picture.pointer.show_tip(tip)
        assert me.translated(tip.title) in me.card
    for name in ("Help", "Menu", "Change"):
        me.click(name)
        me.desk.draw()
        whole = me.desk.picture.arrangement.whole
        assert all(whole.overlap(spot.area) == pytest.approx(spot.area) for spot in me.desk.hotspots)
        me.key("Escape")
    assert not me.overflows


@pytest.mark.parametrize("language", ["en", "it"])
@pytest.mark.parametrize("size", [(1280, 800), (1024, 600), (390, 844), SMALLEST_SIZE])
def test_every_error_fits_the_card(sit, language, size):
    me = sit(language=language, size=size)
    me.enter("10 PRINT A", "20 END", "RUN")
    for code in Error:
        me.sitting.runner.guide.faults = [Fault(code, 9999)]
        assert f"ERROR {code:d} " in me.card
    assert not me.overflows


def test_whatever_the_help_says_works_in_its_order(me):
    me.click("Help")
    shown = me.words()
    for thing in help_texts.things_to_try(original=False, kiosk=False):
        assert thing.what.replace("\n", " ") in shown
        for line in thing.what.split("\n") if thing.is_typed else ():
            me.enter(line)
            assert "ERROR" not in me.display + me.card, line
    assert "\nCIAO\n" in me.paper
    assert "+HAT" in me.paper
    assert me.display.startswith("STRUTTURA NUOVA")
