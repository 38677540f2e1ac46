"""From the command line's options to the window."""

from dataclasses import fields
from typing import Any

from p6060.cli.failures import Failure, Status
from p6060.cli.options import MachineOptions
from p6060.desk.options import DeskOptions
from p6060.formats.paper import PaperError
from p6060.window.errors import NoScreenError, WindowError
from p6060.window.opening import open_window, save_screenshot


def sit_at_window(options: dict[str, Any]) -> None:
    try:
        show_window(options, demo=False)
    except NoScreenError as error:
        raise Failure(error, Status.BAD_FILE) from None


def show_window(options: dict[str, Any], demo: bool) -> None:
    """Raises `NoScreenError`, before anything is powered on, if there is no screen."""
    machine, others = split_options(options)
    size, fullscreen, screenshot = (others.pop(name, None) for name in ("size", "fullscreen", "screenshot"))
    desk = DeskOptions(
        system=machine.system,
        user=machine.user,
        own_disks=not (demo or machine.blank),
        original=machine.is_original,
        read_only=machine.read_only,
        paper=machine.paper,
        demo=demo,
        **others,
    )
    try:
        if screenshot:
            save_screenshot(machine.power_on, desk, size, screenshot)
        else:
            open_window(machine.power_on, desk, size, fullscreen)
    except NoScreenError:
        raise
    except (WindowError, PaperError) as error:
        raise Failure(error, Status.BAD_FILE) from None


def split_options(options: dict[str, Any]) -> tuple[MachineOptions, dict[str, Any]]:
    others = dict(options)
    return MachineOptions(**{field.name: others.pop(field.name) for field in fields(MachineOptions)}), others
