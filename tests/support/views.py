"""Ways to work a view, and to read what it has drawn."""

from p6060.messages.translation import translator

SIZES = [(1280, 800), (1920, 1080), (1024, 600), (390, 844), (768, 1024)]


def drawn(me, kind):
    """The arguments of each such operation in the view."""
    return [operation[1:] for operation in me.picture("view") if operation[0] == kind]


def texts(me, colour=None):
    return [text for text, _place, ink, *_clips in drawn(me, "text") if colour in (None, ink)]


def said(me, english, **fields):
    """Whether the view shows this text, in the desk's language."""
    return translator(me.desk.language)(english).format(**fields) in me.words("view")


def pick(me, name, scroller="shelf"):
    """Click on something that may have to be scrolled to."""
    for notches in (100, *[-3] * 40):
        if me.places(name):
            break
        me.point_at(scroller)
        me.scroll(notches)
    me.click(name)


def fast_forward(me):
    """Until all is typed and printed, in long frames."""
    return me.settle(tick=0.5)
