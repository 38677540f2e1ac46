"""The building drawn: its floors in plan, and its modes in three dimensions."""

from collections.abc import Iterator
from itertools import groupby
from math import ceil

import numpy as np

from sisma_basic.building.elements import COLUMN, PANEL, TT_BEAMS
from sisma_basic.building.notes import N_
from sisma_basic.building.phrases import Element
from sisma_basic.report.analysis import Analysis
from sisma_basic.report.document.blocks import (
    BLUE,
    GREY,
    INK,
    PALE,
    RED,
    RULE,
    WIDTH,
    Figure,
    Label,
    Lines,
    Point,
    Shape,
)
from sisma_basic.report.document.charts import box, ring
from sisma_basic.report.document.voice import Voice
from sisma_basic.report.results import SismaResult
from sisma_basic.rules import BEAMS, COLUMNS, SLABS
from sisma_basic.stiffness import Floats

_MOST_SHAPES, _SHAPES_ACROSS = 6, 3
_MOVEMENTS = (N_("mainly along x"), N_("mainly along y"), N_("mainly twisting"))


def floor_plans(result: SismaResult, voice: Voice) -> Iterator[Figure]:
    """One plan for each run of floors that are alike, two to a row."""
    _, elements = voice.say, result.building.elements
    existing = list(filter(elements.exists, elements.every((*SLABS, *BEAMS, *COLUMNS))))

    def layout(floor: int) -> tuple[list[tuple[object, ...]], list[bool]]:
        return [each[:3] for each in existing if each[3] == floor], [
            len(w.area) >= floor for w in result.building.walls
        ]

    runs = [list(floors) for _layout, floors in groupby(range(1, len(result.z) + 1), layout)]
    across = min(len(runs), 2)
    scale = min((WIDTH / across - 66) / result.x[-1], (380 - 80 * across) / result.y[-1])
    for first in range(0, len(runs), across):
        shapes = [] if first else list(_plan_legend(voice))
        top = 24 if first else 44
        for place, floors in enumerate(runs[first : first + across]):
            left = (place + 0.5) * WIDTH / across - scale * result.x[-1] / 2 + 8
            span = f"P {floors[0]}" + f" – P {floors[-1]}" * (len(floors) > 1)
            shapes.append(Label(left, top - 11, span, size=8, bold=True))
            members = [each for each in existing if each[3] == floors[0]]
            shapes += _plan(result, floors, members, (left, top + scale * result.y[-1]), scale)
        yield Figure(top + scale * result.y[-1] + 28, shapes, _("Plan, weights and centres"))


def _plan_legend(voice: Voice) -> Iterator[Shape]:
    _ = voice.say
    yield from (Lines([ring(5, 7, 3.5)], RED, 1.1), Label(13, 9.5, _("centre of mass")))
    yield from (Lines(_cross(115, 7), BLUE, 1.1), Label(123, 9.5, _("centre of stiffness")))
    yield from (Lines([[(220, 7), (234, 7)]], GREY, 4.5), Label(239, 9.5, _("shear wall")))
    yield from (
        Lines([[(320, 7), (334, 7)]], GREY, 0.4, dashed=True),
        Label(339, 9.5, _("the way the joists run")),
    )


def _plan(
    result: SismaResult, floors: list[int], members: list[Element], origin: Point, scale: float
) -> Iterator[Shape]:
    x, y = origin[0] + scale * result.x, origin[1] - scale * result.y

    def ends(transverse: bool, frame: int, bay: int) -> list[Point]:
        return [(x[frame - 1], y[n]) if transverse else (x[n], y[frame - 1]) for n in (bay - 1, bay)]

    panels, joists = [], []
    for panel in (each for each in members if each[0] == PANEL):
        _, ct, cl, _ = panel
        left, top, width, depth = x[cl - 1], y[ct], x[cl] - x[cl - 1], y[ct - 1] - y[ct]
        panels.append(box(left, top, width, depth))
        span = result.building.elements.spans[panel]
        if span != "transverse":
            joists.append([(left + share * width, top + depth / 2) for share in (0.3, 0.7)])
        if span != "longitudinal":
            joists.append([(left + width / 2, top + share * depth) for share in (0.3, 0.7)])
    yield Lines(panels, None, fill=PALE)
    yield Lines(
        [[(at, y[-1]), (at, y[0] + 5)] for at in x] + [[(x[0] - 5, at), (x[-1], at)] for at in y], RULE, 0.3
    )
    yield Lines(joists, GREY, 0.4, dashed=True)
    yield Lines([ends(family == TT_BEAMS, a, c) for family, a, c, _ in members if family in BEAMS], INK, 0.7)
    walls = [wall.where for wall in result.building.walls if len(wall.area) >= floors[0]]
    yield Lines([ends(outer.word == "TT", outer.first, inner.first) for outer, inner, _ in walls], GREY, 4.5)
    yield Lines(
        [box(x[i - 1] - 2, y[j - 1] - 2, 4, 4) for f, i, j, _ in members if f == COLUMN], None, fill=INK
    )
    size = min(6.5, max(4, np.diff(x).min() / 2.6))
    yield from (Label(at, y[0] + 14, f"TT {n}", "middle", GREY, size) for n, at in enumerate(x, 1))
    yield from (Label(x[0] - 8, at + 2, f"TL {n}", "end", GREY, 6.5) for n, at in enumerate(y, 1))
    mass, stiffness = (
        origin + centres[np.array(floors) - 1] * [scale, -scale]
        for centres in (result.centres_of_mass, result.centres_of_stiffness)
    )
    yield Lines([ring(at[0], at[1], 3.5) for at in mass], RED, 1.1)
    yield Lines([line for at in stiffness for line in _cross(*at)], BLUE, 1.1)
    if len(floors) > 1:
        yield from _floor_numbers(floors, mass, RED, above=False)
        yield from _floor_numbers(floors, stiffness, BLUE, above=True)


