"""The line editor: a buffer of 80 characters and the last message, which share the display."""

from dataclasses import dataclass

from basic.syntax.limits import LINE_LENGTH
from p6060.devices.console import Console, Lamp
from p6060.devices.display import CHARACTERS, Display
from p6060.devices.keyboard import Key


@dataclass(eq=False, repr=False)
class _Buffer:
    text: str = ""
    cursor: int = 0  # characters to its left

    def move(self, key: Key) -> None:
        wanted = {
            Key.LEFT: self.cursor - 1,
            Key.RIGHT: self.cursor + 1,
            Key.SHIFT_LEFT: 0,
            Key.SHIFT_RIGHT: len(self.text),
        }[key]
        self.cursor = max(0, min(wanted, len(self.text)))

    def show_on(self, display: Display) -> None:
        offset = max(0, self.cursor - (CHARACTERS - 1))
        display.show(self.text[offset:], self.cursor - offset)


@dataclass(eq=False, repr=False)
class _Message:
    """It has no cursor: the cursor keys slide it, a short one right out of view."""

    text: str = ""
    offset: int = 0

    def move(self, key: Key) -> None:
        last_page = len(self.text) - CHARACTERS
        wanted = {
            Key.LEFT: self.offset - 1,
            Key.RIGHT: self.offset + 1,
            Key.SHIFT_LEFT: 0,
            Key.SHIFT_RIGHT: self.offset if last_page < 0 else last_page,
        }[key]
        self.offset = max(0, min(wanted, len(self.text) if last_page < 0 else last_page + 1))

    def show_on(self, display: Display) -> None:
        display.show(self.text[self.offset :])


class Editor:
    def __init__(self, display: Display, console: Console) -> None:
        self._display = display
        self._console = console
        self._buffer = _Buffer()
        self._message = _Message()
        self._shown: _Buffer | _Message = self._buffer
        self.locked = False

    @property
    def room(self) -> int:
        return LINE_LENGTH - len(self._buffer.text)

    def insert(self, text: str, spare: int = 0) -> bool:
        """Type all of `text`, if `spare` places are then left; or, with a beep, none of it."""
        line = self._buffer
        fits = len(text) + spare <= self.room
        if fits:
            line.text = line.text[: line.cursor] + text + line.text[line.cursor :]
            line.cursor += len(text)
        else:
            self._console.beep()
            self._console.light(Lamp.LINE_OVERFLOW, not self.room)
        self.show_buffer()
        return fits

    def delete(self) -> None:
        line = self._buffer
        if line.cursor:
            line.text = line.text[: line.cursor - 1] + line.text[line.cursor :]
            line.cursor -= 1
        self._console.light(Lamp.LINE_OVERFLOW, False)
        self.show_buffer()

    def move(self, key: Key) -> None:
        self._shown.move(key)
        self._show(self._shown)

    def load(self, text: str, cursor: int = 0) -> None:
        """Replace the buffer."""
        self._buffer = _Buffer(text, min(cursor, len(text)))
        self._console.light(Lamp.LINE_OVERFLOW, False)
        self.show_buffer()

    def offer(self, text: str) -> None:
        """Replace the buffer out of sight, with the cursor at its end."""
        text = text[:LINE_LENGTH]
        self._buffer = _Buffer(text, len(text))

    def clear(self) -> None:
        self.locked = False
        self.load("")

    def take(self) -> str:
        """END OF LINE: hand over the buffer, and blank the display."""
        text = self._buffer.text
        self.load("")
        return text

    def recall(self) -> None:
        showing_buffer = self._shown is self._buffer and not self.locked
        self.locked = False
        self._show(self._message if showing_buffer else self._buffer)

    def show_buffer(self) -> None:
        self._show(self._buffer)

    def show_message(self, text: str) -> None:
        self._message = _Message(text)
        self._show(self._message)

    def lock(self, message: str, rejected: str, cursor: int) -> None:
        """Show an error until CLEAR, or until RECALL brings back the rejected line."""
        self.load(rejected, cursor)
        self._message = _Message()
        self.locked = True
        self._display.show(message)
        self._console.beep()

    def _show(self, shown: _Buffer | _Message) -> None:
        self._shown = shown
        shown.show_on(self._display)
