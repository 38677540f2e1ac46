"""From the command line's options to the window."""

from dataclasses import fields
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from p6060.cli.failures import Failure, Status
from p6060.cli.options import MachineOptions, tell_notes
from p6060.desk.options import DeskOptions
from p6060.formats.paper import PaperError
from p6060.messages.translation import host_language
from p6060.window.errors import NoScreenError, WindowError
from p6060.window.opening import open_window, save_screenshot

if TYPE_CHECKING:
    from p6060.machine import Machine


def sit_at_window(options: dict[str, Any]) -> None:
    try:
        show_window(options, demo=False)
    except NoScreenError as error:
        raise Failure(error, Status.BAD_FILE) from None


def show_window(options: dict[str, Any], demo: bool) -> None:
    """Raises `NoScreenError`, before anything is powered on, if there is no screen."""
    machine, others = split_options(options)
    size, fullscreen, screenshot = (others.pop(name, None) for name in ("size", "fullscreen", "screenshot"))
    machine.protect_inputs(screenshot=screenshot)
    desk = _desk_options(machine, demo, **others)
    latest: Machine | None = None

    def power_on(system: Path | None, user: Path | None) -> "Machine":
        nonlocal latest
        latest = machine.power_on(system, user)
        return latest

    try:
        if screenshot:
            save_screenshot(power_on, desk, size, screenshot)
        else:
            open_window(power_on, desk, size, fullscreen)
    except NoScreenError:
        raise
    except (WindowError, PaperError) as error:
        raise Failure(error, Status.BAD_FILE) from None
    finally:
        if latest:  # the last saving comes too late for the window to tell of it
            tell_notes(latest)


def split_options(options: dict[str, Any]) -> tuple[MachineOptions, dict[str, Any]]:
    others = dict(options)
    return MachineOptions(**{field.name: others.pop(field.name) for field in fields(MachineOptions)}), others


def _desk_options(
    machine: MachineOptions, demo: bool, kiosk: bool = False, idle: int | None = None, **others: Any
) -> DeskOptions:
    if kiosk and machine.paper:
        raise click.UsageError("A kiosk keeps nothing, so --paper cannot go with --kiosk.")
    if idle and not kiosk:
        raise click.UsageError("--idle is for a kiosk: add --kiosk.")
    return DeskOptions(
        system=machine.system,
        user=machine.user,
        own_disks=not (demo or kiosk or machine.blank),
        original=machine.is_original,
        read_only=machine.read_only,
        usual_language=host_language(),
        paper=machine.paper,
        demo=demo,
        kiosk=kiosk,
        idle=idle or DeskOptions.idle,
        **others,
    )
