"""Absent panels, line loads, sections and the site: what they type into SISMA, and their mistakes."""

import random
import re
import tomllib

import pytest
from numpy.testing import assert_allclose

from p6060 import BuildingError, sisma
from sisma_basic.building import STARTER_FILE
from sisma_basic.building.checks import checked_building
from sisma_basic.building.phrases import phrases_for, whole_family
from sisma_basic.building.reader import parse_building
from tests.support.sisma.buildings import SITE, box, script


def typed(keys, code):
    lines = script(keys)
    start = lines.index(code) + 1
    return lines[start : lines.index("END", start)]


def test_sections_give_areas_and_inertias():
    keys = box(AST=None, ASP=None, ILP=None, ITP=None, sections={"beams": "30 × 60", "columns": "20X60"})
    found = {code: items[0][0] for code, items in checked_building(keys).parameters.items()}
    assert [found[code] for code in ("AST", "IST", "ASP", "ILP", "ITP")] == [
        1800,
        540_000,
        1200,
        40_000,
        360_000,
    ]
    assert "IST" not in script(keys)


def test_line_loads_add_up_as_a_greater_unit_weight():
    keys = box(line_loads=[[360, "TT 1+1,CT 1,P 1"], [180, "TT 2,CT 1,P 1"]])
    assert typed(keys, "PST") == [
        "2500",
        "ALL",
        "NEXT",
        "4500",
        "TT 1,CT 1,P 1",
        "NEXT",
        "5500",
        "TT 2,CT 1,P 1",
    ]


def test_a_plan_with_an_absent_bay_is_the_shorter_one_and_needs_no_values_there():
    longer = box(longitudinal_bays=[4, 6], absent="CT 1,CL 2,P 1", MEP=[[300_000, "TT 1+1,TL 1+1,P 1"]])
    assert_allclose(sisma(longer).transverse, [[1180, 1180, 0]], atol=0.01)


def test_a_column_stays_while_any_beam_above_needs_it():
    keys = box(longitudinal_bays=[4, 6], storey_heights=[3, 3, 3], absent=["CT 1,CL 2,P 1", "CT 1,CL 2,P 3"])
    assert typed(keys, "ASP")[2:] == ["NEXT", "1E-09", "TT 3,TL 1+1,P 3"]
    assert "TT 3: columns and no beams at P 1" in str(checked_building(keys).warnings[0])


def test_phrases_name_any_set_of_elements_exactly():
    rng, everything = (
        random.Random(0),
        list(whole_family(("CT", "CL"), {"CT": 4, "CL": 5, "P": 3}).elements()),
    )
    for count in (1, 20, 55, 60):
        chosen = rng.sample(everything, count)
        assert sorted(each for phrase in phrases_for(chosen) for each in phrase.elements()) == sorted(chosen)


def test_the_starter_file_holds_with_its_optional_keys_switched_on():
    text = re.sub(r"^# (?=\w+ = |\[\w+\]$)", "", STARTER_FILE.read_text(), flags=re.MULTILINE)
    keys = tomllib.loads(text)
    assert {"absent", "slab_span", "line_loads", "sections", "spectrum"} < keys.keys()
    for code in ("AST", "IST", "ASP", "ILP", "ITP"):
        del keys["parameters"][code]
    assert checked_building(keys).warnings == ()


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"absent": ["CT 2,CL 1,P 1"]}, ["absent, item 1", "CT 2 is out of range"]),
        ({"absent": ["TT 1,CT 1,P 1"]}, ["absent, item 1", '"CT a,CL c,P e"']),
        ({"absent": 3}, ["absent = 3", "a list of phrases"]),
        ({"slab_span": "x"}, ['slab_span = "x"', '"longitudinal", "transverse" or "both"']),
        ({"slab_span": ["both", "ALL"]}, ["slab_span", '[["both", "ALL"]]']),
        ({"line_loads": 600}, ["line_loads = 600", "pairs of kg/m and beams"]),
        ({"line_loads": [[-1, "ALL"]]}, ["line_loads, item 1 = -1", "a number from"]),
        ({"line_loads": [[6, 5, "ALL"]]}, ["line_loads, item 1", "decimal comma"]),
        ({"sections": {"beams": "30x50"}}, ["parameters.AST", "sections.beams gives this too"]),
        ({"sections": {"beams": "30"}, "AST": None}, ['sections.beams = "30"', "width by depth"]),
        ({"sections": {"beams": "30,5x50"}, "AST": None}, ["sections.beams", "decimal comma"]),
        ({"sections": {"beams": "0x50"}, "AST": None}, ["sections.beams", '"none"']),
        (
            {"sections": {"beams": [["30x50", "TT 1+1,CT 1,P 1"]]}, "AST": None},
            ["sections.beams", "TL 1,CL 1,P 1"],
        ),
        ({"sections": {"colums": "30x50"}}, ["sections.colums", "did you mean columns?"]),
        ({"sections": {"slab_span": "both"}}, ["sections.slab_span", "belongs at the top"]),
        ({"IST": [[540_000, "TT 1+1,CT 1,P 1"]]}, ["parameters.IST", "TL 1,CL 1,P 1 is left without"]),
        ({"spectrum": SITE | {"soil": "F"}}, ['spectrum.soil = "F"', '"A" to "E"']),
        ({"spectrum": SITE | {"ag": 1.47}}, ["spectrum.ag = 1.47", "in g"]),
        ({"spectrum": SITE | {"F0": None}}, ["spectrum.F0 is missing"]),
        ({"spectrum": True}, ["spectrum = true", "a table [spectrum]"]),
        ({"seismicity": 1}, ["seismicity = 1", "12 in zone 1"]),
    ],
    ids=lambda value: value[0] if isinstance(value, list) else "",
)
def test_a_mistake_names_the_key_and_what_is_allowed(changes, words):
    with pytest.raises(BuildingError) as raised:
        checked_building(box(**changes))
    (fault,) = raised.value.faults
    assert [word for word in words if word not in fault] == [], fault


@pytest.mark.parametrize(
    ("line", "words"), [("beams = 30x50", "quotation marks"), ("MEP = 2.100.000", "thousands")]
)
def test_a_slip_in_toml_gets_its_own_advice(line, words):
    with pytest.raises(BuildingError, match=words):
        parse_building(line)
