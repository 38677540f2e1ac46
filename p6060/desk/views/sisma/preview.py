"""The elements that a phrase names, while it is still being typed."""

import re
from collections.abc import Sequence

from p6060.desk.views.sisma.structure import Structure
from sisma_basic.building.phrases import ALL, Element, Field, Phrase, whole_family
from sisma_basic.rules import Family

_FIELD = re.compile(r"([A-Z]*)(?:([0-9]+)(?:\+([0-9]*))?)?")


def named_by(typed: str, families: Sequence[Family], structure: Structure) -> frozenset[Element]:
    """What is yet to be typed stands for all that it could be. None are named by what SISMA must refuse."""
    text = typed.replace(" ", "")
    if not text:
        return frozenset()
    if ALL.startswith(text):
        return frozenset(structure.elements(families))
    phrases = filter(None, (_completed(text, family, structure.sizes) for family in families))
    return frozenset(element for phrase in phrases for element in phrase.elements())


def _completed(text: str, family: Family, sizes: dict[str, int]) -> Phrase | None:
    parts = text.split(",", 2)
    fields = list(whole_family(family, sizes))
    for place, part in enumerate(parts):
        word, _first, most = fields[place]
        is_last = place == len(parts) - 1
        if is_last and word.startswith(part):
            break
        match = _FIELD.fullmatch(part)
        if not match or match[1] != word or not match[2] or (match[3] == "" and not is_last):
            return None
        fields[place] = field = Field(word, int(match[2]), int(match[2]) + int(match[3] or 0))
        if field.first < 1 or field.last > most:
            return None
    return Phrase(*fields)
