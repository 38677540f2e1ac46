"""From power-on to power-off. However the window ends, the disks and the paper are saved."""

import time
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import replace
from pathlib import Path

import pygame

from p6060.desk.controls.keys import Controls
from p6060.desk.keeping.startup import start_machine
from p6060.desk.notices import Notices
from p6060.desk.running.pacing import Speed
from p6060.desk.running.runner import Desk
from p6060.formats.paper import PaperFile
from p6060.signals import signals_calling
from p6060.window import PowerOn, WindowError, WindowOptions
from p6060.window.app import App
from p6060.window.screen import HostWindow, OffScreen, Screen

_STRIDE = 60  # seconds that each tick of a screenshot pretends to take: longer than any rest or notice


def show(power_on: PowerOn, options: WindowOptions) -> None:
    with (
        closing(HostWindow(options.size, options.fullscreen)) as screen,
        sitting(power_on, options, screen, time.perf_counter()) as app,
        signals_calling(lambda _: app.controls.quit()),
    ):
        app.run()


def take_screenshot(power_on: PowerOn, options: WindowOptions, path: Path) -> None:
    screen, now = OffScreen(options.size), 0.0
    with sitting(power_on, replace(options, loop=False, mute=True, speed="max"), screen, now) as app:
        controls = app.controls
        while controls.demonstration.playing or not controls.desk.at_rest or controls.notices.has_news:
            now += _STRIDE
            app.step((), now)
        controls.buzzer.muted = options.mute  # for the toolbar to show
        controls.set_speed(Speed(options.speed))
        app.draw()
        with path.open("wb") as file:
            try:
                pygame.image.save(screen.surface, file, "png")
            except pygame.error as error:
                raise WindowError(f"{path}: {error}") from None


@contextmanager
def sitting(power_on: PowerOn, options: WindowOptions, screen: Screen, now: float) -> Iterator[App]:
    notices = Notices()
    pygame.font.init()
    with ExitStack() as stack:
        machine = stack.enter_context(start_machine(power_on, options, notices))
        paper_file = stack.enter_context(closing(PaperFile(options.paper))) if options.paper else None
        desk = Desk(machine.system, machine.devices, Speed(options.speed), notices, paper_file, now)
        # Switching off prints a line that the program has left open.
        stack.callback(desk.collect_paper)
        stack.callback(machine.close)
        yield App(Controls(desk, screen, options))
