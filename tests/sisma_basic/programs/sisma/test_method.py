"""The forces: against the published tables, against an independent solver, and twin against BASIC."""

import random

import numpy as np
import pytest
from numpy.testing import assert_allclose

from p6060 import Machine, sisma
from sisma_basic import rules
from sisma_basic.intrinsics import sisma_method
from tests.support.sisma.buildings import example, largest_building, random_building, script
from tests.support.sisma.keyboard import EXAMPLE_LINES, machine_after, printed_forces
from tests.support.sisma.solver import solve

DIRECTIONS = ("transverse", "longitudinal")
TOLERANCE = 2e-5  # of the base shear

PUBLISHED = (
    [
        [6099.8, -430.305, -430.305, -430.305, 6099.8],
        [10102.8, 391.916, 391.916, 391.916, 10102.8],
        [11843.4, 874.414, 874.414, 874.414, 11843.4],
    ],
    [[5812.6, -717.22, 5812.6], [10364.4, 653.24, 10364.4], [12426.4, 1457.35, 12426.4]],
)
IRREGULAR = (
    [
        [6411.51, -3551.07, 1552.86, 4309.17],
        [3703.97, 3286.93, 3333.43, 3844.92],
        [4930.74, 5417.28, 5442.68, 4995.90],
    ],
    [[-2789.33, 12385.14, -213.57], [-6281.75, 23370.55, -1258.17], [6150.75, 6967.34, 7852.63]],
)
PINNED_COLUMNS = "3970 R=H^3/(3*E*J)"  # a quarter of the stiffness

both_ways = pytest.mark.parametrize("intrinsics", [True, False], ids=["twin", "basic"])


@pytest.fixture
def twin_runs(monkeypatch):
    """Gains an item whenever the twin does the work."""
    runs, real = [], sisma_method.solve
    monkeypatch.setattr(sisma_method, "solve", lambda structure: runs.append(structure) or real(structure))
    return runs


@both_ways
def test_the_manuals_example_gives_its_24_forces(intrinsics, twin_runs):
    paper = Machine(intrinsics=intrinsics).run(*EXAMPLE_LINES)
    for printed, published in zip(printed_forces(paper), PUBLISHED, strict=True):
        assert_allclose(printed, published, rtol=0, atol=0.7)
    assert len(twin_runs) == intrinsics


@both_ways
def test_a_wall_weighs_only_in_its_own_direction(intrinsics):
    result = sisma(example(), intrinsics=intrinsics)
    for direction in DIRECTIONS:
        assert_allclose(result.floor_weights[direction], [210_500, 206_281.25, 169_225])
    assert_allclose(result.floor_weights_all_walls, result.floor_weights["transverse"] + 15_000)


@both_ways
def test_the_irregular_example(intrinsics):
    result = sisma(example("irregolare"), intrinsics=intrinsics)
    for direction, expected in zip(DIRECTIONS, IRREGULAR, strict=True):
        assert_allclose(getattr(result, direction), expected, rtol=0, atol=TOLERANCE * np.sum(expected))


@pytest.mark.parametrize(
    "keys",
    [*map(random_building, range(4)), random_building(6, (2, 2), 1), largest_building()],
    ids=lambda keys: keys["title"],
)
def test_twin_and_basic_agree_with_the_solver_and_balance(keys, twin_runs):
    results = [sisma(keys), sisma(keys, intrinsics=False)]
    assert len(twin_runs) == 1
    for axis, (direction, expected) in enumerate(zip(DIRECTIONS, solve(keys), strict=True)):
        tolerance = TOLERANCE * expected.floor_forces.sum()
        assert_allclose(*(getattr(result, direction) for result in results), rtol=0, atol=tolerance)
        for result in results:
            forces, positions = getattr(result, direction), (result.x, result.y)[axis]
            assert_allclose(forces, expected.frame_forces, rtol=0, atol=tolerance)
            assert_allclose(forces.sum(axis=1), expected.floor_forces, rtol=0, atol=tolerance)
            torques = expected.floor_forces * expected.centres_of_mass
            assert_allclose(forces @ positions, torques, rtol=0, atol=tolerance * positions[-1])
            assert_allclose(printed_forces(result.printout)[axis], forces)
            for found, wanted in (
                (result.floor_weights[direction], expected.weights),
                (result.floor_weights_all_walls, expected.weights_all_walls),
                (result.floor_forces[direction], expected.floor_forces),
                (result.storey_shears[direction], expected.floor_forces[::-1].cumsum()[::-1]),
                (result.storey_stiffnesses[direction], expected.stiffnesses),
                (result.centres_of_mass[:, axis], expected.centres_of_mass),
                (result.centres_of_stiffness[:, axis], expected.centres_of_stiffness),
            ):
                assert_allclose(found, wanted, rtol=1e-8)


