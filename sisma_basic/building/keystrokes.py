"""The lines that enter a building in SISMA, and each of its frames in PFRAME."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping

from sisma_basic.building.elements import WHEN_ABSENT, Assignment, panels_beside
from sisma_basic.building.frames import Frame
from sisma_basic.building.model import SLAB_SPANS, Building
from sisma_basic.building.phrases import ALL, Element, phrases_for
from sisma_basic.rules import LONGEST_TITLE, PARAMETERS

_YES, _NO = "1", "0"


def dialogue(building: Building, typed_title: str) -> Iterator[str]:
    """Every line from RUN to CALC. `typed_title` is the title in the machine's characters."""
    yield from ("RUN *SISMA", _YES, typed_title[:LONGEST_TITLE])
    counts = (building.sizes[word] for word in ("TT", "TL", "P"))
    general = (*counts, building.seismicity, building.response, building.foundation, building.structure)
    for table in (general, building.transverse_bays, building.longitudinal_bays, building.storey_heights):
        yield from map(_constant, table)
        yield _NO  # corrections
    for code in filter(PARAMETERS.__contains__, building.parameters):
        yield code
        yield from _values((value, str(phrase or ALL)) for value, phrase in _typed(building, code))
    if building.walls:
        yield from ("MURI", str(len(building.walls)))
    for wall in building.walls:
        yield from map(_constant, (wall.unit_weight, wall.elastic_modulus, wall.shear_modulus))
        yield str(wall.where)
        for section in zip(wall.area, wall.inertia, strict=True):
            yield from map(_constant, section)
        yield _YES
    yield "CALC"


def frame_dialogue(building: Building, frame: Frame) -> Iterator[str]:
    """PFRAME's lines for a frame of the structure that SISMA has stored, from RUN to the tables."""
    elements = building.elements
    yield from ("RUN *PFRAME", _YES, frame.name)
    beams = [beam for floor in frame.beams for beam in floor]
    if inertias := {beam: elements.values["IST"][beam] for beam in beams if elements.exists(beam)}:
        yield from _table(inertias)
    for side in (0, 1):
        panels = {beam: panels_beside(beam)[side] for beam in beams}
        if panels[beams[0]] in elements.spans:
            yield from _table({beam: SLAB_SPANS.index(elements.spans[p]) + 1 for beam, p in panels.items()})


def _typed(building: Building, code: str) -> Iterator[Assignment[float]]:
    """The file's own items, and then what `absent` and `line_loads` add."""
    given, elements, families = building.parameters[code], building.elements, PARAMETERS[code].families
    removed = {element for element in elements.removed if element[0] in families}
    if code not in WHEN_ABSENT and not removed <= elements.items[code].keys():
        yield given[0][0], None  # SISMA wants a value even for what is absent
    yield from given
    changed = removed if code in WHEN_ABSENT else elements.line_loads if code == "PST" else ()
    yield from _grouped({element: elements.values[code][element] for element in changed})


def _table(values: Mapping[Element, float]) -> Iterator[str]:
    """PFRAME's phrases are SISMA's without the frame."""
    ((commonest, _),) = Counter(values.values()).most_common(1)
    others = _grouped({element: value for element, value in values.items() if value != commonest})
    return _values([(commonest, ALL), *((value, str(phrase).partition(",")[2]) for value, phrase in others)])


def _grouped(values: Mapping[Element, float]) -> Iterator[Assignment[float]]:
    groups = defaultdict(list)
    for element, value in sorted(values.items()):
        groups[value].append(element)
    return ((value, phrase) for value, elements in groups.items() for phrase in phrases_for(elements))


def _values(pairs: Iterable[tuple[float, str]]) -> Iterator[str]:
    for position, (value, phrase) in enumerate(pairs):
        if position:
            yield "NEXT"
        yield from (_constant(value), phrase)
    yield "END"


def _constant(value: float) -> str:
    return f"{abs(value):.13G}"  # abs, because TOML has a -0.0
