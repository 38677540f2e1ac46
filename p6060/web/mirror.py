"""Keeps the page's text of the paper in step with the roll, without sending it all each time."""

from collections import deque

from p6060.desk.running.roll import Roll
from p6060.formats.paper import TextPaper


class PaperMirror:
    """The page holds the text in pieces. Places are counted in passes since power-on."""

    def __init__(self) -> None:
        self._roll: Roll | None = None
        self._text = TextPaper()
        self._ends: deque[int] = deque()  # of the pieces
        self._start = 0

    def change(self, roll: Roll) -> dict[str, object] | None:
        """How many of the oldest pieces the page must drop, and the piece to add."""
        start, end = roll.lost + roll.torn, roll.lost + len(roll.passes)
        is_other_sheet = roll is not self._roll or start < self._start
        self._roll, self._start = roll, start
        dropped = 0
        while self._ends and (is_other_sheet or self._ends[0] <= start):
            self._ends.popleft()
            dropped += 1
        if not self._ends:
            self._text = TextPaper()
        sent = self._ends[-1] if self._ends else start
        if piece := self._text.text(roll.passes[sent - roll.lost :]):
            self._ends.append(end)
        elif self._ends:  # a picture has gone on
            self._ends[-1] = end
        return {"drop": dropped, "add": piece} if dropped or piece else None
