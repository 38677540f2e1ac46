"""The event loop: events go to the controls, time goes to the machine, and the picture goes to the screen."""

import math
import time
from collections.abc import Iterable
from pathlib import Path

import pygame
from pygame import Event

from p6060.desk.controls.hostkeys import HostKeys
from p6060.desk.controls.keys import Controls
from p6060.desk.drawing.arrangement import arrange
from p6060.desk.drawing.painter import Hotspot
from p6060.desk.panels.console import BLINK_SECONDS
from p6060.desk.panels.scene import Scene
from p6060.window.canvas import Point

_FRAME = 1 / 60  # seconds, as are the next three
_IDLE_POLL = 0.03
_ALERT_FOR = 0.7  # after an event; longer than a key's glow and a tip's delay
_TIP_DELAY = 0.4
_DRAWING_SHARE = 0.15  # of the time, at most, while the machine has work waiting
_DOTS_A_NOTCH = 35
_PAGE = 0.85  # of the paper in view


class App:
    def __init__(self, controls: Controls) -> None:
        self.controls = controls
        self._keys = HostKeys(controls, self._turn_pages)
        self._arrangement = self._wanted_arrangement()
        self.scene = self._new_scene()
        self._exposed = True
        self._dragged: Hotspot | None = None
        self._pointed_at: Hotspot | None = None
        self._tip_due = math.inf

    def run(self) -> None:
        """Until the operator quits."""
        controls, desk = self.controls, self.controls.desk
        alert_until = next_drawing = -math.inf
        self.draw()
        while not controls.quitting:
            events, now = pygame.event.get(), time.perf_counter()
            if events or not desk.at_rest:
                alert_until = now + _ALERT_FOR
            elif now > alert_until and now // BLINK_SECONDS == desk.now // BLINK_SECONDS:
                # pygame.event.wait would wake a thousand times a second.
                time.sleep(_IDLE_POLL)
                continue
            self.step(events, now)
            if not desk.behind or now >= next_drawing:
                started = time.perf_counter()
                self.draw()
                next_drawing = started + (time.perf_counter() - started) / _DRAWING_SHARE
            if not desk.behind:
                time.sleep(max(0, now + _FRAME - time.perf_counter()))

    def step(self, events: Iterable[Event], now: float) -> None:
        self.controls.desk.advance_clock(now)
        for event in events:
            self._handle(event, now)
        if now >= self._tip_due:
            self._tip_due = math.inf
            self.controls.tip = self._pointed_at.tip if self._pointed_at else None
        self.controls.tick(now)

    def draw(self) -> None:
        if (wanted := self._wanted_arrangement()) != self._arrangement:
            self._arrangement = wanted
            self.scene = self._new_scene()
        changed, screen = self.scene.refresh(), self.controls.screen
        if self._exposed:
            changed, self._exposed = [self.scene.picture.get_rect()], False
        for area in changed:
            screen.surface.blit(self.scene.picture, area, area)
        if changed:
            screen.show()

    def _wanted_arrangement(self) -> tuple[tuple[int, int], bool]:
        return self.controls.screen.surface.size, self.controls.keyboard_wanted

    def _new_scene(self) -> Scene:
        self._exposed = True
        return Scene(self._arrangement[0], arrange(*self._arrangement), self.controls)

    def _handle(self, event: Event, now: float) -> None:
        controls = self.controls
        if event.type in (pygame.KEYDOWN, pygame.MOUSEMOTION, pygame.MOUSEBUTTONDOWN, pygame.DROPFILE):
            controls.demonstration.touch()
        match event.type:
            case pygame.QUIT | pygame.WINDOWCLOSE:
                controls.quit()
            case pygame.KEYDOWN:
                self._keys.key_down(event.key, event.mod)
            case pygame.KEYUP:
                self._keys.key_up(event.key)
            case pygame.TEXTINPUT:
                self._keys.text(event.text)
            case pygame.MOUSEMOTION:
                self._point(self._in_units(event.pos), now)
            case pygame.WINDOWLEAVE:
                self._point(None, now)
            case pygame.MOUSEBUTTONDOWN if event.button == pygame.BUTTON_LEFT:
                self._click(self._in_units(event.pos))
            case pygame.MOUSEBUTTONUP if event.button == pygame.BUTTON_LEFT:
                self._dragged = None
            case pygame.MOUSEWHEEL:
                self._scroll(event.y)
            case pygame.DROPFILE:
                controls.drop(Path(event.file))
            case pygame.DROPTEXT:
                controls.paste_text(event.text)
            case pygame.WINDOWEXPOSED | pygame.WINDOWSIZECHANGED:
                self._exposed = True

    def _in_units(self, position: Point) -> Point:
        factor = self.controls.screen.density / self.scene.layout.scale
        return position[0] * factor, position[1] * factor

    def _point(self, point: Point | None, now: float) -> None:
        self.controls.pointer = point
        if point and self._dragged and self._dragged.drag:
            self._dragged.drag(point)
            return
        before, self._pointed_at = self._pointed_at, self.scene.hotspot_at(point) if point else None
        if (before and before.area) != (self._pointed_at and self._pointed_at.area):
            self.controls.tip, self._tip_due = None, now + _TIP_DELAY

    def _click(self, point: Point) -> None:
        """A click also puts the tip away, so that the card can tell what came of it."""
        self.controls.pointer, self.controls.tip, self._tip_due = point, None, math.inf
        spot = self._pointed_at = self.scene.hotspot_at(point)
        if spot and spot.drag:
            self._dragged = spot
            spot.drag(point)
        elif spot and spot.click:
            spot.click()

    def _scroll(self, notches: int) -> None:
        pointer = self.controls.pointer
        spot = self.scene.hotspot_at(pointer) if pointer else None
        if spot and spot.scroll:
            spot.scroll(notches)
        elif not self.controls.sheet_shown:
            self.scene.paper.wind(notches * _DOTS_A_NOTCH)

    def _turn_pages(self, pages: int) -> None:
        self.scene.paper.wind(pages * _PAGE * self.scene.paper.visible_dots)
