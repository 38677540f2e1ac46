import numpy as np
import pytest
from pytest import approx

from tests.support.companions import dynamics
from tests.support.companions.sessions import DEFAULT, FAIL, PASS, Session, uniform

SOILS = {
    1: (1, 0, 1, 1, 1, 0),
    2: (1.4, 0.4, 1, 1.2, 1.1, -0.2),
    3: (1.7, 0.6, 1, 1.5, 1.05, -0.33),
    4: (2.4, 1.5, 0.9, 1.8, 1.25, -0.5),
    5: (2, 1.1, 1, 1.6, 1.15, -0.4),
}
BARI = [0.071, 2.61, 0.523, 2, 1, DEFAULT]
SMALL = [100, 100, 20, 50, 50, 10, 400, DEFAULT]  # Ns is 40 kN, and Nc -140
BARS = [400, 600, 40, 2000, 500, DEFAULT, DEFAULT, DEFAULT]


@pytest.fixture
def ntc08():
    with Session("NTC08") as session:
        yield session


@pytest.fixture
def modal():
    with Session("NTC08M") as session:
        yield session


class Site:
    def __init__(self, random, soil):
        self.ag, self.f0, corner, self.damping, self.q = uniform(
            random, [0.03, 2.2, 0.2, 1, 1], [0.45, 3, 0.6, 40, 6]
        )
        topography = random.integers(1, 5)
        start, fall, least, most, factor, power = SOILS[soil]
        self.s = np.clip(start - fall * self.f0 * self.ag, least, most) * (1, 1.2, 1.2, 1.4)[topography - 1]
        self.tc, self.td = factor * corner ** (1 + power), 4 * self.ag + 1.6
        self.answers = [self.ag, self.f0, corner, soil, topography, self.damping, 0, self.q]

    def ordinate(self, period, eta):
        plateau = self.ag * self.s * eta * self.f0
        if period < self.tc:
            return np.interp(period, [0, self.tc / 3], [self.ag * self.s, plateau])
        return plateau * min(self.tc / period, self.tc * self.td / period**2)

    def elastic(self, period):
        return self.ordinate(period, max(np.sqrt(10 / (5 + self.damping)), 0.55))

    def design(self, period):
        return max(self.ordinate(period, 1 / self.q), 0.2 * self.ag)


@pytest.mark.parametrize("soil", SOILS)
def test_spectra(ntc08, soil):
    random = np.random.default_rng(soil)
    for same in ([], [0], [0]):
        site = Site(random, soil)
        table = ntc08.item(1, same, site.answers, 1, uniform(random, 0, 0.1), 0).rows("Se (g)")
        expected = [(period, site.elastic(period), site.design(period)) for period in table[:, 0]]
        assert table == approx(np.array(expected), abs=1e-5)
        for corner in (site.tc / 3, site.tc, site.td, 4):
            assert min(abs(table[:, 0] - corner)) < 1e-6


def test_the_spectrum_outlasts_the_other_items(ntc08):
    before = ntc08.item(1, BARI, 0, 3, 0, 0).rows("Se (g)")
    ntc08.item(2, 1, (4, 3, 2, 100, 0.3), DEFAULT, 10, 10)
    ntc08.item(4, BARS, 0, 10, 0, 0)
    assert ntc08.item(1, 1, 0, 0).rows("Se (g)") == approx(before)


@pytest.mark.parametrize(
    ("kind", "class_b", "class_a"),
    [
        (1, (3, 1.1), (4.5, 1.1)),
        (2, (3, 1.2), (4.5, 1.2)),
        (3, (3, 1.3), (4.5, 1.3)),
        (4, (3, 1.2), (4.5, 1.2)),
        (5, (3, 1), (4, 1)),
        (6, (3, 1), (4, 1.1)),
        (7, (2, 1), (3, 1)),
        (8, (1.5, 1), (2, 1)),
    ],
)
def test_behaviour_factor(ntc08, kind, class_b, class_a):
    same = []
    for high, (q0, overstrength) in enumerate((class_b, class_a)):
        for regular, expected in ((1, q0 * overstrength), (0, 0.8 * q0 * (1 + overstrength) / 2)):
            in_plan = [regular] if overstrength > 1 else []
            printout = ntc08.item(1, same, BARI, kind, high, in_plan, regular, 0, 0)
            assert printout["FATTORE DI STRUTTURA q"] == approx(expected)
            same = [0]


