"""Member forces and the space model: against reference values, a dense solver, and equilibrium."""

import functools
import json
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

from p6060 import BuildingError
from p6060.engineering.assess import assess
from sisma_basic.intrinsics import pframe_solver
from tests.support.sisma.buildings import SITE, box, example, irregular_building, with_inertia
from tests.support.sisma.frame_solver import Structure

TOLERANCE = 1e-4  # of the greatest value of the same kind in the frame and case
DIRECTIONS = {"TT": "transverse", "TL": "longitudinal"}
REFERENCES = {
    "telaio-frames": with_inertia(example("telaio")),
    "palazzina-frames": example("palazzina"),
    "irregolare-space": with_inertia(example("irregolare")) | {"spectrum": SITE},
}
seeded = pytest.mark.parametrize("seed", range(3))


def members_of(case):
    return {
        (kind, floor, number): member
        for kind in ("columns", "beams", "walls")
        for floor, row in enumerate(case[kind], 1)
        for number, member in enumerate(row, 1)
        if member
    }


def assert_close(found, wanted):
    assert_allclose(found, wanted, rtol=0, atol=TOLERANCE * np.abs(wanted).max() + 1e-5)


def assert_same_members(found, wanted):
    assert found.keys() == wanted.keys()
    for force in "NVM" if found else ():
        names = [name for name in found if force in found[name]]
        assert_close(*([members[name][force] for name in names] for members in (found, wanted)))


def assert_matches(found, wanted):
    if isinstance(wanted, list):
        assert_close(found, wanted)
    elif "sway" in wanted:
        assert_allclose(found["sway"], wanted["sway"], atol=TOLERANCE * np.abs(wanted["sway"]).max() + 1e-9)
        assert_same_members(members_of(found), members_of(wanted))
        assert all(np.shape(found[kind]) == np.shape(wanted[kind]) for kind in wanted)
    else:
        for key in wanted:
            assert_matches(found[key], wanted[key])


@functools.cache
def irregular(seed):
    keys = irregular_building(seed)
    return Structure(keys), assess(keys, intrinsics=seed != 0).to_dict()


@pytest.mark.parametrize("intrinsics", [True, False], ids=["twin", "basic"])
@pytest.mark.parametrize("name", REFERENCES)
def test_the_reference_values(name, intrinsics, monkeypatch):
    runs, real = [], pframe_solver.solve_stored
    monkeypatch.setattr(pframe_solver, "solve_stored", lambda *given: runs.append(real(*given)))
    found = assess(REFERENCES[name], intrinsics=intrinsics).to_dict()
    assert_matches(found, json.loads((Path(__file__).parent / "reference" / f"{name}.json").read_text()))
    assert len(runs) == intrinsics * len(found["frames"])
    assert (found["space"]["spectrum"] is None) == ("spectrum" not in REFERENCES[name])


@seeded
def test_an_irregular_building_agrees_with_the_dense_solver(seed):
    structure, found = irregular(seed)
    sisma = found["sisma"]
    for word, n in structure.frames:
        cases = found["frames"][f"{word} {n}"]
        assert_same_members(members_of(cases["gravity"]), structure.plane((word, n)))
        forces = np.array(sisma[DIRECTIONS[word]])[:, n - 1]
        assert_same_members(members_of(cases["earthquake"]), structure.plane((word, n), forces))
    for direction in DIRECTIONS.values():
        forces = sisma["floor_forces"][direction]
        wanted, *_ = structure.space(direction == "longitudinal", forces, sisma["centres_of_mass"])
        for (word, n), members in wanted.items():
            assert_same_members(members_of(found["space"]["members"][direction][f"{word} {n}"]), members)
    periods = structure.periods(sisma["floor_weights_all_walls"], sisma["centres_of_mass"])
    assert_allclose(found["space"]["periods"], periods, rtol=1e-6)


def unbalanced(case, node_load):
    """At each node, the force upwards and the moment anticlockwise that its members leave over."""
    nodes = {}
    for (kind, floor, n), member in members_of(case).items():
        (v1, v2), (m1, m2), axial = member["V"], member["M"], member.get("N", 0)
        j = -n if kind == "walls" else n
        ends = {(j, floor): (-v1, m1), (j + 1, floor): (v2, -m2)}
        if kind != "beams":
            ends = {(j, floor - 1): (-axial, m1), (j, floor): (axial, -m2)}
        for node, forces in ends.items():
            nodes[node] = nodes.get(node, 0) + np.array(forces)
    return [forces - [node_load(j, f) if j > 0 else 0, 0] for (j, f), forces in nodes.items() if f]


def storey_shears(case):
    uprights = zip(case["columns"], case["walls"], strict=True)
    return np.array([sum(each["V"][0] for each in (*columns, *walls) if each) for columns, walls in uprights])


