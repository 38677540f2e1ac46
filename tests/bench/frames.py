"""What a frame of the window costs, in the processor's time, with the paper full."""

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
_FRAMES = 120
_COUNTING = "NEW", "10 FOR I=1 TO 1E9", "20 A=SIN(I)", "30 DISP A", "40 NEXT I", "50 END", "RUN"


def seconds_per_frame():
    """By the open view: the median, with every panel painted again and something new in the view.

    The shelf scrolls, the building of eight floors is being typed in, and Inside follows a loop.
    """
    os.environ |= {"SDL_VIDEODRIVER": "dummy", "SDL_AUDIODRIVER": "dummy", "PYGAME_HIDE_SUPPORT_PROMPT": "1"}
    from p6060.window.app import App
    from p6060.window.screen import HostWindow

    thumbnails.prepare()
    options = DeskOptions(speed="max")
    with (
        closing(HostWindow(SIZE, False)) as window,
        closing(App(machines(options), options, window, 0)) as app,
    ):
        desk, seat, seconds = app.desk, app.desk.sitting.seat, {}

        def frame(notches=0):
            desk.scroll(notches)
            app.step((), desk.sitting.runner.now + 0.1)
            desk.picture.forget()
            started = time.process_time()
            window.show(desk.picture.draw())
            return time.process_time() - started

        seat.type(TOWER.lines, 0, 0)
        while not desk.sitting.at_rest:
            frame()
        seconds[None] = median(frame() for _ in range(_FRAMES))
        seat.open_view("programs")
        frame()
        desk.point(desk.in_points(desk.picture.arrangement.view).centre)
        seconds["programs"] = median(frame(1 if count // 15 % 2 else -1) for count in range(_FRAMES))
        seat.open_view("building")
        seat.type(TOWER.lines, 0, 0.1 * _FRAMES / len(TOWER.lines))
        seconds["building"] = median(frame() for _ in range(_FRAMES))
        seat.open_view("inside")
        seat.abandon()
        seat.type(script.parse_text(_COUNTING), 0, 0)
        seconds["inside"] = median(frame() for _ in range(_FRAMES))
    return seconds
