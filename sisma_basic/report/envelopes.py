"""Gravity plus and minus the earthquake, by each of the three calculations."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from sisma_basic.report.analysis import FrameAnalysis, as_table
from sisma_basic.stiffness import Floats, Response

MODELS = ("1977", "space", "spectrum")
"""The order of a frame's envelopes and shears. The last is missing if the file has no spectrum."""

STATIONS = np.linspace(0, 1, 101)
"""The places along a member at which its moment is found."""

OTHER_DIRECTION = 0.3  # NTC 2008, 7.3.5


class Envelope(NamedTuple):
    extremes: (
        Floats  # [floor, member, 5]: greatest and least N, greatest V of either sign, greatest and least M
    )
    greatest: Floats  # M, as [floor, member, station]
    least: Floats


def envelopes_of(frame: FrameAnalysis) -> list[Envelope]:
    envelopes = [_envelope(frame, [frame.earthquake], _worse), _envelope(frame, frame.static, _worse)]
    if frame.peaks:
        envelopes.append(_envelope(frame, [each.members for each in frame.peaks], _together))
    return envelopes


def shears_of(frame: FrameAnalysis) -> list[Floats]:
    """The storey shears that go with those envelopes, without their signs."""
    designed: Floats = frame.forces[::-1].cumsum()[::-1]
    shears = [np.abs(designed), _worse([abs(each.shears) for each in frame.static])]
    return [*shears, _together([each.shears for each in frame.peaks])] if frame.peaks else shears


def moments_along(frame: FrameAnalysis, response: Response) -> Floats:
    """[floor, member, station], for a case whose signs are known."""
    _, v1, v2, m1, m2 = np.moveaxis(as_table(response)[..., None], 2, 0)
    moments: Floats = m1 + (m2 - m1) * STATIONS + (v1 - v2) * _lengths(frame) / 2 * STATIONS * (1 - STATIONS)
    return moments


def _envelope(
    frame: FrameAnalysis, cases: Sequence[Response], combine: Callable[[list[Floats]], Floats]
) -> Envelope:
    tables = [as_table(case) for case in cases]
    gravity, quake = as_table(frame.gravity), combine([abs(table) for table in tables])
    steady = moments_along(frame, frame.gravity)
    swing = combine([_size_along(table, _lengths(frame)) for table in tables])
    greatest, least = steady + swing, steady - swing
    shear = (abs(gravity) + quake)[..., 1:3].max(axis=-1)
    axial = (gravity[..., 0] + quake[..., 0], gravity[..., 0] - quake[..., 0])
    return Envelope(np.dstack([*axial, shear, greatest.max(axis=-1), least.min(axis=-1)]), greatest, least)


def _size_along(table: Floats, lengths: Floats) -> Floats:
    """Of an earthquake's moment. V·L is M2 − M1 in every mode, so this is exact for a CQC too."""
    _, v, _, m1, m2 = np.moveaxis(table[..., None], 2, 0)
    squares = (1 - STATIONS) * m1**2 + STATIONS * m2**2 - STATIONS * (1 - STATIONS) * (v * lengths) ** 2
    sizes: Floats = np.sqrt(np.maximum(squares, 0))
    return sizes


def _lengths(frame: FrameAnalysis) -> Floats:
    uprights = frame.gravity.uprights.shape[1]
    rows = [[height] * uprights + list(frame.frame.spans) for height in frame.building.storey_heights]
    return np.array(rows)[..., None]


def _worse(sizes: list[Floats]) -> Floats:
    """The decree of 1975 takes one direction at a time."""
    worse: Floats = np.max(sizes, axis=0)
    return worse


def _together(sizes: list[Floats]) -> Floats:
    first, second = sizes
    return _worse([first + OTHER_DIRECTION * second, second + OTHER_DIRECTION * first])
