"""Each surviving disk with firmware starts with `rom` alone, takes commands, and lets a script end."""

import re
from pathlib import Path

import pytest

from disks.containers import Container, pack
from p6060 import Machine
from p6060.original import OriginalError
from p6060.shipped.disks import blank_user_disk

PAGE = Path(__file__).parents[3] / "docs/hardware.md"
THIRD = ("10 PRINT 1/3", "20 END", "RUN")
DISKS = {
    "122.IMD": ("READY", THIRD, ".33333333"),
    "067.IMD": ("READY", THIRD, ".33333333"),
    "123.IMD": ("ERROR  172", THIRD, ".33333333"),
    "system.imd": ("ERROR  172", ["ENV"], "K0ESE0-R 4.1"),
    "064.IMD": ("READY", ["ENV"], "K06066-R 1.0"),
    "065.IMD": ("READY", ["ENV"], "K06066-R 1.1"),
    "066.IMD": ("ERROR  187", ["NEW", "LBC P6FSYS"], ""),
    "118.IMD": ("READY", ["CAT"], "SORT12"),
    "119.IMD": ("READY", ["TEXT", "10 CIAO", "LIST"], "0010 CIAO"),
    "121.IMD": ("ERROR  172", ["CAT S,:"], "K0ASM1-R 1.0"),
    "062.IMD": ("* HARDWARE CONFIGURATION *", ["{CONTINUE}{NOEOL}"] * 2, "RAM TEST"),
}


@pytest.fixture
def boot(published, tmp_path):
    def boot(image, **options):
        copy = tmp_path / image
        copy.write_bytes(published(image).read_bytes())
        return Machine(copy, rom=published("carom.bin"), timeout=None, **options)

    return boot


@pytest.mark.parametrize("image", DISKS)
def test_a_disk_starts_and_takes_commands(boot, image):
    greeting, lines, printed = DISKS[image]
    with boot(image) as machine:
        assert machine.display == greeting
        assert printed in machine.run(*lines)
        machine.type("AB{LEFT}{NOEOL}")
        assert machine.devices.display.cursor == machine.display.index("AB") + 1


def test_the_docs_describe_every_disk():
    assert DISKS.keys() <= set(re.findall(r"`(\w+\.imd)`", PAGE.read_text("utf-8"), re.IGNORECASE))


@pytest.mark.parametrize("image", ["system.imd", "066.IMD"])
def test_a_later_system_that_an_error_has_locked_is_seen_to_wait(boot, image):
    with boot(image) as machine:
        machine.type("{CLEAR}NONSENSE")
        assert (machine.system.locked, [fault.code for fault in machine.system.take_faults()]) == (
            True,
            [190],
        )
        machine.type("{CLEAR}A{NOEOL}")
        assert (machine.system.locked, machine.display) == (False, "A")


def test_memory_that_is_named_is_not_raised(boot):
    with pytest.raises(OriginalError, match="more memory than 32K"):
        boot("119.IMD", memory=32)


def test_a_user_disk_that_stops_the_boot_is_named_with_its_bad_sector(boot, tmp_path):
    floppy = blank_user_disk()
    floppy.sector(4).bad = True
    (tmp_path / "mine.imd").write_bytes(pack(floppy, Container.IMAGEDISK))
    with pytest.raises(OriginalError, match=r"user disk mine.imd: 1 bad sector \(track 0, sector 5\)"):
        boot("122.IMD", user=tmp_path / "mine.imd")


def test_the_assembler_example_of_the_docs(boot):
    keys, printed = re.search(
        r"```text\n(TEXT\n.*?)```.*?```text\n(.*?)```", PAGE.read_text("utf-8"), re.S
    ).groups()
    *making, running = keys.splitlines()
    with boot("121.IMD") as machine:
        machine.run(*making)
        assert machine.run(running) == printed
