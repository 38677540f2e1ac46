import pytest

from p6060 import Machine
from p6060.desk.drawing import palette
from p6060.desk.options import DeskOptions
from p6060.devices.font import text_dots
from p6060.messages.translation import speaking
from p6060.original.system import OriginalSystem
from tests.support.desk import Sitter
from tests.support.hardware.toy import TOY_ROM
from tests.support.views import SIZES, drawn, said, texts

DIGITS = {text_dots(digit): digit for digit in "0123456789ABCDEF"}


@pytest.fixture
def toy(desks, home):
    """Opens Inside on the emulated processor, with a ROM of our own."""

    def power_on(_system, _user):
        machine = Machine()
        machine.system = OriginalSystem(machine.devices, TOY_ROM)
        return machine

    def toy(size=(1280, 800), language="en"):
        me = Sitter(power_on, DeskOptions(original=True, view="inside", language=language), home, size)
        desks.enter_context(me.desk)
        me.settle()
        me.wait(1)
        return me

    return toy


def inside(me):
    return me.desk.machine.system.inside()


def registers(me, colour=None):
    digits = "".join(
        DIGITS.get(columns, "") for columns, _at, _cell, ink, *_ in drawn(me, "dots") if colour in (None, ink)
    )
    return [int(digits[place : place + 4], 16) for place in range(0, len(digits), 4)]


@pytest.mark.parametrize("size", SIZES)
def test_it_shows_the_processor_the_memory_and_the_floppies(toy, size, language):
    me = toy(size, language)
    me.type("AB")
    me.wait(1)
    assert registers(me) == list(inside(me).registers)
    with speaking(language):
        assert inside(me).upcoming()[0].meaning in me.words("view")
        assert {region.name for region in inside(me).regions} <= set(texts(me))
    assert said(me, "Olivetti's original system")
    assert said(me, "track {number}", number=inside(me).user_drive.track)
    assert not me.overflows


def test_pause_holds_the_processor_and_a_step_is_one_microinstruction(toy):
    me = toy()
    me.click("Pause")
    count, sums = inside(me).microinstructions, registers(me)[5]
    me.type("A")
    me.wait(1)
    assert inside(me).microinstructions == count and said(me, "paused")
    before = registers(me)
    me.click("One step")
    me.wait(0.2)
    assert inside(me).microinstructions == count + 1
    assert (
        registers(me, palette.AMBER)
        == [new for old, new in zip(before, registers(me), strict=True) if old != new]
        != []
    )
    me.click("Slowly")
    me.wait(2)
    assert inside(me).microinstructions - count - 1 in (4, 5)
    me.click("Slowly")
    me.settle()
    me.wait(0.2)
    assert registers(me)[5] != sums


def test_power_on_in_a_pause_stops_at_the_first_word_of_the_rom(toy):
    me = toy()
    me.click("Pause")
    me.click("Power on")
    me.wait(0.2)
    assert (registers(me)[1], me.display) == (0x8000, "")
    me.click("Pause")
    me.settle()
    assert me.display == "OK"


def test_the_boot_is_seen_at_its_own_pace(sit, original_folder):
    me = sit(original_folder, view="inside")
    me.enter("10 END")
    me.click("Power on")
    me.click("Switch off")
    seen = set()
    seconds = me.until(lambda: seen.update(texts(me)) or not inside(me).booting, tick=0.1)
    assert 10 < seconds < 20
    assert {"starting up", "System: reading", "System: seeking", "P6FWR2.0"} <= seen
    me.settle()
    assert me.display == "READY" and not me.overflows


def test_looking_and_stepping_change_nothing(sit, original_folder):
    records = []
    for view in ("inside", None):
        me = sit(original_folder, view=view, speed="max")
        me.enter("RUN +BANNER")
        me.type("ADA")
        me.key("Enter")
        if view:
            for name in ("One step", "One step", "Slowly", "Slowly"):
                me.click(name)
        me.settle()
        records.append((me.paper, me.display, me.devices.user_drive.floppy.to_bytes()))
    assert records[0] == records[1]
