"""The host's text as the machine's keys: what is typed, pasted, or dropped as a file."""

import unicodedata

from p6060.formats import script
from p6060.formats.listings import fold_case
from p6060.formats.script import ScriptLine
from p6060.formats.textfiles import machine_lines, split_lines, to_machine
from p6060.messages.translation import _

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽"
_CIRCUMFLEX = "\N{COMBINING CIRCUMFLEX ACCENT}"


def typed(text: str, small_letters: bool) -> str:
    """The characters for one press of a host's key. Raises `UnknownCharacter`."""
    characters = to_machine("".join(map(_without_dead_caret, text)))
    return characters if small_letters else characters.upper()


def pasted(text: str, small_letters: bool) -> list[ScriptLine]:
    """Raises `TextFileError` for a character that the machine lacks. An unended line is not entered."""
    source = _("the pasted text")
    lines = [
        script.literal_line(line if small_letters else fold_case(line), source, number)
        for number, line in enumerate(machine_lines(split_lines(text), source), 1)
    ]
    if lines and not text.endswith(("\n", "\r")):
        lines[-1] = lines[-1]._replace(actions=lines[-1].actions[:-1])
    return lines


def _without_dead_caret(character: str) -> str:
    """Where ^ is a dead key, as in Germany, the host makes X² of X^2 and Xâ of X^a."""
    parts = unicodedata.normalize("NFKD", character)
    if character in _SUPERSCRIPTS:
        return "^" + parts.replace("\N{MINUS SIGN}", "-")
    return "^" + parts[0] if parts[1:] == _CIRCUMFLEX else character
