"""Turns the keys of a building file into a `Building`, or says everything that is wrong with them."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from sisma_basic import rules
from sisma_basic.building import keys, supports
from sisma_basic.building.complaints import DECIMAL_COMMA, first_faults
from sisma_basic.building.doubts import doubts_about
from sisma_basic.building.elements import Assignment
from sisma_basic.building.model import SLAB_SPANS, Building, BuildingError, Section, Site, Wall
from sisma_basic.building.notes import Note
from sisma_basic.building.phrases import Phrase, name_of
from sisma_basic.building.values import ValueChecker, as_list
from sisma_basic.rules import FILE_PARAMETERS

_NOT_A_ZONE = f"{rules.SEISMICITY}: S is 12 in zone 1 and 9 in zone 2, and not the zone's number"


def checked_building(given: Mapping[str, Any], warnings: Iterable[Note] = ()) -> Building:
    """Raises `BuildingError`. Each fault names the key, the value and what is allowed."""
    checker = _Checker()
    building = checker.building(given)
    if faults := checker.faults or list(_left_without_a_value(building)) or supports.empty_storeys(building):
        raise BuildingError(*first_faults(faults))
    return replace(building, warnings=(*warnings, *doubts_about(building)))


class _Checker(ValueChecker):
    def building(self, given: Mapping[str, Any]) -> Building:
        found = self.table("", given, keys.BUILDING, keys.OPTIONAL)
        title = self._title(found.get("title"))
        s, r, epsilon, beta = (
            self.number(key, found.get(key), allowed, _NOT_A_ZONE if key == "seismicity" else "")
            for key, allowed in keys.COEFFICIENTS.items()
        )
        across, along, heights = (self._lengths(key, found.get(key)) for key in keys.LENGTHS)
        if across and along and heights and not any(DECIMAL_COMMA in fault for fault in self.faults):
            self.sizes = rules.field_sizes(len(along) + 1, len(across) + 1, len(heights))
        sections = self._sections(found)
        return Building(
            *(title, s, r, epsilon, beta, across, along, heights),
            parameters=self._parameters(found, sections),
            walls=self._walls(found.get("walls")),
            sections=sections,
            absent=self._absent(found.get("absent")),
            slab_span=self._slab_span(found.get("slab_span")),
            line_loads=self._line_loads(found.get("line_loads")),
            spectrum=self._site(found),
        )

    def _subtable(
        self, found: Mapping[str, Any], key: str, wanted: Mapping[str, str], optional: Iterable[str]
    ) -> dict[str, Any]:
        if isinstance(found.get(key), Mapping):
            return self.table(f"{key}.", found[key], wanted, tuple(optional))
        self.refuse(key, found.get(key), f"give {keys.BUILDING[key]}")
        return {}

    def _title(self, value: object) -> str:
        if not isinstance(value, str) or re.search(r"[\x00-\x1f\x7f\ud800-\udfff]", value):
            self.refuse("title", value, "give one line of text, in quotation marks")
        elif len(value.strip()) > rules.LONGEST_TITLE:
            self.refuse("title", value, f"{len(value)} characters; SISMA takes {rules.LONGEST_TITLE}")
        return value.strip() if isinstance(value, str) else ""

    def _lengths(self, key: str, value: object) -> tuple[float, ...]:
        items = as_list(value)
        if not items or len(items) > keys.LENGTHS[key]:
            count = f"{len(items)} is too many; " if items else ""
            self.refuse(key, value, f"{count}give {keys.BUILDING[key]}")
            return ()
        if 0 in [item for item in items[:-1] if type(item) is int]:
            self.refuse(key, value, f"a length must be {rules.LENGTH}; or is it {DECIMAL_COMMA}")
            return ()
        return self.numbers(key, items, rules.LENGTH, f"a length in m, as 5.4 for 5400 mm: {rules.LENGTH}")

    def _sections(self, found: Mapping[str, Any]) -> dict[str, tuple[Assignment[Section], ...]]:
        sections = {}
        for kind, value in self._subtable(found, "sections", keys.SECTIONS, keys.SECTIONS).items():
            families = FILE_PARAMETERS[keys.SECTION_CODES[kind][0]].families
            read = partial(self.section, wanted=keys.SECTIONS[kind])
            sections[kind] = self.assignments(f"sections.{kind}", value, families, read, '"30x50"')
        return sections

    def _parameters(
        self, found: Mapping[str, Any], sections: Mapping[str, tuple[Assignment[Section], ...]]
    ) -> dict[str, tuple[Assignment[float], ...]]:
        derived = {code: kind for kind in sections for code in keys.SECTION_CODES[kind]}
        parameters = {}
        for code, value in self._subtable(found, "parameters", keys.PARAMETER, ["IST", *derived]).items():
            key, (_, families, allowed) = f"parameters.{code}", FILE_PARAMETERS[code]
            if code in derived:
                self.refuse(key, value, f"sections.{derived[code]} gives this too; leave one of them out")
            read = partial(self.number, allowed=allowed)
            parameters[code] = self.assignments(key, value, families, read, "2500")
        for code, kind in derived.items():
            place = keys.SECTION_CODES[kind].index(code)
            parameters[code] = tuple((_properties(each)[place], phrase) for each, phrase in sections[kind])
        return parameters

    def _absent(self, value: object) -> tuple[Phrase, ...]:
        texts = [value] if isinstance(value, str) else as_list(value)
        if texts is None:
            self.refuse("absent", value, f"give {keys.BUILDING['absent']}")
        phrases = (self.phrase(name, text, rules.SLABS) for name, text in self.items("absent", texts or []))
        return tuple(filter(None, phrases))

    def _slab_span(self, value: object) -> tuple[Assignment[str], ...]:
        read = partial(self.word, words=SLAB_SPANS, wanted=keys.BUILDING["slab_span"])
        return () if value is None else self.assignments("slab_span", value, rules.SLABS, read, '"both"')

    def _line_loads(self, value: object) -> tuple[Assignment[float], ...]:
        pairs = as_list(value)
        if pairs is None or (pairs and not any(map(as_list, pairs))):
            self.refuse("line_loads", value, f"give {keys.BUILDING['line_loads']}")
            return ()
        read = partial(self.number, allowed=keys.LINE_LOAD)
        return self.assignments("line_loads", pairs, rules.BEAMS, read, "600") if pairs else ()

    def _site(self, found: Mapping[str, Any]) -> Site | None:
        given = keys.SITE_DEFAULTS | self._subtable(found, "spectrum", keys.SITE, keys.SITE_DEFAULTS)
        ag, f0, corner, q = (
            self.number(f"spectrum.{key}", given.get(key), allowed, keys.SITE[key])
            for key, allowed in keys.SITE_NUMBERS.items()
        )
        soil, topography = (
            self.word(f"spectrum.{key}", given.get(key), words, keys.SITE[key])
            for key, words in keys.SITE_WORDS.items()
        )
        return Site(ag, f0, corner, soil, topography, q) if "spectrum" in found else None

    def _walls(self, value: object) -> tuple[Wall, ...]:
        tables = as_list(value)
        if tables is None or not all(isinstance(table, Mapping) for table in tables):
            self.refuse("walls", value, f"give {keys.BUILDING['walls']}")
            return ()
        if len(tables) > rules.MOST_WALLS:
            self.faults.append(f"walls: there are {len(tables)}; SISMA takes {rules.MOST_WALLS}")
            return ()
        return tuple(filter(None, (self._wall(f"walls, item {n}: ", t) for n, t in enumerate(tables, 1))))

    def _wall(self, prefix: str, table: Mapping[Any, Any]) -> Wall | None:
        found = self.table(prefix, table, keys.WALL)
        weight, e, g = (
            self.number(prefix + key, found.get(key), rule) for key, rule in keys.MATERIAL.items()
        )
        where = self.phrase(f"{prefix}where", found.get("where"), rules.BEAMS)
        if where is None:
            return None
        if any(field.last > field.first for field in (where.outer, where.inner)):
            self.refuse(
                f"{prefix}where", found["where"], "a wall fills one bay of one frame: + is only for P"
            )
        area, inertia = (self._by_storey(prefix + key, found.get(key), where) for key in ("area", "inertia"))
        return Wall(where, weight, e, g, area, inertia)

    def _by_storey(self, key: str, value: object, where: Phrase) -> tuple[float, ...]:
        storeys = where.floors.last
        items = as_list(value)
        if items is None:
            return (self.number(key, value, rules.POSITIVE),) * storeys
        if len(items) != storeys:
            rise = f"with {where.floors} the wall rises from the foundations to floor {storeys}"
            self.refuse(key, value, f"{rise}, so give a list of {storeys}, not {len(items)}")
            return ()
        return self.numbers(key, items, rules.POSITIVE)


def _properties(section: Section) -> tuple[float, ...]:
    """In the order of `keys.SECTION_CODES`."""
    a, b = section
    return (a * b, a * b**3 / 12, b * a**3 / 12) if a else (rules.TRACE,) * 3


def _left_without_a_value(building: Building) -> Iterator[str]:
    """What is absent needs none. The first element is named, as SISMA would name it at END."""
    elements = building.elements
    for code, key in keys.spelt_as(building).items():
        unnamed = set(elements.every(FILE_PARAMETERS[code].families)) - elements.items[code].keys()
        if unnamed := {e for e in unnamed - elements.removed if code != "IST" or elements.exists(e)}:
            first = min(unnamed, key=lambda e: (e[0] not in FILE_PARAMETERS[code].families[:1], e[3], e))
            yield f'{key}: {name_of(first)} is left without a value; add a phrase for it, or start with "ALL"'
