from contextlib import ExitStack, closing

import platformdirs
import pygame
import pytest

from p6060.desk.options import DeskOptions
from p6060.window.app import App
from p6060.window.screen import HostWindow
from tests.support.desk import machines


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Stands for the user's folders, and for the screen and the loudspeaker."""
    monkeypatch.setattr(platformdirs, "user_data_path", lambda *_, **__: tmp_path / "data")
    monkeypatch.setattr(platformdirs, "user_documents_path", lambda: tmp_path)
    monkeypatch.setenv("SDL_VIDEODRIVER", "dummy")
    monkeypatch.setenv("SDL_AUDIODRIVER", "dummy")
    return tmp_path


class Visitor:
    """Can only post pygame's events."""

    def __init__(self, app, window):
        self.app = app
        self.desk = app.desk
        self.window = window
        self.now = 0

    @property
    def display(self):
        return self.desk.machine.display

    def wait(self, seconds=0.05):
        self.now += seconds
        self.app.step(pygame.event.get(), self.now)
        self.app.draw()

    def post(self, kind, **attributes):
        pygame.event.post(pygame.Event(kind, **attributes))

    def key(self, code, mod=0, text="", scancode=0):
        self.post(pygame.KEYDOWN, key=code, mod=mod, scancode=scancode)
        if text:
            self.post(pygame.TEXTINPUT, text=text)
        self.post(pygame.KEYUP, key=code, mod=mod, scancode=scancode)
        self.wait()

    def place(self, name):
        return next(self.desk.in_points(spot.area).centre for spot in self.desk.hotspots if spot.name == name)

    def click(self, name):
        for kind in (pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP):
            self.post(kind, pos=self.place(name), button=pygame.BUTTON_LEFT)
        self.wait()

    def pixels(self):
        return pygame.surfarray.array3d(self.window.surface)


@pytest.fixture
def visit():
    """Opens the window."""
    with ExitStack() as stack:

        def visit(size=(800, 600), fullscreen=False, **options):
            options = DeskOptions(**options)
            window = stack.enter_context(closing(HostWindow(size, fullscreen)))
            visitor = Visitor(
                stack.enter_context(closing(App(machines(options), options, window, 0))), window
            )
            visitor.wait()
            return visitor

        yield visit


@pytest.fixture
def me(visit):
    return visit()
