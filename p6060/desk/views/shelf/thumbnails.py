"""A tile's thumbnail is what its program prints, on a machine of its own that the visitor never sees.

The work comes in steps of about a hundredth of a second, so that a host can draw between them. The shipped
programs' thumbnails are made once, and cached.
"""

import functools
from collections.abc import Generator, Iterable, Iterator
from itertools import groupby, islice
from pathlib import Path
from typing import NamedTuple

from p6060.desk.views.shelf.tiles import TILES, Tile
from p6060.devices.printer import COLUMNS, HEAD_DOTS, Pass
from p6060.formats.script import ScriptLine
from p6060.machine import Machine
from p6060.shipped import cache
from p6060.shipped.disks import fingerprint

_TEXT_LINES, _TEXT_DOTS = 12, 350  # as much as stays legible
_LINE_GAP = 4  # dots
_PICTURE_PASSES = 60
_ROWS_OF_A_PASS = [bytes(column >> row & 1 for column in range(256)) for row in range(HEAD_DOTS)]
_INK_WITH_A_NEIGHBOUR = bytes([0, 130, 255, 255]).ljust(256)  # emboldens text that is to be reduced
_INK_OF_FOUR_DOTS = bytes([0, 150, 225, 255, 255]).ljust(256)  # more than their mean, or thin lines fade


class Thumbnail(NamedTuple):
    width: int
    opacities: bytes  # row by row; none if nothing was printed
    seconds: float  # that the real machine would have computed for

    @property
    def height(self) -> int:
        return len(self.opacities) // self.width


def sample(
    machine: Machine, lines: Iterable[ScriptLine], shows_end: bool = False, most_steps: int | None = None
) -> Generator[None, None, Thumbnail]:
    """The first picture that the lines print, or else some text. `most_steps` bounds the work on each."""
    paper, seconds = machine.devices.printer.paper, 0.0
    for line in lines:
        for pause in islice(machine.play(line), most_steps):
            seconds += pause.elapsed + pause.delay
            yield
    for is_picture, passes in groupby(paper, lambda sweep: sweep.text is None):
        if is_picture:
            return Thumbnail(*_halved(_inked(_rows(islice(passes, _PICTURE_PASSES), 0))), seconds)
    text = paper[-_TEXT_LINES:] if shows_end else paper[:_TEXT_LINES]
    rows = [row[:_TEXT_DOTS] for row in _inked(_rows(text, _LINE_GAP))]
    dots = b"".join(row + b"\0" for row in rows)
    bold = (2 * int.from_bytes(dots) + int.from_bytes(dots[:-1])).to_bytes(len(dots))
    return Thumbnail(len(rows[0]) + 1 if rows else 1, bold.translate(_INK_WITH_A_NEIGHBOUR), seconds)


def _rows(passes: Iterable[Pass], gap: int) -> list[bytes]:
    """A byte to a dot."""
    blank = [bytes(COLUMNS)] * gap
    return [row for sweep in passes for row in (*map(sweep.dots.translate, _ROWS_OF_A_PASS), *blank)]


def _inked(rows: list[bytes]) -> list[bytes]:
    """Without the blank margins."""
    used = [index for index, row in enumerate(rows) if 1 in row]
    if not used:
        return []
    left, right = min(rows[index].index(1) for index in used), max(rows[index].rindex(1) for index in used)
    return [row[left : right + 1] for row in rows[used[0] : used[-1] + 1]]


def _halved(rows: list[bytes]) -> tuple[int, bytes]:
    width = (len(rows[0]) + 1) // 2 if rows else 1
    even = [row.ljust(2 * width, b"\0") for row in (*rows, b"")]
    halved = bytearray()
    for upper, lower in zip(even[::2], even[1::2], strict=False):
        # As whole numbers the four add up byte by byte, for no sum carries.
        counts = sum(map(int.from_bytes, (upper[::2], upper[1::2], lower[::2], lower[1::2])))
        halved += counts.to_bytes(width)
    return width, bytes(halved).translate(_INK_OF_FOUR_DOTS)


class Gallery:
    """The thumbnails of the shipped programs, as far as they are made."""

    def __init__(self) -> None:
        self.made: dict[Tile, Thumbnail] = {}
        samples = [[line.text for line in tile.sample_lines] for tile in TILES]
        self._key = cache.key("thumbnails", fingerprint(), samples, Path(__file__).read_bytes())
        if entry := cache.load(self._key):
            measures = zip(entry.values["widths"], entry.parts, entry.values["seconds"], strict=True)
            self.made = dict(zip(TILES, map(Thumbnail._make, measures), strict=True))
        self.steps: Iterator[None] = iter(()) if self.made else self._make()

    @property
    def complete(self) -> bool:
        return len(self.made) == len(TILES)

    def _make(self) -> Iterator[None]:
        for tile in TILES:
            with Machine(intrinsics=False) as machine:
                self.made[tile] = yield from sample(machine, tile.sample_lines, shows_end=True)
        widths, parts, seconds = zip(*self.made.values(), strict=True)
        cache.store(self._key, cache.Entry({"widths": widths, "seconds": seconds}, list(parts)))


@functools.cache
def gallery() -> Gallery:
    """One for the process: it outlasts a kiosk's machines."""
    return Gallery()


def prepare() -> None:
    """Make them all now: for a screenshot, a kiosk, or a cache that is built beforehand."""
    for _step in gallery().steps:
        pass
