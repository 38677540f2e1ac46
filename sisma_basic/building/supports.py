"""Whether every load has a way down to the foundations."""

from collections.abc import Iterator

from sisma_basic.building import keys
from sisma_basic.building.complaints import first_faults
from sisma_basic.building.elements import Elements, beams_on, beams_under
from sisma_basic.building.frames import Frame, frames_of
from sisma_basic.building.model import Building, BuildingError
from sisma_basic.building.notes import N_, Note
from sisma_basic.building.phrases import name_of
from sisma_basic.building.usual import SMALLEST_IN_M2
from sisma_basic.rules import BEAMS, COLUMNS, LEAST_AREA, LEAST_LOAD, SLABS

_NO_INERTIA = (
    "parameters.IST is missing: member forces need the beams' inertia. Add IST, in cm4, under [parameters]; "
    'or, in place of AST, a table [sections] with the width and depth, as in beams = "30x50"'
)


def empty_storeys(building: Building) -> list[str]:
    """A fault for each storey that has no column and no wall, and something to carry."""
    elements = building.elements
    bare = _bare_storeys(building)
    if not bare or is_in_metres(elements, "ASP"):
        return []
    carried = [floor for *_, floor in filter(elements.exists, elements.every((*BEAMS, *COLUMNS)))]
    carried += [panel[-1] for panel in elements.every(SLABS) if elements.load_on(panel) >= LEAST_LOAD]
    carried += [floor for wall in building.walls for floor in _storeys_of(wall.area)]
    return [_bare(building, storey) for storey in bare if storey <= max(carried, default=1)]


def doubts_about_frames(building: Building) -> Iterator[Note]:
    elements, floors = building.elements, len(building.storey_heights)
    if is_in_metres(elements, "ASP", "AST"):
        return
    beamless: dict[tuple[int, ...], list[str]] = {}
    for frame in frames_of(building):
        if member := _floating_member(elements, frame):
            text = N_(
                "{frame} stands on nothing: within that frame, {member} has no way down to the foundations"
            )
            yield Note(text, frame=frame.name, member=member)
        levels = tuple(
            floor
            for floor, (columns, beams) in enumerate(zip(frame.columns, frame.beams, strict=True), 1)
            if any(map(elements.exists, columns)) and not any(map(elements.exists, beams))
        )
        if levels:
            beamless.setdefault(levels, []).append(frame.name)
    for levels, names in beamless.items():
        where = Note(N_("any floor")) if len(levels) == floors else "P " + ", ".join(map(str, levels))
        text = N_(
            "{frames}: columns and no beams at {floors}. SISMA counts such a frame as fully stiff, "
            "so it gives it too much force and the others too little"
        )
        yield Note(text, frames=", ".join(names), floors=where)


def require_frames(building: Building) -> None:
    """Raises `BuildingError` unless each frame can be solved for its member forces."""
    faults = [] if "IST" in building.parameters else [_NO_INERTIA]
    if is_in_metres(building.elements, "ASP", "AST"):
        unsolved = [f"every beam or every column is under {LEAST_AREA} cm2, and so counts as absent"]
    else:
        unsolved = [_bare(building, storey) for storey in _bare_storeys(building)] or list(
            _unsupported(building)
        )
    if unsolved:  # a slip in an area's unit is the likeliest cause
        areas = tuple(keys.spelt_as(building)[code] for code in ("AST", "ASP"))
        faults += [*(doubt for doubt in map(str, building.warnings) if doubt.startswith(areas)), *unsolved]
    if faults:
        raise BuildingError(*first_faults(faults))


def is_in_metres(elements: Elements, *codes: str) -> bool:
    """Whether all the areas of a kind seem to be in m2, and so only look absent. The doubts then say so."""
    return any(SMALLEST_IN_M2 <= max(elements.values[code].values()) < LEAST_AREA for code in codes)


def _floating_member(elements: Elements, frame: Frame) -> str | None:
    """The lowest that no chain of members ties to the ground. With rigid joints, the others are stable."""
    members = []  # each with the column and the floor of its two ends
    for floor, (columns, beams) in enumerate(zip(frame.columns, frame.beams, strict=True), 1):
        members += [(each, {(j, floor - 1), (j, floor)}) for j, each in enumerate(columns)]
        members += [(each, {(j, floor), (j + 1, floor)}) for j, each in enumerate(beams)]
    loose = [(member, ends) for member, ends in members if elements.exists(member)]
    held = {(j, 0) for j in range(len(frame.spans) + 1)}
    while tied := [ends for _, ends in loose if ends & held]:
        loose = [(member, ends) for member, ends in loose if not ends & held]
        held.update(*tied)
    for wall in frame.walls:
        storeys = _storeys_of(wall.area)
        if storeys and storeys[-1] > len(storeys):
            return str(wall.where)
    return name_of(loose[0][0]) if loose else None


def _unsupported(building: Building) -> Iterator[str]:
    elements = building.elements
    for panel, span in elements.spans.items():
        missing = [beam for beam in beams_under(panel, span) if not elements.exists(beam)]
        if missing and elements.load_on(panel) >= LEAST_LOAD:
            yield (
                f'the panel {name_of(panel)} is loaded, and with slab_span = "{span}" it bears on the beam '
                f"{name_of(missing[0])}, which is absent: give slab_span the way its joists run, or add the "
                "beam"
            )
    frames = frames_of(building)
    for floor in range(len(building.storey_heights)):
        standing = [
            frame.axis
            for frame in frames
            if any(map(elements.exists, frame.columns[floor]))
            or any(floor + 1 in _storeys_of(wall.area) for wall in frame.walls)
        ]
        if len(standing) < 3 or len(set(standing)) < 2:
            yield (
                f"storey {floor + 1} is a mechanism: to hold floor P {floor + 1} both ways and against "
                "twisting, it needs columns or walls in three frames that are not all parallel"
            )
    for frame in frames:
        if member := _floating_member(elements, frame):
            yield f"{frame.name} is a mechanism: within it, {member} has no way down to the foundations"
            continue
        for column in (column for floor in frame.columns for column in floor):
            family, i, j, floor = column
            meeting = filter(elements.exists, [column, (family, i, j, floor + 1), *beams_on(column)])
            if {member[0] for member in meeting} == {BEAMS[1 - frame.axis]}:
                yield (
                    f"{frame.name} is a mechanism: at {name_of(column)} it has no column and no beam, "
                    "and must carry the beams that meet it there"
                )


def _bare_storeys(building: Building) -> list[int]:
    elements = building.elements
    standing = {floor for *_, floor in filter(elements.exists, elements.every(COLUMNS))}
    standing.update(*(_storeys_of(wall.area) for wall in building.walls))
    return [storey for storey in range(1, len(building.storey_heights) + 1) if storey not in standing]


def _bare(building: Building, storey: int) -> str:
    cause = f"{keys.spelt_as(building)['ASP']}{' with absent' * bool(building.absent)}"
    return (
        f"storey {storey} has no column and no wall, so floor P {storey} stands on nothing: {cause} leaves "
        f"every column there under {LEAST_AREA} cm2, which counts as absent. A column of 30x30 has 900 cm2"
    )


def _storeys_of(areas: tuple[float, ...]) -> list[int]:
    return [storey for storey, area in enumerate(areas, 1) if area >= LEAST_AREA]
