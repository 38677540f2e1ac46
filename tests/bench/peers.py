"""Seven small programs, on the built-in system, on its first release, and on four other BASICs.

Line 20 of each sets how often it repeats its work. A pass takes the CPU time of a whole process, less that of
a process that runs an empty program, divided by the repeats.
"""

import re
import shutil
from functools import cache, partial
from pathlib import Path
from statistics import geometric_mean

from tests.bench import processes
from tests.bench.processes import TODAY

PROGRAMS = Path(__file__).parent / "programs"
RESULTS = {
    "forloop": 5000, "ifloop": 2999, "gosub": 749, "sieve": 303,
    "gauss": 21000, "funcs": 29628, "strings": 300,
}  # fmt: skip
PEERS = {"pcbasic": ("-n", "-q"), "bwbasic": (), "yabasic": (), "bas55": ()}
"""The options that follow the program's file."""

SECONDS = 0.5  # of work in one run
_CANNOT_RUN = {("bas55", "strings")}  # Minimal BASIC cannot join strings


def installed():
    return [name for name in PEERS if shutil.which(name)]


def table(peers, rounds):
    """The heading and the rows: our milliseconds for a pass, and how many times as long each other takes."""
    others = [*processes.versions()[1:], *peers]
    yield "Program", "p6060, ms", *(f"Speed against {each}" for each in others)
    ratios = {system: {} for system in others}
    for program in RESULTS:
        able = [system for system in others if (system, program) not in _CANNOT_RUN]
        seconds = _seconds_per_pass(program, [TODAY, *able], rounds)
        for system in able:
            ratios[system][program] = processes.typical_ratio(seconds[system], seconds[TODAY])
        cells = (_times(ratios[system][program]) if system in able else "" for system in others)
        yield program, f"{1000 * min(seconds[TODAY]):.3g}", *cells
    means = (geometric_mean(ratios[system].values()) for system in others)
    yield "**Geometric mean**", "", *(f"**{_times(mean)}**" for mean in means)


def _times(ratio):
    return f"{float(f'{ratio:.3g}'):,g}×"


def _seconds_per_pass(program, systems, rounds):
    """In each round. One pass of PC-BASIC takes seconds, so a single one stands for all."""
    repeats = {system: _repeats_for(system, program) for system in systems if system != "pcbasic"}
    runs = {system: partial(_work, system, program, count) for system, count in repeats.items()}
    seconds = {
        system: [each / repeats[system] for each in results]
        for system, results in processes.in_turn(runs, rounds).items()
    }
    return seconds | {
        system: [_work(system, program, 1)] * rounds for system in systems if system not in repeats
    }


@cache
def _start_up(system):
    """The first run also fills the caches."""
    return min(_run(system, "empty", 1).seconds for _ in range(6))


def _repeats_for(system, program):
    repeats = 4
    while (seconds := _work(system, program, repeats)) < SECONDS / 4:
        repeats *= 8
    return max(1, round(repeats * SECONDS / seconds))


def _work(system, program, repeats):
    start_up, run = _start_up(system), _run(system, program, repeats)
    if not re.search(rf"(?<![0-9]){RESULTS[program]}(?![0-9])", run.output):
        raise AssertionError(f"{system} printed {run.output!r} for {program}")
    return run.seconds - start_up


def _run(system, program, repeats):
    text = (PROGRAMS / f"{program}.bas").read_text().replace("20 LET R=1\n", f"20 LET R={repeats}\n")
    if system == "yabasic":
        text = re.sub(r"THEN ([0-9]+)", r"GOTO \1", text).replace("SQR(", "SQRT(")
    path = processes.scratch() / "program.bas"
    path.write_text(text)
    if system in PEERS:
        return processes.measure(system, path.name, *PEERS[system])
    return processes.p6060(system, "run", path.name)
