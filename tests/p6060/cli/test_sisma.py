"""`p6060 sisma`."""

import csv
import json
import re
import shutil
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from click.testing import CliRunner

from disks.images import save_as
from disks.library.blank import new_user_disk
from disks.library.files import Library
from p6060 import Machine, sisma
from p6060.cli import main
from sisma_basic.building import EXAMPLES, STARTER_FILE
from tests.support.sisma.buildings import box, toml_text
from tests.support.sisma.keyboard import printed_forces


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("telaio.toml", "irregolare.toml"):
        shutil.copyfile(EXAMPLES / name, name)


def command(*arguments, status=0):
    outcome = CliRunner().invoke(main, ["sisma", *arguments], catch_exceptions=False)
    assert outcome.exit_code == status, outcome.output
    return outcome


def test_the_printout_goes_to_standard_output_and_the_storeys_to_standard_error():
    outcome = command("telaio.toml", "--no-intrinsics", "--paper", "paper.txt")
    assert outcome.stdout == (Path(__file__).parents[2] / "sisma_basic/programs/sisma/telaio.txt").read_text()
    assert Path("paper.txt").read_text() == outcome.stdout
    rows = [" ".join(line.split()) for line in outcome.stderr.splitlines()]
    assert "transverse 1 210500.0 10909.2 58600.6 5981332.7 x = 10.000 x = 10.000" in rows
    assert "telaio.toml: note: a wall's weight" in outcome.stderr


def test_json_is_indexed_by_floor_and_frame():
    found = json.loads(command("irregolare.toml", "--json").stdout)
    assert found == sisma("irregolare.toml").to_dict() | {"file": "irregolare.toml"}
    assert found["title"] == "IRREGOLARE"
    assert found["transverse"][0][1] == pytest.approx(-3551.07, abs=0.1)
    assert found["longitudinal"][1][1] == pytest.approx(23370.55, abs=0.1)


def test_csv_has_a_row_for_each_frame_and_floor():
    rows = list(csv.DictReader(command("telaio.toml", "irregolare.toml", "--csv").stdout.splitlines()))
    assert len(rows) == 24 + 21
    result = sisma("irregolare.toml")
    row = rows[-5]
    assert [row.pop(key) for key in ("title", "direction", "file")] == [
        "IRREGOLARE",
        "longitudinal",
        "irregolare.toml",
    ]
    assert {key: float(value) for key, value in row.items()} == pytest.approx(
        {
            "floor": 2,
            "frame": 2,
            "position_m": 3.7,
            "level_m": 7.1,
            "force_kg": result.longitudinal[1, 1],
            "floor_weight_kg": result.floor_weights["longitudinal"][1],
            "floor_weight_all_walls_kg": result.floor_weights_all_walls[1],
            "floor_force_kg": result.floor_forces["longitudinal"][1],
            "storey_shear_kg": result.storey_shears["longitudinal"][1],
            "storey_stiffness_kg_per_cm": result.storey_stiffnesses["longitudinal"][1],
            "centre_of_mass_m": result.centres_of_mass[1, 1],
            "centre_of_stiffness_m": result.centres_of_stiffness[1, 1],
        }
    )


def test_csv_holds_no_formula_and_takes_any_file_name():
    name = "-" + (chr(0xDCE8) if sys.platform == "linux" else "\ufffd") + ".toml"  # not UTF-8, if it may be
    Path(name).write_text(toml_text(box(title="=1+1")))
    row = next(csv.DictReader(command("--csv", "--", name).stdout.splitlines()))
    assert (row["title"], row["file"]) == ("'=1+1", "'-\ufffd.toml")


def test_on_windows_a_pattern_names_the_files(monkeypatch):
    monkeypatch.setattr("p6060.cli.paths.sys", SimpleNamespace(**vars(sys) | {"platform": "win32"}))
    assert [each["title"] for each in json.loads(command("*.toml", "--json").stdout)] == [
        "IRREGOLARE",
        "TELAIO",
    ]


@pytest.mark.parametrize(("name", "option"), [("house.txt", "--paper"), ("house.svg", "--plot")])
def test_an_output_never_replaces_the_building_file(name, option):
    shutil.copyfile("telaio.toml", name)
    assert "would be overwritten" in command(name, option, name, status=2).stderr
    assert Path(name).read_text() == Path("telaio.toml").read_text()


def test_a_bad_file_is_reported_and_the_others_are_calculated():
    Path("bad.toml").write_text(Path("telaio.toml").read_text().replace("response", "responce"))
    outcome = command("telaio.toml", "bad.toml", "absent.toml", "irregolare.toml", "--json", status=2)
    assert [each["title"] for each in json.loads(outcome.stdout)] == ["TELAIO", "IRREGOLARE"]
    assert "p6060: bad.toml: responce = 1: unknown key; did you mean response?" in outcome.stderr
    assert "p6060: absent.toml: No such file" in outcome.stderr


