"""A data file as CSV: a row for the file, then one for each item. A plain table of values is read too."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import chain, islice

from basic.numbers.stored import WORD
from disks.library.data import encode_item
from disks.library.header import SEQUENTIAL
from p6060.formats.exchange.data import (
    NUMERAL,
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
from p6060.formats.textfiles import TextFileError, code_of, quoted

_HEADING = ("word", "type", "value", "padding")
_FILE = "file"  # the type of the row that gives the file's own type and size
_TITLE_ROWS = 10  # that may stand above the heading
_DELIMITERS = "\t;,"
_DECLARED_DELIMITER = re.compile(r'"?sep=([\t;,])"?\n', re.IGNORECASE)
# A semicolon begins a cell too, in the spreadsheets of most of Europe.
_FORMULA = re.compile(r"""((?:^|;)[ "']*)([=+\-@])""")
_PERHAPS_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}\.[0-9]{3}")
_FAILED_NUMBER = re.compile(
    r"""[+-]?[0-9]{1,3}([ .,'][0-9]{3})+([.,][0-9]+)? | [+-]?[0-9]*,[0-9]+  # grouped, or a decimal comma
    | \([0-9.,]+\) | [0-9.,]+- | [0-9.,]+\ ?%  # as accountants write
    | [+-]?(nan|inf|infinity) | n/a | \#[A-Z/0]+[!?]? |  # what stands for no number, or nothing at all""",
    re.VERBOSE | re.IGNORECASE,
)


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


def read(text: str, source: str) -> Data:
    if not text.strip():
        raise TextFileError(f"{source} is empty")
    require_few(text, _DELIMITERS + "\n", source)
    table = _Table(text)
    try:
        items = items_of(table.entries())
    except (BadData, csv.Error) as error:
        raise TextFileError(f"{source}, line {table.line}: {error}") from None
    return Data(table.kind, table.size, items)


class _Table:
    """`kind` and `size` are known once the entries have been read. `line` is that of the latest."""

    def __init__(self, text: str) -> None:
        self.kind = SEQUENTIAL
        self.size: int | None = None
        self.line = 1
        self._skips_blanks = True
        declared = _DECLARED_DELIMITER.match(text)
        self._text = "\n" + text[declared.end() :] if declared else text
        self._delimiter = declared[1] if declared else _delimiter_of(text)

    def entries(self) -> Iterator[Entry]:
        for row in islice(self._rows(), _TITLE_ROWS + 1):
            names = [cell.strip().lower() for cell in row]
            if names[:2] == ["word", "type"] and "value" not in names:
                raise BadData("the column value is missing")
            if "type" in names and "value" in names:
                # Unless the heading has them too, blanks after a delimiter are part of a string.
                self._skips_blanks = f"{self._delimiter} " in self._text.split("\n", self.line)[self.line - 1]
                return self._typed(names, self.line)
        return map(self._guessed, chain.from_iterable(self._rows()))

    def _rows(self) -> Iterator[list[str]]:
        """Those that are not empty, without the empty cells at their end."""
        lines = io.StringIO(self._text)
        reader = csv.reader(
            lines, delimiter=self._delimiter, skipinitialspace=self._skips_blanks, strict=True
        )
        self.line = 1
        for row in reader:
            while row and not row[-1]:
                row.pop()
            if any(cell.strip() for cell in row):
                yield row
            self.line = reader.line_num + 1

    def _typed(self, names: list[str], heading_line: int) -> Iterator[Entry]:
        """The column `word` is only for the reader's eye: the items follow one another."""
        for row in self._rows():
            if self.line <= heading_line:
                continue
            if len(row) > len(names):
                raise BadData(f"the row has {len(row)} cells, and the heading {len(names)}")
            cells = dict(zip(names, row, strict=False))
            type_name, value = cells.get("type", "").strip().lower(), cells.get("value", "")
            if type_name == _FILE:
                kind, _, size = value.strip().partition(" ")
                self.kind, self.size = checked_kind(kind), checked_size(size.strip()) if size else None
            elif type_name == "string":
                yield Entry(type_name, value, cells.get("padding", "").strip())
            else:
                yield Entry(type_name, self._with_point(machine_text(value).strip()))

    def _guessed(self, cell: str) -> Entry:
        text = machine_text(cell).strip()
        if NUMERAL.fullmatch(numeral := self._with_point(text)):
            return Entry("double", numeral)
        if _FAILED_NUMBER.fullmatch(text):
            advice = "write a number as in -1234.5, or use the columns type and value"
            raise BadData(f"the cell {quoted(text)} is ambiguous: {advice}")
        return Entry("string", text)

    def _with_point(self, numeral: str) -> str:
        """Semicolons between the cells mean a decimal comma, and then a point may be grouping thousands."""
        if self._delimiter != ";":
            return numeral
        if _PERHAPS_GROUPED.fullmatch(numeral):
            raise BadData(
                f"{numeral} is ambiguous between semicolons: write it with a comma, or with no point"
            )
        with_point = numeral.replace(",", ".")
        return with_point if NUMERAL.fullmatch(with_point) else numeral


def _delimiter_of(text: str) -> str:
    """That of the heading if there is one. Otherwise one that all the first lines have, or some do."""
    lines = [line for line in text.split("\n", _TITLE_ROWS + 1)[: _TITLE_ROWS + 1] if line.strip()]
    lines = [line for line in lines if "type" in line.lower() and "value" in line.lower()][:1] or lines
    unquoted = [re.sub('"[^"]*"', "", line) for line in lines]
    for agree in (all, any):
        for delimiter in _DELIMITERS:
            if agree(delimiter in line for line in unquoted):
                return delimiter
    return ","
