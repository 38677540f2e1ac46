"""The keys of a building file: what each takes, and what to say of one that is unknown."""

from collections.abc import Collection
from difflib import get_close_matches
from typing import Any

from sisma_basic import rules
from sisma_basic.building.model import Building
from sisma_basic.rules import FILE_PARAMETERS, PARAMETERS, Range

COEFFICIENTS = {
    "seismicity": rules.SEISMICITY,
    "response": rules.COEFFICIENT,
    "foundation": rules.COEFFICIENT,
    "structure": rules.COEFFICIENT,
}
LENGTHS = {
    "transverse_bays": rules.MOST_FRAMES - 1,
    "longitudinal_bays": rules.MOST_FRAMES - 1,
    "storey_heights": rules.MOST_FLOORS,
}
MATERIAL = {
    "unit_weight": rules.ANY_AMOUNT,
    "elastic_modulus": rules.POSITIVE,
    "shear_modulus": rules.ANY_AMOUNT,
}
LINE_LOAD = Range(1e-9, 1e9, admits_zero=True)
SIDE = Range(1e-6, 10_000)  # of a section, which keeps its inertia within what SISMA takes

SECTION_CODES = {"beams": ("AST", "IST"), "columns": ("ASP", "ITP", "ILP")}
"""What a section stands for: its area, its inertia about its first side, and that about its second."""

# As NTC08 takes them.
SITE_NUMBERS = {"ag": Range(0.001, 1), "F0": Range(1, 5), "Tc_star": Range(0.05, 1), "q": Range(1, 10)}
SITE_WORDS = {"soil": ("A", "B", "C", "D", "E"), "topography": ("T1", "T2", "T3", "T4")}
SITE_DEFAULTS = {"topography": "T1", "q": 1.5}

# The keys of each table, with what to give for one that is missing or wrong.
BUILDING = {
    "title": f"text of up to {rules.LONGEST_TITLE} characters",
    **{key: str(allowed) for key, allowed in COEFFICIENTS.items()},
    **{key: f"a list of 1 to {most} lengths in m" for key, most in LENGTHS.items()},
    "parameters": f"a table [parameters] with {', '.join(PARAMETERS)}",
    "walls": f"up to {rules.MOST_WALLS} tables, each headed [[walls]]",
    "absent": 'a list of phrases of panels, as in ["CT 1,CL 2,P 1+2"]',
    "slab_span": '"longitudinal", "transverse" or "both"',
    "line_loads": 'a list of pairs of kg/m and beams, as in [[600, "TT 1,CT 1+1,P 1"]]',
    "sections": "a table [sections] with beams, columns or both",
    "spectrum": "a table [spectrum] with ag, F0, Tc_star and soil",
}
OPTIONAL = ("walls", "absent", "slab_span", "line_loads", "sections", "spectrum")
PARAMETER = {
    code: f'the {parameter.meaning}, as one number or a list of [value, "phrase"]'
    for code, parameter in FILE_PARAMETERS.items()
}
WALL = {
    "where": 'its frame, bay and floors, as in "TT 1,CT 2,P 1+2"',
    **{key: str(allowed) for key, allowed in MATERIAL.items()},
    "area": "the area of each storey's section in cm2",
    "inertia": "the inertia of each storey's section in cm4",
}
SECTIONS = {
    "beams": 'width by depth in cm, as in "30x50"',
    "columns": 'the side along x by the side along y in cm, as in "30x50"',
}
SITE = {
    "ag": f"the peak ground acceleration in g (m/s2 over 9.81): {SITE_NUMBERS['ag']}",
    "F0": f"the spectrum's amplification: {SITE_NUMBERS['F0']}",
    "Tc_star": f"the period Tc* in s: {SITE_NUMBERS['Tc_star']}",
    "soil": 'the soil\'s category, "A" to "E"',
    "topography": '"T1" to "T4"',
    "q": f"the behaviour factor: {SITE_NUMBERS['q']}",
}

_HOMES = (
    (BUILDING, "at the top, above [parameters] and every other table"),
    (PARAMETER, "under [parameters]"),
    (WALL, "under [[walls]]"),
    (SECTIONS, "under [sections]"),
    (SITE, "under [spectrum]"),
)


def advice_on_unknown(folded: str, given: Collection[Any], wanted: Collection[str]) -> tuple[str, str]:
    """What to say of a key that its table does not have, and the key that it probably stands for."""
    for keys, home in _HOMES:
        if folded in map(str.lower, keys):
            return f"this key belongs {home}", ""
    proper = {key.lower(): key for key in wanted}
    absent = proper.keys() - {str(key).lower() for key in given}
    nearest = get_close_matches(folded[:40], absent, 1, 0.5) or get_close_matches(folded[:40], proper, 1)
    if nearest:
        return f"unknown key; did you mean {proper[nearest[0]]}?", proper[nearest[0]]
    return f"unknown key; the keys here are {', '.join(wanted)}", ""


def spelt_as(building: Building) -> dict[str, str]:
    """The file's key for each parameter that it gives. A section stands under the code of its area."""
    spelt = {code: f"parameters.{code}" for code in building.parameters}
    for kind in building.sections:
        area, *inertias = SECTION_CODES[kind]
        spelt = {code: key for code, key in spelt.items() if code not in inertias} | {
            area: f"sections.{kind}"
        }
    return spelt
