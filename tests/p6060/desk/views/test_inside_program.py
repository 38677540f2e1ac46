from itertools import groupby

import pytest

from p6060.desk.drawing import palette
from p6060.system import State
from tests.support.views import SIZES, fast_forward, said, texts

COUNTING = ["10 FOR I=1 TO 3000", "20 GOSUB 50", "30 NEXT I", "40 STOP", "50 S=I*I", "60 RETURN", "70 END"]


def slide(me, share):
    """To a place along the slider, from 0 to 1."""
    me.desk.draw()
    [area] = [me.desk.in_points(spot.area) for spot in me.desk.hotspots if spot.name == "Slow motion"]
    me.desk.press((area.left + 2 + share * (area.width - 4), area.centre_y))
    me.desk.release()
    me.wait()


def running_line(me):
    numbers = [text for text in texts(me, palette.ON_CARD) if text.isdigit()]
    return int(numbers[0]) if numbers else None


def value_of(me, name):
    shown = texts(me)
    return shown[shown.index(name) + 1]


def test_it_shows_the_waiting_line_the_variables_and_the_memory(sit, language):
    me = sit(view="inside", language=language)
    me.enter("10 DIM A(2,3)", "20 A(1,2)=1/3", '30 N$="CIAO"', "40 X=-2.5", "50 INPUT Y", "60 END", "RUN")
    assert said(me, "Built-in system") and said(me, "waits for an answer")
    assert running_line(me) == 50 and "INPUT Y" in texts(me)
    assert [value_of(me, name) for name in ("X", "Y", "N$")] == ["-2.5", "–", '"CIAO"']
    assert value_of(me, "A(2,3)").split()[:3] == ["–", ".33333333", "–"]
    memory = me.desk.machine.system.inside().memory
    assert said(me, "{used} of {capacity} bytes", used=memory.used, capacity=memory.capacity)
    me.enter("7")
    assert (running_line(me), value_of(me, "Y")) == (None, "7")


def test_the_slider_goes_down_to_one_line_a_second(sit):
    me = sit(view="inside")
    slide(me, 0)
    me.start(*COUNTING)
    seen = []
    for _ in range(50):
        me.wait(0.1)
        seen.append(running_line(me))
    stays = [(line, len(list(frames))) for line, frames in groupby(seen)][1:-1]
    assert [line for line, _frames in stays] in ([20, 50, 60, 30], [50, 60, 30, 20])
    assert all(9 <= frames <= 11 for _line, frames in stays)
    slide(me, 5 / 6)
    before = int(value_of(me, "I"))
    me.wait(2)
    assert int(value_of(me, "I")) - before == pytest.approx(2 * 100 / 4, abs=2)
    slide(me, 1)
    me.settle()
    assert (running_line(me), value_of(me, "S")) == (40, "9000000")


@pytest.mark.parametrize("button", ["BREAK", "Programs"])
def test_break_and_another_view_end_the_slow_motion(sit, button):
    me = sit(view="inside")
    slide(me, 0)
    me.start(*COUNTING)
    me.wait(1)
    assert me.state is State.RUNNING
    me.click(button)
    assert me.settle() < 1


def test_the_listing_follows_the_line_through_a_long_program_and_a_chain(sit):
    me = sit(view="inside")
    me.enter("RUN *SISMA")
    assert "*SISMA" in texts(me) and "RKB B$" in texts(me, palette.ON_CARD)
    me.point_at("listing")
    me.scroll(1000)
    assert running_line(me) is None and "10" in texts(me)
    me.enter("1", "A", "2", "2", "1", "9", "1", "1", "1", "0", "5", "0", "5", "0", "3", "0")
    assert "*SISMAP" in texts(me) and "RKB B$" in texts(me, palette.ON_CARD)


def test_a_secured_program_stays_secret(sit):
    me = sit(view="inside")
    me.enter("10 REM HUSH", "20 INPUT A", "30 END", "SAVE U,HUSH", "SECURE HUSH", "RUN HUSH")
    assert me.state is State.INPUT and "REM HUSH" not in texts(me)


@pytest.mark.parametrize("size", SIZES)
def test_the_example_and_the_largest_program_fit(sit, size, language):
    me = sit(view="inside", size=size, language=language)
    me.click("Watch an example")
    me.until(lambda: running_line(me) == 150)
    assert said(me, "{count} lines a second", count=5)
    me.click("BREAK")
    me.enter("RUN *SISM84")
    me.point_at("variables")
    for _ in range(10):
        me.scroll(-2)
        assert not me.overflows


def test_looking_changes_nothing_even_in_slow_motion(sit):
    records = []
    for view in ("inside", None):
        me = sit(view=view)
        if view:
            slide(me, 5 / 6)
        me.paste("RUN +GUESS\nADA\n50\nRUN\n")
        fast_forward(me)
        records.append((me.paper, me.display, round(me.desk.machine.system.elapsed, 6)))
    assert records[0] == records[1]
