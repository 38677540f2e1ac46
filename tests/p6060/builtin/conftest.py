import pytest

from p6060 import Machine


@pytest.fixture
def machine():
    with Machine(blank=True) as machine:
        yield machine


@pytest.fixture
def image(tmp_path):
    """An empty user disk."""
    path = tmp_path / "user.imd"
    Machine(blank=True, user=path).close()
    return path
