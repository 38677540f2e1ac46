import gzip
import lzma
import sys
import tracemalloc
import zipfile
from pathlib import Path

import pytest

from disks.containers import SIZE_LIMIT, Container, pack, unpack
from disks.errors import ImageError
from tests.support.disks import samples
from tests.support.disks.samples import PACKERS, zipped

FLOPPY = samples.stocked()
SOUND = FLOPPY.to_bytes()


@pytest.mark.parametrize("suffix", PACKERS)
@pytest.mark.parametrize("container", [Container.RAW, Container.IMAGEDISK, Container.HFE])
def test_a_packed_image_opens_write_protected(disk, suffix, container):
    path = Path(f"disk{suffix}")
    path.write_bytes(PACKERS[suffix](pack(FLOPPY, container)))
    assert disk("get", path, "HELLO").stdout == samples.HELLO_LISTING
    assert "write-protected: it is packed" in disk("rm", path, "HELLO", status=1).stderr


@pytest.mark.parametrize(
    "data",
    [
        zipped({"README.txt": b"Read me", "d/": b"", "d/A.IMG": SOUND, "__MACOSX/d/._A.IMG": b"\0"}),
        zipped({"README": b"Read me", "DISK1": SOUND}, zipfile.ZIP_STORED),
        gzip.compress(SOUND[:1000]) + gzip.compress(SOUND[1000:]) + bytes(10),
    ],
    ids=["among others", "with no extension", "in two parts"],
)
def test_the_image_is_found(data):
    assert unpack(data).to_bytes() == SOUND


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (zipped({"a.img": SOUND, "\x1b.imd": SOUND}), r"2 files that may be images \(a.img, \?.imd\)"),
        (zipped({}), "is empty"),
        (zipped({"a.img": SOUND}, zipfile.ZIP_BZIP2), "unpack it first"),
        (zipped({str(number): b"" for number in range(1001)}), "more than 1,000 members"),
        (zipped({"a.img": SOUND})[:-30], "zip file is damaged"),
        (zipped({"a.scp": b"SCP\0"}), "inside this zip file: .*SuperCard"),
        (gzip.compress(SOUND)[:-9], "cut short"),
        (gzip.compress(SOUND)[:-8] + bytes(8), "gzip file is damaged"),
        (gzip.compress(gzip.compress(SOUND)), "packed once more"),
        (gzip.compress(b"") * 65, "more than 64 parts"),
        (lzma.compress(b"10 END"), "inside this xz file: not a floppy image"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_archive_that_gives_no_one_image_is_refused_with_the_cause(data, cause):
    with pytest.raises(ImageError, match=cause):
        unpack(data)


@pytest.mark.parametrize("suffix", PACKERS)
def test_no_more_than_the_limit_is_unpacked(suffix):
    bomb = PACKERS[suffix](bytes(6 * SIZE_LIMIT))
    tracemalloc.start()
    with pytest.raises(ImageError, match=r"too large .* when unpacked \(the limit is 8 MiB"):
        unpack(bomb)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < 4 * SIZE_LIMIT


def test_a_python_with_no_lzma_says_so(monkeypatch):
    data = PACKERS[".xz"](SOUND)
    monkeypatch.setitem(sys.modules, "lzma", None)
    with pytest.raises(ImageError, match="cannot read xz"):
        unpack(data)
