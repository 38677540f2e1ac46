"""A ROM with a toy system, to stand in for Olivetti's."""

from p6060.devices import font
from tests.support.hardware.assembler import assemble, image
from tests.support.hardware.rig import FONT, UNBLOCK, output, rom

# It loads the font from the ROM and shows OK. Then it waits, and adds up the codes of the keys in L5.
_TOY = f"""
    SET L3,8400; SET L4,0500; SET L6,0145; copy: MLIP M3,L2; LMIP M4,L2; DCL L6; SAD0 D1,copy
    {UNBLOCK}; {output(0x2000, 0x2000, *(0x2000 | column for column in font.text_dots("OK")[:14]))}
    SET L2,2000; CRTA A6,D0; blank: DAE L2; DCA A6; SAD0 D1,blank
    idle: COM1; SAI idle"""
_ON_KEY = f"ETIB B3; VRB B3; SAD1 D1,done; {output(0x2700)} EDB B3; REDI 01; ADDA A5,B3; done: NOP"
TOY_ROM = (
    rom(_ON_KEY, main_at=0x8300)[:0x600] + image(assemble(_TOY, 0x8300)).ljust(0x200, b"\0") + FONT
).ljust(0x1000, b"\0")