def test_modes_and_cqc(modal, random):
    site, floors = Site(random, random.integers(1, 6)), random.integers(1, 11)
    weights, stiffnesses = uniform(random, 500, 4000, floors), uniform(random, 5e4, 9e5, floors)
    printout = modal.item(1, site.answers, 0, floors, np.transpose([weights, stiffnesses]), 0)

    modes = dynamics.response(weights, stiffnesses, site.design)
    periods, _, masses, base_shears = printout.columns("MASSA %")
    shears, plain_shears, moves = printout.columns("TAGLIO CQC")
    assert periods == approx(modes.periods, abs=1e-5)
    assert masses == approx(100 * modes.mass_fractions, abs=0.0051)
    assert base_shears == approx(modes.shears[0], abs=0.001)
    assert shears == approx(dynamics.cqc(modes.shears, modes.periods, site.damping), abs=0.001)
    assert plain_shears == approx(dynamics.srss(modes.shears), abs=0.001)
    assert moves == approx(dynamics.cqc(modes.displacements, modes.periods, site.damping), abs=1e-6)


def test_a_period_beyond_the_spectrum_gets_no_forces(modal):
    printout = modal.item(1, BARI, 0, 3, 0, 1, 1000, 200, 0)
    assert "OLTRE 4 s LO SPETTRO NON VALE" in printout
    assert "TAGLIO" not in printout


def test_cqc_of_typed_effects(modal, random):
    count, damping = random.integers(1, 11), uniform(random, 1, 15)
    periods, effects = uniform(random, 0.1, 1, count), uniform(random, -100, 100, count)
    wrong = np.transpose([periods, effects]) + np.eye(count, 2)
    corrections = [(1, mode + 1, periods[mode], effects[mode]) for mode in range(min(count, 2))]
    printout = modal.item(2, count, wrong, corrections, 0, damping)
    assert printout.rows("CORRELAZIONI") == approx(dynamics.correlations(periods, damping), abs=0.0001)
    expected = [dynamics.cqc(effects, periods, damping), dynamics.srss(effects)]
    assert printout["EFFETTO CQC", "EFFETTO SRSS"] == approx(expected, rel=1e-5)


def test_the_two_menus_lead_to_each_other(ntc08):
    assert "CQC DI EFFETTI DATI" in ntc08.item(7)
    assert "SEZIONE RETTANGOLARE" in ntc08.item(3)


def test_masses(ntc08, random):
    areas = uniform(random, [2, 1, 1, 10, 0], [6, 4, 5, 300, 1], (random.integers(1, 5), 5))
    others, *sides = uniform(random, [0, 5, 5], [900, 40, 40])
    printout = ntc08.item(2, len(areas), areas, others, sides)
    g1, g2, live, area, psi = areas.T
    mass = (area @ (g1 + g2 + psi * live) + others) / 9.81
    expected = [mass, mass * np.dot(sides, sides) / 12]
    assert printout["MASSA M", "MASSA ROTAZIONALE"] == approx(expected, rel=1e-5)


def fibre_section(depth_of_axis, width, depth, cover, pulled, pushed, fcd, fyd, modulus):
    """The axial force in kN and the moment in kNm, from thin layers of parabola-rectangle concrete."""
    layers = (np.arange(4000) + 0.5) / 4000 * depth_of_axis
    strains = np.minimum(3.5 * (1 - layers / depth_of_axis), 2)
    concrete = -fcd * (1 - (1 - strains / 2) ** 2) * width * depth_of_axis / 4000
    bars = np.array([depth - cover, cover])
    steel = np.clip(modulus * 0.0035 * (bars / depth_of_axis - 1), -fyd, fyd) * [pulled, pushed]
    forces, depths = np.append(concrete, steel), np.append(layers, bars)
    return forces.sum() / 1e3, forces @ (depths - depth / 2) / 1e6


@pytest.mark.parametrize("sign", [1, -1])
def test_section(ntc08, random, sign):
    section = uniform(
        random, [250, 300, 25, 400, 400, 11, 300, 2e5], [600, 900, 60, 3e3, 3e3, 25, 450, 2.1e5]
    )
    width, depth, cover, *bars, fcd, fyd, modulus = section
    axis = depth * random.uniform(0.05, 0.9)
    force, moment = fibre_section(axis, width, depth, cover, *bars[::sign], fcd, fyd, modulus)
    as_beam, as_column = (force, sign * 0.99 * moment, 0), (force, sign * 0.71 * moment, 1)
    printout = ntc08.item(4, section, as_beam, 1, as_column, 0)
    assert printout.all("MOMENTO RESISTENTE MRd") == approx([moment] * 2, rel=2e-5)
    assert printout.all("ASSE NEUTRO x") == approx([axis] * 2, rel=2e-5)
    assert printout.words("FLESSIONE") == [PASS, FAIL]


@pytest.mark.parametrize("column", [0, 1])
@pytest.mark.parametrize("force", [40, 1e6, -140.01, -1e9])
def test_an_axial_force_beyond_its_limits_fails(ntc08, force, column):
    printout = ntc08.item(4, SMALL, force, 0, column, 0)
    assert set(printout.verdicts) == {FAIL}
    assert "MOMENTO RESISTENTE" not in printout


