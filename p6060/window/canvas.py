"""The desk's canvas on a pygame surface: antialiased shapes and lettering, on whole pixels."""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise

import pygame
from pygame import Surface, gfxdraw

from p6060.desk.drawing import palette
from p6060.desk.drawing.canvas import Alignment, Canvas
from p6060.desk.drawing.geometry import Point, Rect
from p6060.desk.drawing.palette import Colour, Gradient
from p6060.devices.font import GLYPH_HEIGHT
from p6060.window import sprites
from p6060.window.lettering import Lettering

_HAIRLINE = 1.4  # pixels; up to this a line is drawn as one pixel wide
_FARTHEST = 30_000  # pixels; gfxdraw counts in 16 bits


class PygameCanvas(Canvas):
    def __init__(self, size: tuple[int, int], scale: float, lettering: Lettering) -> None:
        self.surface = Surface(size, depth=32)
        self.scale = scale
        self._backdrop = self.surface
        self._lettering = lettering

    def box(self, area: Rect, fill: Colour | Gradient, radius: float = 0) -> None:
        place = pygame.Rect(self.pixels(area))
        if len(fill) == 3 and not radius:
            self.surface.fill(fill, place.clip(self.surface.get_clip()))
            return
        top, bottom = fill if len(fill) == 2 else (fill, fill)
        self.surface.blit(sprites.box(place.size, top, bottom, radius * self.scale), place)

    def glow(self, area: Rect, colour: Colour, reach: float, radius: float = 0) -> None:
        place, margin = pygame.Rect(self.pixels(area)), max(1, round(reach * self.scale))
        sprite = sprites.glow(place.size, colour, margin, radius * self.scale)
        self.surface.blit(sprite, place.move(-margin, -margin))

    def polygon(self, corners: Sequence[Point], colour: Colour) -> None:
        outline = [(_near(x), _near(y)) for x, y in map(self._pixel, corners)]
        if len(outline) > 2:
            gfxdraw.filled_polygon(self.surface, outline, colour)
            if len(colour) == 3:  # a translucent edge would come out twice as dense
                gfxdraw.aapolygon(self.surface, outline, colour)

    def emblem(self, origin: Point, corners: Sequence[Point], colour: Colour) -> None:
        sprite = sprites.emblem(tuple((x * self.scale, y * self.scale) for x, y in corners), colour)
        self.surface.blit(sprite, sprite.get_rect(center=self._pixel(origin)))

    def lines(self, paths: Sequence[Sequence[Point]], colour: Colour, width: float = 1) -> None:
        """pygame cannot blend a line, so translucent ones are drawn on a copy of their ground."""
        scale, thickness = self.scale, width * self.scale
        scaled = [[(x * scale, y * scale) for x, y in path] for path in paths if len(path) > 1]
        if len(colour) == 3:
            _stroke(self.surface, scaled, colour, thickness)
            return
        clip = self.surface.get_clip()
        layer = self.surface.subsurface(clip).copy()
        _stroke(
            layer, [[(x - clip.x, y - clip.y) for x, y in path] for path in scaled], colour[:3], thickness
        )
        layer.set_alpha(colour[3])
        self.surface.blit(layer, clip)

    def text(
        self,
        text: str,
        at: Point,
        size: float,
        colour: Colour,
        align: Alignment = "centre",
        room: float | None = None,
    ) -> None:
        if not text:
            return
        limit = None if room is None else room * self.scale
        sprite, baseline, capitals = self._lettering.sprite(text, size * self.scale, colour, limit)
        shift = {"left": 0, "centre": sprite.width / 2, "right": sprite.width}[align]
        top = round(at[1] * self.scale + capitals / 2) - baseline
        self.surface.blit(sprite, (round(at[0] * self.scale - shift), top))

    def width_of(self, text: str, size: float) -> float:
        return self._lettering.width(text, size * self.scale) / self.scale

    def dots(self, columns: bytes, corner: Point, cell: float, colour: Colour) -> None:
        if columns := columns.rstrip(b"\0"):
            sprite = sprites.printed(columns, max(1, round(cell * self.scale)), colour)
            self.surface.blit(sprite, self._pixel(corner))

    def plasma(self, columns: bytes, corner: Point, pitch: float) -> None:
        (left, top), step = self._pixel(corner), round(pitch * self.scale)
        self.surface.blit(sprites.unlit_plasma(step, len(columns)), (left, top), None, pygame.BLEND_RGB_ADD)
        sprite = sprites.plasma_dot(step, palette.PLASMA_LIT, palette.PLASMA_HALO)
        margin = (sprite.width - step) // 2
        places = [
            (sprite, (left + column * step - margin, top + row * step - margin))
            for column, bits in enumerate(columns)
            if bits
            for row in range(GLYPH_HEIGHT)
            if bits >> row & 1
        ]
        self.surface.fblits(places, pygame.BLEND_RGB_ADD)

    def bitmap(self, area: Rect, width: int, opacities: bytes, colour: Colour) -> None:
        place = pygame.Rect(self.pixels(area))
        self.surface.blit(sprites.bitmap(place.size, width, opacities, colour), place)

    @contextmanager
    def clip(self, area: Rect) -> Iterator[None]:
        outer = self.surface.get_clip()
        self.surface.set_clip(outer.clip(self.pixels(area)))
        try:
            yield
        finally:
            self.surface.set_clip(outer)

    def keep_backdrop(self) -> None:
        self._backdrop = self.surface.copy()

    def restore_backdrop(self, area: Rect) -> None:
        self.surface.blit(self._backdrop, self.pixels(area), self.pixels(area))

    def _pixel(self, point: Point) -> tuple[int, int]:
        return round(point[0] * self.scale), round(point[1] * self.scale)


def _near(measure: int) -> int:
    return max(-_FARTHEST, min(measure, _FARTHEST))


def _stroke(surface: Surface, paths: list[list[Point]], colour: Colour, thickness: float) -> None:
    """A thick line is a filled band between two smooth edges."""
    for path in paths:
        if thickness <= _HAIRLINE:
            pygame.draw.aalines(surface, colour, False, path)
            continue
        for (x1, y1), (x2, y2) in pairwise(path):
            reach = (thickness - 1) / 2 / (math.hypot(x2 - x1, y2 - y1) or 1)
            dx, dy = (y2 - y1) * reach, (x1 - x2) * reach
            band = [(x1 + dx, y1 + dy), (x2 + dx, y2 + dy), (x2 - dx, y2 - dy), (x1 - dx, y1 - dy)]
            if thickness > 2:
                pygame.draw.polygon(surface, colour, [(round(x), round(y)) for x, y in band])
            pygame.draw.aalines(surface, colour, True, band)
