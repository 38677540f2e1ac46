"""One row for each statement: its form, what it calls, and the memory and time that it takes.

`forms` explains the notation of a form. In `python`, `{}` stands for the operands by the form's slots, a
repeated slot's as one tuple, and the names are those that `compiler.namespace` gives to compiled code.
"""

from typing import NamedTuple


class Routine:
    """Code of the original system, which is loaded once if any statement of the program needs it."""

    def __init__(self, size: int) -> None:
        self.size = size


class Row(NamedTuple):
    form: str = ""  # empty if the statement has a parser and a node of its own
    python: str = ""  # empty if the compiler has a rule for it
    routines: tuple[Routine, ...] = ()
    size: int = 3  # bytes of stored code, beside those of its expressions, jumps and texts
    stack: int = 0  # bytes of ROOM that it needs while it runs, beside its operands, if it checks them
    option: str = ""  # which must be loaded
    plots: bool = False
    plotter_code: int = 0  # by which an external plotter's FNP is told the statement


def _own(size: int) -> tuple[Routine]:
    return (Routine(size),)


def _plot(form: str, method: str, routines: tuple[Routine], plotter_code: int = 0) -> Row:
    return Row(form, f"state.plotter.{method}({{}})", routines, plots=True, plotter_code=plotter_code)


def _peripheral(form: str) -> Row:
    return Row(form, "state.no_peripheral({})", PERIPHERALS, size=4)


_TRACE, _READ, _PRINT, _RESTORE = _own(72), _own(480), _own(264), _own(184)
_FILE, _READ_FILE, _WRITE_FILE, _MAT = _own(412), _own(864), _own(444), _own(1048)
_INIMAGE, _POINT, _STEP = _own(396), _own(380), _own(384)
PERIPHERALS, EXTERNAL_PLOTTER = _own(2172), _own(768)

