"""What the guide hands to a host."""

from collections.abc import Mapping
from enum import Enum, auto
from typing import NamedTuple

from p6060.devices.keyboard import Key, Keystroke

KeyNames = Mapping[Key, str]
"""What a host's user presses for a key of the machine's, such as `Ctrl-C` for BREAK."""

KEYCAPS: KeyNames = {key: key.name for key in Key} | {
    Key.CALCULATOR: "CALC MODE",
    Key.NO_PRINT: "NO PRINT",
    Key.END_OF_LINE: "Enter",
}


class Mood(Enum):
    HINT = auto()
    GLOSS = auto()
    WARNING = auto()
    ERROR = auto()


class Rescue(NamedTuple):
    """A way out that a host may offer as a button: it presses `keys`, or opens the host's help."""

    label: str
    keys: tuple[Keystroke, ...] = ()
    opens_help: bool = False


class Advice(NamedTuple):
    title: str
    text: str
    aside: str = ""  # in smaller letters
    mood: Mood = Mood.HINT
    rescues: tuple[Rescue, ...] = ()


def typing(*parts: Key | str) -> tuple[Keystroke, ...]:
    """The keys for a rescue. Each text is a line, with its END OF LINE."""
    keys: list[Keystroke] = []
    for part in parts:
        keys += [part] if isinstance(part, Key) else [*part, Key.END_OF_LINE]
    return tuple(keys)


def naming_keys(text: str, names: KeyNames) -> str:
    """The text with the host's name for each key in braces, as in `{BREAK}`."""
    for key, name in names.items():
        text = text.replace(f"{{{key.name}}}", name)
    return text


def sentence(text: str) -> str:
    return text[0].upper() + text[1:] + "." * (not text.endswith((".", "?"))) if text else ""
