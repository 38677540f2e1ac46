"""The largest building that SISMA takes."""

import time
from functools import partial
from importlib import import_module

from p6060 import Machine
from tests.bench import processes
from tests.support.sisma.buildings import largest_building, script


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

    least = processes.least_of_each({each: partial(seconds, each) for each in (True, False)}, runs)
    return least[True], least[False]


def peak_megabytes() -> float:
    """Of `p6060 run` on the largest building, once the caches are filled."""
    keys = processes.scratch() / "largest.keys"
    keys.write_text("\n".join(script(largest_building())))
    return min(processes.p6060(processes.TODAY, "run", keys).megabytes for _ in range(2))
