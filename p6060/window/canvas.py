"""Antialiased shapes and lettering, placed in the layout's units and drawn on whole pixels."""

from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Literal, cast

import numpy as np
import pygame
from numpy.typing import NDArray
from pygame import FRect, Rect, Surface

from p6060.desk.drawing.palette import Colour, Gradient

Point = tuple[float, float]
Alignment = Literal["left", "centre", "right"]

LEADING = 1.36
_CAP_HEIGHT = 0.73  # of the typeface that comes with pygame, a bold Helvetica like the machine's legends
_SMALLEST_FIT = 0.8  # text is shrunk this far to fit, and then cut
_OVERSAMPLING = 4
_STAND_INS = str.maketrans(  # for signs that the typeface lacks
    {"→": "Right", "←": "Left", "↑": "^", "⁴": "^4", "Ⅲ": "III", "␡": "·"}
    | {chr(code): "·" for code in range(ord("␀"), ord("␠"))}
)


class Canvas:
    def __init__(self, surface: Surface, scale: float) -> None:
        self.surface = surface
        self.scale = scale
        # Fonts die with pygame.quit(), so these caches cannot be the module's.
        self._font = cache(_font)
        self._lettering = lru_cache(1024)(self._render)

    def pixels(self, area: FRect) -> Rect:
        """Equal areas get equal sizes wherever they stand, so that a row of keys is even."""
        left, top, width, height = (round(measure * self.scale) for measure in area)
        return Rect(left, top, max(1, width), max(1, height))

    def units(self, area: Rect) -> FRect:
        left, top, width, height = (measure / self.scale for measure in area)
        return FRect(left, top, width, height)

    def box(self, area: FRect, fill: Colour | Gradient, radius: float = 0) -> None:
        place = self.pixels(area)
        top, bottom = fill if len(fill) == 2 else (fill, fill)
        self.surface.blit(_box(place.size, top, bottom, radius * self.scale), place)

    def glow(self, area: FRect, colour: Colour, reach: float, radius: float = 0) -> None:
        """A light, or in black a shadow, that fades out `reach` beyond the area."""
        place, margin = self.pixels(area), max(1, round(reach * self.scale))
        sprite = _glow(place.size, colour, margin, radius * self.scale)
        self.surface.blit(sprite, place.move(-margin, -margin))

    def disc(self, centre: Point, radius: float, fill: Colour | Gradient) -> None:
        self.box(around(centre, 2 * radius, 2 * radius), fill, radius)

    def polygon(self, origin: Point, corners: Sequence[Point], colour: Colour) -> None:
        """The corners are relative to the origin."""
        sprite = _polygon(tuple((x * self.scale, y * self.scale) for x, y in corners), colour)
        centre = round(origin[0] * self.scale), round(origin[1] * self.scale)
        self.surface.blit(sprite, sprite.get_rect(center=centre))

    def width_of(self, text: str, size: float) -> float:
        return self._font(self._points(size)).size(_drawable(text))[0] / self.scale / _OVERSAMPLING

    def text(
        self,
        text: str,
        at: Point,
        size: float,
        colour: Colour,
        align: Alignment = "centre",
        room: float | None = None,
    ) -> None:
        """One line, with the middle of its capitals at the height of `at`, and no wider than `room`."""
        if not text:
            return
        limit = None if room is None else round(room * self.scale * _OVERSAMPLING)
        sprite, baseline, capitals = self._lettering(_drawable(text), self._points(size), colour, limit)
        shift = {"left": 0, "centre": sprite.width / 2, "right": sprite.width}[align]
        top = round(at[1] * self.scale + capitals / 2) - baseline
        self.surface.blit(sprite, (round(at[0] * self.scale - shift), top))

    def wrap(self, text: str, size: float, room: float) -> list[str]:
        """Lines no wider than `room`; a word that is too long, such as a path, is split."""
        lines = []
        for paragraph in text.splitlines():
            line = ""
            for word in paragraph.split(" "):
                if line and self.width_of(f"{line} {word}", size) > room:
                    lines.append(line)
                    line = ""
                line = f"{line} {word}" if line else word
                while len(line) > 1 and self.width_of(line, size) > room:
                    end = 1
                    while self.width_of(line[: end + 1], size) <= room:
                        end += 1
                    lines.append(line[:end])
                    line = line[end:]
            lines.append(line)
        return lines

    def lines(self, lines: Sequence[str], corner: Point, size: float, colour: Colour) -> float:
        """Draw from the top left corner down, and return where the last line ends."""
        left, top = corner
        for row, line in enumerate(lines):
            self.text(line, (left, top + (row + 0.5) * size * LEADING), size, colour, "left")
        return top + len(lines) * size * LEADING

    def _points(self, size: float) -> int:
        return max(_OVERSAMPLING, round(size * self.scale * _OVERSAMPLING))

    def _render(
        self, text: str, points: int, colour: Colour, limit: int | None
    ) -> tuple[Surface, int, float]:
        """The sprite, its baseline, and the height of its capitals.

        Small letters are spaced unevenly when fitted to the pixels, so they are drawn large and reduced.
        """
        if limit is not None:
            smallest = points * _SMALLEST_FIT
            while self._font(points).size(text)[0] > limit and points - 1 >= smallest:
                points -= 1
            while self._font(points).size(text)[0] > limit and len(text) > 2:
                text = text[:-2] + "…"
        font = self._font(points)
        letters = font.render(text, True, colour)
        headroom = -font.get_ascent() % _OVERSAMPLING  # puts the baseline between two rows of pixels
        width, height = (-(-side // _OVERSAMPLING) for side in (letters.width, letters.height + headroom))
        large = Surface((width * _OVERSAMPLING, height * _OVERSAMPLING), pygame.SRCALPHA)
        large.fill((*colour[:3], 0))
        large.blit(letters, (0, headroom), special_flags=pygame.BLEND_RGBA_MAX)
        baseline = (font.get_ascent() + headroom) // _OVERSAMPLING
        capitals = points * _CAP_HEIGHT / _OVERSAMPLING
        return pygame.transform.smoothscale(large, (width, height)), baseline, capitals


def around(centre: Point, width: float, height: float) -> FRect:
    return FRect(centre[0] - width / 2, centre[1] - height / 2, width, height)


def tinted(colour: Colour, opacity: NDArray[np.floating]) -> Surface:
    """A sprite of one colour, whose opacity from 0 to 1 is indexed by x and then y."""
    sprite = Surface(opacity.shape, pygame.SRCALPHA)
    sprite.fill(colour)
    pygame.surfarray.pixels_alpha(sprite)[:] = opacity * pygame.Color(colour).a + 0.5
    return sprite


def _font(points: int) -> pygame.Font:
    font = pygame.Font(None)
    font.point_size = points
    return font


def _drawable(text: str) -> str:
    """pygame refuses a NUL, and the lone surrogates of a file name that is not UTF-8."""
    text = text.translate(_STAND_INS)
    return text if text.isprintable() else "".join(sign if sign.isprintable() else "·" for sign in text)


def _distance(size: tuple[int, int], radius: float, margin: int) -> NDArray[np.float32]:
    """How far each pixel lies outside a rounded rectangle; negative within it."""
    radius = min(radius, min(size) / 2)
    x, y = (
        np.abs(np.arange(-margin, side + margin, dtype=np.float32) + 0.5 - side / 2) - (side / 2 - radius)
        for side in size
    )
    x, y = x[:, None], y[None, :]
    outside = np.hypot(np.maximum(x, 0), np.maximum(y, 0))
    return cast(NDArray[np.float32], outside + np.minimum(np.maximum(x, y), 0) - radius)


@lru_cache(256)
def _box(size: tuple[int, int], top: Colour, bottom: Colour, radius: float) -> Surface:
    column = Surface((1, size[1]), pygame.SRCALPHA)
    shades = np.linspace(tuple(pygame.Color(top)), tuple(pygame.Color(bottom)), size[1]).round()
    pygame.surfarray.pixels3d(column)[0] = shades[:, :3]
    pygame.surfarray.pixels_alpha(column)[0] = shades[:, 3]
    sprite = pygame.transform.scale(column, size)
    if radius:
        opacity = pygame.surfarray.pixels_alpha(sprite)
        opacity[:] = opacity * np.clip(0.5 - _distance(size, radius, 0), 0, 1)
    return sprite


@lru_cache(32)
def _glow(size: tuple[int, int], colour: Colour, margin: int, radius: float) -> Surface:
    nearness = np.clip(0.5 - _distance(size, radius + margin / 2, margin) / (2 * margin), 0, 1)
    return tinted(colour, nearness * nearness * (3 - 2 * nearness))


@lru_cache(64)
def _polygon(corners: tuple[Point, ...], colour: Colour) -> Surface:
    half_width, half_height = (int(max(abs(corner[axis]) for corner in corners)) + 2 for axis in (0, 1))
    large = Surface((2 * half_width * _OVERSAMPLING, 2 * half_height * _OVERSAMPLING), pygame.SRCALPHA)
    large.fill((*colour[:3], 0))
    outline = [((x + half_width) * _OVERSAMPLING, (y + half_height) * _OVERSAMPLING) for x, y in corners]
    pygame.draw.polygon(large, colour, outline)
    return pygame.transform.smoothscale(large, (2 * half_width, 2 * half_height))
