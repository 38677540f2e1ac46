"""The desk as a host drives it: time and events go in, and a picture comes out."""

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Self

from p6060.desk.controls.hostkeys import HostKeys
from p6060.desk.controls.pointer import Pointer
from p6060.desk.drawing.geometry import Point, Rect
from p6060.desk.drawing.painter import Hotspot
from p6060.desk.host import Host
from p6060.desk.options import DeskOptions, PowerOn
from p6060.desk.panels.console import BLINK_SECONDS, CURSOR_BLINKS_FOR
from p6060.desk.picture import Picture
from p6060.desk.running.roll import Roll
from p6060.desk.sitting import Sitting
from p6060.formats.script import ScriptLine
from p6060.machine import Machine
from p6060.messages.translation import speaking

FRAME = 1 / 60  # seconds, as are the next two
_ALERT_FOR = 0.7  # after an event; longer than a key's glow and a tip's delay
_LONGEST_REST = 1.0


class Desk:
    """For each frame: `advance_clock`, the events, `tick` and `draw`; then wait for an event, or `rest`.

    Places are in the host's points, and keys have the names of `controls.hostkeys`.
    """

    def __init__(self, power_on: PowerOn, options: DeskOptions, host: Host, now: float) -> None:
        self._host = host
        self._now = now
        self._alert_until = -math.inf
        with speaking(options.language):
            self.sitting = Sitting(power_on, options, host, now)
        self.pointer = Pointer(lambda place: self.picture.hotspots_at(place))
        self.picture = Picture(self.sitting, self.pointer)
        paging = {
            "PageUp": partial(self.picture.turn_pages, 1),
            "PageDown": partial(self.picture.turn_pages, -1),
        }
        self._keys = HostKeys(self.sitting.keys, self.sitting.shortcuts | paging)

    def close(self) -> None:
        """Switch off, saving the disks and the paper."""
        with speaking(self.language):
            self.sitting.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @property
    def machine(self) -> Machine:
        return self.sitting.machine

    @property
    def roll(self) -> Roll:
        return self.sitting.runner.roll

    @property
    def language(self) -> str:
        return self.sitting.preferences.language

    @property
    def hotspots(self) -> list[Hotspot]:
        """As of the last drawing, with their areas in units."""
        return self.picture.hotspots

    def in_points(self, area: Rect) -> Rect:
        factor = self.picture.arrangement.scale / self._host.screen.density
        return Rect(*(measure * factor for measure in area))

    @property
    def rest(self) -> float:
        """The seconds for which nothing will happen without an event."""
        runner = self.sitting.runner
        if runner.behind:
            return 0
        if not runner.at_rest or self._now < self._alert_until:
            return FRAME
        if runner.presses.quiet_for < CURSOR_BLINKS_FOR:
            return BLINK_SECONDS - self._now % BLINK_SECONDS
        return _LONGEST_REST

    def advance_clock(self, now: float) -> None:
        self._now = now
        self.sitting.runner.advance_clock(now)

    def tick(self) -> None:
        """Do what is due, for a few hundredths of a second at most."""
        with speaking(self.language):
            self.pointer.tick(self._now)
            if not self.sitting.runner.at_rest:
                self._alert_until = self._now + _ALERT_FOR
            self.sitting.tick(self._now)

    def draw(self) -> list[Rect]:
        """Bring the canvas up to date, and say where it has changed, in units."""
        with speaking(self.language):
            return self.picture.draw()

    def key_down(self, name: str, shift: bool = False, control: bool = False, alt: bool = False) -> bool:
        """True if the key has done its work, and must not type as well."""
        with self._event():
            self.pointer.show_tip(None)
            return self._keys.key_down(name, shift, control, alt)

    def key_up(self, name: str) -> None:
        with self._event():
            self._keys.key_up(name)

    def text(self, text: str) -> None:
        with self._event():
            self._keys.text(text)

    def point(self, place: Point | None) -> None:
        """None when the pointer has left."""
        with self._event():
            self.pointer.move(place and self._in_units(place), self._now)

    def press(self, place: Point, touch: bool = False) -> None:
        with self._event():
            self.pointer.press(self._in_units(place), touch)

    def release(self) -> None:
        with self._event():
            self.pointer.release()

    def scroll(self, notches: int) -> None:
        """Positive upward."""
        with self._event():
            if not (self.pointer.scroll(notches) or self.sitting.overlay.shown):
                self.picture.paper.scroll(notches)

    def paste(self, text: str) -> None:
        with self._event():
            self.sitting.intake.paste(text)

    def drop(self, path: Path) -> None:
        with self._event():
            self.sitting.intake.drop(path)

    def type(self, lines: Iterable[ScriptLine]) -> None:
        """Each when the machine is ready for it."""
        with self._event():
            self.sitting.runner.type(lines)

    def tell(self, news: str) -> None:
        self.sitting.notices.tell(news)

    def warn(self, problem: str) -> None:
        self.sitting.notices.warn(problem)

    @contextmanager
    def _event(self) -> Iterator[None]:
        self._alert_until = self._now + _ALERT_FOR
        self.sitting.demonstration.touch()
        with speaking(self.language):
            yield

    def _in_units(self, place: Point) -> Point:
        factor = self._host.screen.density / self.picture.arrangement.scale
        return place[0] * factor, place[1] * factor
