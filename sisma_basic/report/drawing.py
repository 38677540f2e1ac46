"""A sheet with the building's plan and each frame's elevation. It needs matplotlib, the extra `plot`."""

import warnings
from math import ceil, floor, log10
from typing import BinaryIO

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure, SubFigure
from matplotlib.layout_engine import ConstrainedLayoutEngine
from matplotlib.patches import Rectangle

from sisma_basic.building.model import Wall
from sisma_basic.report.results import METHOD, SismaResult
from sisma_basic.stiffness import Floats

_FRAME, _WALL, _PUSH, _PULL = "#4a4a4a", "#a9a39a", "#c8401e", "#1f66a8"
_MOST_ACROSS = 5  # elevations
_WIDTH = 14  # inches
_LABEL = 0.5  # inches beside an arrow for its figure
_LONGEST_ARROW = 0.28  # of an elevation's width

_FOOTNOTE = f"{METHOD} Forces in kg; all arrows to one scale; blue is against the earthquake's direction."


def draw(result: SismaResult, file: BinaryIO, format: str) -> None:
    """`format` is png, svg or pdf."""
    with warnings.catch_warnings(), matplotlib.rc_context():
        matplotlib.rcdefaults()  # whatever the user's matplotlibrc says
        warnings.filterwarnings("ignore", "Glyph .* missing")  # such a letter of the title shows as a box
        sheet(result).savefig(file, format=format, dpi=130)


def sheet(result: SismaResult) -> Figure:
    counts = (len(result.x), len(result.y))
    across = min(max(*counts, 3), _MOST_ACROSS)
    panel_width = _WIDTH / across
    drawn_width = (1 - _LONGEST_ARROW) * panel_width - 2 * _LABEL
    heights = [float(np.clip(_WIDTH * 0.55 * result.y[-1] / result.x[-1], 3, 6)) + 0.8]
    for count, span in zip(counts, (result.y[-1], result.x[-1]), strict=True):
        # True to scale where that leaves room to read each floor's force.
        drawn_height = np.clip(drawn_width * result.z[-1] / span, 0.24 * len(result.z) + 0.3, 4)
        heights.append(ceil(count / across) * (float(drawn_height) + 0.7) + 0.3)
    figure = Figure(
        figsize=(_WIDTH, sum(heights) + 0.8), layout=ConstrainedLayoutEngine(h_pad=0.08, w_pad=0.08)
    )
    figure.suptitle(f"SISMA: {result.title}", fontsize=16, fontweight="bold", parse_math=False)
    figure.supxlabel(_FOOTNOTE, fontsize=9, color=_FRAME)
    top, *rest = figure.subfigures(3, 1, height_ratios=heights, squeeze=False).flat
    plan, key = top.subplots(1, 2, width_ratios=(3, 1))
    _plan(plan, result)
    _key(key, plan, result)
    for word, part in zip(("TT", "TL"), rest, strict=True):
        _elevations(part, result, word, across)
    return figure


def _plan(axes: Axes, result: SismaResult) -> None:
    x, y = result.x, result.y
    axes.vlines(x, 0, y[-1], _FRAME, linewidth=0.8)
    axes.hlines(y, 0, x[-1], _FRAME, linewidth=0.8)
    axes.plot(*np.meshgrid(x, y), "s", color=_FRAME, markersize=4)
    for number, wall in enumerate(result.building.walls):
        frame, bay = wall.where.outer.first - 1, wall.where.inner.first - 1
        transverse = wall.where.outer.word == "TT"
        ends = ([x[frame]] * 2, y[bay : bay + 2]) if transverse else (x[bay : bay + 2], [y[frame]] * 2)
        axes.plot(
            *ends, color=_WALL, linewidth=8, solid_capstyle="butt", zorder=1, label="_" * number + "wall"
        )
    for centres, marker, colour, name in (
        (result.centres_of_mass, "o", _PUSH, "centre of mass"),
        (result.centres_of_stiffness, "x", _PULL, "centre of stiffness"),
    ):
        axes.plot(
            *centres.T, marker, color=colour, fillstyle="none", markersize=9, mew=1.5, label=name, zorder=4
        )
        _name_floors(axes, centres, colour, max(x[-1], y[-1]), above=marker == "o")
    axes.set_xticks(x, [f"TT {number}\n{at:.2f}" for number, at in enumerate(x, 1)], fontsize=9)
    axes.set_yticks(y, [f"TL {number} at {at:.2f}" for number, at in enumerate(y, 1)], fontsize=9)
    axes.set_title("Plan, in m; the centres are numbered by floor", fontweight="bold")
    axes.set_aspect("equal")
    axes.set_frame_on(False)
    axes.tick_params(length=0)


