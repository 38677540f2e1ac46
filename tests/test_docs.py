"""The docs say what the machine does: their examples are replayed, and their links lead somewhere."""

import re
from pathlib import Path

import pytest

from basic.errors import Error
from basic.syntax.forms import FORMS
from p6060 import Machine
from p6060.headless import transcript

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FENCE = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def text_of(page):
    return page.read_text("utf-8")


def examples():
    for page in PAGES:
        blocks = [block for language, block in FENCE.findall(text_of(page)) if language == "transcript"]
        for number, block in enumerate(blocks, 1):
            yield pytest.param(block.splitlines(), id=f"{page.name}-{number}")


def anchors(page):
    headings = re.findall(r"^#+ (.*)", FENCE.sub("", text_of(page)), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("example", list(examples()))
def test_example_is_what_the_machine_does(example):
    script = [line[2:] for line in example if line.startswith(">")]
    with Machine(blank=True) as machine:
        assert list(transcript(machine, script)) == example


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"`[^`\n]*`", "", FENCE.sub("", text_of(page)))
    for path, anchor in re.findall(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_every_error_is_listed_with_its_meaning():
    rows = re.findall(r"^\| (\d+) \| (.*?) \|", text_of(ROOT / "docs/errors.md"), re.MULTILINE)
    assert sorted((int(code), meaning.replace("\\", "")) for code, meaning in rows) == sorted(
        (error, error.meaning) for error in Error
    )


def test_every_statement_is_described():
    pages = [page for page in PAGES if page.name.startswith(("basic", "plotting"))]
    reference = "".join(map(text_of, pages))
    keywords = {re.match(r"[A-Z]+( [A-Z]+)*", form)[0] for form in FORMS.values()}
    assert {keyword for keyword in keywords if not re.search(rf"(`|    ){keyword}\b", reference)} == set()
