"""What there is to show, from the running program's own data: its variables, its file and its question.

The original system does not show its variables. There the question is read off the display, and the
building from the disk.
"""

from collections.abc import Sequence
from decimal import Decimal
from itertools import takewhile
from typing import NamedTuple

from p6060.desk.view import Seat
from p6060.desk.views.sisma import questions
from p6060.desk.views.sisma.preview import named_by
from p6060.desk.views.sisma.questions import WALL_PHRASE, Question, Topic, question_of
from p6060.desk.views.sisma.stored import (
    Unreadable,
    outline,
    read_structure,
    sisma_file,
    unset_elements,
    wall_of,
    whole,
)
from p6060.desk.views.sisma.structure import FAMILIES, Forces, Structure, Wall
from p6060.messages.translation import N_
from p6060.system import State
from p6060.system.basic_view import BasicView
from sisma_basic import rules
from sisma_basic.building.phrases import Element
from sisma_basic.programs import sisma

_REFUSAL = "ERROR RETYPE"
_WALLS_PART = "*SISMAM"
_LONGEST_ABSENCE = 1  # second of the machine's work, unwatched, in which the question cannot have changed
_QUESTION_MISSED = N_("The drawing cannot follow until the display shows the next question.")
_UNREADABLE = N_("The drawing cannot follow: these are not data as SISMA stores them.")
_UNKNOWN_QUESTION = N_("The drawing cannot follow: this question is not one of SISMA's own.")
_NOT_STORED_YET = N_(
    "The drawing cannot follow yet: the original system hides its variables. "
    "The building appears when SISMA writes it on the disk."
)
_PARAMETER_HIDDEN = N_("The drawing cannot follow which parameter this is: the original system hides it.")


class Scene(NamedTuple):
    structure: Structure | None = None
    question: Question | None = None
    number: int = 0  # in the question
    code: str = ""  # of the parameter in hand
    value: float | None = None  # that a phrase will give
    unset: frozenset[Element] = frozenset()  # for the parameter in hand, or else for any
    typed: str = ""  # of a phrase
    named: frozenset[Element] = frozenset()  # by that
    new_wall: Wall | None = None
    limit: str = ""  # why it cannot follow

    @property
    def forces(self) -> tuple[Forces, ...]:
        """By direction. A question may be about to outdate them, and they make way for it."""
        return self.structure.forces if self.structure and not self.question else ()


class _Variables(NamedTuple):
    """All of the program's that matter. An array's row ends before its first element with no value."""

    part: str
    title: str = ""
    counts: tuple[float, ...] = ()
    lengths: tuple[tuple[float, ...], ...] = ()
    parameter: float | None = None
    value: float | None = None
    walls: tuple[tuple[float, ...], ...] = ()  # so far, the last being the one in hand


