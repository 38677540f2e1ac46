"""Checks of single values in a building file: tables, numbers, words, sections and phrases."""

import re
from collections.abc import Callable, Collection, Mapping
from numbers import Real
from typing import Any, TypeVar

from sisma_basic import rules
from sisma_basic.building import keys
from sisma_basic.building.complaints import DECIMAL_COMMA, MOST_FAULTS, abridged, shown
from sisma_basic.building.elements import Assignment
from sisma_basic.building.model import Section
from sisma_basic.building.phrases import ALL, Phrase, PhraseError, parse_phrase
from sisma_basic.rules import Family, Range

MOST_PHRASES = 5000
"""For one key; the largest building has 1800 elements of a kind."""

_Value = TypeVar("_Value")
_SIDES = re.compile(r"([0-9]*\.?[0-9]+)[x×*]([0-9]*\.?[0-9]+)(?:cm)?")


class ValueChecker:
    """A method notes what is wrong and returns a stand-in, so that the check goes on.

    A value of None is one whose absence has been noted already.
    """

    def __init__(self) -> None:
        self.faults: list[str] = []
        self.sizes = rules.field_sizes(rules.MOST_FRAMES, rules.MOST_FRAMES, rules.MOST_FLOORS)

    def refuse(self, key: str, value: object, advice: str) -> None:
        if value is not None:
            self.faults.append(f"{key} = {shown(value)}: {advice}")

    def table(
        self, prefix: str, given: Mapping[Any, Any], wanted: Mapping[str, str], optional: Collection[str] = ()
    ) -> dict[str, Any]:
        """The known keys, in their proper case."""
        proper = {key.lower(): key for key in wanted}
        found: dict[str, Any] = {}
        explained = set(optional)
        for spelling, value in given.items():
            folded = str(spelling).strip().lower()
            name = prefix + abridged(str(spelling), 20)
            if proper.get(folded) in found:
                self.refuse(name, value, f"{proper[folded]} is given twice")
            elif folded in proper:
                found[proper[folded]] = value
            elif len(self.faults) > MOST_FAULTS:
                self.refuse(name, value, "unknown key")
            else:
                advice, meant = keys.advice_on_unknown(folded, given, wanted)
                self.refuse(name, value, advice)
                explained.add(meant)
        for key, description in wanted.items():
            if found.get(key) is None and (key not in explained or key in found) and key not in optional:
                self.faults.append(f"{prefix}{key} is missing: give {description}")
        return {key: value for key, value in found.items() if value is not None}

    def number(self, key: str, value: object, allowed: Range, wanted: str = "") -> float:
        if isinstance(value, str):
            comma = re.fullmatch(r"[\d. ]*\d,\d+ *", value[:40])
            self.refuse(key, value, DECIMAL_COMMA if comma else f"give {allowed}, without quotation marks")
        elif isinstance(value, bool) or not isinstance(value, Real) or _as_float(value) not in allowed:
            self.refuse(key, value, f"give {wanted or allowed}")
        else:
            return float(value)
        return 0

    def numbers(self, key: str, values: list[Any], allowed: Range, wanted: str = "") -> tuple[float, ...]:
        return tuple(self.number(name, value, allowed, wanted) for name, value in self.items(key, values))

    def word(self, key: str, value: object, words: Collection[str], wanted: str) -> str:
        for word in words:
            if isinstance(value, str) and value.strip().lower() == word.lower():
                return word
        self.refuse(key, value, f"give {wanted}")
        return ""

    def section(self, key: str, value: object, wanted: str) -> Section:
        text = "".join(value[:40].lower().split()) if isinstance(value, str) else ""
        if found := _SIDES.fullmatch(text):
            if all(float(side) in keys.SIDE for side in found.groups()):
                return Section(*map(float, found.groups()))
            self.refuse(key, value, f'each side is {keys.SIDE}, in cm; "none" leaves a member out')
        elif text != "none":
            self.refuse(key, value, DECIMAL_COMMA if re.search(r"\d,\d", text) else f"give {wanted}")
        return Section(0, 0)

    def phrase(self, key: str, text: object, families: tuple[Family, ...]) -> Phrase | None:
        try:
            return parse_phrase(text if isinstance(text, str) else "", families, self.sizes)
        except PhraseError as error:
            self.refuse(key, text, str(error))
            return None

    def items(self, key: str, values: list[Any]) -> list[tuple[str, Any]]:
        """Each with its name in messages."""
        if len(values) > MOST_PHRASES:
            self.refuse(key, values, f"{len(values):,} phrases; the limit is {MOST_PHRASES:,}")
            return []
        return [(f"{key}, item {n}", _given(value)) for n, value in enumerate(values, 1)]

    def assignments(
        self,
        key: str,
        value: object,
        families: tuple[Family, ...],
        read: Callable[[str, object], _Value],
        sample: str,
    ) -> tuple[Assignment[_Value], ...]:
        """One value for all, or a list of values with their phrases. `sample` is a value that would do."""
        pairs = as_list(value)
        if pairs is None:
            return ((read(key, value), None),)
        if not any(map(as_list, pairs)):
            self.refuse(key, value, f'give one value, or a list of pairs, as in [[{sample}, "ALL"]]')
            return ()
        assignments: list[Assignment[_Value]] = []
        for name, pair in self.items(key, pairs):
            match as_list(pair):
                case [amount, str(text)]:
                    given = read(name, _given(amount))
                    is_all = text.strip().upper() == ALL
                    assignments.append((given, None if is_all else self.phrase(name, text, families)))
                case [int(), int(), str()]:
                    self.refuse(name, pair, DECIMAL_COMMA)
                case _:
                    self.refuse(name, pair, f'give a value and a phrase, as in [{sample}, "ALL"]')
        return tuple(assignments)


def as_list(value: object) -> list[Any] | None:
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
