"""The mouse, or a finger, over the picture's hotspots."""

import math
from collections.abc import Callable

from p6060.desk.drawing.geometry import Point
from p6060.desk.drawing.painter import Hotspot, Tip

_TIP_DELAY = 0.4  # seconds
_SWIPE_NOTCH = 24  # units that a finger travels for one notch of the wheel


class Pointer:
    """Places are in the picture's units."""

    def __init__(self, hotspots_at: Callable[[Point], list[Hotspot]]) -> None:
        """`hotspots_at` gives the topmost first."""
        self.place: Point | None = None
        self.tip: Tip | None = None  # about what the pointer rests on
        self._hotspots_at = hotspots_at
        self._pointed_at: Hotspot | None = None
        self._tip_due = math.inf
        self._dragged: Callable[[Point], None] | None = None
        self._swiped: Callable[[int], None] | None = None
        self._swiped_from = 0.0
        self._on_release: Callable[[], object] | None = None
        self._is_finger = False

    def tick(self, now: float) -> None:
        if now >= self._tip_due:
            self.show_tip(self._pointed_at.tip if self._pointed_at else None)

    def show_tip(self, tip: Tip | None) -> None:
        self.tip, self._tip_due = tip, math.inf

    def move(self, place: Point | None, now: float) -> None:
        self.place = place
        if place is None:  # a touch that the host has taken for itself must not click
            self._on_release = None
        if place and self._dragged:
            self._dragged(place)
        elif place and self._swiped:
            if notches := int((place[1] - self._swiped_from) / _SWIPE_NOTCH):
                self._swiped_from += notches * _SWIPE_NOTCH
                self._on_release = None
                self._swiped(notches)
        else:
            before, self._pointed_at = self._pointed_at, self._topmost()
            if (before and before.area) != (self._pointed_at and self._pointed_at.area):
                self.tip, self._tip_due = None, now + _TIP_DELAY

    def press(self, place: Point, finger: bool) -> None:
        """It also puts the tip away, so that the card can tell what came of it.

        A finger clicks only when it is lifted without having swiped. A browser allows more then, too.
        """
        self.place, self._is_finger = place, finger
        spot = self._pointed_at = self._topmost()
        self.show_tip(None)
        if spot is None:
            return
        if spot.drag:
            self._dragged = spot.drag
            spot.drag(place)
        elif finger:
            self._swiped, self._swiped_from, self._on_release = self._scroller(), place[1], spot.click
        elif spot.click:
            spot.click()
        if not (spot.drag or spot.click):
            self.show_tip(spot.tip)

    def release(self) -> None:
        click = self._on_release
        self._dragged = self._swiped = self._on_release = None
        if self._is_finger:
            self.place, self._pointed_at, self._tip_due = None, None, math.inf
        if click:
            click()

    def scroll(self, notches: int) -> bool:
        """False if there is nothing under the pointer to scroll."""
        if scroll := self._scroller():
            scroll(notches)
        return scroll is not None

    def _topmost(self) -> Hotspot | None:
        return next(iter(self._under()), None)

    def _scroller(self) -> Callable[[int], None] | None:
        return next((spot.scroll for spot in self._under() if spot.scroll), None)

    def _under(self) -> list[Hotspot]:
        return self._hotspots_at(self.place) if self.place else []
