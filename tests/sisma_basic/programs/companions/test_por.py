import re

import numpy as np
import pytest
from pytest import approx

from tests.support.companions import dynamics
from tests.support.companions.masonry import PARALLEL, SHARE, Storey, shear_strength, stiffnesses, verdict
from tests.support.companions.sessions import DEFAULT, FAIL, NO_VERDICT, PASS, Session, uniform

TYPED_STRENGTH, SOLID_BRICK = 0, 1


@pytest.fixture
def por():
    with Session("POR") as session:
        yield session


class Walls:
    """Random walls with ties. Arrays of two rows are [x, y]."""

    def __init__(self, random, count, most_ductile=2):
        self.ratio, self.factor = uniform(random, [4, 0.8], [7, 1])
        sides = np.transpose([uniform(random, 1, 6, count), uniform(random, 0.3, 0.7, count)])
        self.sides = random.permuted(sides, axis=1).T
        self.centres = uniform(random, -3, 15, (2, count))
        lows, highs = [2.5, 5, 0, 0, 4, 1.2], [3.5, 40, 10, 10, 24, most_ductile]
        height, stress, sx, sy, tau, self.ductility = uniform(random, lows, highs, (count, 6)).T
        modulus = random.integers(5000, 30000, count)
        area = self.sides.prod(axis=0)
        self.weights = stress * area
        self.strength = self.factor * shear_strength(area, tau, stress + sy, sx)
        self.stiffness = stiffnesses(self.sides, height, modulus, self.ratio)
        self.masonry = [height, stress, sx, sy, [TYPED_STRENGTH] * count, tau, modulus, self.ductility]

    def answers(self, *geometry):
        rows = np.vstack([*geometry, *self.masonry]).T
        return [self.ratio, self.factor, len(rows), 1, rows, 0]

    def storey(self):
        return Storey(self.sides, self.centres, self.weights, self.stiffness, self.strength, self.ductility)


@pytest.mark.parametrize("count", [1, 2, 12])
def test_wall(por, count):
    walls = Walls(np.random.default_rng(count), count)
    printout = por.item(2, 9, walls.answers(walls.sides), DEFAULT, 1, 0)

    stiffness = walls.stiffness[0]
    elastic = walls.strength / stiffness
    ultimate = elastic * walls.ductility
    forces = stiffness * elastic.min(), np.minimum(stiffness * ultimate.min(), walls.strength)
    table = printout.columns("A He")
    assert table[1] == approx(stiffness, abs=0.051)
    expected = np.array([walls.strength, 100 * elastic, 100 * ultimate, *forces])
    assert table[[0, 2, 3, 4, 5]] == approx(expected, abs=0.001)
    assert printout["LIMITE ELASTICO He", "LIMITE ULTIMO Hu"] == approx(np.sum(forces, axis=1), rel=1e-5)
    assert printout["MURO CHE GOVERNA He", "MURO CHE GOVERNA Hu"] == [
        elastic.argmin() + 1,
        ultimate.argmin() + 1,
    ]
    assert printout["TAGLIO RICHIESTO 4*C*W"] == approx(0.28 * walls.weights.sum(), rel=1e-5)


@pytest.mark.parametrize("count", [2, 3, 4, 6, 9, 30])
def test_storey(por, count):
    walls, axis = Walls(np.random.default_rng(count), count), count % 2
    printout = por.item(3, 12, walls.answers(walls.sides, walls.centres), axis + 1, 1)

    storey = walls.storey()
    force, wall = storey.limit(walls.stiffness, axis, 1)
    assert printout["LIMITE ELASTICO He", "MURO CHE GOVERNA He"] == approx([force, wall], rel=1e-5)
    shares = force * walls.stiffness * storey.movements(walls.stiffness, axis)
    assert printout.columns("Hx (t)")[2:4] == approx(shares, abs=0.001)
    force, wall, share = storey.ultimate(axis)
    assert printout["LIMITE ULTIMO Hu", "MURO CHE GOVERNA Hu"] == approx([force, wall], rel=1e-5)
    parallel = storey.parallel_resistance(axis)
    assert printout[SHARE, PARALLEL] == approx([share, parallel], rel=1e-4, abs=1e-3)
    assert printout.verdicts[-1] == verdict(0.4 * walls.weights.sum(), force, share, parallel)


