"""SDL's keys by the names that the desk knows."""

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


def name_of(event: pygame.Event) -> str:
    key: int = event.key
    return _NAMES.get(key) or (chr(key) if chr(key & 0xFFFF).isascii() and key < 0x80 else f"Key{key}")
