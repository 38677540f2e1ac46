"""No output replaces an input, nor an earlier result with nothing."""

import os
import sys
from pathlib import Path

import click
import pytest

from p6060 import Machine
from p6060.cli.paths import HostPath, expanded
from p6060.devices.printer import Pass
from p6060.formats.paper import PaperFile
from tests.support.processes import finished, linux_only

PRINTING = '10 FOR I=1 TO 500\n20 PRINT "LINE";I\n30 NEXT I\n40 END\nRUN\n'


def files():
    return {path.name: path.read_bytes() for path in Path().iterdir()}


@pytest.mark.parametrize(
    "arguments",
    [
        ["a.txt", "--paper", "./a.txt"],
        ["a.txt", "--paper", "twin.txt"],
        ["--user", "new.txt", "--paper", "new.txt"],
        ["--original", ".", "--user", "a.txt", "--microcode-trace", "a.txt"],
        ["--original", ".", "--microcode-trace", "carom.bin"],
        ["--original", ".", "--microcode-trace", "new.txt", "--paper", "new.txt"],
    ],
    ids=" ".join,
)
def test_a_clash_gives_2_before_anything_is_written(p6060, arguments):
    for name in ("a.txt", "carom.bin"):
        Path(name).write_text("10 END\nLIST\n")
    os.link("a.txt", "twin.txt")
    before = files()
    result = p6060("run", *arguments)
    assert (result.exit_code, files()) == (2, before)
    assert "overwrit" in result.stderr


@linux_only
def test_the_paper_cannot_be_standard_input():
    Path("a.txt").write_text(PRINTING)
    with Path("a.txt").open("rb") as script:
        status, _, messages = finished("run", "--paper", "a.txt", stdin=script)
    assert (status, Path("a.txt").read_text()) == (2, PRINTING)
    assert "standard input is read by this run" in messages[-1]


@pytest.mark.parametrize("name", ["old.txt", "old.png", "old.pdf"])
@pytest.mark.parametrize(("typed", "status"), [("10 END\nRUN\n", 0), ("OLD NONE\n", 1)])
def test_a_run_that_prints_nothing_leaves_the_earlier_paper(p6060, name, typed, status):
    Path(name).write_bytes(b"EARLIER")
    result = p6060("run", "--blank", "--paper", name, typed=typed)
    assert (result.exit_code, files()) == (status, {name: b"EARLIER"})
    assert f"nothing was printed, so {name} is left as it was" in result.stderr


def test_where_there_was_none_blank_paper_is_an_empty_file(p6060):
    p6060("run", "--blank", "--paper", "new.txt", typed="10 END\nRUN\n")
    assert files() == {"new.txt": b""}


def test_text_is_written_as_it_comes_and_the_earlier_file_lasts_until_it_is_whole():
    Path("a.txt").write_bytes(b"EARLIER")
    Path("a.earlier.txt").write_bytes(b"SOMEBODY ELSE'S")
    paper = PaperFile(Path("a.txt"))
    paper.add([Pass("FIRST")])
    assert files() == {
        "a.txt": b"FIRST\n",
        "a.earlier-2.txt": b"EARLIER",
        "a.earlier.txt": b"SOMEBODY ELSE'S",
    }
    paper.close()
    assert files() == {"a.txt": b"FIRST\n", "a.earlier.txt": b"SOMEBODY ELSE'S"}


@linux_only
@pytest.mark.parametrize("name", ["old.txt", "old.pdf"])
def test_a_failed_write_leaves_the_earlier_paper_whole(name):
    Path(name).write_bytes(b"EARLIER")
    status, _, messages = finished(
        "run", "--blank", "--paper", name, typed=PRINTING.encode(), limits={"FSIZE": 999}
    )
    assert (status, messages[-1], files()) == (2, f"p6060: {name}: File too large", {name: b"EARLIER"})


def test_the_paper_cannot_replace_an_image_from_python():
    with Machine(user="disk.txt", blank=True) as machine, pytest.raises(ValueError, match="is in a drive"):
        machine.save_paper("disk.txt")


def test_on_windows_only_the_hosts_files_are_patterns(p6060, monkeypatch):
    for name in ("a.toml", "b.toml", "c.keys"):
        Path(name).touch()
    asked = {}
    with monkeypatch.context() as patch:
        patch.setattr(click.Group, "main", lambda *_, **keywords: asked.update(keywords))
        p6060("run")
    assert asked["windows_expand_args"] is False
    monkeypatch.setattr(sys, "platform", "win32")
    assert expanded([Path("*.toml"), Path("*.none")]) == [Path("a.toml"), Path("b.toml"), Path("*.none")]
    assert HostPath().convert("*.keys", None, None) == Path("c.keys")
