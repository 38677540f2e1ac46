"""Somebody at the window, who can only post pygame events, on a clock that the test moves."""

import pygame

from p6060.formats.paper import paper_text

_TICK = 1 / 20
_MOST_TICKS = 20_000


class Sitter:
    def __init__(self, app):
        self.app = app
        self.controls = app.controls
        self.desk = app.controls.desk
        self.now = self.desk.now

    @property
    def display(self):
        return self.desk.devices.display.text.rstrip()

    @property
    def paper(self):
        return paper_text(self.desk.roll.sheet)

    @property
    def state(self):
        return self.desk.system.state

    @property
    def notices(self):
        return " ".join(notice.text for notice in self.controls.messages)

    @property
    def card(self):
        return " ".join(self.controls.advice[:3])

    def picture(self, part="whole"):
        """The pixels on the screen, of a part that the layout names."""
        self.app.draw()
        surface, layout = self.controls.screen.surface, self.app.scene.layout
        area = pygame.Rect([round(measure * layout.scale) for measure in getattr(layout, part)])
        return pygame.surfarray.array3d(surface.subsurface(area.clip(surface.get_rect())))

    def wait(self, seconds=_TICK, tick=_TICK):
        for _ in range(max(1, round(seconds / tick))):
            self.now += tick
            self.app.step(pygame.event.get(), self.now)

    def until(self, condition, tick=_TICK):
        """Gives the seconds that it took."""
        started = self.now
        for _ in range(_MOST_TICKS):
            self.wait(tick, tick)
            if condition():
                return self.now - started
        raise AssertionError(f"it never happened; the display shows {self.display!r}")

    def settle(self):
        return self.until(lambda: self.desk.at_rest)

    def post(self, kind, **attributes):
        pygame.event.post(pygame.Event(kind, **attributes))

    def key(self, code, mod=0, text=""):
        self.post(pygame.KEYDOWN, key=code, mod=mod)
        if text:
            self.post(pygame.TEXTINPUT, text=text)
        self.post(pygame.KEYUP, key=code, mod=mod)
        self.wait()

    def ctrl(self, letter):
        self.key(ord(letter), pygame.KMOD_LCTRL)

    def type(self, text):
        for character in text:
            self.key(ord(character.lower()), text=character)

    def enter(self, *lines):
        for line in lines:
            self.type(line)
            self.key(pygame.K_RETURN)
            self.settle()

    def start(self, *program):
        """Enter a program and RUN it, without waiting for its end."""
        self.enter(*program)
        self.type("RUN")
        self.key(pygame.K_RETURN)

    def paste(self, text):
        pygame.scrap.put_text(text)
        self.ctrl("v")

    def drop(self, path):
        self.post(pygame.DROPFILE, file=str(path))
        self.settle()

    def places(self, name):
        """Where the controls with that legend are, in the points of the mouse."""
        self.app.draw()
        factor = self.app.scene.layout.scale / self.controls.screen.density
        spots = [spot for spot in self.app.scene.hotspots if spot.name == name]
        return [(spot.area.centerx * factor, spot.area.centery * factor) for spot in spots]

    def point_at(self, name, which=0):
        place = self.places(name)[which]
        self.post(pygame.MOUSEMOTION, pos=place)
        self.wait()
        return place

    def click(self, name, which=0):
        place = self.point_at(name, which)
        self.post(pygame.MOUSEBUTTONDOWN, pos=place, button=pygame.BUTTON_LEFT)
        self.post(pygame.MOUSEBUTTONUP, pos=place, button=pygame.BUTTON_LEFT)
        self.wait()

    def scroll(self, notches):
        self.post(pygame.MOUSEWHEEL, x=0, y=notches)
        self.wait()
