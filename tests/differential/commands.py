"""Generated commands and key presses, put to both systems: the transcripts and the cursor must agree.

The operator looks at the built-in system to choose a line that suits its state, and keeps clear of what
docs/differences.md lists. A `wild` one does not, and also types at random: that one is for fuzzing.
"""

import random
import re
from contextlib import contextmanager, suppress

from p6060 import Machine
from p6060.devices.console import Lamp
from p6060.formats.settings import Settings, write_settings
from p6060.headless import transcript
from p6060.shipped import disks as shipped
from p6060.system import State

LENGTH = 14  # lines that the operator chooses, after those that set the scene
LONGEST_RUN = 200  # seconds of the machine's time

DATE_OF_OLIVETTI_S_DISK = "130577"

# A grammar: <name> stands for one of that name's choices, which a bar separates.
GRAMMAR = {
    "n": "10|10|20|20|30|30|40|50|60|15|5|1|100|9990|0020",
    "step": "1|5|10|20|100|3000",
    "bad": "||A|0|-1|12345|9999X|*|,|ABCDEFG|a",
    "name": "A|A|A|B|B|C1|*A|+A|+B|ABCDEF",
    "new": "B|C1|D|Z9",
    "disk": "U|U|U|U|S|",
    "size": "0|1|128|129|500|2048",
    "statement": 'A=1|A=A+1|B=2/3|PRINT A|PRINT A;|DISP A|DISP 7;|STOP|STOP|INPUT A|RKB A$|REM x|A$="ab"|'
    "GOTO 60|IF A=1 THEN 50|GOSUB 50|RETURN|TRACE ON|TRACE OFF|B=1/0|C(2)=5|C(11)=1|FKEY#3,2:|DIM C(3)|"
    "BEEP",
    "program line": "<n> <statement>|<n> <statement>|<n><statement>|<n> END|<n> PRINT (|<n>",
    "words": "| one| Two,  3| x| A=1| PRINT 2| GOTO 20| END| (| REM| DEF FNA=1",
    "text line": "<n><words>|<n><words>|0<words>|1234<words>",
    "editing": "LIST|LIST|LIST <n>|LIST <n>,<n>|LIST ,<n>|LIST ,,X|FETCH|FETCH <n>|FETCH <n>|{UP}|{DOWN}|"
    "{UP}|DEL|DEL <n>|DELETE LINE <n>,<n>|RES|RES <n>|RES <n>,<step>|RES ,<step>|SHIFT <n>,<step>|AUTO#|"
    "AUTO# 25,<step>|AUTO# ,<step>",
    "running": "RUN|RUN|RUN|RUN|RUN <n>|PREPARE|PREPARE|<toggle>|<console>",
    "library": "SAVE <disk>,<name>|SAVE U,<name>|SAVE U,<name>,MSG=0|SAVE U,<name>,MSG=1|OLD <name>|"
    "OLD <name>|REPLACE|PURGE <name>|CRE <disk>,<name>|CRE U,<name>,R,<size>|CRE U,<name>,Z,<size>|"
    "CRE U,<name>,,<size>|MOD <name>,<new>|MOD <name>,<size>|MOD <name>,<new>,<size>|TRU <name>|"
    "VAL <name>|SEC <name>|SPACE|CAT U,<name>|CAT <disk>,:,,F|CAT U,:,D|CAT U|DATE 3112<n>",
    "conversion": "COMPILE|DECOMPILE|DECOMPILE|LINK <name>,<n>|LINK <name>,200|LINK <name>,F|"
    "TRA D,<disk>,<name>|TRA D,U,<name>,#|TRA T,<name>|TRA T,<name>,#|SAVE U,<name>|OLD <name>|REPLACE|"
    "LIST|LIST",
    "utility": "EXEC FLC,IN=USLIB,<name>,OUT=SYSLIB|EXEC FLC,IN=,<name>,OUT=USLIB,<name>|"
    "EXEC FLC,IN=USLIB,<name>,OUT=,+|EXEC LIB,IN=USLIB,:,OUT=SYSLIB|EXEC LIB,IN=SYSLIB,,OUT=USLIB|"
    "EXEC LBP,USLIB|EXEC LBP,USLIB,+|EXEC LBP,,*|EXEC FLP,<name>|EXEC FLP,<name>|EXEC LBC,U|DCH <disk>|"
    "STKEYS|LDKEYS|10 END|10 END",
    "malformed": "LIST <bad>|LIST <n>,<bad>|LIST ,<n>,<bad>|FETCH <bad>|DEL <n>,<bad>|RES <bad>|"
    "RES <n>,<bad>|SHIFT <bad>,<n>|SHIFT <n>,<bad>|AUTO# <n>,<bad>|RUN <bad>|OLD <bad>|OLD A,<bad>|"
    "SAVE <bad>|SAVE U,<bad>|SAVE U,<name>,<bad>|PURGE A,<bad>|CRE <bad>|CRE U,<bad>|CRE U,<name>,<bad>|"
    "CRE U,<name>,S,<bad>|MOD <name>,<bad>|MOD <name>,<new>,<bad>|TRU 1<bad>|VAL <name>,<bad>|CAT <bad>|"
    "CAT U,<bad>|CAT U,:,<bad>|CAT U,,,<bad>|DATE <bad>|LINK <bad>,<n>|LINK <name>,<bad>|TRA <bad>|"
    "TRA T,<bad>|TRA D,U,<bad>|EXEC <bad>|DCH <bad>|OPT X<bad>|CON X<bad>|START <n>|STOP|HELLO|CONTINUE|"
    "LIST{SUM}",
    "toggle": "{TRACE}|{PRINTALL}|{PRINTALL}|{NOPRINT}",
    "console": "{BREAK}|{CONTINUE}|{STEP}",
    "key": "{LEFT}|{LEFT}|{RIGHT}|{RIGHT}|{SHIFTLEFT}|{SHIFTRIGHT}|{DEL}|{RECALL}|{RECALL}|{x31}|{x41}|"
    "{x20}|{F1}|{F3}|{SHIFT F}|{SHIFT V}|{UP}|{CLEAR}",
    "keys": "<key>|<key><key>|<key><key><key>|abcdefghijklmnopqrstuvwxyz0123456789-+{NOEOL}",
    "value": "1|2|.5|2/3|-12345.678|1E13|1E-5|99.995|0|PI|30|{RESULT}|{RESULT}1|1E99",
    "expression": "<value>|<value>|<value>+<value>|<value>*(<value>)|<value>/(<value>)|SQR(<value>)|"
    "SIN(30)|COS(200)|LOG(<value>)|1+",
    "calculation": "<expression>{EOL}|<expression>{EOL}|<expression>{SUM}|{RESULT}=<expression>|"
    '{RESULT}{EOL}|"AB"+"c"|{RESULT}1=<expression>|SDEG|SGRAD|SRAD|FKEY#3,<value>:|{F3}|'
    "{WHEEL <wheel>}|{WHEEL <wheel>}",
    "wheel": "0|1|2|5|10|13|14|15",
    "debugging": "{STEP}|{STEP}|{STEP}|{STEP}|{CONTINUE}|{CONTINUE}|{CONTINUE}|{BREAK}|STOP <n>|STOP <n>|"
    'START <n>|START <n>|A|B|A$|C(2)|A=<value>|A$="z"|<calculation>|<toggle>|LIST|{CALC}|{RECALL}',
    "reply": "1|1|1|2.5|X|1,2||{F3}|{STEP}|{STEP}|{BREAK}|{CONTINUE}|<toggle>|1{SUM}|{UP}|{RECALL}",
    "program": "10 <statement>\n20 <statement>\n30 <statement>\n40 <statement>\n50 <statement>\n60 END",
    # The debugging state of the original also knows the variables of lines that are gone.
    "names": "53 GOTO 60\n57 A=B+C(1)+LEN(A$)",
    "text": "TEXT\n10<words>\n20<words>\n30<words>",
    "files": "10 PRINT 1\n20 END\nSAVE U,<name>\nCRE U,<name>,Z,1",
}

