"""The command line. Each subcommand's module is imported only when it is needed.

It may import all the rest.
"""

import io
import os
import sys
from importlib import import_module
from typing import Any

import click
from click.core import ParameterSource

from p6060.cli.failures import host_failures
from p6060.cli.options import machine_options
from p6060.cli.window_options import window_options

_SUBCOMMANDS = ("demo", "run", "sisma", "assess", "disk")
"""Each is the function of that name in the module of that name."""


class _Program(click.Group):
    def main(self, *args: Any, **keywords: Any) -> Any:
        """Only the host's files are patterns, and `paths.HostPath` sees to those."""
        keywords["windows_expand_args"] = False
        return super().main(*args, **keywords)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_SUBCOMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _SUBCOMMANDS:
            return None
        command: click.Command = getattr(import_module(f"{__name__}.{cmd_name}"), cmd_name)
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in _SUBCOMMANDS and not ctx.resilient_parsing:
            ctx.fail(f"No such command {args[0]!r}. {_advice(args[0])}")
        return super().resolve_command(ctx, args)

    def make_context(self, *args: Any, **keywords: Any) -> click.Context:
        _prepare_streams()
        with host_failures():
            return super().make_context(*args, **keywords)

    def invoke(self, ctx: click.Context) -> Any:
        with host_failures():
            return super().invoke(ctx)


def _show_version(context: click.Context, _parameter: click.Parameter, wanted: bool) -> None:
    if wanted:
        from importlib import metadata

        try:
            click.echo(f"p6060 {metadata.version('p6060')}")
        except metadata.PackageNotFoundError:
            click.echo("p6060, from sources that are not installed")
        context.exit()


@click.group(
    cls=_Program,
    invoke_without_command=True,
    subcommand_metavar="[COMMAND [ARGS]...]",
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)
@machine_options
@window_options
@click.option(
    "--version",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_show_version,
    help="Show the version.",
)
@click.pass_context
def main(context: click.Context, /, **options: Any) -> None:
    """A simulator of the Olivetti P6060 (1975). With no command, it opens the window.

    The options below are the window's. Those of a command go after its name.
    """
    if context.invoked_subcommand is None:
        from p6060.cli.window import sit_at_window

        sit_at_window(options)
    for name in options if context.invoked_subcommand else ():
        if context.get_parameter_source(name) is ParameterSource.COMMANDLINE:
            option = f"--{name.replace('_', '-')}"
            context.fail(f"Put {option} after the command: p6060 {context.invoked_subcommand} {option} ...")


def _advice(word: str) -> str:
    from difflib import get_close_matches

    if word.lower().endswith((".bas", ".keys")):
        return f"To run that file: p6060 run {word}"
    nearest = get_close_matches(word.lower(), _SUBCOMMANDS, 1)
    return f"Did you mean {nearest[0]}?" if nearest else f"The commands are {', '.join(_SUBCOMMANDS)}."


def _prepare_streams() -> None:
    """A character that the console's encoding lacks becomes a question mark; a missing stream, a sink."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115, PTH123
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