@seeded
def test_every_node_and_floor_is_in_equilibrium(seed):
    structure, found = irregular(seed)
    for word, n in structure.frames:
        name = f"{word} {n}"
        gravity, earthquake = found["frames"][name].values()
        forces = np.array(found["sisma"][DIRECTIONS[word]])[:, n - 1]
        assert_allclose(unbalanced(gravity, functools.partial(structure.node_load, word, n)), 0, atol=0.2)
        assert_allclose(storey_shears(gravity), 0, atol=0.01)
        assert_allclose(storey_shears(earthquake), forces[::-1].cumsum()[::-1], atol=0.2)
        for case in (earthquake, *(frames[name] for frames in found["space"]["members"].values())):
            assert_allclose(unbalanced(case, lambda j, floor: 0), 0, atol=0.01)


@seeded
def test_the_space_model_balances_each_storeys_shear_and_torque(seed):
    structure, found = irregular(seed)
    x, y = np.array(found["sisma"]["centres_of_mass"]).T
    for direction, arm in (("transverse", x), ("longitudinal", -y)):
        shears, forces = (
            found["space"]["shears"][direction],
            np.array(found["sisma"]["floor_forces"][direction]),
        )
        tt, tl = (np.array([v for name, v in shears.items() if word in name]) for word in DIRECTIONS)
        along, across = (tt, tl) if direction == "transverse" else (tl, tt)
        assert_close(along.sum(axis=0), forces[::-1].cumsum()[::-1])
        assert_allclose(across.sum(axis=0), 0, atol=0.01)
        assert_close(structure.at["TT"] @ tt - structure.at["TL"] @ tl, (forces * arm)[::-1].cumsum()[::-1])


def test_the_frames_of_each_direction_carry_the_whole_building_but_its_walls():
    keys = example("palazzina")
    keys["parameters"]["CRS"] = 1
    found = assess(keys | {"walls": [wall | {"unit_weight": 0} for wall in keys["walls"]]}).to_dict()
    for word in DIRECTIONS:
        feet = [cases["gravity"]["columns"][0] for name, cases in found["frames"].items() if word in name]
        carried = sum(column["N"] for columns in feet for column in columns if column)
        assert carried == pytest.approx(sum(found["sisma"]["floor_weights_all_walls"]), rel=1e-6)


def test_a_frame_with_no_beams_is_a_row_of_cantilevers():
    no_beams = [[1800, "ALL"], [1e-9, "TT 1+1,CT 1,P 1"]]
    result = assess(box(AST=no_beams, IST=[[540_000, "TL 1+1,CL 1,P 1"]], slab_span="transverse"))
    force, case = result.sisma.transverse[0, 0], result.to_dict()["frames"]["TT 1"]["earthquake"]
    assert case["beams"] == [[None]]
    assert case["columns"][0][0]["M"] == pytest.approx([-force / 2 * 3, 0], abs=1e-4)
    assert case["sway"] == pytest.approx([force / 2 * 300**3 / (3 * 300_000 * 67_500)])


TWO_BAYS = {"transverse_bays": [5, 5], "longitudinal_bays": [4, 4], "storey_heights": [3, 3], "IST": 540_000}


def without_columns(*phrases):
    return {"ASP": None, "ILP": None, "ITP": None} | {
        "sections": {"columns": [["30x30", "ALL"], *(["none", phrase] for phrase in phrases)]}
    }


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"IST": None, "AST": None, "sections": {"beams": "0.3x0.5"}}, ["sections.beams", "in cm", "30x50"]),
        ({"IST": None}, ["parameters.IST is missing", "sections"]),
        (
            {"AST": [[1800, "ALL"], [1e-9, "TT 2,CT 1,P 2"]]},
            ["panel CT 1,CL 1,P 2", "beam TT 2,CT 1,P 2", "slab_span"],
        ),
        (without_columns("TT 1,TL 1+2,P 1"), ["TT 1 is a mechanism", "TT 1,CT 1,P 1 has no way down"]),
        (
            without_columns("TT 2,TL 2,P 1+1")
            | {"AST": [[1800, "ALL"], [1e-9, "TT 2,CT 1+1,P 1+1"]], "slab_span": "transverse"},
            ["TT 2 is a mechanism", "at TT 2,TL 2,P 1"],
        ),
        (without_columns("TT 1+1,TL 1+2,P 2", "TT 3,TL 1+1,P 2"), ["storey 2 is a mechanism"]),
        ({"absent": ["CT 1+1,CL 1+1,P 2"]}, ["storey 2 has no column and no wall"]),
        ({"IST": 1e15, "ASP": 1, "transverse_bays": [0.01, 0.01]}, ["TT 1 is a mechanism", "huge inertia"]),
    ],
    ids=lambda value: value[0] if isinstance(value, list) else "",
)
def test_what_cannot_be_solved_is_named(changes, words):
    with pytest.raises(BuildingError) as raised:
        assess(box(**TWO_BAYS | changes))
    assert [word for word in words if word not in raised.value.faults[0]] == [], raised.value.faults