def test_the_squash_load_leaves_no_moment_and_needs_bars_that_yield(ntc08):
    assert ntc08.item(4, SMALL, -140, 0, 0, 0)["MOMENTO RESISTENTE MRd"] == 0
    softer = [*SMALL[:-1], 150_000]  # 300 MPa at 2 per mille
    assert ntc08.item(4, softer, -129.9, 0, 0, 1, -130.1, 0, 0, 0).words("FLESSIONE") == [PASS, FAIL]


def compressed_section(turn, width, depth, cover, pulled, pushed, fcd, fyd, modulus):
    """As `fibre_section`, with strains that turn about 2 per mille at 3/7 of the depth: 1 is x = H."""
    depths = np.append((np.arange(4000) + 0.5) / 4000 * depth, [depth - cover, cover])
    strains = 2 + turn * (1.5 - 3.5 * depths / depth)
    concrete = -fcd * (1 - (1 - np.minimum(strains[:-2], 2) / 2) ** 2) * width * depth / 4000
    forces = np.append(concrete, -np.minimum(modulus * strains[-2:] / 1000, fyd) * [pulled, pushed])
    return forces.sum() / 1e3, forces @ (depths - depth / 2) / 1e6


@pytest.mark.parametrize("seed", range(12))
def test_a_section_all_in_compression_gets_the_lesser_of_the_fibres_and_the_line(ntc08, seed):
    random = np.random.default_rng(seed)
    section = uniform(
        random, [250, 300, 25, 300, 300, 11, 200, 2e5], [600, 900, 60, 3e3, 3e3, 25, 450, 2.1e5]
    )
    width, depth, cover, pulled, pushed, fcd, fyd, _ = section
    force, moment = compressed_section(random.uniform(0.3, 1), *section)
    squash = -(width * depth * fcd + (pulled + pushed) * fyd) / 1e3
    ends = (squash, (pushed - pulled) * fyd * (depth / 2 - cover) / 1e6), compressed_section(1, *section)
    expected = min(moment, np.interp(force, *np.transpose(ends)))
    assert ntc08.item(4, section, force, 0, 0, 0)["MOMENTO RESISTENTE MRd"] == approx(expected, abs=0.002)


def test_a_column_s_last_verdict_covers_bending_and_compression(ntc08, random):
    width, depth, fcd = uniform(random, [250, 250, 11], [600, 600, 25])
    section, cap = [width, depth, 40, 1000, 1000, fcd, DEFAULT, DEFAULT], 0.65 * width * depth * fcd / 1000
    for force, moment, verdicts in (
        (0.999 * cap, 1, [PASS, PASS]),
        (1.001 * cap, 1, [PASS, FAIL]),
        (0.5 * cap, 5000, [FAIL, FAIL]),
    ):
        printout = ntc08.item(4, section, -force, moment, 1, 0)
        assert printout.verdicts == verdicts
        caps = printout["COMPRESSIONE MASSIMA, CLASSE B", "IN CLASSE A SAREBBE"]
        assert caps == approx([cap, cap * 55 / 65], rel=1e-5)
    beam = ntc08.item(4, section, -1.001 * cap, 1, 0, 0)
    assert beam.verdicts == [PASS]
    assert "NON CONTROLLATI: TAGLIO" in beam


def test_unequal_bars_near_the_crushing_load_need_a_moment(ntc08):
    least = ntc08.item(4, BARS, -4300, -1, 0, 0)
    assert not least.passes("FLESSIONE")
    between = (least["MOMENTO MINIMO"] + least["MOMENTO RESISTENTE MRd"]) / 2
    assert ntc08.item(4, BARS, -4300, -between, 0, 0).passes("FLESSIONE")
    assert not ntc08.item(4, BARS, -4300, 0, 0, 0).passes("FLESSIONE")


def test_joints(ntc08):
    assert ntc08.item(5, 1, 100, 2, 60, 50, 0).passes("GERARCHIA DELLE RESISTENZE")
    high = ntc08.item(5, 1, 100, 2, 60, 69, 1, DEFAULT)
    assert not high.passes("GERARCHIA DELLE RESISTENZE")
    assert "[K]" in high.clause("GAMMA Rd")
    assert "NON CONTROLLATO: IL TAGLIO" in high


@pytest.mark.parametrize(("life", "use", "reference"), [(10, 1, 35), (100, 1, 70), (50, 3, 75), (50, 4, 100)])
def test_return_periods(ntc08, life, use, reference):
    printout = ntc08.item(6, life, use)
    expected = -reference / np.log(1 - np.array([0.81, 0.63, 0.10, 0.05]))
    assert printout["TR SLO", "TR SLD", "TR SLV", "TR SLC"] == approx(expected, rel=1e-5)
    assert "[K]" in printout.clause("TR SLV")
