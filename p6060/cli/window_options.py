"""The options that the window and `demo` have beside those of the machine."""

import re

import click

from p6060.cli.options import together

_SIZE_LIMITS = range(200, 10_001)


def _size(_context: click.Context, _parameter: click.Parameter, text: str | None) -> tuple[int, int] | None:
    if text is None:
        return None
    match = re.fullmatch(r"([0-9]{1,5})[xX×]([0-9]{1,5})", text)
    if not match or any(int(side) not in _SIZE_LIMITS for side in match.groups()):
        limits = f"{_SIZE_LIMITS[0]} to {_SIZE_LIMITS[-1]}"
        raise click.BadParameter(f"give the width and the height, each from {limits}, as in 1280x800.")
    return int(match[1]), int(match[2])


window_options = together(
    click.option(
        "--speed",
        type=click.Choice(["original", "fast", "max"]),
        help="As the real machine; at full speed but with DELAY (the default); or without any pause.",
    ),
    click.option("--size", metavar="WxH", callback=_size, help="The window's size, such as 1280x800."),
    click.option("--fullscreen", is_flag=True, help="Fill the screen."),
    click.option("--mute", is_flag=True, help="Silence the buzzer."),
    click.option(
        "--view", type=click.Choice(["programs", "building", "inside"]), help="Open it beside the machine."
    ),
    click.option(
        "--language",
        type=click.Choice(["it", "en"], case_sensitive=False),
        help="Of the card, the tour and the views. By default, that of your locale.",
    ),
    click.option("--kiosk", is_flag=True, help="For a museum: nothing of this computer can be reached."),
    click.option(
        "--idle",
        type=click.IntRange(1, 86_400),
        metavar="SECONDS",
        help='Without a touch, before a kiosk asks "Still there?". The default is 90.',
    ),
)
