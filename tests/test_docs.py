"""The docs say what the machine does: their examples are replayed, and their links lead somewhere."""

import re
from pathlib import Path

import pytest

from basic.errors import Error
from basic.syntax.statements import STATEMENTS
from p6060 import Machine
from p6060.headless import transcript

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FENCE = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def text_of(page):
    return page.read_text("utf-8")


def examples():
    """Each on a blank machine; but the walk-through is one sitting, at the shipped disks."""
    for page in PAGES:
        blocks = [block for language, block in FENCE.findall(text_of(page)) if language == "transcript"]
        is_sitting = page.name == "walk-through.md"
        for number, block in enumerate(["".join(blocks)] if is_sitting else blocks, 1):
            yield pytest.param(block.splitlines(), not is_sitting, id=f"{page.name}-{number}")


def anchors(page):
    headings = re.findall(r"^#+ (.*)", FENCE.sub("", text_of(page)), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize(("example", "blank"), list(examples()))
def test_example_is_what_the_machine_does(example, blank):
    script = [line[2:] for line in example if line.startswith(">")]
    with Machine(blank=blank) as machine:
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


def outline(syntax):
    """The keywords and commas of a statement, without its operands and the parts that may be left out."""
    syntax = re.sub(r"<(?!OFF)[^>]*>|,?…|\b[A-Za-z][a-z]*[0-9]?\$?(?![A-Za-z])", "", syntax)
    while (shorter := re.sub(r"\[[^][]*]", "", syntax)) != syntax:
        syntax = shorter
    return re.findall(r"[A-Z]+|[,:;#]", syntax)


def test_the_reference_gives_the_syntax_of_every_statement():
    reference = "".join(text_of(page) for page in PAGES if page.name.startswith(("basic", "plotting")))
    entries = re.findall(r"`([^`\n]+)`", reference) + re.findall(r"(?<=    )[A-Z](?:\S| (?! ))+", reference)
    described = list(map(outline, entries))
    described += [
        ["FILES"] for entry in described if entry[:2] == ["FILES", ";"]
    ]  # one operand, of many names
    assert [row.form for row in STATEMENTS.values() if row.form and outline(row.form) not in described] == []


@pytest.mark.parametrize("package", ["p6060", "sisma_basic", "disks", "basic", "tests"])
def test_the_map_has_every_part_and_no_other(package):
    table = text_of(ROOT / "docs/architecture.md").partition(f"| `{package}/` | ")[2].partition("\n\n")[0]
    mapped = {name for row in table.splitlines()[2:] for name in re.findall(r"`(.*?)/?`", row.split("|")[1])}
    parts = [path for path in (ROOT / package).iterdir() if not path.name.startswith(("_", "."))]
    loose = [path for path in parts if path.suffix == ".py" and package != "tests"]
    assert mapped == {path.name for path in parts if any(path.rglob("*.py")) or any(path.glob("*.case"))} | {
        path.name for path in loose
    }


def test_the_files_that_the_docs_name_exist():
    names = re.findall(r"`((?:p6060|sisma_basic|disks|basic|tests)/[\w/.]+)`", "".join(map(text_of, PAGES)))
    assert [name for name in names if not (ROOT / name).exists()] == []


def test_the_readme_leads_to_every_page():
    linked = set(re.findall(r"\]\(docs/([\w-]+\.md)", text_of(ROOT / "README.md")))
    assert {page.name for page in PAGES[1:]} - linked == set()
