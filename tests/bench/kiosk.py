"""A kiosk under seeded random keys and clicks: `python -m tests.bench.kiosk`. It needs Linux, but no screen.

The events are pygame's own, in the real window on SDL's dummy driver. The kiosk's clock runs ahead of the
host's, so that an hour holds many visits, with absences between them.
"""

import gc
import logging
import os
import random
import sys
import tempfile
import time
from collections import Counter
from contextlib import closing
from hashlib import sha256
from pathlib import Path
from statistics import median

import click

os.environ |= {"SDL_VIDEODRIVER": "dummy", "SDL_AUDIODRIVER": "dummy"}

import pygame

from p6060.desk.options import DeskOptions
from p6060.desk.views.shelf import thumbnails
from p6060.window.app import App
from p6060.window.screen import HostWindow
from tests.support.desk import machines

LINES = (
    "RUN", "LIST", "NEW", "RUN SISMA", "RUN *SISMA", "RUN +HAT", "RUN +GUESS", "RUN *POR", "PURGE SISMA",
    "2+2", "HELP", "SAVE U,A", "OLD A", "CATALOG S,:", "EXEC LBCREATE,S", "OPTIONS", "AUTO#", "TEXT",
    "DCHANGE U", '10 PRINT "CIAO"', "20 GOTO 10", "20 INPUT A", "20 DELAY 99", "20 FKEY #1,RUN:", "30 END",
    "0", "1", "3", "1,2", "-5", "1E99", "ALL", "END", "CALC", "TT 1+2,P 1",
)  # fmt: skip
KEYS = [code for name, code in vars(pygame).items() if name.startswith("K_")]
MODIFIERS = (0, 0, 0, pygame.KMOD_LSHIFT, pygame.KMOD_LCTRL, pygame.KMOD_LALT, pygame.KMOD_LGUI)
WRITING = os.O_WRONLY | os.O_RDWR | os.O_CREAT
CHANGING = ("os.mkdir", "os.rename", "os.remove", "os.rmdir", "os.link", "os.symlink", "os.truncate")


class Watch(logging.Handler):
    """Of all that must not happen."""

    def __init__(self, scratch):
        super().__init__()
        self.tracebacks = Counter()
        self.files_outside = set()
        self._scratch = scratch
        logging.getLogger().addHandler(self)
        sys.addaudithook(self._audit)

    def emit(self, record):
        self.tracebacks[self.format(record)] += 1

    def _audit(self, event, arguments):
        if event in CHANGING or (event == "open" and arguments[2] & WRITING):
            path = arguments[0]
            if not isinstance(path, int) and not os.fsdecode(path).startswith((self._scratch, os.devnull)):
                self.files_outside.add(os.fsdecode(path))


def key(code, mod=0, text=""):
    typed = [pygame.Event(pygame.TEXTINPUT, text=text)] if text else []
    return [
        pygame.Event(pygame.KEYDOWN, key=code, mod=mod),
        *typed,
        pygame.Event(pygame.KEYUP, key=code, mod=mod),
    ]


def stroke(start, end, touch):
    button = {"button": pygame.BUTTON_LEFT, "touch": touch}
    yield [
        pygame.Event(pygame.MOUSEMOTION, pos=start),
        pygame.Event(pygame.MOUSEBUTTONDOWN, pos=start, **button),
    ]
    yield [pygame.Event(pygame.MOUSEMOTION, pos=end), pygame.Event(pygame.MOUSEBUTTONUP, pos=end, **button)]


