"""The benchmark: `python -m tests.bench [GROUP]...`. It prints the tables of docs/performance.md."""

from pathlib import Path

import click

from tests.bench import assess, frames, growth, original, peers, processes, sisma

GROUPS = ("programs", "sisma", "growth", "assess", "frames", "original")
EXAMPLE = processes.ROOT / "tests/releases/0.1.0/held/sisma.keys"
SLICE = 0.25  # seconds


def echo_table(heading, rows):
    click.echo(f"\n| {' | '.join(heading)} |\n{'|---' * len(heading)}|")
    for cells in rows:
        click.echo(f"| {' | '.join(cells)} |")


def sisma_rows(rounds):
    processes.warm_up(["run", EXAMPLE])
    yield processes.against_release(
        "`p6060 run` of the SISMA example", processes.in_rounds(["run", EXAMPLE], 3 * rounds)
    )
    twin, basic = sisma.calc_with_and_without_intrinsic()
    figures = f"{1000 * twin:.0f} ms; {1000 * basic:.0f} ms"
    yield (
        "CALC of the largest building, with the intrinsic and without",
        figures,
        f"{basic / twin:.1f}× faster",
    )
    yield "Peak memory of the largest SISMA run", f"{sisma.peak_megabytes():.0f} MB", ""


def frame_rows():
    for view, seconds in frames.seconds_per_frame().items():
        yield f"A full frame at 1280 × 800, with {view or 'no'} view", f"{1000 * seconds:.1f} ms", ""


def original_rows(folder):
    if not folder:
        click.echo("P6060_ORIGINAL is not set, so the original system is left out", err=True)
        return
    hat = processes.scratch() / "hat.keys"
    hat.write_text("RUN +HAT\n")
    processes.warm_up(["run", EXAMPLE])
    for name, script in (("The SISMA example", EXAMPLE), ("`RUN +HAT`", hat)):
        arguments = ["run", "--original", folder.resolve(), script]
        processes.empty_caches()
        for when, share in ("the first time", 1), ("caches warm", 2):  # so that both end at about one time
            results = processes.in_slices(
                arguments, {processes.TODAY: SLICE, processes.RELEASE: share * SLICE}
            )
            yield processes.against_release(f"{name} on the original system, {when}", results)
    rate = original.microinstructions_per_second(folder)
    yield (
        "The original system in a BASIC loop, against the real machine",
        f"{rate / 1e6:.1f} million microinstructions a second",
        f"{rate / original.REAL_RATE:.0f}× faster",
    )


@click.command()
@click.argument("groups", nargs=-1, type=click.Choice(GROUPS))
@click.option("--rounds", default=5, help="How often each is run.", show_default=True)
@click.option("--peers/--no-peers", "with_peers", default=True, help="Run the other BASICs too.")
@click.option("--original", "folder", envvar="P6060_ORIGINAL", type=Path, help="The folder with the ROM.")
def main(groups, rounds, with_peers, folder):
    """Measure the simulator beside its first release and its peers: all the rows, or the groups named."""
    groups = groups or GROUPS
    if processes.RELEASE not in processes.versions():
        click.echo(f"git does not have commit {processes.RELEASE}, which is left out", err=True)
    if "programs" in groups:
        chosen = peers.installed() if with_peers else []
        for missing in peers.PEERS.keys() - peers.installed():
            click.echo(f"{missing} is not installed, and is left out", err=True)
        table = peers.table(chosen, rounds)
        echo_table(next(table), table)
    rows = {
        "sisma": sisma_rows(rounds),
        "growth": growth.rows(rounds),
        "assess": assess.rows(),
        "frames": frame_rows(),
        "original": original_rows(folder),
    }
    if chosen := [group for group in groups if group in rows]:
        echo_table(("Measure", "Figures", "Ratio"), (cells for group in chosen for cells in rows[group]))


main()
