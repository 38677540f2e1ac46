"""The demonstrations run from the shipped disks with no set-up."""

import pytest

from p6060 import Machine
from tests.support.dots import printed_dots


@pytest.fixture
def machine():
    with Machine() as machine:
        yield machine


@pytest.mark.parametrize("name", ["HAT", "SPIRO", "WAVES"])
def test_a_plot_fills_the_paper_s_width_and_stays_in_its_frame(machine, name):
    assert machine.run(f"RUN +{name}").count("\n") == 1
    dots = printed_dots(machine.devices.printer.paper)
    assert len(dots) > 2000
    assert max(dots)[0] - min(dots)[0] > 500


def test_invert_finds_the_whole_numbers_of_the_inverse_hilbert_matrix(machine):
    last_row = machine.run("RUN +INVERT").splitlines()[12]
    assert [round(float(number)) for number in last_row.split()] == [630, -12600, 56700, -88200, 44100]


def test_lander_crashes_without_a_burn_and_refuses_a_bad_one(machine):
    machine.run("RUN +LANDER", "10", "-1", "1.5")
    assert machine.display.split() == ["H", "120", "V", "10", "F", "50", "BURN?"]
    assert "CRASHED AT 24.1 M/S" in machine.run(*"00000000")


def test_lander_can_be_landed(machine):
    assert "WELL DONE" in machine.run("RUN +LANDER", *"0000832249")
