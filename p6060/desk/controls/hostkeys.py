"""The host's keyboard. Characters come as text input, and so follow its layout; the rest come as keys."""

from collections.abc import Callable
from functools import partial

import pygame

from p6060.desk.controls.keycaps import Modifier
from p6060.desk.controls.keys import Controls
from p6060.desk.running.pacing import Speed
from p6060.devices.keyboard import KEYWORDS, FunctionKey, Key, Keystroke, WordKey

Command = Callable[[], object]

_ENTER = (pygame.K_RETURN, pygame.K_KP_ENTER)
_SHIFTS = (pygame.K_LSHIFT, pygame.K_RSHIFT)
_MODIFIERS = (
    *_SHIFTS, pygame.K_LCTRL, pygame.K_RCTRL, pygame.K_LALT, pygame.K_RALT, pygame.K_LGUI, pygame.K_RGUI,
    pygame.K_MODE, pygame.K_CAPSLOCK,
)  # fmt: skip
_REPEATING = (
    pygame.K_BACKSPACE, pygame.K_DELETE, pygame.K_LEFT, pygame.K_RIGHT, pygame.K_UP, pygame.K_DOWN,
    pygame.K_PAGEUP, pygame.K_PAGEDOWN,
)  # fmt: skip
_FUNCTION_KEYS = {getattr(pygame, f"K_F{number}"): FunctionKey(number) for number in range(1, 16)}

_PLAIN: dict[int, Keystroke] = {
    **dict.fromkeys(_ENTER, Key.END_OF_LINE),
    **_FUNCTION_KEYS,
    pygame.K_BACKSPACE: Key.CHAR_DELETE,
    pygame.K_TAB: Key.RECALL,
    pygame.K_LEFT: Key.LEFT,
    pygame.K_RIGHT: Key.RIGHT,
    pygame.K_UP: Key.UP,
    pygame.K_DOWN: Key.DOWN,
    pygame.K_HOME: Key.SHIFT_LEFT,
    pygame.K_END: Key.SHIFT_RIGHT,
    pygame.K_PAUSE: Key.BREAK,
}
_TO_THE_ENDS: dict[int, Keystroke] = {pygame.K_LEFT: Key.SHIFT_LEFT, pygame.K_RIGHT: Key.SHIFT_RIGHT}
_WITH_SHIFT: dict[int, Keystroke] = {
    **_TO_THE_ENDS,
    **{code: FunctionKey(key.number + 8) for code, key in _FUNCTION_KEYS.items() if key.number <= 8},
}
_WITH_CONTROL: dict[int, Keystroke] = {
    **_TO_THE_ENDS,
    **dict.fromkeys(_ENTER, Key.SUM),
    pygame.K_PAUSE: Key.BREAK,
    pygame.K_b: Key.BREAK,
    pygame.K_g: Key.CONTINUE,
    pygame.K_n: Key.STEP,
    pygame.K_e: Key.CALCULATOR,
    pygame.K_r: Key.RESULT,
}
_WITH_BOTH: dict[int, Keystroke] = {ord(letter.lower()): WordKey(word) for letter, word in KEYWORDS.items()}


class HostKeys:
    def __init__(self, controls: Controls, turn_pages: Callable[[int], None]) -> None:
        def pressing(keys: dict[int, Keystroke]) -> dict[int, Command]:
            return {code: partial(controls.press, key) for code, key in keys.items()}

        self._controls = controls
        self._down: set[int] = set()
        self._text_is_spent = False  # the key that is down has done its work, and must not type as well
        self._plain: dict[int, Command] = pressing(_PLAIN) | {
            pygame.K_ESCAPE: controls.escape,
            pygame.K_DELETE: controls.delete_forward,
            pygame.K_PAGEUP: partial(turn_pages, 1),
            pygame.K_PAGEDOWN: partial(turn_pages, -1),
        }
        self._with_shift = self._plain | pressing(_WITH_SHIFT) | {pygame.K_INSERT: controls.paste}
        self._with_alt: dict[int, Command] = dict.fromkeys(_ENTER, controls.screen.toggle_fullscreen)
        self._with_both = pressing(_WITH_BOTH)
        self._with_control: dict[int, Command] = pressing(_WITH_CONTROL) | {
            pygame.K_v: controls.paste,
            pygame.K_c: controls.paperwork.copy,
            pygame.K_s: partial(controls.paperwork.save, ".txt"),
            pygame.K_t: controls.paperwork.tear_off,
            pygame.K_l: partial(controls.latch, Modifier.TYPEWRITER),
            pygame.K_u: controls.buzzer.toggle,
            pygame.K_k: controls.toggle_keyboard,
            pygame.K_f: controls.screen.toggle_fullscreen,
            pygame.K_h: controls.toggle_help,
            pygame.K_q: controls.quit,
            **{pygame.K_1 + place: partial(controls.set_speed, speed) for place, speed in enumerate(Speed)},
        }

    def key_down(self, code: int, modifiers: int) -> None:
        repeated = code in self._down
        self._hold(self._down | {code})
        if code in _MODIFIERS or (repeated and code not in _REPEATING):
            return
        if command := self._commands(modifiers).get(code):
            command()
            self._text_is_spent = True
        else:
            self._text_is_spent = self._controls.take_over()

    def key_up(self, code: int) -> None:
        self._hold(self._down - {code})
        self._text_is_spent = False

    def text(self, text: str) -> None:
        if not self._text_is_spent:
            self._controls.type_text(text)

    def _hold(self, codes: set[int]) -> None:
        self._down = codes
        self._controls.shift_down = not codes.isdisjoint(_SHIFTS)

    def _commands(self, modifiers: int) -> dict[int, Command]:
        # Windows reports AltGr as Ctrl and Alt together, so Alt must rule out the shortcuts.
        if modifiers & pygame.KMOD_ALT:
            return self._with_alt
        shift = modifiers & pygame.KMOD_SHIFT
        if modifiers & (pygame.KMOD_CTRL | pygame.KMOD_GUI):
            return self._with_both if shift else self._with_control
        return self._with_shift if shift else self._plain
