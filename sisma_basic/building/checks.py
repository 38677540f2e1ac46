"""Turns the keys of a building file into a `Building`, or says everything that is wrong with them."""

import re
from collections import Counter
from collections.abc import Collection, Mapping
from difflib import get_close_matches
from numbers import Real
from typing import Any

from sisma_basic import rules
from sisma_basic.building.complaints import DECIMAL_COMMA, abridged, shown
from sisma_basic.building.model import Assignment, Building, BuildingError, Wall
from sisma_basic.building.phrases import ALL, Phrase, PhraseError, first_unnamed, parse_phrase
from sisma_basic.rules import PARAMETERS, Family, Range

MOST_PHRASES = 5000
"""For one parameter; the largest building has 1800 elements of a kind."""

MOST_FAULTS = 20

_MISREAD_ENCODING = re.compile(r"[¡-ÿ]{3}|Ã[¡-¿]")  # as other encodings look when taken for Windows-1252

_COEFFICIENTS = {
    "seismicity": rules.SEISMICITY,
    "response": rules.COEFFICIENT,
    "foundation": rules.COEFFICIENT,
    "structure": rules.COEFFICIENT,
}
_LENGTHS = {
    "transverse_bays": rules.MOST_FRAMES - 1,
    "longitudinal_bays": rules.MOST_FRAMES - 1,
    "storey_heights": rules.MOST_FLOORS,
}
_MATERIAL = {
    "unit_weight": rules.UNIT_WEIGHT,
    "elastic_modulus": rules.ELASTIC_MODULUS,
    "shear_modulus": rules.ANY_AMOUNT,
}

# The keys of each table, with what to give for one that is missing.
_BUILDING_KEYS = {
    "title": f"text of up to {rules.LONGEST_TITLE} characters",
    **{key: str(allowed) for key, allowed in _COEFFICIENTS.items()},
    **{key: f"a list of 1 to {most} lengths in m" for key, most in _LENGTHS.items()},
    "parameters": f"a table [parameters] with {', '.join(PARAMETERS)}",
    "walls": f"up to {rules.MOST_WALLS} tables, each headed [[walls]]",
}
_PARAMETER_KEYS = {
    code: f'the {parameter.meaning}, as one number or a list of [value, "phrase"]'
    for code, parameter in PARAMETERS.items()
}
_WALL_KEYS = {
    "where": 'its frame, bay and floors, as in "TT 1,CT 2,P 1+2"',
    **{key: str(allowed) for key, allowed in _MATERIAL.items()},
    "area": "the area of each storey's section in cm2",
    "inertia": "the inertia of each storey's section in cm4",
}


def checked_building(keys: Mapping[str, Any]) -> Building:
    """Raises `BuildingError`. Each fault names the key, the value and what is allowed."""
    checker = _Checker()
    building = checker.building(keys)
    if len(checker.faults) > MOST_FAULTS:
        checker.faults[MOST_FAULTS:] = [f"and {len(checker.faults) - MOST_FAULTS} more"]
    if checker.faults:
        raise BuildingError(*checker.faults)
    return building


