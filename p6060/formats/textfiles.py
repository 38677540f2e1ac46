"""Text as people save it, turned into the machine's characters. Every text file is read through here."""

import codecs
import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path

LARGEST_FILE = 4 * 2**20  # bytes

_LONGEST_QUOTED = 30
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16's, with which it begins
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SURELY_UTF_8 = re.compile(
    rb"\xc3[\xa0-\xbf]|\xe2[\x80\x86][\x80-\xbf]"
)  # small accented letters, quotes, arrows
_LINE_END = re.compile(r"\r?\r?\n|[\r\x85\u2028\u2029]")
_FOREIGN = re.compile(r"[^ -~]")
_CODE = re.compile(r"\{x([0-9A-Fa-f]{2})\}")
_NEEDS_CODE = re.compile(r"[^ -~]|\{(?=x[0-9A-Fa-f]{2}\})")
_ACCENTS_AS_APOSTROPHE = "\N{COMBINING GRAVE ACCENT}\N{COMBINING ACUTE ACCENT}"
_NEAREST = {
    **dict.fromkeys("\t\f\v", " "),
    **dict.fromkeys("\ufeff\u200b\u2060\xad", ""),  # invisible
    **dict.fromkeys("“”„‟«»″", '"'),
    **dict.fromkeys("‘’‚‛′´", "'"),
    **dict.fromkeys("‐‑‒–—−", "-"),
    **dict.fromkeys("↑ˆ", "^"),
    **{"×": "*", "÷": "/", "≤": "<=", "≥": ">=", "≠": "<>", "…": "..."},
    **{"ß": "ss", "æ": "ae", "Æ": "AE", "œ": "oe", "Œ": "OE", "ø": "o", "Ø": "O", "ł": "l", "Ł": "L"},
    # How saved paper shows the codes that have no key.
    **{chr(0x2400 + code): chr(code) for code in range(0x20)},
    **{"␡": "\x7f", "Φ": "\x80"},
}


class TextFileError(ValueError):
    """A file that cannot be taken as text for the machine. The message gives the place and the cause."""


class ListingError(ValueError):
    """A listing with lines that the machine refuses. The message shows and explains each."""


class UnknownCharacter(ValueError):
    """The machine has nothing like the character in `column`, counted from 1."""

    def __init__(self, character: str, column: int) -> None:
        super().__init__(character, column)
        self.character, self.column = character, column

    def __str__(self) -> str:
        code = ord(self.character)
        if code < 0xA0:
            return f"a control character; if it is meant, write {{x{code:02X}}}"
        shown = f"{self.character} " if self.character.isprintable() else ""
        name = unicodedata.name(self.character, "").lower() or f"U+{code:04X}"
        return f"the machine has no character like {shown}({name})"


def is_listing(path: Path) -> bool:
    return path.name.lower().endswith((".bas", ".bas.txt"))  # the second is Notepad's doing


def read_text(path: Path) -> str:
    """The file's text in the host's characters, with a line feed for each end of line."""
    with path.open("rb") as file:
        data = file.read(LARGEST_FILE + 1)
    if len(data) > LARGEST_FILE:
        raise TextFileError(f"{path} is larger than {LARGEST_FILE >> 20} MB, the limit for a text file")
    return _LINE_END.sub("\n", decode_bytes(data, str(path)))


def decode_bytes(data: bytes, source: str) -> str:
    """UTF-8, UTF-16, UTF-32 or else Windows-1252, without a byte-order mark or a closing Ctrl-Z."""
    encoding = wide_encoding(data) or ("utf-8" if data.startswith(codecs.BOM_UTF8) else None)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding := encoding or ("utf-8" if _SURELY_UTF_8.search(data) else None):
            line = data[: error.start].decode(encoding, "replace").count("\n") + 1
            cause = f"this is not valid {encoding.upper()}, as the rest of the file is"
            raise TextFileError(f"{source}, line {line}: {cause}") from None
        text = data.decode("cp1252", "replace")
    text = text.removeprefix("\ufeff").rstrip("\0")
    if "\0" in text:
        raise TextFileError(
            f"{source} is not a text file: it holds NUL bytes, which a text writes as {{x00}}"
        )
    end = text.find("\x1a", len(text.rstrip("\x1a\r\n")))
    return text if end < 0 else text[:end]


def wide_encoding(start: bytes) -> str | None:
    """The codec of a file that begins so, if it is UTF-16, with or without a mark, or marked UTF-32."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[0:64:2], start[1:64:2]
    for high, low, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if 2 * high.count(0) > len(high) and 0 not in low:
            return encoding
    return None


def split_lines(text: str) -> list[str]:
    """Unlike `str.splitlines`, it counts lines as an editor does: a form feed ends none."""
    lines = _LINE_END.split(text)
    return lines if lines[-1] else lines[:-1]


def machine_lines(lines: Iterable[str], source: str, first: int = 1) -> list[str]:
    """Each line through `to_machine`. `first` is the number of the first, for the message."""
    converted = []
    for number, line in enumerate(lines, first):
        try:
            converted.append(to_machine(line))
        except UnknownCharacter as error:
            raise TextFileError(f"{source}, line {number}, column {error.column}: {error}") from None
    return converted


def to_machine(line: str) -> str:
    """The line with the nearest form of each character that the keyboard lacks: `a'` for `à`, `^` for `↑`."""
    return _FOREIGN.sub(_nearest, line)


def with_codes(text: str) -> str:
    """The machine's characters as printable ASCII, with `{xHH}` for the rest. `without_codes` undoes it."""
    return _NEEDS_CODE.sub(lambda found: code_of(found[0]), text)


def without_codes(text: str) -> str:
    return _CODE.sub(lambda found: chr(int(found[1], 16)), text)


def quoted(text: str) -> str:
    """A piece of a user's file for a message: short, and with nothing that a terminal would obey."""
    shown = "".join(each if each.isprintable() else "?" for each in text[:_LONGEST_QUOTED])
    return f'"{shown}{"..." * (len(text) > _LONGEST_QUOTED)}"'


def code_of(character: str) -> str:
    return f"{{x{ord(character):02X}}}"


def _nearest(found: re.Match[str]) -> str:
    character = found[0]
    if character in _NEAREST:
        return _NEAREST[character]
    if unicodedata.category(character) == "Zs":
        return " "
    parts = unicodedata.normalize("NFD", character)
    letter = "" if unicodedata.combining(parts[0]) else parts[0]  # macOS saves the accent apart
    accents = parts[len(letter) :]
    if not (accents and letter.isascii()):
        raise UnknownCharacter(character, found.start() + 1)
    return letter + ("'" if accents[0] in _ACCENTS_AS_APOSTROPHE else "")
