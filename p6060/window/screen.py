"""The host's window, through SDL."""

import os
from collections.abc import Sequence

import pygame

from p6060.desk.drawing import palette
from p6060.desk.drawing.arrangement import DEFAULT_SIZE, SMALLEST_SIZE
from p6060.desk.drawing.geometry import Rect
from p6060.window.canvas import PygameCanvas
from p6060.window.errors import NoScreenError
from p6060.window.lettering import Lettering

_BLIND_DRIVERS = ("offscreen", "dummy", "evdev")
_DESKTOP_SHARE = 0.88  # leaves room for the title bar and the dock
_PLAIN_DESKTOP_HEIGHT = 1080
_KEY_REPEAT = 400, 70  # milliseconds before the first, and between the others
_HINTS = {
    # Windows then counts in points and draws in pixels, as macOS does, and does not stretch the picture.
    "SDL_WINDOWS_DPI_SCALING": "1",
    "SDL_MOUSE_FOCUS_CLICKTHROUGH": "1",  # the first click on BREAK counts, even if it brings the focus
    "SDL_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR": "0",  # or the whole desktop loses its effects
    "SDL_ALLOW_ALT_TAB_WHILE_GRABBED": "0",  # only a kiosk grabs
}


class HostWindow:
    canvas: PygameCanvas
    _windowed: tuple[tuple[int, int], tuple[int, int]]  # its size and place before it filled the screen

    def __init__(self, size: tuple[int, int] | None, fullscreen: bool, on_show: bool = False) -> None:
        """One that is `on_show` keeps the screen saver away."""
        for name, value in _HINTS.items():
            os.environ.setdefault(name, value)
        os.environ["SDL_VIDEO_X11_WMCLASS"] = "p6060"  # pygame has put the script's name, such as __main__.py
        try:
            pygame.display.init()
            # With no screen SDL falls back on a driver that shows nothing, and reports no error.
            driver = pygame.display.get_driver()
            if driver in _BLIND_DRIVERS and driver != os.environ.get("SDL_VIDEODRIVER"):
                raise pygame.error("no display found")
            if driver == "x11":
                # Shared memory is far cheaper there than a texture. macOS and Wayland have only the texture.
                os.environ.setdefault("SDL_FRAMEBUFFER_ACCELERATION", "0")
            self._window = pygame.Window(
                "Olivetti P6060", size or _fitting_size(), resizable=True, allow_high_dpi=True
            )
        except pygame.error as error:
            pygame.display.quit()
            raise NoScreenError(error) from error
        pygame.display.set_allow_screensaver(not on_show)
        self._window.minimum_size = SMALLEST_SIZE
        self._window.set_icon(_icon())
        pygame.key.start_text_input()
        pygame.key.set_repeat(*_KEY_REPEAT)  # pygame drops the host's own repeats of keys, though not of text
        self._lettering = Lettering()
        self.fullscreen = False
        if fullscreen:
            self.toggle_fullscreen()

    @property
    def surface(self) -> pygame.Surface:
        """Ask anew for each frame: a resize replaces it."""
        return self._window.get_surface()

    @property
    def size(self) -> tuple[int, int]:
        return self.surface.size

    @property
    def density(self) -> float:
        return self.surface.width / self._window.size[0]

    def new_canvas(self, scale: float) -> PygameCanvas:
        self.canvas = PygameCanvas(self.size, scale, self._lettering)
        return self.canvas

    def show(self, areas: Sequence[Rect] | None) -> None:
        """Those parts of the canvas, or all of it."""
        picture = self.canvas.surface
        for place in [picture.get_rect()] if areas is None else map(self.canvas.pixels, areas):
            self.surface.blit(picture, place, place)
        self._window.flip()

    def toggle_fullscreen(self) -> None:
        window, desktops = self._window, pygame.display.get_desktop_sizes()
        if self.fullscreen:
            window.set_windowed()
            window.size, window.position = self._windowed
        else:
            self._windowed = window.size, window.position
            if pygame.display.get_driver() == "x11" and len(desktops) == 1:
                # With no window manager nobody grants the request below, though SDL believes it granted.
                window.size, window.position = desktops[0], (0, 0)
            window.set_fullscreen(desktop=True)
        self.fullscreen = not self.fullscreen

    def restore(self, size: tuple[int, int] | None, fullscreen: bool) -> None:
        """As it was last time, as far as this desktop has room."""
        if size:
            width, height = map(min, size, pygame.display.get_desktop_sizes()[0])
            self._window.size, self._window.position = (width, height), pygame.WINDOWPOS_CENTERED
        if fullscreen:
            self.toggle_fullscreen()

    def hold_the_keyboard(self) -> None:
        """Take the desktop's own shortcuts too, where it lets go of them."""
        self._window.grab_keyboard = True

    def close(self) -> None:
        self._window.destroy()
        pygame.quit()


class OffScreen:
    """A picture in memory, which needs no video driver."""

    canvas: PygameCanvas
    density = 1.0

    def __init__(self, size: tuple[int, int] | None) -> None:
        self.size = size or DEFAULT_SIZE
        self._lettering = Lettering()
        self.fullscreen = False

    def new_canvas(self, scale: float) -> PygameCanvas:
        self.canvas = PygameCanvas(self.size, scale, self._lettering)
        return self.canvas

    def toggle_fullscreen(self) -> None:
        self.fullscreen = not self.fullscreen


def _fitting_size() -> tuple[int, int]:
    (width, height), (desktop_width, desktop_height) = DEFAULT_SIZE, pygame.display.get_desktop_sizes()[0]
    growth = max(1, desktop_height / _PLAIN_DESKTOP_HEIGHT)  # X11 counts a dense screen in its pixels
    return min(int(width * growth), desktop_width), int(min(height * growth, desktop_height * _DESKTOP_SHARE))


def _icon() -> pygame.Surface:
    """Paper above a brown case with an orange display."""
    icon = pygame.Surface((64, 64), pygame.SRCALPHA)
    icon.fill(palette.PAPER, (14, 4, 36, 24))
    icon.fill(palette.CASE[0], (2, 26, 60, 34))
    icon.fill(palette.CONSOLE[1], (2, 30, 60, 14))
    icon.fill(palette.AMBER, (8, 35, 34, 4))
    icon.fill(palette.LIGHT_KEY[1], (8, 48, 48, 8))
    return icon
