"""A building's phrases worked out: the value of each parameter for each beam, column and panel."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import TypeVar

from sisma_basic.building.phrases import Element, Phrase, whole_family
from sisma_basic.rules import BEAMS, COLUMNS, FILE_PARAMETERS, LEAST_AREA, SLABS, TRACE, Family

_Value = TypeVar("_Value")

Assignment = tuple[_Value, Phrase | None]
"""A value and the elements that get it; None is all of them."""

(TT_BEAMS, TL_BEAMS), (COLUMN,), (PANEL,) = BEAMS, COLUMNS, SLABS

WHEN_ABSENT = {"AST": TRACE, "ASP": TRACE, "ILP": TRACE, "ITP": TRACE, "PPS": 0, "SPS": 0, "SAS": 0}
"""What the manual says to type for an element that does not exist."""


class Elements:
    """`values` is by code and then by element, with what `absent` and `line_loads` make of them."""

    def __init__(
        self,
        sizes: Mapping[str, int],
        parameters: Mapping[str, Sequence[Assignment[float]]],
        absent: Iterable[Phrase],
        line_loads: Iterable[Assignment[float]],
        slab_span: Sequence[Assignment[str]],
    ) -> None:
        self._sizes = sizes
        self.items = {
            code: self.last_items(given, FILE_PARAMETERS[code].families) for code, given in parameters.items()
        }
        self.values = {
            code: {element: parameters[code][item][0] for element, item in items.items()}
            for code, items in self.items.items()
        }
        self.spans = dict.fromkeys(self.every(SLABS), "both")
        self.spans |= {panel: slab_span[n][0] for panel, n in self.last_items(slab_span, SLABS).items()}
        self.removed = {panel for phrase in absent for panel in phrase.elements()}
        if self.removed:
            self._remove_members()
        self.line_loads: dict[Element, float] = {}
        for load, phrase in line_loads:
            for beam in filter(self.exists, self.named(phrase, BEAMS)):
                self.line_loads[beam] = self.line_loads.get(beam, 0) + load
        for beam, load in self.line_loads.items():
            self.values["PST"][beam] = self.values["PST"].get(beam, 0) + 1e4 * load / self.values["AST"][beam]

    def every(self, families: Iterable[Family]) -> Iterator[Element]:
        return chain.from_iterable(whole_family(family, self._sizes).elements() for family in families)

    def named(self, phrase: Phrase | None, families: Iterable[Family]) -> Iterator[Element]:
        return phrase.elements() if phrase else self.every(families)

    def last_items(
        self, given: Sequence[Assignment[object]], families: Sequence[Family]
    ) -> dict[Element, int]:
        """For each element that is named, the place in `given` of the last item that names it."""
        places = {phrase: place for place, (_, phrase) in enumerate(given)}
        items: dict[Element, int] = {}
        for place in sorted(places.values()):
            items |= dict.fromkeys(self.named(given[place][1], families), place)
        return items

    def exists(self, element: Element) -> bool:
        """False, too, for one that lies beyond the grid."""
        if element[0] == PANEL:
            return element in self.spans and element not in self.removed
        return self.values["ASP" if element[0] == COLUMN else "AST"].get(element, 0) >= LEAST_AREA

    def load_on(self, panel: Element) -> float:
        """In kg/m2, with no reduction."""
        return sum(self.values[code][panel] for code in ("PPS", "SPS", "SAS"))

    def _remove_members(self) -> None:
        for beam in self.every(BEAMS):
            if not any(map(self.exists, panels_beside(beam))):
                self.removed.add(beam)
        for _, i, j, floor in self.every(COLUMNS):
            above = range(floor, self._sizes["P"] + 1)
            beams = (beam for level in above for beam in beams_on((COLUMN, i, j, level)))
            if not any(self.exists(beam) and beam not in self.removed for beam in beams):
                self.removed.add((COLUMN, i, j, floor))
        for code, value in WHEN_ABSENT.items():
            families = FILE_PARAMETERS[code].families
            self.values[code] |= {element: value for element in self.removed if element[0] in families}


def panels_beside(beam: Element) -> list[Element]:
    """Towards the lower frame numbers, then the higher. One may lie beyond the grid."""
    family, frame, bay, floor = beam
    return [
        (PANEL, bay, n, floor) if family == TT_BEAMS else (PANEL, n, bay, floor) for n in (frame - 1, frame)
    ]


def beams_on(column: Element) -> list[Element]:
    """Those that meet at its top. Some may lie beyond the grid."""
    _, i, j, floor = column
    return [(TT_BEAMS, i, n, floor) for n in (j - 1, j)] + [(TL_BEAMS, j, n, floor) for n in (i - 1, i)]


def beams_under(panel: Element, span: str) -> list[Element]:
    """Those on which its joists bear."""
    _, ct, cl, floor = panel
    transverse = [(TT_BEAMS, n, ct, floor) for n in (cl, cl + 1)]
    longitudinal = [(TL_BEAMS, n, cl, floor) for n in (ct, ct + 1)]
    return {"longitudinal": transverse, "transverse": longitudinal, "both": transverse + longitudinal}[span]
