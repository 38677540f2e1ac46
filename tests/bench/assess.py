"""`assess --json` against `sisma --json`, as whole processes: `python -m tests.bench.assess`."""

import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.support.sisma.buildings import example, largest_building, toml_text, with_inertia

SITE = {"ag": 0.15, "F0": 2.4, "Tc_star": 0.33, "soil": "C"}

# A process inherits its parent's peak memory, so the measured one is started by a small go-between.
_MEASURE = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
print(usage.ru_utime + usage.ru_stime, usage.ru_maxrss * (1e-6 if sys.platform == "darwin" else 1024e-6))
"""


def rows(runs=3):
    """The cells of each row: the measure, its figures and their ratio. The least CPU time counts."""
    buildings = {"the manual's": example(), "the largest": largest_building() | {"spectrum": SITE}}
    with TemporaryDirectory() as folder:
        environment = os.environ | {"PYTHONPYCACHEPREFIX": folder, "P6060_CACHE": folder}
        environment.pop("PYTHONDONTWRITEBYTECODE", None)
        file = Path(folder, "building.toml")

        def measured(command):
            arguments = [
                sys.executable,
                "-c",
                _MEASURE,
                sys.executable,
                "-m",
                "p6060",
                command,
                file,
                "--json",
            ]
            return tuple(map(float, subprocess.check_output(arguments, env=environment).split()))

        for name, keys in buildings.items():
            file.write_text(toml_text(with_inertia(keys)))
            pairs = [(measured("assess"), measured("sisma")) for _ in range(runs)]
            (slow, most), (fast, least) = map(min, zip(*pairs, strict=True))
            yield (
                f"`assess --json` of {name} building, against `sisma --json`",
                f"{slow:.2f} s and {most:.0f} MB, {fast:.2f} s and {least:.0f} MB",
                f"{slow / fast:.1f}× as long",
            )


if __name__ == "__main__":
    for cells in rows():
        print(" | ".join(cells))
