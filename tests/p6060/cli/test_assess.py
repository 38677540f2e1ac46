"""`p6060 assess`."""

import csv
import json
import re
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from p6060 import Machine, assess
from p6060.cli import main
from tests.support.sisma.buildings import box, toml_text

ROOM = box(IST=540_000)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("room.toml").write_text(toml_text(ROOM))


def command(*arguments, status=0):
    outcome = CliRunner().invoke(main, ["assess", *arguments], catch_exceptions=False)
    assert outcome.exit_code == status, outcome.output
    return outcome


def test_the_summary_paper_and_disk():
    summary = command("room.toml", "--paper", "paper.txt", "--user", "user.imd", "--no-intrinsics").stdout
    assert re.search(r"TT 1 +1180 +1180 +1\.00", summary) and "No member gets" in summary
    assert "modern" in summary and "not for design" in " ".join(summary.split())
    assert Path("paper.txt").read_text() == assess(ROOM).printout
    assert re.findall(r"TELAIO (T[TL] \d)", Path("paper.txt").read_text()) == ["TT 1", "TT 2", "TL 1", "TL 2"]
    with Machine(user="user.imd") as machine:
        assert "STRUTTURA :BOX" in machine.run("RUN *SISMA", "0")


def test_json_holds_sismas_own():
    found = json.loads(command("room.toml", "--json").stdout)
    alone = json.loads(CliRunner().invoke(main, ["sisma", "room.toml", "--json"]).stdout)
    assert found["sisma"] == alone
    assert found["space"]["shears"]["transverse"] == {
        "TT 1": [1180],
        "TT 2": [1180],
        "TL 1": [0],
        "TL 2": [0],
    }


def test_csv_has_a_row_for_each_member():
    rows = list(csv.DictReader(command("room.toml", "--csv").stdout.splitlines()))
    assert len(rows) == 4 * 3
    column = rows[0]
    assert (column["frame"], column["member"], column["phrase"]) == ("TT 1", "column", "TT 1,TL 1,P 1")
    assert float(column["earthquake_V_start_kg"]) == float(column["space_transverse_V_end_kg"]) == 590
    assert float(column["envelope_1977_V_kg"]) == pytest.approx(590 - float(column["gravity_V_start_kg"]))
    assert (column["envelope_spectrum_V_kg"], column["file"]) == ("", "room.toml")


def test_bad_files_are_reported_and_the_others_get_their_reports():
    Path("bare.toml").write_text(toml_text(box()))
    Path("stiff.toml").write_text(toml_text(box(IST=1e15, ASP=1, transverse_bays=[0.01])))
    outcome = command(
        "bare.toml", "stiff.toml", "room.toml", "--json", "--report", "r.html", "--language", "it", status=2
    )
    assert [each["file"] for each in json.loads(outcome.stdout)] == ["room.toml"]
    assert "bare.toml: parameters.IST is missing" in outcome.stderr
    assert "stiff.toml: TT 1 is a mechanism" in outcome.stderr
    assert [path.name for path in Path().glob("*.html")] == ["r-room.html"]
    assert "Conclusioni" in Path("r-room.html").read_text("utf-8")


def test_a_terminal_gets_a_progress_bar(monkeypatch, capsys):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    main(["assess", "room.toml"], standalone_mode=False)
    assert re.search(r"3/5 +TT 2", capsys.readouterr().err)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--report", "r.txt"], ".html or .pdf"),
        (["--report", "absent/r.pdf"], "there is no folder absent"),
        (["--report", "r.pdf", "--paper", "r.pdf"], "overwrite each other"),
        (["--report", "r.pdf", "--user", "r.pdf"], "would be overwritten"),
        (["--language", "fr"], "'en', 'it'"),
    ],
)
def test_bad_options_are_refused_before_any_work(arguments, words):
    assert words in command("room.toml", *arguments, status=2).stderr
    assert [path.name for path in Path().iterdir()] == ["room.toml"]
