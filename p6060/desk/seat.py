"""Which view is open, and the views' seat at the machine."""

from collections.abc import Callable, Iterable

from p6060.builtin import BuiltinSystem
from p6060.desk.keeping.keeper import Keeper
from p6060.desk.keeping.preferences import Preferences
from p6060.desk.running.pacing import Speed
from p6060.desk.running.runner import Runner
from p6060.desk.telling.questions import Questions
from p6060.desk.view import Governor, View, ViewName
from p6060.desk.views import make_view
from p6060.formats.script import ScriptLine


class ViewSeat:
    """A `view.Seat`. A view is made when it is first opened."""

    def __init__(
        self,
        runner: Runner,
        preferences: Preferences,
        questions: Questions,
        keeper: Keeper | None,
        original: bool,
    ) -> None:
        self.system = runner.system
        self.devices = runner.devices
        self.is_original = original
        self.hides_the_keys = False  # a phone has no room for both a view and the keyboard
        self._runner = runner
        self._preferences = preferences
        self._questions = questions
        self._keeper = keeper
        self._views: dict[ViewName, View] = {}

    @property
    def view(self) -> View | None:
        name = self._preferences.view
        if name and name not in self._views:
            self._views[name] = make_view(name, self)
        return self._views[name] if name else None

    def open_view(self, name: ViewName | None) -> None:
        if name != self._preferences.view:
            self._preferences.view = name
            if self.governed:
                self.govern(None)

    def toggle_view(self, name: ViewName) -> None:
        self.open_view(None if name == self._preferences.view else name)

    def show_the_keys(self) -> None:
        self._preferences.keyboard_wanted = True
        if self.hides_the_keys or self._preferences.view == "programs":
            self.open_view(None)

    @property
    def typing(self) -> bool:
        return self._runner.typist.busy

    @property
    def unsaved(self) -> bool:
        if self._keeper and self._keeper.offers_unsaved:
            return True
        system = self.system
        return system.inside().unsaved if isinstance(system, BuiltinSystem) else self._runner.journal.unsaved

    @property
    def keeps_time(self) -> bool:
        return self._preferences.speed is Speed.ORIGINAL

    @property
    def governed(self) -> bool:
        return self._runner.governor is not None

    def govern(self, governor: Governor | None) -> None:
        self._runner.govern(governor)

    def type(self, lines: Iterable[ScriptLine], key_rest: float = 0.05, line_rest: float = 0.3) -> None:
        self._runner.type(lines, key_rest, line_rest)
        if self.hides_the_keys and self._preferences.view == "programs":
            self.open_view(None)

    def abandon(self) -> None:
        self._runner.abandon()

    def ask(self, question: str, detail: str, yes: str, then: Callable[[], None]) -> None:
        self._questions.ask(question, detail, yes, then)
