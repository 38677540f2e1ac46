import pytest

from p6060.desk.exhibit.attendant import VISITOR_GONE
from p6060.machine import Machine
from p6060.system import State
from sisma_basic.programs.catalogue import EXAMPLE_SCRIPT


@pytest.fixture
def watch(sit):
    """Opens the desk on the demonstration."""
    return lambda **options: sit(demo=True, **options)


def test_it_types_the_example_key_by_key_and_hands_over(watch):
    me = watch()
    me.until(lambda: me.display == "RUN *S")
    seconds = me.until(lambda: not me.sitting.demonstration.playing, tick=0.1)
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
    assert me.sitting.demonstration.playing


@pytest.mark.parametrize(
    "left", [["HELLO"], ["10 INPUT A", "20 END", "RUN"], ["10 DELAY 9999", "20 END", "RUN"]]
)
def test_an_exhibition_starts_again_whatever_a_visitor_leaves(watch, left):
    me = watch(loop=True)
    me.key(" ")
    me.enter(*left[:-1])
    me.type(left[-1])
    me.key("Enter")
    me.wait(VISITOR_GONE - 5, tick=1)
    assert not me.sitting.demonstration.playing
    assert me.until(lambda: me.display.startswith("STRUTTURA NUOVA")) < 15


def test_an_exhibition_keeps_nothing_of_a_visitors(watch):
    me = watch(loop=True)
    me.key(" ")
    me.enter('10 PRINT "RUDE"', "20 END", "RUN", "PURGE SISMA")
    me.ctrl("u")
    for name, which in (("NO PRINT", 0), ("Protect", 1), ("Eject", 0), ("Help", 0)):
        me.click(name, which)
    me.ctrl("k")
    me.wait(VISITOR_GONE, tick=1)
    me.until(lambda: "TELAIO" in me.paper, tick=0.5)
    assert not me.sitting.overlay.shown
    assert not me.devices.user_drive.write_protected
    assert "RUDE" not in me.paper
    assert me.places("Q")
    assert not me.sitting.preferences.muted


def test_an_exhibition_outlives_a_spoilt_image(watch, home):
    me = watch(loop=True, user=home / "visitors.img")
    me.key(" ")
    me.key("Escape")
    me.enter("PURGE SISMA")
    me.wait(VISITOR_GONE, tick=1)
    me.until(lambda: "TELAIO" in me.paper, tick=0.5)
    assert me.sitting.demonstration.playing


def test_without_its_program_it_stops_and_says_so(watch):
    me = watch(blank=True)
    me.until(lambda: not me.sitting.demonstration.playing)
    assert "shipped disks" in me.notices
    assert me.display == "ERROR  187"
