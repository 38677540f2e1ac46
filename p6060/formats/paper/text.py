"""The paper as text that is safe to send to a terminal."""

from collections.abc import Iterable

from p6060.devices.font import host_text
from p6060.devices.printer import Pass

PICTURE_NOTE = "[picture: save the paper as PNG or PDF to see it]"


class TextPaper:
    """Takes the paper piece by piece. A picture gives one note, however many pieces it comes in."""

    def __init__(self) -> None:
        self._in_picture = False

    def lines(self, passes: Iterable[Pass]) -> list[str]:
        """In the machine's own codes, without trailing blanks."""
        lines = []
        for text, _ in passes:
            if text is not None:
                lines.append(text.rstrip(" "))
            elif not self._in_picture:
                lines.append(PICTURE_NOTE)
            self._in_picture = text is None
        return lines

    def text(self, passes: Iterable[Pass]) -> str:
        """In the host's characters, each line with its newline."""
        return "".join(f"{host_text(line)}\n" for line in self.lines(passes))


def paper_text(passes: Iterable[Pass]) -> str:
    return TextPaper().text(passes)
