"""The model of time against the original system's clock."""

import pytest

from p6060 import Machine
from p6060.devices.keyboard import Key
from tests.differential.timing import LEAST, MOST, seconds

# Recorded from the original, for two programs of each kind
RECORDED = {
    8000: 10.2, 8001: 12.0, 8002: 11.0, 8003: 29.2, 8004: 16.8, 8005: 12.7, 8006: 21.2, 8007: 9.0,
    8008: 12.3, 8009: 15.5, 8010: 17.3, 8011: 33.8, 8012: 14.5, 8013: 21.8, 8014: 18.8, 8015: 6.0,
}  # fmt: skip


@pytest.mark.parametrize(("seed", "recorded"), RECORDED.items())
def test_a_run_takes_about_as_long_as_on_the_original(seed, recorded):
    assert LEAST <= seconds(seed) / recorded <= MOST


def test_a_delay_counts():
    def elapsed(tenths):
        with Machine(blank=True) as machine:
            machine.run(f"10 DELAY {tenths}", "20 END", "RUN")
            return machine.elapsed

    assert elapsed(90) - elapsed(10) == pytest.approx(8)


def test_an_endless_draw_of_a_tall_picture_keeps_to_its_budget():
    with Machine() as machine:
        machine.run("10 INIMAGE SYSPLO,14", "20 FRAME 8,200", "30 DRAW", "40 GOTO 30", "50 END", "PREPARE")
        machine.tear_off()
        machine.devices.keyboard.press(Key.CONTINUE)
        machine.system.run(machine.system.brief_budget)
        assert len(machine.devices.printer.paper) == 200 * 10
