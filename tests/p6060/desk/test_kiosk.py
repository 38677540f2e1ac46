import pytest

from disks.images import save_as
from p6060.desk.exhibit.attendant import COUNTDOWN
from p6060.desk.views.shelf import thumbnails
from p6060.shipped.disks import user_disk


@pytest.fixture
def kiosk(sit):
    thumbnails.prepare()
    return lambda **options: sit(kiosk=True, **options)


def make_a_mess(me):
    me.enter('10 PRINT "RUDE"', "20 END", "RUN", "SAVE U,RUDE", "PURGE SISMA", "OPTIONS")
    me.click("DECIMALS")
    for name in ("Sound", "Original", "NO PRINT", "Eject", "Inside", "Keyboard", "IT", "EN", "Tour", "Help"):
        me.click(name)


def is_fresh(me):
    files = {file.name for file in me.devices.user_drive.library().files()}
    return me.display == "READY" and me.paper == "" and "SISMA" in files and "RUDE" not in files


@pytest.mark.parametrize("language", ["en", "it"])
def test_start_again_gives_the_first_frame(kiosk, language):
    me = kiosk(language=language)
    first = me.picture()
    make_a_mess(me)
    me.key("Escape")
    me.click("Start again")
    assert me.picture() == first
    assert is_fresh(me)
    assert not me.sitting.preferences.muted


@pytest.mark.parametrize(("language", "question"), [("en", "Still there?"), ("it", "Ci sei ancora?")])
def test_an_absent_visitor_is_asked_and_then_forgotten(kiosk, language, question):
    me = kiosk(language=language, idle=30)
    first = me.picture()
    me.type("A")
    assert me.until(lambda: question in me.words(), tick=1) == pytest.approx(30, abs=1.5)
    assert not me.overflows
    me.type("B")
    assert (me.display, question in me.words()) == ("A", False)
    me.key("Escape")
    make_a_mess(me)
    machine = me.desk.machine
    assert me.until(lambda: me.desk.machine is not machine, tick=1) == pytest.approx(30 + COUNTDOWN, abs=1.5)
    assert me.picture() == first
    assert is_fresh(me)


@pytest.mark.parametrize("language", ["en", "it"])
def test_the_show_has_a_plot_and_then_sisma_and_a_touch_leads_to_the_shelf(kiosk, language):
    me = kiosk(language=language)
    first, captions = me.picture(), set()
    me.until(lambda: "[picture" in me.paper)
    me.until(lambda: me.display.startswith("STRUTTURA"))

    def finished():
        if me.now % 2 < 0.05:
            captions.add(me.card)
        return "DI FORZA" in me.paper

    assert me.until(finished) == pytest.approx(30, abs=5)
    assert len(captions) >= 3
    assert "CASA" in me.words("view")
    assert not me.overflows
    me.type("A")
    assert me.picture() == first


def test_an_error_in_the_show_starts_it_afresh(kiosk):
    me = kiosk()
    me.devices.system_drive.eject()
    me.until(lambda: me.display.startswith("ERROR"))
    me.until(lambda: "[picture" in me.paper, tick=0.2)
    assert me.notices == ""


def test_so_does_a_fault_of_ours(kiosk, monkeypatch, caplog):
    me = kiosk()
    monkeypatch.setattr(me.desk.machine.system, "run", lambda _: 1 / 0)
    me.type("A")
    assert "ZeroDivisionError" in caplog.text
    me.type("B")
    assert me.display == "B"


def test_nothing_of_the_host_can_be_reached(kiosk, home):
    me = kiosk()
    me.enter("10 PRINT 7", "20 END", "RUN")
    me.clipboard.text = "LIST\n"
    for letter in "qfcsv":
        me.ctrl(letter)
    me.key("Enter", alt=True)
    me.key("Insert", shift=True)
    (home / "a.keys").write_text("LIST\n")
    me.desk.paste("LIST\n")
    me.drop(home / "a.keys")
    assert (me.paper, me.clipboard.text, me.screen.fullscreen, me.has_quit) == (
        " 7\n",
        "LIST\n",
        False,
        False,
    )
    me.click("Menu")
    assert not any(map(me.places, ("Change", "Copy", "Save text", "PNG", "PDF", "Full screen")))
    me.key("End", shift=True, control=True, alt=True)
    assert me.has_quit
    assert sorted(path.name for path in home.rglob("*")) == ["a.keys", "documents"]


def test_a_curators_disk_is_never_written_or_named_by_its_path(kiosk, home):
    save_as(home / "museum.img", user_disk())
    before = (home / "museum.img").read_bytes()
    me = kiosk(user=home / "museum.img")
    me.enter("10 END", "SAVE U,RUDE")
    me.point_at("museum.img")
    me.wait(1)
    assert "The user disk" in me.card
    assert "/" not in me.card + me.notices
    me.click("Start again")
    assert is_fresh(me)
    assert (home / "museum.img").read_bytes() == before
