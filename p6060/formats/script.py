"""Key scripts: one typed line per line, with special keys in braces."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from basic.syntax.limits import LINE_LENGTH
from p6060.devices import Devices
from p6060.devices.console import WHEEL_POSITIONS
from p6060.devices.display import Display
from p6060.devices.keyboard import KEYWORDS, FunctionKey, Key, Keystroke, WordKey
from p6060.formats.textfiles import UnknownCharacter, code_of, read_text, split_lines, to_machine
from p6060.system import State, System

MOST_LINES = 100_000  # in a file, which is held in memory whole
LONGEST_LINE = 10_000


class Wheel(NamedTuple):
    """A turn of the decimals wheel."""

    position: int


Action = Keystroke | Wheel


class ScriptLine(NamedTuple):
    text: str  # as written
    actions: tuple[Action, ...]  # with the closing END OF LINE, if the line gets one
    source: str = ""
    number: int = 0

    @property
    def place(self) -> str:
        """Where the line comes from, for a message."""
        return f"{self.source}, line {self.number}" if self.number else self.source


class ScriptError(ValueError):
    """A line that is not in the script format. The message gives the place and the cause."""


_NO_END_OF_LINE = "NOEOL"
_ENDINGS = ("{EOL}", "{NOEOL}", "{SUM}")
_NAMED: dict[str, Action] = {
    **{key.value: key for key in Key},
    **{f"F{number}": FunctionKey(number) for number in range(1, 17)},
    **{f"SHIFT {letter}": WordKey(word) for letter, word in KEYWORDS.items()},
    **{f"WHEEL {position}": Wheel(position) for position in WHEEL_POSITIONS},
}
_RANGES = {
    r"F\d+": "the function keys are {F1} to {F16}",
    r"WHEEL.*": "the wheel goes from {WHEEL 0} to {WHEEL 15}",
    r"SHIFT .*": "the keyword keys are {SHIFT A} to {SHIFT Z}",
    r"X[0-9A-F]+": "a character's code is x and two hexadecimal digits, as in {x0D}",
}
_TOKEN = re.compile(r"(?P<text>[^{]+)|\{\{|\{(?P<name>[^{}]*)\}|\{")
_CODE = re.compile(r"x[0-9A-Fa-f]{2}")
_ONLY_KEYS = re.compile(r"(\{[^{}]+\})+")
_UNPRINTABLE = re.compile(r"[^ -~]")


def read(path: Path) -> list[ScriptLine]:
    """A file's lines. Raises `ScriptError`, `TextFileError` or `OSError`."""
    text = read_text(path)
    if text.count("\n") + (not text.endswith("\n")) > MOST_LINES:
        raise ScriptError(
            f"{path} has more than {MOST_LINES:,} lines; a longer script goes on standard input"
        )
    return list(parse(split_lines(text), str(path)))


def parse_text(texts: Iterable[str]) -> list[ScriptLine]:
    """Each text is one line, or several with newlines between them."""
    lines = list(parse(line for text in texts for line in split_lines(text) or [""]))
    for line in lines:
        if not line.text.lstrip(" ").startswith("#"):  # it may turn out to be a comment
            require_fit(line)
    return lines


def parse(lines: Iterable[str], source: str = "script") -> Iterator[ScriptLine]:
    """The lines that are not comments, from the host's characters, each when it is asked for."""
    for number, text in enumerate(lines, 1):
        if not text.startswith("#"):
            yield parse_line(typable(text, source, number), source, number)


def typable(text: str, source: str, number: int) -> str:
    """A line of the host's in the machine's characters."""
    if len(text) > LONGEST_LINE:
        raise ScriptError(f"{source}, line {number}: the line is longer than {LONGEST_LINE:,} characters")
    try:
        return to_machine(text)
    except UnknownCharacter as error:
        raise ScriptError(f"{source}, line {number}, column {error.column}: {error}") from None


