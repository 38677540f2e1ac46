"""The roll of paper: what has been printed, how far the head has got, and where the reader is looking."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator

from p6060.devices.font import CELL_WIDTH
from p6060.devices.printer import CHARACTERS, Pass

MOST_PASSES = 20_000
"""The oldest lines are let go beyond this; as text they are 85 metres of paper."""

_MOST_BACKLOG = 1000  # passes; a head further behind an endless printout would show only what is let go
_CHARACTER_SECONDS = 0.0125
_FEED_SECONDS = 0.0043  # for the height of one dot: a twentieth of a second a line


def _characters_of(sweep: Pass) -> float:
    """How far the head travels."""
    if sweep.text is None:
        return len(sweep.dots.rstrip(b"\0")) / CELL_WIDTH
    return min(CHARACTERS, len(sweep.text.rstrip()))


class Roll:
    """Places on the paper are counted in dots from where it began at power-on."""

    def __init__(self) -> None:
        self.passes: list[Pass] = []
        self.lost = 0  # passes let go from the start
        self._tops = [0.0]  # of each pass, and of the one to come
        self.torn = 0  # passes before the tear
        self._done = 0  # passes that the head has finished
        self._spent = 0.0  # seconds on the next
        self._looking_at: float | None = None

    def extend(self, passes: Iterable[Pass]) -> None:
        for sweep in passes:
            self.passes.append(sweep)
            self._tops.append(self._tops[-1] + sweep.feed)
        if (excess := len(self.passes) - MOST_PASSES) > 0:
            del self.passes[:excess], self._tops[:excess]
            self.lost += excess
            self.torn = max(0, self.torn - excess)
            self._done = max(0, self._done - excess)
        self.skip(self.backlog - _MOST_BACKLOG)

    @property
    def backlog(self) -> int:
        """Passes that the head has yet to finish."""
        return len(self.passes) - self._done

    def print_for(self, seconds: float) -> None:
        """Move the head and the paper as far as the real printer would in that time."""
        self._spent += seconds
        while self.backlog and self._spent >= (needed := sum(self._durations())):
            self._spent -= needed
            self._done += 1
        if not self.backlog:
            self._spent = 0

    def skip(self, passes: int) -> None:
        if passes > 0:
            self._done += min(passes, self.backlog)
            self._spent = 0

    @property
    def head(self) -> float:
        """The head's place along the line, in characters."""
        if not self.backlog:
            return 0
        return min(self._spent, self._durations()[0]) / _CHARACTER_SECONDS

    @property
    def fed(self) -> float:
        """The place on the paper that is under the head."""
        feeding = max(0, self._spent - self._durations()[0]) if self.backlog else 0
        return self._tops[self._done] + feeding / _FEED_SECONDS

    @property
    def start(self) -> float:
        """The place of the first line after the tear."""
        return self._tops[self.torn]

    def between(self, top: float, bottom: float) -> Iterator[tuple[float, Pass, float]]:
        """The passes to be seen there: each one's place, and the characters printed of it."""
        first = max(self.torn, bisect_right(self._tops, top) - 1)
        last = min(self._done + 1, bisect_right(self._tops, bottom), len(self.passes))
        for index in range(first, last):
            yield self._tops[index], self.passes[index], CHARACTERS if index < self._done else self.head

    @property
    def sheet(self) -> list[Pass]:
        """All that has been printed since the tear."""
        return self.passes[self.torn :]

    def tear_off(self) -> None:
        self.skip(self.backlog)
        self.torn = len(self.passes)
        self.follow()

    @property
    def just_torn(self) -> bool:
        return 0 < self.torn == len(self.passes)

    def put_back(self) -> None:
        self.torn = 0

    @property
    def in_view(self) -> float:
        """The place on the paper that stands at the printer's mouth, for a reader who may have wound back."""
        return self.fed if self._looking_at is None else max(self.start, self._looking_at)

    def look_at(self, place: float, visible: float) -> None:
        """Wind the paper, but no further back than brings its start into the `visible` dots."""
        place = max(place, self.start + visible)
        self._looking_at = place if place < self.fed else None

    def follow(self) -> None:
        self._looking_at = None

    def _durations(self) -> tuple[float, float]:
        sweep = self.passes[self._done]
        return _characters_of(sweep) * _CHARACTER_SECONDS, sweep.feed * _FEED_SECONDS
