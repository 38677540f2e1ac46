"""Three jobs at a usual size and at ten times that: time and memory may grow no faster than the job."""

from functools import partial

from tests.bench import processes
from tests.bench.processes import TODAY
from tests.support.sisma.buildings import example, toml_text


def _written(name, lines):
    path = processes.scratch() / name
    path.write_text("".join(f"{line}\n" for line in lines))
    return path.name


def _lines(count):
    lines = ["1 A=0", *(f"{number} A=A+{number % 9}" for number in range(2, count)), "9999 END"]
    return "run", _written(f"lines{count}.bas", lines)


def _file(count):
    program = (
        *("FILES F", "SCRATCH:1", f"FOR I=1 TO {count}", "WRITE:1,I/7", "NEXT I"),
        *("RESTORE:1", f"FOR I=1 TO {count}", "READ:1,A", "NEXT I", "END"),
    )
    numbered = (f"{number} {line}" for number, line in enumerate(program, 1))
    return "run", "--blank", _written(f"file{count}.keys", [f"CREATE U,F,S,{8 * count}", *numbered, "RUN"])


def _buildings(count):
    return "sisma", "--csv", *(_written(f"building{n}.toml", [toml_text(example())]) for n in range(count))


JOBS = {
    "A program of {} lines": (_lines, 120),
    "A data file of {} numbers": (_file, 2500),
    "A batch of {} buildings": (_buildings, 3),
}


def rows(rounds):
    for name, (job, size) in JOBS.items():
        runs = {count: partial(processes.p6060, TODAY, *job(count)) for count in (size, 10 * size)}
        runs[size]()
        small, large = processes.least_of_each(runs, rounds).values()
        time, memory = large.seconds / small.seconds, large.megabytes / small.megabytes
        yield (
            name.format(f"{size:,} and of {10 * size:,}"),
            "; ".join(f"{each.seconds:.2f} s and {each.megabytes:.0f} MB" for each in (small, large)),
            f"{time:.1f}× the time, {memory:.1f}× the memory",
        )
