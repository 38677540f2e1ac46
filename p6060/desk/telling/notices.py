"""Messages from the desk itself, as opposed to the machine's."""

import math
from collections.abc import Iterable
from typing import NamedTuple

_MOST_SHOWN = 3
_SECONDS = 3
_SECONDS_A_CHARACTER = 0.06


class Notice(NamedTuple):
    text: str
    is_problem: bool


class Notices:
    """News fades once it has had time to be read. A problem stays until it is dismissed."""

    def __init__(self) -> None:
        self._ends: dict[Notice, float | None] = {}

    @property
    def shown(self) -> tuple[Notice, ...]:
        return tuple(self._ends)[-_MOST_SHOWN:]

    @property
    def has_news(self) -> bool:
        return not all(notice.is_problem for notice in self._ends)

    def tell(self, text: str) -> None:
        self._ends[Notice(text, is_problem=False)] = None

    def warn(self, text: str) -> None:
        self._ends[Notice(text, is_problem=True)] = math.inf

    def pass_on(self, notes: Iterable[str], are_problems: bool) -> None:
        for note in notes:
            (self.warn if are_problems else self.tell)(note)

    def dismiss(self, notice: Notice) -> None:
        self._ends.pop(notice, None)

    def dismiss_all(self) -> None:
        self._ends.clear()

    def tick(self, now: float) -> None:
        for notice, end in list(self._ends.items()):
            if end is None:
                self._ends[notice] = now + _SECONDS + _SECONDS_A_CHARACTER * len(notice.text)
            elif now > end:
                self.dismiss(notice)
