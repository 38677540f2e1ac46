"""What a report is made of. Every string is plain text, never markup. Lengths are in points."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

WIDTH = 510
"""Of the text on an A4 page, and of every figure."""

INK, GREY, RULE, PALE = "#1d232a", "#667079", "#c3c9cf", "#eef1f4"
BLUE, RED, GREEN = "#1f5f9f", "#c2410c", "#2f7d4f"
PALE_BLUE, PALE_RED, PALE_GREEN = "#cfe0f1", "#fde8dc", "#d7ebdd"

Point = tuple[float, float]


class Subheading(NamedTuple):
    text: str


class Paragraph(NamedTuple):
    text: str
    style: str = "body"  # or lead, note, warning


class Bullets(NamedTuple):
    items: Sequence[str]


class Table(NamedTuple):
    """The first columns hold text, and have these shares of the width. The others hold figures."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    text_shares: Sequence[float]
    groups: Sequence[tuple[str, int]] = ()  # a row above the header: each title, and the columns under it
    marked: Collection[tuple[int, int]] = ()  # the row and column of each cell that is a finding
    ruled: Collection[int] = ()  # the rows that begin a new group

    @property
    def is_short(self) -> bool:
        """Then it is not divided between pages."""
        return len(self.rows) <= 12

    @property
    def is_dense(self) -> bool:
        """Then it is set in smaller type."""
        return len(self.header) > 9

    @property
    def shares(self) -> list[float]:
        figures = len(self.header) - len(self.text_shares)
        return [*self.text_shares, *[(1 - sum(self.text_shares)) / max(figures, 1)] * figures]


class Lines(NamedTuple):
    """y runs down the page. Each line is filled by itself."""

    lines: Sequence[Sequence[Point]]
    stroke: str | None = INK
    width: float = 0.6
    fill: str | None = None
    dashed: bool = False


class Label(NamedTuple):
    x: float
    y: float
    text: str
    anchor: str = "start"  # or middle, end
    colour: str = INK
    size: float = 7
    bold: bool = False


Shape = Lines | Label


class Figure(NamedTuple):
    height: float
    shapes: Sequence[Shape]
    description: str  # for a reader who cannot see it


Block = Subheading | Paragraph | Bullets | Table | Figure


class Chapter(NamedTuple):
    heading: str
    blocks: Sequence[Block]
    new_page: bool = False


class Document(NamedTuple):
    language: str
    kind: str
    title: str
    origin: str
    warning: str
    footer: str
    chapters: Sequence[Chapter]
