"""Whole processes, of today's code and of the first release, measured by their CPU time and peak memory."""

import atexit
import io
import os
import shutil
import signal
import subprocess
import sys
import tarfile
import tempfile
from contextlib import ExitStack, suppress
from functools import cache, partial
from pathlib import Path
from statistics import median
from typing import NamedTuple

ROOT = Path(__file__).parents[2]
RELEASE = "40871fa"
TODAY = "today"

# A process inherits its parent's peak memory, so the measured one is started by a small go-between.
_MEASURE = """
import resource, subprocess, sys
done = subprocess.run(sys.argv[1:], input=b"", capture_output=True)
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
megabytes = usage.ru_maxrss * (1e-6 if sys.platform == "darwin" else 1024e-6)
print(usage.ru_utime + usage.ru_stime, megabytes, flush=True)
sys.stdout.buffer.write(done.stdout)
sys.stderr.buffer.write(done.stderr)
sys.exit(done.returncode)
"""


class Measured(NamedTuple):
    seconds: float
    megabytes: float
    output: str


@cache
def scratch():
    folder = tempfile.mkdtemp(prefix="p6060-bench-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder)


@cache
def sources(version):
    """The release comes out of git, and runs on the same Python and libraries. None if git lacks it."""
    if version == TODAY:
        return ROOT
    try:
        archive = subprocess.run(
            ["git", "-C", ROOT, "archive", version], capture_output=True, check=True
        ).stdout
    except (OSError, subprocess.CalledProcessError):
        return None
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(scratch() / version, filter="data")
    return scratch() / version


def versions():
    return [version for version in (TODAY, RELEASE) if sources(version)]


def _start(command, environment):
    """In a process group of its own, which can be stopped as a whole. Files, since nobody reads meanwhile."""
    with ExitStack() as files:
        streams = [files.enter_context(tempfile.TemporaryFile()) for _ in range(2)]
        arguments = [sys.executable, "-S", "-c", _MEASURE, *command]
        process = subprocess.Popen(
            arguments, env=environment, cwd=scratch(), stdout=streams[0], stderr=streams[1], process_group=0
        )
        files.pop_all()
    return process, streams


def _result(process, streams):
    process.wait()
    texts = []
    for stream in streams:
        with stream:
            stream.seek(0)
            texts.append(stream.read().decode(errors="replace"))
    if process.returncode:
        raise RuntimeError(f"{process.args[4:]} failed: {texts[1][-2000:]}")
    figures, _, output = texts[0].partition("\n")
    return Measured(*map(float, figures.split()), output)


def measure(*command, environment=None):
    return _result(*_start(command, environment))


def _p6060(version, arguments):
    """Each version has its own bytecode and cache, which its first run fills."""
    environment = os.environ | {
        "PYTHONPATH": str(sources(version)),
        "PYTHONPYCACHEPREFIX": str(scratch() / "bytecode"),
        "P6060_CACHE": str(scratch() / f"cache-{version}"),
    }
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    return _start([sys.executable, "-m", "p6060", *arguments], environment)


def p6060(version, *arguments):
    return _result(*_p6060(version, arguments))


def in_slices(arguments, seconds):
    """One long run of each version. They take turns for so many seconds, so that both meet the same host."""
    started = {version: _p6060(version, arguments) for version in versions()}
    unfinished = {version: process for version, (process, _) in started.items()}
    try:
        while unfinished:
            for version, process in list(unfinished.items()):
                for other in unfinished.values():
                    os.killpg(other.pid, signal.SIGCONT if other is process else signal.SIGSTOP)
                with suppress(subprocess.TimeoutExpired):
                    process.wait(seconds[version])
                    del unfinished[version]
    finally:
        for process in unfinished.values():
            os.killpg(process.pid, signal.SIGKILL)
    return {version: [_result(*each)] for version, each in started.items()}


def in_rounds(arguments, rounds):
    return in_turn({version: partial(p6060, version, *arguments) for version in versions()}, rounds)


def in_turn(runs, rounds):
    """The results of each key's runs. They take turns, so that all meet the same host."""
    results = {key: [] for key in runs}
    for _ in range(rounds):
        for key, run in runs.items():
            results[key].append(run())
    return results


def least_of_each(runs, rounds):
    return {key: min(results) for key, results in in_turn(runs, rounds).items()}


def typical_ratio(theirs, ours):
    """The median over the rounds. A shared host changes its speed, but seldom within one round."""
    return median(their / our for their, our in zip(theirs, ours, strict=True))


def warm_up(arguments):
    for version in versions():
        p6060(version, *arguments)


def empty_caches():
    """All but the bytecode."""
    for version in versions():
        shutil.rmtree(scratch() / f"cache-{version}", ignore_errors=True)


def against_release(name, results):
    """The cells of a row, from each version's runs of one command. Both must print the same."""
    least = {version: min(each) for version, each in results.items()}
    if len({each.output for each in least.values()}) > 1:
        raise AssertionError(f"{name}: the two versions print different things")
    figures = "; ".join(f"{each.seconds:.3g} s and {each.megabytes:.0f} MB" for each in least.values())
    seconds = {version: [run.seconds for run in each] for version, each in results.items()}
    ratio = f"{typical_ratio(seconds[RELEASE], seconds[TODAY]):.2f}× faster" if RELEASE in seconds else ""
    return f"{name}, today and at {RELEASE}", figures, ratio
