"""The building's panel: the presets, the drawing, and below it the question or the forces."""

import math
from functools import partial

from p6060.desk.drawing import palette
from p6060.desk.drawing.geometry import Rect
from p6060.desk.drawing.painter import Painter, Tip
from p6060.desk.view import Seat
from p6060.desk.views import launcher
from p6060.desk.views.building.labels import tonnes
from p6060.desk.views.building.site import Quake, paint_site
from p6060.desk.views.presets import PRESETS
from p6060.desk.views.sisma.answers import answers_for
from p6060.desk.views.sisma.following import Follower, Scene
from p6060.desk.views.sisma.questions import PARAMETERS, WALL_PHRASE, Answer, Question, Topic
from p6060.desk.views.sisma.structure import COMPLETE, FRAME_WORDS, Forces
from p6060.desk.views.widgets import BODY, HEADING, SMALL, WELL, Choice, Column, Scroller, side_by_side
from p6060.formats.script import is_being_typed, literal_line, parse_line
from p6060.messages.translation import _
from p6060.system import State
from sisma_basic import rules

_RUN = "RUN *SISMA"
_WORDS_HEIGHT = 224  # below the drawing
_LEAST_DRAWING = 210
_SWAY_SECONDS, _SWAY_UNITS, _SWAYS_A_SECOND = 2.5, 14, 1.6