class _Checker:
    """A method notes what is wrong and returns a stand-in, so that the check goes on.

    A value of None is one whose absence has been noted already.
    """

    def __init__(self) -> None:
        self.faults: list[str] = []
        self._warnings: list[str] = []
        self._sizes = rules.field_sizes(rules.MOST_FRAMES, rules.MOST_FRAMES, rules.MOST_FLOORS)
        self._sizes_known = False

    def building(self, given: Mapping[str, Any]) -> Building:
        keys = self._table("", given, _BUILDING_KEYS, optional=["walls"])
        title = self._title(keys.get("title"))
        s, r, epsilon, beta = (self._number(key, keys.get(key), rule) for key, rule in _COEFFICIENTS.items())
        across, along, heights = (self._lengths(key, keys.get(key)) for key in _LENGTHS)
        if across and along and heights and not any(DECIMAL_COMMA in fault for fault in self.faults):
            self._sizes = rules.field_sizes(len(along) + 1, len(across) + 1, len(heights))
            self._sizes_known = True
        parameters = self._parameters(keys.get("parameters"))
        walls = self._walls(keys.get("walls"))
        warnings = tuple(self._warnings[:MOST_FAULTS])
        return Building(title, s, r, epsilon, beta, across, along, heights, parameters, walls, warnings)

    def _refuse(self, key: str, value: object, advice: str) -> None:
        if value is not None:
            self.faults.append(f"{key} = {shown(value)}: {advice}")

    def _table(
        self, prefix: str, given: Mapping[Any, Any], wanted: Mapping[str, str], optional: Collection[str] = ()
    ) -> dict[str, Any]:
        """The known keys, in their proper case."""
        proper = {key.lower(): key for key in wanted}
        found: dict[str, Any] = {}
        explained = set(optional)
        for spelling, value in given.items():
            folded = str(spelling).strip().lower()
            name = prefix + abridged(str(spelling), 40)
            if proper.get(folded) in found:
                self._refuse(name, value, f"{proper[folded]} is given twice")
            elif folded in proper:
                found[proper[folded]] = value
            elif len(self.faults) > MOST_FAULTS:
                self._refuse(name, value, "unknown key")
            else:
                advice, meant = _advice_on_unknown(folded, given, wanted)
                self._refuse(name, value, advice)
                explained.add(meant)
        for key, description in wanted.items():
            if found.get(key) is None and (key not in explained or key in found) and key not in optional:
                self.faults.append(f"{prefix}{key} is missing: give {description}")
        return found

    def _title(self, value: object) -> str:
        if not isinstance(value, str) or re.search(r"[\x00-\x1f\x7f]", value):
            self._refuse("title", value, "give one line of text, in quotation marks")
        elif len(value.strip()) > rules.LONGEST_TITLE:
            self._refuse("title", value, f"{len(value)} characters; SISMA takes {rules.LONGEST_TITLE}")
        elif _MISREAD_ENCODING.search(value):
            self._warnings.append(f"title = {shown(value)} looks garbled: save the file as UTF-8")
        return str(value).strip() if isinstance(value, str) else ""

    def _number(self, key: str, value: object, allowed: Range) -> float:
        if isinstance(value, str):
            comma = re.fullmatch(r"[\d. ]*\d,\d+ *", value[:40])
            self._refuse(key, value, DECIMAL_COMMA if comma else f"give {allowed}, without quotation marks")
        elif isinstance(value, bool) or not isinstance(value, Real) or _as_float(value) not in allowed:
            self._refuse(key, value, f"give {allowed}")
        else:
            if allowed.in_thousands and 0 < float(value) < 1000:
                self._warnings.append(f"{key} = {shown(value)} is very small: 2.500 is two and a half")
            if float(value) > allowed.most_usual:
                self._warnings.append(f"{key} = {shown(value)} is unusual: over {allowed.most_usual:g}")
            return float(value)
        return 0

    def _numbers(self, key: str, values: list[Any], allowed: Range) -> tuple[float, ...]:
        return tuple(self._number(f"{key}, item {n}", _given(v), allowed) for n, v in enumerate(values, 1))

    def _lengths(self, key: str, value: object) -> tuple[float, ...]:
        items = _as_list(value)
        if not items or len(items) > _LENGTHS[key]:
            count = f"{len(items)} is too many; " if items else ""
            self._refuse(key, value, f"{count}give {_BUILDING_KEYS[key]}")
            return ()
        if 0 in [item for item in items[:-1] if type(item) is int]:
            self._refuse(key, value, f"a length must be {rules.LENGTH}; or is it {DECIMAL_COMMA}")
            return ()
        return self._numbers(key, items, rules.LENGTH)

    def _parameters(self, value: object) -> dict[str, tuple[Assignment, ...]]:
        if not isinstance(value, Mapping):
            self._refuse("parameters", value, f"give {_BUILDING_KEYS['parameters']}")
            return {}
        given = self._table("parameters.", value, _PARAMETER_KEYS)
        return {code: self._assignments(code, each) for code, each in given.items()}

    def _assignments(self, code: str, value: object) -> tuple[Assignment, ...]:
        key, parameter = f"parameters.{code}", PARAMETERS[code]
        pairs = _as_list(value)
        if pairs is None:
            return ((self._number(key, value, parameter.allowed), None),)
        if len(pairs) > MOST_PHRASES:
            self._refuse(key, value, f"{len(pairs):,} phrases; the limit is {MOST_PHRASES:,}")
            return ()
        if not any(map(_as_list, pairs)):
            self._refuse(key, value, 'give one number, or a list of pairs, as in [[2500, "ALL"]]')
            return ()
        faults = len(self.faults)
        assignments = tuple(self._assignment(f"{key}, item {n}", code, p) for n, p in enumerate(pairs, 1))
        phrases = [phrase for _, phrase in assignments if phrase]
        checkable = self._sizes_known and len(self.faults) == faults and len(phrases) == len(pairs)
        if checkable and (element := first_unnamed(phrases, parameter.families, self._sizes)):
            advice = f'{element} is left without a value; add a phrase for it, or start with "ALL"'
            self._refuse(key, value, advice)
        return assignments

    def _assignment(self, key: str, code: str, value: object) -> Assignment:
        parameter = PARAMETERS[code]
        match _as_list(value):
            case [amount, str(text)]:
                number = self._number(key, _given(amount), parameter.allowed)
                if text.strip().upper() == ALL:
                    return number, None
                return number, self._phrase(key, text, parameter.families)
            case [int(), int(), str()]:
                self._refuse(key, value, DECIMAL_COMMA)
            case _:
                self._refuse(key, _given(value), 'give a value and a phrase, as in [2500, "ALL"]')
        return 0, None

    def _phrase(self, key: str, text: object, families: tuple[Family, ...]) -> Phrase | None:
        try:
            return parse_phrase(text if isinstance(text, str) else "", families, self._sizes)
        except PhraseError as error:
            self._refuse(key, text, str(error))
            return None

    def _walls(self, value: object) -> tuple[Wall, ...]:
        tables = _as_list(value)
        if tables is None or not all(isinstance(table, Mapping) for table in tables):
            self._refuse("walls", value, f"give {_BUILDING_KEYS['walls']}")
            return ()
        if len(tables) > rules.MOST_WALLS:
            self.faults.append(f"walls: there are {len(tables)}; SISMA takes {rules.MOST_WALLS}")
            return ()
        walls = tuple(filter(None, (self._wall(f"walls, item {n}: ", t) for n, t in enumerate(tables, 1))))
        for bay, count in Counter(f"{wall.where.outer},{wall.where.inner}" for wall in walls).items():
            if count > 1:
                self._warnings.append(f"walls: {count} of them stand in {bay}, and each counts")
        return walls

    def _wall(self, prefix: str, table: Mapping[Any, Any]) -> Wall | None:
        keys = self._table(prefix, table, _WALL_KEYS)
        weight, e, g = (self._number(prefix + key, keys.get(key), rule) for key, rule in _MATERIAL.items())
        where = self._phrase(f"{prefix}where", keys.get("where"), rules.BEAMS)
        if where is None:
            return None
        if any(field.last > field.first for field in (where.outer, where.inner)):
            self._refuse(
                f"{prefix}where", keys["where"], "a wall fills one bay of one frame: + is only for P"
            )
        area, inertia = (self._sections(prefix + key, keys.get(key), where) for key in ("area", "inertia"))
        return Wall(where, weight, e, g, area, inertia)

    def _sections(self, key: str, value: object, where: Phrase) -> tuple[float, ...]:
        storeys = where.floors.last
        items = _as_list(value)
        if items is None:
            return (self._number(key, value, rules.POSITIVE),) * storeys
        if len(items) != storeys:
            rise = f"with {where.floors} the wall rises from the foundations to floor {storeys}"
            self._refuse(key, value, f"{rise}, so give a list of {storeys}, not {len(items)}")
            return ()
        return self._numbers(key, items, rules.POSITIVE)


