"""The console board and its printer, driven by small microprograms."""

import pytest

from p6060.original.clock import TICKS_PER_SECOND, microseconds
from tests.support.hardware.rig import EAGER, SELECT_CONSOLE, UNBLOCK, Rig, output


def answer(selector, command):
    """Logs the type of the event with the data, and then clears it."""
    return f"{output(selector << 12)} ESIP M8; {output(command << 8)}"


def test_events_are_held_back_until_they_are_unblocked():
    rig = Rig(f"wait: VRA A4; SAD1 D1,wait; {UNBLOCK}", level3=answer(2, 7))
    rig.console.press_key(0x41)
    assert rig.ran().log == []
    rig.registers[4] = 1
    assert rig.ran().log == [0x1041]


def test_a_key_tells_the_keyboards_mode():
    rig = Rig(UNBLOCK, level3=answer(2, 7)).ran()
    rig.console.press_key(0x61, typewriter=True)
    assert not rig.console.takes_keys
    assert rig.ran().log == [0x6061]
    assert rig.console.takes_keys


def test_a_key_before_the_last_was_taken_is_an_error_and_is_lost():
    rig = Rig(UNBLOCK, level3=f"{answer(2, 9)} COM0; {answer(2, 7)}").ran()
    rig.console.press_key(0x41)
    rig.console.press_key(0x42)
    assert rig.ran().log == [0x5041, 0x1041]


def test_the_highest_button_stays_readable_until_its_service_ends():
    rig = Rig(UNBLOCK, level3=f"{output(0x0500)} ESIP M8").ran()
    rig.console.press_button(5)
    rig.console.press_button(2)
    assert rig.ran().log == [0x3005]
    assert rig.console.data() == 0


def test_the_timer_ticks_only_while_it_is_on():
    rig = Rig(UNBLOCK + ";" + output(0x0C00), level3=f"{answer(0, 8)} COM0; {answer(0, 8)} {output(0x0D00)}")
    assert rig.ran(microseconds(6200)).log == []
    assert rig.ran(microseconds(200)).log == [0x2000]
    assert rig.ran(microseconds(20_000)).log == [0x2000, 0x2000]


def test_the_status_shows_the_wheel_and_the_printer():
    rig = Rig(
        f"{SELECT_CONSOLE}; {output(0x1000)} ESIP M8; {output(0x1200)} ESIP M8; {output(0x3000)} ESIP M8"
    )
    rig.panel.wheel = 3
    assert rig.ran().log == [0x03, 0x13, 0x00]


def test_every_224_columns_are_a_frame():
    rig = Rig(f"{SELECT_CONSOLE}; SET L2,2000; loop: DAE L2; ICA A2; SAI loop").ran(1500)
    assert rig.panel.frames == [bytes(range(224)), bytes([*range(224, 256), *range(192)])]


def test_the_first_lamp_bit_ends_as_the_highest():
    bits = [0x4000 | int(bit) for bit in f"{0x8421:016b}{0x00FF:016b}101"]
    assert Rig(f"{SELECT_CONSOLE}; {output(0x4101, *bits)}").ran().panel.lamps == [0x8421, 0x00FF]


@pytest.mark.parametrize("policy", [EAGER, None], ids=["translated", "interpreted"])
def test_a_pass_asks_for_three_columns_then_sevens_and_a_feed_for_steps(policy):
    matrix = "LMIP M8,L4;" + output(0x0400)
    handler = f"{matrix} COM0; {matrix} COM0; {matrix} {output(0x0100, 0x0200)} COM0;"
    handler += f"{matrix} COM0;" * 9 + matrix + output(0x0300)
    idle = f"{UNBLOCK}; {output(0x0F00)} idle: NOP; SAI idle"
    rig = Rig(idle, level3=handler, level2="SET L5,0FFF; ICL L4; TAB A4,B6; TBA A5,B6; DAE L5", policy=policy)
    rig.run(microseconds(800) * 10)
    assert rig.console.head.busy
    rig.run(TICKS_PER_SECOND // 10)
    assert rig.log == [3, 10, *[17] * 11]
    assert rig.panel.paper == [bytes(range(1, 18)), 10]
    assert not rig.console.head.busy
