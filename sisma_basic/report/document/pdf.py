"""The report as A4 pages, laid out by reportlab."""

import io
from collections.abc import Iterator
from itertools import accumulate
from typing import Any

from reportlab import platypus
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from sisma_basic.report.document.blocks import (
    GREY,
    INK,
    PALE,
    PALE_RED,
    RED,
    RULE,
    WIDTH,
    Block,
    Bullets,
    Document,
    Figure,
    Label,
    Lines,
    Paragraph,
    Subheading,
    Table,
)
from sisma_basic.report.document.pdf_text import is_western, markup

_PLAIN, _BOLD = "Helvetica", "Helvetica-Bold"
_MARGIN, _TOP, _BOTTOM = (A4[0] - WIDTH) / 2, 42, 52
_PADDING = 2.5  # beside a cell's text


def _style(
    size: float, before: float = 0, after: float = 4, font: str = _PLAIN, **others: Any
) -> ParagraphStyle:
    options: dict[str, Any] = {
        "textColor": INK,
        "leading": 1.35 * size,
        "spaceBefore": before,
        "spaceAfter": after,
    } | others
    return ParagraphStyle("", fontName=font, fontSize=size, **options)


_STYLES = {
    "title": _style(21, font=_BOLD, after=0),
    "kind": _style(11),
    "chapter": _style(13.5, 14, 1, _BOLD),
    "subheading": _style(10, 8, 3, _BOLD),
    "lead": _style(11, 2, font=_BOLD),
    "body": _style(9.5),
    "bullet": _style(9.5, after=3, leftIndent=11),
    "note": _style(8, textColor=GREY),
    "warning": _style(9.5, 10, 10, backColor=PALE_RED, borderPadding=5, leftIndent=5, rightIndent=5),
    "footer": _style(7.5, textColor=GREY),
}


def as_pdf(document: Document) -> bytes:
    def footer(canvas: Canvas, _template: object) -> None:
        line = _text(f"{document.title} · {document.footer}", "footer")
        line.wrap(WIDTH - 30, _BOTTOM)
        line.drawOn(canvas, _MARGIN, 28)
        canvas.setFont(_PLAIN, 7.5)
        canvas.setFillColor(GREY)
        canvas.drawRightString(_MARGIN + WIDTH, 30.5, str(canvas.getPageNumber()))

    file = io.BytesIO()
    frame = platypus.Frame(_MARGIN, _BOTTOM, WIDTH, A4[1] - _TOP - _BOTTOM, 0, 0, 0, 0)
    platypus.BaseDocTemplate(
        file,
        pagesize=A4,
        pageTemplates=[platypus.PageTemplate(frames=[frame], onPage=footer)],
        title=document.title,
        subject=document.kind,
        author="",
        creator="p6060",
        lang=document.language,
    ).build(list(_story(document)))
    return file.getvalue()


def _story(document: Document) -> Iterator[platypus.Flowable]:
    yield from (_text(document.title, "title"), _text(document.kind, "kind"))
    yield from (_text(document.origin, "note"), _text(document.warning, "warning"))
    links = (
        f'<a href="#chapter-{n}">{markup(chapter.heading).replace(" ", "&nbsp;")}</a>'
        for n, chapter in enumerate(document.chapters)
    )
    yield platypus.Paragraph(" &nbsp; ".join(links), _STYLES["note"])
    for number, chapter in enumerate(document.chapters):
        if chapter.new_page:
            yield platypus.PageBreak()
        waiting: list[platypus.Flowable] = [_text(chapter.heading, "chapter"), _Rule(chapter.heading, number)]
        for block in chapter.blocks:
            flowables = list(_flowables(block))
            if isinstance(block, Subheading) or (block is chapter.blocks[0] and isinstance(block, Paragraph)):
                waiting += flowables
            elif isinstance(block, Table) and not block.is_short:
                yield from (platypus.CondPageBreak(130), *waiting, *flowables)
                waiting = []
            else:  # headings stay with what follows them
                yield from (platypus.KeepTogether([*waiting, flowables[0]]), *flowables[1:])
                waiting = []


def _text(text: str, style: str, bullet: str | None = None) -> platypus.Paragraph:
    return platypus.Paragraph(markup(text), _STYLES[style], bullet)


def _flowables(block: Block) -> Iterator[platypus.Flowable]:
    match block:
        case Subheading(text):
            yield _text(text, "subheading")
        case Paragraph(text, style):
            yield _text(text, style)
        case Bullets(items):
            yield from (_text(item, "bullet", "•") for item in items)
        case Table():
            yield _table(block)
        case Figure():
            yield _Drawing(block)


