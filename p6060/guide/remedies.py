"""The likely cause of an error, and its cure, from the line that was typed and what is on the disks."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple

from basic.errors import BasicError, Error
from basic.syntax.limits import LINE_LENGTH, NAME_LENGTH
from disks.library.header import PROGRAM, TEXT, File
from p6060.devices import Devices
from p6060.devices.keyboard import Key
from p6060.guide import lines
from p6060.guide.advice import Rescue, sentence, typing
from p6060.messages.faults import HALT, Fault
from p6060.messages.translation import N_, _
from p6060.system import State


class Situation(NamedTuple):
    fault: Fault
    typed: str  # the line that was last entered
    state: State
    devices: Devices
    loaded: str = ""  # the name by which the workspace was loaded, if that is known


class Remedy(NamedTuple):
    text: str = ""  # with keys in braces: see `advice.naming_keys`
    rescues: tuple[Rescue, ...] = ()


_HELP = ("HELP", "?", "AIUTO", "MENU", "INFO")
_LEAVING = ("EXIT", "QUIT", "BYE", "SYSTEM", "ESCI")
_OTHER_WORDS = {"LOAD": "OLD", "GET": "OLD", "KILL": "PURGE", "UNSAVE": "PURGE", "RENUM": "RESEQUENCE"}
_OTHER_LINES = {"DIR": "CATALOG S,:", "LS": "CATALOG S,:", "FILES": "CATALOG S,:", "SCRATCH": "NEW"}
_LOADING = re.compile(r' *(?P<verb>RUN|OLD|PREPARE) +"?[*+]?(?P<name>[A-Z][A-Z0-9]*)"? *')
_SAVING = re.compile(r' *SAVE(?: +(?:(?P<disk>[SU]) *[, ] *)?"?(?P<name>[A-Z][A-Z0-9]*)?"?)? *')
_MORE_MEMORY = N_("Shorten the program or its arrays, or start with more memory, as in --memory 48.")
_BY_CODE: dict[int, str] = {
    Error.UNSET: N_("Unlike in other BASICs, a variable does not start at 0: give it a value first."),
    Error.STRING_TOO_LONG: N_("A string holds 16 characters, unless a line such as DCL 40A$ gives it more."),
    Error.EARLY_END: N_(
        "If these lines were typed over another program, type NEW first. Elsewhere, use STOP or GOTO for END."
    ),
    Error.BAD_SUBSCRIPT: N_("Subscripts start at 1, and without DIM they end at 10."),
    Error.TOO_BIG: _MORE_MEMORY,
    Error.NO_MEMORY: _MORE_MEMORY,
    Error.NO_ROOM_TO_PLOT: _MORE_MEMORY,
    Error.OUT_OF_ROOM: N_(
        "Look for a GOSUB that never returns, or start with more memory, as in --memory 48."
    ),
}


def remedy_for(situation: Situation) -> Remedy:
    """The first that applies, or one with no text."""
    rules: tuple[Callable[[Situation], Remedy | None], ...] = (
        _empty_drive,
        _halted,
        _plea_for_help,
        _command_while_stopped,
        _misnamed_program,
        _bare_save,
        _name_taken,
        _sum,
        _refused_line,
        _not_a_command,
        _missing_end,
    )
    found = next(filter(None, (rule(situation) for rule in rules)), None)
    return found or Remedy(_(_BY_CODE.get(situation.fault.code, "")))


def _offering(text: str, *commands: str) -> Remedy:
    return Remedy(text, tuple(Rescue(command, typing(Key.CLEAR, command)) for command in commands))


def _empty_drive(situation: Situation) -> Remedy | None:
    on_entry = Error.EMPTY_LINE <= situation.fault.code <= Error.SECOND_FILES
    if situation.devices.system_drive.floppy or on_entry or situation.fault.line is not None:
        return None
    return Remedy(_("The system drive is empty: insert the system disk."))


def _halted(situation: Situation) -> Remedy | None:
    """The original does so when it finds a drive empty, and goes on once the disk is back."""
    if situation.fault.code != HALT or not situation.devices.display.text.lstrip().startswith("ABN FD"):
        return None
    if not situation.devices.user_drive.floppy:
        return Remedy(_("The user drive is empty: insert a disk."))
    text = _("The system has missed a disk. Press {CLEAR} and {CONTINUE}, and type the command again.")
    return Remedy(text, (Rescue("CLEAR, CONTINUE", (Key.CLEAR, Key.CONTINUE)),))


def _plea_for_help(situation: Situation) -> Remedy | None:
    if situation.typed.strip().upper() not in _HELP:
        return None
    text = _("The P6060 has no help of its own, but this simulator has.")
    return Remedy(text, (Rescue(_("Help"), (Key.CLEAR,), opens_help=True),))


def _command_while_stopped(situation: Situation) -> Remedy | None:
    fault, typed = situation.fault, situation.typed.strip()
    if situation.state is not State.STOPPED or fault.line is not None or fault.code != Error.NOT_A_COMMAND:
        return None
    keys = typing(Key.CLEAR, Key.BREAK, *[typed] * lines.is_command(typed))
    return Remedy(_("A program is stopped: end its run with {BREAK} first."), (Rescue("BREAK", keys),))


def _misnamed_program(situation: Situation) -> Remedy | None:
    from difflib import get_close_matches

    asked = _LOADING.fullmatch(situation.typed)
    codes = (Error.NOT_FOUND, Error.WRONG_FILE_TYPE, Error.WRONG_CHARACTER, Error.NOT_ALLOWED)
    if not asked or situation.fault.code not in codes or situation.fault.line is not None:
        return None
    programs = {file.name.lstrip("*+"): file.name for file in _files(situation) if file.kind == PROGRAM}
    nearest = get_close_matches(asked["name"], programs, 1, 0.7)
    if not nearest:
        return _offering(_("CATALOG S,: lists the programs on the system disk."), "CATALOG S,:")
    command = f"{asked['verb']} {programs[nearest[0]]}"
    if command == situation.typed.strip():
        return None  # it is a file of the program's that is missing
    if nearest[0] == asked["name"] and programs[nearest[0]][0] in "*+":
        return _offering(_("The sign is part of the name: type {command}.").format(command=command), command)
    return _offering(_("Did you mean {command}?").format(command=command), command)


def _bare_save(situation: Situation) -> Remedy | None:
    asked = _SAVING.fullmatch(situation.typed)
    if not asked or situation.fault.code not in (Error.NOT_ALLOWED, Error.NO_NAME, Error.MISSING_OPERAND):
        return None
    name = (asked["name"] if asked["name"] not in (None, "S", "U") else "PROG")[:NAME_LENGTH]
    command = f"SAVE {asked['disk'] or 'U'},{_unused(name, situation)}"
    text = _("SAVE takes the disk, U for yours, and a name of up to six characters: type {command}.")
    return _offering(text.format(command=command), command)


def _name_taken(situation: Situation) -> Remedy | None:
    asked = _SAVING.fullmatch(situation.typed)
    if not (asked and asked["name"] and situation.fault.code == Error.FILE_EXISTS):
        return None
    name, again = asked["name"], situation.typed.strip()
    other = f"SAVE {asked['disk']},{_unused(name, situation)}"
    beside = Rescue(other, typing(Key.CLEAR, other))
    holders = [file for file in _files(situation) if file.name == name]
    if len(holders) != 1 or holders[0].kind not in (PROGRAM, TEXT):
        return Remedy(_("Choose another name, as in {command}.").format(command=other), (beside,))
    if situation.loaded == name:
        text, keys = _("REPLACE stores it over {name}; {command} keeps both."), typing(Key.CLEAR, "REPLACE")
    else:
        text = _(
            "REPLACE works only after OLD: to replace {name}, PURGE it and SAVE again. {command} keeps both."
        )
        keys = typing(Key.CLEAR, f"PURGE {name}", again)
    return Remedy(text.format(name=name, command=other), (Rescue(f"REPLACE {name}", keys), beside))


def _sum(situation: Situation) -> Remedy | None:
    typed, fault = situation.typed, situation.fault
    if situation.state is not State.COMMAND:
        pointed = re.sub(r"(?<=[0-9]),(?=[0-9])", ".", typed)
        if pointed == typed or fault.line is not None or not lines.calculation_in(f"{pointed}+0"):
            return None
        return _offering(_("Decimals are written with a point."), pointed.strip())
    if not (calculation := lines.calculation_in(typed)):
        return None
    text = _("For a sum, press {CALCULATOR} first.")
    if typed.lstrip().startswith(("PRINT", "DISP")):
        text = f"{_('A statement needs a line number, as in 10 {line}.').format(line=typed.strip())} {text}"
    return Remedy(
        text, (Rescue(f"CALC MODE: {calculation}", typing(Key.CLEAR, Key.CALCULATOR, calculation)),)
    )


def _refused_line(situation: Situation) -> Remedy | None:
    from p6060.formats.listings import fold_case
    from p6060.messages.dialects import hints

    typed = situation.typed
    if situation.fault.line is not None or situation.state is State.INPUT:
        return None
    if (capitals := fold_case(typed)) != typed:
        return Remedy(
            _("The machine takes commands, keywords and names in capitals only."),
            (Rescue(_("In capitals"), typing(Key.CLEAR, capitals)),),
        )
    refusal = lines.refusal_of(typed) if typed.lstrip()[:1].isdigit() else None
    found = hints(typed, refusal.position) if refusal else []
    return Remedy(" ".join(map(sentence, found))) if found else None


def _not_a_command(situation: Situation) -> Remedy | None:
    typed = situation.typed.strip()
    word, _blank, rest = typed.partition(" ")
    if situation.fault.code != Error.NOT_A_COMMAND or situation.state is not State.COMMAND or not typed:
        return None
    if typed in _LEAVING:
        return Remedy(_("The machine has no command for leaving: it was switched off."))
    if typed in _OTHER_LINES or word in _OTHER_WORDS:
        command = _OTHER_LINES.get(typed) or f"{_OTHER_WORDS[word]} {rest.strip(chr(34))}".strip()
        return _offering(_("Here that is {command}.").format(command=command), command)
    if lines.is_statement(typed) and len(f"10 {typed}") <= LINE_LENGTH:
        return Remedy(_("A statement needs a line number, as in 10 {line}.").format(line=typed))
    text = _("The commands include RUN, LIST, NEW, OLD and SAVE. A statement needs a line number.")
    return Remedy(text, (Rescue(_("Help"), (Key.CLEAR,), opens_help=True),))


def _missing_end(situation: Situation) -> Remedy | None:
    if situation.fault.code != Error.NO_END:
        return None
    return Remedy(_("Add a last line, such as 9999 END, and RUN again."))


def _files(situation: Situation) -> Iterator[File]:
    from disks.library.files import Library

    for drive in situation.devices.drives:
        with suppress(BasicError):  # no library, or a damaged one
            yield from Library(drive.floppy).files() if drive.floppy else ()


def _unused(name: str, situation: Situation) -> str:
    taken = {file.name for file in _files(situation)}
    numbered = (f"{name[: NAME_LENGTH - len(str(count))]}{count}" for count in range(2, len(taken) + 3))
    return next(each for each in (name, *numbered) if each not in taken)
