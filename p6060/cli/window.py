"""From the command line's options to the window."""

from dataclasses import fields
from typing import Any

from p6060.cli.failures import Failure, Status
from p6060.cli.options import MachineOptions
from p6060.formats.paper import PaperError
from p6060.window import NoScreenError, WindowError, WindowOptions, open_window


def sit_at_window(options: dict[str, Any]) -> None:
    try:
        show_window(options, demo=False)
    except NoScreenError as error:
        raise Failure(error, Status.BAD_FILE) from None


def show_window(options: dict[str, Any], demo: bool) -> None:
    """Raises `NoScreenError`, before anything is powered on, if there is no screen."""
    machine, others = split_options(options)
    window = WindowOptions(
        system=machine.system,
        user=machine.user,
        lasting=not (demo or machine.blank),
        original=machine.is_original,
        read_only=machine.read_only,
        paper=machine.paper,
        demo=demo,
        **others,
    )
    try:
        open_window(machine.power_on, window)
    except NoScreenError:
        raise
    except (WindowError, PaperError) as error:
        raise Failure(error, Status.BAD_FILE) from None


def split_options(options: dict[str, Any]) -> tuple[MachineOptions, dict[str, Any]]:
    others = dict(options)
    return MachineOptions(**{field.name: others.pop(field.name) for field in fields(MachineOptions)}), others
