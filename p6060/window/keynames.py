"""SDL's keys by the names that the desk knows."""

from string import ascii_lowercase, digits

import pygame

_NAMES = {
    **dict.fromkeys((pygame.K_RETURN, pygame.K_KP_ENTER), "Enter"),
    **dict.fromkeys((pygame.K_LSHIFT, pygame.K_RSHIFT), "Shift"),
    **dict.fromkeys((pygame.K_LCTRL, pygame.K_RCTRL), "Control"),
    **dict.fromkeys((pygame.K_LALT, pygame.K_RALT), "Alt"),
    **dict.fromkeys((pygame.K_LGUI, pygame.K_RGUI), "Meta"),
    **{getattr(pygame, f"K_{way.upper()}"): f"Arrow{way}" for way in ("Left", "Right", "Up", "Down")},
    **{
        getattr(pygame, f"K_{name.upper()}"): name
        for name in (
            *("Backspace", "Delete", "Insert", "Tab", "Escape", "Home", "End", "PageUp", "PageDown"),
            *("Pause", "CapsLock", *(f"F{number}" for number in range(1, 16))),
        )
    },
    pygame.K_MODE: "AltGraph",
}
# By their places on the keyboard, for a layout whose letters are not Latin.
_BY_PLACE = {getattr(pygame, f"KSCAN_{sign.upper()}"): sign for sign in ascii_lowercase + digits}
_LAST_LATIN = 0x24F


def name_of(event: pygame.Event) -> str:
    key: int = event.key
    by_place = _BY_PLACE.get(getattr(event, "scancode", 0), "")
    if key in _NAMES:
        return _NAMES[key]
    if 0 < key <= _LAST_LATIN and not by_place.isdigit():  # the French row of digits types other signs
        return chr(key)
    return by_place or f"Key{key}"
