"""What has changed on the desk since the page last heard: strokes, and the texts beside them."""

import math

from p6060.desk.desk import Desk
from p6060.web.browser import Browser
from p6060.web.mirror import PaperMirror

_PAPER_EVERY = 1.0  # seconds, while the machine is at work: laying out a long text would slow the page


class Frames:
    def __init__(self, browser: Browser) -> None:
        self._browser = browser
        self._paper = PaperMirror()
        self._paper_at = -math.inf
        self._shown: dict[str, object] = {}
        self._page_is_behind = False

    def painted(self) -> None:
        self._page_is_behind = False

    def next(self, desk: Desk, now: float) -> dict[str, object]:
        """Nothing is drawn while the page has yet to paint the last strokes, so none pile up."""
        state: dict[str, object] = {"display": desk.machine.display, "language": desk.language}
        frame = {name: value for name, value in state.items() if self._shown.get(name) != value}
        self._shown = state
        if not self._page_is_behind and desk.draw():
            frame["strokes"] = self._browser.take_strokes()
            self._page_is_behind = True
        if desk.rest or frame.get("display") == "READY" or now - self._paper_at > _PAPER_EVERY:
            self._paper_at = now
            if change := self._paper.change(desk.roll):
                frame["paper"] = change
        return frame
