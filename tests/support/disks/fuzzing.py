"""Harnesses for the readers. Each takes any bytes, and raises only for a fault of ours.

`test_fuzzing.py` runs them briefly on seeded mutations. For a long run, install atheris and give

    python -m tests.support.disks.fuzzing HARNESS CORPUS_FOLDER -max_total_time=600
"""

import struct
import sys
from contextlib import suppress
from functools import cache
from importlib import import_module
from itertools import islice
from pathlib import Path

from basic.errors import BasicError
from basic.syntax.lister import spell
from basic.syntax.parser import parse_statement
from basic.syntax.tree import Constant, walk
from disks import check
from disks.containers import Container, fm, pack, raw, unpack
from disks.errors import Damage, ImageError
from disks.floppy import Floppy
from disks.library.damage import condition
from disks.library.files import Library
from disks.library.header import DATA_KINDS, PROGRAM, SEQUENTIAL
from disks.programs import decode_program, encode_program, recover_program
from p6060 import Machine
from p6060.formats import script
from p6060.formats.exchange import catalogue, data_csv, data_json, folder, numbered_text
from p6060.formats.exchange.data import Data
from p6060.formats.exchange.reading import DECIMAL_MARKS, EMPTY_CELLS, SEPARATORS, Reading
from p6060.formats.textfiles import TextFileError, split_lines
from tests.support import programs
from tests.support.disks import samples

_TRACK_0 = 26 * 128
_LABEL = slice(11 * 128, 12 * 128)
_UNPARSED = ("", "CALL", "COMMON", "ERASE", "BUFFER")  # what only later systems take, or may


def image(data):
    """Whatever is read can be written as ImageDisk without loss."""
    with suppress(ImageError):
        floppy = unpack(data)
        again = unpack(pack(floppy, Container.IMAGEDISK))
        assert again.tracks == floppy.tracks
        assert len(pack(floppy, Container.RAW)) == raw.SIZE


def image_seeds():
    floppy = samples.stocked(samples.small_disk())
    floppy.sector(3).bad, floppy.sector(4).deleted, floppy.sector(5).data = True, True, None
    floppy.sector(8).cylinder, floppy.sector(9).head = 3, 1
    del floppy.tracks[3:]
    packed = pack(floppy, Container.IMAGEDISK)
    dated = b"IMD 1.18: 15/03/1977 12:00:00\r\n" + packed[packed.index(b"\x1a") :]
    return [dated, samples.teledisk(floppy), samples.teledisk(floppy, True), floppy.to_bytes()[:2048]]


def recording(data):
    """Whatever is read from an HFE file has the same sectors when it is recorded again."""
    with suppress(ImageError):
        floppy = unpack(data)
        assert unpack(pack(floppy, Container.IMAGEDISK)).tracks == floppy.tracks
        for track in floppy.tracks[:2]:
            if cells := fm.record(track.sectors):
                assert fm.sectors_in(cells, 1) == track.sectors


def recording_seeds():
    floppy = samples.stocked(samples.small_disk())
    floppy.sector(27).deleted, floppy.sector(28).bad, floppy.sector(29).data = True, True, None
    plain = fm.record(floppy.tracks[1].sectors[:5])[: 16 * 1000]
    doubled = "0".join(plain)
    instructions = "11110001" "11110010" "00100100" "11110011" "00000011" "00000101" "11110100"  # fmt: skip
    return [samples.hfe([plain, plain[5000:]]), samples.hfe([instructions + doubled], b"HXCHFEV3")]


def archive_seeds():
    inner = image_seeds()[0]
    several = samples.zipped(
        {"a/": b"", "README": b"Read me", "a/disk.imd": inner, "__MACOSX/._disk.imd": b"x"}
    )
    return [several, samples.zipped({"D": inner}, 0), *(pack(inner) * 2 for pack in samples.PACKERS.values())]


def capture(data):
    """`data` is a list of cuts and repeats, five bytes each, in a raw image. None of them goes unsaid."""
    captured = bytearray(_sound_sectors())
    for start in range(0, min(len(data), 40) - 4, 5):
        how, place, length = data[start], *struct.unpack_from(">HH", data, start + 1)
        unit = (1, 128, 128, _TRACK_0)[how & 3]
        place, length = place * unit % (len(captured) + 1), min(length * unit, raw.SIZE)
        piece = (b"", captured[place : place + length] * 2, data, bytes(2 * length))[how >> 2 & 3]
        captured[place : place + length] = piece
    with suppress(ImageError):
        floppy = unpack(bytes(captured))
        assert floppy.remarks or condition(floppy) or len(captured) == raw.SIZE
        assert len(floppy.to_bytes()) == raw.SIZE


def capture_seeds():
    return [bytes([how, 5, place, 0, 1]) * 2 for how in (1, 3, 5, 7, 12) for place in (3, 100)]


@cache
def _sound_sectors():
    return samples.stocked().to_bytes()


def library(data):
    """`data` is the library's label, then the sectors from track 1 on."""
    label = (bytes(_LABEL.start) + data[:128]).ljust(_TRACK_0, b"\0")
    floppy = Floppy.from_bytes((label + data[128:]).ljust(raw.SIZE, b"\0"))
    problems = check.problems(floppy)
    with suppress(BasicError, ImageError):
        _require_harmless(folder.salvaged_files(floppy, "csv"))
        opened = Library(floppy)
        assert all(line.isascii() and line.isprintable() for line in catalogue.table(opened))
        _require_harmless(folder.all_files(opened, None))
        _require_data_to_go_back(opened)
        _require_safe_changes(opened, problems)


