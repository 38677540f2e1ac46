import numpy as np
import pytest

from p6060 import sisma
from sisma_basic.building import EXAMPLES


@pytest.fixture(params=range(4))
def random(request):
    """A test that takes this runs once for each seed."""
    return np.random.default_rng(request.param)


@pytest.fixture(scope="session")
def stored(tmp_path_factory):
    """A user disk on which SISMA has calculated an irregular building with walls, and its results."""
    disk = tmp_path_factory.mktemp("companions") / "user.imd"
    return disk, sisma(EXAMPLES / "irregolare.toml", user=disk)
