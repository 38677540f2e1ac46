"""Killing a writer at random moments. `python -m tests.support.disks.kills FOLDER` does it 200 times."""

import itertools
import multiprocessing
import random
import sys
import time
from pathlib import Path

from basic.numbers.stored import encode
from disks import check
from disks.images import ImageFile, load, save_as
from disks.library.files import Library
from disks.library.header import SEQUENTIAL
from tests.support.disks import samples


def _write_for_ever(path, started):
    """Each save gives two files the same new number."""
    with ImageFile(path) as image:
        library = Library(image.floppy)
        for turn in itertools.count(1):
            for name in ("LEFT", "RIGHT"):
                library.replace(name, SEQUENTIAL, encode(turn) * (1 + turn % 7 * 500))
            image.save()
            if turn == 1:
                started.send(True)


def kill_writers(path, times, seed=0):
    """Gives how many of the kills came in the middle of writing the new file."""
    floppy = samples.stocked()
    for name in ("LEFT", "RIGHT"):
        Library(floppy).create(name)
    save_as(path, floppy)
    generator, interrupted = random.Random(seed), 0
    for _ in range(times):
        heard, started = multiprocessing.Pipe(duplex=False)
        writer = multiprocessing.Process(target=_write_for_ever, args=(path, started))
        writer.start()
        try:
            assert heard.poll(60), "the writer did not start: is the lock of the last one still held?"
            time.sleep(generator.uniform(0, 0.02))
        finally:
            writer.kill()
            writer.join()
        library = Library(load(path))
        assert check.problems(library.floppy) == []
        assert library.read("LEFT") == library.read("RIGHT")
        leftovers = list(path.parent.glob(f".{path.name}.*-tmp"))
        assert len(leftovers) <= 1
        interrupted += len(leftovers)
    return interrupted


if __name__ == "__main__":
    for name in ("killed.imd", "killed.img"):
        count = kill_writers(Path(sys.argv[1], name), 200)
        print(f"{name}: whole after 200 kills, {count} of them in mid-write")
