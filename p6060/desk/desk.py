"""The desk as a host drives it: time and events go in, and a picture comes out."""

import logging
import math
import time
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Self

from p6060.desk.controls.hostkeys import HostKeys
from p6060.desk.drawing.geometry import Point, Rect
from p6060.desk.drawing.painter import Hotspot
from p6060.desk.exhibit.attendant import Fresh
from p6060.desk.host import Host
from p6060.desk.keeping.startup import start_machine
from p6060.desk.menus import Menus
from p6060.desk.options import DeskOptions, PowerOn
from p6060.desk.panels.console import BLINK_SECONDS, CURSOR_BLINKS_FOR
from p6060.desk.picture import Picture
from p6060.desk.running.roll import Roll
from p6060.desk.sitting import Sitting
from p6060.desk.telling.notices import Notices
from p6060.formats.paper import PaperFile
from p6060.formats.script import ScriptLine
from p6060.machine import Machine
from p6060.messages.translation import speaking

FRAME = 1 / 60  # seconds, as are the next two
_ALERT_FOR = 0.7  # after an event; longer than a key's glow and a tip's delay
_LONGEST_REST = 1.0
_DRAWING_SHARE = 0.15  # of the time, at most, while the machine has work waiting


class Desk:
    """For each frame: `advance_clock`, the events, `tick` and `draw`; then wait for an event, or `rest`.

    Places are in the host's points, and keys have the names of `controls.hostkeys`. An exhibition replaces
    its machine from time to time, and with it `sitting`, `picture` and `roll`.
    """

    def __init__(self, power_on: PowerOn, options: DeskOptions, host: Host, now: float) -> None:
        self._power_on = power_on
        self._options = options
        self._host = host
        self._now = now
        self._alert_until = self._next_drawing = -math.inf
        self._woken_by_key = False  # and that key is still down
        with ExitStack() as stack:
            self._paper_file = (
                stack.enter_context(closing(PaperFile(options.paper))) if options.paper else None
            )
            self._sit(Fresh.NOBODY)
            stack.callback(lambda: self.sitting.close())
            self._closing = stack.pop_all()

    def close(self) -> None:
        """Switch off, saving the disks, the paper and the work."""
        with speaking(self.language):
            self._closing.close()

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
        if not self.sitting.at_rest or self._now < self._alert_until:
            return FRAME
        if runner.presses.quiet_for < CURSOR_BLINKS_FOR:
            return BLINK_SECONDS - self._now % BLINK_SECONDS
        return _LONGEST_REST

    def advance_clock(self, now: float) -> None:
        self._now = now
        self.sitting.runner.advance_clock(now)

    def tick(self) -> None:
        """Do what is due, for a few hundredths of a second at most."""
        with self._at_work():
            self.picture.pointer.tick(self._now)
            if not self.sitting.at_rest:
                self._alert_until = self._now + _ALERT_FOR
            self.sitting.tick(self._now)

    def draw(self) -> list[Rect]:
        """Bring the canvas up to date, and say where it has changed, in units.

        While the machine has work waiting, most frames are skipped.
        """
        started, changed = time.perf_counter(), []
        if not self.sitting.runner.behind or self._now >= self._next_drawing:
            with self._at_work():
                changed = self.picture.draw()
            self._next_drawing = self._now + (time.perf_counter() - started) / _DRAWING_SHARE
        return changed

    def key_down(self, name: str, shift: bool = False, control: bool = False, alt: bool = False) -> bool:
        """True if the key has done its work, and must not type as well."""
        with self._event():
            self.picture.pointer.show_tip(None)
            self._woken_by_key = self.sitting.attendant.notice_touch()
            return self._woken_by_key or self._keys.key_down(name, shift, control, alt)
        return True  # an exhibition has survived an error

    def key_up(self, name: str) -> None:
        self._woken_by_key = False
        with self._event():
            self._keys.key_up(name)

    def text(self, text: str) -> None:
        with self._event():
            if not (self._woken_by_key or self.sitting.attendant.notice_touch()):
                self._keys.text(text)

    def point(self, place: Point | None) -> None:
        """None when the pointer has left."""
        with self._event():
            self.picture.pointer.move(place and self._in_units(place), self._now)

    def press(self, place: Point, touch: bool = False) -> None:
        with self._event():
            if not self.sitting.attendant.notice_touch():
                self.picture.pointer.press(self._in_units(place), touch)

    def release(self) -> None:
        with self._event():
            self.picture.pointer.release()

    def scroll(self, notches: int) -> None:
        """Positive upward."""
        with self._event():
            if not self.sitting.attendant.notice_touch():
                self.picture.scroll(notches)

    def paste(self, text: str) -> None:
        with self._event():
            if text and not self._options.kiosk:
                self.sitting.intake.paste(text)

    def drop(self, path: Path) -> None:
        with self._event():
            if not self._options.kiosk:
                self.sitting.intake.drop(path)

    def type(self, lines: Iterable[ScriptLine]) -> None:
        """Each when the machine is ready for it, after all that is being typed already."""
        with self._event():
            self.sitting.runner.type(lines)

    def tell(self, news: str) -> None:
        self.sitting.notices.tell(news)

    def warn(self, problem: str) -> None:
        self.sitting.notices.warn(problem)

    def keep_now(self) -> None:
        """For a host that may be ended without warning."""
        with self._at_work():
            self.sitting.keep_now()

    def _sit(self, fresh: Fresh) -> None:
        options, notices = self._options, Notices()
        with speaking(options.language or options.usual_language), ExitStack() as on_failure:
            machine = start_machine(self._power_on, options, self._host.folders.data, notices)
            on_failure.callback(machine.close)
            self.sitting = Sitting(machine, options, self._host, notices, self._paper_file, self._now)
            self.sitting.attendant.begin(fresh)
            menus = Menus(self.sitting)
            self.picture = Picture(self.sitting, menus)
            self._keys = HostKeys(self.sitting.keys, menus.shortcuts | self.picture.shortcuts)
            on_failure.pop_all()

    @contextmanager
    def _at_work(self) -> Iterator[None]:
        """In the operator's language. An exhibition outlives any fault of ours, with a fresh machine."""
        try:
            with speaking(self.language):
                yield
        except Exception:
            if not (self._options.kiosk or self._options.loop):
                raise
            logging.getLogger(__name__).exception("The exhibition starts afresh after this error.")
            self.sitting.attendant.wanted = Fresh.NOBODY
        if fresh := self.sitting.attendant.wanted:
            self.sitting.close()
            if self.sitting.demonstration.failed and not self._options.kiosk:
                # A visitor may have spoilt the images that were named. Nothing stands in for Olivetti's.
                system = self._options.system if self._options.original else None
                self._options = replace(self._options, system=system, user=None)
            self._sit(fresh)

    @contextmanager
    def _event(self) -> Iterator[None]:
        self._alert_until = self._now + _ALERT_FOR
        with self._at_work():
            self.sitting.attendant.notice_movement()
            yield

    def _in_units(self, place: Point) -> Point:
        factor = self._host.screen.density / self.picture.arrangement.scale
        return place[0] * factor, place[1] * factor
