"""The building's panel: the presets, the drawing, and below it the question or the forces."""

import math
from functools import partial

from p6060.desk.drawing import palette
from p6060.desk.drawing.canvas import LEADING, Canvas
from p6060.desk.drawing.geometry import Rect
from p6060.desk.drawing.painter import Painter, Tip
from p6060.desk.view import Seat
from p6060.desk.views import launcher
from p6060.desk.views.building import labels
from p6060.desk.views.building.figure import Figure, paint_figure
from p6060.desk.views.building.labels import tonnes
from p6060.desk.views.building.projection import Projection
from p6060.desk.views.presets import PRESETS
from p6060.desk.views.sisma.answers import answers_for
from p6060.desk.views.sisma.following import Follower, Scene
from p6060.desk.views.sisma.questions import PARAMETERS, WALL_PHRASE, Answer, Question, Topic
from p6060.desk.views.sisma.structure import COMPLETE, FAMILIES, FRAME_WORDS, Structure, Wall
from p6060.desk.views.widgets import BODY, HEADING, SMALL, WELL, Choice, Column, Scroller, side_by_side
from p6060.devices.font import host_text
from p6060.formats.script import is_being_typed, literal_line, parse_line
from p6060.messages.translation import N_, _
from p6060.system import State
from sisma_basic import rules
from sisma_basic.building.phrases import Element, Field, Phrase, whole_family

_RUN = "RUN *SISMA"
_WORDS_HEIGHT = 224  # below the drawing
_LEAST_DRAWING = 210
_GHOST = Structure()
_SWAY_SECONDS, _SWAY_UNITS, _SWAYS_A_SECOND = 2.5, 14, 1.6


class BuildingView:
    def __init__(self, seat: Seat) -> None:
        self._seat = seat
        self._follower = Follower(seat)
        self._follower.follow()
        self._scroller = Scroller("building")
        self._direction = 1
        self._frame: int | None = None  # counted from 0; None is whole floors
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
        if _shows_forces(scene) and not (_shows_forces(before) and scene.structure == before.structure):
            self._show_forces(self._direction)

    def look(self) -> object:
        choice = self._direction, self._frame
        return self._follower.scene, self._may_answer, choice, self._scroller.offset, self._lean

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
            self._paint_drawing(painter.canvas, drawing, scene)
        with self._scroller.showing(painter, words) as column:
            if scene.question:
                self._paint_question(column, scene, scene.question)
            elif scene.structure and scene.structure.forces:
                self._paint_forces(column, scene.structure)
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

    def _paint_drawing(self, canvas: Canvas, area: Rect, scene: Scene) -> None:
        structure = scene.structure
        if structure is None:
            _paint_empty_site(canvas, area, _(scene.limit or N_("The building will grow here.")))
            return
        title = host_text(structure.title)
        canvas.text(title, (area.left + 12, area.top + 18), BODY, palette.ON_WALL, "left", area.width - 24)
        area = area.inset(top=22)
        forces = structure.forces[self._direction] if _shows_forces(scene) else None
        turned = forces is not None and self._direction == 0
        margins = labels.MARGINS_WITH_ARROWS if forces else labels.MARGINS
        at = Projection(structure, area.inset(*margins), turned, self._lean if forces else 0)
        if forces is None:
            lit = (scene.question.word, scene.number) if scene.question else ("", 0)
            figure = Figure(structure, scene.unset, *_lit_by(scene, structure), turned)
        else:
            lit = ("", 0) if self._frame is None else (FRAME_WORDS[self._direction], self._frame + 1)
            figure = Figure(structure, scene.unset, _with(structure, *lit), (), turned)
        paint_figure(canvas, at, figure)
        labels.paint_labels(canvas, area, at, structure, lit, brief=forces is not None)
        if forces:
            amounts = forces.floors if self._frame is None else forces.frames[self._frame]
            labels.paint_arrows(canvas, area, at, amounts, self._frame)

    def _paint_question(self, column: Column, scene: Scene, question: Question) -> None:
        title = _(question.title).format(n=scene.number)
        if question.topic is Topic.VALUE and scene.code:
            title = f"{scene.code} · {title}"
        column.write(f"{title} ({question.unit})" if question.unit else title, HEADING, palette.AMBER)
        if self._may_answer:
            column.flow([self._choice(answer, scene) for answer in answers_for(scene)])
        if question.topic is Topic.PHRASE and scene.code and scene.value is not None:
            parameter = PARAMETERS[scene.code]
            column.write(f"{_(parameter.title)}: {scene.value:.7G} {parameter.unit}".removesuffix(" 0–1"))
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

    def _paint_forces(self, column: Column, structure: Structure) -> None:
        forces, word = structure.forces[self._direction], FRAME_WORDS[self._direction]
        total = sum(forces.floors)
        if self._frame is None:
            sentence = _(
                "This building weighs {weight} tonnes, and must withstand a sideways push of {total} tonnes."
            )
            share = 0.0
        else:
            sentence = _("Frame {frame} takes {share} of the {total} tonnes that push the building sideways.")
            share = sum(forces.frames[self._frame])
        amounts = {"weight": tonnes(forces.weight), "total": tonnes(total), "share": tonnes(share)}
        column.write(sentence.format(frame=f"{word} {(self._frame or 0) + 1}", **amounts), HEADING)
        ways = {1: _("Earthquake along it"), 0: _("Earthquake across it")}
        column.row(
            [
                Choice(name, partial(self._show_forces, way), on=way == self._direction)
                for way, name in ways.items()
            ]
        )
        frames = {None: _("All frames")} | {
            frame: f"{word} {frame + 1}" for frame in range(len(forces.frames))
        }
        column.flow(
            [
                Choice(name, partial(self._show_frame, frame), on=frame == self._frame)
                for frame, name in frames.items()
            ]
        )
        caution = _("By the decree of 1975, no longer in force: for study and assessment, not for design.")
        column.write(caution, SMALL, palette.FAINT_ON_WALL)

    def _show_forces(self, direction: int) -> None:
        self._direction, self._frame, self._shaken_at = direction, None, self._now

    def _show_frame(self, frame: int | None) -> None:
        self._frame = frame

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


