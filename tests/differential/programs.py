"""Generated programs, run on both systems: the transcripts and the data files must agree."""

import random
import re
from contextlib import suppress

from basic.errors import BasicError
from basic.numbers import stored
from basic.syntax.lister import list_line
from disks.programs import encode_program
from p6060 import Machine
from p6060.headless import transcript
from p6060.system import State
from tests.support.bare import program_of
from tests.support.programs import runnable

REPLIES = ("1", "2.5,3", "-7E2", "AB", '"a,b",4', "", " 8 ", "1,2,3", "X Y ,5", "1,", "1E70", "A" * 20)
MOST_ANSWERS = 25
MOST_SECONDS = 300  # of the real machine


def trial(seed, original):
    return run_on_both(program_of(runnable(seed, quiet=seed % 4 == 0, size=8)), seed, original)


def run_on_both(program, seed, original, start="RUN TRIAL"):
    """The listing, and what the built-in system and the original made of it."""
    with Machine(blank=True) as builtin, Machine(original=original, blank=True) as judge:
        for machine in (builtin, judge):
            _put_on_disk(machine, program)
        script = []
        ours = [
            *transcript(builtin, _operator(builtin, random.Random(seed), start, script)),
            *_files(builtin),
        ]
        listing = [list_line(*line) for line in program.lines.items()]
        return listing, _as_seen(ours), _as_seen([*_patient_transcript(judge, script), *_files(judge)])


def _patient_transcript(judge, script):
    """Some programs hang the original."""
    run, spent = judge.system.run, 0

    def run_for_a_while(budget):
        nonlocal spent
        if (spent := spent + budget) > MOST_SECONDS:
            raise TimeoutError
        return run(budget)

    judge.system.run = run_for_a_while
    try:
        yield from transcript(judge, script)
    except TimeoutError:
        yield "HANGS"


def _as_seen(lines):
    """All codes above 128 have one shape."""
    return [re.sub(r"\{x(?!80)[89A-F].\}", "{x81}", line) for line in lines]


def _put_on_disk(machine, program):
    """Typing it in would take the original ten times as long as running it."""
    library = machine.devices.user_drive.library()
    library.save("TRIAL", "P", encode_program(program))
    library.create("SEQ", "S", 256)
    library.create("RAN", "Z", 1024)


def _operator(machine, chance, line, script):
    """Answers whatever the machine waits for, and notes each line in `script`."""
    while True:
        script.append(line)
        yield line
        if machine.system.state is State.COMMAND:
            return
        if len(script) > MOST_ANSWERS or _is_stuck(machine):
            line = "{BREAK}"
        else:
            line = chance.choice(REPLIES) if machine.system.state is State.INPUT else "{CONTINUE}"


def _is_stuck(machine):
    return any(fault.code > 13 for fault in machine.system.take_faults())


def _files(machine):
    library = machine.devices.user_drive.library()
    for name in ("SEQ", "RAN"):
        body, offset = library.read(name)[: library.file(name).used], 0
        with suppress(BasicError):
            while offset < len(body):
                value, following = stored.decode(body, offset)
                if value:
                    shown = repr(value) if isinstance(value, str) else f"{value:.12E}"
                    yield f"{name} bytes {offset}-{following}: {shown}"
                offset = following
