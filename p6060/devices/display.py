"""The plasma display: 32 characters on 222 × 7 dots."""

from collections.abc import Callable

from p6060.devices import font

CHARACTERS = 32
COLUMNS = 222
BLINK = 0x80  # in a column of dots: the column flashes, about four times a second

_CURSOR = bytes([BLINK | 0b1110000, BLINK | 0b0100000])


class Display:
    def __init__(self) -> None:
        self.text = ""
        self.cursor: int | None = None
        self.columns: bytes | None = None
        self.watchers: list[Callable[[], None]] = []  # for those who must not miss a message

    def show(self, text: str, cursor: int | None = None, columns: bytes | None = None) -> None:
        """Show the first 32 characters, with `cursor` of them to the left of the cursor.

        A system with a font of its own also gives the dots: a byte a column, bit 0 on top.
        """
        self.text = text[:CHARACTERS]
        self.cursor = cursor
        self.columns = columns
        for watcher in self.watchers:
            watcher()

    @property
    def dots(self) -> bytes:
        """All 222 columns, cursor included."""
        dots = self._text_dots() if self.columns is None else self.columns
        return dots[:COLUMNS].ljust(COLUMNS, b"\0")

    def _text_dots(self) -> bytes:
        dots = font.text_dots(self.text.ljust(CHARACTERS))
        if self.cursor is None:
            return dots
        # The cursor fills the gap after a character. Before the first there is none, so the text gives way.
        gap_end = self.cursor * font.CELL_WIDTH
        return dots[: max(0, gap_end - len(_CURSOR))] + _CURSOR + dots[gap_end:]
