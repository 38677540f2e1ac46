"""A data file as JSON: its type, its size and its items. A bare list of items is read too."""

import json
from collections.abc import Iterator
from typing import Any

from disks.library.header import SEQUENTIAL
from p6060.formats.exchange.data import (
    BadData,
    Data,
    Entry,
    checked_kind,
    checked_size,
    entry_of,
    items_of,
    require_few,
)
from p6060.formats.textfiles import TextFileError, quoted

VERSION = 1
_KEYS = ("version", "type", "size", "items")


class _Numeral(str):
    """A JSON number, left as it is written so that it never passes through binary."""

    __slots__ = ()


def write(data: Data) -> str:
    items = ",".join(f"\n    {_written(entry_of(item))}" for item in data.items)
    heading = f'"version": {VERSION},\n  "type": "{data.kind}",\n  "size": {data.size}'
    return f'{{\n  {heading},\n  "items": [{items}\n  ]\n}}\n'


def read(text: str, source: str) -> Data:
    require_few(text, ",", source)
    try:
        document = json.loads(text, parse_int=_Numeral, parse_float=_Numeral, parse_constant=_Numeral)
    except json.JSONDecodeError as error:
        place = f"{source}, line {error.lineno}, column {error.colno}"
        raise TextFileError(f"{place}: this is not JSON ({error.msg.lower()})") from None
    except RecursionError:
        raise TextFileError(f"{source}: the lists are nested too deeply") from None
    count = 0

    def entries(values: list[Any]) -> Iterator[Entry]:
        nonlocal count
        for row in values:
            for value in row if isinstance(row, list) else [row]:
                count += 1
                yield _entry(value)

    try:
        kind, size, values = _parts(document)
        return Data(kind, size, items_of(entries(values)))
    except BadData as error:
        raise TextFileError(f"{source}{f', item {count}' if count else ''}: {error}") from None


def _written(entry: Entry) -> str:
    match entry:
        case Entry("unassigned"):
            return "null"
        case Entry("double", value):
            return value
        case Entry("single", value):
            return f'{{"single": {value}}}'
        case Entry("string", value, ""):
            return json.dumps(value)
    return json.dumps({entry.type: entry.value} | ({"padding": entry.padding} if entry.padding else {}))


def _parts(document: Any) -> tuple[str, int | None, list[Any]]:
    fields = {"items": document} if isinstance(document, list) else document
    if not isinstance(fields, dict) or not isinstance(fields.get("items"), list):
        raise BadData('expected a list of numbers and strings, or an object with such a list as "items"')
    if str(fields.get("version", VERSION)).removesuffix(".0") != str(VERSION):
        raise BadData(f"this p6060 reads only version {VERSION} of the format")
    if unknown := [key for key in fields if key not in _KEYS]:
        raise BadData(f"unknown key {quoted(unknown[0])}: the keys are {', '.join(_KEYS)}")
    size = None if fields.get("size") is None else checked_size(str(fields["size"]))
    return checked_kind(fields.get("type", SEQUENTIAL)), size, fields["items"]


def _entry(value: Any) -> Entry:
    if value is None:
        return Entry("unassigned")
    if isinstance(value, str):
        return Entry("double" if isinstance(value, _Numeral) else "string", str(value))
    if isinstance(value, dict) and all(isinstance(part, str) for part in value.values()):
        types = [key for key in value if key != "padding"]
        if len(types) == 1:
            return Entry(types[0], str(value[types[0]]), str(value.get("padding", "")))
    raise BadData('an item is a number, a string, null, or an object such as {"single": 1.5}')
