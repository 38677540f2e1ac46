"""Takes each key to the editor or to the present mode, and gives a running program its time."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from basic.calculator import RESULT
from basic.errors import BasicError, EntryError
from basic.host import TICKS_PER_SECOND
from basic.intrinsics import Intrinsic
from p6060.builtin import workspace_files
from p6060.builtin.idle import CommandMode
from p6060.builtin.inside import Inside
from p6060.builtin.mode import LAMPS, Mode
from p6060.builtin.session import Session
from p6060.devices import Devices
from p6060.devices.console import Lamp
from p6060.devices.keyboard import FunctionKey, Key, Keystroke, WordKey
from p6060.system import Fault, Pause, Reason, State
from p6060.system.basic_view import BasicView, SavedWorkspace

_TO_TAKE_A_KEY = 9  # milliseconds
_TOGGLES = {Key.PRINT_ALL: Lamp.PRINT_ALL, Key.NO_PRINT: Lamp.NO_PRINT}


class BuiltinSystem:
    """A `System`. Disks are saved before `run` returns, which raises `ImageError` if the host fails that."""

    brief_budget = 50.0

    def __init__(
        self,
        devices: Devices,
        memory: int = 32,
        intrinsics: Sequence[Intrinsic] = (),
        seed: int | None = None,
    ) -> None:
        """With a `seed`, RANDOMIZE starts elsewhere than on the real machine."""
        self._pending = devices.keyboard.pending
        self._session = Session(devices, memory - memory % 2, intrinsics, seed)  # the ROM counts in 2K steps
        self._outputs = self._session.outputs
        self._editor = self._outputs.editor
        self._command_mode = CommandMode(self._session)
        self._inside = Inside(self._session)
        self.entered = ""
        self._light_lamps()

    @property
    def state(self) -> State:
        return self._mode.state

    @property
    def locked(self) -> bool:
        return self._editor.locked

    @property
    def function_keys(self) -> Sequence[str]:
        return self._session.keys.texts

    @property
    def elapsed(self) -> float:
        return self._session.clock.now / TICKS_PER_SECOND

    def run(self, budget: float) -> Pause:
        start, delay = self.elapsed, 0.0
        while self._pending:
            self._type_characters()
            if not self._pending:
                break
            was_running = self.state is State.RUNNING
            self._take(self._pending.popleft())
            if self.state is State.RUNNING and not was_running:
                break  # the program may well want the keys that follow
        if self.state is State.RUNNING:
            with self._refusals():
                delay = self._mode.work(budget)
        busy = self.state is State.RUNNING or self._pending
        reason = Reason.DELAY if delay else Reason.BUDGET_SPENT if busy else Reason.WAITING
        pause = Pause(reason, self.elapsed - start, delay)
        self._session.clock.spend(1000 * delay)
        self._light_lamps()
        self._session.storage.flush()
        return pause

    def take_faults(self) -> list[Fault]:
        faults = list(self._outputs.faults)
        self._outputs.faults.clear()
        return faults

    def inside(self) -> BasicView:
        return self._inside

    def save_workspace(self) -> SavedWorkspace | None:
        """None if it is empty. Nothing changes."""
        workspace = self._session.workspace
        if not workspace.numbers:
            return None
        kind, body = workspace_files.encoded(workspace, workspace.messages)
        return SavedWorkspace(kind, body, workspace.name, workspace.secured_from, workspace.unsaved)

    def restore_workspace(self, saved: SavedWorkspace) -> None:
        """In silence, ending any run. `BasicError`, with nothing changed, if it is damaged or too large."""
        workspace = workspace_files.decoded(saved, self._session.text_capacity)
        self._mode.close()
        self._session.leave_mode()
        self._session.workspace = workspace
        self._light_lamps()

    def power_off(self) -> None:
        self._mode.close()
        self._session.storage.flush()

    @property
    def _mode(self) -> Mode:
        return self._session.mode or self._command_mode

    def _type_characters(self) -> None:
        """Those that come next and fit, all at once: a script is mostly these."""
        characters: list[str] = []
        room = 0 if self._editor.locked else self._editor.room
        while self._pending and len(characters) < room and type(key := self._pending[0]) is str:
            characters.append(key)
            self._pending.popleft()
        if characters:
            self._session.clock.spend(_TO_TAKE_A_KEY * len(characters))
            self._editor.insert("".join(characters))

    def _take(self, key: Keystroke) -> None:
        editor = self._editor
        self._session.clock.spend(_TO_TAKE_A_KEY)
        if editor.locked and key not in (Key.CLEAR, Key.RECALL):
            self._outputs.console.beep()
            return
        match key:
            case str(text) | WordKey(text):
                editor.insert(text)
            case FunctionKey(number):
                text, ends_line = self._session.keys.press(number)
                if not ends_line and text:
                    editor.insert(text)
                elif ends_line and editor.insert(text, spare=1):  # its colon must fit too
                    self._end_line(summing=False)
            case Key.RESULT:
                editor.insert(RESULT)
            case Key.END_OF_LINE | Key.SUM:
                self._end_line(summing=key is Key.SUM)
            case Key.CLEAR:
                self._session.numbering = None
                editor.clear()
            case Key.RECALL:
                editor.recall()
            case Key.CHAR_DELETE:
                editor.delete()
            case Key.LEFT | Key.RIGHT | Key.SHIFT_LEFT | Key.SHIFT_RIGHT:
                editor.move(key)
            case Key.TRACE:
                self._session.switches.tracing ^= True
            case Key.PRINT_ALL | Key.NO_PRINT:
                self._outputs.toggle(_TOGGLES[key])
            case _:
                with self._refusals():
                    self._mode.press(key)

    def _end_line(self, summing: bool) -> None:
        if not self._mode.takes_lines:
            self._outputs.console.beep()
            return
        line = self.entered = self._editor.take()
        self._mode.echo(line)
        with self._refusals(line):
            self._mode.enter(line, summing)

    @contextmanager
    def _refusals(self, line: str = "") -> Iterator[None]:
        try:
            yield
        except BasicError as error:
            self._outputs.refuse(error, line, error.position if isinstance(error, EntryError) else 0)

    def _light_lamps(self) -> None:
        console = self._outputs.console
        console.lamps -= LAMPS
        console.lamps |= self._mode.lamps
        console.light(Lamp.TRACE, self._session.switches.tracing)
