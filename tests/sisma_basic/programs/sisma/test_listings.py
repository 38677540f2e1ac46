"""The listings as programs of the real machine."""

import re

import pytest

from basic.analysis.digests import digests
from basic.syntax.limits import LINE_LENGTH
from p6060 import Machine
from p6060.formats.listings import parse_listing
from sisma_basic.intrinsics.sisma import METHOD
from sisma_basic.programs import catalogue
from sisma_basic.programs.sisma import PACKAGE

ROOM_WITH_PLOT_OPTION = 26_346


def text_of(name):
    return "".join(path.read_text() for path in catalogue.PROGRAMS[name])


@pytest.mark.parametrize("name", PACKAGE.parts)
def test_each_part_leaves_a_tenth_of_the_memory_free(name):
    """The arrays are declared for the largest building, whatever its size."""
    room = re.search(r"ROOM=(\d+)", Machine().run(f"PREPARE {name}"))
    assert int(room[1]) >= ROOM_WITH_PLOT_OPTION / 10


@pytest.mark.parametrize("name", PACKAGE.parts)
def test_each_part_can_be_typed_in_order(name):
    lines = text_of(name).splitlines()
    numbers = [int(line.split()[0]) for line in lines]
    assert numbers == sorted(set(numbers))
    assert max(map(len, lines)) <= LINE_LENGTH


def test_the_twin_was_written_for_this_listing():
    """After an edit of method.bas, bring the twin into step, and give intrinsics/sisma.py the digest."""
    assert digests(parse_listing(text_of("*SISMAP"), "*SISMAP")) == {METHOD.name: METHOD.digest}


@pytest.mark.parametrize("name", ["*SISMAP", "*SISMAM", "*SISMAR"])
def test_a_part_run_by_itself_with_nothing_stored_goes_to_the_beginning(name):
    machine = Machine()
    machine.run(f"RUN {name}")
    assert machine.display.startswith("STRUTTURA NUOVA")


def test_the_entry_points_leave_out_the_chained_parts():
    assert catalogue.ENTRY_POINTS == ("*SISMA", "*PFRAME", "*SISM84", "*NTC08", "*POR", "*CARICH")
