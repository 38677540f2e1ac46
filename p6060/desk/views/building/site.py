"""The whole drawing of a scene: what is lit, which way the building stands, and what is written round it."""

from typing import NamedTuple

from p6060.desk.drawing import palette
from p6060.desk.drawing.canvas import LEADING, Canvas
from p6060.desk.drawing.geometry import Rect
from p6060.desk.views.building import labels
from p6060.desk.views.building.figure import Figure, paint_figure
from p6060.desk.views.building.projection import Projection
from p6060.desk.views.sisma.following import Scene
from p6060.desk.views.sisma.questions import WALL_PHRASE, Topic
from p6060.desk.views.sisma.structure import FAMILIES, FRAME_WORDS, Structure, Wall
from p6060.desk.views.widgets import BODY
from p6060.devices.font import host_text
from p6060.messages.translation import N_, _
from sisma_basic import rules
from sisma_basic.building.phrases import Element, Field, Phrase, whole_family

_GHOST = Structure()


class Quake(NamedTuple):
    """Which of the forces to show."""

    direction: int = 1
    frame: int | None = None  # counted from 0; None is whole floors

    @property
    def frame_label(self) -> tuple[str, int]:
        return ("", 0) if self.frame is None else (FRAME_WORDS[self.direction], self.frame + 1)


def paint_site(canvas: Canvas, area: Rect, scene: Scene, quake: Quake, lean: float) -> None:
    structure = scene.structure
    if structure is None:
        _paint_empty_site(canvas, area, _(scene.limit or N_("The building will grow here.")))
        return
    title = host_text(structure.title)
    canvas.text(title, (area.left + 12, area.top + 18), BODY, palette.ON_WALL, "left", area.width - 24)
    area = area.inset(top=22)
    if scene.forces:
        forces, turned = scene.forces[quake.direction], quake.direction == 0
        at = Projection(structure, area.inset(*labels.MARGINS_WITH_ARROWS), turned, lean)
        paint_figure(
            canvas, at, Figure(structure, scene.unset, _with(structure, *quake.frame_label), (), turned)
        )
        labels.paint_labels(canvas, area, at, structure, quake.frame_label, brief=True)
        amounts = forces.floors if quake.frame is None else forces.frames[quake.frame]
        labels.paint_arrows(canvas, area, at, amounts, quake.frame)
    else:
        at = Projection(structure, area.inset(*labels.MARGINS))
        paint_figure(canvas, at, Figure(structure, scene.unset, *_lit_by(scene, structure)))
        lit = (scene.question.word, scene.number) if scene.question else ("", 0)
        labels.paint_labels(canvas, area, at, structure, lit, brief=False)


def _paint_empty_site(canvas: Canvas, area: Rect, text: str) -> None:
    lines = canvas.wrap(text, BODY, area.width - 48)
    top = area.bottom - 14 - len(lines) * BODY * LEADING
    for row, line in enumerate(lines):
        canvas.text(line, (area.centre_x, top + (row + 0.5) * BODY * LEADING), BODY, palette.ON_WALL)
    at = Projection(_GHOST, area.inset(110, 30, 110, area.bottom - top + 20))
    paint_figure(canvas, at, Figure(_GHOST, frozenset(_GHOST.elements(FAMILIES))))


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