def test_no_ultimate_limit_is_given_without_convergence(por):
    walls = Walls(np.random.default_rng(17), 3, most_ductile=10)
    assert walls.storey().ultimate(0) is None
    printout = por.item(3, 12, walls.answers(walls.sides, walls.centres), 1, 1)
    assert "NOT CONVERGED" in printout
    assert "LIMITE ULTIMO" not in printout
    assert "RESISTENZA ULTIMA" not in printout
    assert "QUOTA DI He SUI MURI TRASVERSALI" in printout


def test_walls_that_cannot_resist_a_torque_are_refused_and_can_be_corrected(por):
    masonry = 3, 20, SOLID_BRICK, DEFAULT, DEFAULT
    refused = por.item(3, 12, DEFAULT, DEFAULT, 2, 0, (4, 0.5, 7, 7, masonry), (0.5, 3, 7, 7, masonry), 0, 1)
    assert "Jx+Jy = 0" in refused
    assert "LIMITE" not in refused
    corrected = por.item(3, 12, DEFAULT, DEFAULT, 1, 1, 2, (0.5, 3, 0, 0, masonry), 0, 1, 1)
    assert corrected["CENTRO DI MASSA xM"] == 4


def test_an_upper_storey_is_judged_against_the_typed_shear(por):
    pier = 1.3, 0.5, 2.5, 5, 11, DEFAULT, DEFAULT  # Tu is 8.162
    assert por.item(2, 12, DEFAULT, DEFAULT, 1, 0, pier, 0, DEFAULT, 0, 8.16, 0).passes("RESISTENZA ULTIMA")
    assert not por.item(2, 12, DEFAULT, DEFAULT, 1, 0, DEFAULT, 0, 8.17, 0).passes("RESISTENZA ULTIMA")


def test_masonry_tables(por):
    strengths = 12, 8, 18, 2, 7, 4, 10, 20, 24, 18, 11, 11
    crushing = 300, 250, 300, 50, 200, 150, 250, 500, 500, 500, 300, 300
    for kind, (tau, stress) in enumerate(zip(strengths, crushing, strict=True), 1):
        plain_stone = kind in (4, 5, 6)
        for excess in (0, 1):
            courses = [excess] if plain_stone else []
            panel = por.item(
                1, DEFAULT, DEFAULT, 0, 1, 1, 3, stress + excess, kind, courses, DEFAULT, DEFAULT
            )
            raised = tau * (1.3 if plain_stone and excess else 1)
            ductility = 2 if kind in (8, 9, 10, 12) else 1.5
            assert panel["RESISTENZA TAU", "G", "DUTTILITA'"] == approx([raised, 1100 * raised, ductility])
            assert panel.verdicts == [FAIL] * excess


def test_demand(por, random):
    seismicity, floors = random.choice([6, 9, 12]), random.integers(1, 11)
    levels, weights = np.cumsum(uniform(random, 2.5, 4, floors)), uniform(random, 50, 400, floors)
    printout = por.item(4, seismicity, floors, np.transpose([levels, weights]))
    forces = dynamics.static_forces(weights, levels, {6: 0.16, 9: 0.28, 12: 0.4}[seismicity])
    assert printout.columns("GAMMA")[1:] == approx(
        np.array([forces, dynamics.storey_shears(forces)]), abs=0.001
    )
    assert printout["FORZA PER LE FONDAZIONI"] == approx(forces.sum() / 2, rel=1e-5)


