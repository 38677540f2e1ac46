"""The console's buzzer. Without a sound device it is silent."""

import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import numpy as np
import pygame

_STANDARD_ERROR = 2
_RATE = 22_050
_PITCH = 880
_SECONDS = 0.11
_OPEN_FOR = 5  # seconds after a beep; an open sound device costs processor time even when silent


class Buzzer:
    def __init__(self) -> None:
        self._wanted = False
        self._no_device = False
        self._sound: pygame.Sound | None = None
        self._sounded_at = 0.0

    def beep(self) -> None:
        """At the next tick."""
        self._wanted = not self._no_device

    def tick(self, now: float) -> None:
        if self._wanted:
            self._wanted, self._sounded_at = False, now
            self._play()
        elif self._sound and now - self._sounded_at > _OPEN_FOR:
            self._sound = None
            pygame.mixer.quit()

    def _play(self) -> None:
        if not self._sound:
            try:
                # With no changes allowed, SDL converts this format to the device's.
                with _libraries_silenced():
                    pygame.mixer.init(_RATE, size=-16, channels=1, allowedchanges=0)
            except (pygame.error, NotImplementedError):  # the latter where pygame was built without sound
                self._no_device = True
                return
            self._sound = pygame.Sound(buffer=_tone())
        self._sound.stop()
        self._sound.play()


@contextmanager
def _libraries_silenced() -> Iterator[None]:
    """Where there is no sound card, ALSA writes a page about it straight to standard error."""
    with ExitStack() as restoring:
        with suppress(OSError), Path(os.devnull).open("wb") as nowhere:  # there may be no standard error
            kept = os.dup(_STANDARD_ERROR)
            restoring.callback(os.close, kept)
            restoring.callback(os.dup2, kept, _STANDARD_ERROR)
            os.dup2(nowhere.fileno(), _STANDARD_ERROR)
        yield


def _tone() -> bytes:
    """A square wave with rounded corners, faded at both ends so as not to click."""
    time = np.arange(round(_RATE * _SECONDS)) / _RATE
    fade = np.clip(np.minimum(time, _SECONDS - time) / 0.006, 0, 1)
    wave: np.ndarray = 4000 * fade * np.tanh(3 * np.sin(2 * np.pi * _PITCH * time))
    return wave.astype(np.int16).tobytes()
