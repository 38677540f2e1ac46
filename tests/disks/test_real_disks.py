"""The surviving floppies. Whatever might write works on a copy."""

import json
import shutil
from pathlib import Path

import pytest

from disks import check
from disks.containers import Container, pack, unpack
from disks.first_state import is_a_capture
from disks.images import load
from disks.library import salvage
from p6060 import Machine, MachineError
from tests.support.disks.contents import catalogue

ROWS = [
    line.split("\t") for line in Path(__file__).with_name("real_catalogues.tsv").read_text().splitlines()[1:]
]
IMAGES = sorted({row[0] for row in ROWS} | {"system.td0"})
P6060_IMAGES = ("067.IMD", "121.IMD", "123.IMD")


@pytest.fixture(scope="module")
def real(original_folder):
    return {path.name: path for path in original_folder.rglob("*") if path.name in IMAGES}


def recorded(image, orphans=False):
    rows = [row[1:] for row in ROWS if row[0] == image.replace(".td0", ".imd")]
    return [[row[0].lstrip("?"), *row[1:]] for row in rows if row[0].startswith("?") == orphans]


@pytest.mark.parametrize("name", IMAGES)
def test_the_catalogue_and_the_orphans_are_as_recorded(disk, real, name):
    damaged = name == "063.IMD"  # one sector of its empty directory is missing
    files = json.loads(disk("ls", "--json", real[name]).stdout)
    keys = ("name", "type", "max_bytes", "used_bytes", "lines")
    assert [["-" if file[key] is None else str(file[key]) for key in keys] for file in files] == recorded(
        name
    )
    floppy = load(real[name])
    found = [[each.file.name, each.file.kind, str(each.file.size)] for each in salvage.orphans(floppy)]
    assert found == [row[:3] for row in recorded(name, orphans=True)]
    assert bool(check.problems(floppy)) == damaged


@pytest.mark.parametrize("name", IMAGES)
def test_salvage_recovers_every_legible_orphan(disk, real, name):
    disk("salvage", real[name], "-o", "out")
    listed = [*Path("out").glob("*.bas"), *Path("out").glob("*.txt")]
    counts = [(path.name.partition(".")[0], str(len(path.read_text().splitlines()))) for path in listed]
    assert {(row[0], row[4]) for row in recorded(name, orphans=True) if row[4] != "-"} <= set(counts)


def test_all_51_programs_list(disk, real):
    programs = [row for row in ROWS if row[2] == "P" and row[1][0] != "?"]
    assert len(programs) == 51
    for image, name, *_, lines in programs:
        assert len(disk("get", real[image], name).stdout.splitlines()) == int(lines)


@pytest.mark.parametrize("form", ["json", "csv"])
@pytest.mark.parametrize("name", P6060_IMAGES)
def test_every_file_goes_onto_a_new_disk_and_comes_off_unchanged(disk, real, name, form):
    disk("get", real[name], "--all", "-o", "out", "--format", form)
    disk("new", "new.img")
    paths = [path for path in Path("out").rglob("[!.]*.*") if form == "json" or path.suffix == ".csv"]
    for path in paths:
        if path.suffix != ".bin":
            disk("put", "new.img", path, "F", "--force")
            disk("get", "new.img", "F", "-o", f"again{path.suffix}", "--force")
            assert Path(f"again{path.suffix}").read_text() == path.read_text()
    disk("check", "new.img")


@pytest.mark.parametrize("name", P6060_IMAGES)
def test_a_round_trip_through_a_folder_keeps_the_catalogue(disk, real, name):
    disk("get", real[name], "--all", "-o", "out")
    disk("new", "new.img")
    disk("put", "new.img", "out")
    keys = ("name", "type", "lines", "created", "modified", "code", "secured", "picture")
    before, after = (
        [[each[key] for key in keys] for each in catalogue(disk, image).values()]
        for image in (real[name], "new.img")
    )
    assert after == before


@pytest.mark.parametrize("name", IMAGES)
def test_each_is_taken_for_a_capture_and_goes_through_hfe(real, name):
    floppy = load(real[name])
    assert is_a_capture(real[name].read_bytes()) and is_a_capture(floppy.to_bytes())
    again = unpack(pack(floppy, Container.HFE))
    assert again.tracks[:74] == floppy.tracks[:74]


def test_an_imagedisk_file_is_written_back_byte_for_byte(real):
    for path in (path for path in real.values() if path.suffix != ".td0"):
        assert pack(unpack(path.read_bytes()), Container.IMAGEDISK) == path.read_bytes(), path.name


def test_the_teledisk_image_has_the_sectors_of_its_imagedisk_twin(real):
    assert load(real["system.td0"]).to_bytes() == load(real["system.imd"]).to_bytes()


@pytest.mark.parametrize("drive", ["system", "user"])
def test_the_built_in_system_runs_a_real_program_from_either_drive(real, drive):
    with Machine(**{drive: real["123.IMD"]}, read_only=True) as machine:
        printed = machine.run("RUN ADR1").splitlines()
        listing = machine.run("{BREAK}", "LIST")
    assert len(printed) == 2 and all(f'PRINT "{line}"' in listing for line in printed)


@pytest.mark.parametrize("drive", ["system", "user"])
def test_saving_on_a_real_disk_changes_only_its_library(real, tmp_path, drive):
    copy = Path(shutil.copyfile(real["121.IMD"], tmp_path / "copy.imd"))
    with Machine(**{drive: copy}) as machine:
        machine.run("OPTIONS STR", "10 END", f"SAVE {drive[0].upper()},MINE")
    before, after = load(real["121.IMD"]), load(copy)
    changed = [number for number in range(2002) if before.sector(number) != after.sector(number)]
    assert changed and min(changed) > 1359
    assert after.comment == before.comment and not check.problems(after)


def test_a_p6066_program_is_listed_and_refused(real):
    with Machine(user=real["120.IMD"], read_only=True) as machine:
        assert " CALL " in machine.run("OLD QKASM", "LIST")
        with pytest.raises(MachineError, match="P6066"):
            machine.run("RUN")
