"""Where the frame's joints fall in the picture: an oblique view that fits a given area."""

from collections.abc import Sequence
from itertools import accumulate

from p6060.desk.drawing.geometry import Point, Rect
from p6060.desk.views.sisma.structure import BAY_WORDS, Structure

Node = tuple[int, int, int]
"""Where a TT frame, a TL frame and a level meet, each counted from 0."""

_RIGHT, _AWAY = (0.96, 0.07), (0.42, -0.3)  # what a length across the picture, and one into it, look like
_USUAL_LENGTH = {"CT": 5.0, "CL": 5.0, "P": 3.0}  # to draw one that is not given yet
_LEAST_SHARE = 1 / 12  # of the longest length: a shorter one is drawn that long
_MOST_UNITS = 200  # for the longest length
_MOST_STRETCH = 1.9  # upward, of a low building in a tall area


class Projection:
    def __init__(self, structure: Structure, area: Rect, turned: bool = False, lean: float = 0) -> None:
        """The TL frames run across the picture or, `turned`, the TT. The roof is `lean` units off plumb."""
        self.turned = turned
        lengths = [
            [structure.length(word, n + 1) or _USUAL_LENGTH[word] for n in range(structure.sizes[word])]
            for word in BAY_WORDS
        ]
        longest = max(map(max, lengths))
        ys, xs, zs = (
            list(accumulate((max(each / longest, _LEAST_SHARE) for each in table), initial=0.0))
            for table in lengths
        )
        across, away = (ys[-1], xs[-1]) if turned else (xs[-1], ys[-1])
        width = across * _RIGHT[0] + away * _AWAY[0]
        above, below = zs[-1] - away * _AWAY[1], across * _RIGHT[1]
        scale = max(1, min(area.width / width, area.height / (above + below), _MOST_UNITS))
        upward = max(scale, min(area.height / (above + below), scale * _MOST_STRETCH, _MOST_UNITS))
        left, ground = area.centre_x - width * scale / 2, area.centre_y + (above - below) * upward / 2

        def along(way: Point, places: Sequence[float]) -> list[Point]:
            return [(way[0] * place * scale, way[1] * place * upward) for place in places]

        self._tt = along(_AWAY, [xs[-1] - x for x in xs]) if turned else along(_RIGHT, xs)
        self._tl = along(_RIGHT if turned else _AWAY, ys)
        self._levels = [(left + lean * z / zs[-1], ground - z * upward) for z in zs]

    def __call__(self, node: Node) -> Point:
        (x1, y1), (x2, y2), (x3, y3) = self._tt[node[0]], self._tl[node[1]], self._levels[node[2]]
        return x1 + x2 + x3, y1 + y2 + y3

    def feet(self, word: str) -> list[Point]:
        """Of the TT or the TL frames, at the end that is in view: the front or the right."""
        if word == "TT":
            return [self((frame, -1 if self.turned else 0, 0)) for frame in range(len(self._tt))]
        return [self((-1, frame, 0)) for frame in range(len(self._tl))]

    def left_edge(self, frame: int | None = None) -> list[Point]:
        """The levels at the left end of a frame that runs across the picture; by default, the nearest."""
        tt, tl = (-1 if frame is None else frame, 0) if self.turned else (0, frame or 0)
        return [self((tt, tl, level)) for level in range(len(self._levels))]
