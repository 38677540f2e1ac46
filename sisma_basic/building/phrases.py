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

Element = tuple[Family, int, int, int]
"""A beam, column or panel: the words of its phrase's first two fields, then its three numbers."""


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

    def elements(self) -> Iterator[Element]:
        ranges = (range(field.first, field.last + 1) for field in self)
        return product([(self.outer.word, self.inner.word)], *ranges)  # type: ignore[return-value]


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


def name_of(element: Element) -> str:
    (outer, inner), a, c, floor = element
    return f"{outer} {a},{inner} {c},P {floor}"


def whole_family(family: Family, sizes: Mapping[str, int]) -> Phrase:
    return Phrase(*(Field(word, 1, sizes[word]) for word in (*family, "P")))


def phrases_for(elements: Iterable[Element]) -> Iterator[Phrase]:
    """A few phrases that name these elements, each once, and no other."""
    left = set(elements)
    for family, a, c, floor in sorted(left):
        if (family, a, c, floor) not in left:
            continue
        fields = [Field(word, n, n) for word, n in zip((*family, "P"), (a, c, floor), strict=True)]
        for axis in range(len(fields)):
            while True:
                word, first, last = fields[axis]
                layer = Phrase._make([*fields[:axis], Field(word, last + 1, last + 1), *fields[axis + 1 :]])
                if not left.issuperset(layer.elements()):
                    break
                fields[axis] = Field(word, first, last + 1)
        left.difference_update(Phrase(*fields).elements())
        yield Phrase(*fields)
