"""What a building file may say, but no real building would. Each note names the key and the likely value."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, pairwise
from math import prod, sqrt

from sisma_basic.building import keys, usual
from sisma_basic.building.complaints import MOST_FAULTS, item_name, shown
from sisma_basic.building.model import Building, Wall
from sisma_basic.building.notes import N_, Note
from sisma_basic.building.phrases import Element
from sisma_basic.building.supports import doubts_about_frames
from sisma_basic.building.usual import Usual, figure
from sisma_basic.rules import BEAMS, FILE_PARAMETERS, LEAST_AREA, LEAST_LOAD, SLABS

_MISREAD_ENCODING = re.compile(r"[¡-ÿ]{3}|Ã[¡-¿]")  # as other encodings look when taken for Windows-1252

Given = tuple[str, float]
"""A value, after its name in the file."""


def doubts_about(building: Building) -> list[Note]:
    kinds = (_general, _ranges, _slabs, _beams, _columns, _overridden, _walls, doubts_about_frames)
    notes = list({str(note): note for kind in kinds for note in kind(building)}.values())
    if len(notes) > 2 * MOST_FAULTS:
        notes[2 * MOST_FAULTS :] = [Note(N_("and {count} more doubts"), count=len(notes) - 2 * MOST_FAULTS)]
    return notes


def _general(building: Building) -> Iterator[Note]:
    if _MISREAD_ENCODING.search(building.title):
        yield Note(N_("title = {title} looks garbled: save the file as UTF-8"), title=shown(building.title))
    for key, expected in usual.COEFFICIENTS.items():
        value = getattr(building, key)
        if key == "seismicity" and value in usual.SEISMICITY_OF_ZONE:
            text = N_(
                "seismicity = {zone} looks like the zone's number: expected the degree of seismicity S, "
                "which is 12 in zone 1, 9 in zone 2 and 6 in zone 3. The likely value is {likely}"
            )
            yield Note(text, zone=figure(value), likely=usual.SEISMICITY_OF_ZONE[value])
        else:
            yield from expected.doubt(key, value)
    heights = building.storey_heights
    steps = [round(upper - lower, 6) for lower, upper in pairwise((0, *heights))]
    if len(steps) > 2 and min(steps) > 2:
        text = N_(
            "storey_heights look like the floors' levels: expected each storey's own height in m, as in "
            "{likely}"
        )
        yield Note(text, likely=f"[{', '.join(map(figure, steps))}]")
    else:
        yield from _each("storey_heights", heights, usual.HEIGHT)
    for key in ("transverse_bays", "longitudinal_bays"):
        yield from _each(key, getattr(building, key), usual.BAY)
    for key, expected in usual.SITE.items() if building.spectrum else ():
        yield from expected.doubt(f"spectrum.{key}", getattr(building.spectrum, key))


def _each(key: str, values: Sequence[float], expected: Usual) -> Iterator[Note]:
    for place, value in enumerate(values):
        yield from expected.doubt(item_name(key, place, len(values)), value)


def _ranges(building: Building) -> Iterator[Note]:
    elements = building.elements
    for code, key in keys.spelt_as(building).items():
        if code in usual.PARAMETERS and key.startswith("parameters"):
            for (given,) in _combinations(building, code):
                yield from usual.PARAMETERS[code].doubt(*given)
    for kind, sections in building.sections.items():
        for place, (section, _) in enumerate(sections):
            if section.first * section.second >= usual.SMALLEST_IN_M2 and not all(
                map(usual.SIDE.admits, section)
            ):
                factor = usual.SIDE.mending(next(side for side in section if not usual.SIDE.admits(side)))
                likely = "x".join(figure(side * factor) for side in section) if factor != 1 else "30x50"
                text = N_('{key} = "{section}" is unusual: expected the two sides in cm, as in "{likely}"')
                yield Note(
                    text,
                    key=item_name(f"sections.{kind}", place, len(sections)),
                    section=section,
                    likely=likely,
                )
    yield from _each("line_loads", [load for load, _ in building.line_loads], usual.LINE_LOAD)
    for place, (_, phrase) in enumerate(building.line_loads):
        if phrase and not all(map(elements.exists, phrase.elements())):
            text = N_('{key}: "{phrase}" names beams that are absent, and their part of the load is left out')
            yield Note(text, key=item_name("line_loads", place, len(building.line_loads)), phrase=phrase)


def _combinations(building: Building, *codes: str) -> list[tuple[Given, ...]]:
    """The values of these parameters that meet in some element. Of what is absent, only the area counts."""
    elements = building.elements
    families = FILE_PARAMETERS[codes[0]].families
    area = elements.values["AST" if families == BEAMS else "ASP"]

    def counts(element: Element) -> bool:
        is_given = element not in elements.removed and all(element in elements.items[c] for c in codes)
        return is_given and (families == SLABS or codes[0] == "ASP" or area[element] >= usual.SMALLEST_IN_M2)

    def given(code: str, place: int) -> Given:
        items = building.parameters[code]
        return item_name(f"parameters.{code}", place, len(items)), items[place][0]

    met = {tuple(elements.items[code][e] for code in codes) for e in filter(counts, elements.every(families))}
    return [tuple(map(given, codes, places)) for places in sorted(met)]


def _slabs(building: Building) -> Iterator[Note]:
    elements = building.elements
    panels = list(filter(elements.exists, elements.every(SLABS)))
    loaded = {panel[-1] for panel in panels if elements.load_on(panel) >= LEAST_LOAD}
    if floors := sorted({panel[-1] for panel in panels} - loaded):
        text = N_("parameters.PPS, SPS and SAS put no load on P {floors}: a slab weighs about 300 kg/m2")
        yield Note(text, floors=", ".join(map(str, floors)))


def _beams(building: Building) -> Iterator[Note]:
    if "IST" in building.parameters and "beams" not in building.sections:
        for area, inertia in _combinations(building, "AST", "IST"):
            yield from _shape(inertia, area, usual.AREA, usual.SHAPE)


def _columns(building: Building) -> Iterator[Note]:
    for elastic, shear in _combinations(building, "MEP", "MTP"):
        yield from _moduli(elastic, shear, usual.MODULUS)
    if "columns" in building.sections:
        return
    for area, *inertias, (_, modulus) in _combinations(building, "ASP", "ILP", "ITP", "MEP"):
        if area[1] < usual.SMALLEST_IN_M2:
            text = N_(
                "{area} makes a column absent, but {key} = {value} leaves it its stiffness: "
                "expected an inertia of 1e-9 cm4 there too"
            )
            for key, value in inertias:
                if value > LEAST_AREA:
                    yield Note(text, area=area[0], key=key, value=figure(value))
            continue
        notes = [note for inertia in inertias for note in _shape(inertia, area, usual.AREA, usual.SHAPE)]
        yield from notes
        least, most = usual.SOLID_SHAPES
        is_solid = usual.AREA.admits(area[1]) and modulus < usual.STEEL_MODULUS
        if is_solid and not notes and not least <= _mean(inertias) / area[1] ** 2 <= most:
            yield _misfit(inertias, area, usual.SHAPE.typical)


def _shape(inertia: Given, area: Given, areas: Usual, shapes: Usual) -> list[Note]:
    """An area with a slip of its own is first mended, so that a sound inertia is not blamed."""
    mended = area[1] * areas.mending(area[1])
    fitting = shapes.times(mended**2, Note(N_("in cm4, for an area of {area} cm2"), area=figure(mended)))
    least, most = (shapes.typical * bound**2 for bound in (areas.typical / 6, areas.most))
    if fitting.admits(inertia[1]) or not least <= inertia[1] <= most:
        return fitting.doubt(*inertia)
    return [_misfit([inertia], area, shapes.typical)]  # either could be right


def _misfit(inertias: Sequence[Given], area: Given, shape: float) -> Note:
    text = N_(
        "{inertias} and {area} do not fit: that area would have an inertia of about {inertia} cm4, and "
        "that inertia an area of about {likely} cm2"
    )
    *named, area_named = (f"{key} = {figure(value)}" for key, value in (*inertias, area))
    likely = sqrt(_mean(inertias) / shape)
    figures = {"inertia": figure(shape * area[1] ** 2, 4), "likely": figure(likely, 4)}
    return Note(text, inertias=", ".join(named), area=area_named, **figures)


def _mean(inertias: Sequence[Given]) -> float:
    return float(prod(value for _, value in inertias) ** (1 / len(inertias)))


def _moduli(elastic: Given, shear: Given, moduli: Usual) -> list[Note]:
    if shear[1] and usual.SHEAR_SHARE.admits(elastic[1] / shear[1]) and moduli.admits(shear[1]):
        text = N_(
            "{elastic} = {e} and {shear} = {g} look swapped: the shear modulus G is about 0.4 E, both in "
            "kg/cm2. The likely values are E = {g} and G = {e}"
        )
        return [Note(text, elastic=elastic[0], e=figure(elastic[1]), shear=shear[0], g=figure(shear[1]))]
    mended = elastic[1] * moduli.mending(elastic[1])
    expected = Note(N_("in kg/cm2 and about 0.4 E, for E = {e}"), e=figure(mended))
    return usual.SHEAR_SHARE.times(mended, expected).doubt(*shear) if moduli.admits(mended) else []


def _overridden(building: Building) -> Iterator[Note]:
    elements = building.elements
    text = N_("{key} has no effect: later items name all of its elements, and replace it")
    adding = N_("{note}. Values do not add up; if they are meant to, give their sum, {likely}")
    for code, key in keys.spelt_as(building).items():
        given, items = building.parameters[code], elements.items[code]
        for place in sorted(set(range(len(given))) - set(items.values())):
            note = Note(text, key=item_name(key, place, len(given)))
            if code in ("PPS", "SPS", "SAS"):
                value, phrase = given[place]
                later = given[items[next(elements.named(phrase, SLABS))]][0]
                note = Note(adding, note=note, likely=f"{figure(value + later)} kg/m2")
            yield note
    spans = building.slab_span
    for place in sorted(set(range(len(spans))) - set(elements.last_items(spans, SLABS).values())):
        yield Note(text, key=item_name("slab_span", place, len(spans)))


def _walls(building: Building) -> Iterator[Note]:
    for bay, count in Counter(f"{wall.where.outer},{wall.where.inner}" for wall in building.walls).items():
        if count > 1:
            yield Note(N_("walls: {count} of them stand in {bay}, and each counts"), count=count, bay=bay)
    yield from chain.from_iterable(_wall(f"walls, item {n}: ", w) for n, w in enumerate(building.walls, 1))


def _wall(prefix: str, wall: Wall) -> Iterator[Note]:
    floors = wall.where.floors
    if floors.first > 1:
        text = N_(
            '{key} = "{where}" starts above the ground, but SISMA carries every wall down to the '
            "foundations, which hides an open storey under it. "
            'If it does stand on them, write "{likely}"'
        )
        likely = wall.where._replace(floors=floors._replace(first=1))
        yield Note(text, key=f"{prefix}where", where=wall.where, likely=likely)
    yield from usual.UNIT_WEIGHT.doubt(f"{prefix}unit_weight", wall.unit_weight)
    weight = wall.unit_weight * usual.UNIT_WEIGHT.mending(wall.unit_weight)
    moduli = usual.MODULUS if weight >= usual.CONCRETE_WEIGHT else usual.MASONRY_MODULUS
    elastic = (f"{prefix}elastic_modulus", wall.elastic_modulus)
    yield from moduli.doubt(*elastic)
    yield from _moduli(elastic, (f"{prefix}shear_modulus", wall.shear_modulus), moduli)
    for area, inertia in zip(wall.area, wall.inertia, strict=True):
        yield from usual.WALL_AREA.doubt(f"{prefix}area", area)
        if area >= usual.SMALLEST_IN_M2:
            yield from _shape(
                (f"{prefix}inertia", inertia), (f"{prefix}area", area), usual.WALL_AREA, usual.WALL_SHAPE
            )
