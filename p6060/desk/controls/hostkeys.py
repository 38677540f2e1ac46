"""The host's keyboard. Characters come as text input, and so follow its layout; the rest come as keys.

A key has the name that a browser gives it, such as "Enter", "ArrowLeft", "F1" or "a".
"""

from collections.abc import Callable, Mapping
from functools import partial

from p6060.desk.controls.keys import Keys
from p6060.desk.drawing.keycaps import Modifier
from p6060.devices.keyboard import KEYWORDS, FunctionKey, Key, Keystroke, WordKey

_MODIFIERS = ("Shift", "Control", "Alt", "Meta", "AltGraph", "CapsLock")
_REPEATING = ("Backspace", "Delete", "ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "PageUp", "PageDown")
_MACHINE_KEYS: dict[str, Keystroke] = {
    "Enter": Key.END_OF_LINE,
    "Backspace": Key.CHAR_DELETE,
    "Tab": Key.RECALL,
    "ArrowLeft": Key.LEFT,
    "ArrowRight": Key.RIGHT,
    "ArrowUp": Key.UP,
    "ArrowDown": Key.DOWN,
    **dict.fromkeys(("Home", "Shift+ArrowLeft", "Ctrl+ArrowLeft"), Key.SHIFT_LEFT),
    **dict.fromkeys(("End", "Shift+ArrowRight", "Ctrl+ArrowRight"), Key.SHIFT_RIGHT),
    **dict.fromkeys(("Pause", "Ctrl+Pause", "Ctrl+b"), Key.BREAK),
    "Ctrl+Enter": Key.SUM,
    "Ctrl+g": Key.CONTINUE,
    "Ctrl+n": Key.STEP,
    "Ctrl+e": Key.CALCULATOR,
    "Ctrl+r": Key.RESULT,
    **{f"F{number}": FunctionKey(number) for number in range(1, 16)},
    **{f"Shift+F{number}": FunctionKey(number + 8) for number in range(1, 9)},
    **{f"Ctrl+Shift+{letter.lower()}": WordKey(word) for letter, word in KEYWORDS.items()},
}


class HostKeys:
    def __init__(self, keys: Keys, shortcuts: Mapping[str, Callable[[], object]]) -> None:
        """`shortcuts` are the desk's own, by chords such as "Ctrl+t"."""
        self._keys = keys
        self._down: set[str] = set()
        self._text_is_spent = False  # the key that is down has done its work, and must not type as well
        self._chords: dict[str, Callable[[], object]] = {
            **{chord: partial(keys.press, key) for chord, key in _MACHINE_KEYS.items()},
            "Delete": keys.delete_forward,
            "Ctrl+l": partial(keys.latch, Modifier.TYPEWRITER),
            **shortcuts,
        }

    def key_down(self, name: str, shift: bool, control: bool, alt: bool) -> bool:
        """True if the key has done its work, so that any text that it makes is dropped."""
        name = _plain(name)
        repeated = name in self._down
        self._hold(self._down | {name})
        if name in _MODIFIERS or (repeated and name not in _REPEATING):
            return self._text_is_spent
        # Windows reports AltGr as Ctrl and Alt together, so no chord has those two with a character.
        held = "Ctrl+" * control + "Alt+" * alt + "Shift+" * shift
        command = self._chords.get(held + name) or (self._chords.get(name) if held == "Shift+" else None)
        if command:
            command()
        self._text_is_spent = command is not None or self._keys.take_over()
        return self._text_is_spent

    def key_up(self, name: str) -> None:
        self._hold(self._down - {_plain(name)})
        self._text_is_spent = False

    def text(self, text: str) -> None:
        if not self._text_is_spent:
            self._keys.type_text(text)

    def _hold(self, names: set[str]) -> None:
        self._down = names
        self._keys.shift_down = "Shift" in names


def _plain(name: str) -> str:
    return name.lower() if len(name) == 1 else name
