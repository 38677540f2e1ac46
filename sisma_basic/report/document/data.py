"""The chapters on the building itself: its file, and its floors."""

from collections.abc import Iterator

from sisma_basic.building.keys import SECTION_CODES
from sisma_basic.building.model import Building
from sisma_basic.building.notes import N_
from sisma_basic.building.phrases import ALL
from sisma_basic.report.analysis import Analysis
from sisma_basic.report.document import plans
from sisma_basic.report.document.blocks import Block, Bullets, Paragraph, Subheading, Table
from sisma_basic.report.document.voice import Voice
from sisma_basic.report.results import SismaResult

_GENERAL = {
    "seismicity": N_("Degree of seismicity S"),
    "response": N_("Response coefficient R"),
    "foundation": N_("Foundation coefficient"),
    "structure": N_("Structure coefficient"),
    "longitudinal_bays": N_("Bays CL, along x, in m"),
    "transverse_bays": N_("Bays CT, along y, in m"),
    "storey_heights": N_("Storey heights, from the ground up, in m"),
}
_SITE = {
    "ag": N_("Peak ground acceleration, in g"),
    "F0": N_("Amplification of the spectrum"),
    "Tc_star": N_("Period Tc*, in s"),
    "soil": N_("Soil category"),
    "topography": N_("Topographic category"),
    "q": N_("Behaviour factor"),
}
_MEANINGS = {
    "sections.beams": N_("Beams: width by depth, cm"),
    "sections.columns": N_("Columns: sides along x and y, cm"),
    "PST": N_("Beams: unit weight, kg/m³"),
    "AST": N_("Beams: area, cm²"),
    "IST": N_("Beams: inertia, cm⁴"),
    "line_loads": N_("Beams: added load, kg/m"),
    "PSP": N_("Columns: unit weight, kg/m³"),
    "ASP": N_("Columns: area, cm²"),
    "ILP": N_("Columns: inertia in the TL frames, cm⁴"),
    "ITP": N_("Columns: inertia in the TT frames, cm⁴"),
    "MEP": N_("Columns: modulus E, kg/cm²"),
    "MTP": N_("Columns: modulus G, kg/cm²"),
    "PPS": N_("Slabs: own weight, kg/m²"),
    "SPS": N_("Slabs: permanent load, kg/m²"),
    "SAS": N_("Slabs: live load, kg/m²"),
    "CRS": N_("Slabs: seismic share of the live load"),
    "slab_span": N_("Slabs: the way the joists run"),
    "absent": N_("Slabs: panels that do not exist"),
}


def as_read(analysis: Analysis, voice: Voice) -> Iterator[Block]:
    _, building = voice.say, analysis.sisma.building
    yield Subheading(_("Doubts and notes"))
    if not building.warnings:
        yield Paragraph(_("The checks of the file raised no doubt."))
    if remarks := [f"{remark.said(voice.translate)}." for remark in analysis.remarks]:
        doubts = len(building.warnings)  # these begin with a key, whose case must stay
        yield Bullets([*remarks[:doubts], *(text[0].upper() + text[1:] for text in remarks[doubts:])])
    yield Subheading(_("General data"))
    rows = [[key, _(meaning), _shown(getattr(building, key), voice)] for key, meaning in _GENERAL.items()]
    for key, meaning in _SITE.items() if building.spectrum else ():
        rows.append([f"spectrum.{key}", _(meaning), _shown(getattr(building.spectrum, key), voice)])
    yield Table([_("Key in the file"), _("Meaning"), _("Value")], rows, (0.2, 0.38, 0.42))
    yield Subheading(_("Members and loads"))
    yield _parameters(building, voice)
    yield Paragraph(
        _(
            "TT is a transverse frame and TL a longitudinal one; CT and CL are their bays; P is a floor, "
            "and the storey under it. n+k means n and the next k. A later line replaces an earlier one, "
            "but added loads add up."
        ),
        "note",
    )
    if building.walls:
        yield Subheading(_("Shear walls"))
        yield _walls(building, voice)


def _shown(value: object, voice: Voice) -> str:
    if isinstance(value, float | int):
        return voice.given(value)
    return "; ".join(map(voice.given, value)) if type(value) is tuple else str(value)


def _parameters(building: Building, voice: Voice) -> Table:
    _ = voice.say
    derived = {code for kind in building.sections for code in SECTION_CODES[kind]}
    given = {
        **{code: items for code, items in building.parameters.items() if code not in derived},
        **{f"sections.{kind}": items for kind, items in building.sections.items()},
        "line_loads": building.line_loads,
        "slab_span": building.slab_span or [("both", None)],
        "absent": [("", phrase) for phrase in building.absent],
    }
    rows: list[list[str]] = []
    for key, meaning in _MEANINGS.items():
        for place, (value, phrase) in enumerate(given.get(key, ())):
            rows.append(
                [*(["", ""] if place else [key, _(meaning)]), _shown(value, voice), str(phrase or ALL)]
            )
    ruled = {number for number, row in enumerate(rows) if row[0]}
    return Table(
        [_("Key in the file"), _("Meaning"), _("Value"), _("Elements")],
        rows,
        (0.2, 0.38, 0.16, 0.26),
        ruled=ruled,
    )


def _walls(building: Building, voice: Voice) -> Table:
    _ = voice.say
    rows: list[list[str]] = []
    for wall in building.walls:
        material = [
            voice.given(each) for each in (wall.unit_weight, wall.elastic_modulus, wall.shear_modulus)
        ]
        sections = list(zip(wall.area, wall.inertia, strict=True))
        starts = [n for n, section in enumerate(sections) if n == 0 or section != sections[n - 1]]
        for start, end in zip(starts, [*starts[1:], len(sections)], strict=True):
            storeys = f"{start + 1}–{end}" if end > start + 1 else str(end)
            first = [""] * 4 if start else [str(wall.where), *material]
            rows.append([*first, storeys, *map(voice.given, sections[start])])
    header = [_("Place"), "kg/m³", "E, kg/cm²", "G, kg/cm²", _("Storey"), _("Area, cm²"), _("Inertia, cm⁴")]
    return Table(header, rows, (0.2,), ruled={number for number, row in enumerate(rows) if row[0]})


def floors(result: SismaResult, voice: Voice) -> Iterator[Block]:
    _ = voice.say
    yield from plans.floor_plans(result, voice)
    rows = [
        [
            f"P {floor + 1}",
            voice.number(result.z[floor], 2),
            voice.number(result.floor_weights_all_walls[floor]),
            *(voice.number(result.floor_forces[each][floor]) for each in ("longitudinal", "transverse")),
            *(
                voice.number(at, 2)
                for at in (*result.centres_of_mass[floor], *result.centres_of_stiffness[floor])
            ),
        ]
        for floor in reversed(range(len(result.z)))
    ]
    groups = [
        ("", 3),
        (_("Force of 1975, kg"), 2),
        (_("Centre of mass, m"), 2),
        (_("Centre of stiffness, m"), 2),
    ]
    yield Table([_("Floor"), _("Level, m"), _("Weight, kg"), *"xyxyxy"], rows, (0.07,), groups)
    yield Paragraph(
        _(
            "These are SISMA's figures, measured from the corner of TT 1 and TL 1. The weight has every "
            "wall. The further the centre of stiffness lies from that of mass, the more the floor twists."
        ),
        "note",
    )
