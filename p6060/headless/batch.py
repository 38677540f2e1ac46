"""Typing a script with nobody at the keyboard: the first error ends it."""

import sys
from collections.abc import Callable, Iterable

from basic.syntax.limits import LINE_LENGTH
from p6060.devices.font import host_text
from p6060.devices.keyboard import Key
from p6060.formats import script
from p6060.formats.script import ScriptLine
from p6060.guide.replies import Refusal, Replies, explanation
from p6060.headless import standard_input
from p6060.headless.interruption import Watch
from p6060.headless.teletype import Teletype
from p6060.machine import Machine
from p6060.messages.faults import MachineError, describe
from p6060.system import Fault, Pause, State

_GLOSS_COLUMN = 42


class InputEnded(Exception):
    """A program waits for a reply, and there are no more lines."""


class ReplyRefused(Exception):
    """In a strict run, a program has not taken a reply whole."""


class Batch:
    """On standard error each prompt is followed by the reply that it got, and once by its `gloss`."""

    def __init__(
        self,
        machine: Machine,
        teletype: Teletype,
        watch: Watch,
        gloss: Callable[[str], str | None] = lambda prompt: None,
        strict: bool = False,
    ) -> None:
        self._machine = machine
        self._teletype = teletype
        self._watch = watch
        self._gloss = gloss
        self._strict = strict
        self._replies = Replies(machine.devices.display)
        machine.devices.display.watchers.append(self._replies.note_display)
        self._glossed: set[str] = set()
        self._open_prompt: str | None = None

    def type(self, lines: Iterable[ScriptLine]) -> None:
        """Raises `MachineError`, `ScriptError`, `InputEnded`, `ReplyRefused`, or whatever the watch does."""
        system, display = self._machine.system, self._machine.devices.display
        if faults := system.take_faults():
            raise self._report(faults, script.literal_line("", "at power-on"))
        typed = stored = 0
        try:
            for line in lines:
                if not script.is_idle(line, system.state, display):
                    typed += 1
                    stored += system.state is State.COMMAND and line.text.lstrip(" ")[:1].isdigit()
                    self._echo(line)
                    self._enter(line)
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

    def _enter(self, line: ScriptLine) -> None:
        if line.source == standard_input.SOURCE and _terminal_echoes():
            self._teletype.progress.restart()
        is_reply = self._machine.asking
        try:
            self._machine.enter(line, self._after_pause)
        except MachineError as error:
            raise self._report(error.faults, line) from None
        self._teletype.tell(self._machine.notes)
        refusal = self._replies.note_wait(line.text if is_reply else None, self._machine.asking)
        if refusal and line.actions[-1:] == (Key.END_OF_LINE,):
            self._warn(refusal, line)

    def _after_pause(self, pause: Pause) -> None:
        self._teletype.update(pause)
        self._watch.check()

    def _warn(self, refusal: Refusal, line: ScriptLine) -> None:
        fate = "was taken only in part" if refusal.is_partial else "was refused"
        warning = (
            f'{line.place}: the reply "{refusal.reply}" to "{refusal.question}" {fate}: {refusal.reason}'
        )
        if not refusal.is_partial and (meant := explanation(refusal.question)):
            warning += f" ({meant})"
        if self._strict:
            self._teletype.flush()
            raise ReplyRefused(warning)
        slip = "" if refusal.is_partial else "; the next line answers in its place"
        self._teletype.say(f"p6060: warning: {warning}{slip}")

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

    def _report(self, faults: list[Fault], line: ScriptLine) -> MachineError:
        from p6060.guide.advice import KEYCAPS, naming_keys
        from p6060.guide.lines import refusal_of
        from p6060.guide.remedies import Situation, remedy_for

        system = self._machine.system
        report = [f"{line.place}: {describe(fault)}" for fault in faults]
        if line.number or line.text[:1].isdigit():  # what the user wrote, not our NEW or RUN
            report.append(f"  > {host_text(line.text)}")
            is_numbered = system.locked and line.text.lstrip()[:1].isdigit() and line.text == system.entered
            if is_numbered and (refusal := refusal_of(line.text)):
                report.append(f"    {' ' * refusal.position}^")
        remedy = remedy_for(Situation(faults[0], system.entered, system.state, self._machine.devices))
        if remedy.text:
            report.append(f"  {host_text(naming_keys(remedy.text, KEYCAPS))}")
        return MachineError(faults, "\n".join(report))


def _in_margin(text: str) -> str:
    from shutil import get_terminal_size
    from textwrap import wrap

    width = max(get_terminal_size().columns, LINE_LENGTH) - _GLOSS_COLUMN
    return f"\n{' ' * _GLOSS_COLUMN}".join(wrap(text, width))


def _terminal_echoes() -> bool:
    return sys.stdin.isatty() and sys.stderr.isatty()
