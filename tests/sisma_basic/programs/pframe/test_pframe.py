"""PFRAME at the keyboard: its paper, its refusals, its memory, its twin, and the original system."""

import os
import re
import shutil
from pathlib import Path

import pytest

from basic.analysis.digests import digests
from basic.syntax.limits import LINE_LENGTH
from p6060 import Machine
from p6060.engineering.assess import assess
from p6060.formats.listings import parse_listing
from p6060.headless import transcript
from sisma_basic.intrinsics.pframe import SOLVER
from sisma_basic.programs.glossary import gloss
from sisma_basic.programs.pframe import PACKAGE
from tests.support.sisma.buildings import box, example, script, with_inertia
from tests.support.sisma.keyboard import answer, is_refused, machine_after

EXAMPLE = PACKAGE.example.read_text().splitlines()
RELEASED_USER_DISK = Path(__file__).parents[3] / "releases/0.1.0/held/user.imd"


def by_hand(bays, heights, *tables, forces, walls=0):
    """A table is one value for all, or the lines that give it."""
    lines = ["RUN *PFRAME", 0, "PROVA", len(bays), len(heights), walls, *bays, *heights]
    for table in tables:
        lines += [*table, "END"] if isinstance(table, list) else [table, "ALL", "END"]
    return [*map(str, lines), *map(str, forces)]


# Its beam is as stiff as each column, and the columns as good as never shorten.
PORTAL = by_hand([6], [3], 1e9, 100_000, 300_000, 0, 200_000, 1000, 500, forces=[-1400])
LARGEST = by_hand(
    *(
        range(3, 12),
        [3] * 10,
        1600,
        213_333,
        300_000,
        120_000,
        10_000,
        2e8,
        300_000,
        120_000,
        312_500,
        3000,
        900,
    ),
    forces=range(1000, 11_000, 1000),
    walls=10,
)


def rows(paper, kind):
    """The figures of the first member of that table: gravity, earthquake, greatest, least."""
    lines = paper.partition(f"PIANO {kind}")[2].splitlines()[1:5]
    return [[int(figure) for figure in re.findall(r"-?\d+", line[23:])] for line in lines]


@pytest.mark.parametrize("intrinsics", [True, False], ids=["twin", "basic"])
def test_a_portal_gives_the_textbooks_forces(intrinsics):
    """The corners take qL²/18 under gravity, and 3Hh/14 under the earthquake; the feet, 4Hh/14."""
    paper = Machine(intrinsics=intrinsics).run(*PORTAL)
    assert "non e' il PLANE FRAME della Olivetti" in paper
    assert rows(paper, "PILASTRO") == [
        [3500, -1000, 1000, -2000],
        [300, -700, 1200, -900],
        [3800, -300, 2200, -1100],
        [3200, -1700, -200, -2900],
    ]
    assert rows(paper, "TRAVE") == [
        [3000, -3000, -2000, -2000, 2500],
        [300, 300, -900, 900],
        [3300, -2700, -1100, -1100, 2545],
        [2700, -3300, -2900, -2900],
    ]
    assert re.search(r"1 +-1400\.0 +0?\.0000 +-0?\.0750 +0?\.0750 +-0?\.0750", paper)


def test_the_largest_frame_fits_and_its_twin_prints_the_same_paper():
    with_twin, without = (Machine(intrinsics=each).run(*LARGEST, "3", "0") for each in (True, False))
    assert with_twin == without
    assert with_twin.count("CARICHI ") == 290 + 1 and "[picture" in with_twin


def test_the_example_plots_and_every_prompt_fits_and_has_its_gloss():
    machine = Machine()
    for line in [
        *EXAMPLE,
        *LARGEST[:-10],
        "{BREAK}",
        *script(box()),
        "RUN *PFRAME",
        "1",
        "TL 2",
        "1",
        "ALL",
        "END",
    ]:
        machine.run(line)
        if machine.asking:
            assert len(machine.display) <= 32 and gloss(machine.display), machine.display
    assert machine.paper.count("[picture") == 1


