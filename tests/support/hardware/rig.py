"""The hardware with a ROM of our own."""

from p6060.devices import font
from p6060.devices.drive import Drive
from p6060.original.computer import Computer
from p6060.original.memory import ROM_BYTES
from p6060.original.translation.scout import Policy
from tests.support.hardware.assembler import assemble, image

EAGER = Policy(hot=0, samples=6, length=30, room=60, stride=12)
"""For a processor that translates almost at once."""

MAIN = 0xA000
LOG = 0x1000  # the word at which L8 starts, for a microprogram to record what it sees

SELECT_CONSOLE = "SET L9,0100; ESE M9"  # the byte there is zero
UNBLOCK = f"{SELECT_CONSOLE}; SET L2,0E00; DAE L2"

FONT = bytes(font.text_dots(chr(code))[column] for column in range(5) for code in range(130))
"""The project's own, laid out as the firmware keeps Olivetti's."""


def rom(level3="", level2="", level1="", main_at=MAIN):
    """Each handler is repeated for ever, and ends its level each time."""
    start = f"SET L0,{main_at:04X}; SET L8,{LOG:04X}; COM0"
    pages = [
        assemble(f"{start}; again: {level3}\n COM0; SAI again", 0x8000),
        assemble(f"again: {level1}\n COM0; SAI again", 0x8100),
        assemble(f"again: {level2}\n COM0; SAI again", 0x8200),
    ]
    return b"".join(image(words).ljust(512, b"\0") for words in pages).ljust(ROM_BYTES, b"\0")


def output(*words):
    return "".join(f"SET L2,{word:04X}; DAE L2;" for word in words)


class Recorder:
    """A panel that keeps all that the console board sends."""

    wheel = 14

    def __init__(self):
        self.frames, self.lamps, self.paper = [], [], []
        self.show_frame, self.show_lamps = self.frames.append, self.lamps.append
        self.print_pass = self.advance = self.paper.append


class Rig(Computer):
    """`main` runs at level 4, and then marks time."""

    def __init__(self, main="", *, floppies=(None, None), memory=32, policy=None, **handlers):
        self.panel, self.drives = Recorder(), (Drive(), Drive())
        for drive, floppy in zip(self.drives, floppies, strict=True):
            drive.floppy = floppy
        super().__init__(rom(**handlers), memory, self.panel, self.drives, policy)
        self.registers = self.processor.registers
        self.poke(2 * MAIN, image(assemble(f"{main}\n halt: SAI halt", MAIN)))

    def poke(self, index, data):
        for offset, byte in enumerate(data):
            self.memory[index + offset] = byte

    def peek(self, index, count):
        return bytes(self.memory.cells[index : index + count])

    @property
    def log(self):
        return [self.memory.word(address) for address in range(LOG, self.registers[8])]

    def ran(self, ticks=2000):
        self.run(ticks)
        return self
