"""`p6060 run` at a terminal. The host edits each line, and the machine gets it whole."""

import re
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from typing import TextIO

from basic.syntax.limits import LINE_LENGTH
from disks.errors import ImageError
from p6060.devices.display import CHARACTERS
from p6060.devices.font import host_text
from p6060.devices.keyboard import Key
from p6060.formats import script
from p6060.formats.listings import fold_case
from p6060.formats.script import Action, ScriptError, ScriptLine, Wheel
from p6060.formats.textfiles import UnknownCharacter, to_machine
from p6060.guide.advice import sentence
from p6060.guide.guide import Guide
from p6060.headless import manual
from p6060.headless.interruption import Watch
from p6060.headless.line_reader import LineReader
from p6060.headless.teletype import Teletype
from p6060.machine import Machine
from p6060.messages.faults import describe
from p6060.system import Pause, Reason, State

_NAP = 0.05  # seconds: how soon Ctrl-C cuts a DELAY short
_TERMINAL = "CONOUT$" if sys.platform == "win32" else "/dev/tty"
_UNQUOTED = re.compile(r'("[^"]*"?)|[^"]+')


class Dialogue:
    def __init__(self, machine: Machine, teletype: Teletype, watch: Watch) -> None:
        self._machine = machine
        self._system = machine.system
        self._display = machine.devices.display
        self._teletype = teletype
        self._watch = watch
        self._reader = LineReader(machine, watch, teletype.terminal or sys.stderr)
        self._guide = Guide(machine.system, machine.devices, manual.KEY_NAMES)
        self._unsaved = ""
        machine.on_unsaved = self._note_unsaved
        self._prompt = machine.display

    def hold(self) -> None:
        """Until Ctrl-D or /quit."""
        self._teletype.say(manual.welcome(self._machine))
        self._explain()
        while True:
            try:
                text = self._read()
            except EOFError:
                return
            except KeyboardInterrupt:
                self._cancel()
                continue
            command, _, operand = text.strip().partition(" ")
            if command.lower() == "/quit":
                return
            try:
                self._obey(text, command.lower(), operand.strip())
            except (ScriptError, UnknownCharacter) as error:
                self._teletype.say(str(error))

    def _read(self) -> str:
        """Whatever FETCH or AUTO# has put in the machine's line moves to the host's, to be edited there."""
        message = self._teletype.take_message()
        before, after = self._empty_line()
        if self._system.state is State.INPUT:
            prompt = self._prompt = self._whole_message() or message or self._prompt
        else:
            self._teletype.say(message, end="\n" if message else "")
            prompt = manual.PROMPTS[self._system.state]
        return self._reader.read(prompt, self._guide.question, before, after)

    def _obey(self, text: str, command: str, operand: str) -> None:
        state = self._system.state
        if command == "/help" or (command in ("help", "?") and state is State.COMMAND):
            self._teletype.say(manual.help_text())
        elif command == "/wheel":
            self._type(_keys(f"{{WHEEL {operand}}}", "/wheel takes a position from 0 to 15"))
        elif command in manual.CONSOLE_KEYS:
            self._press_console_key(manual.CONSOLE_KEYS[command].key)
        elif command.startswith("/") and state is not State.INPUT:
            self._teletype.say(f"There is no {command}; /help lists the keys.")
        elif text.strip() or state is State.INPUT:
            self._type_line(text)

    def _type_line(self, text: str) -> None:
        """Keys in braces are those of a script; unlike there, a brace that names no key is itself."""
        text = to_machine(text.replace(manual.RESULT, "{RESULT}"))
        text = _capitals(text) if self._system.state is State.INPUT else fold_case(text)
        try:
            line = script.parse_line(text, source="")
        except ScriptError:
            line = script.literal_line(text)
        try:
            self._type(line)
        except ScriptError as error:
            self._teletype.say(f"{sentence(str(error))} Up brings this one back.")

    def _press_console_key(self, key: Key) -> None:
        beeps = self._machine.devices.console.beeps
        self._type(ScriptLine("", (key,)))
        if self._machine.devices.console.beeps != beeps and self._system.state is not State.RUNNING:
            self._teletype.say(manual.why_it_beeped(key, self._system.state))

    def _cancel(self) -> None:
        if self._system.state in (State.INPUT, State.STOPPED):
            self._type(ScriptLine("", (Key.BREAK,)))
        else:
            self._press(Key.CLEAR)
            self._teletype.say("Ctrl-D leaves.")

    def _type(self, line: ScriptLine) -> None:
        self._teletype.progress.restart()
        for action in line.actions:
            if not isinstance(action, Wheel):
                self._guide.key_pressed(action)
        try:
            self._machine.enter(line, self._after_pause, despite_errors=True)
        except KeyboardInterrupt:
            self._teletype.say("")
            self._type(ScriptLine("", (Key.BREAK,)))
            return
        self._teletype.progress.clear()
        self._explain()

    def _after_pause(self, pause: Pause) -> None:
        self._teletype.update(pause)
        self._sleep(pause.delay if pause.reason is Reason.DELAY else 0)

    def _note_unsaved(self, error: ImageError) -> None:
        """The machine tries again at every key, so a failure is told only when it is news."""
        if str(error) != self._unsaved:
            self._unsaved = str(error)
            self._teletype.say(f"p6060: {error}. Nothing is lost yet: make room, and the next key saves it.")

    def _sleep(self, seconds: float) -> None:
        self._watch.check()
        end = time.monotonic() + seconds
        while (left := end - time.monotonic()) > 0:
            time.sleep(min(left, _NAP))
            self._watch.check()

    def _explain(self) -> None:
        guide = self._guide
        guide.observe(waiting=True)
        self._teletype.tell(self._machine.notes)
        if not any(
            drive.floppy and drive.floppy.changed for drive in self._machine.devices.drives if drive.path
        ):
            self._unsaved = ""
        remedy = guide.remedy if guide.faults else guide.refusal and sentence(guide.refusal.reason)
        if guide.faults or (guide.refusal and guide.refusal.is_partial):
            self._teletype.flush()
        if self._system.locked:
            self._press(Key.RECALL)
            before, after = self._empty_line()
            self._press(Key.CLEAR)
            self._teletype.take_message()
            if before.strip():
                self._teletype.say(f"  {host_text(before + after)}\n  {' ' * len(before)}^")
        for text in filter(None, (*map(describe, guide.faults), remedy)):
            self._teletype.say(host_text(text))
        guide.faults, guide.refusal = [], None

    def _whole_message(self) -> str:
        """A message may be longer than the display, so it is scrolled to its end and back."""
        start = self._display.text.rstrip(" ")
        if not start:
            return ""
        with self._teletype.looking_away():
            self._press(Key.SHIFT_RIGHT)
            text = self._display.text
            while self._display.text.rstrip(" ") != start and len(text) < LINE_LENGTH + CHARACTERS:
                self._press(Key.LEFT)
                text = self._display.text[:1].ljust(1) + text
            self._press(Key.SHIFT_LEFT)
        return host_text(" ".join(text.split()))

    def _empty_line(self) -> tuple[str, str]:
        """Delete the machine's line, and give its text before and after the cursor.

        The display holds only 32 of its 80 characters, so they are read off it one by one.
        """
        if not script.is_being_typed(self._display):
            return "", ""
        before = self._delete_to_start()
        self._press(Key.SHIFT_RIGHT)
        return before, self._delete_to_start()

    def _delete_to_start(self) -> str:
        text = ""
        while (cursor := self._display.cursor) and len(text) < LINE_LENGTH:
            text = self._display.text.ljust(cursor)[cursor - 1] + text
            self._press(Key.CHAR_DELETE)
        return text

    def _press(self, action: Action) -> None:
        for _ in self._machine.play(ScriptLine("", (action,))):
            pass


@contextmanager
def terminal() -> Iterator[TextIO | None]:
    """Where to prompt if standard error goes elsewhere, as with `2>log`. Otherwise None."""
    try:
        stream = None if sys.stderr.isatty() else open(_TERMINAL, "w", errors="replace")  # noqa: SIM115, PTH123
    except OSError:
        stream = None
    with stream or nullcontext():
        yield stream or (sys.stdout if sys.stdout.isatty() and not sys.stderr.isatty() else None)


def _keys(text: str, complaint: str) -> ScriptLine:
    try:
        return script.parse_line(text)
    except ScriptError:
        raise ScriptError(complaint) from None


def _capitals(reply: str) -> str:
    """As the machine's keyboard gives them. Lower case is kept between quotation marks."""
    return _UNQUOTED.sub(lambda part: part[1] or part[0].upper(), reply)
