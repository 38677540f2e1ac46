"""A frame's moment diagrams and envelopes."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from sisma_basic.report.analysis import FrameAnalysis, Member
from sisma_basic.report.document.blocks import (
    BLUE,
    GREEN,
    GREY,
    INK,
    PALE_BLUE,
    PALE_GREEN,
    PALE_RED,
    RED,
    WIDTH,
    Figure,
    Label,
    Lines,
    Point,
    Shape,
)
from sisma_basic.report.document.voice import Voice
from sisma_basic.report.envelopes import STATIONS, envelopes_of, moments_along
from sisma_basic.stiffness import Floats

_DRAWN = slice(None, None, 10)  # of the stations
_SIDE, _HEAD, _FOOT = 30, 38, 16  # the margins of a drawing
_STOREY, _HALF_PAGE, _PAGE = 26, 114, 260  # heights: two frames of up to six floors fit on a page


class _Layer(NamedTuple):
    curves: Sequence[Floats]  # each [floor, member, station]
    colour: str
    fill: str | None


def moment_diagrams(frame: FrameAnalysis, voice: Voice) -> Figure:
    _ = voice.say
    designed, found, *asked = (
        [each.greatest.clip(min=0), each.least.clip(max=0)] for each in envelopes_of(frame)
    )
    gravity, earthquake, shared = (
        [moments_along(frame, case)]
        for case in (frame.gravity, frame.earthquake, frame.static[frame.frame.axis])
    )
    panels = {
        _("Gravity"): [_Layer(gravity, GREY, "#e1e5e9")],
        _("Earthquake: 1977 in blue, space model in red"): [
            _Layer(earthquake, BLUE, PALE_BLUE),
            _Layer(shared, RED, None),
        ],
        _("Envelope: 1977 in blue, space model in red"): [
            _Layer(designed, BLUE, PALE_BLUE),
            _Layer(found, RED, None),
        ],
    }
    if asked:
        panels[_("Envelope: NTC 2008 spectrum")] = [_Layer(asked[0], GREEN, PALE_GREEN)]
    else:
        panels[_("Envelope: space model alone")] = [_Layer(found, RED, PALE_RED)]
    elevation = _Elevation(frame, WIDTH / 2)
    shapes: list[Shape] = []
    for place, (title, layers) in enumerate(panels.items()):
        corner = np.array([WIDTH / 2 * (place % 2), elevation.height * (place // 2)])
        shapes.append(Label(corner[0], corner[1] + 9, title, bold=True))
        shapes += elevation.drawn(layers, corner, voice)
    return Figure(2 * elevation.height, shapes, _("Moments in frame {frame}", frame=frame.name))


class _Elevation:
    """Where each member lies in a drawing of this width. It is true to scale where that can be read."""

    def __init__(self, frame: FrameAnalysis, width: float) -> None:
        self._frame = frame
        spans, heights = frame.frame.spans, frame.building.storey_heights
        x = np.cumsum([0, *spans, *[np.mean(spans) * 0.8] * len(frame.frame.walls)])
        z = np.cumsum([0, *heights])
        across = min((width - 2 * _SIDE) / x[-1], 70 / np.mean(spans))
        up = (
            min(max(across * z[-1], _STOREY * len(heights)), _HALF_PAGE if len(heights) < 7 else _PAGE)
            / z[-1]
        )
        self._x, self._y = _SIDE + across * x, _HEAD + up * (z[-1] - z)
        self._reach = min(0.42 * min(across * np.mean(spans), up * np.mean(heights)), 14)
        self.height = float(self._y[0] + _FOOT)

    def drawn(self, layers: Sequence[_Layer], corner: Floats, voice: Voice) -> Iterator[Shape]:
        _, members = voice.say, self._frame.members
        walls, others = (
            [each for each in members if (each.kind == "wall") == is_wall] for is_wall in (True, False)
        )
        peaks = []
        for group, name in ((others, _("greatest")), (walls, _("in the walls"))):
            if not group:
                continue
            sizes = [
                max(abs(curve[m.place]).max() for curve in layer.curves for m in group) for layer in layers
            ]
            peaks.append(f"{name}: {' / '.join(map(voice.number, sizes))}")
            scale = self._reach / max(*sizes, 1)
            for curves, colour, fill in layers:
                outlines = [
                    self._outline(m, corner, scale * curve[m.place]) for curve in curves for m in group
                ]
                yield Lines(outlines, colour, 0.35 if fill else 0.6, fill)
        for group, weight in ((others, 0.7), (walls, 2.0)):
            yield Lines(
                [[tuple(end) for end in corner + self._ends(member)] for member in group], INK, weight
            )
        x, y = self._x + corner[0], self._y + corner[1]
        yield Lines([[(x[0] - 8, y[0]), (x[-1] + 8, y[0])]], INK, 1.2)
        yield Label(corner[0], corner[1] + 18, "; ".join(peaks), colour=GREY, size=6.5)
        yield from (
            Label(corner[0], at + 2, f"P {n}", colour=GREY, size=5.5) for n, at in enumerate(y[1:], 1)
        )
        crossing = ("TL", "TT")[self._frame.frame.axis]
        names = [f"{crossing} {n + 1}" for n in range(len(self._frame.frame.spans) + 1)]
        names += [str(wall.where.inner) for wall in self._frame.frame.walls]
        size = float(np.clip(np.diff(x).min() / 3, 3, 5.5))
        yield from (
            Label(at, y[0] + 9, name, "middle", GREY, size) for at, name in zip(x, names, strict=True)
        )

    def _ends(self, member: Member) -> Floats:
        x, y, (floor, place) = self._x, self._y, member.place
        if member.kind == "beam":
            return np.array([(x[member.number - 1], y[floor + 1]), (x[member.number], y[floor + 1])])
        return np.array([(x[place], y[floor]), (x[place], y[floor + 1])])

    def _outline(self, member: Member, corner: Floats, ordinates: Floats) -> list[Point]:
        start, end = corner + self._ends(member)
        side = (0, 1) if member.kind == "beam" else (1, 0)
        ordinates = ordinates[_DRAWN]
        curve = start + np.outer(STATIONS[_DRAWN], end - start) + np.outer(ordinates, side)
        is_corner = np.concatenate([[True], abs(np.diff(ordinates, 2)) > 1e-3, [True]])
        return [(px, py) for px, py in np.vstack([start, curve[is_corner], end]).tolist()]
