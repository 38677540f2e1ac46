"""A question of the desk's own, which waits on the card for a click."""

from collections.abc import Callable

from p6060.desk.telling.card import Button, Card
from p6060.guide.advice import Mood
from p6060.messages.translation import _


class Questions:
    def __init__(self) -> None:
        self.card: Card | None = None

    def ask(self, question: str, detail: str, yes: str, then: Callable[[], None]) -> None:
        def agree() -> None:
            self.cancel()
            then()

        buttons = Button(yes, agree, leading=True), Button(_("Cancel"), self.cancel)
        self.card = Card(question, detail, mood=Mood.WARNING, buttons=buttons)

    def cancel(self) -> None:
        self.card = None
