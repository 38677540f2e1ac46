"""Plain text as reportlab's markup, in fonts that have its letters."""

import functools
import re
import unicodedata
from importlib.util import find_spec
from pathlib import Path
from xml.sax.saxutils import escape

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

_WESTERN = re.escape(bytes(range(32, 256)).decode("cp1252", "ignore"))
_FOREIGN = re.compile(f"[^{_WESTERN}]")


def is_western(text: str) -> bool:
    """Whether Helvetica has all its letters."""
    return not _FOREIGN.search(text)


def markup(text: str) -> str:
    return _FOREIGN.sub(lambda found: _foreign(found[0]), escape(unicodedata.normalize("NFC", text)))


def _foreign(letter: str) -> str:
    if letter == "⁴":
        return "<super>4</super>"
    font = _wider_font()
    if font and ord(letter) in font.face.charToGlyph:
        return f'<font name="{font.fontName}">{letter}</font>'
    likeness = unicodedata.normalize("NFKD", letter)[0]
    return escape(likeness) if is_western(likeness) else "?"


@functools.cache
def _wider_font() -> TTFont | None:
    """DejaVu Sans, if matplotlib has brought it."""
    spec = find_spec("matplotlib")
    path = Path(spec.origin).parent / "mpl-data/fonts/ttf/DejaVuSans.ttf" if spec and spec.origin else None
    if not (path and path.is_file()):
        return None
    font = TTFont("DejaVuSans", path)
    pdfmetrics.registerFont(font)
    return font
