"""The web page's benchmark: `python -m tests.bench.web site`. It reads threads' CPU time, so needs Linux."""

import gzip
import os
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from tests.support.browser import Visitor, chromium, serving

_SETTLING = 30  # seconds, for the browser to finish compiling and collecting after the start
_RESTING = 10


def _threads(process):
    """The name and the CPU seconds of each thread of a process and of its descendants."""
    for thread in Path(f"/proc/{process}/task").glob("*"):
        with suppress(OSError):
            yield (
                (thread / "comm").read_text().strip(),
                int((thread / "schedstat").read_text().split()[0]) / 1e9,
            )
    for status in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            if int(status.read_text().rpartition(")")[2].split()[1]) == process:
                yield from _threads(int(status.parent.name))


def _seconds(process, name=""):
    return sum(seconds for thread, seconds in _threads(process) if thread.startswith(name))


def _first_visit(server, rests):
    """The worker's CPU seconds to READY; and the share of a core at rest, the worker's and the browser's."""
    with chromium() as browser:
        root = next(
            each["id"]
            for each in browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
            if each["type"] == "browser"
        )
        visitor = Visitor(browser.new_context(viewport={"width": 1280, "height": 800}), server.address).open()
        visitor.sees("display", "READY")
        to_ready = _seconds(root, "DedicatedWorker")
        if not rests:
            return to_ready, None
        visitor.page.wait_for_timeout(1000 * _SETTLING)
        before = _seconds(root, "DedicatedWorker"), _seconds(root)
        visitor.page.wait_for_timeout(1000 * _RESTING)
        after = _seconds(root, "DedicatedWorker"), _seconds(root)
        return to_ready, [(late - early) / _RESTING for early, late in zip(before, after, strict=True)]


def _native_window():
    """Its CPU seconds until it has come to rest, at a first start."""
    with TemporaryDirectory() as home:
        surroundings = os.environ | {"SDL_VIDEODRIVER": "dummy", "XDG_DATA_HOME": home}
        with subprocess.Popen([sys.executable, "-m", "p6060"], env=surroundings) as window:
            earlier, used = -1, 0
            while used - earlier > 0.02:
                time.sleep(0.5)
                earlier, used = used, _seconds(window.pid)
            window.terminate()
    return earlier


@click.command()
@click.argument("site", type=click.Path(exists=True, file_okay=False))
@click.option("--rounds", default=3, help="The least time of so many first visits counts.", show_default=True)
def main(site, rounds):
    with serving(site) as server:
        visits = [_first_visit(server, rests=number == 0) for number in range(rounds)]
    files = [Path(name, "index.html") if Path(name).is_dir() else Path(name) for name in set(server.asked)]
    contents = [file.read_bytes() for file in files]
    plain, packed = sum(map(len, contents)), sum(len(gzip.compress(each, 6)) for each in contents)
    worker, native = min(seconds for seconds, _ in visits), min(_native_window() for _ in range(rounds))
    resting_worker, resting_browser = visits[0][1]
    click.echo(f"""\
| Measure | Figure |
|---|---|
| Downloaded at a first visit | {packed / 1e6:.1f} MB gzipped, {plain / 1e6:.1f} MB as it is |
| The worker's CPU time to `READY` | {worker:.2f} s; the native window takes {native:.2f} s |
| CPU use at rest | {resting_worker:.1%} of a core in the worker, {resting_browser:.1%} in all |""")


if __name__ == "__main__":
    main()