# What sets the scene, and what is then typed in the command state.
TOPICS = (
    ("<program>", "<editing>|<editing>|<program line>"),
    ("<program>", "<keys>|<keys>|<keys>|<editing>|<toggle>"),
    ("<program>\n<names>", "<running>|<running>|<running>|<program line>"),
    ("<program>", "<running>"),
    ("<text>", "<editing>|<text line>|<conversion>"),
    ("<program>", "<conversion>|<conversion>|<editing>|TEXT|NEW|<text line>"),
    ("<files>", "<library>"),
    ("<program>\nSAVE U,A\nSEC A,<n>\nOLD A", "<library>|<editing>|<program line>|<conversion>"),
    ("<files>", "<library>|<utility>|<utility>"),
    ("<files>", "<malformed>|<malformed>|<malformed>|<malformed>|<library>"),
    ("10 END\n{CALC}", "{CALC}|{CALC}|{CALC}|<editing>"),
    ("<program>", "<editing>|<running>|<library>|<program line>|<keys>|{CALC}|RUN <name>"),
)
_IN_STATE = {
    State.CALCULATOR: "<calculation>|" * 12 + "<keys>|<toggle>|<console>|{CALC}|{UP}|SPACE",
    State.STOPPED: "<debugging>",
    State.INPUT: "<reply>",
}
_DRASTIC = "OPT|OPT STR,MAT,PLO|CON MK=<n>|EXEC FDC,<disk>|EXEC LBC,S,NP=<n>"
_WILD = "|".join([_DRASTIC, *(f"<{name}>" for name in GRAMMAR)])