# fmt: off
STATEMENTS = {
    # Control
    "GOTO": Row("GOTO <line>", size=1),
    "GOSUB": Row("GOSUB <line>", size=1),
    "ON GOTO": Row("ON <number> GOTO <line…>"),
    "ON GOSUB": Row("ON <number> GOSUB <line…>"),
    "RETURN": Row("RETURN", "return state.pop_return()", size=1),
    "NEXT": Row("NEXT <counter>", size=1),
    "FNEND": Row("FNEND", "yield requests.Leave()", size=1),
    "STOP": Row("STOP", "yield requests.Suspend(console.take_open_display())", size=2),
    "END": Row("END", "yield requests.Finish()", size=2),
    "CHAIN": Row("CHAIN <successor>", "yield state.chain({})", _own(304)),
    "TRACE ON": Row("TRACE ON", "state.trace(True)", _TRACE),
    "TRACE OFF": Row("TRACE OFF", "state.trace(False)", _TRACE),
    # Console and internal data
    "PRINT": Row(routines=_PRINT, stack=30),
    "DISP": Row(routines=_own(344), stack=16),
    "PRINT USING": Row("PRINT USING <image>,<value…>", "console.paper.write_using({})", _own(288),
        size=4, stack=28),
    "DISP USING": Row("DISP USING <image>,<value…>", "console.display_using({})", _own(328),
        size=4, stack=28),
    "INPUT": Row("INPUT <variable…>", "yield from console.input({})", _own(640), stack=90),
    "RKB": Row("RKB <text>", "yield from console.read_keyboard({})", _own(352)),
    "FKEY": Row("FKEY #<key>,<rest>", "state.host.define_key({})"),
    "BEEP": Row("BEEP", "state.host.beep()", _own(40)),
    "DELAY": Row("DELAY <tenths>", "yield requests.Wait({})", _own(112), size=5),
    "READ": Row("READ <variable…>", routines=_READ),
    "RESTORE": Row("RESTORE", "console.restore()", _RESTORE),
    "RANDOMIZE": Row("RANDOMIZE", "state.randomize()", size=2),
    # Strings
    "ASSIGN": Row("ASSIGN <string>,<variable…>;<code>", "strings.assign({})", _own(352), size=4),
    "BASSIGN": Row("BASSIGN <string>,<variable…>", "strings.bassign({})", _own(384)),
    "BUILD USING": Row("BUILD USING <image>,<text>,<value…>", "console.build_using({})", _own(300),
        size=4, stack=30),
    "BUILD": Row("BUILD <text>,<value…>[;<code>]", "strings.build({})", _own(360), size=4),
    "BBUILD": Row("BBUILD <text>,<value…>", routines=_own(312)),
    "CONVERT TO CODES": Row("CONVERT <string> TO <vector> LENGTH <numeric>", "strings.convert_to_codes({})",
        _own(248)),
    "CONVERT TO STRING": Row("CONVERT <vector> TO <text> LENGTH <number>", "strings.convert_to_string({})",
        _own(312)),
    "PAD": Row("PAD <text>,<code>", "strings.pad({})", size=2, option="STR"),
    "DEPAD": Row("DEPAD <text>,<code>", "strings.depad({})", size=2, option="STR"),
    "BPAD": Row("BPAD <text>", "strings.pad({})", size=1, option="STR"),
    # Files
    "FILES": Row("FILES <slots>"),
    "FILE:": Row("FILE : <number>,<string>", "files.change({})", _FILE),
    "FILE:*": Row("FILE : <number>,<*>", "files.change(({})[0])", _FILE),
    "READ:": Row("READ :<number>,<variable…>[ EOF <line>]", routines=_READ_FILE, stack=124),
    "WRITE:": Row("WRITE :<number>,<value…>[ EOF <line>]", routines=_WRITE_FILE, stack=91),
    "SETW:": Row("SETW :<number> TO <number>", "files.set_word({})", _own(212), stack=42),
    "RESTORE:": Row("RESTORE :<number>", "files.restore({})", _RESTORE),
    "SCRATCH:": Row("SCRATCH :<number>", "files.scratch({})", _own(124)),
    "APPEND:": Row("APPEND :<number>", "files.append({})", _own(124)),
    "WHERE:": Row("WHERE : <number>,<numeric>[,<numeric>][,<numeric>]", "files.where({})"),
    # Matrices
    "MAT INPUT": Row("MAT INPUT <matrix>", "yield from console.input(({})[0].places())", _MAT,
        size=5, option="MAT"),
    "MAT READ": Row("MAT READ <matrix…>", routines=_MAT + _READ, size=5, option="MAT"),
    "MAT PRINT": Row(routines=_MAT + _PRINT, stack=220, option="MAT"),
    "MAT PRINT USING": Row("MAT PRINT USING <image>,<array…>", "console.print_matrices_using({})", _MAT,
        size=6, option="MAT"),
    "MAT READ:": Row("MAT READ :<number>,<matrix…>[ EOF <line>]", routines=_MAT + _READ_FILE,
        size=5, option="MAT"),
    "MAT WRITE:": Row("MAT WRITE :<number>,<array…>[ EOF <line>]", routines=_MAT + _WRITE_FILE,
        size=5, option="MAT"),
    # Plotting
    "INIMAGE": Row("INIMAGE[<picture>][,<buffer>]", routines=_INIMAGE, size=11, option="PLO", plots=True),
    "INIMAGE OFF": Row("INIMAGE<OFF>[,<buffer>]", "state.plotter.inimage_off()", _INIMAGE,
        size=11, option="PLO", plots=True),
    "LDIMAGE": Row("LDIMAGE <file>", "state.plotter.ldimage({})", _own(888),
        size=10, option="PLO", plots=True),
    "FRAME": _plot("FRAME <number>,<number>", "frame", _own(108)),
    "DRAW": _plot("DRAW[ <number>]", "draw", _own(140)),
    "SCALE": _plot("SCALE <number>,<number>,<number>,<number>", "scale", _own(100), 10),
    "CSIZE": _plot("CSIZE <number>,<number>,<number>", "csize", _own(196), 11),
    "OFFSET": _plot("OFFSET <number>,<number>", "offset", _own(128), 12),
    "CTAB": _plot("CTAB <number>,<number>", "ctab", _own(100), 13),
    "XAXIS": _plot("XAXIS <number>[,<number>][,<number>][,<number>]", "xaxis", _own(100), 14),
    "YAXIS": _plot("YAXIS <number>[,<number>][,<number>][,<number>]", "yaxis", _own(100), 15),
    "PLOT": _plot("PLOT <number>,<number>", "plot", _POINT, 16),
    "IPLOT": _plot("IPLOT <number>,<number>", "iplot", _STEP, 17),
    "CPLOT": Row(routines=_own(108), plots=True, plotter_code=18),
    "IDOT": _plot("IDOT <number>,<number>", "idot", _STEP, 19),
    "DOT": _plot("DOT <number>,<number>", "dot", _POINT, 20),
    "MOVE": _plot("MOVE <number>,<number>", "move", _POINT, 21),
    "EXTERNAL PLOTTER": Row("EXTERNAL PLOTTER", size=2),
    # External peripherals
    "BUFFER": Row("BUFFER #<unit>,<bytes>", size=6),
    "SEND": _peripheral("SEND #<number>,<string>[ <AND GO>]"),
    "RECEIVE": _peripheral("RECEIVE #<number>,<text>[ <AND GO>]"),
    "CMD": _peripheral("CMD #<number>,<number…>[ <AND GO>]"),
    "TEST": _peripheral("TEST #<number>"),
    "WAIT": _peripheral("WAIT #<number>"),
}
# fmt: on
