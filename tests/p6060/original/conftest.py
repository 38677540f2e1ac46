from functools import partial

import pytest

from p6060 import Machine


@pytest.fixture(scope="session")
def original(original_folder):
    """Makes a `Machine` with the original system."""
    return partial(Machine, original=original_folder, timeout=None)


@pytest.fixture(scope="session")
def published(original_folder):
    """Finds one of Olivetti's files by its name."""

    def find(name):
        return next(original_folder.rglob(name), None) or pytest.skip(f"{original_folder} has no {name}")

    return find
