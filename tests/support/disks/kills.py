"""Killing a writer at random moments. `python -m tests.support.disks.kills FOLDER` does it 10,000 times."""

import ctypes
import itertools
import multiprocessing
import random
import sys
import time
from collections import Counter
from pathlib import Path

from basic.numbers.stored import encode
from disks import check
from disks.containers import Container, pack
from disks.images import ImageFile, load
from disks.library.files import Library
from disks.library.header import SEQUENTIAL
from tests.support.disks import samples

_KILLS_PER_CAPTURE = 10  # after which it is put back, and its first state must be kept again


class _Progress(ctypes.Structure):
    _fields_ = (("is_saving", ctypes.c_bool), ("saved", ctypes.c_int))


def _contents(turn):
    return encode(turn) * (1 + turn % 7 * 50)


def _write_for_ever(path, started, progress):
    """Each save gives two files the same new number."""
    with ImageFile(path) as image:
        library = Library(image.floppy)
        for turn in itertools.count(progress.saved + 1):
            for name in ("LEFT", "RIGHT"):
                library.replace(name, SEQUENTIAL, _contents(turn))
            progress.is_saving = True
            started.release()
            image.save()
            progress.saved, progress.is_saving = turn, False


def kill_writers(path, times, longest_save=0.02, seed=0):
    """Until so many kills have come within a save. Gives the counts of those, and of some that are rarer."""
    floppy = samples.stocked()
    floppy.write(4, b"ERMAP")  # as a real floppy has
    for name in ("LEFT", "RIGHT"):
        Library(floppy).save(name, SEQUENTIAL, _contents(0))
    capture, kept = pack(floppy, Container.for_name(path)), path.with_stem(f"{path.stem}.first")
    generator, counts, progress = random.Random(seed), Counter(), multiprocessing.RawValue(_Progress)
    while counts["in mid-save"] < times:
        if counts["kills"] % _KILLS_PER_CAPTURE == 0:
            for file in path.parent.glob(f"*{path.stem}.first*"):
                file.chmod(0o644)
                file.unlink()
            path.write_bytes(capture)
            progress.saved = 0
        _kill_one(path, progress, generator.uniform(0, longest_save))
        library = Library(load(path))
        assert check.problems(library.floppy) == []
        left = library.read("LEFT")[: library.file("LEFT").used]
        assert library.read("RIGHT").startswith(left)
        assert left in (_contents(progress.saved), _contents(progress.saved + 1))
        assert capture in (path.read_bytes(), kept.exists() and kept.read_bytes())
        assert len(list(path.parent.glob(f"{kept.stem}*"))) <= 1
        leftovers = list(path.parent.glob(f".{path.name}.*-tmp"))
        assert len(leftovers) <= 1
        counts.update({"kills": 1, "in mid-save": progress.is_saving, "in mid-write": len(leftovers)})
        counts["before the first state was kept"] += not kept.exists()
    return counts


def _kill_one(path, progress, delay):
    started = multiprocessing.Semaphore(0)
    writer = multiprocessing.Process(target=_write_for_ever, args=(path, started, progress))
    writer.start()
    try:
        assert started.acquire(timeout=60), (
            "the writer did not start: is the lock of the last one still held?"
        )
        time.sleep(delay)
    finally:
        writer.kill()
        writer.join()


if __name__ == "__main__":
    import filelock  # noqa: F401 - once, and not in each writer

    for name, times, longest_save in (("a.imd", 4900, 0.04), ("b.img", 4900, 0.03), ("c.hfe", 200, 0.5)):
        print(name, dict(kill_writers(Path(sys.argv[1], name), times, longest_save)), flush=True)
