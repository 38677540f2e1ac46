"""Typing a script with nobody at the keyboard: the first error ends it."""

import sys
from collections.abc import Callable, Iterable

from basic.syntax.lister import WIDTH
from p6060.devices.console import Lamp
from p6060.devices.font import host_text
from p6060.formats import script
from p6060.formats.listings import fold_case
from p6060.formats.script import ScriptError, ScriptLine
from p6060.headless import standard_input
from p6060.headless.interruption import Watch
from p6060.headless.teletype import Teletype
from p6060.machine import Machine
from p6060.messages.faults import MachineError, describe
from p6060.system import Fault, Reason, State

_GLOSS_COLUMN = 42


class InputEnded(Exception):
    """A program waits for a reply, and there are no more lines."""


class Batch:
    """On standard error each prompt is followed by the reply that it got, and once by its `gloss`."""

    def __init__(
        self,
        machine: Machine,
        teletype: Teletype,
        watch: Watch,
        gloss: Callable[[str], str | None] = lambda prompt: None,
    ) -> None:
        self._machine = machine
        self._teletype = teletype
        self._watch = watch
        self._gloss = gloss
        self._glossed: set[str] = set()
        self._open_prompt: str | None = None

    def type(self, lines: Iterable[ScriptLine]) -> None:
        """Raises `MachineError`, `InputEnded`, or whatever the watch does."""
        system, display = self._machine.system, self._machine.devices.display
        self._raise(system.take_faults(), script.literal_line("", "at power-on"))
        typed = stored = 0
        try:
            for line in lines:
                if not script.is_idle(line, system.state, display):
                    typed += 1
                    stored += system.state is State.COMMAND and line.text.lstrip(" ")[:1].isdigit()
                    self._echo(line)
                    self._play(line)
                    self._show_display()
        finally:
            if self._open_prompt is not None:
                self._teletype.say("")
        if self._machine.asking:
            prompt = self._machine.display.strip()
            raise InputEnded(f'the input ended while the program waited for a reply to "{prompt}"')
        if not typed:
            self._teletype.say("p6060: there was nothing to type")
        elif typed == stored:
            self._teletype.say("p6060: the lines were entered but not run: add RUN, or name the file .bas")

    def _play(self, line: ScriptLine) -> None:
        if line.source == standard_input.SOURCE and _terminal_echoes():
            self._teletype.progress.restart()
        for pause in self._machine.play(line):
            self._teletype.update(pause)
            self._watch.check()
            if pause.reason is Reason.WAITING:
                self._raise(self._machine.system.take_faults(), line)
                if Lamp.LINE_OVERFLOW in self._machine.devices.console.lamps:
                    raise ScriptError(f"{line.place}: the machine takes at most 80 characters in a line")

    def _show_display(self) -> None:
        if self._machine.asking and not script.is_being_typed(self._machine.devices.display):
            self._open_prompt = self._teletype.take_message() or self._machine.display
            self._teletype.say(self._open_prompt, end=" ")
        else:
            self._teletype.flush()

    def _echo(self, line: ScriptLine) -> None:
        prompt, self._open_prompt = self._open_prompt, None
        if prompt is None or (line.source == standard_input.SOURCE and _terminal_echoes()):
            return
        reply = host_text(line.text)
        if (gloss := self._gloss(prompt)) and gloss not in self._glossed:
            self._glossed.add(gloss)
            reply = reply.ljust(_GLOSS_COLUMN - len(prompt) - 2) + " " + _in_margin(gloss)
        self._teletype.say(reply)

    def _raise(self, faults: list[Fault], line: ScriptLine) -> None:
        if faults:
            report = [f"{line.place}: {describe(fault)}" for fault in faults]
            if line.number or line.text[:1].isdigit():  # what the user wrote, not our NEW or RUN
                report.append(f"  > {host_text(line.text)}")
            if self._machine.system.locked and fold_case(line.text) != line.text:
                report.append("  The machine takes commands, keywords and names in capitals only.")
            raise MachineError(faults, "\n".join(report))


def _in_margin(text: str) -> str:
    from shutil import get_terminal_size
    from textwrap import wrap

    width = max(get_terminal_size().columns, WIDTH) - _GLOSS_COLUMN
    return f"\n{' ' * _GLOSS_COLUMN}".join(wrap(text, width))


def _terminal_echoes() -> bool:
    return sys.stdin.isatty() and sys.stderr.isatty()
