"""An analysis in brief, for a terminal; and in full, for JSON."""

from collections.abc import Callable
from itertools import zip_longest
from textwrap import wrap
from typing import Any

from sisma_basic.building.frames import DIRECTIONS
from sisma_basic.report.analysis import Analysis, FrameAnalysis
from sisma_basic.report.envelopes import MODELS
from sisma_basic.report.findings import MARGIN, Demand, findings_of, storey_demands
from sisma_basic.report.tables import aligned, plain
from sisma_basic.stiffness import Floats, Response

METHOD = (
    "SISMA and PFRAME follow D.M. 3/3/1975, no longer in force; the space model and its NTC 2008 spectrum "
    "are a modern calculation. For study and assessment, not for design."
)
_UNITS = {"force": "kg", "moment": "kg m", "sway": "cm", "period": "s"}
_WIDTH = 79
_WORST = 3
_DECIMALS, _SWAY_DECIMALS = 6, 10  # beyond them lie only rounding errors


def summary(analysis: Analysis) -> str:
    """At most 24 lines, whatever the building."""
    findings = findings_of(analysis)
    periods = ", ".join(f"{period:.3f}" for period in analysis.modes.periods[:3])
    lines = [
        f"{analysis.sisma.title}: the longest periods are {periods} s",
        "Ground-storey shears, kg: by SISMA, and the worst by the modern space model",
        *_shear_table(analysis),
    ]
    over = f"over {MARGIN:.0%} more"
    if findings.frames:
        count = f"{len(findings.frames)} of {len(analysis.frames)}"
        worst = (f"{s.frame} in storey {s.storey}{_times(s.shear)}" for s, *_ in findings.frames[:_WORST])
        lines += [f"{count} frames get {over} shear in some storey. The worst:", f"  {'; '.join(worst)}"]
    else:
        lines.append(f"No frame gets {over} shear than it was designed for.")
    if findings.members:
        count = f"{len(findings.members)} of {findings.examined}"
        lines.append(f"{count} members get {over} than designed for. Among the worst:")
        for frame, member, demand in findings.members[:_WORST]:
            designed, found = demand.values[:2]
            unit = demand.unit.replace("·", " ")
            change = f"{demand.quantity} {designed:.0f} -> {found:.0f} {unit}{_times(demand)}"
            lines.append(f"  {member.kind} {member.phrase} in {frame}: {change}")
    else:
        lines.append(f"No member gets {over} than it was designed for.")
    return "\n".join([*lines, *wrap(METHOD, _WIDTH)])


def _times(demand: Demand) -> str:
    return "" if demand.ratio is None else f" x{demand.ratio:.2f}"


def _shear_table(analysis: Analysis) -> list[str]:
    """The TT frames, with the TL frames beside them."""
    halves = []
    for axis in (0, 1):
        rows = [["", "1977", "space", "ratio", *["NTC08"] * bool(analysis.spectrum)]]
        for frame in (frame for frame in analysis.frames if frame.frame.axis == axis):
            shear = next(storey_demands(analysis, frame))[0].shear
            designed, found, *asked = (f"{value:.0f}" for value in shear.values)
            rows.append(
                [frame.name, designed, found, "-" if shear.ratio is None else f"{shear.ratio:.2f}", *asked]
            )
        halves.append(aligned(rows))
    return [
        f"{left:{len(halves[0][0])}}   {right}".rstrip() for left, right in zip_longest(*halves, fillvalue="")
    ]


def as_dict(analysis: Analysis) -> dict[str, Any]:
    def by_direction(value: Callable[[FrameAnalysis, int], object]) -> dict[str, Any]:
        return {
            direction: {frame.name: value(frame, axis) for frame in analysis.frames}
            for axis, direction in enumerate(DIRECTIONS)
        }

    spectrum = analysis.spectrum and {
        "shears": by_direction(lambda frame, axis: _listed(frame.peaks[axis].shears)),
        "members": by_direction(lambda frame, axis: _case(frame, frame.peaks[axis].members)),
    }
    findings = findings_of(analysis)
    return {
        "sisma": analysis.sisma.to_dict(),
        "frames": {
            frame.name: {"gravity": _case(frame, frame.gravity), "earthquake": _case(frame, frame.earthquake)}
            for frame in analysis.frames
        },
        "space": {
            "periods": plain(analysis.modes.periods),
            "shears": by_direction(lambda frame, axis: _listed(frame.static[axis].shears)),
            "members": by_direction(lambda frame, axis: _case(frame, frame.static[axis])),
            "spectrum": spectrum,
        },
        "findings": {
            "frames": [
                {"frame": frame, "storey": storey, "direction": DIRECTIONS[axis], **_demand(shear)}
                for storeys in findings.frames
                for frame, storey, shear, axis in storeys
            ],
            "members": [
                {"frame": frame, "member": member.kind, "phrase": member.phrase, **_demand(demand)}
                for frame, member, demand in findings.members
            ],
        },
        "notes": list(map(str, analysis.remarks)),
        "units": dict(_UNITS),
        "method": METHOD,
    }


def _demand(demand: Demand) -> dict[str, Any]:
    values = {model: round(value, 2) for model, value in zip(MODELS, demand.values, strict=False)}
    return {"force": demand.quantity, **values, "ratio": demand.ratio and round(demand.ratio, 4)}


def _case(frame: FrameAnalysis, response: Response) -> dict[str, Any]:
    uprights, beams = _listed(response.uprights), _listed(response.beams)
    bays = len(frame.frame.spans)
    counts = {"columns": bays + 1, "beams": bays, "walls": len(frame.frame.walls)}
    case: dict[str, Any] = {kind: [[None] * count for _ in beams] for kind, count in counts.items()}
    for kind, floor, number, _, (_, place) in frame.members:
        if kind == "beam":
            forces = beams[floor - 1][number - 1]
            entry = {"V": forces[:2], "M": forces[2:]}
        else:
            axial, shear, *moments = uprights[floor - 1][place]
            entry = ({"N": axial} if kind == "column" else {}) | {"V": [shear, shear], "M": moments}
        case[f"{kind}s"][floor - 1][number - 1] = entry
    return {"sway": _listed(response.sway, _SWAY_DECIMALS), **case}


def _listed(values: Floats, decimals: int = _DECIMALS) -> Any:
    return (values.round(decimals) + 0).tolist()  # adding 0 turns -0.0 into 0.0
