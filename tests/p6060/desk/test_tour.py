import pytest

from p6060.desk.drawing import palette
from p6060.desk.exhibit.stops import PROGRAM, STOPS
from p6060.system import State

TASKS = len(STOPS) - 2  # the first and the last stop only tell


def begin(me, stop=1):
    me.click("Tour")
    for _ in range(stop):
        me.click("Next")
    return me


def until_stop(me, number):
    return me.until(lambda: not me.sitting.tour.moving_on and f"{number}/{len(STOPS)}" in me.card, tick=0.5)


def lit_keys(me):
    """Their places on the screen, SHIFT first."""
    lit = [op[1] for op in me.picture() if op[0] == "box" and op[2] == palette.NEXT_KEY]
    spots = [me.desk.picture.hotspots_at(area.centre)[0] for area in lit]
    return [
        me.desk.in_points(spot.area).centre for spot in sorted(spots, key=lambda spot: spot.name != "SHIFT")
    ]


def follow_the_lights(me):
    for _ in range(200):
        me.settle()
        if me.sitting.tour.moving_on or not (keys := lit_keys(me)):
            return
        me.desk.press(keys[0])
        me.desk.release()


@pytest.mark.parametrize(("language", "size"), [("en", (1280, 800)), ("it", (390, 844))])
def test_it_can_be_done_for_the_visitor_from_end_to_end(sit, language, size):
    me = begin(sit(language=language, size=size))
    for task in range(TASKS):
        me.click("Do it for me")
        until_stop(me, task + 3)
    assert me.now < 180
    assert me.paper.startswith("CIAO, ADA\n[picture")
    assert "DI FORZA" in me.paper
    assert "CIAO" in me.devices.user_drive.library()
    me.click("Leave")
    assert not me.sitting.tour.under_way
    assert not me.overflows


@pytest.mark.parametrize(("language", "size"), [("it", (1024, 600)), ("en", (390, 844))])
def test_the_lit_keys_lead_through_it(sit, language, size):
    me = begin(sit(language=language, size=size))
    for stop in range(3, 9):
        follow_the_lights(me)
        if me.state is State.INPUT:
            me.type("EVA")
            follow_the_lights(me)
        until_stop(me, stop)
    assert me.paper.startswith("CIAO, EVA\n[picture")
    me.click("House")
    until_stop(me, 9)
    assert not me.overflows


DETOURS = {
    "an error": lambda me: me.enter("OLD NOSUCH"),
    "half a line": lambda me: me.type("XYZ"),
    "the calculator": lambda me: me.click("CALC MODE"),
    "no printing": lambda me: me.click("NO PRINT"),
    "a question": lambda me: me.enter("RUN *SISMA"),
    "a stopped program": lambda me: me.enter("NEW", "1 STOP", "2 END", "SAVE U,STOPS", "RUN"),
    "an endless run": lambda me: me.start("NEW", "1 DELAY 9", "2 GOTO 1", "3 END", "SAVE U,LOOPS"),
    "numbering": lambda me: me.enter("AUTO#"),
    "a text": lambda me: me.enter("TEXT"),
}


@pytest.mark.parametrize("detour", DETOURS)
@pytest.mark.parametrize("help_taken", ["lights", "button"])
def test_it_survives_a_detour(me, detour, help_taken):
    DETOURS[detour](me)
    begin(me, stop=4).wait(2, tick=0.5)
    if help_taken == "button":
        me.click("Do it for me")
    else:
        me.desk.press(lit_keys(me)[0])
        follow_the_lights(me)
        me.enter("ADA")
    until_stop(me, 6)
    assert me.paper.endswith("CIAO, ADA\n")


@pytest.mark.parametrize("command", ["OPTIONS STR,MAT,PLO", "CONFIGURE", "EXEC FLPRINT,SISMA"])
def test_it_knows_when_a_command_has_emptied_the_memory(me, command):
    me.enter(*PROGRAM.values(), command)
    begin(me, stop=4).click("Do it for me")
    until_stop(me, 6)


def test_back_and_leave(me):
    begin(me, stop=2).click("Back")
    assert "355/113" in me.card
    assert lit_keys(me) == me.places("CALC MODE")
    me.click("Leave")
    assert not lit_keys(me)


def test_an_error_on_the_way_is_explained(me):
    begin(me, stop=3).enter("10 INPT N$")
    assert "ERROR" in me.card
    assert lit_keys(me) == me.places("CLEAR")


def test_it_asks_before_it_replaces_unsaved_work(me):
    me.enter("1 PRINT 7", "2 END")
    begin(me, stop=3).click("Do it for me")
    me.click("Cancel")
    me.enter("RUN")
    assert me.paper == " 7\n"
    me.click("Do it for me")
    me.click("Replace it")
    until_stop(me, 5)


def test_a_second_visitors_program_gets_another_name(me):
    me.enter("1 END", "SAVE U,CIAO")
    begin(me, stop=5).click("Do it for me")
    until_stop(me, 7)
    assert "CIAO2" in me.devices.user_drive.library()
