import pytest
from click.testing import CliRunner

from p6060.cli import main


@pytest.fixture(autouse=True)
def scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def p6060():
    """The command, run inside this process. An exception that it lets escape fails the test."""

    def invoke(*arguments, typed=""):
        return CliRunner().invoke(main, list(map(str, arguments)), typed, catch_exceptions=False)

    return invoke
