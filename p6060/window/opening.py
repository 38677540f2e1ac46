"""Opening the window, with one clear line for whatever keeps it from opening."""

import os
import sys
from importlib import metadata
from pathlib import Path

from p6060.desk.options import DeskOptions, PowerOn
from p6060.window.errors import NoScreenError, WindowError

_SCREEN_VARIABLES = ("DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER")


def open_window(
    power_on: PowerOn, options: DeskOptions, size: tuple[int, int] | None, fullscreen: bool
) -> None:
    """Run the machine until the window is closed. Without a screen the machine is never powered on."""
    # SDL would search for a desktop, and its libraries would complain on standard error.
    if sys.platform == "linux" and not any(map(os.environ.get, _SCREEN_VARIABLES)):
        raise NoScreenError("neither DISPLAY nor WAYLAND_DISPLAY is set")
    _prepare_pygame()
    from p6060.window.launch import show

    show(power_on, options, size, fullscreen)


def save_screenshot(
    power_on: PowerOn, options: DeskOptions, size: tuple[int, int] | None, path: Path
) -> None:
    """Play the demonstration off screen, and save its last frame."""
    _prepare_pygame()
    from p6060.window.launch import take_screenshot

    take_screenshot(power_on, options, size, path)


def _prepare_pygame() -> None:
    os.environ.setdefault("PYGAME_HIDE_SUPPORT_PROMPT", "1")
    # The two install into the same folder, and leave a mixture that fails in any number of ways.
    if any(metadata.distributions(name="pygame")):
        raise WindowError(
            "pygame is installed, and the window needs pygame-ce alone: "
            "pip uninstall pygame pygame-ce, and then pip install pygame-ce"
        )
