import pytest
from click.testing import CliRunner

from disks.images import save_as
from p6060.cli import main
from tests.support.disks import samples


@pytest.fixture
def disk(tmp_path, monkeypatch):
    """Runs `p6060 disk ...` in an empty folder, and checks its status."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, status=0):
        result = CliRunner().invoke(main, ["disk", *map(str, arguments)], catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result

    return run


@pytest.fixture
def image(tmp_path):
    path = tmp_path / "disk.imd"
    save_as(path, samples.stocked())
    return path