def test_several_files_show_a_progress_bar_on_a_terminal(monkeypatch, capsys):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    main(["sisma", "telaio.toml", "irregolare.toml", "--csv"], standalone_mode=False)
    assert "2/2" in capsys.readouterr().err


def test_example_writes_the_starter_file_and_never_over_another():
    assert command("--example").stdout == STARTER_FILE.read_text()
    command("--example", "casa.toml")
    assert Path("casa.toml").read_text() == STARTER_FILE.read_text()
    assert "exists already" in command("--example", "telaio.toml", status=2).stderr
    assert Path("telaio.toml").read_text() == (EXAMPLES / "telaio.toml").read_text()


def test_user_leaves_the_structure_on_the_disk():
    assert "replaced" not in command("telaio.toml", "--user", "user.imd").stderr
    outcome = command("irregolare.toml", "--user", "user.imd")
    assert 'has replaced "TELAIO"' in outcome.stderr
    with Machine(user="user.imd") as machine:
        paper = machine.run("RUN *SISMA", "0", "CALC")
    assert paper.partition("NOTA")[2] == outcome.stdout.partition("NOTA")[2] != ""


def test_the_data_file_is_made_on_a_disk_that_lacks_it():
    save_as(Path("user.imd"), new_user_disk())
    assert printed_forces(command("telaio.toml", "--user", "user.imd").stdout)[0].shape == (3, 5)


def disk_with(name, kind, size):
    floppy = new_user_disk()
    Library(floppy).create(name, kind, size)
    return floppy


@pytest.mark.parametrize(
    ("file", "mode", "words"),
    [
        (("SISMA", "S", 100_000), 0o644, "is not SISMA's data file"),
        (("SISMA", "R", 4096), 0o644, "is not SISMA's data file"),
        (("OTHER", "S", 200_000), 0o644, "ERROR 188"),
        (("SISMA", "Z", 100_000), 0o444, "which is protected"),
    ],
)
def test_a_disk_that_cannot_take_the_structure_is_left_as_it_is(file, mode, words):
    disk = Path("user.imd")
    save_as(disk, disk_with(*file))
    disk.chmod(mode)
    before = disk.read_bytes()
    assert words in command("telaio.toml", "--user", disk.name, status=1 if "ERROR" in words else 2).stderr
    assert disk.read_bytes() == before


@pytest.mark.parametrize(
    ("edit", "status", "words"),
    [
        ('6240 PRINT "EDITED"', 0, "\nEDITED\n"),
        ("3970 R=1/0", 1, "ERROR 3 IN LINE 3970"),
        ("8630 X2=1000", 1, "refuses the answer '2500'"),
        ("580 GOTO 9999", 1, "has stored no results"),
    ],
)
def test_system_runs_an_edited_program(edit, status, words):
    with Machine(system="system.imd") as machine:
        machine.run("OLD *SISMAP", edit, "REPLACE")
    assert words in command("telaio.toml", "--system", "system.imd", status=status).output


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([], "--example"),
        (["telaio.toml", "--json", "--csv"], "not both"),
        (["telaio.toml", "irregolare.toml", "--user", "u.imd"], "one structure"),
        (["telaio.toml", "--plot", "plan.jpg"], ".png or .svg or .pdf"),
        (["telaio.toml", "--plot", "absent/plan.png"], "there is no folder absent"),
        (["telaio.toml", "--paper", "absent/paper.txt"], "No such file"),
        (["--example", "--json"], "no other option"),
        (["telaio.toml", "--original", "absent"], "absent"),
    ],
)
def test_bad_options_are_refused_before_any_work(arguments, words):
    outcome = command(*arguments, status=2)
    assert words in outcome.stderr
    assert not outcome.stdout


def test_plot_without_matplotlib_says_what_is_needed(monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    assert "needs matplotlib" in command("telaio.toml", "--plot", "plan.png", status=2).stderr


def test_the_examples_of_the_docs(capsys):
    page = Path(__file__).parents[3] / "docs/building-files.md"
    blocks = dict(re.findall(r"^```(\w*)\n(.*?)^```$", page.read_text("utf-8"), re.MULTILINE | re.DOTALL))
    Path("house.toml").write_text(blocks["toml"])
    exec(blocks["python"], {})
    shears = [float(line.split()[1]) for line in capsys.readouterr().out.splitlines()[1:]]
    assert shears[1] / shears[0] == pytest.approx((12 - 2) / (9 - 2))
    Path("house.toml").write_text(
        blocks["toml"].replace("seismicity", "sismicity").replace("TT 1+3", "TT 1+4", 1)
    )
    assert command("house.toml", status=2).stderr == blocks[""]
