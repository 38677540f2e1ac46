"""What `p6060 disk ls` says of a floppy's files."""

from collections.abc import Iterator
from contextlib import suppress

from disks.errors import Damage
from disks.library.files import Library
from disks.library.header import PROGRAM, TEXT, File, split_name
from disks.library.texts import decode_text
from disks.programs import decode_program
from p6060.formats.exchange.names import LIBRARIES
from p6060.formats.textfiles import with_codes

_ROW = "{:8} {:4} {:>8} {:>8} {:>5}  {:7} {:8} {}"


def describe(library: Library, file: File) -> dict[str, object]:
    """For JSON. `lines` is None unless the file is a program or a text that can be read."""
    lines, damage = _examine(library, file)
    return {
        "name": with_codes(file.name),
        "type": with_codes(file.kind),
        "library": LIBRARIES[split_name(file.name)[0]],
        "max_bytes": file.size,
        "used_bytes": file.used,
        "lines": lines,
        "created": _date(file.created) or None,
        "modified": _date(file.modified) or None,
        "code": with_codes(file.code) or None,
        "extents": file.extents,
        "secured": file.secured_from is not None or file.is_picture,  # whose mark includes this flag
        "picture": file.is_picture,
        "open": file.is_open,
        "damage": damage or None,
    }


def table(library: Library) -> Iterator[str]:
    files = library.files()
    if files:
        yield _ROW.format("NAME", "TYPE", "SIZE", "USED", "LINES", "CREATED", "MODIFIED", "").rstrip()
    for file in files:
        lines, damage = _examine(library, file)
        notes = [
            "secured" * (file.secured_from is not None),
            "picture" * file.is_picture,
            "open" * file.is_open,
            damage and f"damaged: {damage}",
        ]
        yield _ROW.format(
            with_codes(file.name),
            with_codes(file.kind),
            file.size,
            file.used,
            "" if lines is None else lines,
            _date(file.created),
            _date(file.modified),
            ", ".join(filter(None, notes)),
        ).rstrip()
    summary = [f"volume {with_codes(library.volume)}"] if library.volume else []
    summary.append(f"{len(files)} file{'s' * (len(files) != 1)}")
    with suppress(Damage):
        summary.append(f"{library.free_bytes:,} bytes free")
    yield ", ".join(summary)


def _examine(library: Library, file: File) -> tuple[int | None, str]:
    """The number of lines, and what is wrong with the file."""
    try:
        body = library.body(file)
        if file.kind == PROGRAM:
            return len(decode_program(body).lines), ""
        return len(decode_text(body)) if file.kind == TEXT else None, ""
    except Damage as damage:
        return None, damage.detail


def _date(stored: str) -> str:
    return with_codes(stored) if stored.strip(" \0") else ""
