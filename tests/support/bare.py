"""Runs BASIC on the language alone, with no machine round it."""

from basic.analysis import memory
from basic.analysis.checker import check
from basic.analysis.program import Program
from basic.errors import BasicError
from basic.execution import Cause, Execution
from basic.host import Clock, OpenFile, Switches

OPTIONS = ("STR", "MAT")


class BareHost:
    def __init__(self):
        self.switches = Switches()
        self.clock = Clock()
        self.output = []
        self.files = {name: OpenFile(name, name[0], bytearray(1024), 0) for name in ("SEQ", "RAN")}

    def print_line(self, text):
        self.output.append(text.rstrip(" "))

    def display(self, text):
        self.output.append(f"[{text}]")

    preview = display

    def beep(self):
        self.output.append("[BEEP]")

    def define_key(self, number, text):
        self.output.append(f"[F{number} {text}]")

    def open_file(self, name):
        if name not in self.files:
            raise BasicError(187)
        return self.files[name]

    def close_file(self, file):
        if file.changed:
            self.output.append(f"[{file.name} {file.body.rstrip(bytes(1)).hex()}]")
        file.changed = False


def program_of(listing):
    """From one text, or from its lines."""
    program = Program()
    for line in listing.strip().splitlines() if isinstance(listing, str) else listing:
        program.enter(line.strip())
    return program


def start(listing, intrinsics=()):
    checked = check(program_of(listing))
    assert not checked.faults
    host = BareHost()
    room = memory.room(checked, memory.capacity(32, OPTIONS))
    return Execution(checked, host, room, OPTIONS, intrinsics), host


def run(listing, intrinsics=(), budget=1000, most_stops=10**4, stepping=False):
    """The output, with the errors in their places. The run goes on after a recoverable one."""
    execution, host = start(listing, intrinsics)
    if stepping:
        execution.breakpoint = 0
    for _ in range(most_stops):
        stop = execution.run(budget)
        if stop.error:
            host.output.append(f"ERROR {stop.error.code} IN {stop.line}")
        if stop.cause is Cause.INPUT:
            execution.reply("1")
        elif stop.cause in (Cause.END, Cause.CHAIN, Cause.FATAL, Cause.ABORT):
            return host.output
    return [*host.output, "UNFINISHED"]
