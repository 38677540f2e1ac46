from urllib.parse import quote

import pytest

from p6060.web.links import LONGEST_LISTING, Link, read_link


def link_to(listing):
    return f"listing={quote(listing)}"


@pytest.mark.parametrize(
    ("fragment", "link"),
    [
        ("", Link()),
        ("demo", Link(demo=True)),
        ("run=+HAT&speed=original&language=it", Link(run="+HAT", speed="original", language="it")),
        ("view=building", Link(view="building")),
        ("listing=10%20A=1+2%0A", Link(listing="10 A=1+2\n")),
        ("run=HAT&demo&speed=slow", Link(run="HAT", not_understood=("demo", "speed"))),
    ],
)
def test_a_fragment_is_read(fragment, link):
    assert read_link(fragment) == link


@pytest.mark.parametrize("name", ["SISMA", "*SISMA", "%2Asisma"])
def test_a_link_runs_a_shipped_program(visit, name):
    assert visit(f"run={name}").display.startswith("STRUTTURA NUOVA")


def test_the_link_that_is_made_runs_the_same_program(visit):
    page = visit()
    page.drop({"a.bas": b'10 PRINT "100% <b>&#+ {BREAK} {{";1+1\n20 END'})
    page.send(["make_link"])
    assert page.orders[-1][0] == "link"
    assert visit(page.orders[-1][1]).paper == "100% <b>&#+ {BREAK} {{ 2\n"


def test_a_link_cannot_reach_the_visitors_files(visit, stored):
    visit().type("CREATE U,MINE,S,128")
    before = dict(stored)
    page = visit(link_to("10 FILES MINE\n20 SCRATCH :1\n30 END"))
    assert page.display.startswith("ERROR")
    assert (page.session.keeps_disks, stored) == (False, before)


@pytest.mark.parametrize(
    ("fragment", "words"),
    [
        ("run=HAT%0APURGE", "the shipped ones are"),
        ("run=", "the shipped ones are"),
        (link_to("10 END\nPURGE *SISMA"), "line 2"),
        ("listing=", "no program lines"),
        ("listing=10%20REM%FF", "line 1"),
        (link_to("10 END" + " " * LONGEST_LISTING), "8000 characters"),
        ("top", "not understood: top"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_link_types_nothing_and_says_why(visit, fragment, words):
    page = visit(fragment)
    assert words in page.notices
    assert (page.display, page.paper) == ("READY", "")


def test_no_link_is_made_of_nothing_or_of_too_much(visit):
    page = visit()
    page.send(["make_link"])
    assert "no program" in page.notices
    page.drop({"long.bas": "".join(f"{number} REM {'X' * 70}\n" for number in range(1, 110)).encode()})
    page.send(["make_link"])
    assert "8000 characters" in page.notices
    assert page.orders == []
