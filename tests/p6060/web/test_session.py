import pytest

from p6060.desk.running import roll
from p6060.formats.paper import paper_text
from p6060.shipped.disks import blank_user_disk

GREETING = ('10 PRINT "CIAO"', "20 END")


def test_a_saved_program_is_there_at_the_next_visit(visit):
    visit().type(*GREETING, "SAVE U,CIAO")
    later = visit()
    assert later.display == "READY"
    later.type("RUN CIAO")
    assert later.paper == "CIAO\n"


def test_nothing_is_stored_or_drawn_at_rest(visit):
    page = visit()
    page.now += 60
    for _ in range(3):
        page.step(["painted"])
    page.stored.clear()
    assert (page.step(["painted"]), page.stored) == ({}, {})


def test_nothing_is_drawn_until_the_page_has_painted(visit):
    page = visit()
    frame = page.step(["text", "A"])
    assert (frame["display"], "strokes" in frame) == ("A", False)
    assert page.step(["painted"])["strokes"]


def test_a_new_size_or_density_is_drawn_afresh(visit):
    page = visit()
    assert page.step(["painted"], ["resize", 2048, 1536, 2, False])["strokes"][0] == ["begin", 2048, 1536]
    assert page.step(["painted"], ["resize", 0, 0, 1])["strokes"][0][0] == "begin"


@pytest.mark.parametrize(
    ("browser", "fragment", "spoken"), [("it", "", "it"), ("de", "", "en"), ("en", "language=it", "it")]
)
def test_the_language_is_the_links_or_else_the_browsers(visit, browser, fragment, spoken):
    assert visit(fragment, browser).session.desk.language == spoken


def test_the_text_follows_the_paper_through_a_tear(visit):
    page = visit()
    page.type(*GREETING, "RUN", "RUN")
    paper = page.session.desk.roll
    paper.tear_off()
    page.send()
    assert page.paper == ""
    paper.put_back()
    page.send()
    assert page.paper == "CIAO\nCIAO\n"
    paper.tear_off()
    page.type("RUN")
    assert page.paper == "CIAO\n"


def test_the_text_lets_go_of_what_the_roll_has_lost(visit, monkeypatch):
    monkeypatch.setattr(roll, "MOST_PASSES", 3)
    page = visit()
    page.type(*GREETING, *["RUN"] * 8)
    assert page.paper == "CIAO\n" * 3


def test_a_picture_is_one_note_in_the_text(visit):
    page = visit("run=SPIRO&speed=max")
    assert page.paper == paper_text(page.session.desk.roll.sheet)
    assert page.paper.count("[picture") == 1


def test_a_dropped_listing_comes_back_as_a_download(visit):
    page = visit()
    page.drop({"../a.bas": b'10 print "a{x0D}"\r\n20 end'})
    page.send(["download_program"])
    assert page.downloads == {"program.bas": b'0010 PRINT "a{x0D}"\n0020 END\n'}


def test_a_dropped_image_is_stored_and_replaces_no_other(visit, stored):
    page = visit()
    empty = blank_user_disk().to_bytes()
    page.drop({"work.img": empty})
    page.type(*GREETING, "SAVE U,CIAO")
    saved_on, own = stored["work.img"], stored["user.img"]
    assert saved_on != empty
    page.drop({"work.img": empty, "user.img": empty})
    assert [stored[name] for name in ("work.img", "user.img", "work-2.img")] == [saved_on, own, empty]
    assert page.session.desk.machine.devices.user_drive.name == "user-2.img"


def test_both_disks_can_be_downloaded_as_they_are(visit, stored):
    page = visit()
    page.type(*GREETING, "SAVE U,CIAO")
    page.send(["download_disks"])
    assert page.downloads == {name: stored[name] for name in ("user.img", "system.img")}


@pytest.mark.parametrize(
    ("file", "words"),
    [
        (["photo.img", "AAAA"], "photo.img"),
        (["carom.bin", "AAAA"], "carom.bin is not the P6060's ROM"),
        (["a folder", None], "a folder could not be read"),
    ],
)
def test_a_file_of_no_use_is_named_and_not_stored(visit, stored, file, words):
    page = visit()
    before = set(stored)
    page.send(["drop", file])
    assert words in page.notices
    assert set(stored) == before


def test_the_original_system_starts_once_both_files_are_in_and_stays_chosen(visit, original_folder):
    page = visit()
    page.drop({"rom.bin": (original_folder / "rom/system/carom/carom.bin").read_bytes()})
    assert "needs a system disk" in page.notices
    page.drop({"122.IMD": (original_folder / "images/z80ne/122.IMD").read_bytes()})
    page.type(*GREETING, "SAVE U,CIAO")
    later = visit()
    assert ["busy", "booting"] in later.orders
    later.type("RUN CIAO")
    assert "CIAO\n" in later.paper
