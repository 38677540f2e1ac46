"""SISM84 and NTC08 on the structure that SISMA stored."""

import tomllib

import numpy as np
import pytest
from pytest import approx

from p6060 import sisma
from sisma_basic.building import EXAMPLES
from tests.support.companions import dynamics
from tests.support.companions.sessions import DEFAULT, Session

AS_IRREGULAR = [9, 1, 1, 2]  # S, I, eps, and the system whose beta is 1.2
PLATEAU_TO_1_S = [0.2, 2.5, 1, 1, 1, DEFAULT, 0, 2.5]  # with q equal to F0, Sd is ag from T = 0 on
KN = 9.81 / 1000

each_direction = pytest.mark.parametrize(("answer", "direction"), [(1, "transverse"), (2, "longitudinal")])


@each_direction
def test_static_forces_count_every_wall(stored, answer, direction):
    disk, result = stored
    with Session("SISM84", user=disk) as sism84:
        printout = sism84.item(2, AS_IRREGULAR, 1, answer, 0, 0)
    assert "STRUTTURA: IRREGOLARE" in printout
    assert printout["LATO MAGGIORE D", "LATO MINORE B"] == approx([17.2, 9.8])
    shears = dynamics.storey_shears(
        dynamics.static_forces(result.floor_weights_all_walls, result.z, 0.07 * 1.2)
    )
    own, old, ratios = printout.columns("NEL 1975")
    assert own == approx(shears, abs=0.01)
    assert old == approx(result.storey_shears[direction], abs=0.01)
    assert ratios == approx(own / old, abs=0.001)
    assert ratios[0] > 1
    assert "COEFFICIENTE DI SICUREZZA" not in printout


@each_direction
def test_sism84_modes(stored, answer, direction):
    disk, result = stored
    with Session("SISM84", user=disk) as sism84:
        printout = sism84.item(4, AS_IRREGULAR, 1, answer)
        sism84.item(5, 12, 5, 1800, 30, 0, 0, 0, 12000)
        assert sism84.item(4, AS_IRREGULAR, 1).columns("NEL 1975") == approx(printout.columns("NEL 1975"))
    stiffnesses = 100 * result.storey_stiffnesses[direction]
    modes = dynamics.response(result.floor_weights_all_walls, stiffnesses, lambda _: 0.07 * 1.2)
    assert printout.columns("MASSA %")[0] == approx(modes.periods, abs=1e-5)
    assert printout.columns("NEL 1975")[0] == approx(dynamics.srss(modes.shears), abs=0.01)


@each_direction
def test_ntc08_modes_in_kilonewtons(stored, answer, direction):
    disk, result = stored
    with Session("NTC08", user=disk) as ntc08:
        printout = ntc08.item(7, 1, PLATEAU_TO_1_S, 1, answer)
    stiffnesses = 100 * KN * result.storey_stiffnesses[direction]
    modes = dynamics.response(KN * result.floor_weights_all_walls, stiffnesses, lambda _: 0.2)
    own, old, _ = printout.columns("NEL 1975 (kN)")
    assert own == approx(dynamics.cqc(modes.shears, modes.periods, 5), abs=0.01)
    assert old == approx(KN * result.storey_shears[direction], abs=0.01)
    assert printout["TAGLI DEL 2008 RIDOTTI CON q"] == 2.5
    assert "NON E' UN COEFFICIENTE DI SICUREZZA" in printout


def test_with_nothing_calculated_the_floors_are_asked_for():
    with Session("SISM84") as sism84:
        assert "MANCA CALC" in sism84.answer(2, AS_IRREGULAR, 1)
        assert "1975" not in sism84.item(1, (3, 1000, 0), 0, 10, 10, 0, 0)


def test_a_structure_beyond_the_ranges_is_not_taken(tmp_path):
    building = tomllib.loads((EXAMPLES / "telaio.toml").read_text())
    building["storey_heights"] = [1e-6] * len(building["storey_heights"])
    assert np.isfinite(sisma(building, user=tmp_path / "user.imd").transverse).all()
    with Session("SISM84", user=tmp_path / "user.imd") as sism84:
        assert "FUORI CAMPO" in sism84.answer(4, AS_IRREGULAR, 1, 1)
        assert sism84.machine.display.startswith("N. PIANI")