def parse_line(text: str, source: str = "script", number: int = 0) -> ScriptLine:
    line = ScriptLine(text, (), source, number)
    only_keys = _ONLY_KEYS.fullmatch(text.strip(" "))
    wants_end = not only_keys
    actions: list[Action] = []
    # Blanks round a line of keys, or after the key that ends a line, are its layout and are not typed.
    for token in _TOKEN.finditer(trimmed if (trimmed := text.rstrip(" ")).endswith(_ENDINGS) else text):
        name = token["name"]
        if token["text"]:
            actions += "" if only_keys else token["text"]
        elif token[0] == "{{":
            actions.append("{")
        elif name == _NO_END_OF_LINE:
            wants_end = False
        elif name in _NAMED:
            actions.append(_NAMED[name])
        elif name and _CODE.fullmatch(name):
            actions.append(chr(int(name[1:], 16)))
        else:
            raise ScriptError(f"{line.place}, column {token.start() + 1}: {_complaint(name)}")
    if wants_end and not (actions and actions[-1] in (Key.END_OF_LINE, Key.SUM)):
        actions.append(Key.END_OF_LINE)
    return line._replace(actions=tuple(actions))


def literal_line(text: str, source: str = "", number: int = 0) -> ScriptLine:
    """A line in which every character is itself, braces and a leading # too."""
    return ScriptLine(text, (*text, Key.END_OF_LINE), source, number)


def keys_for(line: ScriptLine, state: State, display: Display) -> tuple[Action, ...]:
    """What every host presses for a line, when its turn comes. Raises `ScriptError` as `require_fit` does."""
    return () if is_idle(line, state, display) else require_fit(line)


def require_fit(line: ScriptLine) -> tuple[Action, ...]:
    """The line's keys, less any blanks past the last column. Raises `ScriptError` if more would be lost."""
    if len(line.actions) <= LINE_LENGTH:
        return line.actions
    keys: list[Action] = []
    for is_text, group in groupby(line.actions, lambda action: isinstance(action, str)):
        run = list(group)
        if is_text and set(run[LINE_LENGTH:]) - {" "}:
            raise too_long(line)
        keys += run[:LINE_LENGTH] if is_text else run
    return tuple(keys)


def overflowed(action: Action, beeps_before: int, system: System, devices: Devices) -> bool:
    """Whether the key that the system has just taken found no room, in a line that other keys had filled."""
    return (
        devices.console.beeps != beeps_before
        and (action is Key.RESULT or isinstance(action, str | WordKey | FunctionKey))
        and not system.locked
        and is_being_typed(devices.display)
    )


def too_long(line: ScriptLine) -> ScriptError:
    place = f"{line.place}: " if line.place else ""
    return ScriptError(f"{place}the machine takes at most {LINE_LENGTH} characters in a line")


def is_idle(line: ScriptLine, state: State, display: Display) -> bool:
    """Whether this is a blank line or an indented comment, where the machine could only refuse it."""
    is_blank = line.text.lstrip(" ")[:1] in ("", "#") and Key.END_OF_LINE in line.actions
    return is_blank and state is not State.INPUT and not is_being_typed(display)


def is_being_typed(display: Display) -> bool:
    """Whether the display shows an unfinished line, rather than a message or nothing."""
    return display.cursor is not None and bool(display.cursor or display.text.strip(" "))


def escaped(text: str) -> str:
    """The text with {xHH} for each character outside printable ASCII."""
    return _UNPRINTABLE.sub(lambda match: code_of(match[0]), text)


def _complaint(name: str | None) -> str:
    if name is None:
        return "this brace is never closed; to type a brace, write {{"
    from difflib import get_close_matches

    unknown = f"there is no key {{{escaped(name[:20])}}}"
    wanted = name.upper()
    if wanted not in _NAMED:
        for pattern, advice in _RANGES.items():
            if re.fullmatch(pattern, wanted):
                return f"{unknown}; {advice}"
    if nearest := get_close_matches(wanted, [*_NAMED, _NO_END_OF_LINE], 1):
        return f"{unknown}; did you mean {{{nearest[0]}}}?"
    return f"{unknown}; to type a brace, write {{{{"
