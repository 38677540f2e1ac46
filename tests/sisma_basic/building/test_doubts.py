"""What a file may say but no real building would: each slip gets its note, and sound buildings get none."""

import pytest

from p6060 import BuildingError, sisma
from sisma_basic.building.checks import checked_building
from tests.support.sisma.buildings import SITE, box, example, irregular_building, sound_building

WALL = {"where": "TT 1,CT 1,P 1", "unit_weight": 2500, "elastic_modulus": 300_000, "shear_modulus": 0}
WALL |= {"area": 10_000, "inertia": 2.083e8}
BY_SIDES = {"ASP": None, "ILP": None, "ITP": None}


def doubts(keys):
    return [str(note) for note in checked_building(keys).warnings]


def wall(**changes):
    return {"walls": [WALL | changes]}


def tiny_columns(phrase):
    return {
        code: [[value, "ALL"], [1e-9, phrase]]
        for code, value in (("ASP", 900), ("ILP", 67_500), ("ITP", 67_500))
    }


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"PPS": 3.4}, ["parameters.PPS = 3.4", "in kg/m2", "kN/m2", "about 340"]),
        ({"SAS": 2000}, ["parameters.SAS", "N/m2", "about 200"]),
        (
            {"SPS": [[200, "ALL"], [0.15, "CT 1,CL 1,P 1"]], "storey_heights": [3, 3]},
            ["SPS, item 2", "about 150"],
        ),
        ({"PSP": 25}, ["parameters.PSP", "kg/m3", "kN/m3", "about 2500"]),
        ({"PST": 25_000}, ["parameters.PST", "N/m3", "about 2500"]),
        ({"AST": 0.18, "IST": 540_000}, ["parameters.AST", "cm2", "in m2", "about 1800"]),
        ({"ASP": 90_000}, ["parameters.ASP", "mm2", "about 900"]),
        ({"IST": 0.0054}, ["parameters.IST", "cm4", "in m4", "about 540000"]),
        ({"ITP": 67.5}, ["parameters.ITP = 67.5", "area of 900 cm2", "thousands point", "about 67500"]),
        ({"ITP": 675_000}, ["ITP = 675000", "parameters.ASP = 900 do not fit", "67500 cm4"]),
        ({"AST": 30, "IST": 67_500}, ["parameters.AST = 30 do not fit", "area of about 900 cm2"]),
        ({"PPS": 0, "SPS": 0, "SAS": 0}, ["parameters.PPS", "no load on P 1", "kg/m2"]),
        ({"MEP": 30_000}, ["parameters.MEP", "kg/cm2", "MPa", "about 300000"]),
        ({"MEP": 3e10, "MTP": 120_000}, ["parameters.MEP", "in Pa", "about 300000"]),
        ({"MEP": 30}, ["parameters.MEP", "GPa", "about 300000"]),
        ({"MTP": 12_000}, ["parameters.MTP", "0.4 E", "MPa", "about 120000"]),
        ({"MEP": 120_000, "MTP": 300_000}, ["MEP", "MTP", "swapped", "E = 300000 and G = 120000"]),
        ({"MTP": 300_000}, ["parameters.MTP", "0.4 E", "likely value is 120000"]),
        ({"seismicity": 2}, ["seismicity = 2", "zone", "likely value is 9"]),
        ({"seismicity": 35}, ["seismicity = 35", "6 to 12"]),
        ({"foundation": 13}, ["foundation = 13", "1 to 1.3", "about 1.3"]),
        ({"response": 100}, ["response = 100", "percentage", "about 1"]),
        ({"structure": 0.5}, ["structure = 0.5", "likely value is 1"]),
        ({"transverse_bays": [500]}, ["transverse_bays = 500", "in cm", "about 5"]),
        ({"storey_heights": [3.5, 6.5, 9.5]}, ["storey_heights", "levels", "[3.5, 3, 3]"]),
        ({"SPS": [[200, "ALL"], [150, "ALL"]]}, ["parameters.SPS, item 1", "no effect", "350 kg/m2"]),
        (
            {"slab_span": [["both", "CT 1,CL 1,P 1"], ["transverse", "ALL"]]},
            ["slab_span, item 1 has no effect"],
        ),
        ({"line_loads": [[6, "TT 1,CT 1,P 1"]]}, ["line_loads = 6", "kg/m", "kN/m", "about 600"]),
        (BY_SIDES | {"sections": {"columns": "0.3x0.5"}}, ["sections.columns", "in cm", '"30x50"']),
        (BY_SIDES | {"sections": {"columns": "400x300"}}, ["sections.columns", '"40x30"']),
        ({"spectrum": SITE | {"ag": 0.981}}, ["spectrum.ag", "m/s2", "about 0.1"]),
        (wall(inertia=2.083), ["walls, item 1: inertia", "cm4", "in m4", "about 2.083e8"]),
        (wall(area=1), ["walls, item 1: area", "in m2", "about 10000"]),
        (wall(elastic_modulus=30_000), ["walls, item 1: elastic_modulus", "MPa", "about 300000"]),
        (wall(elastic_modulus=120_000, shear_modulus=300_000), ["walls, item 1: shear_modulus", "swapped"]),
        (
            wall(where="TT 1,CT 1,P 2+1") | {"storey_heights": [3] * 3},
            ["where", "foundations", "TT 1,CT 1,P 1+2"],
        ),
        (tiny_columns("TT 1,TL 1+1,P 1"), ["TT 1 stands on nothing"]),
        (
            {"AST": [[1800, "ALL"], [1e-9, "TT 1+1,CT 1,P 1"]]},
            ["TT 1, TT 2: columns and no beams", "fully stiff"],
        ),
        (
            {
                "ASP": [[900, "ALL"], [1e-9, "TT 1,TL 1,P 1"]],
                "ILP": [[67_500, "ALL"], [1e-9, "TT 1,TL 1,P 1"]],
            },
            ["ITP = 67500", "1e-9"],
        ),
        (
            {
                "longitudinal_bays": [4, 4],
                "absent": ["CT 1,CL 2,P 1"],
                "line_loads": [[600, "TL 1,CL 1+1,P 1"]],
            },
            ["line_loads", "TL 1,CL 1+1,P 1", "absent"],
        ),
    ],
    ids=lambda value: value[0] if isinstance(value, list) else "",
)
def test_a_slip_gets_one_note_with_the_key_the_unit_and_the_likely_value(changes, words):
    (note,) = doubts(box(**changes))
    assert [word for word in words if word not in note] == [], note