def _floor_numbers(floors: list[int], points: Floats, colour: str, above: bool) -> Iterator[Label]:
    """Centres so near each other that their numbers would collide share one label."""
    groups: list[list[int]] = []
    for place, point in enumerate(points):
        near = next((group for group in groups if (abs(points[group[0]] - point) < (24, 9)).all()), None)
        if near is None:
            groups.append(near := [])
        near.append(place)
    for group in groups:
        numbers = [floors[place] for place in group]
        is_run = len(numbers) > 2 and numbers[-1] - numbers[0] == len(numbers) - 1
        text = f"{numbers[0]}–{numbers[-1]}" if is_run else ",".join(map(str, numbers))
        y = points[group, 1].min() - 6 if above else points[group, 1].max() + 11
        yield Label(points[group, 0].mean() + 3, y, text, colour=colour, size=6.5, bold=True)


def _cross(x: float, y: float) -> list[list[Point]]:
    return [[(x - 3, y - 3 * side), (x + 3, y + 3 * side)] for side in (1, -1)]


def mode_shapes(analysis: Analysis, voice: Voice) -> Figure:
    _, result, modes = voice.say, analysis.sisma, analysis.modes
    length, depth, height = result.x[-1], result.y[-1], result.z[-1]
    corners = np.array([(0, 0), (length, 0), (length, depth), (0, depth), (0, 0)])
    reach, slant = 0.14 * max(length, depth), np.array([0.5, 0.35])  # y recedes up and to the right
    cell = WIDTH / _SHAPES_ACROSS
    scale = min((cell - 24) / (length + slant[0] * depth + 2 * reach), 52 / (slant[1] * depth))
    rise = min(max(scale * height, 16 * len(result.z)), 95)
    pitch = rise + scale * slant[1] * (depth + 2 * reach) + 36
    levels = np.append(0, result.z) / height * rise

    def drawn(outlines: Floats, left: float, foot: float) -> list[list[Point]]:
        """The floors' outlines, and the edges that join them."""
        across = left + scale * (outlines[..., 0] + slant[0] * outlines[..., 1])
        down = foot - scale * slant[1] * outlines[..., 1] - levels[:, None]
        points = np.dstack([across, down])
        return [[(px, py) for px, py in line] for line in (*points, *points.swapaxes(0, 1)[:4])]

    rest = np.broadcast_to(corners, (len(levels), *corners.shape))
    shapes: list[Shape] = []
    count = min(len(modes.periods), _MOST_SHAPES)
    for mode in range(count):
        shape, arms = modes.shapes[mode], 100 * (corners - result.centres_of_mass[:, None])
        moved = shape[:, None, :2] + shape[:, None, 2:] * arms[..., ::-1] * [-1, 1]
        moved = np.insert(moved * reach / moved.flat[abs(moved).round(12).argmax()], 0, 0, axis=0)
        left, top = cell * (mode % _SHAPES_ACROSS), pitch * (mode // _SHAPES_ACROSS)
        origin = (left + 6 + scale * reach, top + pitch - 8)
        movement = _(_MOVEMENTS[int(modes.mass_shares[mode].argmax())])
        title = _("Mode {number}: {period} s", number=mode + 1, period=voice.number(modes.periods[mode], 3))
        shapes += [
            Label(left + 6, top + 9, title, size=8, bold=True),
            Label(left + 6, top + 19, movement, colour=GREY),
        ]
        shapes += [Lines(drawn(rest, *origin), RULE, 0.5), Lines(drawn(rest + moved, *origin), RED, 0.8)]
    return Figure(pitch * ceil(count / _SHAPES_ACROSS), shapes, _("Modes of vibration"))
