import shutil
import subprocess
import sys

import pytest
from matplotlib.image import imread
from pypdf import PdfReader

from p6060.devices.printer import Pass
from p6060.formats import paper
from p6060.formats.paper import PaperError, PaperFile, TextPaper, paper_text, save_paper
from p6060.formats.paper.text import PICTURE_NOTE
from tests.support.dots import black_pixels, printed_dots

STRIPE = Pass(None, bytes(range(128)))

needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler-utils to read a PDF")


def pdf_pages(passes, folder):
    save_paper(passes, folder / "paper.pdf")
    result = subprocess.run(
        ["pdftotext", "-layout", folder / "paper.pdf", "-"], capture_output=True, check=True
    )
    assert not result.stderr
    return result.stdout.decode().split("\f")[:-1]


def test_text_has_a_note_for_each_picture_and_no_control_code():
    passes = [Pass("A\x1b[2J  "), STRIPE, STRIPE, Pass(""), STRIPE]
    assert paper_text(passes).split("\n") == ["A␛[2J", PICTURE_NOTE, "", PICTURE_NOTE, ""]


def test_a_picture_that_comes_in_pieces_has_one_note():
    text = TextPaper()
    assert [text.lines([STRIPE]), text.lines([]), text.lines([STRIPE])] == [[PICTURE_NOTE], [], []]


def test_png_has_a_pixel_for_each_dot(tmp_path):
    save_paper([STRIPE] * 3, tmp_path / "paper.PNG")
    assert imread(tmp_path / "paper.PNG").shape == (21, 560)
    assert black_pixels(tmp_path / "paper.PNG") == printed_dots([STRIPE] * 3)


def test_png_has_six_lines_to_the_inch_and_passes_that_touch(tmp_path):
    bar = Pass(None, b"\x7f")
    save_paper([Pass("_")] * 7 + [bar] * 2, tmp_path / "paper.png")
    dots = black_pixels(tmp_path / "paper.png")
    assert sorted(row - 6 for column, row in dots if column == 1) == [0, 12, 23, 35, 47, 58, 70]
    assert sorted(row for column, row in dots if column == 0) == list(range(82, 96))


def test_blank_paper_is_still_a_png(tmp_path):
    save_paper([], tmp_path / "paper.png")
    assert imread(tmp_path / "paper.png").min() == 1


@needs_poppler
def test_pdf_has_60_lines_to_a_page_and_its_text_can_be_copied(tmp_path):
    lines = [f"LINE {number} (a\\b)" for number in range(121)]
    pages = pdf_pages(list(map(Pass, lines)), tmp_path)
    assert [page.splitlines() for page in pages] == [lines[:60], lines[60:120], lines[120:]]


@needs_poppler
@pytest.mark.parametrize(("inches", "pages"), [(0, 1), (5, 1), (6, 2), (10, 2), (15, 2), (16, 3)])
def test_pdf_cuts_a_picture_only_if_it_is_taller_than_a_page(tmp_path, inches, pages):
    assert len(pdf_pages([Pass("A")] * 30 + [STRIPE] * 10 * inches, tmp_path)) == pages


@needs_poppler
def test_pdf_draws_the_printed_dots(tmp_path):
    own_font = Pass("A", b"\0\x55\x2a\x7f")
    passes = [STRIPE, own_font]
    save_paper(passes, tmp_path / "paper.pdf")
    subprocess.run(
        ["pdftoppm", "-r", "280", "-H", "200", "-png", "paper.pdf", "page"], cwd=tmp_path, check=True
    )
    centres = imread(tmp_path / "page-1.png")[142::4, 72::4, 0]  # four pixels to a dot, less the margins
    black = {(column, row) for row, column in zip(*(centres < 0.5).nonzero(), strict=True)}
    assert black == printed_dots([STRIPE, Pass(None, own_font.columns)])


def test_an_unknown_suffix_is_refused_before_a_file_is_made(tmp_path):
    with pytest.raises(PaperError, match=r"\.txt, \.png or \.pdf"):
        PaperFile(tmp_path / "paper.jpg")
    assert not list(tmp_path.iterdir())


def test_endless_paper_keeps_its_beginning_and_says_so(tmp_path, monkeypatch):
    monkeypatch.setattr(paper, "MOST_PASSES", 4)
    with pytest.raises(PaperError, match=r"first 4 lines.*lacks 5"):
        save_paper([STRIPE] * 9, tmp_path / "paper.png")
    assert imread(tmp_path / "paper.png").shape == (28, 560)
    save_paper([Pass("A")] * 9, tmp_path / "paper.txt")
    assert (tmp_path / "paper.txt").read_text() == "A\n" * 9


@pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's /dev/full")
@pytest.mark.parametrize("suffix", paper.SUFFIXES)
def test_a_full_disk_is_reported_with_the_file_s_name(tmp_path, suffix):
    path = tmp_path / f"paper{suffix}"
    path.symlink_to("/dev/full")
    with pytest.raises(OSError, match=path.name):
        save_paper([Pass("A" * 80)] * 200, path)


def test_text_copied_from_a_pdf_has_the_hosts_characters(tmp_path):
    save_paper([Pass("A\x80\x1b\xe0Z")], tmp_path / "paper.pdf")
    assert PdfReader(tmp_path / "paper.pdf").pages[0].extract_text().strip() == "AΦ␛ⅢZ"
