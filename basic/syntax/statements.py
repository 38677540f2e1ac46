"""One row for each statement: its form, what it calls, and the memory and time that it takes.

`forms` explains the notation of a form. In `python`, `{}` stands for the operands by the form's slots, a
repeated slot's as one tuple, and the names are those that `compiler.namespace` gives to compiled code.
"""

from typing import NamedTuple


class Routine:
    """Code of the original system, which is loaded once if any statement of the program needs it."""

    def __init__(self, size: int, loading: int) -> None:
        self.size = size
        self.loading = loading  # milliseconds, with those of the parts of the system that it first calls in


class Row(NamedTuple):
    form: str = ""  # empty if the statement has a parser and a node of its own
    python: str = ""  # empty if the compiler has a rule for it
    routines: tuple[Routine, ...] = ()
    size: int = 3  # bytes of stored code, beside those of its expressions, jumps and texts
    stack: int = 0  # bytes of ROOM that it needs while it runs, beside its operands, if it checks them
    time: float = 3  # milliseconds, beside those of its expressions and any that `python` adds
    option: str = ""  # which must be loaded
    plots: bool = False
    plotter_code: int = 0  # by which an external plotter's FNP is told the statement


def _own(size: int, loading: int = 200) -> tuple[Routine]:
    return (Routine(size, loading),)


def _plot(form: str, method: str, routines: tuple[Routine], time: float, code: int = 0) -> Row:
    return Row(form, f"state.plotter.{method}({{}})", routines, time=time, plots=True, plotter_code=code)


_TRACE, _READ, _PRINT, _RESTORE = _own(72), _own(480), _own(264, 800), _own(184)
_FILE, _READ_FILE, _WRITE_FILE, _MAT = _own(412), _own(864, 700), _own(444, 700), _own(1048)
_INIMAGE, _POINT, _STEP = _own(396), _own(380), _own(384)
PERIPHERALS, EXTERNAL_PLOTTER = _own(2172), _own(768)