@both_ways
def test_tiny_values_model_a_plan_that_is_not_a_rectangle(intrinsics):
    """With its last frame and bay made of next to nothing, a building is the shorter one."""
    short = example()
    long = example() | {"longitudinal_bays": [5] * 5}
    absent = {
        rules.BEAMS: ["TT 6,CT 1+1,P 1+2", "TL 1+2,CL 5,P 1+2"],
        rules.COLUMNS: ["TT 6,TL 1+2,P 1+2"],
        rules.SLABS: ["CT 1+1,CL 5,P 1+2"],
    }
    for code, given in short["parameters"].items():
        tiny = [[1e-9, phrase] for phrase in absent[rules.PARAMETERS[code].families]]
        long["parameters"][code] = (given if isinstance(given, list) else [[given, "ALL"]]) + tiny
    found, wanted = sisma(long, intrinsics=intrinsics), sisma(short, intrinsics=intrinsics)
    assert_allclose(found.transverse, np.pad(wanted.transverse, ((0, 0), (0, 1))), atol=0.2)
    assert_allclose(found.longitudinal, wanted.longitudinal, atol=0.2)


def extreme_building(seed):
    """Each number is at one end of its range."""
    rng = random.Random(seed)
    keys = random_building(seed, (rng.randint(2, 3), rng.randint(2, 3)), rng.randint(1, 3), rng.randint(0, 2))

    def end(allowed):
        return rng.choice([allowed.least, allowed.most, *[0] * allowed.admits_zero])

    keys["seismicity"] = rng.choice([2, 100, 100])
    keys |= {key: end(rules.COEFFICIENT) for key in ("response", "foundation", "structure")}
    for key in ("transverse_bays", "longitudinal_bays", "storey_heights"):
        keys[key] = [end(rules.LENGTH) for _ in keys[key]]
    for code, pairs in keys["parameters"].items():
        pairs[:] = [[end(rules.PARAMETERS[code].allowed), phrase] for _, phrase in pairs[:2]]
    keys["parameters"]["ASP"].append(
        [1e15, f"TT 1,TL 1,P 1+{len(keys['storey_heights']) - 1}"]
    )  # to stand on
    for wall in keys["walls"]:
        wall |= {key: end(rules.ANY_AMOUNT) for key in ("unit_weight", "shear_modulus")}
        wall |= {key: end(rules.POSITIVE) for key in ("elastic_modulus", "area", "inertia")}
    return keys


@both_ways
@pytest.mark.parametrize("seed", range(3))
def test_no_accepted_value_overflows_or_divides_by_zero(seed, intrinsics, twin_runs):
    result = sisma(extreme_building(seed), intrinsics=intrinsics)
    assert np.isfinite(result.transverse).all() and np.isfinite(result.longitudinal).all()
    assert len(twin_runs) == intrinsics


def test_an_edit_of_the_stiffness_formula_takes_effect(twin_runs):
    machine = machine_after("OLD *SISMAP", PINNED_COLUMNS, "REPLACE")
    keys = example()
    found = printed_forces(machine.run(*script(keys)))
    keys["parameters"]["MEP"] /= 4
    for forces, expected, published in zip(found, solve(keys), PUBLISHED, strict=True):
        assert_allclose(forces, expected.frame_forces, atol=0.2)
        assert abs(forces - published).max() > 500
    assert not twin_runs


def test_resequence_is_no_edit(twin_runs):
    paper = machine_after("OLD *SISMAP", "RESEQUENCE", "REPLACE").run(*EXAMPLE_LINES)
    assert_allclose(printed_forces(paper)[0], PUBLISHED[0], atol=0.7)
    assert len(twin_runs) == 1


def test_the_twin_leaves_data_that_sisma_never_stored_to_the_basic(twin_runs):
    """Another program has set the seismicity, in word 6, beyond what the dialogue takes."""
    machine = machine_after(*EXAMPLE_LINES[:-1], "END", "NEW")
    machine.run(
        "10 FILES SISMA", "20 DCL SZ", "30 Z=1002", "40 SETW :1 TO 6", "50 WRITE :1,Z", "60 END", "RUN"
    )
    paper = machine.run("RUN *SISMA", "0", "CALC")
    assert_allclose(printed_forces(paper)[0] / 100, PUBLISHED[0], atol=0.7)
    assert not twin_runs


@pytest.mark.parametrize(
    ("across", "along", "height", "wall_weight", "notes"),
    [
        (10, 25, 3, None, []),
        (10, 25, 3, 0, []),
        (10, 25, 3, 2500, ["wall's weight"]),
        (10, 25.1, 3, None, ["D/B"]),
        (25.1, 10, 3, None, ["D/B"]),
        (9, 16, 42, None, []),
        (9, 16, 42.1, None, ["period"]),
        (16, 4, 28.1, 2500, ["wall's weight", "D/B", "period"]),
    ],
)
def test_the_notes_before_the_tables(across, along, height, wall_weight, notes):
    keys = random_building(1, (2, 2), 1, walls=wall_weight is not None)
    keys |= {"transverse_bays": [across], "longitudinal_bays": [along], "storey_heights": [height]}
    for wall in keys["walls"]:
        wall["unit_weight"] = wall_weight
    result = sisma(keys)
    assert result.printout.partition("\nSTRUTTURA:")[0].count("\nNOTA: ") == len(notes)
    assert [word for word in ("wall's weight", "D/B", "period") if word in " ".join(result.notes)] == notes