def _advice_on_unknown(folded: str, given: Collection[Any], wanted: Collection[str]) -> tuple[str, str]:
    """What to say of a key that its table does not have, and the key that it probably stands for."""
    homes = (
        (_BUILDING_KEYS, "at the top, above [parameters]"),
        (_PARAMETER_KEYS, "under [parameters]"),
        (_WALL_KEYS, "under [[walls]]"),
    )
    for keys, home in homes:
        if folded in map(str.lower, keys):
            return f"this key belongs {home}", ""
    proper = {key.lower(): key for key in wanted}
    absent = proper.keys() - {str(key).lower() for key in given}
    nearest = get_close_matches(folded[:40], absent, 1, 0.5) or get_close_matches(folded[:40], proper, 1)
    if nearest:
        return f"unknown key; did you mean {proper[nearest[0]]}?", proper[nearest[0]]
    return f"unknown key; the keys here are {', '.join(wanted)}", ""


def _as_list(value: object) -> list[Any] | None:
    """From Python, a tuple or a numpy array will do for a list."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    return list(value) if isinstance(value, list | tuple) else None


def _as_float(value: Real) -> float:
    try:
        return float(value)
    except OverflowError:
        return float("inf")


def _given(item: object) -> object:
    """A None inside a list has not been reported as missing, so it must be refused as a value."""
    return ... if item is None else item
