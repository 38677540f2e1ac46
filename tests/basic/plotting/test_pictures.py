"""Pictures that the original system printed."""

from pathlib import Path

import pytest

from p6060 import Machine
from tests.support.dots import black_pixels

FOLDER = Path(__file__).parent / "pictures"
# At the ends of slanted strokes
MOST_ADDED = {"bars": 0, "letters": 4, "level": 0, "resume": 0, "sine": 0, "star": 0}


@pytest.mark.parametrize("name", MOST_ADDED)
def test_every_dot_is_in_its_place(name, tmp_path):
    with Machine(blank=True) as machine:
        machine.run(*(FOLDER / f"{name}.keys").read_text().splitlines())
        machine.save_paper(tmp_path / "paper.png")
    ours, recorded = black_pixels(tmp_path / "paper.png"), black_pixels(FOLDER / f"{name}.png")
    assert recorded - ours == set()
    assert len(ours - recorded) <= MOST_ADDED[name]