def test_sections_in_metres_are_doubted_and_not_taken_for_absent():
    result = sisma(box(AST=0.18, ASP=0.09, ILP=0.000675, ITP=0.000675))
    found = {note.split()[0]: note.split()[-1] for note in result.notes}
    assert found == {
        "parameters.AST": "1800",
        "parameters.ASP": "900",
        "parameters.ILP": "67500",
        "parameters.ITP": "67500",
    }


def test_both_moduli_in_mpa_are_named():
    assert [note.split()[-1] for note in doubts(box(MEP=30_000, MTP=12_500))] == ["300000", "125000"]


def test_a_storey_that_stands_on_nothing_is_refused_unless_a_wall_holds_it():
    keys = box(storey_heights=[3, 3], **tiny_columns("TT 1+1,TL 1+1,P 1"))
    with pytest.raises(BuildingError, match=r"storey 1 has no column and no wall.*parameters\.ASP"):
        sisma(keys)
    assert any("stands on nothing" in note for note in doubts(keys | wall()))


@pytest.mark.parametrize(
    "keys",
    [
        box(),
        example("telaio"),
        example("palazzina"),
        box(PST=7850, AST=53.8, IST=8356, PSP=7850, ASP=78.1, ILP=2003, ITP=5696, MEP=2.1e6, MTP=810_000),
        box(PST=500, AST=480, PSP=500, ASP=400, ILP=13_333, ITP=13_333, MEP=110_000, MTP=6900, PPS=40),
        box(**wall(unit_weight=1800, elastic_modulus=13_200, shear_modulus=2200, area=25_000, inertia=5.2e8)),
    ],
    ids=["box", "manual", "L", "steel", "timber", "masonry"],
)
def test_a_sound_building_stays_quiet(keys):
    assert doubts(keys) == []


def test_seeded_sound_buildings_stay_quiet():
    buildings = [*map(sound_building, range(120)), *map(irregular_building, range(30))]
    assert [note for keys in buildings for note in doubts(keys)] == []
