"""A simulator of the Olivetti P6060.

The names below are the whole public interface. Each is imported when it is first used.
The package holds the machine and its hosts, and may import the other three.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from disks.errors import ImageError
    from p6060.engineering.assess import Assessment, assess
    from p6060.engineering.sisma import BuildingError, SismaResult, sisma
    from p6060.formats.script import ScriptError
    from p6060.machine import Machine
    from p6060.messages.faults import MachineError

__all__ = [
    "Assessment",
    "BuildingError",
    "ImageError",
    "Machine",
    "MachineError",
    "ScriptError",
    "SismaResult",
    "assess",
    "sisma",
]

_HOMES = {
    "Assessment": "p6060.engineering.assess",
    "BuildingError": "p6060.engineering.sisma",
    "ImageError": "disks.errors",
    "Machine": "p6060.machine",
    "MachineError": "p6060.messages.faults",
    "ScriptError": "p6060.formats.script",
    "SismaResult": "p6060.engineering.sisma",
    "assess": "p6060.engineering.assess",
    "sisma": "p6060.engineering.sisma",
}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'p6060' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return __all__
