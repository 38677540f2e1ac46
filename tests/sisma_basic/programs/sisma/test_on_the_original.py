"""SISMA on Olivetti's own system, which is the proof that it is a real P6060 program."""

import os
import re

import pytest

from p6060 import Machine, sisma
from p6060.headless import transcript
from sisma_basic.programs.sisma import PACKAGE
from tests.sisma_basic.programs.sisma.test_listings import ROOM_WITH_PLOT_OPTION
from tests.support.sisma.buildings import largest_building
from tests.support.sisma.keyboard import EXAMPLE_LINES

EVERY_BRANCH = [
    "RUN *SISMA", "X", "{SHIFTRIGHT}", "", "0", "1", "", "2", "11", "{SHIFTRIGHT}", "2", "1", "9", "1",
    "1", "1", "1", "4", "12", "0", "5,5", " +5.5E0 ", "0", "4", "0", "3", "0", "{F16}{EOL}", "CALC", "PST",
    "2.500", "HELP", "{F1}1+1,{F3}1,{F5}1", "TL 3,CL 1,P 1", ",##", "END", "PRINT", "{BREAK}",
    "RUN *SISMA", "0", "MURI", "1", "0", "3E5", "1E5", "ALL", "HELP", "TL 2,CL 1,P 1", "1E4", "2E8", "1",
    "END",
]  # fmt: skip


def test_the_example_prints_the_same_paper(original_folder):
    with Machine(original=original_folder, timeout=None) as original:
        assert original.run(*EXAMPLE_LINES) == Machine(intrinsics=False).run(*EXAMPLE_LINES)


def test_help_corrections_and_refusals_look_the_same(original_folder):
    with Machine(original=original_folder) as original:
        assert list(transcript(original, EVERY_BRANCH)) == list(transcript(Machine(), EVERY_BRANCH))


@pytest.mark.parametrize("name", PACKAGE.parts)
def test_each_part_leaves_a_tenth_of_the_memory_free(original_folder, name):
    with Machine(original=original_folder) as original:
        room = re.search(r"ROOM=(\d+)", original.run(f"PREPARE {name}"))
    assert int(room[1]) >= ROOM_WITH_PLOT_OPTION / 10


@pytest.mark.skipif(not os.environ.get("P6060_SLOW"), reason="takes minutes: set P6060_SLOW=1")
def test_the_largest_building_gives_the_same_results(original_folder):
    original = sisma(largest_building(), original=original_folder)
    built_in = sisma(largest_building(), intrinsics=False)
    assert original.printout == built_in.printout
    assert original.to_dict() == built_in.to_dict()
