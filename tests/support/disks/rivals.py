"""Many processes that save to one image, which does not exist when they start."""

import multiprocessing
import random
import time

from disks import images
from disks.errors import ImageError
from disks.library.blank import new_user_disk
from p6060.devices.drive import Drive


def _save_some(path, number, turns, seed, start, reports):
    generator, saved = random.Random(f"{seed} {number}"), []
    images.LOCK_WAIT = generator.choice((0, 0.05, 5))  # so that some are refused
    start.wait(60)
    for turn in range(turns):
        drive, name = Drive(), f"P{number}T{turn}"
        try:
            drive.insert_image(path, new=new_user_disk)
        except ImageError as error:
            assert "locked" in str(error), error
            continue
        drive.library().create(name, size=128)
        time.sleep(generator.uniform(0, 0.005))
        drive.eject()
        saved.append((name, drive.take_notes()))
    reports.put(saved)


def race(path, processes, turns, seed):
    """Each file that was reported as saved, with the notes that came with it."""
    start, reports = multiprocessing.Barrier(processes), multiprocessing.Queue()
    rivals = [
        multiprocessing.Process(target=_save_some, args=(path, number, turns, seed, start, reports))
        for number in range(processes)
    ]
    for rival in rivals:
        rival.start()
    saved = dict(each for _ in rivals for each in reports.get(timeout=120))
    for rival in rivals:
        rival.join()
    return saved
