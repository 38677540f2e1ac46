"""From a building file to its members: SISMA and PFRAME on the machine, and then the space model."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from basic.errors import Error
from disks.hostfiles import replace_file
from p6060.engineering.sisma import calculate, load_building
from p6060.engineering.typist import Typist
from p6060.machine import AnyPath, Machine
from p6060.messages.faults import MachineError
from p6060.messages.translation import translator
from sisma_basic import datafiles
from sisma_basic.building.frames import Frame, frames_of
from sisma_basic.building.keystrokes import frame_dialogue
from sisma_basic.building.model import Building, BuildingError
from sisma_basic.building.supports import require_frames
from sisma_basic.report import digest
from sisma_basic.report.analysis import TOO_WEAK, Analysis, analysed

REPORT_SUFFIXES = (".html", ".pdf")


class Assessment:
    """What each member was designed for, what the modern space model gives it, and what NTC 2008 asks."""

    def __init__(self, analysis: Analysis, printout: str, source: str = "") -> None:
        self.analysis = analysis
        self.sisma = analysis.sisma
        self.title = analysis.sisma.title
        self.notes = tuple(map(str, analysis.remarks))
        self.printout = printout
        self._source = source

    def summary(self) -> str:
        """One screen, in English."""
        return digest.summary(self.analysis)

    def to_dict(self) -> dict[str, Any]:
        """Plain lists and numbers, ready for JSON."""
        return digest.as_dict(self.analysis)

    def save_report(self, path: AnyPath, language: str = "en") -> None:
        """Write the report as .html or .pdf, in English or in Italian (`"it"`)."""
        from sisma_basic.report.document import report_as

        suffix = Path(path).suffix.lower()
        if suffix not in REPORT_SUFFIXES:
            raise ValueError(f"{path}: the report's file must end in {' or '.join(REPORT_SUFFIXES)}")
        replace_file(
            Path(path), report_as(suffix, self.analysis, self._source, language, translator(language))
        )


def assess(
    building: AnyPath | Mapping[str, Any],
    *,
    user: AnyPath | None = None,
    system: AnyPath | None = None,
    intrinsics: bool = True,
    original: AnyPath | None = None,
) -> Assessment:
    """A building's member forces by the rules of 1975, and by a modern space model. It is not for design.

    The arguments are those of `sisma`. A mistake, or a frame that cannot be solved, raises `BuildingError`.
    """
    checked = load_building(building, require_frames)
    with Machine(system, user, intrinsics=intrinsics, original=original, timeout=None) as machine:
        return examine(checked, Typist(machine), None if isinstance(building, Mapping) else Path(building))


def examine(
    building: Building,
    typist: Typist,
    source: Path | None,
    on_step: Callable[[str], None] = lambda name: None,
) -> Assessment:
    """For a building that has passed `require_frames`. `on_step` is told of SISMA, then of each frame."""
    start = typist.lines_printed
    on_step("SISMA")
    sisma = calculate(building, typist)
    records = {}
    for frame in frames_of(building):
        on_step(frame.name)
        records[frame.name] = _solved(building, frame, typist)
    name = source.name.encode(errors="replace").decode() if source else ""
    return Assessment(analysed(sisma, records), typist.paper_since(start), name)


def _solved(building: Building, frame: Frame, typist: Typist) -> list[list[float]]:
    try:
        typist.enter(*frame_dialogue(building, frame))
    except MachineError as error:
        if error.code not in (Error.OVERFLOW, Error.UNDERFLOW):
            raise
        typist.machine.run("{BREAK}")
        raise BuildingError(
            f"{frame.name} passes the range of the machine's numbers, for {TOO_WEAK}"
        ) from None
    if not typist.machine.asking:
        raise BuildingError(
            f"{frame.name} is a mechanism to PFRAME: SISMA gives it a force at a floor where it has no "
            f"member, or {TOO_WEAK}"
        )
    typist.enter("0")  # no diagram
    return typist.stored(datafiles.read_frame_results)
