"""Random pictures on both systems, and pictures that one system leaves for the other."""

import random

import pytest

from p6060 import Machine
from tests.support.dots import plot, plotting_machine, printed_dots, program


def random_picture(seed):
    """A tenth of the points lie outside the frame."""
    choose = random.Random(seed)

    def point():
        return f"{choose.uniform(-0.2, 7.2):.2f},{choose.uniform(-3.2, 3.2):.1f}"

    def step():
        return f"{choose.uniform(-1, 1):.2f},{choose.uniform(-1, 1):.2f}"

    statements = ["INIMAGE", f"FRAME {choose.choice([0.73, 1])},.55", "SCALE 0,7,-3,3"]
    statements += [
        f"{axis} {choose.uniform(1, 2):.1f},{choose.uniform(0.5, 2):.1f}" for axis in ("XAXIS", "YAXIS")
    ]
    for _ in range(8):
        name = choose.choice(["MOVE", "DOT", "PLOT", "PLOT", "PLOT", "IDOT", "IPLOT", "OFFSET", "CTAB"])
        statements.append(f"{name} {point() if name in ('MOVE', 'DOT', 'PLOT') else step()}")
    return [*statements, "DRAW"]


@pytest.fixture(scope="module")
def original(original_folder):
    with plotting_machine(original=original_folder, timeout=None) as machine:
        yield machine


@pytest.mark.parametrize("seed", range(8))
def test_random_lines_are_the_same_dot_for_dot(original, seed):
    statements = random_picture(seed)
    assert plot(*statements) == plot(*statements, machine=original)


@pytest.mark.parametrize("first_is_original", [True, False])
def test_each_system_takes_up_the_other_s_picture(original_folder, tmp_path, first_is_original):
    """The lines overflow the smallest buffer, so the file has two layers."""
    first = ["INIMAGE ,2", "FRAME 6,.6", "SCALE 0,9,0,6", "FOR I=1 TO 5", "XAXIS I", "NEXT I", "DOT 9,0"]
    first += ["OFFSET 1,1", "CSIZE .2,.1,1", "MOVE 1,1"]
    sequel = ['CPLOT "T"', "PLOT 7,4", "DRAW"]
    disk = tmp_path / "user.imd"
    maker, taker = (original_folder, None) if first_is_original else (None, original_folder)
    with plotting_machine(original=maker, user=disk, timeout=None) as machine:
        machine.run(*program(*first))
    with Machine(blank=True, user=disk, original=taker, timeout=None) as machine:
        machine.run("OPT STR,MAT,PLO")
        assert plot("LDIMAGE SYSPLO", *sequel, machine=machine) == plot(*first, *sequel)


def test_a_picture_on_a_surviving_disk_is_printed_as_release_3_2_prints_it(original_folder):
    (disk,) = original_folder.rglob("123.IMD")
    pictures = []
    for options in ({"original": original_folder}, {}):
        with Machine(disk, read_only=True, timeout=None, **options) as machine:
            machine.type(*program("LDIMAGE BYOR", "DRAW"))
            pictures.append(printed_dots(machine.devices.printer.paper))
    assert pictures[0] == pictures[1] != set()
