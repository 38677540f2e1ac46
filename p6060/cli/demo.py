"""`p6060 demo`."""

from typing import Any

import click

from p6060.cli.options import FILE, ending_in, machine_options
from p6060.cli.window_options import window_options

_OPENING = """\
The Olivetti P6060 runs SISMA on the example of its 1977 manual: the earthquake
forces on a building of three floors, by rules no longer in force. Below are the
display's questions with their answers, and what the printer makes of them.
"""
_CLOSING = """
Your turn: "p6060 run" gives you the keyboard in this terminal, and "p6060"
opens the window on a screen."""


@click.command(short_help="Watch the example of the 1977 SISMA manual.")
@machine_options
@window_options
@click.option("--loop", is_flag=True, help="Repeat it in the window, with the plots, for an exhibition.")
@click.option(
    "--screenshot",
    type=FILE,
    metavar="FILE",
    callback=ending_in(".png"),
    help="Play it off screen at full speed, save the last frame as .png, and exit.",
)
@click.option("--terminal", is_flag=True, help="Play it in the terminal even if there is a screen.")
def demo(terminal: bool, **options: Any) -> None:
    """Type and run the example of the 1977 SISMA manual: in the window, or else in the terminal."""
    from p6060.cli.window import show_window, split_options
    from p6060.window.errors import NoScreenError

    if terminal and (options["screenshot"] or options["loop"]):
        raise click.UsageError("--screenshot and --loop are for the window, and cannot go with --terminal.")
    if terminal and options["kiosk"]:
        raise click.UsageError("--kiosk is for the window, and cannot go with --terminal.")
    if not terminal:
        try:
            return show_window(options, demo=True)
        except NoScreenError:
            if options["loop"] or options["kiosk"]:
                click.echo("p6060: there is no screen to loop on, so the example plays once", err=True)

    from p6060.cli.session import headless_session
    from p6060.formats import script
    from p6060.headless.batch import Batch
    from sisma_basic.programs.catalogue import EXAMPLE_SCRIPT
    from sisma_basic.programs.glossary import gloss

    with headless_session(split_options(options)[0]) as (machine, teletype, watch):
        teletype.say(_OPENING)
        Batch(machine, teletype, watch, gloss).type(script.read(EXAMPLE_SCRIPT))
        teletype.say(_CLOSING)
    return None
