"""The state of the system from power-on to power-off, which commands and modes work on."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from basic.analysis import memory
from basic.errors import Error
from basic.host import Clock, Switches
from basic.intrinsics import Intrinsic
from basic.syntax.limits import LAST_LINE
from p6060.builtin.function_keys import FunctionKeys
from p6060.builtin.kept_program import KeptProgram
from p6060.builtin.mode import Mode
from p6060.builtin.outputs import Outputs
from p6060.builtin.storage import SYSTEM, Storage
from p6060.builtin.workspace import ProgramWorkspace, Workspace
from p6060.devices import Devices
from p6060.devices.console import Lamp
from p6060.formats.settings import Settings, read_settings, write_settings
from p6060.system import Fault

READY = "READY"
LEAST_MEMORY = 8  # K


class Numbering(NamedTuple):
    """AUTO# in progress."""

    offered: int
    step: int


class Session:
    def __init__(
        self, devices: Devices, fitted_memory: int, intrinsics: Sequence[Intrinsic], seed: int | None
    ) -> None:
        self.clock = Clock()
        self.outputs = Outputs(devices, self.clock)
        self.storage = Storage(devices)
        self.fitted_memory = fitted_memory
        self.intrinsics = intrinsics
        self._seed = seed
        self.kept_program = lru_cache(8)(KeptProgram)  # programs CHAIN to and fro
        self._settings_disk = devices.system_drive.floppy
        self._settings = read_settings(self._settings_disk)
        self._mode: Mode | None = None
        self.numbering: Numbering | None = None
        self.restart()
        self.outputs.faults.clear()  # the display tells of one at power-on, but no typed line caused it

    def restart(self, seeks_printer: bool = False) -> None:
        """Put the settings into force. What does not suit the machine is left out, with an error."""
        settings = self.settings
        limit = settings.memory_limit or self.fitted_memory
        suits = LEAST_MEMORY <= limit <= self.fitted_memory
        self.kilobytes = limit if suits else self.fitted_memory
        self.options = settings.options
        self.workspace: Workspace = ProgramWorkspace()
        self.keys = FunctionKeys(settings.keys)
        self.switches = Switches(seed=self._seed)
        self.outputs.console.lamps -= {Lamp.PRINT_ALL, Lamp.NO_PRINT}
        errors = [
            code
            for code, arises in ((Error.NO_PRINTER, seeks_printer), (Error.TOO_LITTLE_CONFIGURED, not suits))
            if arises
        ]
        self.outputs.faults.extend(map(Fault, errors))
        self.outputs.status("ERROR  " + " ".join(map(str, errors)) if errors else READY)

    @property
    def mode(self) -> Mode | None:
        """None in the command state."""
        return self._mode

    def enter_mode(self, mode: Mode) -> None:
        self._mode = mode

    def leave_mode(self) -> None:
        self._mode = None

    @property
    def settings(self) -> Settings:
        """Those of the system disk that is in the drive, or that was there last."""
        floppy = self.storage.drive(SYSTEM).floppy
        if floppy and floppy is not self._settings_disk:
            self._settings_disk, self._settings = floppy, read_settings(floppy)
        return self._settings

    def keep(self, settings: Settings) -> None:
        if self.storage.drive(SYSTEM).floppy:
            write_settings(self.storage.floppy(SYSTEM), settings)
        self._settings = settings

    @property
    def text_capacity(self) -> int:
        return memory.text_capacity(self.kilobytes, self.options)

    def offer_number(self, numbering: Numbering) -> None:
        self.numbering = numbering if numbering.offered <= LAST_LINE else None
        if self.numbering:
            offer = f"{numbering.offered or ''} "
            self.outputs.editor.load(offer, len(offer))