class BuildingView:
    def __init__(self, seat: Seat) -> None:
        self._seat = seat
        self._follower = Follower(seat)
        self._follower.follow()
        self._scroller = Scroller("building")
        self._quake = Quake()
        self._now = 0.0
        self._shaken_at = -math.inf

    @property
    def animating(self) -> bool:
        return self._now - self._shaken_at < _SWAY_SECONDS

    def tick(self, now: float) -> None:
        self._now, before = now, self._follower.scene
        self._follower.follow()
        scene = self._follower.scene
        if scene.question != before.question:
            self._scroller.move_to(0)
        if scene.forces and scene.forces != before.forces:
            self._shake(self._quake.direction)

    def look(self) -> object:
        doing = self._seat.system.state, self._seat.typing
        return self._follower.scene, doing, self._quake, self._scroller.offset, self._lean

    def paint(self, painter: Painter, area: Rect) -> None:
        scene = self._follower.scene
        halves = side_by_side(area)
        column = Column(painter, halves[1] if halves else area)
        column.row(self._presets())
        height = max(_LEAST_DRAWING, area.bottom - column.top - _WORDS_HEIGHT)
        drawing = halves[0] if halves else column.take(height, 10)
        words = column.take(area.bottom - column.top)
        painter.canvas.box(drawing, WELL, 6)
        with painter.canvas.clip(drawing):
            paint_site(painter.canvas, drawing, scene, self._quake, self._lean)
        with self._scroller.showing(painter, words) as column:
            if scene.question:
                self._paint_question(column, scene, scene.question)
            elif scene.forces:
                self._paint_forces(column, scene.forces[self._quake.direction])
            else:
                self._paint_invitation(column, scene)

    @property
    def _lean(self) -> float:
        if not self.animating:
            return 0
        seconds = self._now - self._shaken_at
        return _SWAY_UNITS * (1 - seconds / _SWAY_SECONDS) * math.sin(math.tau * _SWAYS_A_SECOND * seconds)

    @property
    def _may_answer(self) -> bool:
        return self._seat.system.state is State.INPUT and not self._seat.typing

    def _presets(self) -> list[Choice]:
        seat, hint = self._seat, _("A click types all its answers for you.")
        prepared = [
            Choice(
                _(preset.name),
                partial(launcher.play, seat, preset.lines, preset.seconds),
                Tip(_(preset.name), _(preset.description), hint),
            )
            for preset in PRESETS
        ]
        tip = Tip(_("Your own"), _("Answer SISMA's questions, and see it grow."))
        return [*prepared, Choice(tip.title, partial(launcher.start, seat, [literal_line(_RUN)]), tip)]

    def _paint_question(self, column: Column, scene: Scene, question: Question) -> None:
        title = _(question.title).format(n=scene.number)
        if question.topic is Topic.VALUE and scene.code:
            title = f"{scene.code} · {title}"
        column.write(f"{title} ({question.unit})" if question.unit else title, HEADING, palette.AMBER)
        if self._may_answer:
            column.flow([self._choice(answer, scene) for answer in answers_for(scene)])
        elif self._seat.system.state is State.RUNNING:
            column.write(_("SISMA is at work."))
        if question.topic is Topic.PHRASE and scene.code and scene.value is not None:
            parameter = PARAMETERS[scene.code]
            column.write(f"{_(parameter.title)}: {scene.value:.7G} {parameter.unit}")
        if scene.typed and scene.named and question is not WALL_PHRASE:
            column.write(_("Elements named: {count}").format(count=len(scene.named)), BODY, palette.AMBER)
        elif question.explanation:
            column.write(_(question.explanation), BODY, palette.FAINT_ON_WALL)
        if scene.limit and scene.structure:
            column.write(_(scene.limit), SMALL, palette.FAINT_ON_WALL)

    def _choice(self, answer: Answer, scene: Scene) -> Choice:
        label = f"{answer.text} · {_(answer.meaning)}" if answer.meaning else answer.text
        click = partial(self._answer, answer.text)
        if scene.structure and answer.text in PARAMETERS:
            meaning = PARAMETERS[answer.text]
            is_complete = scene.structure.states[list(rules.PARAMETERS).index(answer.text)] == COMPLETE
            return Choice(
                label, click, Tip(_(meaning.title), _(meaning.explanation), meaning.unit), is_complete
            )
        return Choice(label, click)

    def _answer(self, text: str) -> None:
        """A second click may come before the picture has changed."""
        if self._may_answer:
            unfinished = is_being_typed(self._seat.devices.display)
            self._seat.type([parse_line("{CLEAR}")] * unfinished + [literal_line(text)], 0.02, 0)

    def _paint_forces(self, column: Column, forces: Forces) -> None:
        direction, frame = self._quake
        word, total = FRAME_WORDS[direction], tonnes(sum(forces.floors))
        if frame is None:
            sentence = _(
                "This building weighs {weight} tonnes, and must withstand a sideways push of {total} tonnes."
            ).format(weight=tonnes(forces.weight), total=total)
        else:
            sentence = _(
                "Frame {frame} takes {share} of the {total} tonnes that push the building sideways."
            ).format(frame=f"{word} {frame + 1}", share=tonnes(sum(forces.frames[frame])), total=total)
        column.write(sentence, HEADING)
        ways = {1: _("Earthquake along it"), 0: _("Earthquake across it")}
        column.row([Choice(ways[way], partial(self._shake, way), on=way == direction) for way in ways])
        names = {None: _("All frames")} | {each: f"{word} {each + 1}" for each in range(len(forces.frames))}
        column.flow([Choice(names[each], partial(self._show, each), on=each == frame) for each in names])
        caution = _("By the decree of 1975, no longer in force: for study and assessment, not for design.")
        column.write(caution, SMALL, palette.FAINT_ON_WALL)

    def _shake(self, direction: int) -> None:
        self._quake, self._shaken_at = Quake(direction), self._now

    def _show(self, frame: int | None) -> None:
        self._quake = self._quake._replace(frame=frame)

    def _paint_invitation(self, column: Column, scene: Scene) -> None:
        if scene.structure:
            column.write(_("This building has no forces yet"), HEADING)
            reopen = partial(launcher.start, self._seat, [literal_line(_RUN), literal_line("0")])
            column.flow([Choice(_("Go on with it"), reopen)])
        else:
            column.write(_("How hard does an earthquake push?"), HEADING)
        column.write(
            _(
                "Olivetti's program SISMA told Italian engineers in 1977. "
                "Choose a prepared building above, or describe your own."
            ),
            BODY,
            palette.FAINT_ON_WALL,
        )