def _name_floors(axes: Axes, centres: Floats, colour: str, side: float, above: bool) -> None:
    """Centres so near each other that their labels would collide share one."""
    groups: list[list[int]] = []
    for storey, centre in enumerate(centres):
        near = [group for group in groups if np.hypot(*(centres[group] - centre).T).min() < side / 14]
        joined = sorted([storey, *(member for group in near for member in group)])
        groups = [*(group for group in groups if group not in near), joined]
    for group in groups:
        is_run = len(group) > 2 and group[-1] - group[0] == len(group) - 1
        text = f"{group[0] + 1}–{group[-1] + 1}" if is_run else ",".join(str(each + 1) for each in group)
        x, y = centres[group].T
        axes.annotate(
            text,
            (x.mean(), y.max() if above else y.min()),
            (0, 12 if above else -20),
            textcoords="offset points",
            ha="center",
            color=colour,
            bbox={"facecolor": "white", "edgecolor": "none", "pad": 0.5},
        )


def _key(axes: Axes, plan: Axes, result: SismaResult) -> None:
    """The plan's legend, and the coordinates of its centres."""
    axes.set_axis_off()
    axes.legend(*plan.get_legend_handles_labels(), loc="upper left", frameon=False)
    rows = [f"{'':5}{'mass':>14}{'stiffness':>19}", f"floor{'x':>8}{'y':>8}{'x':>8}{'y':>8}"]
    centres = np.hstack([result.centres_of_mass, result.centres_of_stiffness])
    for storey, coordinates in reversed(list(enumerate(centres, 1))):
        rows.append(f"{storey:5}" + "".join(f"{each:8.2f}" for each in coordinates))
    axes.annotate(
        "\n".join(rows),
        (0, 1),
        (8, -70),
        "axes fraction",
        "offset points",
        va="top",
        family="monospace",
        size=9,
    )


def _elevations(part: SubFigure, result: SismaResult, word: str, across: int) -> None:
    heading, forces, columns = (
        ("Transverse frames: earthquake along y", result.transverse, result.y)
        if word == "TT"
        else ("Longitudinal frames: earthquake along x", result.longitudinal, result.x)
    )
    part.suptitle(heading, fontweight="bold")
    largest = max(abs(result.transverse).max(), abs(result.longitudinal).max()) or 1
    # Every panel is 1 wide, so that a kilogram is the same length on all of them.
    label = _LABEL * across / _WIDTH
    width = 1 - _LONGEST_ARROW - 1.4 * label
    count = forces.shape[1]
    for frame, axes in enumerate(part.subplots(ceil(count / across), across, squeeze=False).flat):
        axes.set_axis_off()
        if frame < count:
            walls = [wall for wall in result.building.walls if wall.where.outer[:2] == (word, frame + 1)]
            _frame(axes, columns / columns[-1] * width, result.z, walls)
            for level, force in zip(result.z, forces[:, frame], strict=True):
                _arrow(axes, level, force, abs(force) / largest * _LONGEST_ARROW)
            axes.set_title(f"{word} {frame + 1}", fontsize=10, x=1 - width / 2)
            axes.set(xlim=(width - 0.99, width + 0.01), ylim=(-0.04 * result.z[-1], 1.08 * result.z[-1]))


def _frame(axes: Axes, columns: Floats, levels: Floats, walls: list[Wall]) -> None:
    axes.vlines(columns, 0, levels[-1], _FRAME, linewidth=1)
    axes.hlines(levels, 0, columns[-1], _FRAME, linewidth=1)
    axes.hlines(0, -0.02, columns[-1] + 0.02, _FRAME, linewidth=3)
    for wall in walls:
        left, right = columns[wall.where.inner.first - 1 :][:2]
        axes.add_patch(Rectangle((left, 0), right - left, levels[len(wall.area) - 1], color=_WALL, zorder=0))


def _arrow(axes: Axes, level: float, force: float, length: float) -> None:
    colour = _PUSH if force >= 0 else _PULL
    tail, step = (-length, length) if force >= 0 else (0, -length)
    # A quiver shrinks the head of a short arrow, where an annotation would overstate its length.
    axes.quiver(
        tail, level, step, 0, color=colour, scale_units="x", scale=1, units="inches", width=0.025, minlength=0
    )
    decimals = 0 if force == 0 else min(max(2 - floor(log10(abs(force))), 0), 3)
    size = f"{abs(force):.{decimals}f}" if abs(force) < 1e7 else f"{abs(force):.2e}"
    axes.annotate(
        f"−{size}" if force < 0 else size,
        (-length, level),
        (-3, 0),
        textcoords="offset points",
        ha="right",
        va="center",
        fontsize=8,
        color=colour,
        annotation_clip=False,
    )
