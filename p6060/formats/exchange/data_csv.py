"""A data file as CSV: a row for the file, then one for each item. A plain table of values is read too."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from basic.numbers.stored import WORD
from disks.library.data import encode_item
from disks.library.header import SEQUENTIAL
from p6060.formats.exchange import plain_table
from p6060.formats.exchange.data import (
    BadData,
    Data,
    Entry,
    checked_kind,
    checked_size,
    entry_of,
    items_of,
    machine_text,
    require_few,
)
from p6060.formats.exchange.reading import Reading
from p6060.formats.exchange.table import TITLE_ROWS, Table
from p6060.formats.textfiles import TextFileError, code_of

_HEADING = ("word", "type", "value", "padding")
_FILE = "file"  # the type of the row that gives the file's own type and size
# A semicolon begins a cell too, in the spreadsheets of most of Europe.
_FORMULA = re.compile(r"""((?:^|;)[ "']*)([=+\-@])""")


def write(data: Data) -> str:
    output = io.StringIO()
    writer = csv.writer(output, lineterminator="\n")
    writer.writerows([_HEADING, (0, _FILE, f"{data.kind} {data.size}", "")])
    word = 1
    for item in data.items:
        entry = entry_of(item)
        if entry.type == "string":
            entry = entry._replace(
                value=_FORMULA.sub(lambda found: found[1] + code_of(found[2]), entry.value)
            )
        writer.writerow((word, *entry))
        word += len(encode_item(item)) // WORD
    return output.getvalue()


def read(text: str, source: str, reading: Reading | None = None) -> Data:
    if not text.strip():
        raise TextFileError(f"{source} is empty")
    require_few(text, "\t;,|\n", source)
    table = Table(text, reading or Reading())
    try:
        names = _heading(table)
        return _typed(table, names) if names else Data(SEQUENTIAL, None, items_of(plain_table.entries(table)))
    except (BadData, csv.Error) as error:
        raise TextFileError(f"{source}, line {table.line}: {error}") from None


def _heading(table: Table) -> list[str]:
    """The names of the columns, if `type` and `value` are among them. The table's line is then theirs."""
    for _, row in islice(table.rows(), TITLE_ROWS + 1):
        names = [cell.strip().lower() for cell in row]
        if names[:2] == ["word", "type"] and "value" not in names:
            raise BadData("the column value is missing")
        if "type" in names and "value" in names:
            return names[: max(place for place, name in enumerate(names, 1) if name)]
    return []


def _typed(table: Table, names: list[str]) -> Data:
    """The column `word` is only for the reader's eye: the items follow one another."""
    heading_line, kind, size = table.line, SEQUENTIAL, None
    # Unless the heading has them too, blanks after a separator are part of a string.
    table.skips_blanks = f"{table.separator} " in table.text.split("\n", heading_line)[heading_line - 1]

    def entries() -> Iterator[Entry]:
        nonlocal kind, size
        for line, row in table.rows():
            if line <= heading_line or not any(row):
                continue
            if any(row[len(names) :]):
                raise BadData(f"the row has {len(row)} cells, and the heading {len(names)}")
            cells = dict(zip(names, row, strict=False))
            type_name, value = cells.get("type", "").strip().lower(), cells.get("value", "")
            if type_name == _FILE:
                letter, _, digits = value.strip().partition(" ")
                kind, size = checked_kind(letter), checked_size(digits.strip()) if digits else None
            elif type_name == "string":
                yield Entry(type_name, value, cells.get("padding", "").strip())
            else:
                yield Entry(type_name, table.with_point(machine_text(value).strip()))

    items = items_of(entries())
    return Data(kind, size, items)
