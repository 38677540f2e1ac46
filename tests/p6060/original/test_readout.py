"""Dots back into text, here with the project's own font."""

import pytest

from p6060.devices import Devices, font
from p6060.devices.console import Lamp
from p6060.original.fault_log import FaultLog
from p6060.original.readout import Readout
from p6060.system import Fault
from tests.support.hardware.rig import FONT

CURSOR = b"\xf0\xa0"


@pytest.fixture
def devices():
    return Devices()


@pytest.fixture
def panel(devices):
    return Readout(devices, lambda: FONT, lambda: b"E" * 80, on_line=lambda line: None)


@pytest.mark.parametrize(
    ("dots", "cursor"),
    [
        (font.text_dots("AB C"), None),
        (CURSOR + font.text_dots("AB C"), 0),
        (font.text_dots("AB")[:12] + CURSOR + font.text_dots(" C"), 2),
        (font.text_dots("AB") + b"\0\0\x88\x94\0\0\0" + font.text_dots(" C"), 2),  # Release 4
        (b"\0\x88\x94\0\0\0\0" + font.text_dots("AB C"), 0),  # the P6066
    ],
)
def test_a_frame(panel, devices, dots, cursor):
    panel.show_frame(bytes(2) + dots.ljust(222, b"\0"))
    assert (devices.display.text, devices.display.cursor) == ("AB C", cursor)
    assert devices.display.dots.startswith(dots)


@pytest.mark.parametrize("text", ["E" * 32, "E" * 31])
def test_the_cursor_at_the_start_clips_the_last_character_but_not_the_text(panel, devices, text):
    panel.show_frame((bytes(2) + CURSOR + font.text_dots(text.ljust(32)))[:224])
    assert devices.display.text == text


def test_ten_steps_are_a_line_and_six_a_strip_of_a_picture(panel, devices):
    everything = "".join(map(chr, range(33, 113)))
    for columns, steps in ((font.text_dots(everything), 30), (b"\x7f" * 9, 6), (b"", 6)):
        panel.print_pass(bytes(4) + columns)
        panel.advance(steps)
    assert [line.text for line in devices.printer.paper] == [everything, "", "", None, None]
    assert devices.printer.paper[3].columns == b"\0" + b"\x7f" * 9


def test_lamps_and_the_buzzer_which_the_lamp_test_leaves_silent(panel, devices):
    for word in (0xFFFF, 0x2284):
        panel.show_lamps(word)
    assert (devices.console.lamps, devices.console.beeps) == ({Lamp.STEP, Lamp.CALCULATOR, Lamp.RUNNING}, 1)


def test_error_messages_become_faults():
    log = FaultLog()
    for message in ("ERROR  102", "ERROR 3   IN LINE 20", "NO ERROR 5", "ERROR IN DATA"):
        log.note_wait(message, refused=True, within_run=False)
    assert log.take() == [Fault(102), Fault(3, 20)]
    assert log.take() == []


@pytest.mark.parametrize(("within_run", "faults"), [(False, [Fault(40, 10)]), (True, [])])
def test_a_printed_error_is_a_fault_unless_a_program_printed_it(within_run, faults):
    log = FaultLog()
    log.note_printed("ERROR 40 IN LINE  10")
    log.note_wait("", refused=False, within_run=within_run)
    assert log.take() == faults


@pytest.mark.parametrize("message", ["ERROR 14 *A", "ABN FD**"])
def test_a_halt_is_reported_once(message):
    log = FaultLog()
    for _ in range(2):
        log.note_wait(message, refused=False, within_run=False)
    (fault,) = log.take()
    assert message in fault.hint
