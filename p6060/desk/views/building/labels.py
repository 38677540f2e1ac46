"""The names of the frames, bays and floors, the dimension in question, and the arrows of the forces."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from p6060.desk.drawing import palette
from p6060.desk.drawing.canvas import Canvas
from p6060.desk.drawing.geometry import Point, Rect
from p6060.desk.views.building.figure import LIT
from p6060.desk.views.building.projection import Projection
from p6060.desk.views.sisma.structure import Structure
from p6060.desk.views.widgets import SMALL
from p6060.messages.translation import _

MARGINS = (84, 14, 118, 52)
"""What the labels need to the left of the frame, above it, to its right and below it."""
MARGINS_WITH_ARROWS = (170, 14, 56, 34)

_LONGEST_ARROW = 76
_ARROW = (255, 128, 88)


class _Label(NamedTuple):
    word: str
    number: int
    wordings: tuple[str, ...]  # the first that has room is used
    at: Point
    align: Literal["left", "centre", "right"]
    span: tuple[Point, Point] | None = None  # of a length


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
    for label in sorted(_labels(at, structure, brief), key=lambda label: not is_lit(label)):
        if label.span and lit == (label.word, label.number):
            _paint_dimension(canvas, *label.span)
        for text in label.wordings:
            width = canvas.width_of(text, SMALL)
            shift = {"left": 0, "centre": width / 2, "right": width}[label.align]
            box = Rect(label.at[0] - shift - 3, label.at[1] - SMALL / 2, width + 6, SMALL)
            if area.left <= box.left and box.right <= area.right and not any(map(box.overlap, taken)):
                taken.append(box)
                colour = LIT if is_lit(label) else palette.FAINT_ON_WALL if label.span else palette.ON_WALL
                canvas.text(text, label.at, SMALL, colour, label.align)
                break


def _labels(at: Projection, structure: Structure, brief: bool) -> Iterator[_Label]:
    """Only of what has been counted. Ends come first, so that a crowded row keeps its last number."""

    def lengths(
        word: str, points: Sequence[Point], shift: Point, align: Literal["left", "centre", "right"]
    ) -> Iterator[_Label]:
        for number, (start, end) in enumerate(pairwise(points), 1):
            name, length = f"{word} {number}", structure.length(word, number)
            wordings = (f"{name} · {length:.4g} m", name) if length else (name,)
            place = (start[0] + end[0]) / 2 + shift[0], (start[1] + end[1]) / 2 + shift[1]
            yield _Label(word, number, wordings, place, align, (start, end))

    for frames, bays in (("TT", "CL"), ("TL", "CT"))[: len(structure.counts)]:
        feet, in_front = at.feet(frames), (frames == "TL") == at.turned
        for index in (0, len(feet) - 1, *range(1, len(feet) - 1)):
            x, y = feet[index]
            place = (x, y + 16) if in_front else (x + 14, y + 2)
            yield _Label(
                frames, index + 1, (f"{frames} {index + 1}",), place, "centre" if in_front else "left"
            )
        if not brief:
            yield from (
                lengths(bays, feet, (0, 36), "centre") if in_front else lengths(bays, feet, (54, 4), "left")
            )
    if len(structure.counts) == 3 and not brief:
        yield from lengths("P", at.left_edge(), (-10, 0), "right")


def _paint_dimension(canvas: Canvas, start: Point, end: Point) -> None:
    canvas.lines([(start, end)], LIT, 3)
    for tip, tail in ((start, end), (end, start)):
        _paint_head(canvas, tip, tail, min(11, math.dist(start, end) / 2), LIT)


def paint_arrows(canvas: Canvas, at: Projection, forces: Sequence[float], frame: int | None) -> None:
    """One at each floor, from the left: on the nearest corner, or in line with a frame counted from 0."""
    greatest = max(map(abs, forces)) or 1
    right = at.left_edge()[0][0] - 12
    written = math.inf
    for floor, (force, (x, y)) in enumerate(zip(forces, at.left_edge(frame)[1:], strict=True), 1):
        length = max(8, _LONGEST_ARROW * abs(force) / greatest)
        ends = [(right - length, y), (right, y)]
        tail, tip = ends if force >= 0 else reversed(ends)
        head = min(13, length)
        canvas.lines([((right, y), (x, y))], palette.shaded(_ARROW, 0.6))
        canvas.lines([(tail, (tip[0] - math.copysign(head - 1, tip[0] - tail[0]), y))], _ARROW, 4)
        _paint_head(canvas, tip, tail, head, _ARROW)
        if written - y >= SMALL:
            written, left = y, right - _LONGEST_ARROW - 78
            canvas.text(f"P {floor}", (left, y), SMALL, palette.FAINT_ON_WALL, "left")
            canvas.text(f"{tonnes(force)} t", (right - length - 5, y), SMALL, _ARROW, "right")


def _paint_head(canvas: Canvas, tip: Point, tail: Point, size: float, colour: palette.Colour) -> None:
    angle = math.atan2(tail[1] - tip[1], tail[0] - tip[0])
    barbs = [
        (tip[0] + size * math.cos(angle + turn), tip[1] + size * math.sin(angle + turn))
        for turn in (-0.5, 0.5)
    ]
    canvas.polygon([tip, *barbs], colour)
