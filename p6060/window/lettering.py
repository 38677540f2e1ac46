"""Text in the typeface that comes with pygame, a bold Helvetica. Measures are in pixels."""

from functools import lru_cache

import pygame
from pygame import Surface

from p6060.desk.drawing.canvas import CAP_HEIGHT, SMALLEST_FIT
from p6060.desk.drawing.palette import Colour
from p6060.window.sprites import OVERSAMPLING

_STAND_INS = str.maketrans(  # for signs that the typeface lacks
    {"→": "Right", "←": "Left", "↑": "^", "⁴": "^4", "Ⅲ": "III", "␡": "·"}
    | {chr(code): "·" for code in range(ord("␀"), ord("␠"))}
)


class Lettering:
    """Small letters are spaced unevenly when fitted to the pixels, so they are drawn large and reduced."""

    def __init__(self) -> None:
        pygame.font.init()
        # Fonts die with pygame.quit(), so these caches cannot be the module's.
        self._font = lru_cache(96)(_font)
        self.width = lru_cache(4096)(self._width)
        self.sprite = lru_cache(1024)(self._sprite)

    def _width(self, text: str, size: float) -> float:
        return self._font(_points(size)).size(_drawable(text))[0] / OVERSAMPLING

    def _sprite(
        self, text: str, size: float, colour: Colour, room: float | None
    ) -> tuple[Surface, int, float]:
        """The sprite, its baseline, and the height of its capitals."""
        text, points = _drawable(text), _points(size)
        if room is not None:
            smallest, limit = points * SMALLEST_FIT, round(room * OVERSAMPLING)
            while self._font(points).size(text)[0] > limit and points - 1 >= smallest:
                points -= 1
            while self._font(points).size(text)[0] > limit and len(text) > 2:
                text = text[:-2] + "…"
        font = self._font(points)
        letters = font.render(text, True, colour)
        headroom = -font.get_ascent() % OVERSAMPLING  # puts the baseline between two rows of pixels
        width, height = (-(-side // OVERSAMPLING) for side in (letters.width, letters.height + headroom))
        large = Surface((width * OVERSAMPLING, height * OVERSAMPLING), pygame.SRCALPHA)
        large.fill((*colour[:3], 0))
        large.blit(letters, (0, headroom), special_flags=pygame.BLEND_RGBA_MAX)
        baseline = (font.get_ascent() + headroom) // OVERSAMPLING
        capitals = points * CAP_HEIGHT / OVERSAMPLING
        return pygame.transform.smoothscale(large, (width, height)), baseline, capitals


def _points(size: float) -> int:
    return max(OVERSAMPLING, round(size * OVERSAMPLING))


def _font(points: int) -> pygame.Font:
    font = pygame.Font(None)
    font.point_size = points
    return font


def _drawable(text: str) -> str:
    """pygame refuses a NUL, and the lone surrogates of a file name that is not UTF-8."""
    text = text.translate(_STAND_INS)
    return text if text.isprintable() else "".join(sign if sign.isprintable() else "·" for sign in text)
