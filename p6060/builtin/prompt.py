"""A command that waits for CONTINUE or BREAK, usually while a disk is changed."""

from collections.abc import Callable

from basic.errors import EntryError, Error
from p6060.builtin.mode import Mode
from p6060.builtin.session import READY, Session
from p6060.devices.display import CHARACTERS
from p6060.devices.keyboard import Key
from p6060.system import State

Answer = Callable[[], None]


def two_pages(first: str, second: str) -> str:
    """The `>` in the last column tells the operator that SHIFT → shows more."""
    return f"{first:{CHARACTERS - 1}}>{second:{CHARACTERS}}"


def ask(session: Session, message: str, on_continue: Answer, on_break: Answer | None = None) -> None:
    """Wait for the operator. Unless `on_break` is given, BREAK gives the command up."""

    def give_up() -> None:
        ask(session, two_pages("BREAK OCCURED", "CHECK DISK STATUS"), lambda: session.outputs.announce(READY))

    session.enter_mode(_Prompt(session, on_continue, on_break or give_up))
    session.outputs.announce(message)


class _Prompt(Mode):
    def __init__(self, session: Session, on_continue: Answer, on_break: Answer) -> None:
        super().__init__(session.outputs)
        self._session = session
        self._answers = {Key.CONTINUE: on_continue, Key.BREAK: on_break, Key.STEP: on_break}

    @property
    def state(self) -> State:
        return State.STOPPED

    def enter(self, line: str, summing: bool) -> None:
        raise EntryError(Error.NOT_A_COMMAND, detail="the last command waits for CONTINUE or BREAK")

    def press(self, key: Key) -> None:
        if key in self._answers:
            self._session.leave_mode()
            self.outputs.editor.show_buffer()
            self._answers[key]()
        else:
            super().press(key)
