"""The paper as a PDF at its true size, in round dots, cut into pages of 60 lines.

Text is set in a font made of the very dots that were printed, so it can also be searched and copied.
All drawing is in units of one dot, with y upward.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import BinaryIO

import pydyf

from p6060.devices.font import CELL_WIDTH, host_text
from p6060.devices.printer import COLUMNS, DOTS_PER_INCH, HEAD_DOTS, TEXT_MARGIN, Pass

_PAGE_WIDTH = 8.5 * DOTS_PER_INCH
_PAGE_HEIGHT = 11 * DOTS_PER_INCH
_PRINTED_HEIGHT = 10 * DOTS_PER_INCH
_POINTS_PER_DOT = 72 / DOTS_PER_INCH
_DOT_DIAMETER = 1.15  # neighbours run together a little, as on thermal paper
_EM = 10  # dots
_ROWS = [bytes(column >> row & 1 for column in range(256)) for row in range(HEAD_DOTS)]
_RUN = re.compile(b"\1+")


def write_pdf(passes: Sequence[Pass], file: BinaryIO) -> None:
    document = pydyf.PDF()
    document.info["Title"] = pydyf.String("P6060 printout")
    fonts = pydyf.Dictionary({"Printer": _add(document, _font(document, _printed_glyphs(passes)))})
    for page in _pages(passes):
        entries = {
            "Type": "/Page",
            "Parent": document.pages.reference,
            "MediaBox": pydyf.Array([0, 0, _PAGE_WIDTH * _POINTS_PER_DOT, _PAGE_HEIGHT * _POINTS_PER_DOT]),
            "Resources": pydyf.Dictionary({"Font": fonts}),
            "Contents": _add(document, _drawing(page)),
        }
        document.add_page(pydyf.Dictionary(entries))
    document.write(file)


def _pages(passes: Sequence[Pass]) -> Iterator[list[Pass]]:
    """A picture is cut only if it is taller than a page."""
    page: list[Pass] = []
    room = float(_PRINTED_HEIGHT)
    for is_picture, group in groupby(passes, lambda sweep: sweep.text is None):
        run = list(group)
        keep_whole = is_picture and len(run) * HEAD_DOTS <= _PRINTED_HEIGHT
        for block in [run] if keep_whole else ([sweep] for sweep in run):
            height = sum(sweep.feed for sweep in block)
            if round(room - height) < 0:
                yield page
                page, room = [], _PRINTED_HEIGHT
            page += block
            room -= height
    yield page


def _drawing(page: list[Pass]) -> pydyf.Stream:
    stream = pydyf.Stream(compress=True)
    stream.set_matrix(_POINTS_PER_DOT, 0, 0, _POINTS_PER_DOT, 0, 0)
    left = (_PAGE_WIDTH - COLUMNS) / 2
    top = (_PAGE_HEIGHT + _PRINTED_HEIGHT) / 2
    for sweep in page:
        stream.push_state()
        stream.set_matrix(1, 0, 0, 1, left, top - HEAD_DOTS)
        if sweep.text is None:
            _draw_dots(stream, sweep.dots)
        else:
            stream.begin_text()
            stream.set_font_size("Printer", _EM)
            stream.move_text_to(TEXT_MARGIN, 0)
            stream.show_text(f"<{sweep.text.rstrip(' ').encode('latin-1').hex()}>")
            stream.end_text()
        stream.pop_state()
        top -= sweep.feed
    return stream


def _draw_dots(stream: pydyf.Stream, dots: bytes) -> None:
    """Each run of dots is a line with round caps, whose dashes have no length and are one dot apart."""
    if not any(dots):
        return
    stream.set_line_width(_DOT_DIAMETER)
    stream.set_line_cap(1)
    stream.set_dash([0, 1], 0)
    for row, table in enumerate(_ROWS):
        y = HEAD_DOTS - row - 0.5
        for run in _RUN.finditer(dots.translate(table)):
            stream.move_to(run.start() + 0.5, y)
            stream.line_to(run.end(), y)
    stream.stroke()


def _printed_glyphs(passes: Sequence[Pass]) -> dict[int, bytes]:
    """The dots of each code on the paper, whichever system's font printed them."""
    glyphs = {ord(" "): b""}
    for sweep in passes:
        for index, code in enumerate(map(ord, sweep.text or "")):
            if code not in glyphs:
                glyphs[code] = sweep.dots[TEXT_MARGIN + index * CELL_WIDTH :][:CELL_WIDTH]
    return glyphs


def _font(document: pydyf.PDF, glyphs: dict[int, bytes]) -> pydyf.Dictionary:
    box = [-1, -1, CELL_WIDTH, HEAD_DOTS + 1]
    drawings, encoding = pydyf.Dictionary(), pydyf.Array()
    for code, dots in sorted(glyphs.items()):
        # Readers take the character from a name of this form, and ignore what follows the point.
        name = f"uni{ord(host_text(chr(code))):04X}.{code}"
        stream = pydyf.Stream([" ".join(map(str, [CELL_WIDTH, 0, *box, "d1"]))], compress=True)
        _draw_dots(stream, dots)
        drawings[name] = _add(document, stream)
        encoding += [code, f"/{name}"]
    entries = {
        "Type": "/Font",
        "Subtype": "/Type3",
        "FontBBox": pydyf.Array(box),
        "FontMatrix": pydyf.Array([1 / _EM, 0, 0, 1 / _EM, 0, 0]),
        "CharProcs": drawings,
        "Encoding": pydyf.Dictionary({"Type": "/Encoding", "Differences": encoding}),
        "ToUnicode": _add(document, _unicode_map(glyphs)),
        "FirstChar": 0,
        "LastChar": 255,
        "Widths": pydyf.Array([CELL_WIDTH] * 256),
    }
    return pydyf.Dictionary(entries)


def _unicode_map(codes: Iterable[int]) -> pydyf.Stream:
    """What a reader copies for each code. A block of the map has at most a hundred entries."""
    entries = [f"<{code:02X}> <{ord(host_text(chr(code))):04X}>" for code in sorted(codes)]
    lines = [
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
        "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
        "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
        "1 begincodespacerange <00> <FF> endcodespacerange",
    ]
    for start in range(0, len(entries), 100):
        block = entries[start : start + 100]
        lines += [f"{len(block)} beginbfchar", *block, "endbfchar"]
    return pydyf.Stream([*lines, "endcmap CMapName currentdict /CMap defineresource pop end end"])


def _add(document: pydyf.PDF, part: pydyf.Object) -> bytes:
    document.add_object(part)
    return bytes(part.reference)
