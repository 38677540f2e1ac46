"""Olivetti's and collectors' disks under the built-in system."""

import shutil

import pytest

from basic.errors import BasicError
from disks import images
from disks.library.files import Library
from p6060 import Machine
from tests.differential.commands import ImpatientMachine, observe


@pytest.fixture(scope="module")
def libraries(original_folder):
    """The images that have one."""
    found = {}
    for path in sorted(original_folder.glob("**/*.[iI][mM][dD]")):
        try:
            found[path] = Library(images.load(path))
        except BasicError:
            continue
    assert found
    return found


@pytest.mark.parametrize(("drive", "letter"), [("system_drive", "S"), ("user_drive", "U")])
def test_every_program_loads_lists_and_starts_from_either_drive(libraries, drive, letter):
    faults = set()
    for path, library in libraries.items():
        with ImpatientMachine(blank=True, memory=48) as machine:
            getattr(machine.devices, drive).insert(images.load(path))
            catalogue = machine.run(f"CAT {letter},:")
            for file in library.files():
                assert file.name in catalogue
                if file.kind == "P":
                    assert machine.run(f"OLD {file.name}", "LIST").split()[:2] == ["FILE", file.name]
                    observe(machine, ["RUN"])
                    faults |= {fault.code for fault in machine.system.take_faults()}
                    machine.type("{CLEAR}{BREAK}")
    # Some want a peripheral, the plot option, a file on another disk, or a P6066.
    assert faults <= {75, 165, 169, 187, 207}


def test_only_the_library_of_olivetti_s_system_disk_is_written(libraries, tmp_path):
    path, library = next(each for each in libraries.items() if each[1].areas.dataset.sectors[0] > 1000)
    copy = shutil.copyfile(path, tmp_path / "system.imd")
    with Machine(copy, blank=True) as machine:
        assert "ROOM=26346" in machine.run("10 END", "PREPARE", "{BREAK}")
        machine.run("DATE 150377", "STKEYS", "OPTIONS MAT")
        assert copy.read_bytes() == path.read_bytes()
        machine.run("10 END", "SAVE S,MINE")
    outside = range(library.areas.dataset.sectors[0])
    assert images.load(copy).read_anyhow(outside) == library.floppy.read_anyhow(outside)
    assert Library(images.load(copy)).file("MINE").created == "150377"
