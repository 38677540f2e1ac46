import numpy as np
import pytest
from pytest import approx

from tests.support.companions import dynamics
from tests.support.companions.sessions import FAIL, Session, uniform

FRAMES, STIFFENED, PANELS = 1, 2, 3


@pytest.fixture
def sism84():
    with Session("SISM84") as session:
        yield session


def response(period, system=FRAMES):
    return 1 if period <= 0.8 or system == PANELS else 0.862 * period ** (-2 / 3)


class Building:
    def __init__(self, random, floors):
        seismicity, protection = random.choice([6, 9, 12]), random.choice([1, 1.2, 1.4])
        foundation, self.system = uniform(random, 1, 1.3), random.integers(1, 4)
        self.coefficient = (seismicity - 2) / 100 * protection * foundation * (1, 1.2, 1.4)[self.system - 1]
        self.levels = np.cumsum(uniform(random, 2.5, 5, floors)).round(2)
        dead, live = uniform(random, 5e4, 5e5, floors), uniform(random, 1e4, 1e5, floors)
        uses = random.integers(1, 4, floors)
        self.weights = dead + np.array([0.33, 0.5, 1])[uses - 1] * live
        self.stiffnesses = (10 ** random.uniform(6, 8, floors)).round()
        each_floor = np.transpose([self.levels, dead, live, uses])
        self.answers = [seismicity, protection, foundation, self.system, 0, floors, each_floor, 0]


def test_static_forces_torque_and_displacements(sism84, random):
    building = Building(random, random.integers(1, 11))
    short, period = uniform(random, 6, 15), uniform(random, 0, 2)
    long = round(short * random.uniform(2, 4.2), 2)
    typed_period = [] if building.system == PANELS else period
    printout = sism84.item(2, building.answers, long, short, typed_period, 1, building.stiffnesses, 0)

    coefficient = building.coefficient * response(period, building.system)
    forces = dynamics.static_forces(building.weights, building.levels, coefficient)
    shears = dynamics.storey_shears(forces)
    torques = (long / short > 2.5) * np.interp(long / short, [2.5, 3.5], [0.03, 0.05]) * long * shears
    table = printout.columns("GAMMA")
    assert table[[1, 3, 4, 5]] == approx(np.array([building.weights, forces, shears, torques]), abs=0.051)
    moves = np.cumsum(shears / building.stiffnesses)
    assert printout.columns("ELASTICO (m)")[2:] == approx(np.array([moves, 6 * moves]), abs=1e-6)


@pytest.mark.parametrize("floors", [1, 2, 3, 5, 7, 10])
def test_modes(sism84, floors):
    building = Building(np.random.default_rng(floors), floors)
    printout = sism84.item(4, building.answers, building.stiffnesses, 0)

    modes = dynamics.response(
        building.weights,
        building.stiffnesses,
        lambda period: building.coefficient * response(period, building.system),
    )
    periods, _, _, masses, base_shears = printout.columns("MASSA %")
    _, shears, elastic, real = printout.columns("ELASTICO (m)")
    assert periods == approx(modes.periods, abs=1e-5)
    assert masses == approx(100 * modes.mass_fractions, abs=0.0051)
    assert base_shears == approx(modes.shears[0], abs=0.051)
    assert shears == approx(dynamics.srss(modes.shears), abs=0.051)
    assert elastic == approx(dynamics.srss(modes.displacements), abs=1e-6)
    assert real == approx(4 * dynamics.srss(modes.displacements), abs=1e-6)


def test_modes_too_far_apart_for_13_digits_are_not_printed(sism84):
    printout = sism84.item(4, 12, 1, 1, FRAMES, 0, 2, (3, 1e8, 0), (6, 1, 0), 0, 100, 1e12, 0)
    assert "MODI NON CALCOLABILI" in printout
    assert "MASSA %" not in printout


def test_floors_and_stiffnesses_are_kept_and_can_be_corrected(sism84):
    sism84.item(4, 12, 1, 1, FRAMES, 0, 2, (3, 1000, 0), (6, 1000, 0), 0, 5000, 5000, 0)
    sism84.answer(4, 12, 1, 1, FRAMES, 1, 1, 1)
    assert sism84.refuses(6)  # the level of the floor above
    printout = sism84.item((4, 2000, 0), 0, 1, 2, 7000, 0)
    periods = dynamics.response([2000, 1000], [5000, 7000], response).periods
    assert printout.columns("MASSA %")[0] == approx(periods, abs=1e-5)


@pytest.mark.parametrize(("height", "period", "warned"), [(42, 0, False), (43, 0, True), (10, 1.41, True)])
def test_a_long_period_calls_for_modal_analysis(sism84, height, period, warned):
    printout = sism84.item(2, 12, 1, 1, FRAMES, 0, 1, (height, 1000, 0), 0, 9, 9, period, 0)
    assert ("ANALISI MODALE OBBLIGATORIA" in printout) == warned
    assert printout["COEFF. DI RISPOSTA R"] == approx(response(period), abs=1e-6)


