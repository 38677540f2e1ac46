"""From power-on to power-off. However the window ends, the disks and the paper are saved."""

import time
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import pygame

from p6060.desk.desk import Desk
from p6060.desk.options import DeskOptions, PowerOn
from p6060.desk.running.pacing import Speed
from p6060.desk.views.shelf import thumbnails
from p6060.signals import signals_calling
from p6060.window.app import App, host_with
from p6060.window.errors import WindowError
from p6060.window.screen import HostWindow, OffScreen

_STRIDE = 60  # seconds that each tick of a screenshot pretends to take: longer than any rest or notice


def show(power_on: PowerOn, options: DeskOptions, size: tuple[int, int] | None, fullscreen: bool) -> None:
    signals: list[int] = []
    if options.kiosk:
        thumbnails.prepare()
    with (
        signals_calling(signals.append),  # first, or SDL would take them
        closing(HostWindow(size, fullscreen or options.kiosk, options.kiosk or options.loop)) as window,
        closing(App(power_on, options, window, time.perf_counter())) as app,
    ):
        kept = app.desk.sitting.preferences
        if options.kiosk:
            window.hold_the_keyboard()
        elif not (size or fullscreen):
            window.restore(kept.window_size, kept.fullscreen)
        app.run(until=lambda: bool(signals))


def take_screenshot(
    power_on: PowerOn, options: DeskOptions, size: tuple[int, int] | None, path: Path
) -> None:
    screen, now = OffScreen(size), 0.0
    host = host_with(screen, beep=lambda: None)
    if options.view == "programs" or options.kiosk:
        thumbnails.prepare()
    with Desk(power_on, replace(options, loop=False, speed="max"), host, now) as desk:
        sitting = desk.sitting
        while not (options.kiosk or sitting.at_rest) or sitting.notices.has_news:
            now += _STRIDE
            desk.advance_clock(now)
            desk.tick()
        sitting.preferences.speed = Speed(options.speed or Speed.FAST)  # for the toolbar to show
        desk.draw()
        with path.open("wb") as file:
            try:
                pygame.image.save(screen.canvas.surface, file, "png")
            except pygame.error as error:
                raise WindowError(f"{path}: {error}") from None
