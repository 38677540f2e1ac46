"""Reading one line at the terminal, with editing, history, the machine's keys and a status bar."""

import asyncio
import re
from collections.abc import Iterator
from functools import partial
from textwrap import wrap
from typing import TextIO

from prompt_toolkit import PromptSession
from prompt_toolkit.completion import CompleteEvent, Completer, Completion
from prompt_toolkit.document import Document
from prompt_toolkit.filters import Condition
from prompt_toolkit.input.ansi_escape_sequences import ANSI_SEQUENCES
from prompt_toolkit.key_binding import KeyBindings, KeyPress, KeyPressEvent
from prompt_toolkit.keys import Keys
from prompt_toolkit.output import create_output
from prompt_toolkit.styles import Style

from p6060.devices.console import Lamp
from p6060.devices.font import host_text
from p6060.formats.script import escaped
from p6060.headless import manual
from p6060.headless.interruption import Watch
from p6060.machine import Machine
from sisma_basic.programs.glossary import gloss

_POLL = 0.1  # seconds between looks at the watch
_SWITCH_LAMPS = (Lamp.TRACE, Lamp.PRINT_ALL, Lamp.NO_PRINT, Lamp.DEGREES)
_FUNCTION_KEYS = {f"f{number}": number for number in range(1, 13)} | {
    f"f{12 + n}": 8 + n for n in range(1, 9)
}
"""A terminal reports Shift and F1 as F13, which on the machine is F9."""


ANSI_SEQUENCES.setdefault("\x1b[13;2~", Keys.F15)  # Shift+F3 in the terminals that avoid xterm's clash


class _SlashCommands(Completer):
    def get_completions(self, document: Document, complete_event: CompleteEvent) -> Iterator[Completion]:
        typed = document.text.lower()
        for name, effect in manual.COMMANDS.items():
            if typed and name.startswith(typed):
                yield Completion(name, -len(typed), display_meta=effect)


class LineReader:
    def __init__(self, machine: Machine, watch: Watch, terminal: TextIO) -> None:
        self._machine = machine
        self._watch = watch
        self._session: PromptSession[str] = PromptSession(
            output=create_output(terminal),
            key_bindings=self._bindings(),
            completer=_SlashCommands(),
            reserve_space_for_menu=4,
            style=Style.from_dict({"prompt": "bold #ff8c1a"}),
        )
        self._session.complete_while_typing = Condition(lambda: self._session.default_buffer.text[:1] == "/")

    def read(self, prompt: str, question: str, before: str, after: str) -> str:
        """Edit a line that starts as `before`, the cursor and `after`. The status bar explains `question`.

        Raises `EOFError` at Ctrl-D, `KeyboardInterrupt` at Ctrl-C, and whatever the watch does.
        """
        before, after = _editable(before), _editable(after)
        return self._session.prompt(
            f"{prompt} ",
            default=Document(before + after, len(before)),
            bottom_toolbar=self._status(question),
            pre_run=self._keep_watch,
        )

    def _keep_watch(self) -> None:
        application = self._session.app

        async def poll() -> None:
            try:
                while True:
                    await asyncio.sleep(_POLL)
                    self._watch.check()
            except Exception as error:
                application.exit(exception=error)

        application.create_background_task(poll())

    def _status(self, question: str) -> str:
        system = self._machine.system
        lamps = "".join(
            f"[{lamp.value}] " for lamp in _SWITCH_LAMPS if lamp in self._machine.devices.console.lamps
        )
        keys = "  ".join(
            f"F{number}={host_text(text.removesuffix(':').strip()[:10])}"
            for number, text in enumerate(system.function_keys, 1)
            if text
        )
        hint = lamps + (gloss(question) or manual.HINTS[system.state])
        width = self._session.output.get_size().columns
        return "\n".join([*wrap(hint, width), *wrap(keys, width)])

    def _bindings(self) -> KeyBindings:
        bindings = KeyBindings()
        for name, number in _FUNCTION_KEYS.items():
            bindings.add(name)(partial(self._press_function_key, number))
        for command in ("/continue", "/step"):
            bindings.add(f"c-{manual.CONSOLE_KEYS[command].shortcut.lower()}")(partial(_submit, command))
        bindings.add("c-t")(partial(_submit, "/step"))
        bindings.add(Keys.CPRResponse, save_before=lambda _: False)(_report_or_shift_f3)
        bindings.add(Keys.BracketedPaste)(_paste)
        bindings.add("c-o")(lambda event: event.current_buffer.insert_text(manual.RESULT))
        return bindings

    def _press_function_key(self, number: int, event: KeyPressEvent) -> None:
        text = self._machine.system.function_keys[number - 1]
        event.current_buffer.insert_text(_editable(text.removesuffix(":")))
        if text.endswith(":"):
            event.current_buffer.validate_and_handle()


def _submit(command: str, event: KeyPressEvent) -> None:
    event.current_buffer.text = command
    event.app.exit(result=command)


def _report_or_shift_f3(event: KeyPressEvent) -> None:
    """xterm's Shift+F3 reads like a cursor at row 1, column 2; but we only ask in column 1."""
    row, column = map(int, event.data[2:-1].split(";"))
    if (row, column) == (1, 2):
        event.key_processor.feed(KeyPress(Keys.F15), first=not event.app.is_done)
    else:
        event.app.renderer.report_absolute_cursor_row(row)


def _paste(event: KeyPressEvent) -> None:
    """Each whole line is entered in its turn, as if typed. A line end is never part of a line."""
    text = re.sub(r"\r\n?", "\n", event.data).replace("\t", " ")
    presses = [KeyPress(Keys.ControlM, "\r") if each == "\n" else KeyPress(each) for each in text]
    event.key_processor.feed_multiple(presses, first=True)


def _editable(text: str) -> str:
    return escaped(text).replace("{x80}", manual.RESULT)
