"""Which disks the machine starts with. A damaged one gives a message, and does not prevent the start."""

from collections.abc import Callable
from pathlib import Path

from disks.errors import ImageError
from disks.floppy import Floppy
from disks.images import load
from p6060.desk.keeping.own_disks import damage_of, own_disk
from p6060.desk.notices import Notices
from p6060.desk.options import DeskOptions, PowerOn
from p6060.machine import Machine
from p6060.shipped import disks as shipped

_Warn = Callable[[str], None]

_STAND_IN = "A shipped disk stands in for it, and what is saved on that will not be kept."


def start_machine(power_on: PowerOn, options: DeskOptions, folder: Path, notices: Notices) -> Machine:
    warn = notices.warn
    # Nothing can stand in for a system disk of Olivetti's that the user has chosen.
    system = options.system if options.original else _usable(options.system, warn)
    user = _usable(options.user, warn)
    if options.own_disks and options.original and not options.system:
        machine = _start_release_2(power_on, options, folder, user, warn)
    else:
        if options.own_disks and not options.system:
            system = own_disk(folder / "system.img", shipped.system_disk(), warn)
        if options.own_disks and not options.user:
            user = own_disk(folder / "user.img", shipped.user_disk(), warn)
        machine = power_on(system, user)
    for note in machine.notes:
        notices.tell(note)
    return machine


def _usable(path: Path | None, warn: _Warn) -> Path | None:
    """A named image is never changed or moved. If it can be read at all, it goes in."""
    if path is None or not path.exists() or not (damage := damage_of(path)):
        return path
    try:
        load(path)
    except ImageError:
        warn(f"{damage}. {_STAND_IN}")
        return None
    warn(f"{damage}. `p6060 disk check` tells more.")
    return path


def _start_release_2(
    power_on: PowerOn, options: DeskOptions, folder: Path, user: Path | None, warn: _Warn
) -> Machine:
    """The user's own disks are a pair of their own, since the shipped programs are spread over both."""

    def own(name: str, working_copy: Floppy | None) -> Path | None:
        return own_disk(folder / "original" / name, working_copy, warn) if working_copy else None

    with power_on(None, None) as trial:
        system = own("system.imd", trial.devices.system_drive.floppy)
        if not options.user:
            user = own("user.imd", trial.devices.user_drive.floppy)
    try:
        return power_on(system, user)
    except Exception:  # `power_on` is the caller's, and so are its errors; one that is not the disk's recurs
        machine = power_on(None, user)
        warn(f"The machine does not start from {system}; delete it to get a new one. {_STAND_IN}")
        return machine
