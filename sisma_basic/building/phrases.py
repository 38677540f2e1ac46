"""SISMA's phrases, such as `TT 1+4,TL 2,P 3`, which name a box of elements."""

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import product
from typing import NamedTuple

from sisma_basic.rules import Family

ALL = "ALL"

_FIELD = re.compile(r"([A-Z]+)0*([0-9]{1,9})(?:\+0*([0-9]{1,9}))?")
_COUNTED = {
    "TT": "transverse frames",
    "TL": "longitudinal frames",
    "CT": "transverse bays",
    "CL": "longitudinal bays",
    "P": "floors",
}


class PhraseError(ValueError):
    """The message says what is allowed."""


class Field(NamedTuple):
    word: str
    first: int
    last: int

    def __str__(self) -> str:
        return f"{self.word} {self.first}" + (f"+{self.last - self.first}" if self.last > self.first else "")


class Phrase(NamedTuple):
    outer: Field
    inner: Field
    floors: Field

    def __str__(self) -> str:
        return ",".join(map(str, self))

    def elements(self) -> Iterator[tuple[int, ...]]:
        """Each as floor, outer, inner: in the order of the data file."""
        fields = (self.floors, self.outer, self.inner)
        return product(*(range(field.first, field.last + 1) for field in fields))


def parse_phrase(text: str, families: tuple[Family, ...], sizes: Mapping[str, int]) -> Phrase:
    """Blanks and case are free. `sizes` is from `rules.field_sizes`."""
    matches = map(_FIELD.fullmatch, "".join(text.upper().split()).split(",", 3))
    fields = [
        match and Field(match[1], int(match[2]), int(match[2]) + int(match[3] or 0)) for match in matches
    ]
    if tuple(field and field.word for field in fields) not in [(*family, "P") for family in families]:
        forms = " or ".join(f'"{outer} a,{inner} c,P e"' for outer, inner in families)
        raise PhraseError(f"the form is {forms}, where n+k means n and the next k")
    phrase = Phrase(*filter(None, fields))
    for field in phrase:
        if field.first < 1 or field.last > sizes[field.word]:
            raise PhraseError(
                f"{field} is out of range: the {_COUNTED[field.word]} are"
                f" {field.word} 1 to {field.word} {sizes[field.word]}"
            )
    return phrase


def first_unnamed(
    phrases: Iterable[Phrase], families: tuple[Family, ...], sizes: Mapping[str, int]
) -> Phrase | None:
    """The element that SISMA would ask for at END, if the phrases leave any out."""
    distinct = set(phrases)
    for outer, inner in families:
        named = {each for phrase in distinct if phrase.outer.word == outer for each in phrase.elements()}
        whole = Phrase(*(Field(word, 1, sizes[word]) for word in (outer, inner, "P")))
        for floor, a, c in whole.elements():
            if (floor, a, c) not in named:
                return Phrase(Field(outer, a, a), Field(inner, c, c), Field("P", floor, floor))
    return None
