import numpy as np
import pytest
from pytest import approx

from tests.support.companions.sessions import DEFAULT, Session, uniform

BUILDING, SPHERE = 1, 9


@pytest.fixture
def carich():
    with Session("CARICH") as session:
        yield session


def test_layers(carich):
    by_volume = [2400, 2500, 1800, 1600, 1100, 2200, 2100, 1200]
    by_area = [60, 35, 12, 5, 10, 20, 10, 10, 25, 40, 80]
    layers = [(row, 0.1) for row in range(2, 10)], list(range(10, 21)), (21, 5)
    printout = carich.item(1, 20, layers, 7)
    weights = [*np.multiply(by_volume, 0.1), *by_area, 12.5]
    assert printout.all("PESO DELLO STRATO") == approx(weights)
    assert printout["CARICO TOTALE"] == approx(sum(weights) + 100)
    assert carich.item(1, 2, (0, 33), (1, 1900, 0.02), 7)["CARICO PERMANENTE"] == 71


def test_live_loads_and_parapets(carich):
    uses = [(1, 0), 2, 3, 4, 5, 6, 7, 8, (9, DEFAULT), (10, 20), (10, 90)]
    printouts = [carich.item(1, 0, use) for use in uses]
    assert [each["SOVRACCARICO"] for each in printouts] == [
        200,
        350,
        500,
        600,
        400,
        500,
        100,
        300,
        600,
        50,
        90,
    ]
    thrusts = [each.all("SPINTA SUI PARAPETTI") for each in printouts[:7]]
    assert thrusts == [[80], [120], [120], [120], [80], [120], []]


def test_only_light_partitions_are_spread(carich):
    carich.answer(1, 0, 1, 1)
    assert carich.refuses(150)
    assert carich.item(120, 50, 100)["CARICO PERMANENTE"] == 90


def test_reduced_live_load(carich, random):
    roof, floors = uniform(random, 50, 200), uniform(random, 100, 600, random.integers(0, 11))
    factors = [1, 1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.5, 0.5, 0.5][: len(floors)]
    expected = roof + np.sort(floors)[::-1] @ factors
    assert carich.item(2, roof, len(floors), floors)["TOTALE RIDOTTO"] == approx(expected, rel=1e-5)


def test_snow(carich, random):
    for zone, base in ((1, 90), (2, 60)):
        altitude, slope = uniform(random, [0, 0], [1200, 75])
        flat = base + 0.15 * max(altitude - 300, 0)
        found = [
            carich.item(3, zone, altitude, slope, guards)["CARICO DI NEVE IN PIANTA"] for guards in (0, 1)
        ]
        assert found == approx([np.interp(slope, [20, 60], [flat, 0]), flat], rel=1e-5)


@pytest.mark.parametrize(
    ("region", "coast", "inland"),
    [
        (1, 3, {500: 1, 501: 2, 1200: 2, 1201: 3, 2000: 3, 2001: 4}),
        (2, 2, {300: 1, 301: 2, 800: 2, 801: 3, 1500: 3, 1501: 4}),
        (3, 3, {0: 2, 800: 2, 801: 3, 1500: 3, 1501: 4}),
        (4, 3, {0: 3, 800: 3, 801: 4}),
        (5, 4, {0: 3, 800: 3, 801: 4}),
    ],
)
def test_wind_zones(carich, region, coast, inland):
    def zone(*site):
        found = carich.answer(4, 0, region, site)["ZONA DI VENTO"]
        carich.item([DEFAULT] if found == 1 else [], 10, DEFAULT, SPHERE, 0)
        return found

    assert zone(20) == coast
    if region == 1:
        assert [zone(21), zone(40)] == [2, 2]
    assert {altitude: zone(41 if region == 1 else 21, altitude) for altitude in inland} == inland


@pytest.mark.parametrize("height", [7, 16, 35, 90, 200, 400])
def test_wind_by_level_with_gusts(carich, height):
    random = np.random.default_rng(height)
    zone, damping, period = random.integers(2, 5), random.integers(1, 4), uniform(random, 0.5, 7)
    printout = carich.item(4, zone, height, DEFAULT, BUILDING, 90, 1, 1, 0, period, damping)

    levels, pressures, _, ratios, windward, leeward = printout.rows("p SOTTOVENTO").T
    assert levels == approx(np.linspace(height, 0, 11))
    q20 = {2: 80, 3: 100, 4: 120}[zone]
    q = q20 * np.interp(height, [10, 20], [0.75, 1]) + np.interp(levels, [20, 100], [0, 48])
    xi = (0.7, 1, 1.3)[damping - 1] * (2.5 if period > 5 else period - period**2 / 10)
    tau = np.interp(levels, [40, 120, 360], [0.32, 0.22, 0.12])
    gust = np.interp(height, [40, 120], [0.6, 0.9]) * (1 + xi * tau)
    worst = q * np.maximum(gust, 1)
    assert np.array([pressures, ratios, windward, leeward]) == approx(
        np.array([q, gust, 0.8 * worst, -0.4 * worst]), abs=0.0051
    )


