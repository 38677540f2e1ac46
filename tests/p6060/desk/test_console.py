"""The drawn keys, lamps and wheel under the mouse; the buzzer; and the desk at its many sizes."""

import pytest

from p6060.devices.console import Lamp
from p6060.system import State


def test_a_program_can_be_written_with_the_mouse_alone(me):
    for name in ("1", "SHIFT", "A", "6", "SHIFT", ":", "7", "END OF LINE", "2", "SHIFT", "M", "END OF LINE"):
        me.click(name)
    me.click("RUN")
    me.click("END OF LINE")
    me.settle()
    assert me.paper == " 42\n"


def test_a_key_lights_up_for_a_moment(me):
    unlit = me.picture("keyboard")
    me.type("q")
    assert me.picture("keyboard") != unlit
    me.wait(1)
    assert me.picture("keyboard") == unlit


@pytest.mark.parametrize(
    ("name", "lamp"),
    [
        ("CALC MODE", Lamp.CALCULATOR),
        ("PRINT ALL", Lamp.PRINT_ALL),
        ("NO PRINT", Lamp.NO_PRINT),
        ("TRACE", Lamp.TRACE),
    ],
)
def test_a_console_key_lights_its_lamp(me, name, lamp):
    me.point_at(name)
    unlit = me.picture("console")
    me.click(name)
    me.wait(1)
    assert lamp in me.devices.console.lamps
    assert me.picture("console") != unlit


@pytest.mark.parametrize("speed", ["original", "fast", "max"])
def test_step_continue_and_break_reach_an_endless_loop_at_once(sit, speed):
    me = sit(speed=speed)
    me.start("10 GOTO 10", "20 END")
    me.until(lambda: me.state is State.RUNNING)
    for name, state in (("STEP", State.STOPPED), ("CONTINUE", State.RUNNING), ("BREAK", State.COMMAND)):
        me.click(name)
        assert me.state is state
    assert me.display == "READY"


def test_escape_breaks_into_a_delay(me):
    me.start("10 DELAY 600", "20 END")
    me.key("Escape")
    assert me.display == "READY"


def test_the_wheel_turns_by_click_and_by_scrolling(me):
    me.click("CALC MODE")
    me.click("DECIMALS", 1)
    me.enter("5")
    assert me.display == " 5.000000000000E+00"
    me.scroll(3)
    me.enter("5")
    assert me.display == " 5.00"


def test_the_card_shows_the_function_keys_texts(me):
    me.enter("RUN *SISMA")
    me.click("TT")
    assert me.display == "TT"
    assert me.places("TL")


def test_the_buzzer_sounds_unless_it_is_muted(me):
    me.click("Sound")
    me.click("BREAK")
    assert me.beeps == 0
    me.click("Sound")
    me.click("BREAK")
    assert me.beeps == 1


def test_a_waiting_desk_has_nothing_to_draw(me):
    me.type("A")
    me.wait(7)
    me.desk.draw()
    for _ in range(5):
        me.wait(0.15)
        assert not me.desk.draw()


def test_folding_the_keyboard_gives_its_room_to_the_paper(me):
    height = me.desk.picture.arrangement.paper.height
    me.click("Keyboard")
    me.desk.draw()
    assert me.desk.picture.arrangement.paper.height > height
    assert me.places("F1")
    assert not me.places("Q")


def test_a_tip_comes_when_the_pointer_rests_and_goes_with_a_key(me):
    me.point_at("TRACE")
    me.wait(1)
    assert "number of each line" in me.card
    me.type("A")
    assert "1975" in me.card


def test_the_help_covers_the_machine_until_it_is_closed(me):
    bare = me.picture()
    me.ctrl("h")
    me.click("PRINT ALL")
    assert me.sitting.overlay.shown
    me.key("Escape")
    me.desk.point(None)
    me.wait()
    assert me.picture() == bare