def _paint_empty_site(canvas: Canvas, area: Rect, text: str) -> None:
    lines = canvas.wrap(text, BODY, area.width - 48)
    top = area.bottom - 14 - len(lines) * BODY * LEADING
    for row, line in enumerate(lines):
        canvas.text(line, (area.centre_x, top + (row + 0.5) * BODY * LEADING), BODY, palette.ON_WALL)
    at = Projection(_GHOST, area.inset(110, 30, 110, area.bottom - top + 20), turned=False, lean=0)
    paint_figure(canvas, at, Figure(_GHOST, frozenset(_GHOST.elements(FAMILIES)), frozenset(), (), False))


def _shows_forces(scene: Scene) -> bool:
    return scene.question is None and scene.structure is not None and bool(scene.structure.forces)


def _lit_by(scene: Scene, structure: Structure) -> tuple[frozenset[Element], tuple[Wall, ...]]:
    """The elements and the walls that the question, or the phrase being typed, is about."""
    if scene.question is WALL_PHRASE:
        storeys = max((floor for *_place, floor in scene.named), default=0)
        places = {(rules.BEAMS.index(family), frame, bay) for family, frame, bay, _floor in scene.named}
        return (frozenset(), (Wall(*places.pop(), storeys),)) if len(places) == 1 else (scene.named, ())
    if scene.new_wall:
        return frozenset(), (scene.new_wall,)
    if scene.question and scene.question.topic is Topic.VALUE and scene.code:
        return frozenset(structure.elements(rules.PARAMETERS[scene.code].families)), ()
    if scene.question and scene.question.topic is Topic.GENERAL:
        return _with(structure, scene.question.word, scene.number), ()
    return scene.named, ()


def _with(structure: Structure, word: str, number: int) -> frozenset[Element]:
    """The elements of one frame, bay or storey; for number 0, of all the frames or floors."""
    if word == "P":
        families: tuple[rules.Family, ...] = rules.COLUMNS if number else rules.SLABS
    else:
        families = tuple(family for family in (*rules.BEAMS, *rules.COLUMNS) if word in family)
    phrases = [whole_family(family, structure.sizes) for family in families]
    if number:
        one = Field(word, number, number)
        phrases = [Phrase(*(one if field.word == word else field for field in phrase)) for phrase in phrases]
    return frozenset(element for phrase in phrases for element in phrase.elements())
