"""The machine demonstrating itself: the SISMA manual's example and, for an exhibition, the plots."""

from collections.abc import Callable, Iterable, Iterator

from p6060.desk.notices import Notices
from p6060.desk.running.runner import Runner
from p6060.desk.running.typist import Rest, Step
from p6060.devices.console import Lamp
from p6060.devices.keyboard import Key
from p6060.formats import script
from p6060.formats.script import ScriptLine
from p6060.messages.translation import _
from p6060.shipped import disks as shipped
from p6060.system import State
from sisma_basic.programs.catalogue import EXAMPLE_SCRIPT

VISITOR_GONE = 120
"""Seconds without a touch after which an exhibition starts again."""

_SWITCHES = (Key.NO_PRINT, Key.PRINT_ALL, Key.TRACE)
_KEY_REST = 0.07
_LINE_REST = 0.6
_VIEWING_REST = Rest(8)


class Demonstration:
    def __init__(self, runner: Runner, notices: Notices, loop: bool, tidy_up: Callable[[], None]) -> None:
        """`tidy_up` undoes what a visitor may have done to the window and the drives."""
        self.playing = False
        self._runner = runner
        self._notices = notices
        self._loop = loop
        self._tidy_up = tidy_up
        self._touched_at = runner.now

    def start(self, after_visitor: bool = False) -> None:
        self._runner.abandon()
        steps = self._exhibition(after_visitor) if self._loop else self._slowly(script.read(EXAMPLE_SCRIPT))
        self._runner.typist.add(steps)
        self.playing = True

    def touch(self) -> None:
        """Somebody is at the machine."""
        self._touched_at = self._runner.now

    def hand_over(self) -> None:
        self._runner.stop_typing()
        self.playing = False
        self._notices.tell(_("The keyboard is yours."))

    def tick(self, now: float) -> None:
        typist = self._runner.typist
        if self.playing and typist.halted:
            typist.cancel()  # the error stays on show
            self.playing = self._loop = False
            self._notices.warn(_("The demonstration has stopped at an error. It needs the shipped disks."))
        elif self.playing and not typist.busy:
            self.hand_over()
        elif self._loop and not self.playing and now - self._touched_at > VISITOR_GONE:
            self.start(after_visitor=True)

    def _exhibition(self, after_visitor: bool) -> Iterator[Step]:
        if after_visitor:
            self._tidy_up()
        yield from (key for key in _SWITCHES if Lamp[key.name] in self._runner.devices.console.lamps)
        acts = [script.read(EXAMPLE_SCRIPT)]
        for name, listing in shipped.demonstrations().items():
            if b"INIMAGE" in listing.read_bytes():
                acts.append([script.literal_line(f"RUN {name}")])
        while True:
            for act in acts:
                yield from self._slowly(act)
                yield _VIEWING_REST
                if self._runner.system.state is not State.COMMAND:
                    yield Key.BREAK

    def _slowly(self, lines: Iterable[ScriptLine]) -> Iterator[Step]:
        return self._runner.typist.steps_of(lines, _KEY_REST, _LINE_REST)