@pytest.mark.parametrize(
    ("shape", "coefficients"),
    [
        ((BUILDING, 90, 2), [1, -0.6]),
        ((BUILDING, 10, 2), [-0.6, -0.6]),
        ((BUILDING, 90, 3), [0, -1.2]),
        ((BUILDING, 90, 4), [1.3, 0.1]),
        ((BUILDING, 90, 5), [1.2, -1.2]),
        ((BUILDING, 45, 5), [0.55, -0.6]),
        (2, [1.6]),
        ((3, 30), [0.9, 0.6]),
        ((4, 35), [0.8]),
        ((4, 36), [1.2]),
        ((6, 0), [2.4]),
        ((7, 1), [3.22]),
        ((8, 0.01), [1.2]),
        (SPHERE, [0.35]),
    ],
)
def test_shapes_to_windward_and_leeward(carich, shape, coefficients):
    top = carich.item(4, 3, 20, DEFAULT, shape, 0).rows("p SOTTOVENTO")[0]
    assert top[4:] == approx(100 * np.array(coefficients))


def test_estimated_periods(carich):
    periods = [
        carich.item(4, 3, 30, DEFAULT, SPHERE, 1, kind, 16, DEFAULT, 1)["PERIODO T"] for kind in range(1, 5)
    ]
    factors = np.array([0.09, 0.08, 0.06 * np.sqrt(30 / 62), 0.08 * np.sqrt(30 / 46)])
    assert periods == approx(factors * 30 / 4, rel=1e-5)


def test_fast_vortices_need_no_check(carich):
    slow, fast = (carich.item(7, 2, width, 1) for width in (6.25, 6.5))
    assert slow["VELOCITA' CRITICA"] == 25
    assert ["NON E' RICHIESTA" in each for each in (slow, fast)] == [False, True]


def test_temperature_and_shrinkage(carich):
    for material, alpha in enumerate((12, 23, 10, 29, 18, 7, None, 6, 3, 9, 8), 1):
        if alpha:
            assert carich.item(5, material, 20, 3, DEFAULT)["MOVIMENTO +/-"] == approx(alpha * 15 * 20 / 1000)
    for exposure, steel, expected in ((2, 1, [3, 8]), (4, 2, [2, 6]), (4, 3, [2, 4])):
        concrete = carich.item(5, 7, 20, exposure, DEFAULT, steel, DEFAULT)
        assert concrete["MOVIMENTO +/-", "ACCORCIAMENTO DA RITIRO"] == expected


def test_combinations(carich, random):
    dead, variable = uniform(random, -300, 400, 2), uniform(random, -100, 300, random.integers(0, 8))
    imposed, lasting, accident, factor = uniform(random, [-50, -50, 0, 1], [100, 100, 500, 1.5])
    adverse = np.sort(variable[variable > 0])[::-1]
    defaults = [DEFAULT] * (4 if len(adverse) > 1 else 3)
    printout = carich.item(6, dead, len(variable), variable, imposed, defaults, 1, lasting, accident, factor)

    greatest, together = adverse[:1].sum(), adverse @ [0.9, 0.8, *[0.7] * 6][: len(adverse)]
    factored, imposed = dead @ np.where(dead > 0, [1.35, 1.5], 0.9), max(imposed, 0)
    ultimate = max(factored + 1.5 * greatest + 1.2 * imposed, factored + 1.5 * together + imposed)
    service = dead.sum() + max(greatest, together) + imposed
    exceptional = dead.sum() + max(lasting, 0) + factor * accident
    labels = "STATO LIMITE ULTIMO, GOVERNA", "ESERCIZIO (10)", "COMBINAZIONE (9)"
    assert printout[labels] == approx([ultimate, service, exceptional], rel=1e-5)


def test_the_factors_of_a_combination_can_be_changed(carich):
    printout = carich.item(6, 100, 10, 2, 10, 10, 1, (1, 2, 3, 0.5), 0)
    assert printout["COMBINAZIONE (7)", "COMBINAZIONE (8)"] == [151.2, 171.5]


@pytest.mark.parametrize(
    ("before", "label", "default", "after"),
    [
        ((1, 0, 9), "ARCHIVIO", 600, ()),
        ((4, 1), "q20", 60, (10, DEFAULT, SPHERE, 0)),
        ((4, 2, 10, DEFAULT, SPHERE, 1, 4, 10), "COEFF. n", 0.08, 1),
        ((5, 8, 10, 2), "VARIAZIONE +/-", 15, ()),
        ((5, 7, 10, 4, DEFAULT, 1), "RITIRO", 40, ()),
    ],
)
def test_an_unconfirmed_value_is_a_marked_default(carich, before, label, default, after):
    kept, changed = (carich.item(before, answer, after) for answer in (DEFAULT, 2 * default))
    assert [kept[label], changed[label]] == [default, 2 * default]
    assert ["[K]" in each.clause(label) for each in (kept, changed)] == [True, False]


