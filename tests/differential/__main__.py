"""Compare the built-in system with the original: `python -m tests.differential KIND FIRST LAST`."""

import difflib
from importlib import import_module

import click


@click.command()
@click.argument("kind", type=click.Choice(["programs", "corners", "entry", "commands", "memory", "timing"]))
@click.argument("first", type=int)
@click.argument("last", type=int)
@click.option("--original", envvar="P6060_ORIGINAL", required=True, help="The folder with the ROM and disks.")
@click.option("--quiet", is_flag=True, help="Show the differences without what was typed.")
def main(kind, first, last, original, quiet):
    """Run the trials of one kind with the seeds FIRST to LAST, and show those that differ."""
    trial, different = import_module(f"tests.differential.{kind}").trial, 0
    for seed in range(first, last + 1):
        typed, ours, theirs = trial(seed, original)
        if ours != theirs:
            different += 1
            difference = difflib.unified_diff(theirs, ours, "original", "built-in", n=1, lineterm="")
            click.echo("\n".join([f"Seed {seed}", *([] if quiet else typed), *difference]))
    click.echo(f"{different} of {last + 1 - first} differ")
    raise SystemExit(1 if different else 0)


main()