# fmt: off
STATEMENTS = {
    # Control
    "GOTO": Row("GOTO <line>", size=1, time=0.2),
    "GOSUB": Row("GOSUB <line>", size=1, time=0.3),
    "ON GOTO": Row("ON <number> GOTO <line…>", time=0.6),
    "ON GOSUB": Row("ON <number> GOSUB <line…>", time=0.7),
    "RETURN": Row("RETURN", "return state.pop_return()", size=1, time=0.2),
    "NEXT": Row("NEXT <counter>", size=1, time=1.5),
    "FNEND": Row("FNEND", "yield requests.Leave()", size=1, time=0.3),
    "STOP": Row("STOP", "yield requests.Suspend(console.take_open_display())", size=2, time=500),
    "END": Row("END", "yield requests.Finish()", size=2, time=1650),
    "CHAIN": Row("CHAIN <successor>", "yield state.chain({})", _own(304), time=500),
    "TRACE ON": Row("TRACE ON", "state.trace(True)", _TRACE),
    "TRACE OFF": Row("TRACE OFF", "state.trace(False)", _TRACE),
    # Console and internal data
    "PRINT": Row(routines=_PRINT, stack=30, time=22),
    "DISP": Row(routines=_own(344), stack=16, time=28),
    "PRINT USING": Row("PRINT USING <image>,<value…>", "console.paper.write_using({})", _own(288),
        size=4, stack=30, time=31),
    "DISP USING": Row("DISP USING <image>,<value…>", "console.display_using({})", _own(328),
        size=4, stack=30, time=30),
    "INPUT": Row("INPUT <variable…>", "yield from console.input({})", _own(640), stack=90, time=45),
    "RKB": Row("RKB <text>", "yield from console.read_keyboard({})", _own(352), time=40),
    "FKEY": Row("FKEY #<key>,<rest>", "state.host.define_key({})", time=0.5),
    "BEEP": Row("BEEP", "state.host.beep()", _own(40), time=2),
    "DELAY": Row("DELAY <tenths>", "yield requests.Wait({})", _own(112), size=5),
    "READ": Row("READ <variable…>", routines=_READ, time=5),
    "RESTORE": Row("RESTORE", "console.restore()", _RESTORE),
    "RANDOMIZE": Row("RANDOMIZE", "state.randomize()", size=2),
    # Strings
    "ASSIGN": Row("ASSIGN <string>,<variable…>;<code>", "strings.assign({})", _own(352), size=4, time=9),
    "BASSIGN": Row("BASSIGN <string>,<variable…>", "strings.bassign({})", _own(384), time=9),
    "BUILD USING": Row("BUILD USING <image>,<text>,<value…>", "console.build_using({})", _own(300, 700),
        size=4, stack=33, time=28),
    "BUILD": Row("BUILD <text>,<value…>[;<code>]", "strings.build({})", _own(360), size=4, time=10),
    "BBUILD": Row("BBUILD <text>,<value…>", routines=_own(312), time=7),
    "CONVERT TO CODES": Row("CONVERT <string> TO <vector> LENGTH <numeric>", "strings.convert_to_codes({})",
        _own(248), time=7),
    "CONVERT TO STRING": Row("CONVERT <vector> TO <text> LENGTH <number>", "strings.convert_to_string({})",
        _own(312), time=8),
    "PAD": Row("PAD <text>,<code>", "strings.pad({})", size=2, option="STR", time=0.3),
    "DEPAD": Row("DEPAD <text>,<code>", "strings.depad({})", size=2, option="STR", time=0.3),
    "BPAD": Row("BPAD <text>", "strings.pad({})", size=1, option="STR", time=0.3),
    # Files
    "FILES": Row("FILES <slots>"),
    "FILE:": Row("FILE : <number>,<string>", "files.change({})", _FILE),
    "FILE:*": Row("FILE : <number>,<*>", "files.change(({})[0])", _FILE),
    "READ:": Row("READ :<number>,<variable…>[ EOF <line>]", routines=_READ_FILE, stack=126, time=8),
    "WRITE:": Row("WRITE :<number>,<value…>[ EOF <line>]", routines=_WRITE_FILE, stack=91, time=7),
    "SETW:": Row("SETW :<number> TO <number>", "files.set_word({})", _own(212), stack=42, time=30),
    "RESTORE:": Row("RESTORE :<number>", "files.restore({})", _RESTORE, time=1200),
    "SCRATCH:": Row("SCRATCH :<number>", "files.scratch({})", _own(124), time=10),
    "APPEND:": Row("APPEND :<number>", "files.append({})", _own(124), time=1200),
    "WHERE:": Row("WHERE : <number>,<numeric>[,<numeric>][,<numeric>]", "files.where({})"),
    # Matrices
    "MAT INPUT": Row("MAT INPUT <matrix>", "yield from console.input(({})[0].places())", _MAT,
        size=5, option="MAT", time=60),
    "MAT READ": Row("MAT READ <matrix…>", routines=_MAT + _READ, size=5, option="MAT", time=16),
    "MAT PRINT": Row(routines=_MAT + _PRINT, stack=224, option="MAT", time=30),
    "MAT PRINT USING": Row("MAT PRINT USING <image>,<array…>", "console.print_matrices_using({})", _MAT,
        size=6, option="MAT", time=40),
    "MAT READ:": Row("MAT READ :<number>,<matrix…>[ EOF <line>]", routines=_MAT + _READ_FILE,
        size=5, stack=322, option="MAT", time=16),
    "MAT WRITE:": Row("MAT WRITE :<number>,<array…>[ EOF <line>]", routines=_MAT + _WRITE_FILE,
        size=5, stack=286, option="MAT", time=16),
    # Plotting
    "INIMAGE": Row("INIMAGE[<picture>][,<buffer>]", routines=_INIMAGE,
        size=11, option="PLO", plots=True, time=1300),
    "INIMAGE OFF": Row("INIMAGE<OFF>[,<buffer>]", "state.plotter.inimage_off()", _INIMAGE,
        size=11, option="PLO", plots=True, time=600),
    "LDIMAGE": Row("LDIMAGE <file>", "state.plotter.ldimage({})", _own(888),
        size=10, option="PLO", plots=True, time=2300),
    "FRAME": _plot("FRAME <number>,<number>", "frame", _own(108), 800),
    "DRAW": _plot("DRAW[ <number>]", "draw", _own(140), 1300),
    "SCALE": _plot("SCALE <number>,<number>,<number>,<number>", "scale", _own(100), 200, code=10),
    "CSIZE": _plot("CSIZE <number>,<number>,<number>", "csize", _own(196), 1850, code=11),
    "OFFSET": _plot("OFFSET <number>,<number>", "offset", _own(128), 8, code=12),
    "CTAB": _plot("CTAB <number>,<number>", "ctab", _own(100), 130, code=13),
    "XAXIS": _plot("XAXIS <number>[,<number>][,<number>][,<number>]", "xaxis", _own(100), 450, code=14),
    "YAXIS": _plot("YAXIS <number>[,<number>][,<number>][,<number>]", "yaxis", _own(100), 450, code=15),
    "PLOT": _plot("PLOT <number>,<number>", "plot", _POINT, 62, code=16),
    "IPLOT": _plot("IPLOT <number>,<number>", "iplot", _STEP, 66, code=17),
    "CPLOT": Row(routines=_own(108), plots=True, plotter_code=18, time=300),
    "IDOT": _plot("IDOT <number>,<number>", "idot", _STEP, 66, code=19),
    "DOT": _plot("DOT <number>,<number>", "dot", _POINT, 64, code=20),
    "MOVE": _plot("MOVE <number>,<number>", "move", _POINT, 66, code=21),
    "EXTERNAL PLOTTER": Row("EXTERNAL PLOTTER", size=2),
    # External peripherals
    "BUFFER": Row("BUFFER #<unit>,<bytes>", size=6),
    "SEND": Row("SEND #<number>,<string>[ <AND GO>]", "state.peripherals.send({})", PERIPHERALS, size=4),
    "RECEIVE": Row("RECEIVE #<number>,<text>[ <AND GO>]", "yield from state.peripherals.receive({})",
        PERIPHERALS, size=4),
    "CMD": Row("CMD #<number>,<number…>[ <AND GO>]", "state.peripherals.command({})", PERIPHERALS, size=4),
    "TEST": Row("TEST #<number>", "state.peripherals.absent({})", PERIPHERALS, size=4),
    "WAIT": Row("WAIT #<number>", "state.peripherals.absent({})", PERIPHERALS, size=4),
}
# fmt: on
