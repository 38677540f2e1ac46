"""The host's text as the machine's keys: what is typed, pasted, or dropped as a file."""

import unicodedata
from collections.abc import Iterable, Iterator

from basic.syntax.lister import WIDTH
from p6060.desk.running.runner import Desk
from p6060.formats import script
from p6060.formats.listings import fold_case
from p6060.formats.script import Action, ScriptLine
from p6060.formats.textfiles import TextFileError, machine_lines, split_lines, to_machine

_SOURCE = "the pasted text"
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽"
_CIRCUMFLEX = "\N{COMBINING CIRCUMFLEX ACCENT}"


def typed(text: str, small_letters: bool) -> str:
    """The characters for one press of a host's key. Raises `UnknownCharacter`."""
    characters = to_machine("".join(map(_without_dead_caret, text)))
    return characters if small_letters else characters.upper()


def pasted(text: str, small_letters: bool) -> Iterator[ScriptLine]:
    """Raises `TextFileError` at once if any of the text would be lost. An unended line is not entered."""
    lines = machine_lines(split_lines(text), _SOURCE)
    entered = len(lines) if text.endswith(("\n", "\r")) else len(lines) - 1
    for number, line in enumerate(lines, 1):
        if (length := len(line.rstrip(" "))) > WIDTH:
            raise TextFileError(f"{_SOURCE}, line {number}: {length} characters, and a line holds {WIDTH}")
    spelt = (line[:WIDTH] if small_letters else fold_case(line[:WIDTH]) for line in lines)
    return (
        script.literal_line(line) if number <= entered else ScriptLine(line, tuple(line))
        for number, line in enumerate(spelt, 1)
    )


def keystrokes(lines: Iterable[ScriptLine], desk: Desk) -> Iterator[Action]:
    """For the typist. A blank line is left out where it would only give an error."""
    for line in lines:
        if line.text.strip(" ") or not script.is_idle(line, desk.system.state, desk.devices.display):
            yield from line.actions


def _without_dead_caret(character: str) -> str:
    """Where ^ is a dead key, as in Germany, the host makes X² of X^2 and Xâ of X^a."""
    parts = unicodedata.normalize("NFKD", character)
    if character in _SUPERSCRIPTS:
        return "^" + parts.replace("\N{MINUS SIGN}", "-")
    return "^" + parts[0] if parts[1:] == _CIRCUMFLEX else character
