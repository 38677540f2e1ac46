"""The stored form of the work on the desk: gzipped JSON, with a version."""

import gzip
import json
import zlib
from base64 import b64decode, b64encode
from collections.abc import Container
from dataclasses import asdict
from pathlib import Path
from typing import Any, NamedTuple, TypeVar, get_args

from disks.hostfiles import replace_file
from p6060.desk.keeping.preferences import Preferences
from p6060.desk.running.pacing import Speed
from p6060.desk.view import ViewName
from p6060.devices.printer import Pass
from p6060.messages.translation import LANGUAGES
from p6060.system.basic_view import SavedWorkspace

VERSION = 1
_SIZE_LIMIT = 32 * 2**20  # unpacked; twice a full roll of the original system's dots
_WINDOW_SIDES = range(1, 20_000)

_T = TypeVar("_T")

Program = SavedWorkspace | tuple[str, ...]
"""The built-in system's memory or, for the original system, the lines that make it again."""


class KeptWork(NamedTuple):
    preferences: Preferences
    program: Program | None = None
    paper: tuple[Pass, ...] = ()


class DamagedWork(ValueError):
    """The file is not whole, or is of a later release."""


def write(work: KeptWork, path: Path) -> None:
    """In one step, so that a crash leaves the old file or the new."""
    record: dict[str, Any] = {
        "version": VERSION,
        "preferences": asdict(work.preferences) | {"speed": work.preferences.speed.value},
        "paper": [
            [text, None if columns is None else b64encode(columns).decode()] for text, columns in work.paper
        ],
    }
    if isinstance(work.program, SavedWorkspace):
        record["workspace"] = work.program._asdict() | {"body": b64encode(work.program.body).decode()}
    elif work.program:
        record["lines"] = work.program
    replace_file(path, gzip.compress(json.dumps(record).encode(), 1))


def read(path: Path) -> KeptWork:
    """Raises `DamagedWork`, or `OSError` for a failure of the host's."""
    try:
        with gzip.open(path) as file:
            record = json.loads(file.read(_SIZE_LIMIT))
        if record["version"] != VERSION:
            raise ValueError(f"its version is {record['version']!r}, and this release knows {VERSION}")
        paper = tuple(_pass(*each) for each in record["paper"])
        return KeptWork(_preferences(record["preferences"]), _program(record), paper)
    except (gzip.BadGzipFile, zlib.error, EOFError, ValueError, TypeError, RecursionError) as error:
        raise DamagedWork(error) from None
    except KeyError as error:
        raise DamagedWork(f"it lacks {error}") from None


def _pass(text: Any, columns: Any) -> Pass:
    if text is None:
        return Pass(None, b64decode(columns))
    return Pass(_checked(text, str), None if columns is None else b64decode(columns))


def _program(record: dict[str, Any]) -> Program | None:
    if (workspace := record.get("workspace")) is None:
        return tuple(_checked(line, str) for line in record.get("lines", ())) or None
    secured_from = workspace["secured_from"]
    return SavedWorkspace(
        _one_of(workspace["kind"], ("P", "T")),
        b64decode(workspace["body"]),
        _checked(workspace["name"], str),
        None if secured_from is None else _checked(secured_from, int),
        _checked(workspace["unsaved"], bool),
    )


def _preferences(record: dict[str, Any]) -> Preferences:
    size = record["window_size"]
    if size is not None:
        width, height = (_one_of(_checked(side, int), _WINDOW_SIDES) for side in size)
        size = width, height
    return Preferences(
        speed=Speed(record["speed"]),
        muted=_checked(record["muted"], bool),
        keyboard_wanted=_checked(record["keyboard_wanted"], bool),
        language=_one_of(record["language"], LANGUAGES),
        view=_one_of(record["view"], (None, *get_args(ViewName))),
        window_size=size,
        fullscreen=_checked(record["fullscreen"], bool),
    )


def _checked(value: object, kind: type[_T]) -> _T:
    if not isinstance(value, kind):
        raise ValueError(f"{value!r:.40} is out of place")
    return value


def _one_of(value: _T, allowed: Container[object]) -> _T:
    if value not in allowed:
        raise ValueError(f"{value!r:.40} is out of place")
    return value
