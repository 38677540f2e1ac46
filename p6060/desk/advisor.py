"""Who has the card: a question, the tour, a tip, the demonstration or, as a rule, the guide."""

from functools import partial

from p6060.desk.controls.overlay import Sheet
from p6060.desk.drawing.painter import Tip
from p6060.desk.sitting import Sitting
from p6060.desk.telling import tips
from p6060.desk.telling.card import Button, Card
from p6060.guide.advice import Mood, Rescue
from p6060.messages.translation import _
from p6060.system import State


def card_of(sitting: Sitting, tip: Tip | None) -> Card:
    if card := sitting.questions.card or sitting.demonstration.caption or sitting.tour.card:
        return card
    if tip:
        title, text, aside = (tips.worded(each, sitting.host.control_key) for each in tip)
        return Card(title, text, aside)
    advice = sitting.runner.advice
    is_untouched = not sitting.runner.journal.count and sitting.runner.system.state is State.COMMAND
    if is_untouched and advice.mood is Mood.HINT:
        return (sitting.keeper.offer if sitting.keeper else None) or _welcome(sitting)
    buttons = tuple(
        Button(rescue.label, partial(_rescue, sitting, rescue), leading=not place)
        for place, rescue in enumerate(advice.rescues)
    )
    return Card(advice.title, advice.text, advice.aside, advice.mood, buttons)


def _welcome(sitting: Sitting) -> Card:
    buttons = [Button(_("Take the tour"), sitting.tour.toggle, leading=True)]
    if sitting.preferences.view == "programs":
        text = _("Pick a program from the shelf, or take a tour of three minutes.")
    else:
        text = _("Take a tour of three minutes, or pick a picture, a game or a building.")
        buttons.append(Button(_("Pick a program"), partial(sitting.seat.open_view, "programs")))
    return Card(
        _("A computer of 1975"), text, _("Every key works: click it, or type."), buttons=tuple(buttons)
    )


def _rescue(sitting: Sitting, rescue: Rescue) -> None:
    if rescue.keys:
        sitting.runner.press_all(rescue.keys)
    if rescue.opens_help:
        sitting.overlay.shown = Sheet.HELP
