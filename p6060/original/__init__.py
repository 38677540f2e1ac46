"""The original system: Olivetti's own ROM and system disk on an emulation of the P6060's hardware.

`computer` wires the processor, the memory, the bus and the two boards together, and `translation` makes the
processor fast. `system` connects all that to the devices, through `readout` and `keys`; `inside` shows it to
a front end; `preparation` makes disks from the user's files.

It may import `shipped`, `devices`, `system`, `messages` and the packages below `p6060`, but never `builtin`.
"""

from p6060.original.preparation import Originals
from p6060.original.sources import OriginalError
from p6060.original.startup import power_on

__all__ = ["OriginalError", "Originals", "power_on"]
