"""From the command line to the desk."""

import pytest
from click.testing import CliRunner

from p6060.cli import main, window


@pytest.fixture
def start(monkeypatch):
    """Gives what the window would have been opened with."""
    opened = []
    monkeypatch.setattr(window, "open_window", lambda *arguments: opened.append(arguments))

    def start(*words):
        assert CliRunner().invoke(main, words).exit_code == 0
        return opened.pop()[:2]

    return start


def test_the_seed_reaches_the_windows_machine(start):
    def random_number(*words):
        with start(*words)[0](None, None) as machine:
            return machine.run("10 RANDOMIZE", "20 PRINT RND", "30 END", "RUN")

    assert random_number("--seed", "1") == random_number("--seed", "1") != random_number("--seed", "2")


def test_the_view_and_the_language(start, monkeypatch):
    monkeypatch.setenv("LANGUAGE", "it")
    for command in ([], ["demo"]):
        options = start(*command, "--view", "inside", "--language", "EN")[1]
        assert (options.view, options.language, options.usual_language) == ("inside", "en", "it")


def test_a_kiosk_has_no_disks_of_its_own(start):
    options = start("--kiosk", "--idle", "30")[1]
    assert (options.kiosk, options.idle, options.own_disks) == (True, 30, False)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("--idle 30", "add --kiosk"),
        ("--kiosk --paper a.txt", "keeps nothing"),
        ("demo --kiosk --terminal", "--terminal"),
        ("demo --screenshot a.png --paper a.png", "a.png"),
    ],
)
def test_options_that_do_not_go_together(start, words, cause):
    result = CliRunner().invoke(main, words.split())
    assert result.exit_code == 2
    assert cause in result.output
