"""When each key was last pressed, for the lights that answer it."""

import math

from p6060.devices.keyboard import Keystroke

_KEY_GLOW = 0.16  # seconds


class Presses:
    def __init__(self, now: float) -> None:
        self.now = now  # of the latest tick
        self.count = 0
        self._latest = -math.inf
        self._pressed_at: dict[Keystroke, float] = {}

    @property
    def lit(self) -> frozenset[Keystroke]:
        return frozenset(key for key, at in self._pressed_at.items() if self.now - at < _KEY_GLOW)

    @property
    def quiet_for(self) -> float:
        """Seconds since the last key."""
        return self.now - self._latest

    def note(self, key: Keystroke) -> None:
        self.count += 1
        self._pressed_at[key] = self._latest = self.now
