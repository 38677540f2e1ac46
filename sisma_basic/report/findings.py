"""Which frames and members get more, by the space model, than the calculation of 1977 gave them."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from sisma_basic.building.frames import DIRECTIONS
from sisma_basic.report.analysis import Analysis, FrameAnalysis, Member
from sisma_basic.report.envelopes import envelopes_of, shears_of

MARGIN = 0.1
"""A smaller excess is within what either calculation can tell."""

LEAST_SHARE = 0.01
"""Of the building's storey shear: a frame's smaller excess is no finding, whatever its ratio."""

LEAST_EXCESS = 200
"""The same for a member, in kg or kg·m."""

_LEAST_DIVISOR = 10
_SMALL = 0.25  # of the greatest of its kind in the frame: a smaller force that has grown ranks lower


class Demand(NamedTuple):
    """One force by each calculation, in the order of `envelopes.MODELS`."""

    quantity: str  # N, N min, V, M; or M+ and M-, a beam's sagging and hogging
    values: tuple[float, ...]

    @property
    def unit(self) -> str:
        return "kg·m" if self.quantity.startswith("M") else "kg"

    @property
    def excess(self) -> float:
        return self.values[1] - self.values[0]

    @property
    def ratio(self) -> float | None:
        """None if it was designed for next to nothing."""
        return self.values[1] / self.values[0] if self.values[0] >= _LEAST_DIVISOR else None

    def severity(self, least: float) -> float:
        """For ranking; a force under `least` counts as that. Rounded, so that equals keep their order."""
        return round(self.excess / max(self.values[0], least, 1), 4)

    @property
    def is_uplift(self) -> bool:
        """Whether it is a column's tension that is new, or has grown."""
        tension = Demand("N", tuple(max(-value, 0) for value in self.values))
        return self.quantity == "N min" and tension.exceeds(LEAST_EXCESS)

    def exceeds(self, least: float) -> bool:
        return self.quantity != "N min" and self.excess > max(MARGIN * abs(self.values[0]), least)


class StoreyFinding(NamedTuple):
    frame: str
    storey: int
    shear: Demand
    axis: int  # of the earthquake that gives the space model's


class MemberFinding(NamedTuple):
    frame: str
    member: Member
    demand: Demand


class Findings(NamedTuple):
    """The worst comes first."""

    frames: list[list[StoreyFinding]]  # for each such frame, its storeys, by their excess in kg
    members: list[MemberFinding]  # each with its worst force; a column counts in each of its two frames
    uplifts: list[MemberFinding]  # columns that get more tension
    examined: int  # members


def findings_of(analysis: Analysis) -> Findings:
    frames, ranked, uplifts = [], [], []
    for frame in analysis.frames:
        if storeys := [each for each, exceeds in storey_demands(analysis, frame) if exceeds]:
            frames.append(sorted(storeys, key=lambda each: -round(each.shear.excess)))
        entries = list(member_demands(frame))
        greatest: dict[tuple[str, str], float] = defaultdict(float)
        for member, demands in entries:
            for name, demand in demands.items():
                greatest[member.kind, name] = max(greatest[member.kind, name], demand.values[0])
        for member, demands in entries:
            uplifts += [
                MemberFinding(frame.name, member, each) for each in demands.values() if each.is_uplift
            ]
            severities = {
                name: demand.severity(_SMALL * greatest[member.kind, name])
                for name, demand in demands.items()
                if demand.exceeds(LEAST_EXCESS)
            }
            if worst := max(severities, key=severities.__getitem__, default=None):
                ranked.append((severities[worst], MemberFinding(frame.name, member, demands[worst])))
    frames.sort(key=lambda storeys: -storeys[0].shear.severity(0))
    members = [finding for _, finding in sorted(ranked, key=lambda each: -each[0])]
    return Findings(frames, members, uplifts, sum(len(frame.members) for frame in analysis.frames))


def storey_demands(analysis: Analysis, frame: FrameAnalysis) -> Iterator[tuple[StoreyFinding, bool]]:
    """Each storey's shear, and whether it is a finding."""
    totals = analysis.sisma.storey_shears[DIRECTIONS[frame.frame.axis]]
    axes = np.abs([each.shears for each in frame.static]).argmax(axis=0)
    for floor, (total, *shears) in enumerate(np.column_stack([totals, *shears_of(frame)]).tolist()):
        shear = Demand("V", tuple(shears))
        finding = StoreyFinding(frame.name, floor + 1, shear, int(axes[floor]))
        yield finding, shear.exceeds(max(LEAST_SHARE * total, 1))


def member_demands(frame: FrameAnalysis) -> Iterator[tuple[Member, dict[str, Demand]]]:
    extremes = np.stack([envelope.extremes for envelope in envelopes_of(frame)], axis=-1)
    for member in frame.members:
        n_max, n_min, shear, m_max, m_min = extremes[member.place]
        if member.kind == "beam":
            forces = {"M-": np.maximum(-m_min, 0), "M+": np.maximum(m_max, 0), "V": shear}
        else:
            forces = {"M": np.maximum(m_max, -m_min), "V": shear}
        if member.kind == "column":
            forces |= {"N": n_max, "N min": n_min}
        yield member, {name: Demand(name, tuple(values.tolist())) for name, values in forces.items()}
