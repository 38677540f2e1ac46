"""Somebody at the desk, who has only a host's events, on a clock that the test moves."""

from p6060.desk.desk import Desk
from p6060.desk.host import Folders, Host
from p6060.formats.paper import paper_text
from p6060.machine import Machine
from p6060.messages.translation import speaking, translator
from tests.support.desk_host import FakeClipboard, FakeScreen

_TICK = 1 / 20
_MOST_TICKS = 20_000


def machines(options, original=None, blank=False):
    """A desk's `power_on`."""
    return lambda system, user: Machine(
        system, user, original=original, blank=blank, read_only=options.read_only
    )


class Sitter:
    def __init__(self, power_on, options, home, size, density=1, **host):
        self.now = 0
        self.beeps = 0
        self.has_quit = False
        self.screen = FakeScreen(size, density)
        self.clipboard = FakeClipboard()
        folders = Folders(home / "data", home / "documents")
        host = Host(self.screen, self.clipboard, self._beep, folders, **{"quit": self._quit} | host)
        self.desk = Desk(power_on, options, host, self.now)

    def _beep(self):
        self.beeps += 1

    def _quit(self):
        self.has_quit = True

    @property
    def sitting(self):
        return self.desk.sitting

    @property
    def devices(self):
        return self.desk.machine.devices

    @property
    def display(self):
        return self.devices.display.text.rstrip()

    @property
    def paper(self):
        return paper_text(self.desk.roll.sheet)

    @property
    def state(self):
        return self.desk.machine.system.state

    @property
    def notices(self):
        with speaking(self.desk.language):
            return " ".join(notice.text for notice in self.sitting.messages)

    @property
    def card(self):
        return self.words("card")

    @property
    def overflows(self):
        """The texts so far that did not fit."""
        self.desk.draw()
        return self.screen.canvas.overflows

    def picture(self, part="whole"):
        """What is drawn in the panels whose middle lies in a part that the arrangement names."""
        self.desk.draw()
        places, drawn = self.desk.picture.arrangement, self.screen.canvas.drawn
        panels = sorted(area for area in drawn if area and getattr(places, part).holds(area.centre))
        return [each for area in panels if part == "whole" or area != places.whole for each in drawn[area]]

    def words(self, part="whole"):
        return " ".join(operation[1] for operation in self.picture(part) if operation[0] == "text")

    def wait(self, seconds=_TICK, tick=_TICK):
        for _ in range(max(1, round(seconds / tick))):
            self.now += tick
            self.desk.advance_clock(self.now)
            self.desk.tick()

    def until(self, condition, tick=_TICK):
        """Gives the seconds that it took."""
        started = self.now
        for _ in range(_MOST_TICKS):
            self.wait(tick, tick)
            if condition():
                return self.now - started
        raise AssertionError(f"it never happened; the display shows {self.display!r}")

    def settle(self, tick=_TICK):
        return self.until(lambda: self.sitting.runner.at_rest, tick)

    def key(self, name, text="", **modifiers):
        self.desk.key_down(name, **modifiers)
        if text:
            self.desk.text(text)
        self.desk.key_up(name)
        self.wait()

    def ctrl(self, letter):
        self.key(letter, control=True)

    def type(self, text):
        for character in text:
            self.key(character, character)

    def enter(self, *lines):
        for line in lines:
            self.type(line)
            self.key("Enter")
            self.settle()

    def start(self, *program):
        """Enter a program and RUN it, without waiting for its end."""
        self.enter(*program)
        self.type("RUN")
        self.key("Enter")

    def paste(self, text):
        self.clipboard.text = text
        self.ctrl("v")

    def drop(self, path):
        self.desk.drop(path)
        self.settle()

    def translated(self, text):
        return translator(self.desk.language)(text)

    def places(self, name):
        """Where the controls with that legend, or with its translation, are."""
        self.desk.draw()
        names = name, self.translated(name)
        return [self.desk.in_points(spot.area).centre for spot in self.desk.hotspots if spot.name in names]

    def point_at(self, name, which=0):
        places = self.places(name)
        assert places, f"there is no {name!r} among {[spot.name for spot in self.desk.hotspots]}"
        self.desk.point(places[which])
        self.wait()
        return places[which]

    def click(self, name, which=0):
        """What is not in sight is looked for in the menu."""
        if not self.places(name) and name != "Menu":
            self.click("Menu")
        self.desk.press(self.point_at(name, which))
        self.desk.release()
        self.wait()

    def scroll(self, notches):
        self.desk.scroll(notches)
        self.wait()
