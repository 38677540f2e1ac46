"""The findings, and the report in both its forms."""

import io
import re
from html.parser import HTMLParser

import numpy as np
import pypdf
import pytest
from numpy.testing import assert_allclose

from p6060 import assess
from sisma_basic.report.envelopes import envelopes_of
from sisma_basic.report.findings import Demand
from tests.support.sisma.buildings import SITE, box, example

TITLE = '<b>A & "B"</b> {x} {{7*7}} Łódź'


@pytest.fixture(scope="module")
def block():
    return assess(example("palazzina"))


@pytest.fixture(scope="module")
def room():
    return assess(box(title=TITLE, IST=540_000, SPS=2))


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.links, self.pieces = set(), [], []
        self.feed(html)
        self.text = " ".join(" ".join(self.pieces).split())

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.links += [value for name, value in attributes if name in ("href", "src")]

    def handle_data(self, data):
        self.pieces.append(data)


def text_of(assessment, path, language="en"):
    assessment.save_report(path, language)
    if path.suffix == ".html":
        return Page(path.read_text("utf-8")).text
    pages = pypdf.PdfReader(io.BytesIO(path.read_bytes())).pages
    return " ".join(" ".join(page.extract_text() for page in pages).split())


def test_the_findings_name_what_gets_more_and_nothing_that_gets_less(block):
    findings = block.to_dict()["findings"]
    ground = {each["frame"]: each for each in findings["frames"] if each["storey"] == 1}
    assert ground["TL 4"]["ratio"] == pytest.approx(50_635.6 / 21_383, abs=0.001)
    assert (ground["TT 6"]["direction"], round(ground["TT 6"]["space"])) == ("longitudinal", 7071)
    assert "TL 1" not in ground
    assert all(each["space"] > 1.1 * each["1977"] for each in findings["members"])
    assert {"TL 4,CL 3,P 1", "TT 6,TL 2,P 1"} < {each["phrase"] for each in findings["members"]}


@pytest.mark.parametrize(
    ("designed", "found", "counts"),
    [(50, -900, True), (-4000, -7000, True), (-4000, -4300, False), (50, -20, False), (9000, 100, False)],
)
def test_a_tension_counts_where_it_is_new_or_has_grown(designed, found, counts):
    assert Demand("N min", (designed, found)).is_uplift == counts


def test_the_envelopes_are_gravity_with_the_worst_earthquake(block):
    data = block.to_dict()
    frame = next(each for each in block.analysis.frames if each.name == "TT 1")
    designed, found, asked = (each.extremes[0, 0] for each in envelopes_of(frame))

    def corner(case):
        column = case["columns"][0][0]
        return np.abs([column["N"], column["V"][0]])

    gravity, earthquake = map(corner, data["frames"]["TT 1"].values())
    static, (y, x) = (
        [corner(frames["TT 1"]) for frames in model["members"].values()]
        for model in (data["space"], data["space"]["spectrum"])
    )
    assert_allclose(designed[[0, 2]], gravity + earthquake)
    assert_allclose(found[[0, 2]], gravity + np.maximum(*static))
    assert_allclose(asked[[0, 2]], gravity + np.maximum(x + 0.3 * y, y + 0.3 * x))


def test_a_beams_greatest_moment_is_that_which_pframe_prints(block):
    printed = block.printout.partition("PIANO TRAVE")[2].splitlines()[3].split()
    frame = block.analysis.frames[0]
    beam = next(each for each in frame.members if (each.kind, each.floor) == ("beam", 4))
    assert envelopes_of(frame)[0].extremes[beam.place][3] == pytest.approx(float(printed[-1]), abs=1.5)


def test_one_mass_takes_the_spectrums_plateau():
    assessment = assess(box(IST=540_000, spectrum=SITE))
    assert 0.167 < assessment.analysis.modes.periods[1] < 0.5
    assert assessment.analysis.base_shears == pytest.approx([23_600 * 0.15 * 1.484 * 2.4 / 1.5] * 2)


@pytest.mark.parametrize("name", ["l.html", "l.pdf"])
def test_the_report_opens_with_the_findings_and_says_what_it_leaves_out(block, tmp_path, name):
    text = text_of(block, tmp_path / name)
    wanted = [
        "not for design",
        "frame TL 4, storey 1. It was designed for a shear of 21383 kg and gets 50636 kg, 137% more",
        "CT 3,CL 4+1,P 1+4",
        "centre of stiffness",
        "Mode 1: 0.801 s",
        "Envelope: NTC 2008 spectrum",
        "Accidental eccentricity",
        "not a safety factor",
        "TL 4,CL 3,P 5",
    ]
    assert re.search(".*?".join(map(re.escape, wanted)), text)


@pytest.mark.parametrize("name", ["room.html", "room.PDF"])
def test_the_users_text_stays_text_and_a_doubt_is_quoted_in_italian(room, tmp_path, name):
    text = text_of(room, tmp_path / name, "it")
    assert TITLE.partition(" Ł")[0] in text
    assert "parameters.SPS = 2 è molto piccolo" in text and "non per il progetto" in text
    assert not re.search(r"\b(the|and|of|is)\b", text.rpartition("}")[2])


def test_the_html_is_one_file_with_no_script_and_no_request(room, tmp_path):
    room.save_report(tmp_path / "room.html")
    html = (tmp_path / "room.html").read_text("utf-8")
    page = Page(html)
    assert "svg" in page.tags and not page.tags & {"b", "script", "link", "img"}
    assert all(link.startswith("#") for link in page.links) and not re.search(r"url\(|@import|//", html)
    assert TITLE in page.text


def test_another_suffix_or_language_is_refused(room, tmp_path):
    with pytest.raises(ValueError, match=r"\.html or \.pdf"):
        room.save_report(tmp_path / "room.txt")
    with pytest.raises(ValueError, match="en or it"):
        room.save_report(tmp_path / "room.pdf", "fr")
