"""The boot of Release 2.0, against the checkpoints of another emulation."""

from hashlib import sha256

from disks.containers import unpack
from p6060.devices.drive import Drive
from p6060.original import sources
from p6060.original.clock import TICKS_PER_SECOND
from p6060.original.computer import Computer
from p6060.original.firmware import Firmware
from p6060.original.readout import read_text
from tests.support.hardware.rig import Recorder

CHECKPOINTS = {
    10: "4 00 L0=8090 L1=8003 L10=40FF L15=00FF",
    100: "4 00 L0=8090 L1=8003 L10=40FF L15=00E1",
    1000: "3 A8 L0=8092 L1=8019 L2=AAAA L3=AAAA L4=0043 L5=FFBD L8=0027 L10=40FF L15=0003",
    10000: "3 A8 L0=8092 L1=8019 L2=AAAA L3=AAAA L4=0BFB L5=F405 L8=0027 L10=40FF L15=0003",
    100000: "3 A8 L0=8092 L1=8019 L2=AAAA L3=AAAA L4=812B L5=7ED5 L8=0027 L10=40FF L15=0003",
    500000: "3 A8 L0=8092 L1=801B L2=AAAA L3=AAAA L4=8980 L5=7680 L7=A9A9 L8=AA27 L9=FF55 L10=92FF "
    "L12=0052 L15=0001",
    1000000: "4 90 L0=81AC L1=807D L2=AC80 L3=18E7 L4=1800 L5=AB04 L6=FE01 L7=1BE7 L8=001A L9=FE01 "
    "L10=92FF L12=0052",
    2850277: "4 1F L0=80B3 L1=807D L2=C081 L3=9867 L5=0004 L6=6B94 L7=C000 L10=EAF6 L12=0052 L14=FBFA "
    "L15=000E",
}
FIRMWARE_ENTRY = (
    "3 92 L0=81FD L1=1000 L2=F080 L4=2682 L5=0020 L6=1431 L7=1200 L8=4112 L9=1404 L10=1304 L12=000C "
    "L13=9000 L14=FBFA L15=6091"
)
LOADED = {(0x0040, 0x0C40): "ae67a6166e5ec864", (0x1000, 0x1200): "8e2d545c7cd5b243",
          (0xA000, 0xC000): "c0463e79dffe7662"}  # fmt: skip
READ_BY_ROM = 207
RUNS_READ = [(0, 5, READ_BY_ROM), (0, 5, 1), (0, 10, 1), (11, 13, 58), (0, 9, 4), (8, 4, 21), (51, 6, 1),
             (51, 6, 13), (52, 8, 1), (52, 23, 1), (14, 2, 2)]  # fmt: skip


def state(computer):
    registers = computer.processor.registers
    values = [f"L{n}={registers[n]:04X}" for n in range(16) if registers[n]]
    return " ".join([str(computer.bus.level), f"{registers.flags:02X}", *values])


class WatchedDrive(Drive):
    """Notes the linear number of the sector at each access."""

    def __init__(self):
        self.controller, self.sectors = None, []
        super().__init__()

    def __setattr__(self, name, value):
        if name == "activity" and self.controller:
            self.sectors.append(26 * self.controller.carriage.cylinder + self.controller.transfer.sector - 1)
        super().__setattr__(name, value)


def test_from_reset_to_ready(original_folder):
    rom, release_2 = sources.find(original_folder, sources.ROM, sources.RELEASE_2)
    panel, drives = Recorder(), (Drive(), WatchedDrive())
    drives[1].insert(unpack(release_2))
    computer = Computer(rom, 32, panel, drives)
    registers, sectors, drives[1].controller = (
        computer.processor.registers,
        drives[1].sectors,
        computer.floppy,
    )

    for count, expected in CHECKPOINTS.items():
        computer.run(count - computer.clock.now)
        assert state(computer) == expected, count
    computer.run(2850340 - computer.clock.now)
    assert computer.floppy.carriage.drive == 0
    computer.run(1)
    assert computer.floppy.carriage.drive == 1

    while len(sectors) < READ_BY_ROM - 1 and computer.clock.now < 20 * TICKS_PER_SECOND:
        computer.run(1000)
    for _ in range(100_000):
        computer.run(1)
        computer.bus.arbitrate()
        if (computer.bus.level, registers[1]) == (3, 0x1000):
            break
    assert state(computer) == FIRMWARE_ENTRY
    for (start, end), digest in LOADED.items():
        assert sha256(bytes(computer.memory.cells[2 * start : 2 * end])).hexdigest().startswith(digest)

    assert computer.run(20 * TICKS_PER_SECOND)
    assert sectors == [26 * track + first - 1 + n for track, first, count in RUNS_READ for n in range(count)]
    assert not drives[1].floppy.changed
    assert read_text(panel.frames[0][2:], Firmware(computer.memory, registers).font()) == "READY"
    assert panel.lamps[-1] == 0x0080
