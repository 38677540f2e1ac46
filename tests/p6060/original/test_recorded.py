"""The recorded dialogues and pictures, replayed exactly: no allowance applies to the original system."""

import os
from pathlib import Path

import pytest

from p6060.headless import transcript
from tests.support.dots import black_pixels, printed_dots
from tests.support.recorded import CASES, Case

PICTURES = sorted((Path(__file__).parents[2] / "basic/plotting/pictures").glob("*.keys"))


def sample(paths, step):
    """All of them take minutes."""
    slow = pytest.mark.skipif(not os.environ.get("P6060_SLOW"), reason="takes minutes: set P6060_SLOW=1")
    return [pytest.param(path, id=path.stem, marks=[slow] * bool(n % step)) for n, path in enumerate(paths)]


@pytest.mark.parametrize("path", sample(CASES, 16))
def test_a_case(original, published, path):
    case, system = Case.read(path), None
    if "# release: 3.2" in case.comments:
        system = published("123.IMD")
    with original(system, blank=True, read_only=bool(system)) as machine:
        assert list(transcript(machine, case.script)) == case.expected


@pytest.mark.parametrize("path", sample(PICTURES, 5))
def test_a_picture(original, path):
    with original(blank=True) as machine:
        machine.type(*path.read_text().splitlines())
        assert printed_dots(machine.devices.printer.paper) == black_pixels(path.with_suffix(".png"))
