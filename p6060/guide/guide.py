"""Follows the machine, and says what to do next."""

import re

from basic.errors import Error
from p6060.devices import Devices
from p6060.devices.console import Lamp
from p6060.devices.keyboard import FunctionKey, Key, Keystroke
from p6060.guide.advice import KEYCAPS, Advice, KeyNames, Mood, Rescue, naming_keys, sentence, typing
from p6060.guide.lines import is_command
from p6060.guide.remedies import Situation, remedy_for
from p6060.guide.replies import Refusal, Replies, explanation
from p6060.messages.faults import HALT, Fault, hint_of, meaning_of, title
from p6060.messages.translation import N_, _, spoken
from p6060.system import State, System

_ANSWER = N_("Type the answer and press {END_OF_LINE}.")
_LEAVE = N_("A program is asking. {BREAK} abandons it.")
_BY_STATE = {
    State.COMMAND: Advice(
        N_("Ready for a command"),
        N_('Type a command, such as RUN, LIST or NEW, or a numbered line, such as 10 PRINT "CIAO".'),
        N_("The last line of a program must be END. For sums, press {CALCULATOR}."),
    ),
    State.CALCULATOR: Advice(
        N_("Calculator mode"),
        N_("Type a calculation, such as 2*SQR(3), and press {END_OF_LINE}."),
        N_("The wheel sets the decimals. {CALCULATOR} leaves."),
    ),
    State.RUNNING: Advice(
        N_("Working"), N_("{BREAK} abandons the program, and {STEP} stops it at the next line.")
    ),
    State.INPUT: Advice(N_("The program is asking"), _ANSWER, N_("{BREAK} abandons the program.")),
    State.STOPPED: Advice(
        N_("Stopped"),
        N_("{CONTINUE} goes on, {STEP} goes one line further, and {BREAK} abandons the run."),
        N_("Type a variable's name to see its value. Commands work only after BREAK."),
    ),
}
_MOVING_ON = (Key.END_OF_LINE, Key.SUM, Key.BREAK, Key.CONTINUE, Key.STEP, Key.CALCULATOR)
_LOADING = re.compile(r" *(?:(?:OLD|RUN|PREPARE) +(?P<name>[*+]?[A-Z][A-Z0-9]*)|NEW|TEXT) *")


