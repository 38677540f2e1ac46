import numpy as np
import pytest
from pytest import approx

from tests.support.companions import dynamics
from tests.support.companions.sessions import DEFAULT, Session, uniform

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
        tension = 1.5 * tau
        self.strength = self.factor * area * tau * np.sqrt((1 + (stress + sy) / tension) * (1 + sx / tension))
        bending = height**3 / (self.ratio * modulus * area * self.sides**2)
        self.stiffness = 1 / (bending + 1.2 * height / (modulus * area))
        self.masonry = [height, stress, sx, sy, [TYPED_STRENGTH] * count, tau, modulus, self.ductility]

    def answers(self, *geometry):
        rows = np.vstack([*geometry, *self.masonry]).T
        return [self.ratio, self.factor, len(rows), 1, rows, 0]

    def movements(self, stiffness, axis):
        """Of each wall, for a unit force at the centre of mass, from the floor's three equations."""
        x, y = self.centres - (self.centres @ self.weights / self.weights.sum())[:, None]
        one, zero = np.ones_like(x), np.zeros_like(x)
        links = np.array([[one, zero, -y], [zero, one, x]])
        matrix = np.einsum("aiw,aw,ajw->ij", links, stiffness, links)
        return np.einsum("aiw,i->aw", links, np.linalg.solve(matrix, np.eye(3)[axis]))

    def limit(self, stiffness, axis, ductility):
        """The force at which a wall reaches `ductility` times its elastic limit, and that wall."""
        use = (abs(self.movements(stiffness, axis)) * self.stiffness / self.strength / ductility).max(axis=0)
        return 1 / use.max(), use.argmax() + 1

    def ultimate(self, axis):
        stiffness = self.stiffness
        for _ in range(200):
            force, wall = self.limit(stiffness, axis, self.ductility)
            secant = np.minimum(self.stiffness, self.strength / abs(force * self.movements(stiffness, axis)))
            if np.allclose(stiffness, secant, rtol=1e-6, atol=0):
                return force, wall
            stiffness = (stiffness + secant) / 2
        return None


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

    force, wall = walls.limit(walls.stiffness, axis, 1)
    assert printout["LIMITE ELASTICO He", "MURO CHE GOVERNA He"] == approx([force, wall], rel=1e-5)
    shares = force * walls.stiffness * walls.movements(walls.stiffness, axis)
    assert printout.columns("Hx (t)")[2:4] == approx(shares, abs=0.001)
    force, wall = walls.ultimate(axis)
    assert printout["LIMITE ULTIMO Hu", "MURO CHE GOVERNA Hu"] == approx([force, wall], rel=1e-5)
    assert printout.passes("RESISTENZA ULTIMA") == (force >= 0.4 * walls.weights.sum())


def test_no_ultimate_limit_is_given_without_convergence(por):
    walls = Walls(np.random.default_rng(17), 3, most_ductile=10)
    assert walls.ultimate(0) is None
    printout = por.item(3, 12, walls.answers(walls.sides, walls.centres), 1, 1)
    assert "NOT CONVERGED" in printout
    assert "LIMITE ULTIMO" not in printout
    assert "RESISTENZA ULTIMA" not in printout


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
            assert ("COMPRESSIONE OLTRE" in panel) == bool(excess)


def test_demand(por, random):
    seismicity, floors = random.choice([6, 9, 12]), random.integers(1, 11)
    levels, weights = np.cumsum(uniform(random, 2.5, 4, floors)), uniform(random, 50, 400, floors)
    printout = por.item(4, seismicity, floors, np.transpose([levels, weights]))
    forces = dynamics.static_forces(weights, levels, {6: 0.16, 9: 0.28, 12: 0.4}[seismicity])
    assert printout.columns("GAMMA")[1:] == approx(
        np.array([forces, dynamics.storey_shears(forces)]), abs=0.001
    )
    assert printout["FORZA PER LE FONDAZIONI"] == approx(forces.sum() / 2, rel=1e-5)
