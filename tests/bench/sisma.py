"""The three SISMA rows of the benchmark. Times are the least of several runs, taken in turn."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

from p6060 import Machine
from sisma_basic.programs.catalogue import EXAMPLE_SCRIPT
from tests.support.sisma.buildings import largest_building, script

_RUN = (sys.executable, "-m", "p6060", "run")

# A process inherits its parent's peak memory, so the measured one is started by a small go-between.
_MEASURE = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
print(time.perf_counter() - start, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024))
"""


def example_and_numpy(runs: int = 7) -> tuple[float, float]:
    """The whole process of `p6060 run` on the manual's example, and of `python -c "import numpy"`.

    By the clock: CPU time would charge numpy alone for threads that start beside it.
    """
    with TemporaryDirectory() as folder:
        return _least_of_each(
            lambda: _process(folder, *_RUN, str(EXAMPLE_SCRIPT))[0],
            lambda: _process(folder, sys.executable, "-c", "import numpy")[0],
            runs,
        )


def calc_with_and_without_intrinsic(runs: int = 7) -> tuple[float, float]:
    """From typing CALC to the end of the tables, for the largest building, each time on a new machine."""
    import_module("sisma_basic.intrinsics.sisma_method")
    *entry, calc = script(largest_building())

    def seconds(intrinsics: bool) -> float:
        with Machine(intrinsics=intrinsics) as machine:
            machine.run(*entry)
            start = time.process_time()
            machine.run(calc)
            return time.process_time() - start

    return _least_of_each(lambda: seconds(True), lambda: seconds(False), runs)


def peak_megabytes() -> float:
    """Of `p6060 run` on the largest building, once the caches are filled."""
    with TemporaryDirectory() as folder:
        keys = Path(folder, "largest.keys")
        keys.write_text("\n".join(script(largest_building())))
        return min(_process(folder, *_RUN, str(keys))[1] for _ in range(2)) / 1e6


def _least_of_each(first: Callable[[], float], second: Callable[[], float], runs: int) -> tuple[float, float]:
    firsts, seconds = zip(*((first(), second()) for _ in range(runs)), strict=True)
    return min(firsts), min(seconds)


def _process(cache: str, *command: str) -> tuple[float, float]:
    """Seconds and peak bytes. Bytecode and disks are cached, as after an installation and a first run."""
    environment = os.environ | {"PYTHONPYCACHEPREFIX": cache, "P6060_CACHE": cache}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    report = subprocess.check_output([sys.executable, "-c", _MEASURE, *command], env=environment)
    seconds, peak = map(float, report.split())
    return seconds, peak
