"""SISM84's heights of 1975, and its items 7 to 10."""

import numpy as np
import pytest
from pytest import approx

from tests.support.companions import dynamics
from tests.support.companions.sessions import DEFAULT, FAIL, Session, uniform

SOLID, SEMI_SOLID, STONE = 1, 2, 3
BOTH_DECREES = "ALTEZZE PER IL D.M. 1984", "ALTEZZE PER IL D.M. 1975"


@pytest.fixture
def sism84():
    with Session("SISM84") as session:
        yield session


def test_heights_by_both_decrees(sism84, random):
    limits = {1: (16, 11, 7.5), 3: (32, 25, 15), 4: (10, 7, 7), 5: (10, 7, 7)}
    for _ in range(25):
        zone, kind, storeys = random.integers([0, 0, 1], [3, 4, 6])
        kind = list(limits)[kind]
        plinth = uniform(random, 1, 4.5) if kind == 5 else 0
        height, street = (
            round(limits[kind][zone] * random.uniform(0.6, 1.1) + plinth, 1),
            random.integers(7, 14),
        )
        binds_now, bound_then = zone > 0 and (storeys > 2 or height > 7), zone > 0 and storeys > 2
        on_street = [1, storeys, [street] * int(binds_now)] if zone else []
        printout = sism84.item(1, 6 + 3 * zone, kind, height, [plinth] * (kind == 5), 0, 0, on_street)

        wide = street >= 10 and height <= 2 * street
        relief = zone == 1 and street < 10 and storeys <= 3 and height <= 10
        now = height - plinth <= limits[kind][zone] and (not binds_now or wide or relief)
        then = height - plinth <= limits[kind][max(zone, 1)] and (not bound_then or wide)
        assert list(map(printout.passes, BOTH_DECREES)) == [now and plinth <= 4, then and plinth <= 4]


@pytest.mark.parametrize(
    ("seismicity", "kind", "step", "from_the_top"),
    [
        (12, SOLID, DEFAULT, [36, 48]),
        (12, SEMI_SOLID, DEFAULT, [40, 55, 70]),
        (12, STONE, 10, [50, 60]),
        (9, STONE, DEFAULT, [40, 40]),
        (9, SEMI_SOLID, DEFAULT, [30]),
        (9, SOLID, 13, [24, 37, 50, 63]),
        (6, SOLID, DEFAULT, [24, 24, 36, 36, 48, 48, 60, 60, 72, 72]),
    ],
)
def test_masonry_thicknesses(sism84, seismicity, kind, step, from_the_top):
    least = from_the_top[::-1]
    storeys, beams = [(each, 3) for each in least], [(each, each / 2) for each in least]
    piers = 7, 0.5, 1, 1, 1
    printout = sism84.item(
        7, seismicity, len(least), kind, step, storeys, least[0] + 20, piers, beams, 4, 16, 6, 25
    )
    assert [printout[f"PIANO {storey + 1}: SPESSORE MINIMO"] for storey in range(len(least))] == least
    assert printout["FONDAZIONE: SPESSORE MINIMO"] == least[0] + 20
    assert FAIL not in printout.verdicts


AT_THE_LIMITS = [50, 7, 70, 7, 0.6, 1.2, 1.5, 1.5, 50, 25, 4, 16, 6, 25]
CLAUSES = "hiheddddcccccc"
WORSE = [-1, 1, -1, 1, -0.1, 0.1, -0.1, 0.1, -1, -1, -1, -1, -1, 1]


@pytest.mark.parametrize("place", range(len(CLAUSES)))
def test_each_dimension_of_masonry_fails_its_own_clause(sism84, place):
    answers = np.add(AT_THE_LIMITS, np.eye(len(WORSE))[place] * WORSE)
    printout = sism84.item(7, 12, 1, STONE, DEFAULT, answers)
    assert [line[60:] for line in printout.lines if FAIL in line] == [f"C.5 {CLAUSES[place]})", "C.5 c)-i)"]


