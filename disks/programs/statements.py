"""One row for each statement: how it is stored. LET, IF, FOR, DEF and MAT's assignments are in `opcodes`.

A statement's computed operands come first, then the fields of its `code`. Of several codes with `|` between
them, the first whose fields suit the operands is used. A field is a byte in hexadecimal, or one of:

    n, n+          the number of computed operands; that number plus 80
    junk           a byte that means nothing
    line, lines    a label; a count, the labels, and the count again
    image          a label, or 0 if the image is the first computed operand
    counter        a variable's own code
    byte, word     a whole number
    key, rest      a number less one; a length plus one, and a text
    file, slots    a sign and a name; a count, and as many of those
    picture, k     a file and a byte that may be left to their defaults
    *, OFF, GO     nothing: they stand for the words `*`, OFF and AND GO
    items          a print list, in chunks that each repeat the code
    text, trimmed  all that was typed, and then the ending; the same without its trailing blanks

`60` calls a service: a routine that is loaded only if the program's service map names it.
"""

from typing import NamedTuple

from disks.programs.opcodes import LONG_DEF_CLASS, SERVICE, SHORT_DEF_CLASS


class Row(NamedTuple):
    line_class: int
    code: str
    is_declaration: bool = False
    is_grouped: bool = False  # repeats its code before each later element, whose subscript may be just read
    needs: int = 0  # a service beside its own


def _declaration(line_class: int, code: str) -> Row:
    return Row(line_class, code, is_declaration=True)


