"""The frame's beams, columns, slabs and walls, each in the colour of its state."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby, product
from typing import NamedTuple

from p6060.desk.drawing import palette
from p6060.desk.drawing.canvas import Canvas
from p6060.desk.drawing.geometry import Point
from p6060.desk.drawing.palette import Colour
from p6060.desk.views.building.projection import Node, Projection
from p6060.desk.views.sisma.structure import FAMILIES, Structure, Wall
from sisma_basic import rules
from sisma_basic.building.phrases import Element

GREY, SET, LIT = (120, 128, 130), (120, 222, 206), palette.AMBER
_WALL = (206, 196, 176)
_GROUND = (36, 50, 54)
_CROWD = 100  # bars, beyond which they are drawn thinner; so many behind would be a fog, and are left out


class Figure(NamedTuple):
    structure: Structure
    unset: frozenset[Element]
    lit: frozenset[Element] = frozenset()
    lit_walls: tuple[Wall, ...] = ()
    turned: bool = False


def _corners(element: Element) -> tuple[Node, Node]:
    """The ends of a beam or a column, or opposite corners of a slab's panel."""
    family, outer, inner, floor = element
    if family == rules.BEAMS[0]:
        return (outer - 1, inner - 1, floor), (outer - 1, inner, floor)
    if family == rules.BEAMS[1]:
        return (inner - 1, outer - 1, floor), (inner, outer - 1, floor)
    if family in rules.COLUMNS:
        return (outer - 1, inner - 1, floor - 1), (outer - 1, inner - 1, floor)
    return (inner - 1, outer - 1, floor), (inner, outer, floor)


class _Members(NamedTuple):
    bars: dict[tuple[Colour, bool], list[tuple[Node, Node]]]  # by colour, and whether on a face in view
    slabs: list[tuple[Colour, Node, Node]]


@lru_cache(2)
def _members(figure: Figure) -> _Members:
    """Neighbours of one colour are joined: the largest building has 3,610 elements."""
    sizes = figure.structure.sizes

    def colour_of(element: Element) -> Colour:
        return LIT if element in figure.lit else GREY if element in figure.unset else SET

    def runs(row: Sequence[Element]) -> Iterator[tuple[Colour, Node, Node]]:
        for colour, group in groupby(row, colour_of):
            run = list(group)
            yield colour, _corners(run[0])[0], _corners(run[-1])[1]

    def numbers(word: str) -> range:
        return range(1, sizes[word] + 1)

    faces = sizes["TT"] - 1, sizes["TL"] - 1 if figure.turned else 0, sizes["P"]
    members = _Members(defaultdict(list), [])
    for family in FAMILIES:
        outer, inner = map(numbers, family)
        if family in rules.COLUMNS:
            rows = [[(family, a, c, f) for f in numbers("P")] for a, c in product(outer, inner)]
        else:
            rows = [[(family, a, c, f) for c in inner] for f, a in product(numbers("P"), outer)]
        for colour, start, end in (run for row in rows for run in runs(row)):
            if family not in rules.SLABS:
                in_view = any(start[axis] == end[axis] == faces[axis] for axis in range(3))
                members.bars[colour, in_view].append((start, end))
            elif members.slabs and _adjoins(members.slabs[-1], colour, start, end):
                members.slabs[-1] = colour, members.slabs[-1][1], end
            else:
                members.slabs.append((colour, start, end))
    return members


def _adjoins(last: tuple[Colour, Node, Node], colour: Colour, start: Node, end: Node) -> bool:
    return last[0] == colour and (last[1][0], *last[2][1:]) == start and last[2][0] == end[0]


def paint_figure(canvas: Canvas, at: Projection, figure: Figure) -> None:
    sizes, members = figure.structure.sizes, _members(figure)

    def sheet(start: Node, end: Node) -> list[Point]:
        return [at(start), at((end[0], start[1], end[2])), at(end), at((start[0], end[1], end[2]))]

    canvas.polygon(sheet((0, 0, 0), (sizes["CL"], sizes["CT"], 0)), _GROUND)
    for colour, start, end in sorted(members.slabs, key=lambda slab: slab[0] == LIT):
        canvas.polygon(sheet(start, end), palette.translucent(colour, 110 if colour == LIT else 36))
    _paint_bars(canvas, at, members, in_view=False)
    for walls, colour in ((figure.structure.walls, _WALL), (figure.lit_walls, LIT)):
        for direction, frame, bay, storeys in walls:
            top = _corners((rules.BEAMS[direction], frame, bay, storeys))
            outline = [*map(at, top), *(at((tt, tl, 0)) for tt, tl, _level in reversed(top))]
            canvas.polygon(outline, palette.translucent(colour, 140))
    _paint_bars(canvas, at, members, in_view=True)


def _paint_bars(canvas: Canvas, at: Projection, members: _Members, in_view: bool) -> None:
    """Those behind are thinner and darker, which gives the picture its depth."""
    boldest = 1.5 if sum(map(len, members.bars.values())) > _CROWD else 2.5
    for colour in (GREY, SET, LIT):
        if paths := [(at(start), at(end)) for start, end in members.bars.get((colour, in_view), ())]:
            if in_view or colour == LIT:
                canvas.lines(paths, colour, boldest)
            elif len(paths) <= _CROWD:
                canvas.lines(paths, palette.shaded(colour, 0.6))