def test_stone_is_for_two_storeys(sism84):
    printout = sism84.item(
        7, 6, 3, STONE, DEFAULT, [(60, 3)] * 3, 80, 7, 1, 1, 1, 1, [(60, 30)] * 3, 4, 16, 6, 25
    )
    assert [line[60:] for line in printout.lines if FAIL in line] == ["C.5 f)", "C.5 c)-i)"]


@pytest.mark.parametrize(
    ("outer", "height", "length", "ribs"),
    [
        *((0, 4, 9, 0), (0, 5, 4, 0), (0, 4.1, 6, 1), (0, 4.1, 6.1, 2)),
        *((1, 3.5, 4, 0), (1, 3, 5, 0), (1, 3.6, 1, 1), (1, 2, 12, 3)),
    ],
)
def test_infill(sism84, outer, height, length, ribs):
    for seismicity, frames in ((6, "NON RICHIESTA"), (9, "DUBBIA: S>9 O S>=9"), (12, "RICHIESTA")):
        printout = sism84.item(8, seismicity, outer, height, length)
        assert printout["NERVATURE VERTICALI"] == ribs
        assert printout.words("INTELAIATURA DELLE APERTURE") == [frames] * bool(ribs)


def test_a_tank_adds_to_its_floor_for_this_item_alone(sism84, random):
    floors = random.integers(1, 11)
    levels, weights = np.cumsum(uniform(random, 2.5, 4, floors)).round(2), uniform(random, 1e5, 3e5, floors)
    floor, (tank, arm, period) = random.integers(floors), uniform(random, [1e3, 0, 0.9], [5e4, 5, 1.6])
    rows = np.transpose([levels, weights, 0 * levels])
    printout = sism84.item(9, 9, 1.2, 1.1, 2, 0, floors, rows, 0, period, floor + 1, tank, arm)

    loaded = weights + tank * np.eye(floors)[floor]
    forces = dynamics.static_forces(loaded, levels, 0.07 * 1.2 * 1.1 * 1.2 * 0.862 / period ** (2 / 3))
    assert [printout[f"PIANO {each + 1}: FORZA F"] for each in range(floors)] == approx(forces, rel=1e-5)
    expected = forces[floor] / loaded[floor] * np.array([1, tank, tank * arm])
    assert printout["COEFF. SISMICO Kh", "FORZA SULL'OPERA", "MOMENTO DI TRASPORTO"] == approx(
        expected, rel=1e-5
    )
    sism84.item(10, 1000, 10, 10, 5, 2, 0, 1, 10, 1)
    again = sism84.item(2, 9, 1, 1, 1, 1, 0, 10, 10, 0, 0)
    assert again.columns("GAMMA")[1] == approx(weights, abs=0.051)
    assert "VOCE 10" in again


@pytest.mark.parametrize(("frames", "long"), [(2, 20), (3, 25), (4, 26), (7, 31), (10, 60)])
def test_torque_on_frames(sism84, frames, long):
    random = np.random.default_rng(frames)
    places, stiffnesses = uniform(random, 0, long, frames), uniform(random, 1, 9, frames)
    shear, centre = uniform(random, [1e3, 0.4 * long], [1e5, 0.6 * long])
    printout = sism84.item(10, shear, long, 10, centre, frames, np.transpose([places, stiffnesses]))

    stiff = np.average(places, weights=stiffnesses)
    least = np.interp(long / 10, [2.5, 3.5], [0.03, 0.05]) * long
    lines = [centre, stiff - least, stiff + least] if long > 25 else [centre]  # of the force's action
    links = np.array([np.ones(frames), places])
    floor = np.linalg.solve(links * stiffnesses @ links.T, shear * np.array([np.ones(len(lines)), lines]))
    expected = abs(floor.T @ links * stiffnesses).max(axis=0)
    found = [printout[f"TELAIO {frame + 1}: TAGLIO PEGGIORE"] for frame in range(frames)]
    assert found == approx(expected, rel=1e-5)


def test_frames_on_one_line_get_no_shears(sism84):
    printout = sism84.item(10, 1000, 30, 10, 15, 3, (777.77, 1), (777.77, 7), (777.77, 3))
    assert "NESSUN ESITO" in printout
    assert "TAGLIO PEGGIORE" not in printout