# fmt: off
ROWS = {
    # Control
    "GOTO":               Row(0x08, "36 line"),
    "GOSUB":              Row(0x08, "05 line"),
    "ON GOTO":            Row(0x0C, "37 lines"),
    "ON GOSUB":           Row(0x0C, "34 lines"),
    "RETURN":             Row(0x0D, "04"),
    "NEXT":               Row(0x11, "62 counter"),
    "FNEND":              Row(0x1D, "0D"),
    "STOP":               Row(0x0D, "00 0C"),
    "END":                Row(0x0D, "00 0D"),
    "CHAIN":              Row(0x1A, "60 17 n"),
    "TRACE ON":           Row(0x0D, "60 08 80"),
    "TRACE OFF":          Row(0x0D, "60 08 00"),
    # Declarations. An image is trimmed since USING would print its trailing blanks.
    "DIM":                _declaration(0x01, "trimmed FE"),
    "REM":                _declaration(0x02, "trimmed FE"),
    ":":                  _declaration(0x03, "trimmed FE"),
    "DCL":                _declaration(0x04, "text FE"),
    "DATA":               _declaration(0x05, "text 80 00 00"),
    # Console and internal data
    "PRINT":              Row(0x19, "60 0D items"),
    "DISP":               Row(0x19, "60 0F items"),
    "PRINT USING":        Row(0x18, "60 0E n image"),
    "DISP USING":         Row(0x18, "60 10 n image"),
    "INPUT":              Row(0x16, "60 0B n"),
    "RKB":                Row(0x13, "60 0A n"),
    "FKEY":               Row(0x0D, "65 key rest"),
    "BEEP":               Row(0x0D, "60 1A 00"),
    "DELAY":              Row(0x0D, "60 09 00 word"),
    "READ":               Row(0x16, "60 0C n", is_grouped=True),
    "RESTORE":            Row(0x14, "60 11 00"),
    "RANDOMIZE":          Row(0x0D, "38 19"),
    # Strings
    "ASSIGN":             Row(0x17, "60 05 n+ byte"),
    "BASSIGN":            Row(0x16, "60 07 n"),
    "BUILD USING":        Row(0x17, "60 04 n image"),
    "BUILD":              Row(0x17, "60 03 n 00 | 60 03 n+ byte"),
    "BBUILD":             Row(0x16, "60 06 n"),
    "CONVERT TO CODES":   Row(0x1E, "60 01 n"),
    "CONVERT TO STRING":  Row(0x1E, "60 02 n"),
    "PAD":                Row(0x34, "53 byte"),
    "DEPAD":              Row(0x34, "54 byte"),
    "BPAD":               Row(0x35, "55"),
    # Files. The repeats of READ: have no file number, and say so with n+.
    "FILES":              _declaration(0x06, "slots"),
    "FILE:":              Row(0x12, "60 12 n"),
    "FILE:*":             Row(0x12, "60 12 n+ *"),
    "READ:":              Row(0x16, "60 13 n | 60 13 n 35 line", is_grouped=True),
    "WRITE:":             Row(0x16, "60 14 n | 60 14 n 35 line"),
    "SETW:":              Row(0x15, "60 18 n"),
    "RESTORE:":           Row(0x14, "60 11 n+"),
    "SCRATCH:":           Row(0x14, "60 15 n"),
    "APPEND:":            Row(0x14, "60 16 n"),
    "WHERE:":             Row(0x2F, "60 29 n"),
    # Matrices
    "MAT INPUT":          Row(0x13, "60 19 n 00 junk"),
    "MAT READ":           Row(0x16, "60 19 n 01 junk", needs=0x0C),
    "MAT PRINT":          Row(0x19, "60 19 items", needs=0x0D),
    "MAT PRINT USING":    Row(0x18, "60 19 n 03 junk image"),
    "MAT READ:":          Row(0x16, "60 19 n 04 junk | 60 19 n 04 junk 35 line", needs=0x13),
    "MAT WRITE:":         Row(0x16, "60 19 n 05 junk | 60 19 n 05 junk 35 line", needs=0x14),
    # Plotting
    "INIMAGE OFF":        Row(0x22, "60 28 00 OFF junk junk junk junk junk junk junk k"),
    "INIMAGE":            Row(0x22, "60 28 80 picture k"),
    "LDIMAGE":            Row(0x21, "60 1C 00 file"),
    "FRAME":              Row(0x20, "60 24 n"),
    "SCALE":              Row(0x20, "60 1D n"),
    "OFFSET":             Row(0x20, "60 1F n"),
    "MOVE":               Row(0x20, "60 20 02"),
    "DOT":                Row(0x20, "60 20 42"),
    "PLOT":               Row(0x20, "60 20 C2"),
    "IDOT":               Row(0x20, "60 26 42"),
    "IPLOT":              Row(0x20, "60 26 C2"),
    "XAXIS":              Row(0x20, "60 21 n"),
    "YAXIS":              Row(0x20, "60 22 n"),
    "CSIZE":              Row(0x20, "60 1E n"),
    "CTAB":               Row(0x20, "60 23 n"),
    "CPLOT":              Row(0x19, "60 25 items"),
    "DRAW":               Row(0x1F, "60 27 n"),
    "EXTERNAL PLOTTER":   _declaration(0x23, ""),
    # External peripherals
    "BUFFER":             _declaration(0x30, "word word"),
    "SEND":               Row(0x31, "60 1B n 00 | 60 1B n+ 00 GO"),
    "RECEIVE":            Row(0x31, "60 1B n 01 | 60 1B n+ 01 GO"),
    "CMD":                Row(0x31, "60 1B n 02 | 60 1B n+ 02 GO"),
    "TEST":               Row(0x31, "60 1B n 03"),
    "WAIT":               Row(0x31, "60 1B n 04"),
    # The P6066's
    "CALL":               Row(0x20, "60 32 n | 60 32 n+"),
    "COMMON":             _declaration(0x2E, "text FE"),
    "ERASE":              Row(0x25, "60 2B 80"),
}
# fmt: on


class Coding(NamedTuple):
    """One of a row's codes."""

    name: str
    row: Row
    fields: tuple[int | str, ...]

    @property
    def services(self) -> list[int]:
        """Its own first."""
        own = self.fields[1] if self.fields[:1] == (SERVICE,) else 0
        return [int(service) for service in (own, self.row.needs) if service]

    @property
    def ending(self) -> bytes:
        """What follows a `text`."""
        return bytes(map(int, self.fields[1:]))


def _field(word: str) -> int | str:
    return int(word, 16) if len(word) == 2 and not word.strip("0123456789ABCDEF") else word


CODINGS = {
    name: [Coding(name, row, tuple(map(_field, code.split()))) for code in row.code.split("|")]
    for name, row in ROWS.items()
}
DECLARATION_CLASSES = {SHORT_DEF_CLASS, LONG_DEF_CLASS} | {
    row.line_class for row in ROWS.values() if row.is_declaration
}