@pytest.mark.parametrize(
    ("demand", "verdicts"),
    [(50, [PASS, PASS]), (70, [NO_VERDICT] * 2), (220, [FAIL, NO_VERDICT]), (300, [FAIL, FAIL])],
)
def test_a_storey_that_needs_its_crosswise_walls_gets_no_pass(por, demand, verdicts):
    brick = 3, 15, SOLID_BRICK, DEFAULT, DEFAULT
    walls = [(30, 0.6, 15, 0, brick), (30, 0.6, 15, 6, brick), (0.4, 4, 0, 3, brick), (0.4, 4, 30, 3, brick)]
    printout = por.item(3, 12, DEFAULT, DEFAULT, 4, 0, walls, 0, 2, 0, demand)
    assert printout[PARALLEL] == approx(2 * shear_strength(1.6, 12, 15), rel=1e-4)
    assert printout.verdicts == verdicts
    assert ("ATTENZIONE: Hp" in printout) == (demand > 52)


@pytest.mark.parametrize("item", [2, 3])
@pytest.mark.parametrize("stresses", [(301, 0, 0), (200, 0, 101), (10, 301, 0), (5000, 0, 0)])
def test_a_crushed_wall_fails_the_storey_until_it_is_corrected(por, item, stresses):
    def wall(place, stresses):
        return (0.5, 4, place, 0) if item == 3 else (4, 0.5), 3, stresses, SOLID_BRICK, DEFAULT, DEFAULT

    sound, ending = (10, 0, 0), [2, 0, 1] if item == 3 else [DEFAULT, 0, 1, 0]
    crushed = por.item(item, 6, DEFAULT, DEFAULT, 2, 1, wall(0, sound), wall(5, stresses), 0, ending)
    assert crushed.verdicts == [FAIL] * 3
    assert not crushed.passes("MURO 2: COMPRESSIONE")
    assert por.item(item, 6, DEFAULT, DEFAULT, 1, 0, ending).verdicts == [FAIL] * 3
    assert por.item(item, 6, DEFAULT, DEFAULT, 1, 1, 2, wall(5, sound), 0, ending).verdicts == [PASS] * 2


@pytest.mark.parametrize(("s0", "sy", "warned"), [(90, 10, False), (90, 11, True), (150, 0, False)])
def test_vertical_ties_may_bring_the_stress_to_a_third_of_the_strength(por, s0, sy, warned):
    printout = por.item(1, DEFAULT, DEFAULT, 1, 2, 0.5, 3, s0, 5, sy, SOLID_BRICK, DEFAULT, DEFAULT)
    assert ("(3.3.5)" in printout) == warned


@pytest.mark.parametrize(("masonry", "crushing"), [([SOLID_BRICK], 300), ([TYPED_STRENGTH, 12], np.inf)])
def test_flexure_of_a_panel(por, random, masonry, crushing):
    length, thickness, height, s0, sy = uniform(random, [1, 0.3, 2, 5, 0], [6, 0.7, 4, 60, 9])
    printout = por.item(
        1, DEFAULT, DEFAULT, 1, length, thickness, height, s0, 3, sy, masonry, DEFAULT, DEFAULT
    )
    force = (s0 + sy) * length * thickness
    moment = force * length / 2 * (1 - (s0 + sy) / (0.85 * crushing))
    assert printout["TAGLIO PER FLESSIONE Tf"] == approx(2 * moment / height, rel=2e-5)
    assert ("CEDE A FLESSIONE" in printout) == (2 * moment / height < printout["TAGLIO ULTIMO Tu"])
    assert ("DIVISO PER 2.5" in printout) == (masonry[0] == TYPED_STRENGTH)


def test_a_storey_warns_of_flexure_in_its_parallel_walls_alone(por):
    brick = 3, 20, SOLID_BRICK, DEFAULT, DEFAULT
    walls = [(1, 0.5, 0, 0, brick), (8, 0.5, 4, 6, brick), (0.5, 1, 8, 3, brick), (0.5, 6, 0, 3, brick)]
    along_x = por.item(3, 12, DEFAULT, DEFAULT, 4, 0, walls, 0, 1, 1)
    along_y = por.item(3, 12, DEFAULT, DEFAULT, 1, 0, 2, 1)
    assert [re.findall(r"MURO +(\d+) CEDE", each.text) for each in (along_x, along_y)] == [["1"], ["3"]]
    assert "SOLAI SUPPOSTI RIGIDI" in along_x
