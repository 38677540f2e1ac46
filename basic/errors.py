"""The machine's errors: the name, number and meaning of each."""

from enum import IntEnum


class Error(IntEnum):
    """Written, compared and stored as its number."""

    meaning: str

    def __new__(cls, number: int, meaning: str = "") -> "Error":
        error = int.__new__(cls, number)
        error._value_, error.meaning = number, meaning
        return error

    __repr__ = int.__repr__

    # Recoverable: the statement is finished with a substitute value.
    UNSET = 1, "a variable has no value yet"
    BAD_STRING_ARGUMENT = 2, "a string function has a bad argument"
    OVERFLOW = 3, "overflow, or division by zero"
    UNDERFLOW = 4, "underflow"
    NEGATIVE_ROOT = 6, "square root of a negative number"
    JOIN_TOO_LONG = 7, "a joined string is longer than 1023 characters"
    STRING_TOO_LONG = 8, "a string is too long for its variable"
    LOG_OF_NEGATIVE = 9, "logarithm of a negative number"
    LOG_OF_ZERO = 10, "logarithm of zero"
    POWER_OF_NEGATIVE = 11, "a negative number to a fractional power"
    POWER_OF_ZERO = 12, "zero to a negative power"
    SINGULAR = 13, "the matrix is singular"
    # Found by the check before a run
    BAD_JUMP = 40, "a jump to a missing line, into a loop, or across the border of a function"
    UNMATCHED_NEXT = 41, "NEXT does not match the innermost FOR"
    NESTED_DEF = 42, "a function is defined inside another"
    UNDEFINED_FUNCTION = 43, "a function is used but not defined"
    LOOPS_TOO_DEEP = 44, "more than 15 nested loops"
    OUTSIDE_FUNCTION = 45, "FN* or FNEND outside a function, or FN* of the wrong type"
    COUNTER_IN_USE = 46, "FOR uses the variable of an enclosing loop"
    UNCLOSED_FOR = 47, "FOR without NEXT"
    UNCLOSED_DEF = 48, "DEF without FNEND"
    TWO_RANKS = 49, "an array is used with one subscript and with two"
    EARLY_END = 50, "END is not the last line"
    NO_END = 51, "the last line is not END"
    UNTRANSLATED = 52, "a line was left untranslated by COMPILE or LINK"
    NO_RESULT = 53, "a function never assigns FN*"
    NOT_AN_IMAGE = 54, "USING names a line that is not an image"
    STOP_IN_FUNCTION = 55, "STOP inside a function"
    # Fatal
    OUT_OF_ROOM = 65, "subroutine and function calls have used up the memory"
    BAD_SUBSCRIPT = 66, "a subscript is out of range"
    BAD_SHAPE = 67, "the new shape does not fit the array"
    ARGUMENT_TYPE = 69, "an argument has the wrong type"
    NO_GOSUB = 70, "RETURN without GOSUB, or FNEND with a GOSUB pending"
    KEYS_FULL = 71, "the function keys' texts exceed 238 characters in all"
    ARGUMENT_COUNT = 72, "a function is called with the wrong number of arguments"
    UNSUITABLE_SHAPES = 73, "the shapes of the matrices do not suit"
    CALLS_TOO_DEEP = 74, "more than 255 function calls are in progress"
    NO_OPTION = 75, "the option that this statement needs is not loaded (see OPTIONS)"
    LEFT_OPEN = 76, "the file was left open (VALIDATE closes it)"
    NO_SUCH_SLOT = 77, "FILES declares no such file number"
    WRONG_FILE_MODE = 78, "not allowed for this file, or while it is being read or written"
    SETW_TOO_HIGH = 80, "SETW: goes beyond the end of the file"
    FILE_FULL = 82, "APPEND: on a full file"
    END_OF_FILE = 84, "end of file"
    BAD_TAB = 85, "TAB is below 1"
    NOT_A_NUMBER = 86, "a number was expected in the data"
    BBUILD_TOO_LONG = 87, "the string is too short for BBUILD"
    NO_MORE_DATA = 88, "there is no more data"
    UNSUITABLE_IMAGE = 89, "the image does not suit the values"
    BAD_CODE = 90, "CONVERT: a code is outside 0 to 255"
    BAD_LENGTH = 91, "CONVERT: bad LENGTH"
    BAD_CHAIN_NAME = 92, "CHAIN: not a valid name"
    WRONG_ITEM_TYPE = 93, "the stored item has the wrong type"
    SETW_TOO_LOW = 96, "SETW: goes below word 1"
    NOT_SEQUENTIAL = 97, "SCRATCH: or APPEND: on a random file"
    # A typed line
    EMPTY_LINE = 100, "nothing follows the line number (DELETE LINE removes a line)"
    BAD_LINE_NUMBER = 101, "a line number is missing or bad"
    MISSPELT = 102, "a keyword is misspelt or missing"
    BAD_CONSTANT = 103, "a bad dimension or character code, or a name given twice"
    WRONG_OPERAND = 104, "the wrong kind of operand, or a constant out of range"
    MIXED_TYPES = 105, "a string and a number are mixed"
    BAD_ARGUMENTS = 106, "wrong arguments or subscripts"
    BAD_FILE_NAME = 107, "not a valid file name"
    MALFORMED = 109, "a malformed declaration, list or MAT statement"
    SECOND_DEF = 110, "the function is already defined"
    TOO_MANY_LABELS = 111, "too many different lines are referred to"
    TOO_MANY_VARIABLES = 112, "too many variables"
    SYNTAX = 113, "syntax error"
    RECURSIVE_DEF = 114, "a one-line function names itself"
    UNKNOWN_NAME = 115, "unknown name in a keyboard calculation"
    TOO_BIG = 117, "the program does not fit the memory"
    SECOND_FILES = 118, "a second FILES line"
    # Commands, disks and peripherals
    NO_SUCH_START = 120, "no such line to start or stop at"
    DISK_DAMAGED = 151, "the disk is damaged"
    DISKS_MISPLACED = 156, "the disks were not put back after FDCOPY"
    NO_PERIPHERAL = 165, "no such peripheral is attached"
    BAD_UNIT = 169, "not a valid peripheral number"
    BAD_CONFIGURATION = 172, "the configuration does not suit the machine"
    TOO_LITTLE_CONFIGURED = 175, "the configuration leaves too little memory"
    NO_PRINTER = 176, "the configured printer is not attached"
    NO_MEMORY = 181, "far too little memory for the file or the plot buffer"
    UNNUMBERED = 182, "TRANSCODE: a string has no line number"
    DIRECTORY_FULL = 183, "the library's directory is full"
    NO_LIBRARY = 184, "the user disk has no library"
    FILE_EXISTS = 186, "the file already exists"
    NOT_FOUND = 187, "file not found"
    DISK_FULL = 188, "no room on the disk"
    BELOW_USED_SIZE = 189, "the new size is below the used size"
    NOT_A_COMMAND = 190, "not a command, or not allowed now"
    NO_NAME = 191, "the file name is missing"
    WRONG_CHARACTER = 192, "a wrong character in an operand, or an operand too many"
    MISSING_OPERAND = 193, "an operand is missing"
    NO_SUCH_LINE = 194, "no such line"
    NOT_ALLOWED = 196, "an operand is too long, zero, or not one of the allowed words"
    INSIDE_FUNCTION = 197, "the line is inside a function"
    SIZE_TOO_LARGE = 198, "the size is far too large"
    SECURED = 199, "the file is secured, or the disk is write-protected"
    LIBRARY_PROTECTED = 200, "the library is protected"
    NO_DISK = 201, "there is no user disk"
    FRAGMENTED = 202, "the free space on the disk is in too many pieces"
    REVERSED_RANGE = 203, "the first line number is greater than the last"
    LINE_SECURED = 205, "the line is secured"
    LINK_TO_TEXT = 206, "LINK while the workspace is a text"
    WRONG_FILE_TYPE = 207, "the wrong type of file or workspace"
    PAST_LAST_LINE = 209, "a line number would exceed 9999"
    ONLY_FOR_TEXTS = 210, "LIST with X is for texts only"
    EMPTY_WORKSPACE = 211, "the workspace is empty"
    EMPTY_RANGE = 212, "there is no line in that range"
    LINE_TOO_LONG = 213, "the line would be longer than 80 characters"
    NOT_A_FUNCTION = 214, "LINK: the file is not a function"
    DIRECTORY_TOO_LARGE = 232, "LBCREATE: more than 14 directory sectors"
    NO_UTILITY_NAMED = 234, "EXEC names no utility"
    NO_SUCH_UTILITY = 235, "no such utility"
    # Plotting
    NO_PICTURE_FILE = 236, "INIMAGE: the file does not exist"
    NO_FNP = 238, "EXTERNAL PLOTTER without the function FNP"
    BAD_MARGIN = 239, "DRAW: bad margin"
    NO_PICTURE = 241, "no INIMAGE or LDIMAGE yet"
    LATE_FRAME = 242, "FRAME is not the first plot statement"
    ZERO_TICK = 243, "an axis has a tick of 0"
    NO_ROOM_TO_PLOT = 244, "too little memory for the plot buffer"
    BAD_WIDTH = 245, "FRAME: bad width"
    BAD_HEIGHT = 246, "FRAME: bad height"
    BAD_SCALE = 247, "SCALE: the limits are equal or reversed"
    FRAME_TOO_TALL = 248, "FRAME: too tall for the buffer"
    PICTURE_FILE_TOO_SMALL = 249, "INIMAGE: the file is too small"
    PICTURE_FULL = 250, "no space for more of the picture"
    CHARACTERS_TOO_SMALL = 251, "CSIZE: the characters are too small"
    NOT_A_PICTURE = 252, "LDIMAGE: the file holds no picture"


def meaning(code: int) -> str:
    """The original system has numbers that we do not know."""
    return next((error.meaning for error in Error if error == code), "an error whose meaning is not known")


class BasicError(Exception):
    """An error that the machine knows by a number; `detail` may say more, for the host's user."""

    def __init__(self, code: int, detail: str = "") -> None:
        super().__init__(code, detail)
        self.code = code
        self.detail = detail

    def __str__(self) -> str:
        return f"ERROR {self.code}: {self.detail or meaning(self.code)}"


class EntryError(BasicError):
    """A typed line is refused. RECALL leaves `position` characters to the left of the cursor."""

    def __init__(self, code: int, position: int = 0, detail: str = "") -> None:
        super().__init__(code, detail)
        self.position = position
