import random

import pytest

from basic.errors import BasicError
from disks import check
from disks.errors import Damage
from disks.library.blank import create_library, new_system_disk, new_user_disk
from disks.library.files import Library
from disks.library.header import PROGRAM, RANDOM, SEQUENTIAL, ZEROED
from disks.programs import encode_program
from tests.support.disks import samples

NAMES = [
    sign + letter + digit for sign in ("", "", "*", "+") for letter in "ABCDE" for digit in ("", "1", "2")
]
UNWRITTEN = {SEQUENTIAL: b"", RANDOM: bytes(4), ZEROED: b"\0\0\0\x81"}
NO_ROOM = (183, 188, 202)


class Model:
    """Each file as its type, size and bytes in use. A change gives the error to expect, and the operation."""

    def __init__(self, library, seed):
        self.library, self.random, self.files = library, random.Random(seed), {}

    def step(self):
        name = self.random.choice(list(self.files) if self.files and self.random.random() < 0.4 else NAMES)
        change = self.random.choice(
            (self.create, self.save, self.write, self.replace, self.purge, self.rename, self.resize)
        )
        before, files = self.library.floppy.to_bytes(), dict(self.files)
        refusal, operation = change(name)
        try:
            operation()
        except BasicError as error:
            assert error.code in ((refusal,) if refusal else NO_ROOM)
            assert self.library.floppy.to_bytes() == before
            self.files = files
        else:
            assert not refusal

    def create(self, name):
        kind, size = self.random.choice(list(UNWRITTEN)), self._size()
        refusal = 186 * (name in self.files)
        self.files[name] = (kind, size, UNWRITTEN[kind] * (size // 4))
        return refusal, lambda: self.library.create(name, kind, size - 5)

    def save(self, name):
        refusal, body = 186 * (name in self.files), self._store(name)
        return refusal, lambda: self.library.save(name, SEQUENTIAL, body)

    def replace(self, name):
        refusal, body = 187 * (name not in self.files), self._store(name)
        return refusal, lambda: self.library.replace(name, SEQUENTIAL, body)

    def write(self, name):
        refusal, (kind, size, _) = self._existing(name)
        used = 4 * self.random.randint(0, size // 4) if kind == SEQUENTIAL else size
        body = self.random.randbytes(size)
        self.files[name] = (kind, size, body[:used])
        return refusal, lambda: self.library.write(name, body, used)

    def purge(self, name):
        return 187 * (self.files.pop(name, None) is None), lambda: self.library.purge(name)

    def rename(self, name):
        new_name = name.rstrip("ABCDE12") + self.random.choice(NAMES).lstrip("*+")
        refusal = 187 if name not in self.files else 186 * (new_name in self.files)
        self.files[new_name] = self.files.pop(name, None)
        return refusal, lambda: self.library.rename(name, new_name)

    def resize(self, name):
        (refusal, (kind, old_size, used)), size = self._existing(name), self._size()
        self.files[name] = (kind, size, used + UNWRITTEN[kind] * ((size - old_size) // 4))
        return refusal or 189 * (size < len(used)), lambda: self.library.resize(name, size)

    def _existing(self, name):
        return 187 * (name not in self.files), self.files.get(name, (SEQUENTIAL, 128, b""))

    def _store(self, name):
        size = self._size()
        body = self.random.randbytes(size - 4 * self.random.randrange(32))
        self.files[name] = (SEQUENTIAL, size, body)
        return body

    def _size(self):
        return 128 * self.random.randint(1, self.random.choice((3, 40, 400)))


@pytest.mark.parametrize("seed", range(6))
def test_random_operations_agree_with_a_model(seed):
    floppy = new_system_disk() if seed % 2 else new_user_disk()
    if seed > 3:
        create_library(floppy, (1, 1, 1))
    library = Library(floppy)
    model, empty = Model(library, seed), library.free_bytes
    for _ in range(120):
        model.step()
        found = {
            file.name: (file.kind, file.size, library.body(file)[: file.used]) for file in library.files()
        }
        assert found == model.files
        assert library.free_bytes == empty - sum(size + 128 for _, size, _ in found.values())
        assert check.problems(floppy) == []


def test_the_worked_example_of_the_format():
    lines = ["10 REM HI", "20 FOR I=1 TO 3", '30 PRINT "N";I*2.5', "40 NEXT I", "50 IF I<9 THEN 20", "60 END"]
    floppy = new_user_disk()
    Library(floppy).save("DEMO", PROGRAM, encode_program(samples.program_of(lines)), "150377")
    assert floppy.read(1369).startswith(bytes.fromhex("0000000105590000") + b"PDEMO  \x05\x61")
    assert floppy.read(1374).startswith(bytes.fromhex("07540002 001B0535 0565021F"))
    assert floppy.read(1377).startswith(b"\xc6\x80\0\4\0\4DEMO  \1P\x05\x61\0\4")
    assert floppy.read(1378)[0x64:0x78] == bytes.fromhex("003C008700770075007500750075007500 75004B")
    assert floppy.read(1379)[0x1F:0x34] == bytes.fromhex("0E001E0A014E8407028080B25043600D020E000018")


def test_a_picture_of_the_originals_keeps_its_mark_and_last_sector_until_it_is_written():
    source, target = Library(new_user_disk()), Library(new_user_disk())
    source.create("PIC", size=512)
    source.write("PIC", b"x" * 512, 256)
    header, *body = source.file("PIC").sectors
    source.floppy.write(body[2], b"y" * 128)
    samples.patch(source.floppy, header, 0x44, b"\1\0\0\0\xff")
    target.copy(source, "PIC", "COPY")
    target.truncate("COPY")
    assert target.file("COPY").is_picture and target.read("COPY") == b"x" * 256 + b"y" * 128
    target.write("COPY", b"z" * 384, 4)
    assert not target.file("COPY").is_picture and target.file("COPY").secured_from is None


def test_a_bad_sector_fails_only_the_file_that_needs_it():
    library = Library(samples.stocked())
    library.floppy.sector(library.file("HELLO").sectors[1]).bad = True
    with pytest.raises(Damage, match=r"sector 1378 .* is bad"):
        library.read("HELLO")
    assert library.read("*SEQ").startswith(samples.VALUES)
    library.purge("HELLO")
    library.create("NEW", size=128)
    assert 1378 not in library.file("NEW").sectors


def test_a_free_list_that_lies_does_not_get_a_file_overwritten():
    library = Library(samples.stocked())
    hello = library.read("HELLO")
    library.floppy.write(library.areas.free_list[0], bytes.fromhex("0223 0001 0561 0223"))
    library.create("NEW", ZEROED, 256)
    assert library.read("HELLO") == hello


def test_a_cross_linked_file_is_not_written():
    library = Library(samples.stocked())
    header = library.file("RAN").sectors[0]
    samples.patch(library.floppy, header, 0x0C, b"\2R" + header.to_bytes(2) + bytes.fromhex("0001 0562 0002"))
    with pytest.raises(Damage, match="cross-linked"):
        library.write("RAN", bytes(256), 0)
