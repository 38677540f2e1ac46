"""POR's items 5 and 6: a wall out of its plane, and the whole building."""

import numpy as np
import pytest
from pytest import approx

from tests.support.companions import dynamics
from tests.support.companions.masonry import PARALLEL, SHARE, Storey, shear_strength, stiffnesses, verdict
from tests.support.companions.sessions import DEFAULT, FAIL, NO_VERDICT, PASS, Session, uniform

FOUR_C = {6: 0.16, 9: 0.28, 12: 0.4}
BRICK = 1.8, 1, DEFAULT, DEFAULT
BOX = [(1, 8, 4, 0, BRICK), (1, 8, 4, 6, BRICK), (2, 6, 0, 3, BRICK), (2, 6, 8, 3, BRICK)]


@pytest.fixture
def por():
    with Session("POR") as session:
        yield session


@pytest.mark.parametrize("seed", range(10))
def test_out_of_plane(por, seed):
    random, held, seismicity = np.random.default_rng(seed), seed % 2, (6, 9, 12)[seed % 3]
    lows, highs = [2, 0.3, 1.2, 0, -0.2, 5, 15], [4, 0.8, 2.2, 9, 0.2, 25, 80]
    height, thickness, density, load, offset, tau, crushing = uniform(random, lows, highs)
    untied = [] if held else [round(load / 3, 2)]
    printout = por.item(
        5, seismicity, height, thickness, density, load, offset, 0, tau, crushing, held, untied
    )

    weight, top = density * thickness * height, load * abs(offset)
    push = FOUR_C[seismicity] * np.array([weight, *untied])
    section = (
        (load + weight / 2, push[0] * height / 8 + top / 2)
        if held
        else (load + weight, push @ [height / 2, height] + top)
    )
    forces, moments = np.transpose([section, (load, top)])
    stresses = [(moments / (thickness**2 / 6) + sign * forces / thickness).max() for sign in (1, -1)]
    assert printout["COMPRESSIONE MASSIMA", "TRAZIONE MASSIMA"] == approx(stresses, rel=1e-5)
    assert printout.passes("PARETE FUORI PIANO") == (stresses[0] <= crushing and stresses[1] <= tau)


class Building:
    """Arrays of storeys and walls are [storey, wall]. Walls after the fourth may end early."""

    def __init__(self, random, walls, storeys):
        self.axes, self.centres = np.arange(walls) % 2, uniform(random, 0, 14, (2, walls))
        own = uniform(random, [1.5, 1.2, 5, 1.5], [7, 2.2, 24, 2], (walls, 4))
        self.lengths, self.densities, self.tau, self.ductility = own.T
        self.heights = uniform(random, 2.6, 3.8, storeys)
        ends = np.where(np.arange(walls) < 4, storeys, random.integers(1, 2 * storeys, walls))
        self.stands = np.arange(storeys)[:, None] < ends
        self.thicknesses = uniform(random, 0.3, 0.7, (storeys, walls)) * self.stands
        self.loads = uniform(random, 0, 12, (storeys, walls)) * self.stands
        self.masses = self.thicknesses * self.lengths * self.densities * self.heights[:, None]

    def answers(self):
        zeros = np.zeros_like(self.tau)
        rows = [self.axes + 1, self.lengths, *self.centres, self.densities, zeros, self.tau]
        walls = [(row, DEFAULT, mu) for row, mu in zip(np.transpose(rows), self.ductility, strict=True)]
        storeys = []
        for storey, height in enumerate(self.heights):
            asked = np.flatnonzero(self.stands[max(storey - 1, 0)])
            pairs = np.transpose([self.thicknesses[storey], self.loads[storey]])[asked]
            storeys.append([height, [pair if pair[0] else 0 for pair in pairs]])
        return [len(walls), walls, len(storeys), storeys]

    def demands(self, coefficient):
        halves = self.masses.sum(axis=1) / 2
        weights = self.loads.sum(axis=1) + halves + np.append(halves[1:], 0)
        return dynamics.storey_shears(dynamics.static_forces(weights, self.heights.cumsum(), coefficient))

    def storey(self, storey, ratio, factor):
        there = self.stands[storey]
        weights = ((self.loads + self.masses)[storey:].sum(axis=0) - self.masses[storey] / 2)[there]
        sides = np.where(self.axes == [[0], [1]], self.lengths, self.thicknesses[storey])[:, there]
        area, tau = sides.prod(axis=0), self.tau[there]
        stiffness = stiffnesses(sides, self.heights[storey], 1100 * tau, ratio)
        strength = factor * shear_strength(area, tau, weights / area)
        return Storey(sides, self.centres[:, there], weights, stiffness, strength, self.ductility[there])


@pytest.mark.parametrize(("walls", "storeys"), [(4, 1), (5, 3), (6, 4), (9, 2), (30, 10)])
def test_whole_building(por, walls, storeys):
    building, seismicity = Building(np.random.default_rng(walls), walls, storeys), (6, 9, 12)[walls % 3]
    printout = por.item(6, seismicity, 5, 0.9, building.answers(), 0)

    demands = building.demands(FOUR_C[seismicity])
    assert printout.all("TAGLIO RICHIESTO") == approx(demands, rel=1e-5)
    rows = []
    for number, demand in enumerate(demands):
        storey = building.storey(number, 5, 0.9)
        for axis in (0, 1):
            force, _, share = storey.ultimate(axis)
            rows.append((demand, force, share, storey.parallel_resistance(axis)))
    found = np.transpose([printout.all(label) for label in ("LIMITE ULTIMO Hu", SHARE, PARALLEL)])
    assert found == approx(np.array(rows)[:, 1:], rel=3e-4)
    verdicts = [verdict(*row) for row in rows]
    assert printout.verdicts == [*verdicts, min(verdicts, key=[FAIL, NO_VERDICT, PASS].index)]
    assert printout["MINIMO Hu/RICHIESTA"] == approx(min(row[1] / row[0] for row in rows), rel=3e-4)
    assert ("DA 4 PIANI" in printout) == (storeys >= 4)


def test_a_building_with_no_wall_along_one_axis_gets_no_verdict(por):
    printout = por.item(6, 6, DEFAULT, DEFAULT, 2, BOX[:2], 1, 3, [(0.5, 10)] * 2, 0)
    assert printout.verdicts == [PASS, NO_VERDICT, NO_VERDICT]


def test_a_building_that_cannot_resist_a_torque_gets_no_verdict(por):
    printout = por.item(6, 6, DEFAULT, DEFAULT, 1, BOX[0], 1, 3, 0.5, 10, 0)
    assert printout.verdicts == [NO_VERDICT]
    assert "Jx+Jy = 0" in printout


def test_a_crushed_wall_fails_the_building_until_it_is_corrected(por):
    storey = 3, (0.5, 10), (0.5, 10), (0.5, 2), (0.05, 95)
    crushed = por.answer(6, 6, DEFAULT, DEFAULT, 4, BOX, 1, storey)
    assert set(crushed.verdicts) == {FAIL}
    assert "MURO 4: COMPRESSIONE" in crushed
    assert por.item(1, 4, BOX[3], 0.5, 2, 0).verdicts == [PASS] * 3


def test_the_building_ends_with_its_last_wall(por):
    printout = por.item(6, 6, DEFAULT, DEFAULT, 4, BOX, 3, (3, [(0.5, 10)] * 4), (3, [0] * 4), 3, 0)
    assert printout.all("PESO W") == approx([40 + 28 * 0.5 * 3 * 1.8 / 2])
