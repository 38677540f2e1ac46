"""The paper as a greyscale PNG: 560 pixels wide, one to a dot.

The rows are compressed as they are made. An imaging library would need the whole strip in memory, and a
long one is hundreds of megabytes.
"""

import struct
import zlib
from collections.abc import Iterator, Sequence
from typing import BinaryIO

from p6060.devices.printer import COLUMNS, DOTS_PER_INCH, HEAD_DOTS, Pass

_SIGNATURE = b"\x89PNG\r\n\x1a\n"
_UNFILTERED = b"\0"
_BLACK, _WHITE = 0, 255
_SHADES = [
    bytes(_BLACK if column >> row & 1 else _WHITE for column in range(256)) for row in range(HEAD_DOTS)
]
"""For each row of a pass, the pixel that a column's byte gives."""


def write_png(passes: Sequence[Pass], file: BinaryIO) -> None:
    compressor = zlib.compressobj(level=3)
    pixels = bytearray()
    height = 0
    for row in _rows(passes or [Pass("")]):  # a PNG cannot be empty
        pixels += compressor.compress(_UNFILTERED + row)
        height += 1
    pixels += compressor.flush()
    per_metre = round(DOTS_PER_INCH / 0.0254)
    file.write(_SIGNATURE)
    file.write(_chunk(b"IHDR", struct.pack(">IIB4x", COLUMNS, height, 8)))  # 8 bits of grey
    file.write(_chunk(b"pHYs", struct.pack(">II?", per_metre, per_metre, True)))
    file.write(_chunk(b"IDAT", bytes(pixels)))
    file.write(_chunk(b"IEND", b""))


def _rows(passes: Sequence[Pass]) -> Iterator[bytes]:
    """A line of text is not a whole number of dots high, so each pass begins on the nearest row."""
    blank = bytes([_WHITE]) * COLUMNS
    position = 0.0
    for sweep in passes:
        yield from map(sweep.dots.translate, _SHADES)
        yield from [blank] * (round(position + sweep.feed) - round(position) - HEAD_DOTS)
        position += sweep.feed


def _chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