class Follower:
    def __init__(self, seat: Seat) -> None:
        self.scene = Scene()
        self._seat = seat
        inside = seat.system.inside()
        self._inside = inside if isinstance(inside, BasicView) else None
        self._prompt = ""
        self._looked_at = 0.0  # by the machine's clock
        self._seen: object = None

    def follow(self) -> None:
        """Brings `scene` up to date, but not while a program computes: its data may be half changed."""
        system, devices = self._seat.system, self._seat.devices
        has_left = self._prompt and self._inside and self._inside.name not in sisma.PACKAGE.parts
        if system.state is not State.RUNNING or has_left:
            self._prompt = self._present_prompt()
            drives = [(drive.floppy, drive.activity) for drive in (devices.system_drive, devices.user_drive)]
            if (seen := (system.state, system.elapsed, self._prompt, drives)) != self._seen:
                self._seen = seen
                try:
                    self.scene = self._scene()
                except Unreadable:
                    self.scene = Scene(limit=_UNREADABLE)
            self._preview("" if devices.display.cursor is None else devices.display.text.strip())
        self._looked_at = system.elapsed

    def _present_prompt(self) -> str:
        system, display = self._seat.system, self._seat.devices.display
        if system.state in (State.COMMAND, State.CALCULATOR):
            return ""
        if self._inside:
            prompt = self._inside.variable("Q$") if self._inside.name in sisma.PACKAGE.parts else ""
            return prompt if isinstance(prompt, str) else ""
        shows_message = system.state is State.INPUT and display.cursor is None and display.text.strip()
        if shows_message and not display.text.startswith(_REFUSAL):
            return display.text
        return self._prompt if system.elapsed - self._looked_at < _LONGEST_ABSENCE else ""

    def _scene(self) -> Scene:
        variables = _read_variables(self._inside) if self._inside else None
        question, number = question_of(self._prompt) or (None, 0)
        if question is None and variables and self._prompt:
            return Scene(limit=_UNKNOWN_QUESTION)
        if variables is None and not self._prompt and self._seat.system.state is State.INPUT:
            return Scene(limit=_QUESTION_MISSED)
        if question and question.topic is Topic.GENERAL:
            if variables is None:
                return Scene(None, question, number, limit=_NOT_STORED_YET)
            structure = outline(variables.title, variables.counts, variables.lengths)
            return Scene(structure, question, number, unset=frozenset(structure.elements(FAMILIES)))
        body = sisma_file(self._seat)
        if body is None or (stored := read_structure(body)) is None:
            return Scene(question=question)
        scene = Scene(stored, question, number)
        if variables and variables.part == _WALLS_PART:
            scene = _with_walls(scene, stored, variables)
        elif question and question.topic in (Topic.VALUE, Topic.PHRASE):
            scene = _with_parameter(scene, question, variables)
        return scene._replace(unset=unset_elements(body, stored, _codes_to_show(scene)))

    def _preview(self, typed: str) -> None:
        scene = self.scene
        if scene.question is WALL_PHRASE:
            families: Sequence[rules.Family] = rules.BEAMS
        elif scene.question and scene.question.topic is Topic.PHRASE:
            families = rules.PARAMETERS[scene.code].families if scene.code else FAMILIES
        else:
            return
        if scene.structure and typed != scene.typed:
            self.scene = scene._replace(typed=typed, named=named_by(typed, families, scene.structure))


def _with_parameter(scene: Scene, question: Question, variables: _Variables | None) -> Scene:
    if variables is None:
        return scene._replace(limit=_PARAMETER_HIDDEN)
    code = list(rules.PARAMETERS)[whole(variables.parameter or 0, 1, len(rules.PARAMETERS)) - 1]
    meaning = questions.PARAMETERS[code] if question.topic is Topic.VALUE else question
    return scene._replace(question=meaning, code=code, value=variables.value)


def _codes_to_show(scene: Scene) -> tuple[str, ...]:
    """The parameter in hand stands for all those of its own elements."""
    in_hand = rules.PARAMETERS[scene.code].families if scene.code else ()
    return tuple(
        code for code, each in rules.PARAMETERS.items() if code == scene.code or each.families != in_hand
    )


def _with_walls(scene: Scene, stored: Structure, variables: _Variables) -> Scene:
    if not variables.walls:
        return scene
    placed = [wall_of(record, stored) if len(record) == 7 else None for record in variables.walls]
    is_phrase = scene.question is not None and scene.question.topic is Topic.PHRASE
    return scene._replace(
        structure=stored._replace(walls=tuple(filter(None, placed[:-1])), forces=()),
        question=WALL_PHRASE if is_phrase else scene.question,
        new_wall=None if is_phrase else placed[-1],
    )


def _read_variables(inside: BasicView) -> _Variables:
    def number(value: object) -> float | None:
        return float(value) if isinstance(value, int | Decimal) else None

    def row(name: str, length: int, *first: int) -> tuple[float, ...]:
        values = (number(inside.element(name, *first, place + 1)) for place in range(length))
        return tuple(value or 0 for value in takewhile(lambda value: value is not None, values))

    if inside.name == _WALLS_PART:
        in_hand = number(inside.variable("I")) if inside.variable("N4") is not None else 0
        count = whole(in_hand or 0, 0, rules.MOST_WALLS + 1)
        return _Variables(inside.name, walls=tuple(row("W", 7, wall + 1) for wall in range(count)))
    return _Variables(
        inside.name,
        title if isinstance(title := inside.variable("T$"), str) else "",
        row("G", 3),
        tuple(row("L", rules.MOST_FRAMES, table) for table in (1, 2, 3)),
        number(inside.variable("P")),
        number(inside.variable("V")),
    )
