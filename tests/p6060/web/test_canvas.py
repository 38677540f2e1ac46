import re
from pathlib import Path

import pytest

from p6060 import web
from p6060.desk.drawing.canvas import SMALLEST_FIT
from p6060.web.canvas import StrokeCanvas
from p6060.web.texts import PAGE_TEXTS


@pytest.mark.parametrize(
    ("room", "shown", "size"),
    [(None, "ABCDEFGHIJ", 10), (45, "ABCDEFGHIJ", 9), (20, "ABCD…", 10 * SMALLEST_FIT)],
)
def test_text_is_shrunk_and_then_cut_to_its_room(room, shown, size):
    strokes = []
    StrokeCanvas(strokes, 2, lambda text: len(text) / 2).text(
        "ABCDEFGHIJ", (100, 0), 10, (0, 0, 0), "right", room
    )
    ((_, text, _, pixels, *_),) = strokes
    assert (text, pixels) == (shown, 2 * size)


def test_the_page_has_a_text_for_each_name_that_it_uses():
    page = Path(web.__file__).with_name("page").joinpath("index.html").read_text("utf-8")
    names = set(re.findall(r'(?:data-text=|say\()"([\w-]+)"', page))
    assert "retry" in names
    assert names <= set(PAGE_TEXTS)
