"""What a host must be able to draw."""

from abc import abstractmethod
from collections.abc import Sequence
from contextlib import AbstractContextManager
from typing import Literal, Protocol

from p6060.desk.drawing.geometry import Point, Rect, around
from p6060.desk.drawing.palette import Colour, Gradient

Alignment = Literal["left", "centre", "right"]

LEADING = 1.36
CAP_HEIGHT = 0.73  # of the size, in a bold Helvetica like that of the machine's legends
SMALLEST_FIT = 0.8  # text is shrunk this far to fit its room, and then cut


class Canvas(Protocol):
    """A picture that stays as it is drawn. Measures are in units, `scale` pixels each.

    A host inherits from this, and supplies the abstract methods.
    """

    scale: float

    @abstractmethod
    def box(self, area: Rect, fill: Colour | Gradient, radius: float = 0) -> None:
        """On the whole pixels that `pixels` gives."""

    @abstractmethod
    def glow(self, area: Rect, colour: Colour, reach: float, radius: float = 0) -> None:
        """A light, or in black a shadow, that fades out `reach` beyond the area."""

    @abstractmethod
    def polygon(self, corners: Sequence[Point], colour: Colour) -> None: ...

    @abstractmethod
    def lines(self, paths: Sequence[Sequence[Point]], colour: Colour, width: float = 1) -> None:
        """Each path is an open line through its points."""

    @abstractmethod
    def text(
        self,
        text: str,
        at: Point,
        size: float,
        colour: Colour,
        align: Alignment = "centre",
        room: float | None = None,
    ) -> None:
        """One line, with the middle of its capitals at the height of `at`, and no wider than `room`."""

    @abstractmethod
    def width_of(self, text: str, size: float) -> float: ...

    @abstractmethod
    def dots(self, columns: bytes, corner: Point, cell: float, colour: Colour) -> None:
        """Seven rows of the printer's dots, a byte a column with bit 0 on top, from the top left corner.

        `cell` is the length of seven dots, a character's. It is rounded to whole pixels.
        """

    @abstractmethod
    def plasma(self, columns: bytes, corner: Point, pitch: float) -> None:
        """The same as the display's round dots, lit or not, whose light is added to what lies beneath."""

    @abstractmethod
    def bitmap(self, area: Rect, width: int, opacities: bytes, colour: Colour) -> None:
        """Rows of `width` pixels from 0 to 255, stretched smoothly over the area."""

    @abstractmethod
    def clip(self, area: Rect) -> AbstractContextManager[None]:
        """Within the block nothing is drawn outside the area, nor outside an enclosing clip."""

    @abstractmethod
    def keep_backdrop(self) -> None:
        """Remember the whole picture as it is now."""

    @abstractmethod
    def restore_backdrop(self, area: Rect) -> None: ...

    def pixels(self, area: Rect) -> tuple[int, int, int, int]:
        """Equal areas get equal sizes wherever they stand, so that a row of keys is even."""
        scale = self.scale
        width, height = max(1, round(area.width * scale)), max(1, round(area.height * scale))
        return round(area.left * scale), round(area.top * scale), width, height

    def emblem(self, origin: Point, corners: Sequence[Point], colour: Colour) -> None:
        """A polygon that recurs, and is worth a host's while to keep. Its corners count from the origin."""
        self.polygon([(origin[0] + x, origin[1] + y) for x, y in corners], colour)

    def disc(self, centre: Point, radius: float, fill: Colour | Gradient) -> None:
        self.box(around(centre, 2 * radius, 2 * radius), fill, radius)

    def wrap(self, text: str, size: float, room: float) -> list[str]:
        """Lines no wider than `room`; a word that is too long, such as a path, is split."""
        lines = []
        for paragraph in text.splitlines():
            line = ""
            for word in paragraph.split(" "):
                if line and self.width_of(f"{line} {word}", size) > room:
                    lines.append(line)
                    line = ""
                line = f"{line} {word}" if line else word
                while len(line) > 1 and self.width_of(line, size) > room:
                    end = 1
                    while self.width_of(line[: end + 1], size) <= room:
                        end += 1
                    lines.append(line[:end])
                    line = line[end:]
            lines.append(line)
        return lines

    def paragraph(self, lines: Sequence[str], corner: Point, size: float, colour: Colour) -> float:
        """Draw from the top left corner down, and return where the last line ends."""
        left, top = corner
        for row, line in enumerate(lines):
            self.text(line, (left, top + (row + 0.5) * size * LEADING), size, colour, "left")
        return top + len(lines) * size * LEADING