@pytest.mark.parametrize(
    ("typed", "wrong"),
    [
        (3, ["0", "10", "1.5", ""]),
        (6, ["0", "-6", "6,5"]),
        (
            9,
            [
                "PL 3,P 1",
                "PL 0,P 1",
                "PL 1+,P 1",
                "PL 1,P 2",
                "PL 1,P 1,",
                "C 1,P 1",
                "PL 1",
                "P",
                "",
                ",###",
            ],
        ),
        (len(PORTAL) - 1, ["--5", "-", "", "1E20", "5-"]),
        (len(PORTAL), ["4", "X"]),
    ],
)
def test_a_wrong_answer_is_asked_again(typed, wrong):
    machine = machine_after(*PORTAL[:typed])
    for text in wrong:
        answer(machine, text)
        assert is_refused(machine), text
    machine.run(*PORTAL[typed:], "0")
    assert machine.display == "READY"


def test_a_frame_of_sisma_must_exist_and_have_been_calculated():
    assert "MANCA CALC" in Machine().run("RUN *PFRAME", "1")
    machine = machine_after(*script(box()), "RUN *PFRAME", "1")
    for text in ("TT 3", "TT 0", "TX 1", "TT", "T", "", "TT 1+1", "1"):
        answer(machine, text)
        assert is_refused(machine), text


def test_what_is_unset_or_stands_on_nothing_is_named():
    assert "MANCA IL VALORE DI PL 2,P 1" in Machine().run(*PORTAL[:9], "PL 1,P 1", "END")
    assert "TRAVE ASSENTE C 1" in Machine().run(*by_hand([6], [3], 900, 1e5, 3e5, 0, 0, 1000, forces=[]))
    floating = by_hand(
        [6], [3, 3], [900, "ALL", "NEXT", 0, "PL 1+1,P 1"], 1e5, 3e5, 0, 1e5, 0, 0, forces=[0, 0]
    )
    machine = machine_after(*floating)
    assert machine.paper.endswith("TELAIO LABILE AL PIANO 1\n") and machine.display == "READY"
    stored = script(box(AST=[[1800, "ALL"], [1e-9, "TL 2,CL 1,P 1"]]))
    paper = Machine().run(*stored, "RUN *PFRAME", "1", "TT 1", "5E5", "ALL", "END", "3", "ALL", "END")
    assert paper.endswith("IL SOLAIO IN CT 1 AL PIANO 1 POGGIA SU UNA TRAVE ASSENTE\n")


def test_it_runs_with_a_released_user_disk_and_leaves_its_structure_whole(tmp_path):
    with Machine(user=shutil.copyfile(RELEASED_USER_DISK, tmp_path / "user.imd")) as machine:
        before = machine.run("RUN *SISMA", "0", "CALC")
        assert "[picture" in machine.run(*EXAMPLE)
        assert machine.run("RUN *SISMA", "0", "CALC") == before


@pytest.mark.parametrize("name", PACKAGE.parts)
def test_each_part_can_be_typed_and_by_itself_goes_to_the_beginning(name):
    lines = "".join(path.read_text() for path in PACKAGE.parts[name]).splitlines()
    numbers = [int(line.split()[0]) for line in lines]
    assert numbers == sorted(set(numbers)) and max(map(len, lines)) <= LINE_LENGTH
    assert machine_after(f"RUN {name}").display.startswith("TELAIO DI SISMA")


def test_the_twin_was_written_for_this_listing():
    """After an edit of solver.bas, bring the twin into step, and give intrinsics/pframe.py the digest."""
    text = "".join(path.read_text() for path in PACKAGE.parts["*PFRAMS"])
    assert digests(parse_listing(text, "*PFRAMS")) == {SOLVER.name: SOLVER.digest}


def test_the_original_system_shows_and_prints_the_same(original_folder):
    stored = script(
        box(walls=[example()["walls"][0] | {"where": "TT 1,CT 1,P 1", "area": 1e4, "inertia": 2e8}])
    )
    frame = [
        "RUN *PFRAME",
        "1",
        "TT 9",
        "TT 1",
        "540000",
        "HELP",
        "CT 1,P 1",
        "END",
        "3",
        "ALL",
        "END",
        "2",
        "0",
    ]
    lines = [*stored, *frame, *PORTAL, "0"]
    with Machine(original=original_folder, timeout=None) as original:
        assert list(transcript(original, lines)) == list(transcript(Machine(), lines))


@pytest.mark.skipif(not os.environ.get("P6060_SLOW"), reason="takes minutes: set P6060_SLOW=1")
def test_the_original_system_solves_a_whole_building_and_the_largest_frame(original_folder):
    keys = with_inertia(example())
    assert assess(keys, original=original_folder).printout == assess(keys).printout
    with Machine(original=original_folder, timeout=None) as original:
        assert original.run(*LARGEST, "3", "0") == Machine().run(*LARGEST, "3", "0")