def _table(table: Table) -> platypus.Table:
    size, texts, heads = 7 if table.is_dense else 8, len(table.text_shares), 2 if table.groups else 1
    widths = [WIDTH * share for share in table.shares]

    def cells(row: Any, font: str = _PLAIN) -> list[Any]:
        """A paragraph is slow, so it is used only where the text must wrap or needs another font."""
        return [
            text
            if is_western(text) and stringWidth(text, font, size) <= width - _PADDING
            else platypus.Paragraph(
                markup(text), _style(size, font=font, leading=size + 1.5, alignment=0 if n < texts else 2)
            )
            for n, (text, width) in enumerate(zip(row, widths, strict=True))
        ]

    rows = [cells(table.header, _BOLD), *map(cells, table.rows)]
    commands: list[Any] = [
        ("FONT", (0, 0), (-1, -1), _PLAIN, size, size + 1.5),
        ("FONT", (0, 0), (-1, heads - 1), _BOLD, size, size + 1.5),
        ("TEXTCOLOR", (0, 0), (-1, -1), INK),
        ("BACKGROUND", (0, 0), (-1, heads - 1), PALE),
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        *((f"{side}PADDING", (0, 0), (-1, -1), _PADDING) for side in ("LEFT", "RIGHT")),
        *((f"{side}PADDING", (0, 0), (-1, -1), 1) for side in ("TOP", "BOTTOM")),
        ("LINEBELOW", (0, -1), (-1, -1), 0.4, RULE),
        *(
            ("LINEABOVE", (0, heads + n), (-1, heads + n), 0.4, RULE)
            for n in table.ruled or range(len(table.rows))
        ),
    ]
    if texts < len(widths):
        commands.append(("ALIGN", (texts, 0), (-1, -1), "RIGHT"))
    if table.groups:
        rows.insert(0, [text for title, span in table.groups for text in (title, *[""] * (span - 1))])
    for (title, span), end in zip(table.groups, accumulate(span for _, span in table.groups), strict=True):
        cell = ((end - span, 0), (end - 1, 0))
        commands += [("SPAN", *cell), ("ALIGN", *cell, "CENTER")]
        if title:
            commands += [
                ("LINEBELOW", *cell, 0.4, RULE),
                ("LINEBEFORE", cell[0], (end - span, -1), 0.4, RULE),
            ]
    for row, column in table.marked:
        cell = ((column, heads + row),) * 2
        commands += [("BACKGROUND", *cell, PALE_RED), ("TEXTCOLOR", *cell, RED), ("FONTNAME", *cell, _BOLD)]
    return platypus.Table(rows, widths, style=commands, repeatRows=heads, spaceBefore=3, spaceAfter=6)


class _Rule(platypus.Flowable):
    """The line under a chapter's heading, and its entry in the outline."""

    def __init__(self, heading: str, number: int) -> None:
        super().__init__()
        self._heading, self._key = heading, f"chapter-{number}"
        self.width, self.height = WIDTH, 6

    def draw(self) -> None:
        self.canv.bookmarkHorizontal(self._key, 0, 30)
        self.canv.addOutlineEntry(self._heading, self._key)
        self.canv.setLineWidth(0.6)
        self.canv.line(0, self.height, WIDTH, self.height)


class _Drawing(platypus.Flowable):
    def __init__(self, figure: Figure) -> None:
        super().__init__()
        self._figure = figure
        self.width, self.height = WIDTH, figure.height + 4

    def draw(self) -> None:
        self.canv.setLineJoin(1)
        for shape in self._figure.shapes:
            if isinstance(shape, Label):
                self._label(shape)
            else:
                self._lines(shape)

    def _label(self, label: Label) -> None:
        font = _BOLD if label.bold else _PLAIN
        shift = stringWidth(label.text, font, label.size) * ("start", "middle", "end").index(label.anchor) / 2
        self.canv.setFont(font, label.size)
        self.canv.setFillColor(label.colour)
        self.canv.drawString(label.x - shift, self.height - label.y, label.text)

    def _lines(self, shape: Lines) -> None:
        canvas = self.canv
        canvas.setLineWidth(shape.width)
        canvas.setStrokeColor(shape.stroke or INK)
        canvas.setFillColor(shape.fill or INK)
        canvas.setDash([2.5, 1.5] if shape.dashed else [])
        for (x, y), *others in shape.lines:
            path = canvas.beginPath()
            path.moveTo(round(x, 1), round(self.height - y, 1))
            for x, y in others:
                path.lineTo(round(x, 1), round(self.height - y, 1))
            canvas.drawPath(path, stroke=bool(shape.stroke), fill=bool(shape.fill))
