"""The plasma display: round dots that glow, on a pitch of whole pixels so that all are alike."""

from functools import lru_cache

import numpy as np
import pygame
from pygame import FRect, Rect, Surface

from p6060.desk.drawing import palette
from p6060.devices.display import COLUMNS
from p6060.devices.font import GLYPH_HEIGHT
from p6060.window.canvas import Canvas

_UNLIT = (30, 13, 5)  # these three are light, added to the glass
_LIT = (205, 98, 20)
_HALO = (34, 10, 0)
_RADIUS = 0.43  # in pitches
_HALO_RADIUS = 2.5


def paint_display(canvas: Canvas, room: FRect, dots: bytes) -> None:
    space = canvas.pixels(room)
    pitch = max(1, min(space.width // (COLUMNS + 4), space.height // (GLYPH_HEIGHT + 2)))
    field = Rect(0, 0, COLUMNS * pitch, GLYPH_HEIGHT * pitch)
    field.center = space.center
    canvas.box(room.inflate(2, 2), ((0, 0, 0), (70, 66, 62)), 5)
    canvas.box(room, palette.GLASS, 4)
    canvas.surface.blit(_unlit_field(pitch), field, special_flags=pygame.BLEND_RGB_ADD)

    sprite = _dot(pitch, _LIT, _HALO)
    margin = (sprite.width - pitch) // 2
    places = [
        (sprite, (field.left + column * pitch - margin, field.top + row * pitch - margin))
        for column, bits in enumerate(dots)
        if bits
        for row in range(GLYPH_HEIGHT)
        if bits >> row & 1
    ]
    canvas.surface.fblits(places, pygame.BLEND_RGB_ADD)
    canvas.box(
        FRect(room.topleft, (room.width, room.height / 2)), ((255, 255, 255, 12), (255, 255, 255, 0)), 4
    )


@lru_cache(4)
def _dot(pitch: int, light: palette.Colour, halo: palette.Colour) -> Surface:
    margin = round(pitch * _HALO_RADIUS)
    offsets = np.arange(-margin, pitch + margin) + 0.5 - pitch / 2
    distance = np.hypot(offsets[:, None], offsets[None, :])[:, :, None]
    disc = np.clip(pitch * _RADIUS - distance + 0.5, 0, 1)
    haze = np.clip(1 - distance / (margin + pitch / 2), 0, 1) ** 2
    return pygame.surfarray.make_surface((disc * light + haze * halo).round().astype(np.uint8))


@lru_cache(2)
def _unlit_field(pitch: int) -> Surface:
    sprite = _dot(pitch, _UNLIT, (0, 0, 0))
    margin = (sprite.width - pitch) // 2
    cell = pygame.surfarray.array3d(sprite)[margin:-margin, margin:-margin]
    return pygame.surfarray.make_surface(np.tile(cell, (COLUMNS, GLYPH_HEIGHT, 1)))