class Guide:
    """The host tells it of each key and each spell of work. It takes the system's faults."""

    def __init__(self, system: System, devices: Devices, key_names: KeyNames | None = None) -> None:
        self.faults: list[Fault] = []  # of the latest line; the first is the cause of any others
        self.refusal: Refusal | None = None  # of the latest reply
        self._system = system
        self._devices = devices
        self._key_names = {**KEYCAPS, **(key_names or {})}
        self._replies = Replies(devices.display)
        self._moved_on = True  # and the machine has not waited since
        self._entered_in: State | None = None  # the state in which that was by a line
        self._typed = self._loaded = ""
        self._cached: tuple[object, Advice] | None = None
        devices.display.watchers.append(self._replies.note_display)

    def key_pressed(self, key: Keystroke) -> None:
        if self._system.locked and key is Key.CLEAR:
            self.faults = []
        elif key in _MOVING_ON or self._ends_line(key):
            if self._system.locked and not {Key.CLEAR, Key.RECALL} & set(self._devices.keyboard.pending):
                return
            self.faults, self.refusal, self._moved_on = [], None, True
            self._entered_in = self._system.state if key is Key.END_OF_LINE or key not in _MOVING_ON else None

    def observe(self, waiting: bool) -> None:
        """Call after each spell of the system's work."""
        system = self._system
        if faults := system.take_faults():
            self.faults = self.faults + faults if self._moved_on else faults
        if self._moved_on:
            self._typed = system.entered if self._entered_in else ""
        if self._moved_on and waiting:
            reply = self._typed if self._entered_in is State.INPUT else None
            self.refusal = self._replies.note_wait(reply, system.state is State.INPUT)
            if reply is None and (loading := _LOADING.fullmatch(self._typed)):
                self._loaded = "" if self.faults else loading["name"] or ""
            self._moved_on = False

    @property
    def advice(self) -> Advice:
        """In the language that is being spoken. It is cheap to ask again."""
        system, devices = self._system, self._devices
        grounds = (
            (spoken(), tuple(self.faults), self.refusal, self._typed, self.question),
            (
                system.state,
                system.locked,
                Lamp.NO_PRINT in devices.console.lamps,
                [not drive.floppy for drive in devices.drives],
            ),
        )
        if self._cached is None or self._cached[0] != grounds:
            advice = self._advise()
            text, aside = (naming_keys(each, self._key_names) for each in (advice.text, advice.aside))
            self._cached = grounds, advice._replace(text=text, aside=aside)
        return self._cached[1]

    @property
    def question(self) -> str:
        """What a program is asking, even while an answer or a refusal hides it."""
        return self._replies.question

    @property
    def remedy(self) -> str:
        """Only the cure for the present fault, for a host that states the fault and unlocks by itself."""
        text = remedy_for(self._situation).text
        return naming_keys(text or ("" if self._system.locked else self._way_out()), self._key_names)

    @property
    def _situation(self) -> Situation:
        return Situation(self.faults[0], self._typed, self._system.state, self._devices, self._loaded)

    def _ends_line(self, key: Keystroke) -> bool:
        return isinstance(key, FunctionKey) and self._system.function_keys[key.number - 1].endswith(":")

    def _advise(self) -> Advice:
        state, question = self._system.state, self.question
        if self.faults:
            return self._explain_fault()
        if self.refusal:
            return _explain_refusal(self.refusal, state)
        if Lamp.NO_PRINT in self._devices.console.lamps:
            text = _("The printer is switched off, so what is printed does not appear.")
            rescue = Rescue(_("Printer on"), (Key.NO_PRINT,))
            return Advice("NO PRINT", text, _("{NO_PRINT} switches it on again."), Mood.WARNING, (rescue,))
        if state is State.INPUT and (meant := explanation(question)):
            return Advice(question, meant, f"{_(_ANSWER)} {_('{BREAK} abandons the program.')}", Mood.GLOSS)
        heading, text, aside, *_rest = _BY_STATE[state]
        has_question = state is State.INPUT and question.strip("? ")
        return Advice(question if has_question else _(heading), _(text), _(aside))

    def _explain_fault(self) -> Advice:
        fault, *others = self.faults
        remedy = remedy_for(self._situation)
        heading = title(fault) if fault.code != HALT else _("The system has halted")
        if others:
            heading = _("{error}, and {count} more").format(error=heading, count=len(others))
        # The original has errors of which we know only the cure.
        meaning = meaning_of(fault.code) if fault.code in list(Error) or not remedy.text else ""
        parts = (sentence(meaning), remedy.text or sentence(hint_of(fault)))
        rescues = remedy.rescues or self._usual_rescues()
        return Advice(heading, " ".join(filter(None, parts)), self._way_out(), Mood.ERROR, rescues)

    def _way_out(self) -> str:
        if self._system.locked:
            return _("The keyboard is locked. {CLEAR} drops the line; {RECALL} brings it back.")
        if self._system.state is not State.STOPPED:
            return _("Mend the program, and RUN it again.")
        if self._can_go_on:
            return _("{CONTINUE} goes on with a substitute value, and {BREAK} abandons the run.")
        return _("The program cannot go on: {BREAK} abandons the run.")

    def _usual_rescues(self) -> tuple[Rescue, ...]:
        if self._system.locked:
            keys = (Key.CLEAR, Key.RECALL)
        elif self._system.state is State.STOPPED:
            keys = (Key.BREAK, Key.CONTINUE)
        else:
            return ()
        return tuple(Rescue(key.name, (key,)) for key in keys if key is not Key.CONTINUE or self._can_go_on)

    @property
    def _can_go_on(self) -> bool:
        return all(HALT < fault.code <= Error.SINGULAR for fault in self.faults)


def _explain_refusal(refusal: Refusal, state: State) -> Advice:
    reason, reply = sentence(refusal.reason), refusal.reply.strip()
    if refusal.is_partial:
        aside = _(_LEAVE) if state is State.INPUT else ""
        return Advice(_("Only part of {reply} was taken").format(reply=reply), reason, aside, Mood.WARNING)
    rescues = [Rescue(refusal.mended, typing(refusal.mended))] if refusal.mended else []
    if is_command(reply):
        rescues.append(Rescue(f"BREAK, {reply}", typing(Key.BREAK, reply)))
    parts = (_("The answer was refused."), reason, sentence(explanation(refusal.question) or ""))
    heading = refusal.question if refusal.question.strip("? ") else _("The program is asking")
    rescues = rescues or [Rescue("BREAK", (Key.BREAK,))]
    return Advice(heading, " ".join(filter(None, parts)), _(_LEAVE), Mood.ERROR, tuple(rescues))
