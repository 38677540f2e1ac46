"""Looking inside the original system."""

import random

import pytest

from p6060.devices import Devices
from p6060.formats import script
from p6060.messages.translation import speaking
from p6060.original.explanations import explain
from p6060.original.microcode import OPERATIONS
from p6060.original.system import OriginalSystem
from p6060.system import Reason
from p6060.system.hardware_view import Action, HardwareView
from tests.support.hardware.spies import random_word
from tests.support.hardware.toy import TOY_ROM


@pytest.fixture
def devices():
    return Devices()


@pytest.fixture
def system(devices):
    return OriginalSystem(devices, TOY_ROM)


def test_every_microinstruction_is_explained_in_both_languages():
    rng = random.Random(14)
    for word in (random_word(operation, rng) for operation in OPERATIONS * 3):
        english = explain(word)
        with speaking("it"):
            assert explain(word) != english


@pytest.mark.parametrize(
    ("word", "meaning"),
    [
        (0xC6BC, "Subtract B12 from A11"),
        (0xDE82, "Load L2 from where L8 points, and step L8 on"),
        (0x92EB, "Load A11 from where A14 points, and step A14 back"),
        (0x6B41, "If D5 is 1, jump to 41 in this page"),
    ],
)
def test_explanations(word, meaning):
    assert explain(word) == meaning


def test_a_step_is_one_microinstruction_and_a_key_is_taken_on_the_way(system, devices):
    view, levels = system.inside(), set()
    assert isinstance(view, HardwareView)
    devices.keyboard.press("A")
    for count in range(view.microinstructions + 1, view.microinstructions + 40):
        view.step()
        assert view.microinstructions == count
        levels.add(view.level)
    assert (levels, view.registers[5]) == ({3, 4}, ord("A"))
    assert view.upcoming()[0].address == view.registers[view.levels[view.level - 1].counter]


def test_power_on_boots_within_later_runs_and_shows_the_memory_filling(system, devices):
    view = system.inside()
    view.power_on()
    devices.keyboard.press("B")
    assert (view.booting, devices.display.text, view.upcoming()[0].address) == (True, "", 0x8000)
    assert view.changes() == {}
    assert system.run(1).reason is Reason.WAITING
    assert (view.booting, devices.display.text, view.registers[5]) == (False, "OK", ord("B"))
    assert set(view.changes()) == {5, 6}  # the font
    assert view.changes() == {}


def test_looking_shows_the_drives_at_work_and_changes_nothing(original):
    def load(look):
        with original(blank=True) as machine:
            machine.type("10 END", "SAVE U,MINE", "20 END")
            for _ in machine.play(script.parse_line("OLD MINE")):
                look(machine.system.inside())
            return machine.elapsed, machine.system.inside().registers

    seen = []
    assert load(lambda view: seen.append((view.user_drive, view.system_drive, view.changes()))) == load(id)
    assert {Action.SEEKING, Action.READING} <= {drive.action for *drives, _ in seen for drive in drives}
    assert "P6SW" in {system.file for _, system, _ in seen}
