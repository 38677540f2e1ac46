"""The machine demonstrating itself: the SISMA manual's example, the plots, and a kiosk's show."""

from collections.abc import Callable, Iterable, Iterator
from itertools import cycle

from p6060.desk.running.runner import Runner
from p6060.desk.running.typist import Rest, Step
from p6060.desk.telling.card import Card
from p6060.desk.telling.notices import Notices
from p6060.desk.view import ViewName
from p6060.desk.views.presets import HOUSE, MANUAL
from p6060.formats import script
from p6060.formats.script import ScriptLine
from p6060.messages.translation import N_, _

_KEY_REST = 0.07  # seconds, as are the next three
_LINE_REST = 0.6
_VIEWING_REST = Rest(8)
_SISMA_SECONDS = 30

_PLOTS = {
    "+SPIRO": N_("It has no screen for graphics. Its thermal printer draws, 70 dots to the inch."),
    "+HAT": N_("A surface in perspective, worked out point by point by a few lines of BASIC."),
    "+WAVES": N_("Engineers and scientists had their graphs drawn at their own desk, axes and all."),
}
_SISMA_CAPTIONS = (
    N_("SISMA, a program of 1977, asks for a building: its frames, its floors and their distances."),
    N_("Then come the beams and the columns. The drawing follows each answer."),
    N_("Last, the weight of the floors, and of all that stands on them."),
)
_SISMA_RESULT = N_(
    "The paper gives the force on every frame. The rules are those of 1975: for study, not design."
)


class Demonstration:
    def __init__(
        self, runner: Runner, notices: Notices, open_view: Callable[[ViewName | None], None]
    ) -> None:
        self.failed = False
        self._steps: Iterator[Step] = iter(())
        self._runner = runner
        self._notices = notices
        self._open_view = open_view
        self._caption: tuple[str, str] | None = None

    @property
    def playing(self) -> bool:
        return self._runner.typist.is_typing(self._steps)

    @property
    def caption(self) -> Card | None:
        if not (self.playing and self._caption):
            return None
        title, text = self._caption
        return Card(_(title), _(text), to_type=_("Touch a key to try it"))

    def play_example(self, again: bool) -> None:
        """The manual's, key by key. `again` and again, with the plots between."""
        self._play(self._exhibition() if again else self._example())

    def attract(self) -> None:
        """A plot, and then SISMA in brief, for ever and with captions."""
        self._play(self._show())

    def hand_over(self) -> None:
        self._runner.stop_typing()
        self._notices.tell(_("The keyboard is yours."))

    def tick(self, _now: float) -> None:
        runner = self._runner
        if self.playing and (runner.typist.halted or runner.guide.faults or runner.guide.refusal):
            runner.typist.cancel()  # the error stays on show
            self.failed = True
            self._notices.warn(_("The demonstration has stopped at an error. It needs the shipped disks."))

    def _play(self, steps: Iterator[Step]) -> None:
        self._runner.typist.add(steps)
        self._steps = steps

    def _example(self) -> Iterator[Step]:
        yield from self._slowly(MANUAL.lines)
        self._notices.tell(_("The keyboard is yours."))

    def _exhibition(self) -> Iterator[Step]:
        for act in cycle([MANUAL.lines, *map(_running, _PLOTS)]):
            yield from self._slowly(act)
            yield _VIEWING_REST

    def _show(self) -> Iterator[Step]:
        command, *answers = HOUSE.lines
        glance = _SISMA_SECONDS / len(answers) / 2  # at each question, and at its answer
        for name, caption in cycle(_PLOTS.items()):
            self._open_view(None)
            self._caption = N_("The Olivetti P6060 draws"), caption
            yield from self._slowly(_running(name))
            yield _VIEWING_REST

            self._open_view("building")
            title = N_("A house in an earthquake")
            self._caption = title, _SISMA_CAPTIONS[0]
            yield from self._slowly([command])
            for place, answer in enumerate(answers):
                self._caption = title, _SISMA_CAPTIONS[place * len(_SISMA_CAPTIONS) // len(answers)]
                yield from self._runner.typist.steps_of([answer], line_rest=glance, shown_for=glance)
            self._caption = title, _SISMA_RESULT
            yield _VIEWING_REST

    def _slowly(self, lines: Iterable[ScriptLine]) -> Iterator[Step]:
        return self._runner.typist.steps_of(lines, _KEY_REST, _LINE_REST)


def _running(name: str) -> list[ScriptLine]:
    return [script.literal_line(f"RUN {name}")]