def visitor(rng, desk, size):
    """Yields the events of each frame, or the seconds for which nothing is touched."""

    def anywhere():
        return rng.uniform(0, size[0]), rng.uniform(0, size[1])

    while True:
        choice = rng.random()
        if choice < 0.5:  # as likely in one panel as in another, however many keys it has
            places = desk.picture.arrangement
            panel = rng.choice([places.toolbar, places.card, places.card, places.view, places.view, None])
            spots = [
                spot for spot in desk.hotspots if panel and panel.holds(spot.area.centre)
            ] or desk.hotspots
            spot = rng.choice(spots)
            if spot.name not in ("Start again", "Ricomincia") or rng.random() < 0.3:
                place = desk.in_points(spot.area).centre
                yield from stroke(place, place, rng.random() < 0.3)
        elif choice < 0.6:
            yield from stroke(anywhere(), anywhere(), rng.random() < 0.5)
        elif choice < 0.7:
            for character in rng.choice(LINES):
                yield key(ord(character.lower()), text=character)
            yield key(pygame.K_RETURN)
        elif choice < 0.88:
            yield key(rng.choice(KEYS), rng.choice(MODIFIERS), rng.choice(("", "", "è", "€", "A", '"', "7")))
        elif choice < 0.92:
            yield [pygame.Event(pygame.MOUSEWHEEL, y=rng.randint(-9, 9))]
        elif choice < 0.93:
            yield [pygame.Event(pygame.QUIT), pygame.Event(pygame.DROPFILE, file=__file__)]
        else:
            yield from [0.5] * rng.randint(1, 12) if choice < 0.997 else [1.5] * rng.randint(50, 150)


def megabytes():
    gc.collect()
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20


def soak(seed, seconds, share, original):
    """Gives the counts, the first frames' digests, and the memory at each reset."""
    options = DeskOptions(kiosk=True, original=bool(original))
    counts, frames, memory, now = Counter(), Counter(), [], 0.0
    with (
        closing(HostWindow((1280, 800), False)) as window,
        closing(App(machines(options, original), options, window, now)) as app,
    ):
        app.draw()
        started, used, machine = time.monotonic(), time.process_time(), app.desk.machine
        for step in visitor(random.Random(seed), app.desk, window.size):
            events, lapse = ([], step) if isinstance(step, float) else (step, 0.06)
            now += lapse
            app.step(events, now)
            app.draw()
            pygame.event.clear()
            counts.update(events=len(events), frames=1, escapes=app.quitting or window.fullscreen)
            elapsed = time.monotonic() - started
            if app.desk.machine is not machine:
                machine = app.desk.machine
                frames[sha256(window.surface.get_buffer().raw).hexdigest()] += 1
                memory.append((elapsed / seconds, megabytes()))
            if elapsed > seconds:
                break
            time.sleep(max(0, (time.process_time() - used) / share - elapsed))
    counts["minutes on the kiosk's clock"] = round(now / 60)
    return counts, frames, memory


@click.command()
@click.option("--seed", default=1, show_default=True)
@click.option("--minutes", default=60.0, show_default=True)
@click.option("--share", default=0.2, show_default=True, help="Of one processor.")
@click.option("--original", type=Path, help="The folder with the ROM.")
def main(seed, minutes, share, original):
    sys.dont_write_bytecode = True
    with tempfile.TemporaryDirectory() as scratch:
        tempfile.tempdir = os.environ["P6060_CACHE"] = scratch
        watch = Watch(scratch)
        thumbnails.prepare()
        counts, frames, memory = soak(seed, 60 * minutes, share, original)
        outside = sorted(watch.files_outside)
    sixths = [[size for when, size in memory if min(5, int(6 * when)) == sixth] for sixth in range(6)]
    click.echo("".join(f"{count} times: {text}\n" for text, count in watch.tracebacks.items()), nl=False)
    click.echo(", ".join(f"{count:,} {name}" for name, count in counts.items()))
    click.echo(f"{frames.total()} resets, with {len(frames)} different first frames")
    click.echo(f"{watch.tracebacks.total()} tracebacks; files written outside the scratch folder: {outside}")
    click.echo(
        f"median MB at a reset, by sixths of the time: {[round(median(each)) for each in sixths if each]}"
    )
    sys.exit(bool(watch.tracebacks or outside or counts["escapes"] or len(frames) != 1))


if __name__ == "__main__":
    main()
