"""The operator's keys, clicked or typed."""

from collections.abc import Callable

from p6060.desk.controls import texts
from p6060.desk.drawing.keycaps import Cap, Modifier
from p6060.desk.running.runner import Runner
from p6060.desk.telling.notices import Notices
from p6060.devices.keyboard import Key, Keystroke
from p6060.formats.textfiles import UnknownCharacter
from p6060.messages.translation import _
from p6060.system import State


class Keys:
    def __init__(self, runner: Runner, notices: Notices, take_over: Callable[[], bool]) -> None:
        """`take_over` is called before each key, and gives True if the key is spent on that."""
        self.shift_down = False  # on the host's keyboard
        self.take_over = take_over
        self._runner = runner
        self._notices = notices
        self._latched: set[Modifier] = set()

    @property
    def modifiers(self) -> set[Modifier]:
        return self._latched | ({Modifier.SHIFT} if self.shift_down else set())

    @property
    def small_letters(self) -> bool:
        return Modifier.TYPEWRITER in self._latched

    def press(self, key: Keystroke) -> None:
        if not self.take_over():
            self._runner.press(key)

    def escape(self) -> None:
        """Get out of whatever is the matter with the machine."""
        self._notices.dismiss_all()
        system = self._runner.system
        busy = system.state is State.RUNNING or self._runner.typist.at_work
        self.press(Key.BREAK if busy and not system.locked else Key.CLEAR)

    def delete_forward(self) -> None:
        if not self.take_over():
            self._runner.delete_forward()

    def click(self, cap: Cap) -> None:
        key = cap.types(self.modifiers)
        if isinstance(key, Modifier):
            self.latch(key)
        else:
            self._latched &= {Modifier.TYPEWRITER}
            self.press(key)

    def latch(self, modifier: Modifier) -> None:
        self._latched ^= {modifier}

    def type_text(self, text: str) -> None:
        if self.take_over():
            return
        try:
            characters = texts.typed(text, self.small_letters)
        except UnknownCharacter:
            self._notices.tell(_("The P6060 has no character like {text}").format(text=text))
        else:
            for character in characters:
                self._runner.press(character)
