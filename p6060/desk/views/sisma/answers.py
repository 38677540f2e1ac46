"""The answers to offer at a question. Clicking on the first, again and again, ends in CALC."""

from p6060.desk.views.sisma.following import Scene
from p6060.desk.views.sisma.questions import PARAMETERS, WALL_PHRASE, Answer, Topic
from p6060.desk.views.sisma.structure import COMPLETE, Structure
from p6060.messages.translation import N_
from sisma_basic import rules
from sisma_basic.building.phrases import ALL, Field, Phrase, whole_family

_ALL = Answer(ALL, N_("every one"))
_END = Answer("END", N_("done"))
_NEXT = Answer("NEXT", N_("another value"))


def answers_for(scene: Scene) -> list[Answer]:
    question, structure = scene.question, scene.structure
    if question is None:
        return []
    if structure is None or question.answers:
        return list(question.answers)
    if question.topic is Topic.PARAMETER:
        return _parameters(structure)
    if question is WALL_PHRASE:
        return _wall_places(structure)
    if question.topic is Topic.PHRASE and scene.code:
        return _phrases(scene, structure)
    return [Answer(str(number + 1)) for number in range(structure.sizes.get(question.word, 0))]


def _parameters(structure: Structure) -> list[Answer]:
    lacking = [
        code for code, state in zip(rules.PARAMETERS, structure.states, strict=True) if state != COMPLETE
    ]
    first = (
        Answer(lacking[0], PARAMETERS[lacking[0]].title) if lacking else Answer("CALC", N_("find the forces"))
    )
    others = [Answer(code) for code in rules.PARAMETERS if code != first.text]
    return [first, *others, Answer("MURI", N_("walls"))]


def _phrases(scene: Scene, structure: Structure) -> list[Answer]:
    sizes, families = structure.sizes, rules.PARAMETERS[scene.code].families
    top = Field("P", sizes["P"], sizes["P"])
    examples = [str(whole_family(family, sizes)._replace(floors=top)) for family in families]
    is_complete = not any(family in families for family, *_place in scene.unset)
    return [*((_END, _ALL) if is_complete else (_ALL,)), *map(Answer, examples), _NEXT]


def _wall_places(structure: Structure) -> list[Answer]:
    """Outer bays that have no wall yet."""
    sizes = structure.sizes
    taken = {(rules.BEAMS[wall.direction], wall.frame, wall.bay) for wall in structure.walls}
    places = [
        (family, frame, 1)
        for far in (False, True)
        for family in rules.BEAMS
        for frame in [sizes[family[0]] if far else 1]
    ]
    return [
        Answer(str(Phrase(Field(a, frame, frame), Field(c, bay, bay), Field("P", 1, sizes["P"]))))
        for (a, c), frame, bay in [place for place in places if place not in taken] or places
    ]
