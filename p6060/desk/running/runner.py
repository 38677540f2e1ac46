"""The machine on its desk: keys go in, time passes, and paper comes out."""

import time
from collections.abc import Callable, Iterable, Sequence

from p6060.desk.drawing.keycaps import CONSOLE_KEYS
from p6060.desk.running.journal import Journal
from p6060.desk.running.pacing import Pacer, Speed
from p6060.desk.running.presses import Presses
from p6060.desk.running.roll import Roll
from p6060.desk.running.typist import Typist
from p6060.desk.telling.notices import Notices
from p6060.desk.view import Governor
from p6060.devices.keyboard import FunctionKey, Key, Keystroke
from p6060.formats.paper import PaperFile
from p6060.formats.script import Action, ScriptError, ScriptLine, Wheel
from p6060.guide.advice import Advice
from p6060.guide.guide import Guide
from p6060.machine import Machine
from p6060.messages.translation import _
from p6060.system import Pause, State, work

_SLICE = 0.03  # seconds of the host's time between two looks at the events
_KEY_NAMES = {Key.CLEAR: "CLEAR (Esc)", Key.RECALL: "RECALL (Tab)", Key.END_OF_LINE: "END OF LINE (Enter)"}
_LONGEST_TICK = 0.5  # seconds; a host that has slept owes the printer no more than this


class Runner:
    def __init__(
        self,
        machine: Machine,
        speed: Callable[[], Speed],
        notices: Notices,
        paper_file: PaperFile | None,
        now: float,
    ) -> None:
        """`paper_file` gets all that is printed, whatever becomes of the roll."""
        self.system = machine.system
        self.devices = machine.devices
        self._notices = notices
        self.roll = Roll()
        self.pacer = Pacer(speed, self.roll)
        self.typist = Typist(self.system, self.devices)
        self.guide = Guide(self.system, self.devices, _KEY_NAMES)
        self.journal = Journal(self.system)
        self.governor: Governor | None = None
        self.presses = Presses(now)
        self.behind = False  # the latest tick ran out of time with work still due
        self._paper_file = paper_file

    @property
    def now(self) -> float:
        return self.presses.now

    @property
    def advice(self) -> Advice:
        """The guide's, with the one host's key that has another name in Italian."""
        advice, enter = self.guide.advice, f"({_('Enter')})"
        return advice._replace(
            text=advice.text.replace("(Enter)", enter), aside=advice.aside.replace("(Enter)", enter)
        )

    @property
    def at_rest(self) -> bool:
        """Whether nothing more will happen until the operator acts."""
        pending = self.typist.at_work or self.roll.backlog or self.devices.keyboard.pending
        return self.pacer.waiting and not pending

    def press(self, key: Keystroke) -> None:
        """A key of the operator's. It waits its turn behind a paste, unless it is on the console."""
        self.roll.follow()
        if key is Key.BREAK:
            self.stop_typing()
            self.governor = None
        if key in (Key.BREAK, Key.STEP):
            self.pacer.interrupt()
        if self.typist.at_work and key not in CONSOLE_KEYS:
            self.typist.add([key])
        else:
            self.typist.operator_pressed(key)
            self._send(key)

    def type(self, lines: Iterable[ScriptLine], key_rest: float = 0, line_rest: float = 0) -> None:
        """For the operator, with rests in seconds."""
        self.roll.follow()
        self.typist.add(self.typist.steps_of(lines, key_rest, line_rest))

    def press_all(self, keys: Sequence[Keystroke]) -> None:
        """The first at once, and each other when the machine is ready for it."""
        self.press(keys[0])
        if keys[1:]:
            self.typist.interpose(keys[1:])

    def govern(self, governor: Governor | None) -> None:
        self.governor, self.pacer.waiting = governor, False

    def delete_forward(self) -> None:
        """The machine has no such key: step over the next character, if there is one, and delete that."""
        self.tick(self.now)  # the keys before this one may move the cursor
        display = self.devices.display
        if display.cursor is not None and display.cursor < len(display.text):
            self.press(Key.RIGHT)
            self.press(Key.CHAR_DELETE)

    def abandon(self) -> None:
        """Make way for a command, whatever the machine is doing."""
        self.typist.cancel()
        self.governor = None
        if self.system.locked or self.devices.display.cursor is not None:
            self._send(Key.CLEAR)
        if self.system.state not in (State.COMMAND, State.CALCULATOR):
            self.press(Key.BREAK)

    def stop_typing(self) -> None:
        """Drop what is still to be typed, and with it the line that was begun."""
        if self.typist.halted or (self.typist.busy and self.typist.mid_line):
            self._send(Key.CLEAR)
        self.typist.cancel()

    def advance_clock(self, now: float) -> None:
        self.pacer.move_head(min(now - self.now, _LONGEST_TICK))
        self.presses.now = now

    def tick(self, now: float) -> None:
        """Do what is due by `now`, or as much of it as leaves the desk responsive."""
        deadline = time.perf_counter() + _SLICE
        self.behind = False
        while not self.behind and self.pacer.may_run(now) and self._has_work():
            if self.governor:
                self._account(self.governor(now), now)
                break
            # If only the saving fails, the drive's controls report it.
            self._account(work(self.system, self.pacer.budget(self.system.brief_budget), lambda _: None), now)
            self.behind = time.perf_counter() > deadline
        self.pacer.move_head(0)

    def collect_paper(self) -> None:
        passes = self.devices.printer.tear_off()
        self.roll.extend(passes)
        if self._paper_file:
            try:
                self._paper_file.add(passes)
            except OSError as error:
                self._paper_file = None
                self._notices.warn(
                    _("The file of --paper takes no more: {error}").format(error=error.strerror or error)
                )

    def _account(self, pause: Pause | None, now: float) -> None:
        self.collect_paper()
        if pause:
            self.pacer.account(pause, now)
            self.guide.observe(self.pacer.waiting)
            if not self.devices.keyboard.pending:
                self.journal.observe(self.pacer.waiting)

    def _has_work(self) -> bool:
        if self.devices.keyboard.pending or not self.pacer.waiting:
            return True
        action = self._typists_next() if self.pacer.may_type else None
        if isinstance(action, Wheel):
            self.devices.console.wheel = action.position
        elif action is not None:
            self._send(action)
        return action is not None

    def _typists_next(self) -> Action | None:
        try:
            return self.typist.take(self.now)
        except ScriptError as error:
            self._notices.warn(_("The typing has stopped: {error}").format(error=error))
            self.typist.cancel()
            return Key.CLEAR

    def _send(self, key: Keystroke) -> None:
        self.guide.key_pressed(key)
        self.presses.note(key)
        function_text = self.system.function_keys[key.number - 1] if isinstance(key, FunctionKey) else ""
        if key in (Key.END_OF_LINE, Key.SUM) or function_text.endswith(":"):
            self.journal.note_end_of_line()
        self.devices.keyboard.press(key)
