"""The machine's devices. A system drives them; a front end presses keys and reads the rest.

It may import `messages`, and the package `disks`.
"""

from dataclasses import dataclass, field

from p6060.devices.console import Console
from p6060.devices.display import Display
from p6060.devices.drive import Drive
from p6060.devices.keyboard import Keyboard
from p6060.devices.printer import Printer


@dataclass
class Devices:
    keyboard: Keyboard = field(default_factory=Keyboard)
    display: Display = field(default_factory=Display)
    printer: Printer = field(default_factory=Printer)
    console: Console = field(default_factory=Console)
    system_drive: Drive = field(default_factory=Drive)
    user_drive: Drive = field(default_factory=Drive)

    @property
    def drives(self) -> tuple[Drive, Drive]:
        return self.system_drive, self.user_drive
