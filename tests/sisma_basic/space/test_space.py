"""The spectrum's formulas, and the note on SISMA's sharing."""

import re

import numpy as np
import pytest
from numpy.testing import assert_allclose

from p6060 import sisma
from sisma_basic.building.model import Site
from sisma_basic.space.spectrum import spectrum_of
from tests.support.sisma.buildings import box, example, with_inertia


@pytest.mark.parametrize(
    ("q", "accelerations"),
    [(1, [0.0852, 0.19775, 0.22237, 0.14564, 0.03049]), (3.9, [0.0852, 0.06208, 0.05702, 0.03734, 0.0142])],
)
def test_every_branch_of_the_spectrum_and_its_floor(q, accelerations):
    """The site is that of NTC08's example."""
    spectrum = spectrum_of(Site(0.071, 2.61, 0.523, "B", "T1", q))
    assert_allclose(spectrum.at(np.array([0, 0.17912, 0.511261, 1, 3])), accelerations, atol=2e-5)


def test_soil_and_topography_multiply():
    assert spectrum_of(Site(0.25, 2.4, 0.25, "D", "T4", 1)).amplification == pytest.approx(1.5 * 1.4)


def test_the_note_names_the_frames_whose_share_is_wrong_the_worst_first():
    note = sisma(example("palazzina")).notes[-1]
    assert re.findall(r"T[TL] \d+", note) == ["TL 4", "TL 1", "TL 2", "TL 3"]
    assert "TL 4: 21383 / 50636" in note and "p6060 assess" in note and "IST" not in note


def test_without_ist_the_note_says_what_it_assumes():
    keys = example("irregolare")
    keys["parameters"]["AST"] = 1800
    note = sisma(keys).notes[-1]
    assumed = "With no IST, each beam is taken as a rectangle 30 cm wide of area AST. "
    assert assumed in note
    assert note.replace(assumed, "") == sisma(with_inertia(keys, 30 * 60**3 / 12)).notes[-1]


def test_the_manuals_building_gets_no_such_note():
    assert sisma(example()).notes == ("a wall's weight counts only for an earthquake in its own plane",)


def test_if_the_model_cannot_be_solved_sismas_results_stand():
    columns = [["30x30", "ALL"], ["none", "TT 1,TL 1+1,P 1"]]
    result = sisma(box(longitudinal_bays=[4, 4], ASP=None, ILP=None, ITP=None, sections={"columns": columns}))
    assert "cannot check SISMA's sharing" in result.notes[-1]
    assert result.transverse.sum() == pytest.approx(result.storey_shears["transverse"][0], abs=0.1)
