import pygame
import pytest
from click.testing import CliRunner

from p6060.cli.demo import demo
from p6060.desk.exhibit.demonstration import VISITOR_GONE
from p6060.machine import Machine
from p6060.system import State
from sisma_basic.programs.catalogue import EXAMPLE_SCRIPT


@pytest.fixture
def watch(sit, monkeypatch):
    """Opens the window on the demonstration."""
    monkeypatch.setattr("tests.window.sitter.Sitter.settle", lambda _: None)
    return lambda **options: sit(demo=True, **options)


def test_it_types_the_example_key_by_key_and_hands_over(watch):
    me = watch()
    me.until(lambda: me.display == "RUN *S")
    seconds = me.until(lambda: not me.controls.demonstration.playing, tick=0.1)
    assert 60 < seconds < 300
    with Machine() as machine:
        assert me.paper == machine.run(*EXAMPLE_SCRIPT.read_text().splitlines())
    me.type("A")
    assert me.display == "A"


def test_any_key_takes_over_and_is_not_typed(watch):
    me = watch()
    me.until(lambda: me.display == "TEL")
    me.type("x")
    me.wait(VISITOR_GONE + 5, tick=1)
    assert (me.display, me.state) == ("", State.INPUT)
    me.type("y")
    assert me.display == "Y"


def test_an_exhibition_shows_the_plots_and_comes_round_again(watch):
    me = watch(loop=True)
    me.until(lambda: me.paper.count("TELAI LONGITUDINALI\n") == 2, tick=1)
    assert me.paper.count("[picture") >= 1
    assert me.controls.demonstration.playing


@pytest.mark.parametrize(
    "left", [["HELLO"], ["10 INPUT A", "20 END", "RUN"], ["10 DELAY 9999", "20 END", "RUN"]]
)
def test_an_exhibition_starts_again_whatever_a_visitor_leaves(watch, left):
    me = watch(loop=True)
    me.key(pygame.K_SPACE)
    me.enter(*left)
    me.wait(VISITOR_GONE - 5, tick=1)
    assert not me.controls.demonstration.playing
    assert me.until(lambda: me.display.startswith("STRUTTURA NUOVA")) < 15


def test_an_exhibition_undoes_a_visitors_switches_and_disk_changes(watch):
    me = watch(loop=True)
    me.key(pygame.K_SPACE)
    for name, which in (("NO PRINT", 0), ("Protect", 1), ("Eject", 0), ("Help", 0)):
        me.click(name, which)
    me.wait(VISITOR_GONE, tick=1)
    me.until(lambda: "TELAIO" in me.paper, tick=0.5)
    assert not me.controls.help_shown
    assert not me.desk.devices.user_drive.write_protected


def test_without_its_program_it_stops_and_says_so(watch):
    me = watch(blank=True, loop=True)
    me.until(lambda: not me.controls.demonstration.playing)
    assert "shipped disks" in me.notices
    assert me.display == "ERROR  187"


def test_the_screenshot_needs_no_screen_and_is_always_the_same(home, monkeypatch):
    monkeypatch.setenv("SDL_VIDEODRIVER", "none such")
    for name in ("a.png", "b.png"):
        assert CliRunner().invoke(demo, ["--screenshot", str(home / name)]).exit_code == 0
    assert (home / "a.png").read_bytes() == (home / "b.png").read_bytes()
    picture = pygame.surfarray.array3d(pygame.image.load(home / "a.png"))
    assert picture.shape[:2] == (1280, 800)
    ink = (picture[60:780, :350] < 90).all(axis=2).mean()
    assert 0.005 < ink < 0.2