def library_seeds():
    floppy = samples.stocked(samples.small_disk())
    Library(floppy).save("GONE", PROGRAM, encode_program(samples.program_of(samples.HELLO)))
    Library(floppy).purge("GONE")
    sectors = floppy.to_bytes()
    return [sectors[_LABEL] + sectors[_TRACK_0 : 128 * samples.SMALL_LIBRARY.stop]]


def host_text(data):
    """Any text is a table or refused, whatever the options; and it is a text whose every line is kept."""
    options = zip(data[:3], (SEPARATORS.values(), DECIMAL_MARKS.values(), EMPTY_CELLS), strict=False)
    reading = Reading(None, *([*choices, None, None][byte % (len(choices) + 2)] for byte, choices in options))
    text = "\n".join(split_lines(data[3:].decode("utf-8", "ignore").replace("\0", "")))
    with suppress(TextFileError):
        data_csv.read(text, "fuzz", reading)
    with suppress(TextFileError):
        lines = numbered_text.read(text, "fuzz")
        if any(line.strip(" ") for line in lines.values()):
            assert numbered_text.read(numbered_text.write(lines), "fuzz") == lines


def host_text_seeds():
    texts = (
        "x;y\n4,5;1.200\n3;",
        "# a b\n1 2.5\n3 4e2",
        '1,"a,b",\n""\n1,000',
        "type,value\nfile,R 128\nsingle,1",
    )
    return [b"\7\3\4" + text.encode() for text in (*texts, "10 a\n0020123\n1000{x31}")]


def program(data):
    """Every line is one that the parser makes, and the machine lists and runs the whole."""
    try:
        decoded, lost = recover_program(data)
    except Damage:
        return
    for statement in decoded.lines.values():
        text = spell(statement)
        if getattr(statement, "name", None) not in _UNPARSED:
            parsed = parse_statement(text)
            # LIST gives `(+-2)^2` as `-2^2`, on the original too.
            signed = any(isinstance(node, Constant) and "-" in node.spelling[:1] for node in walk(statement))
            assert signed or parsed == statement, text
    with suppress(BasicError):
        stored = encode_program(decoded)
        assert _lines_or_damage(stored) == decoded.lines
    if not lost:
        _list_and_run(data)


def program_seeds():
    listings = [programs.varied_lines(seed, 12) for seed in range(40)]
    listings += [programs.runnable(seed, size=3) for seed in range(5)]
    return [encode_program(samples.program_of(lines)) for lines in listings]


def _lines_or_damage(body):
    try:
        return decode_program(body).lines
    except Damage as damage:
        return damage


def _require_harmless(exports):
    for path, contents in ((export.path, export.contents) for export in exports):
        assert path.parts[:-1] in ((), ("package",), ("common",))
        assert all(each.isalnum() or each in "%_." for each in path.name) and path.name[0] != "."
        if contents and path.suffix != ".bin":
            assert contents.isascii() and contents.decode().replace("\n", "").isprintable()


def _require_data_to_go_back(opened):
    for file in opened.files():
        if file.kind in DATA_KINDS and not file.damage:
            data = Data.of(file, opened.body(file))
            assert file.kind == SEQUENTIAL or opened.body(file)[: file.used].startswith(
                data.body[: file.used]
            )
            for form in (data_json, data_csv):
                assert form.read(form.write(data), "fuzz") == data


def _require_safe_changes(opened, problems):
    """On a sound disk all stays sound; on any disk a new file does not overwrite an old one."""
    own = set(opened.areas.own_sectors)
    before = {
        file: opened.body(file) for file in opened.files() if file.extents and own.isdisjoint(file.sectors)
    }
    opened.save("NEW", SEQUENTIAL, b"\xff" * 300)
    assert all(opened.body(file) == body for file, body in before.items())
    for file in opened.files():
        opened.purge(file.name)
    assert problems or not check.problems(opened.floppy)


def _list_and_run(body):
    with Machine(blank=True) as machine:
        machine.devices.user_drive.library().save("P", PROGRAM, body)
        for line in script.parse(["OLD P", "LIST", "{CLEAR}", "RUN", "{CONTINUE}"]):
            if sum(1 for _ in islice(machine.play(line), 30)) == 30:
                break


HARNESSES = {
    "image": (image, image_seeds),
    "recording": (recording, recording_seeds),
    "archive": (image, archive_seeds),
    "capture": (capture, capture_seeds),
    "text": (host_text, host_text_seeds),
    "library": (library, library_seeds),
    "program": (program, program_seeds),
}


def main():
    import atheris

    harness, seeds = HARNESSES[sys.argv.pop(1)]
    corpus = Path(sys.argv[1])
    corpus.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(seeds()):
        (corpus / f"seed{number}").write_bytes(seed)
    for name in ("archives", "hfe", "teledisk"):  # which the product imports only when it meets them
        import_module(f"disks.containers.{name}")
    for name, module in list(sys.modules.items()):
        # Tracing the loops over all 2,002 sectors would take nine tenths of the time.
        if name.startswith(("disks.", "p6060.formats.exchange")) and name != "disks.floppy":
            _instrument(atheris, module)
    atheris.Setup([*sys.argv, "-timeout=20", "-rss_limit_mb=1000"], harness)
    atheris.Fuzz()


def _instrument(atheris, module):
    owned = [each for each in vars(module).values() if getattr(each, "__module__", None) == module.__name__]
    members = [member for each in owned if isinstance(each, type) for member in vars(each).values()]
    for each in owned + members:
        function = getattr(each, "__wrapped__", each)
        if hasattr(function, "__code__"):
            atheris.instrument_func(function)


if __name__ == "__main__":
    main()