def wedge_thrust(height, unit_weight, angles, intensity):
    """The greatest thrust of any plane wedge, under its weight and a horizontal inertia."""
    phi, delta, tilt, slope = np.radians(angles)
    plane = np.linspace(slope, np.pi / 2 + tilt, 50_000)[1:-1]
    face = height / np.cos(tilt)
    area = face**2 / 2 * np.cos(plane - tilt) * np.cos(tilt - slope) / np.sin(plane - slope)
    pushed = np.sin(plane - phi) + intensity * np.cos(plane - phi)
    return np.max(unit_weight * area * pushed / np.cos(plane - phi - delta - tilt))


def test_retaining_wall(sism84, random):
    seismicity, height, unit_weight = random.choice([6, 9, 12]), *uniform(random, [1, 1500], [9, 2200])
    angles = uniform(random, [25, 0, -10, -10], [40, 20, 20, 15])
    printout = sism84.item(5, seismicity, height, unit_weight, angles, 9000)

    intensity = (seismicity - 2) / 100
    static, seismic = (wedge_thrust(height, unit_weight, angles, each) for each in (0, intensity))
    labels = "SPINTA STATICA F", "SPINTA SISMICA Fs", "INCREMENTO DF", "INERZIA, NEL BARICENTRO"
    assert printout[labels] == approx([static, seismic, seismic - static, 9000 * intensity], rel=1e-5)
    assert printout["QUOTA DI DF SULLA BASE"] == approx(2 * height / 3, rel=1e-5)
    assert ("PUO' ESSERE OMESSA" in printout) == (height < 3)


@pytest.mark.parametrize(("slope", "slides"), [(24.28, False), (24.3, True), (90, True), (-31, True)])
def test_ground_that_would_slide_fails_and_gets_no_thrust(sism84, slope, slides):
    printout = sism84.item(5, 12, 5, 1800, 30, 0, 0, slope, 9000)  # theta is 5.71 degrees
    assert printout.verdicts == [FAIL] * slides
    assert ("SPINTA SISMICA" in printout) != slides


@pytest.mark.parametrize(("kind", "limits"), [(1, [16, 11, 7.5]), (3, [32, 25, 15]), (4, [10, 7, 7])])
def test_height_limits(sism84, kind, limits):
    for seismicity, limit in zip((6, 9, 12), limits, strict=True):
        street = [0] if seismicity > 6 else []
        for excess in (0, 0.01):
            level = sism84.item(1, seismicity, kind, limit + excess, 0, 1, limit + 4 + excess, street)
            slope = sism84.item(1, seismicity, kind, limit + 1.5 + excess, 1, limit + excess, 0, street)
            verdicts = [level.passes(label) for label in ("ALTEZZA DELLA FRONTE", "ALTEZZA DALLE FONDAZIONI")]
            verdicts += [slope.passes(label) for label in ("ALTEZZA DELLA FRONTE", "ALTEZZA MEDIA")]
            assert verdicts == [not excess] * 4


def test_streets(sism84):
    def on_street(seismicity, height, storeys, *distance):
        return sism84.item(1, seismicity, 2, height, 1, storeys, distance)

    assert on_street(12, 7, 2).words("LIMITI STRADALI") == ["NESSUNO"]
    assert "REGOLE DI S=12" in on_street(9, 10, 3, 8)
    for narrow in (on_street(12, 10, 3, 8), on_street(9, 10, 4, 8), on_street(9, 10.5, 3, 8)):
        assert not narrow.passes("DISTANZA DI ALMENO 10 m")
    assert on_street(9, 20, 6, 10).passes("ALTEZZA ENTRO IL DOPPIO DELLA DISTANZA")
    assert not on_street(9, 21, 6, 10).passes("ALTEZZA ENTRO IL DOPPIO DELLA DISTANZA")


def test_vertical_actions(sism84):
    forces = [sism84.item(3, member, 1.4, 1000)["FORZA VERTICALE +/-"] for member in (1, 2, 3)]
    assert forces == [280, 280, 560]
    tank = sism84.item(3, 4, 1.2, 9, 2, 2, 1000, 3000)
    assert tank.all("Fh") == approx(0.07 * 1.2 * response(2) * np.array([1000, 3000]), rel=1e-5)
    assert tank.all("Fv") == [168, 504]


def test_combinations_joints_and_ties(sism84):
    totals = "TOTALE MASSIMO", "TOTALE MINIMO"
    assert sism84.item(6, 1, -30, 40, 20)[totals] == [70, -30]
    assert sism84.item(6, 2, 0.01, 0.002)[totals] == [0.062, -0.058]
    assert sism84.item(6, 3, 0.01, 0.002)[totals] == [0.042, -0.038]
    assert sism84.item(6, 4, 12)["GIUNTO MINIMO"] == 0.12
    assert sism84.item(6, 5, 90000)["FORZA NEL COLLEGAMENTO +/-"] == 9000
    assert [sism84.item(6, 6, span)["SPOSTAMENTO RELATIVO"] for span in (5, 30)] == [0.02, 0.03]