def test_conditions_for_allowable_stresses(carich, random):
    effects = uniform(random, -100, 200, 7)
    live, snow, earth, wind, earthquake, imposed = np.maximum(effects[1:], 0)
    first = effects[0] + live + snow + earth
    expected = [first, first + max(wind, earthquake) + imposed]
    assert carich.item(8, effects)["CONDIZIONE I", "CONDIZIONE II"] == approx(expected)


@pytest.mark.parametrize(
    ("material", "on_strength", "on_effects"),
    [(1, 1.3 * 1.5, 1.1), (2, 1.05, 1.1), (3, 1.2, 1.1), (4, 1.05, 1.12)],
)
def test_strengths(carich, material, on_strength, on_effects):
    random = np.random.default_rng(material)
    tests, k = uniform(random, 2500, 4000, (2, 7, 19, 30)[material - 1]), uniform(random, 1.6, 2.5)
    for answers, strength in (
        ([len(tests), tests, k], tests.mean() - k * tests.std(ddof=1)),
        ([1, 250], 250),
    ):
        printout = carich.item(9, material, answers)
        expected = strength / np.array([1, on_strength, on_strength * on_effects])
        assert printout["RESISTENZA Rk", "RESISTENZA R*", "R*/GAMMA 0"] == approx(expected, rel=1e-5)
        assert ("[R]" in printout.clause("GAMMA m")) == (material == 1)


def test_tests_that_scatter_too_widely_give_no_strength(carich):
    printout = carich.item(9, 1, 2, 10, 500, DEFAULT)
    assert "NESSUNA RESISTENZA" in printout
    assert "R*" not in printout


@pytest.mark.parametrize(("count", "windward"), [(1, 4), (2, 0), (5, 2.5), (50, 20)])
def test_repeated_roofs(carich, count, windward):
    pressure, rise, leeward, length = uniform(np.random.default_rng(count), [50, 1, 2, 5], [150, 4, 9, 60])
    printout = carich.item(10, pressure, count, rise, windward, leeward, length)
    first = np.interp(np.degrees(np.arctan2(rise, windward)), [20, 60], [-0.4, 0.8])
    expected = [[first, *[0.75 * first] * count][:count], [-0.4, -0.4, *[-0.3] * count][:count]]
    assert printout.columns("ce SOTTOVENTO") == approx(np.array(expected), abs=1e-4)
    friction = 0.1 * pressure * (count - 1) * (windward + leeward) * length
    assert printout["AZIONE D'INSIEME H"] == approx(
        friction + (first + 0.4) * pressure * rise * length, rel=1e-5
    )


@pytest.mark.parametrize(("solid", "c"), [(0.12, 1.84), (0.5, 1.6), (0.9, 1.5)])
def test_shielded_trusses(carich, random, solid, c):
    pressure, depth, spacing = uniform(random, [50, 1, 1], [150, 3, 12])
    printout = carich.item(11, pressure, 4, solid, depth, spacing)
    shelter = np.interp(spacing / depth, [2, 5], [1 - 1.2 * solid if solid <= 2 / 3 else 0.2, 1])
    pressures = [printout[f"TRAVE {truss}: PRESSIONE"] for truss in range(1, 5)]
    assert pressures == approx(c * pressure * shelter ** np.arange(4), rel=1e-5)


@pytest.mark.parametrize(("height", "diameter"), [(8, 0.1), (16, 0.13), (45, 2), (130, 6), (400, 20)])
def test_chimney(carich, height, diameter):
    q20, weight, k = uniform(np.random.default_rng(height), [60, 300, 0.7], [120, 900, 1.3])
    inertia = diameter**3 / 300
    printout = carich.item(12, q20, height, diameter, weight * diameter, 2e10, inertia, k)

    period = 1.79 * height**2 * np.sqrt(weight * diameter / (9.81 * 2e10 * inertia))
    assert printout["PERIODO T", "VELOCITA' CRITICA"] == approx([period, 5 * diameter / period], rel=1e-5)
    levels = np.linspace(0, height, 41)[1::2]
    q = q20 * np.interp(height, [10, 20], [0.75, 1]) + np.interp(levels, [20, 100], [0, 48])
    static = np.clip(1.783 - 0.833 * diameter * np.sqrt(q), 0.7, 1.2) * q * diameter * height / 20
    dynamic = k * (period - period**2 / 10 if period < 5 else 2.5)
    pulsation = np.interp(levels, [40, 120, 360], [0.32, 0.22, 0.12])
    gusts = static * np.interp(height, [40, 120], [0.6, 0.9]) * (1 + dynamic * pulsation)
    expected = np.array([static, gusts]) @ np.transpose([np.ones(20), levels])
    for kind, (still, gusty) in zip(("TAGLIO", "MOMENTO"), expected.T, strict=True):
        labels = f"{kind} STATICO ALLA BASE", f"{kind} CON LE RAFFICHE", f"{kind} CHE GOVERNA"
        assert printout[labels] == approx([still, gusty, max(still, gusty)], rel=1e-5)
