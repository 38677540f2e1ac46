"""Text files: numbered lines of anything. A line's text is all that follows its number, even a blank."""

import re
from collections.abc import Mapping

from disks.errors import Damage
from disks.floppy import SECTOR_SIZE
from disks.library.descriptor import (
    END_OF_TEXT,
    IS_TEXT,
    PHANTOM,
    TEXT_LINE,
    Image,
    Line,
    pack_image,
    unpack_image,
)

_WHOLE_LINE = re.compile(rb"([0-9]{4})([ -~]{0,76})" + END_OF_TEXT)


def encode_text(lines: Mapping[int, str]) -> bytes:
    stored = [Line(number, TEXT_LINE, pack_line(number, text)) for number, text in sorted(lines.items())]
    return pack_image(Image(IS_TEXT, stored))


def decode_text(body: bytes) -> dict[int, str]:
    image = unpack_image(body)
    if not image.flags & IS_TEXT:
        raise Damage("it does not hold a text")
    return {line.number: unpack_line(line) for line in image.lines if line.line_class != PHANTOM}


def pack_line(number: int, text: str) -> bytes:
    return f"{number:04d}{text}".encode("latin-1") + END_OF_TEXT


def unpack_line(line: Line) -> str:
    if not (line.code.startswith(b"%04d" % line.number) and line.code.endswith(END_OF_TEXT)):
        raise Damage(f"line {line.number} is overwritten")
    return line.code[4:-1].decode("latin-1")


def recover_text(body: bytes) -> dict[int, str]:
    """What still looks like lines, for a text whose line table is gone. It is stored last, and lost first."""
    lines: dict[int, str] = {}
    for found in _WHOLE_LINE.finditer(body, SECTOR_SIZE):
        if int(found[1]) > next(reversed(lines), -1):
            lines[int(found[1])] = found[2].decode("ascii")
    return lines
