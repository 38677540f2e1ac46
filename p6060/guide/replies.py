"""Replies that a program has refused, or taken only in part, and why."""

import re
from typing import NamedTuple

from basic.numbers.number import parse_number
from p6060.devices.display import Display
from p6060.devices.font import host_text
from p6060.messages.translation import _, has_translation

_BY_THE_MACHINE = "INCORRECT FORMAT"
_BY_THE_PROGRAM = "ERROR RETYPE"  # as the engineering programs say it
_EXCESS = "TOO MUCH INPUT"
_DECIMAL_COMMA = r"(?<=[0-9]),(?=[0-9])"
_MANY_DIGITS = r" *[-+]?0*\.?0*(?:[0-9]\.?){14}"
_LONG_EXPONENT = r"[-+]?[0-9.]+E[-+]?[0-9]{3,}"
_ARITHMETIC = r"[0-9)] *[-+*/^] *[0-9(.]"


class Refusal(NamedTuple):
    question: str
    reply: str
    message: str  # on the display

    @property
    def is_partial(self) -> bool:
        """Whether the program has gone on with the beginning of the reply."""
        return self.message.startswith(_EXCESS)

    @property
    def mended(self) -> str | None:
        """The reply as it was probably meant, if it is a number that was only misspelt."""
        mended = re.sub(_DECIMAL_COMMA, ".", self.reply.strip().upper())
        return mended if mended != self.reply.strip() and parse_number(mended) is not None else None

    @property
    def reason(self) -> str:
        from p6060.guide.lines import is_command

        reply = self.reply.strip()
        if self.is_partial:
            if re.search(_DECIMAL_COMMA, reply):
                return _("a comma separates two values, and the second was ignored: decimals take a point")
            return _("there are more values than were asked for, and the rest were ignored")
        if is_command(reply):
            return _("this is a command, but a program is asking")
        if self.mended and "," in reply:
            if self.message.startswith(_BY_THE_PROGRAM) and not _is_sismas(self.question):
                return _("the value is outside what this question allows, or needs a point for its comma")
            return _("decimals take a point, not a comma")
        if reply != reply.upper() and (self.mended or self.message.startswith(_BY_THE_PROGRAM)):
            return _("letters must be capitals, as in {example}").format(example=reply.upper())
        if not reply:
            return _("the reply is empty")
        if re.match(_MANY_DIGITS, reply):
            return _("a number has at most 13 digits")
        if re.fullmatch(_LONG_EXPONENT, reply):
            return _("an exponent has at most two digits: numbers go from 1E-99 to 9.99E99")
        if self.message.startswith(_BY_THE_PROGRAM):
            if parse_number(reply) is not None:
                return _("the value is outside what this question allows")
            return _("it is not one of the answers that this question takes")
        if "" in map(str.strip, reply.split(",")):
            return _("a value is missing beside a comma")
        if re.search(_ARITHMETIC, reply):
            return _("a reply is a constant, and cannot be a sum")
        return _("a number was expected, such as 12, -.5 or 1E-3")


def _is_sismas(question: str) -> bool:
    """SISMA refuses a decimal comma, as it did in 1977. The companions take one."""
    from sisma_basic.programs.sisma.glosses import GLOSSES

    return any(re.fullmatch(pattern, question.rstrip("? ")) for pattern in GLOSSES)


def explanation(question: str) -> str | None:
    """What a prompt of the engineering programs asks for, in the language that is being spoken."""
    from sisma_basic.programs.glossary import gloss

    english = gloss(question)
    return _(english) if english and has_translation(english) else None


class Replies:
    """Follows the questions on the display. It must see every message, since an excess shows only briefly."""

    def __init__(self, display: Display) -> None:
        self.question = ""
        self._display = display
        self._excess = ""

    def note_display(self) -> None:
        """A watcher for the display."""
        if self._display.cursor is None and self._display.text.startswith(_EXCESS):
            self._excess = self._display.text

    def note_wait(self, reply: str | None, asking: bool) -> Refusal | None:
        """Call when the machine first waits after a line. `reply` is that line, if it answered a question."""
        shown = self._display.text if asking else ""
        refused = shown.startswith((_BY_THE_MACHINE, _BY_THE_PROGRAM))
        message, self._excess = shown if refused else self._excess, ""
        question = self.question
        if not refused:
            self.question = host_text(" ".join(shown.split()))
        return Refusal(question, host_text(reply), message.strip()) if message and reply is not None else None
