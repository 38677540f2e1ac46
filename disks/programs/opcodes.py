"""The instruction set of compiled programs, but for what is a row of `statements`.

A line is `0E`, its number, and code in which operands precede their operator. A declaration has bit 15 set in
its number, and then a length. The line table gives each line a class: the sort of statement that it is.
"""

START_OF_LINE = 0x0E
DECLARATION = 0x8000
MESSAGE_FLAGS = {None: 0x00, 1: 0x20, 0: 0x30}  # for SAVE's MSG=, in the descriptor

# Operands. Variables and arrays are known by their place in a table, lines and functions by a label.
NUMERIC_VARIABLES = range(0x84, 0xFF)
NUMERIC_ELEMENTS = range(0x66, 0x80)
NUMERIC_SLOTS = range(0x10, 0x20)  # FN*, then the parameters and locals
FUNCTION_CALLS = range(0x20, 0x30)  # by the number of arguments; a label follows
STRING_VARIABLE, STRING_ELEMENT, STRING_SLOT = 0x58, 0x59, 0x5C  # an index follows
NUMERIC_ARRAY, STRING_ARRAY, RESHAPED = 0x0B, 0x5B, 0x80  # an index follows, plus RESHAPED if it takes bounds
NUMBER, STRING = 0x07, 0x0A

# Operators
NEGATE, JOIN = 0x01, 0x50
ARITHMETIC = {"+": 0x41, "-": 0x42, "*": 0x43, "/": 0x44, "^": 0x02}
COMPARE_NUMBERS, COMPARE_STRINGS = 0x45, 0x52
RELATIONS = {"=": 0x01, ">": 0x02, "<": 0x04, "<=": 0x05, "<>": 0x06, ">=": 0x0B}
CONNECTIVES = {"OR": 0x47, "AND": 0x48}
# fmt: off
BUILT_INS = {
    "PI": b"\x38\x00", "RND": b"\x38\x01", "SIN": b"\x38\x23", "COS": b"\x38\x24", "TAN": b"\x38\x25",
    "COT": b"\x38\x26", "ATN": b"\x38\x27", "EXP": b"\x38\x28", "LOG": b"\x38\x29", "SQR": b"\x38\x2a",
    "ABS": b"\x38\x2b", "LGT": b"\x38\x2c", "INT": b"\x38\x2d", "SGN": b"\x38\x2e", "ASN": b"\x38\x2f",
    "ACS": b"\x38\x30", "HSN": b"\x38\x31", "HCS": b"\x38\x32", "HTN": b"\x38\x33", "IOC": b"\x38\x34",
    "DEG": b"\x38\x37", "RAD": b"\x38\x38", "CHR$": b"\x38\x3d", "LEN": b"\x38\x3f", "BLN$": b"\x38\x7a",
    "EXT$": b"\x38\x7b", "SCN": b"\x38\x9e", "REP$": b"\x38\xbc", "DET": b"\x33\x0e",
}
# fmt: on

# The statements that have nodes of their own in the syntax tree
ASSIGN_NUMBER, ASSIGN_STRING = 0x40, 0x5A
ASSIGN_NUMBERS, ASSIGN_STRINGS = 0x0C, 0x51  # the number of targets follows
JUMP_IF, FOR, FUNCTION_HEAD, END_OF_FUNCTION, MATRIX = 0x35, 0x61, 0x63, 0x0D, 0x33
MAT_LETS = {
    # The operator and the sorts of its operands (see `operand_types`)
    ("=", "a"): b"\x33\x40",
    ("+", "aa"): b"\x33\x61\x33\x03",
    ("-", "aa"): b"\x33\x64\x33\x03",
    ("*", "aa"): b"\x33\x66\x33\x03",
    ("(*)", "na"): b"\x33\x65\x33\x03",
    ("TRN", "a"): b"\x33\x42\x33\x03",
    ("INV", "a"): b"\x33\x4d\x33\x03",
    ("IDN", ""): b"\x33\x27\x33\x03",
    ("ZER", ""): b"\x33\x29\x33\x03",
    ("CON", ""): b"\x33\x2b\x33\x03",
    ("IDN", "nn"): b"\x33\x68\x33\x03",
    ("ZER", "nn"): b"\x33\x6a\x33\x03",
    ("CON", "nn"): b"\x33\x6c\x33\x03",
}

# Services and print lists
SERVICE = 0x60
MAT_PRINT = 0x02  # stands where the others have the length of their operands
PRINT_CHUNK = 8  # elements, of three bits each
EXTRA_COMMA = 1
PRINT_ELEMENTS = {
    # Whether it is a TAB, and the separator after it
    (False, ""): 0,
    (False, ","): 2,
    (False, ";"): 3,
    (True, ","): 4,
    (True, ";"): 5,
    (True, ""): 7,
}

# The classes of the statements that have nodes of their own
LET_CLASS, IF_CLASS, DOUBLE_IF_CLASS, FOR_CLASS, PRINT_CLASS = 0x07, 0x09, 0x0A, 0x10, 0x19
SHORT_DEF_CLASS, LONG_DEF_CLASS = 0x0E, 0x0F
RESULT_CLASSES = {"FN*": 0x1B, "FN*$": 0x1C}

LATER_UNITS = range(41, 256)  # of BUFFER: Release 2.0 loads and lists them, but refuses them when typed
