"""What a frame of the window costs, in the processor's time."""

import os
import time
from contextlib import closing
from statistics import median

from p6060.desk.options import DeskOptions
from p6060.desk.views.presets import TOWER
from p6060.desk.views.shelf import thumbnails
from p6060.formats import script
from tests.support.desk import machines

SIZE = 1280, 800
_FRAMES = 60


def seconds_per_frame():
    """By the open view, with the paper full: the median of a frame in which every panel is painted again."""
    os.environ |= {"SDL_VIDEODRIVER": "dummy", "SDL_AUDIODRIVER": "dummy", "PYGAME_HIDE_SUPPORT_PROMPT": "1"}
    from p6060.window.app import App
    from p6060.window.screen import HostWindow

    thumbnails.prepare()
    options, seconds = DeskOptions(speed="max"), {}
    with (
        closing(HostWindow(SIZE, False)) as window,
        closing(App(machines(options), options, window, 0)) as app,
    ):
        desk, now = app.desk, 0
        desk.type(TOWER.lines)
        for view in (None, "programs", "building", "inside"):
            desk.sitting.seat.open_view(view)
            while app.step((), now := now + 1) or not desk.sitting.at_rest:
                pass
            if view == "inside":
                desk.type(script.parse_text(["RUN *SISMA", "0"]))
                app.step((), now := now + 1)
            seconds[view] = median(_full_frame(app) for _ in range(_FRAMES))
    return seconds


def _full_frame(app):
    app.desk.picture.forget()
    started = time.process_time()
    app.draw()
    return time.process_time() - started
