"""Killing a writer in mid-save. `python -m tests.support.disks.kills FOLDER` does it 10,000 times.

A kill that is timed from outside nearly always finds the writer packing the image, with no file touched yet.
So the writer kills itself, with no chance to tidy up, at a random line of the code that works on the files.
"""

import gc
import itertools
import multiprocessing
import os
import random
import signal
import sys
from collections import Counter
from pathlib import Path

import filelock  # noqa: F401 - once, and not in each writer

from basic.numbers.stored import encode
from disks import check
from disks.containers import Container, pack
from disks.first_state import is_a_capture
from disks.images import ImageFile, load
from disks.library.files import Library
from disks.library.header import SEQUENTIAL
from tests.support.disks import samples

_KILLS_PER_CAPTURE = 10  # after which it is put back, and its first state must be kept again
_SAVING_MODULES = ("disks.images", "disks.first_state", "disks.hostfiles")
_MOST_LINES = 240  # more than the first save of a capture takes
_KILL = getattr(signal, "SIGKILL", signal.SIGTERM)  # which on Windows is just as sudden


def _contents(turn):
    return encode(turn) * (1 + turn % 7 * 50)


def _write_until_killed(path, lines, saved):
    """Each save gives two files the same new number."""

    def count_down(frame, event, _):
        nonlocal lines
        lines -= event == "line"
        if not lines:
            os.kill(os.getpid(), _KILL)
        return count_down if frame.f_globals["__name__"] in _SAVING_MODULES else None

    with ImageFile(path) as image:
        library = Library(image.floppy)
        for turn in itertools.count(saved.value + 1):
            for name in ("LEFT", "RIGHT"):
                library.replace(name, SEQUENTIAL, _contents(turn))
            sys.settrace(count_down)
            image.save()
            sys.settrace(None)
            saved.value = turn


def kill_writers(path, times, seed=0):
    """Gives how many of the kills came at each of a few stages."""
    floppy = samples.stocked()
    floppy.write(4, b"ERMAP")  # as a real floppy has
    for name in ("LEFT", "RIGHT"):
        Library(floppy).save(name, SEQUENTIAL, _contents(0))
    capture, kept = pack(floppy, Container.for_name(path)), path.with_stem(f"{path.stem}.first")
    assert is_a_capture(capture)
    generator, counts, saved = random.Random(seed), Counter(), multiprocessing.RawValue("i")
    for kill in range(times):
        if kill % _KILLS_PER_CAPTURE == 0:
            for file in path.parent.glob(f"*{path.stem}.first*"):
                file.chmod(0o644)
                file.unlink()
            path.write_bytes(capture)
            saved.value = 0
        lines = generator.randint(1, _MOST_LINES)
        writer = multiprocessing.Process(target=_write_until_killed, args=(path, lines, saved))
        writer.start()
        writer.join()
        assert abs(writer.exitcode) == _KILL, "the writer failed: is the lock of the last one still held?"
        library = Library(load(path))
        assert check.problems(library.floppy) == []
        left = library.read("LEFT")[: library.file("LEFT").used]
        assert library.read("RIGHT").startswith(left)
        assert left in (_contents(saved.value), _contents(saved.value + 1))
        assert capture in (path.read_bytes(), kept.exists() and kept.read_bytes())
        assert len(list(path.parent.glob(f"{kept.stem}*"))) <= 1
        leftovers = list(path.parent.glob(f".{path.name}.????????.p6060-tmp"))
        assert len(leftovers) <= 1
        counts["before the first state was kept"] += not kept.exists()
        counts["while the new image was written"] += len(leftovers)
        counts["after it took the old one's place"] += left != _contents(saved.value)
        saved.value += left != _contents(saved.value)
    return counts


if __name__ == "__main__":
    gc.freeze()  # or each writer would copy all of our memory
    for name, times in (("a.imd", 4950), ("b.img", 4950), ("c.hfe", 100)):
        print(name, times, dict(kill_writers(Path(sys.argv[1], name), times)), flush=True)
