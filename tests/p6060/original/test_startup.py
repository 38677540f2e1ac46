"""Finding the user's files, the boot cache and the trace, with a toy system in place of Olivetti's."""

import io
from hashlib import sha256

import pytest

from disks.floppy import Floppy
from p6060 import Machine
from p6060.devices import Devices
from p6060.original import OriginalError, snapshot, sources
from p6060.original.computer import Computer
from p6060.original.system import OriginalSystem
from p6060.original.trace import Tracer
from p6060.shipped import cache
from p6060.system import Reason
from tests.support.hardware.assembler import assemble, image
from tests.support.hardware.rig import Rig, rom
from tests.support.hardware.toy import TOY_ROM


@pytest.fixture(autouse=True)
def cache_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("P6060_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def boot(monkeypatch):
    """Starts the toy and checks that it works. True if it ran from reset, False if it came from the cache."""
    starts, run = [], Computer.run

    def noting_run(computer, *arguments):
        starts.append(computer.clock.now)
        return run(computer, *arguments)

    monkeypatch.setattr(Computer, "run", noting_run)

    def boot(floppy=None, memory=32):
        devices = Devices()
        devices.user_drive.floppy = floppy
        starts.clear()
        system = OriginalSystem(devices, TOY_ROM, memory)
        devices.keyboard.pending.extend("AB")
        assert system.run(1).reason is Reason.WAITING
        assert (devices.display.text, system.computer.processor.registers[5]) == ("OK", 0x83)
        boot.times.add(system.computer.clock.now)
        return starts[0] == 0

    boot.times = set()
    return boot


def test_the_second_boot_comes_from_the_cache_and_keeps_the_same_time(boot):
    assert (boot(), boot()) == (True, False)
    assert len(boot.times) == 1


def test_another_disk_memory_or_version_boots_anew(boot, monkeypatch):
    floppy = Floppy.from_bytes()
    assert [boot(), boot(memory=16), boot(floppy), boot(floppy)] == [True, True, True, False]
    floppy.write(1000, b"changed")
    assert boot(floppy)
    monkeypatch.setattr(snapshot, "VERSION", snapshot.VERSION + 1)
    assert boot()


@pytest.mark.parametrize(
    "damage",
    [lambda data: b"", lambda data: data[:-9], lambda data: data[:300] + b"?!" + data[302:], bytes.swapcase],
    ids=["empty", "cut short", "altered", "foreign"],
)
def test_a_damaged_cache_is_ignored_and_replaced(boot, cache_folder, damage):
    boot()
    (path,) = cache_folder.iterdir()
    path.write_bytes(damage(path.read_bytes()))
    assert (boot(), boot()) == (True, False)


@pytest.mark.parametrize(
    "change",
    [
        lambda values, parts: ({}, parts),
        lambda values, parts: (values | {"console": {"unknown": 1}}, parts),
        lambda values, parts: (values, parts[1:]),
        lambda values, parts: (values, [b"short", *parts[1:]]),
    ],
)
def test_a_sound_file_that_holds_no_snapshot_is_ignored(boot, change):
    boot()
    name = snapshot.name(TOY_ROM, 32, [Devices().user_drive] * 2)
    cache.store(name, cache.Entry(*change(*cache.load(name))))
    assert boot()


def test_a_cache_that_cannot_be_written_is_done_without(boot, cache_folder):
    cache_folder.write_text("a file in the folder's place")
    assert (boot(), boot()) == (True, True)


def test_a_machine_that_never_shows_anything_is_refused():
    with pytest.raises(OriginalError, match="did not start"):
        OriginalSystem(
            Devices(), rom(main_at=0x8300)[:0x600] + image(assemble("idle: COM1; SAI idle", 0x8300))
        )


def test_the_trace_shows_each_microinstruction_and_what_it_changed():
    rig, stream = Rig("CRTA A2,01; DCA A2; COM1").ran(5), io.StringIO()
    rig.processor.observe(Tracer(rig, stream))
    rig.run(4)
    assert stream.getvalue().splitlines() == [
        "      tick level address word  microinstruction  changes",
        "         6     4    A000 7201  CRTA  A2,01       L2=0001",
        "         7     4    A001 AE2F  DCA   A2          L2=0000 DI=02",
        "         8     4    A002 BD10  COM1",
        "         9     3    8005 BD00  COM0",
    ]


def test_a_file_is_found_by_its_contents_under_any_name(tmp_path):
    wanted = sources.Source("a test file", "usual/place.bin", 4, sha256(b"mine").hexdigest())
    (tmp_path / "deep/er").mkdir(parents=True)
    (tmp_path / "PLACE.BIN").write_bytes(b"else")
    with pytest.raises(OriginalError, match=r"a test file .*PLACE.BIN has the name, but other contents"):
        sources.find(tmp_path, wanted)
    (tmp_path / "deep/er/renamed").write_bytes(b"mine")
    assert sources.find(tmp_path, wanted) == [b"mine"]


def test_an_empty_folder_is_told_all_that_it_lacks_and_where_to_get_it(tmp_path):
    with pytest.raises(OriginalError) as refusal:
        Machine(original=tmp_path, blank=True)
    for fact in ("carom.bin", "122.IMD", sources.ROM.digest, sources.RELEASE_2.digest, sources.REPOSITORY):
        assert fact in str(refusal.value)


@pytest.mark.parametrize(
    ("options", "complaint"),
    [
        ({"original": "absent"}, "absent is not a folder"),
        ({"rom": "toy.bin"}, "needs one of Olivetti's system disks"),
        ({"rom": "toy.bin", "system": "absent.imd"}, "name an image that exists"),
        ({"rom": "toy.bin", "system": "empty.img"}, "empty.img is not one of Olivetti's system disks"),
        ({"rom": "empty.img", "system": "empty.img"}, "empty.img is not the P6060's ROM"),
        ({"rom": "absent.bin", "system": "empty.img"}, "absent.bin: No such file"),
    ],
)
def test_what_cannot_boot_is_refused_with_the_place_of_publication(tmp_path, monkeypatch, options, complaint):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "toy.bin").write_bytes(TOY_ROM)
    (tmp_path / "empty.img").write_bytes(Floppy.from_bytes().to_bytes())
    with pytest.raises(OriginalError, match=complaint) as refusal:
        Machine(blank=True, **options)
    assert sources.REPOSITORY in str(refusal.value)
