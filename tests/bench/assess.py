"""`assess --json` against `sisma --json`, as whole processes."""

from functools import partial

from tests.bench.processes import TODAY, least_of_each, p6060, scratch
from tests.support.sisma.buildings import SITE, example, largest_building, toml_text, with_inertia


def rows(rounds=3):
    file = scratch() / "building.toml"
    for name, keys in {
        "the manual's": example(),
        "the largest": largest_building() | {"spectrum": SITE},
    }.items():
        file.write_text(toml_text(with_inertia(keys)))
        runs = {command: partial(p6060, TODAY, command, file, "--json") for command in ("assess", "sisma")}
        assess, sisma = least_of_each(runs, rounds).values()
        yield (
            f"`assess --json` of {name} building, against `sisma --json`",
            "; ".join(f"{each.seconds:.3g} s and {each.megabytes:.0f} MB" for each in (assess, sisma)),
            f"{assess.seconds / sisma.seconds:.1f}× as long",
        )
