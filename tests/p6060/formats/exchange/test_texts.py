import random
from pathlib import Path

import pytest

from p6060.formats.exchange import numbered_text


def stored(disk, image, text, *options, encoding="utf-8"):
    Path("t.txt").write_bytes(text.encode(encoding))
    note = disk("put", image, "t.txt", *options).stderr
    return disk("get", image, "T").stdout, note


@pytest.mark.parametrize(
    "text",
    [
        "1200\n25000\n31000",
        "1200\n2500\n3100",
        "10 apples\n25000 pears",
        "00184 Roma\n20121 Milano",
        "1200.50 euro\n1300.75 euro",
        "1.5\n2.5",
        "1977-03-15 a\n1978-04-16 b",
        "9:30 coffee\n10:00 work",
        "1st\n2nd",
        "0 none\n1 one",
        "3 pears\n2 apples",
        "10 one\n20 two\nand more",
    ],
)
def test_a_text_that_is_not_plainly_numbered_is_stored_whole_with_a_note(disk, image, text):
    listed, note = stored(disk, image, text)
    assert [line[5:] for line in listed.splitlines()] == text.splitlines()
    assert "as plain text" in note and "--numbered" in note


@pytest.mark.parametrize(
    ("text", "options", "listed"),
    [
        ("Dear Sir,\n\n  perché\n", [], "0010 Dear Sir,\n0020\n0030   perche'\n"),
        ("5 one\n\n0030123\n40\n", [], "0005 one\n0030123\n0040\n"),
        ("1 pear\n2 apples", ["--plain"], "0010 1 pear\n0020 2 apples\n"),
        ("1200\n2500", ["--numbered"], "1200\n2500\n"),
    ],
)
@pytest.mark.parametrize(("encoding", "end"), [("utf-8", "\n"), ("utf-16", "\r\n"), ("cp1252", "\r")])
def test_a_text_keeps_its_numbers_or_is_given_some(disk, image, text, options, listed, encoding, end):
    assert stored(disk, image, text.replace("\n", end), *options, encoding=encoding) == (listed, "")


@pytest.mark.parametrize(("text", "cause"), [("10 a\nb", "no line number"), ("10 a\n10 b", "not above 10")])
def test_a_text_that_is_said_to_be_numbered_must_be(disk, image, text, cause):
    Path("t.txt").write_text(text)
    message = disk("put", image, "t.txt", "--numbered", status=2).stderr
    assert "line 2" in message and cause in message


def test_whatever_text_is_written_is_read_back():
    generator = random.Random(1)
    for _ in range(500):
        numbers = sorted(generator.sample([0, 1, 10, 999, 1000, 2500, 9999], generator.randint(1, 4)))
        lines = {
            number: "".join(generator.choices("01.,aA{ \r", k=generator.randrange(3))) for number in numbers
        }
        if any(text.strip(" ") for text in lines.values()):
            assert numbered_text.read(numbered_text.write(lines), "t") == lines
