from contextlib import ExitStack

import pytest

from p6060.desk.options import DeskOptions
from tests.support.desk import Sitter, machines


@pytest.fixture
def home(tmp_path):
    """Stands for the user's folders."""
    (tmp_path / "documents").mkdir()
    return tmp_path


@pytest.fixture
def desks():
    """Closing it closes the desk."""
    with ExitStack() as stack:
        yield stack


@pytest.fixture
def sit(desks, home):
    """Opens a desk, after closing any that is open."""

    def sit(folder=None, blank=False, size=(1280, 800), density=1, host=(), **options):
        desks.close()
        options = DeskOptions(original=folder is not None, **options)
        sitter = Sitter(machines(options, folder, blank), options, home, size, density, **dict(host))
        desks.enter_context(sitter.desk)
        if not sitter.sitting.demonstration.playing:
            sitter.settle()
        return sitter

    return sit


@pytest.fixture
def me(sit):
    return sit()
