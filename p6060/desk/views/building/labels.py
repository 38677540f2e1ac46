"""The names of the frames, bays and floors, the dimension in question, and the arrows of the forces."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from p6060.desk.drawing import palette
from p6060.desk.drawing.canvas import Alignment, Canvas
from p6060.desk.drawing.geometry import Point, Rect
from p6060.desk.views.building.figure import LIT
from p6060.desk.views.building.projection import Projection
from p6060.desk.views.sisma.structure import Structure
from p6060.desk.views.widgets import SMALL
from p6060.messages.translation import _

MARGINS = (58, 14, 86, 66)
"""What the labels need to the left of the frame, above it, to its right and below it."""
MARGINS_WITH_ARROWS = (112, 22, 58, 34)

_LONGEST_ARROW = 90
_ROOMY_STOREY = 30  # leaves room for a label above each arrow, rather than behind it
_ARROW, _ARROW_LABEL = (255, 128, 88), (255, 190, 160)


class _Label(NamedTuple):
    word: str
    number: int
    text: str
    at: Point
    align: Alignment
    span: tuple[Point, Point] | None = None  # of a bay or a storey


def tonnes(kilograms: float) -> str:
    """Two or three digits, which is all that a visitor needs; the paper has six."""
    amount = kilograms / 1000
    if abs(amount) >= 1e6:
        return f"{amount:.0E}"
    whole, _point, tenths = f"{amount:z.{0 if abs(amount) >= 99.95 else 1}f}".partition(".")
    return _("{whole}.{tenths}").format(whole=whole, tenths=tenths) if tenths else whole


def paint_labels(
    canvas: Canvas, area: Rect, at: Projection, structure: Structure, lit: tuple[str, int], brief: bool
) -> None:
    """`lit` is a word, and one of its numbers or 0 for all. A label that has no room is left out."""

    def is_lit(label: _Label) -> bool:
        return lit in ((label.word, label.number), (label.word, 0))

    taken: list[Rect] = []

    def write(label: _Label) -> bool:
        width = canvas.width_of(label.text, SMALL)
        shift = {"left": 0, "centre": width / 2, "right": width}[label.align]
        box = Rect(label.at[0] - shift - 2, label.at[1] - SMALL / 2, width + 4, SMALL)
        level_with_it = (other for other in taken if abs(other.top - box.top) < SMALL)
        if box.left < area.left or box.right > area.right or any(map(box.overlap, level_with_it)):
            return False
        taken.append(box)
        colour = LIT if is_lit(label) else palette.FAINT_ON_WALL if label.span else palette.ON_WALL
        canvas.text(label.text, label.at, SMALL, colour, label.align)
        return True

    labels = [label for label in _labels(at, structure) if not (brief and label.span)]
    for label in list(filter(write, sorted(labels, key=lambda label: not is_lit(label)))):
        if label.span and lit == (label.word, label.number):
            _paint_dimension(canvas, *label.span)
        if label.span and (length := structure.length(label.word, label.number)):
            write(label._replace(text=f"{length:.4g} m", at=(label.at[0], label.at[1] + SMALL + 1)))


def _labels(at: Projection, structure: Structure) -> Iterator[_Label]:
    """Only of what has been counted. Ends come first, so that a crowded row keeps its last number."""
    for frames, bays in (("TT", "CL"), ("TL", "CT"))[: len(structure.counts)]:
        feet, in_front = at.feet(frames), (frames == "TL") == at.turned
        align: Alignment = "centre" if in_front else "left"
        for index in (0, len(feet) - 1, *range(1, len(feet) - 1)):
            x, y = feet[index]
            place = (x, y + 18) if in_front else (x + 14, y)
            yield _Label(frames, index + 1, f"{frames} {index + 1}", place, align)
        yield from _spans(bays, feet, (0, 38) if in_front else (52, 0), align)
    if len(structure.counts) == 3:
        yield from _spans("P", at.left_edge(), (-12, -7), "right")


def _spans(word: str, points: Sequence[Point], shift: Point, align: Alignment) -> Iterator[_Label]:
    for number, (start, end) in enumerate(pairwise(points), 1):
        place = (start[0] + end[0]) / 2 + shift[0], (start[1] + end[1]) / 2 + shift[1]
        yield _Label(word, number, f"{word} {number}", place, align, (start, end))


def _paint_dimension(canvas: Canvas, start: Point, end: Point) -> None:
    canvas.lines([(start, end)], LIT, 3)
    for tip, tail in ((start, end), (end, start)):
        _paint_head(canvas, tip, tail, min(11, math.dist(start, end) / 2), LIT)


def paint_arrows(
    canvas: Canvas, area: Rect, at: Projection, forces: Sequence[float], frame: int | None
) -> None:
    """One at each floor, from the left: on the nearest corner, or in line with a frame counted from 0."""
    greatest = max(map(abs, forces)) or 1
    levels = at.left_edge(frame)
    right = at.left_edge()[0][0] - 10
    is_roomy = all(lower[1] - upper[1] >= _ROOMY_STOREY for lower, upper in pairwise(levels[1:]))
    longest, written = _LONGEST_ARROW if is_roomy else _LONGEST_ARROW / 2, math.inf
    for floor, (force, (x, y)) in enumerate(zip(forces, levels[1:], strict=True), 1):
        length = max(8, longest * abs(force) / greatest)
        ends = [(right - length, y), (right, y)]
        tail, tip = ends if force >= 0 else reversed(ends)
        head = min(13, length)
        canvas.lines([((right, y), (x, y))], palette.shaded(_ARROW, 0.6))
        canvas.lines([(tail, (tip[0] - math.copysign(head - 1, tip[0] - tail[0]), y))], _ARROW, 4)
        _paint_head(canvas, tip, tail, head, _ARROW)
        if is_roomy:
            label = f"P {floor} · {tonnes(force)} t"
            canvas.text(label, (right, y - 15), SMALL, _ARROW_LABEL, "right", right - area.left - 2)
        elif written - y >= SMALL:
            written, end = y, right - length - 4
            canvas.text(f"{tonnes(force)} t", (end, y), SMALL, _ARROW_LABEL, "right", end - area.left)


def _paint_head(canvas: Canvas, tip: Point, tail: Point, size: float, colour: palette.Colour) -> None:
    angle = math.atan2(tail[1] - tip[1], tail[0] - tip[0])
    barbs = [
        (tip[0] + size * math.cos(angle + turn), tip[1] + size * math.sin(angle + turn))
        for turn in (-0.5, 0.5)
    ]
    canvas.polygon([tip, *barbs], colour)
