"""Which disks the machine starts with. A damaged one gives a message, and does not prevent the start."""

from collections.abc import Callable
from pathlib import Path
from shutil import copyfile
from tempfile import TemporaryDirectory

from disks.errors import ImageError
from disks.floppy import Floppy
from disks.images import load
from p6060.desk.keeping.own_disks import damage_of, own_disk
from p6060.desk.options import DeskOptions, PowerOn
from p6060.desk.telling.notices import Notices
from p6060.machine import Machine
from p6060.messages.translation import N_, _
from p6060.shipped import disks as shipped

_Warn = Callable[[str], None]

_STAND_IN = N_("A shipped disk stands in for it, and what is saved on that will not be kept.")


def start_machine(power_on: PowerOn, options: DeskOptions, folder: Path, notices: Notices) -> Machine:
    warn = notices.warn
    # Nothing can stand in for a system disk of Olivetti's that the user has chosen.
    system = options.system if options.original else _usable(options.system, warn)
    user = _usable(options.user, warn)
    if options.kiosk:
        machine = _start_on_copies(power_on, system, user)
    elif options.own_disks and options.original and not options.system:
        machine = _start_release_2(power_on, options, folder, user, warn)
    else:
        if options.own_disks and not options.system:
            system = own_disk(folder / "system.img", shipped.system_disk(), warn)
        if options.own_disks and not options.user:
            user = own_disk(folder / "user.img", shipped.user_disk(), warn)
        machine = power_on(system, user)
    if not options.kiosk:  # the notes name the host's files
        notices.pass_on(machine.notes, any(drive.damage for drive in machine.devices.drives))
    machine.notes.clear()
    return machine


def _usable(path: Path | None, warn: _Warn) -> Path | None:
    """A named image is never changed or moved. If it can be read at all, it goes in."""
    if path is None or not path.exists() or not (damage := damage_of(path)):
        return path
    try:
        load(path)
    except ImageError:
        warn(f"{damage}. {_(_STAND_IN)}")
        return None
    warn(f"{damage}.")
    return path


def _start_on_copies(power_on: PowerOn, system: Path | None, user: Path | None) -> Machine:
    """A kiosk's visitors never write to the images that it was given."""
    if not (system or user):
        return power_on(None, None)
    with TemporaryDirectory() as folder:

        def copy(image: Path | None, role: str) -> Path | None:
            if image is None or not image.exists():
                return None
            Path(folder, role).mkdir()
            return copyfile(image, Path(folder, role, image.name))

        machine = power_on(copy(system, "system"), copy(user, "user"))
        for drive in machine.devices.drives:
            drive.release()
    return machine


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
        trouble = _("The machine does not start from {path}; delete it to get a new one.").format(path=system)
        warn(f"{trouble} {_(_STAND_IN)}")
        return machine
