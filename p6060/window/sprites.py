"""Small antialiased pictures, worked out once and kept. Measures are in pixels."""

import math
from functools import lru_cache
from typing import cast

import numpy as np
import pygame
from numpy.typing import NDArray
from pygame import Surface

from p6060.desk.drawing import palette
from p6060.desk.drawing.geometry import Point
from p6060.desk.drawing.palette import Colour
from p6060.devices.font import CELL_WIDTH, GLYPH_HEIGHT

OVERSAMPLING = 4
_LARGE = 40_000  # pixels
_DOT_WIDTH = 0.94  # of the printer's pitch; only a large screen shows the gaps
_PLASMA_RADIUS = 0.43  # in the display's pitches
_HALO_RADIUS = 2.5


def box(size: tuple[int, int], top: Colour, bottom: Colour, radius: float) -> Surface:
    """Few of the large ones are kept: they come in many sizes, and would fill the memory."""
    return (_small_box if size[0] * size[1] < _LARGE else _large_box)(size, top, bottom, radius)


def _box(size: tuple[int, int], top: Colour, bottom: Colour, radius: float) -> Surface:
    column = Surface((1, size[1]), pygame.SRCALPHA)
    shades = np.linspace(tuple(pygame.Color(top)), tuple(pygame.Color(bottom)), size[1]).round()
    pygame.surfarray.pixels3d(column)[0] = shades[:, :3]
    pygame.surfarray.pixels_alpha(column)[0] = shades[:, 3]
    sprite = pygame.transform.scale(column, size)
    if radius:
        opacity = pygame.surfarray.pixels_alpha(sprite)
        reach = math.ceil(min(radius, min(size) / 2))
        model = min(size[0], 2 * reach), min(size[1], 2 * reach)  # only the corners need working out
        cover = np.clip(0.5 - _distance(model, radius, 0), 0, 1)
        corners = np.ix_(
            *(
                np.r_[: part // 2, side - part + part // 2 : side]
                for side, part in zip(size, model, strict=True)
            )
        )
        opacity[corners] = opacity[corners] * cover
    return sprite


_small_box, _large_box = lru_cache(256)(_box), lru_cache(24)(_box)


@lru_cache(32)
def glow(size: tuple[int, int], colour: Colour, margin: int, radius: float) -> Surface:
    nearness = np.clip(0.5 - _distance(size, radius + margin / 2, margin) / (2 * margin), 0, 1)
    return _tinted(colour, nearness * nearness * (3 - 2 * nearness))


@lru_cache(64)
def emblem(corners: tuple[Point, ...], colour: Colour) -> Surface:
    """With the corners' origin at its centre."""
    half_width, half_height = (int(max(abs(corner[axis]) for corner in corners)) + 2 for axis in (0, 1))
    large = Surface((2 * half_width * OVERSAMPLING, 2 * half_height * OVERSAMPLING), pygame.SRCALPHA)
    large.fill((*colour[:3], 0))
    outline = [((x + half_width) * OVERSAMPLING, (y + half_height) * OVERSAMPLING) for x, y in corners]
    pygame.draw.polygon(large, colour, outline)
    return pygame.transform.smoothscale(large, (2 * half_width, 2 * half_height))


@lru_cache(64)
def bitmap(size: tuple[int, int], width: int, opacities: bytes, colour: Colour) -> Surface:
    rows = np.frombuffer(opacities, np.uint8).reshape(-1, width)
    return pygame.transform.smoothscale(_tinted(colour, rows.T / 255), size)


@lru_cache(512)
def printed(columns: bytes, cell: int, colour: Colour) -> Surface:
    """A character's cell is as many dots wide as the head is high."""
    padded = np.frombuffer(columns + bytes(-len(columns) % CELL_WIDTH), np.uint8)[:, None]
    dots = np.unpackbits(padded, axis=1, count=GLYPH_HEIGHT, bitorder="little").astype(np.float32)
    spread = _coverage(cell)
    cells = spread @ dots.reshape(-1, CELL_WIDTH, GLYPH_HEIGHT) @ spread.T
    return _tinted(colour, np.minimum(1, 1.2 * cells.reshape(-1, cell)))


@lru_cache(4)
def plasma_dot(pitch: int, light: Colour, halo: Colour) -> Surface:
    margin = round(pitch * _HALO_RADIUS)
    offsets = np.arange(-margin, pitch + margin) + 0.5 - pitch / 2
    distance = np.hypot(offsets[:, None], offsets[None, :])[:, :, None]
    disc = np.clip(pitch * _PLASMA_RADIUS - distance + 0.5, 0, 1)
    haze = np.clip(1 - distance / (margin + pitch / 2), 0, 1) ** 2
    return pygame.surfarray.make_surface((disc * light + haze * halo).round().astype(np.uint8))


@lru_cache(2)
def unlit_plasma(pitch: int, columns: int) -> Surface:
    sprite = plasma_dot(pitch, palette.PLASMA_UNLIT, (0, 0, 0))
    margin = (sprite.width - pitch) // 2
    cell = pygame.surfarray.array3d(sprite)[margin:-margin, margin:-margin]
    return pygame.surfarray.make_surface(np.tile(cell, (columns, GLYPH_HEIGHT, 1)))


def _tinted(colour: Colour, opacity: NDArray[np.floating]) -> Surface:
    """A sprite of one colour, whose opacity from 0 to 1 is indexed by x and then y."""
    sprite = Surface(opacity.shape, pygame.SRCALPHA)
    sprite.fill(colour)
    pygame.surfarray.pixels_alpha(sprite)[:] = opacity * pygame.Color(colour).a + 0.5
    return sprite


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


@lru_cache(4)
def _coverage(cell: int) -> NDArray[np.float32]:
    """How much of each pixel across a cell is covered by each of its dots."""
    pitch = cell / CELL_WIDTH
    centres, pixels = (np.arange(CELL_WIDTH) + 0.5) * pitch, np.arange(cell)[:, None]
    reach = pitch * _DOT_WIDTH / 2
    overlap = np.minimum(pixels + 1, centres + reach) - np.maximum(pixels, centres - reach)
    return np.asarray(np.maximum(overlap, 0), np.float32)