_UNCOMPARED = re.compile(r"(?<=ROOM=)[0-9]+ *|(?<=VOLLABEL =  )(SYSTEM|K01179)")


class EndlessRun(Exception):
    pass


class ImpatientMachine(Machine):
    def play(self, line):
        elapsed = 0
        for pause in super().play(line):
            yield pause
            elapsed += pause.elapsed + pause.delay
            if elapsed > LONGEST_RUN:
                raise EndlessRun


def trial(seed, original):
    """The lines typed, and what the built-in system and the original made of them."""
    with twins(original) as (builtin, judge):
        ours = observe(builtin, operator(builtin, seed))
        script = [line for line, _ in ours]
        return script, _flat(ours), _flat(observe(judge, script))


@contextmanager
def twins(original):
    """The built-in system and the original, with the same date and function keys."""
    with ImpatientMachine(blank=True) as builtin, ImpatientMachine(original=original, blank=True) as judge:
        disk = shipped.blank_system_disk()
        write_settings(disk, Settings(date=DATE_OF_OLIVETTI_S_DISK, keys=tuple(judge.system.function_keys)))
        builtin.devices.system_drive.insert(disk)
        builtin.type("OPTIONS STR,MAT")
        yield builtin, judge


def observe(machine, lines):
    """Each line with its transcript and the place of the cursor, up to a program that does not end."""
    seen = []
    with suppress(EndlessRun):
        for line in lines:
            answer = [_UNCOMPARED.sub("", text) for text in transcript(machine, [line])]
            seen.append((line, [*answer, f"cursor {machine.devices.display.cursor}"]))
    return seen


def operator(machine, seed, wild=False):
    """Lines of a key script. Each must be typed before the next is asked for."""
    chance = random.Random(seed)
    scene, commands = TOPICS[seed % len(TOPICS)]
    for line in _expand(scene, chance).split("\n"):
        yield line
        yield from _tidy_up(machine, chance)
    avoided = ()
    for _ in range(LENGTH):
        line = _expand(_choices(machine) or commands, chance)
        if wild and chance.random() < 0.5:
            line = _garbled(_expand(_WILD, chance).replace("\n", "{EOL}"), chance)
        elif line.startswith(avoided):
            continue
        yield line
        if line.startswith("START") and machine.system.locked:
            yield "{CLEAR}{BREAK}"
        if line in ("PREPARE", "{STEP}", "{CONTINUE}") or line.startswith(("RUN", "START")):
            after_error = machine.display.startswith("ERROR")
            avoided = "START" if line == "PREPARE" else "STOP " if after_error else ()
        yield from _tidy_up(machine, chance)


def _choices(machine):
    if machine.system.state is State.STOPPED and Lamp.STEP not in machine.devices.console.lamps:
        return "<console>|{SHIFTRIGHT}|{RIGHT}|LIST|{CALC}|{UP}"  # a utility waits
    return _IN_STATE.get(machine.system.state)


def _tidy_up(machine, chance):
    """Mostly, free a locked keyboard, and finish a line that stands in the buffer."""
    display = machine.devices.display
    if machine.system.locked:
        yield chance.choice(["{CLEAR}", "{CLEAR}", "{CLEAR}", "{STEP}{CLEAR}", "{RECALL}{SHIFTRIGHT}"])
        if display.text:
            yield chance.choice(["{CLEAR}", "{CLEAR}", "{EOL}"])
            yield from _tidy_up(machine, chance)
    elif display.cursor is not None and display.text and chance.random() < 0.9:
        yield _expand("{CLEAR}|{CLEAR}|{CLEAR}|{EOL}|<statement>|<keys>|{DOWN}{CLEAR}", chance)
        yield from _tidy_up(machine, chance)


def _expand(choices, chance):
    chosen = chance.choice(choices.split("|"))
    return re.sub(r"<([a-z ]+)>", lambda name: _expand(GRAMMAR[name[1]], chance), chosen)


def _garbled(line, chance):
    keys = re.findall(r"\{[^}]*\}|.", line)
    for _ in range(chance.randrange(3)):
        stray = chance.choice([f"{{x{chance.randrange(256):02X}}}", *", *+=:09A", "", "9" * 20, "{EOL}"])
        at = chance.randrange(len(keys) + 1)
        keys[at : at + chance.randrange(2)] = [stray]
    return "".join(keys).lstrip("# ")


def _flat(seen):
    return [text for _, answer in seen for text in answer]
