"""From the text of a building file to a `Building`, with help for the usual slips in TOML."""

import re
import tomllib
from collections.abc import Iterator
from typing import Any

from sisma_basic.building.checks import checked_building
from sisma_basic.building.complaints import DECIMAL_COMMA, abridged
from sisma_basic.building.model import Building, BuildingError
from sisma_basic.building.notes import N_, Note

# Without these two limits, tomllib can need gigabytes for a file of a size that is allowed.
_MOST_KEYS = 1000  # a building has under 100
_MOST_DOTS = 20  # in one key
_KEY_PART = r"""[ \t]*+(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')[ \t]*+"""
_KEY_OR_TABLE = re.compile(rf"=|^[ \t]*+\[\[?(?:{_KEY_PART}\.?)++\]", re.MULTILINE)
_ENDLESS_KEY = re.compile(rf"(?:^|[{{,\[])(?:{_KEY_PART}\.){{{_MOST_DOTS}}}", re.MULTILINE)

_OTHER_BLANKS = re.compile(r"[\xa0\u2000-\u200a\u202f\u3000]")  # pasted from a document; TOML refuses them
_COMMENT = re.compile(r"#.*")
_LIST_OF_LENGTHS = re.compile(r"^[ \t]*(\w+_(?:bays|heights))[ \t]*=[ \t]*(\[[^][]*\])", re.MULTILINE | re.I)
_JOINED_WHOLE_NUMBERS = re.compile(r"(?<![\w.])\d++,\d++(?![\w.])")


def parse_building(text: str) -> Building:
    """Raises `BuildingError`."""
    text = _OTHER_BLANKS.sub(" ", text)
    keys = _read_keys(text)
    doubtful = list(_lists_with_tight_commas(text))
    # Where other commas have a space after them, the tight ones cannot be taken for separators.
    if mixed := [entry for entry in doubtful if re.search(r", \d", entry)]:
        advice = "If these are separate numbers, put a space after every comma"
        raise BuildingError(*(f"{entry}: {DECIMAL_COMMA}. {advice}" for entry in mixed))
    warnings = [
        Note(
            N_("{entry} is read as {count} lengths; a decimal takes a point, as in 3.5"),
            entry=entry,
            count=entry.count(",") + 1,
        )
        for entry in doubtful
        if entry.count(",") % 2
    ]
    return checked_building(keys, warnings)


def _read_keys(text: str) -> dict[str, Any]:
    if len(_KEY_OR_TABLE.findall(_COMMENT.sub("", text))) > _MOST_KEYS:
        raise BuildingError(f"more than {_MOST_KEYS:,} keys and tables: this is not a building file")
    if found := _ENDLESS_KEY.search(text):
        line = text.count("\n", 0, found.end()) + 1
        raise BuildingError(f"line {line}: a key with {_MOST_DOTS} dots or more is no key of a building")
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise BuildingError(_explained(str(error), text)) from None
    except (RecursionError, ValueError):
        raise BuildingError("a list is nested too deeply, or a number has thousands of digits") from None


def _explained(complaint: str, text: str) -> str:
    """tomllib's complaint, with the line that it is about and the likely cause."""
    place = re.search(r" \(at line (\d+), column (\d+)\)$", complaint)
    if not place:
        return f"not valid TOML: {abridged(complaint, 200)}; is a bracket or a quotation mark left open?"
    line = text.split("\n")[int(place[1]) - 1]
    column = int(place[2]) - 1
    rest = line[column:]
    if re.search(r"\d,\d", line[max(column - 3, 0) : column + 2]) or re.search(r"\d,\d+ *;", line):
        advice = DECIMAL_COMMA
    elif re.match(r"[“”„‘’«»]", rest):
        advice = 'a curly quotation mark; write a straight one, as in "ALL"'
    elif complaint.startswith("Invalid value") and re.match(r"[^\W\d_]", rest):
        advice = 'text goes in quotation marks, as in "ALL"'
    elif re.match(r"[xX×*] *\d", rest):
        advice = 'a section goes in quotation marks, as in "30x50"'
    elif re.search(r"\d\.\d{3}$", line[:column]) and re.match(r"\.\d{3}", rest):
        advice = "write no thousands separator, as in 2100000"
    elif complaint.startswith("Invalid value") and re.match(r"\.\d", rest):
        advice = "a number starts with a digit, as in 0.5"
    elif complaint.startswith("Cannot overwrite"):
        advice = "this key is given twice"
    else:
        advice = f"not valid TOML at column {place[2]}: {abridged(complaint[: place.start()])}"
    return f"line {place[1]}: {abridged(line.strip())}: {advice}"


def _lists_with_tight_commas(text: str) -> Iterator[str]:
    """`[3,5, 4,2]` is four lengths to TOML, and two to someone who writes decimal commas."""
    for key, items in _LIST_OF_LENGTHS.findall(_COMMENT.sub("", text))[:3]:
        if _JOINED_WHOLE_NUMBERS.search(items) and (", " in items or "." not in items):
            yield f"{abridged(key)} = {abridged(' '.join(items.split()))}"
