"""Looks after an exhibition: notices visitors come and go, and says when a fresh machine is wanted."""

import math
from enum import Enum, auto

from p6060.desk.controls.overlay import Overlay, Sheet
from p6060.desk.exhibit.demonstration import Demonstration
from p6060.desk.options import DeskOptions

# All in seconds.
VISITOR_GONE = 120  # without a touch, after which `demo --loop` starts again
COUNTDOWN = 15  # for an answer to "Still there?"
_BEFORE_THE_SHOW = 2
_ERROR_ON_SHOW = 5


class Fresh(Enum):
    """Whom a fresh machine is for."""

    VISITOR = auto()
    NOBODY = auto()


class Attendant:
    def __init__(
        self, demonstration: Demonstration, overlay: Overlay, options: DeskOptions, now: float
    ) -> None:
        self.wanted: Fresh | None = None
        self._demonstration = demonstration
        self._overlay = overlay
        self._options = options
        self._now = self._touched_at = now
        self._show_at = self._failed_at = math.inf

    @property
    def seconds_left(self) -> int:
        """In which to answer "Still there?"."""
        return math.ceil(self._touched_at + self._options.idle + COUNTDOWN - self._now)

    def begin(self, fresh: Fresh) -> None:
        options = self._options
        if options.kiosk:
            self._show_at = self._now + (options.idle if fresh is Fresh.VISITOR else _BEFORE_THE_SHOW)
        elif options.demo:
            self._demonstration.play_example(again=options.loop)

    def notice_movement(self) -> None:
        if self._overlay.shown is not Sheet.STILL_THERE:
            self._touched_at = self._now

    def notice_touch(self) -> bool:
        """Of a key or a click. True if it is spent on waking a kiosk."""
        self._touched_at, self._show_at, self._failed_at = self._now, math.inf, math.inf
        if self._overlay.shown is Sheet.STILL_THERE:
            self._overlay.close()
            return True
        failed, self._demonstration.failed = self._demonstration.failed, False
        if self._options.kiosk and (self._demonstration.playing or failed):
            self.start_again()
            return True
        return False

    def start_again(self) -> None:
        self.wanted = Fresh.VISITOR

    def tick(self, now: float) -> None:
        self._now, options, demonstration = now, self._options, self._demonstration
        if not (options.kiosk or options.loop) or demonstration.playing:
            return
        idle = now - self._touched_at
        if now >= self._show_at:
            self._show_at = math.inf
            demonstration.attract()
        elif demonstration.failed:
            self._failed_at = min(self._failed_at, now)
            if now - self._failed_at > _ERROR_ON_SHOW:
                self.wanted = Fresh.NOBODY
        elif idle > (options.idle + COUNTDOWN if options.kiosk else VISITOR_GONE):
            self.wanted = Fresh.NOBODY
        elif options.kiosk and idle > options.idle and self._show_at == math.inf:
            self._overlay.shown = Sheet.STILL_THERE
