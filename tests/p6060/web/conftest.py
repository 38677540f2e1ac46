import json
from base64 import b64decode, b64encode

import pytest

from p6060.web.session import Session


class Page:
    """Stands in for the worker and the page: it passes events, and keeps what the frames and orders say."""

    def __init__(self, home, fragment, language, stored):
        visit = {"fragment": fragment, "language": language, "width": 1280, "height": 800, "density": 1}
        self.orders, self.pieces, self.words, self.display = [], [], set(), None
        self.stored = stored
        self.now = 0
        self.session = Session(json.dumps(visit), self._obey, lambda text: 0.55 * len(text), str(home))
        for name, content in stored.items() if self.session.keeps_disks else ():
            self.session.folder.restore(name, content)
        self.session.start(self.now)
        self.session.desk.sitting.seat.open_view(None)  # the shelf would run its programs, for their pictures
        self.send()

    @property
    def paper(self):
        return "".join(self.pieces)

    @property
    def notices(self):
        return " ".join(notice.text for notice in self.session.desk.sitting.notices.shown)

    @property
    def downloads(self):
        return {order[1]: b64decode(order[2]) for order in self.orders if order[0] == "download"}

    def step(self, *events):
        self.now += 1 / 60
        frame = json.loads(self.session.step(json.dumps(events), self.now) or "{}")
        self.display = frame.get("display", self.display)
        if paper := frame.get("paper"):
            self.pieces = self.pieces[paper["drop"] :] + [paper["add"]] * bool(paper["add"])
        for name, content in self.session.folder.changes() if self.session.keeps_disks else ():
            self.stored[name] = content
            if content is None:
                del self.stored[name]
        return frame

    def send(self, *events):
        """And let the machine work until it waits."""
        self.step(*events)
        for _ in range(20_000):
            if self.session.desk.sitting.at_rest:
                return
            self.step()
        raise AssertionError("the machine does not come to rest")

    def type(self, *lines):
        for line in lines:
            self.send(["text", line], ["key_down", "Enter", False], ["key_up", "Enter"])

    def drop(self, files):
        self.send(["drop", *([name, b64encode(content).decode()] for name, content in files.items())])

    def _obey(self, order):
        self.orders.append(json.loads(order))


@pytest.fixture
def stored():
    """What the browser's store holds."""
    return {}


@pytest.fixture
def visit(tmp_path, stored):
    pages = []

    def visit(fragment="", language="en"):
        pages.append(Page(tmp_path / f"visit {len(pages)}", fragment, language, stored))
        return pages[-1]

    yield visit
    for page in pages:
        page.session.desk.close()
