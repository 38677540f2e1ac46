"""A table as people and programs save it: what separates its cells, and how it writes a number."""

import csv
import re
from collections.abc import Iterator

from p6060.formats.exchange.data import NUMERAL, BadData
from p6060.formats.exchange.reading import Reading

TITLE_ROWS = 10  # that may stand above a heading
QUOTED = re.compile('"[^"]*"')
GROUPED = {
    mark: re.compile(rf"[-+−]?[1-9][0-9]{{0,2}}(?:[{other}' ][0-9]{{3}})+(?:[{mark}][0-9]+)?")
    for mark, other in (".,", ",.")
}
"""A number with its thousands marked, by its decimal mark."""

_USUAL_SEPARATORS = "\t;,"
_DECLARED_SEPARATOR = re.compile(r'"?sep=([\t;,|])"?\n', re.IGNORECASE)
_PERHAPS_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}\.[0-9]{3}")


class Table:
    """`line` is that of the latest row, or of a doubt. `is_settled` if the separator was told, not found."""

    def __init__(self, text: str, reading: Reading) -> None:
        self.line = 1
        self.reading = reading
        self.skips_blanks = True  # those after a separator
        declared = _DECLARED_SEPARATOR.match(text)
        self.text = "\n" + text[declared.end() :] if declared else text
        told = declared[1] if declared and reading.separator is None else reading.separator
        self.is_settled = told is not None
        self.separator = _usual_separator(text) if told is None else told

    def rows(self) -> Iterator[tuple[int, list[str]]]:
        """Those that are not blank, each after its line. `""` alone is not blank, but an empty cell."""
        lines = self.text.split("\n")
        if self.separator == " ":  # numpy writes a heading as a comment
            lines = ["" if line.startswith("#") else line.replace("\t", " ").strip() for line in lines]
        reader = csv.reader(
            (f"{line}\n" for line in lines),
            delimiter=self.separator or "\0",  # which no text has
            skipinitialspace=self.skips_blanks,
            strict=True,
        )
        self.line = 1
        for row in reader:
            if any(cell.strip() for cell in row) or lines[self.line - 1] == '""':
                yield self.line, row
            self.line = reader.line_num + 1

    def with_point(self, cell: str) -> str:
        """A number as `NUMERAL` has it, and anything else as it is.

        Semicolons between the cells mean a decimal comma, and then a point may be grouping thousands.
        """
        mark = self.reading.decimal_mark
        if mark and GROUPED[mark].fullmatch(cell):
            return re.sub(f"[^-0-9{mark}]", "", cell).replace(",", ".")
        if mark == "," and "." in cell and NUMERAL.fullmatch(cell):
            raise BadData(f"{cell} has a decimal point, and --decimal says comma")
        if not mark and self.separator == ";" and _PERHAPS_GROUPED.fullmatch(cell):
            advice = "add --decimal point, or --decimal comma if the point marks thousands"
            raise BadData(f"{cell} is ambiguous between semicolons: {advice}")
        has_comma = mark == "," or (not mark and self.separator == ";")
        return numeral if has_comma and NUMERAL.fullmatch(numeral := cell.replace(",", ".")) else cell


def _usual_separator(text: str) -> str:
    """That of the heading if there is one. Otherwise one that all the first lines have, or some do."""
    lines = [line for line in text.split("\n", TITLE_ROWS + 1)[: TITLE_ROWS + 1] if line.strip()]
    lines = [line for line in lines if "type" in line.lower() and "value" in line.lower()][:1] or lines
    unquoted = [QUOTED.sub("", line) for line in lines]
    for agree in (all, any):
        for separator in _USUAL_SEPARATORS:
            if agree(separator in line for line in unquoted):
                return separator
    return ","
