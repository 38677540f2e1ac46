"""The event loop: events and time go to the desk, and its picture goes to the screen."""

import math
import os
import sys
import time
from collections.abc import Callable, Iterable
from pathlib import Path

import platformdirs
import pygame
from pygame import Event

from p6060.desk.desk import FRAME, Desk
from p6060.desk.host import Folders, Host, HostError, Screen
from p6060.desk.options import DeskOptions, PowerOn
from p6060.window.buzzer import Buzzer
from p6060.window.keynames import name_of
from p6060.window.screen import HostWindow

_IDLE_POLL = 0.03  # seconds


class App:
    def __init__(self, power_on: PowerOn, options: DeskOptions, window: HostWindow, now: float) -> None:
        self.quitting = False
        self._window = window
        self._buzzer = Buzzer()
        self._is_kiosk = options.kiosk
        self._exposed = True
        self._dropped_lines: list[str] = []
        self.desk = Desk(power_on, options, host_with(window, self._buzzer.beep, self.quit), now)

    def quit(self) -> None:
        self.quitting = True

    def close(self) -> None:
        self.desk.close()

    def run(self, until: Callable[[], bool]) -> None:
        """Or until the operator quits."""
        next_step = -math.inf
        while not (self.quitting or until()):
            events, now = self._events(), time.perf_counter()
            if not events and now < next_step:
                # pygame.event.wait would wake a thousand times a second.
                time.sleep(min(_IDLE_POLL, next_step - now))
                continue
            self.step(events, now)
            self.draw()
            rest = self.desk.rest
            next_step = now + rest
            time.sleep(max(0, now + min(rest, FRAME) - time.perf_counter()))

    def step(self, events: Iterable[Event], now: float) -> None:
        self.desk.advance_clock(now)
        for event in events:
            self._handle(event)
        self.desk.tick()
        self._buzzer.tick(now)

    def draw(self) -> None:
        changed = self.desk.draw()
        if changed or self._exposed:
            self._window.show(None if self._exposed else changed)
        self._exposed = False

    def _events(self) -> list[Event]:
        try:
            return pygame.event.get()
        except (SystemError, UnicodeDecodeError) as error:
            # pygame makes no event of a drop that is not UTF-8, but the error has its bytes.
            cause = error.__cause__ or error
            if not isinstance(cause, UnicodeDecodeError):
                raise
            if os.path.lexists(cause.object):
                return [Event(pygame.DROPFILE, file=os.fsdecode(cause.object))]
            return [Event(pygame.DROPTEXT, text=cause.object.decode("latin-1")), Event(pygame.DROPCOMPLETE)]

    def _handle(self, event: Event) -> None:
        desk = self.desk
        match event.type:
            case pygame.QUIT | pygame.WINDOWCLOSE if not self._is_kiosk:
                self.quit()
            case pygame.KEYDOWN:
                shift, control, alt = (
                    bool(event.mod & mask)
                    for mask in (pygame.KMOD_SHIFT, pygame.KMOD_CTRL | pygame.KMOD_GUI, pygame.KMOD_ALT)
                )
                desk.key_down(name_of(event), shift, control, alt)
            case pygame.KEYUP:
                desk.key_up(name_of(event))
            case pygame.TEXTINPUT:
                desk.text(event.text)
            case pygame.MOUSEMOTION:
                desk.point(event.pos)
            case pygame.WINDOWLEAVE:
                desk.point(None)
            case pygame.MOUSEBUTTONDOWN if event.button == pygame.BUTTON_LEFT:
                desk.press(event.pos, getattr(event, "touch", False))
            case pygame.MOUSEBUTTONUP if event.button == pygame.BUTTON_LEFT:
                desk.release()
            case pygame.MOUSEWHEEL:
                desk.scroll(event.y)
            case pygame.DROPFILE:
                desk.drop(Path(event.file))
            case pygame.DROPTEXT:
                self._dropped_lines.append(event.text)
            case pygame.DROPCOMPLETE if self._dropped_lines:
                desk.paste(_joined(self._dropped_lines))
                self._dropped_lines.clear()
            case pygame.WINDOWEXPOSED | pygame.WINDOWSIZECHANGED:
                self._exposed = True


def _joined(lines: list[str]) -> str:
    """Dragged text comes a line at a time, without the line ends. A single line is left open."""
    return lines[0] if len(lines) == 1 else "".join(line.rstrip("\r\n") + "\n" for line in lines)


def host_with(screen: Screen, beep: Callable[[], None], quit_: Callable[[], None] | None = None) -> Host:
    documents = platformdirs.user_documents_path()
    folders = Folders(
        platformdirs.user_data_path("p6060", appauthor=False),
        documents if documents.is_dir() else Path.home(),
    )
    control_key = "Cmd" if sys.platform == "darwin" else "Ctrl"
    return Host(screen, _Clipboard(), beep, folders, quit=quit_, control_key=control_key)


class _Clipboard:
    def read(self) -> str:
        try:
            return pygame.scrap.get_text()
        except (pygame.error, UnicodeError) as error:
            raise HostError(error) from None

    def write(self, text: str) -> None:
        try:
            pygame.scrap.put_text(text)
        except pygame.error as error:
            raise HostError(error) from None
