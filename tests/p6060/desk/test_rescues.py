"""The card's buttons do what they offer."""

import pytest

from p6060.desk.controls.overlay import Sheet
from p6060.system import State


@pytest.fixture(params=["en", "it"])
def me(request, sit):
    me = sit(language=request.param)
    yield me
    assert not me.overflows


def take(me, rescue):
    me.desk.draw()
    card = me.desk.picture.arrangement.card
    names = rescue, me.translated(rescue)
    spot = next(spot for spot in me.desk.hotspots if spot.name in names and card.holds(spot.area.centre))
    me.desk.press(me.desk.in_points(spot.area).centre)
    me.settle()


def test_a_missing_sign(me):
    me.enter("RUN SISMA")
    take(me, "RUN *SISMA")
    assert me.display.startswith("STRUTTURA NUOVA")
    me.click("BREAK")
    me.enter("RUN SPIRO")
    take(me, "RUN +SPIRO")
    assert "[picture" in me.paper


def test_a_sum(me):
    me.enter("2+2")
    take(me, "CALC MODE: 2+2")
    assert (me.display, me.state) == (" 4", State.CALCULATOR)


def test_help(me):
    me.enter("HELP")
    take(me, "Help")
    assert me.sitting.overlay.shown is Sheet.HELP
    assert not me.desk.machine.system.locked


def test_saving_with_no_disk_named_and_then_again(me):
    me.enter("10 PRINT 1", "20 END", "SAVE MINE")
    take(me, "SAVE U,MINE")
    me.enter("10 PRINT 2", "SAVE U,MINE")
    take(me, "REPLACE MINE")
    me.enter("RUN MINE")
    assert me.paper == " 2\n"


def test_saving_a_loaded_program_again(me):
    me.enter("10 PRINT 1", "20 END", "SAVE U,MINE", "OLD MINE", "10 PRINT 2", "SAVE U,MINE")
    take(me, "SAVE U,MINE2")
    me.enter("10 PRINT 3", "SAVE U,MINE")
    take(me, "REPLACE MINE")
    me.enter("RUN MINE", "RUN MINE2")
    assert me.paper == " 3\n 2\n"


def test_small_letters(me):
    me.ctrl("l")
    me.enter("catalog u")
    take(me, "In capitals")
    assert "SISMA" in me.paper


def test_a_refused_line(me):
    me.enter("10 PRINT (")
    take(me, "RECALL")
    assert me.display == "10 PRINT ("
    me.enter("")
    take(me, "CLEAR")
    assert me.display == ""


def test_a_stopped_program(me):
    me.enter("10 PRINT A", "20 END", "RUN")
    take(me, "CONTINUE")
    assert me.paper == " 0\n"
    me.enter("RUN", "LIST")
    take(me, "BREAK")
    assert "0020 END" in me.paper


def test_a_command_at_a_programs_question(me):
    me.enter("RUN *SISMA", "RUN +SPIRO")
    assert "STRUTTURA NUOVA" in me.card
    take(me, "BREAK, RUN +SPIRO")
    assert "[picture" in me.paper


def test_no_print(me):
    me.click("NO PRINT")
    me.enter("10 PRINT 7", "20 END", "RUN")
    take(me, "Printer on")
    me.enter("RUN")
    assert me.paper == " 7\n"


def test_a_decimal_comma_keeps_its_question_in_view(me):
    me.enter("RUN *SISMA", "1", "CASA", "3", "3", "2", "12")
    while "STRUTTURA" not in me.display:
        me.enter("1")
    question = " ".join(me.display.split())
    me.enter("1,2")
    assert me.display.startswith("ERROR")
    assert question in me.card
    take(me, "1.2")
    assert "ERROR" not in me.display
    assert question not in me.card


def test_a_rescue_comes_before_the_rest_of_a_paste(me):
    me.paste("10 PRINT 7\n20 END\nSAVE MINE\nRUN MINE\n")
    me.settle()
    take(me, "SAVE U,MINE")
    assert (me.paper, me.notices) == (" 7\n", "")
