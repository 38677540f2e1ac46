"""The shipped programs, as the shelf presents them."""

from pathlib import Path
from typing import NamedTuple

from p6060.desk.views.presets import HOUSE
from p6060.formats import script
from p6060.formats.script import ScriptLine
from p6060.messages.translation import N_
from sisma_basic.programs import pframe


class Tile(NamedTuple):
    program: str
    title: str
    sentence: str
    seconds: float  # that a visitor spends, if the machine itself takes no time
    sample: tuple[str, ...] | Path = ()  # for the thumbnail: the answers, or a whole key script
    plays_sample: bool = False  # a click types them too

    @property
    def sample_lines(self) -> list[ScriptLine]:
        if isinstance(self.sample, Path):
            return script.read(self.sample)
        return [script.literal_line(line) for line in (self.command, *self.sample)]

    @property
    def command(self) -> str:
        return f"RUN {self.program}"

    @property
    def lines(self) -> list[ScriptLine]:
        """What a click types."""
        return self.sample_lines if self.plays_sample else [script.literal_line(self.command)]


def _worked_example(program: str, title: str, sentence: str, answers: str) -> Tile:
    """One item of a companion's menu. An empty answer takes the default."""
    return Tile(program, title, sentence, 10, tuple(answers.split(",")), plays_sample=True)


PICTURES = (
    Tile("+HAT", N_("The hat"), N_("A surface in relief, with its hidden lines left out."), 5),
    Tile("+CARD", N_("Your postcard"), N_("Greetings from Ivrea, with a stamp of your own."), 15, ("ADA",)),
    Tile("+BANNER", N_("Your banner"), N_("Your name in large letters, made of small ones."), 10, ("CIAO",)),
    Tile("+SPIRO", N_("Spirograph"), N_("A pen in a wheel that rolls inside a ring."), 5),
    Tile("+WAVES", N_("Waves"), N_("A vibration dies away, on labelled axes."), 5),
    Tile("+MAZE", N_("Maze"), N_("A new one every time. Can you find the way out?"), 5),
)
GAMES = (
    Tile(
        "+GUESS",
        N_("Guess the number"),
        N_("From 1 to 100. Seven tries are always enough."),
        60,
        ("ADA", "99", "5", "90", "12", "80", "20", "70", "30", "50"),
    ),
    Tile(
        "+LANDER", N_("Moon landing"), N_("Brake in time, before the fuel runs out."), 60, tuple("0000832249")
    ),
)
ENGINEERING = (
    Tile(
        "*SISMA",
        N_("A house in a quake"),
        N_("Watch SISMA (1977) find the forces on a house."),
        HOUSE.seconds,
        HOUSE.keys,
        plays_sample=True,
    ),
    Tile(
        "*SISMA",
        N_("Your own building"),
        N_("Answer SISMA's questions, and see it grow."),
        300,
        ("1", "CASA MIA", "4", "3", "5", "12", "1", "1", "1"),
    ),
    Tile(
        "*PFRAME",
        N_("Beam by beam"),
        N_("The forces in a plane frame, with a diagram."),
        15,
        pframe.PACKAGE.example,
        plays_sample=True,
    ),
    _worked_example(
        "*NTC08",
        N_("Rules of 2008"),
        N_("The earthquake to expect in Bari, as a curve."),
        "1,0.071,2.610,0.523,2,1,,3,0,1,1,0,1,0",
    ),
    _worked_example(
        "*POR",
        N_("Masonry, 1981"),
        N_("How hard a stone wall can be pushed."),
        "2,12,,,3,0,1.0,0.5,2.8,27.5,11,,,1.4,0.5,2.8,27.5,11,,,1.2,0.5,2.8,27.5,11,,,0,,1,1,0",
    ),
    _worked_example(
        "*SISM84",
        N_("Rules of 1984"),
        N_("An earthquake's forces on three floors."),
        "2,12,1,1,1,0,3,3,210500,0,6,206281,0,9,169225,0,0,20,10,0,0,0",
    ),
    _worked_example(
        "*CARICH", N_("Loads, 1978"), N_("The snow on a roof in the mountains."), "3,1,1000,35,0,0"
    ),
    Tile("+INVERT", N_("A hard matrix"), N_("Are thirteen digits enough to invert it?"), 5),
)
GROUPS = {N_("Pictures"): PICTURES, N_("Games"): GAMES, N_("Engineering"): ENGINEERING}
TILES = tuple(tile for group in GROUPS.values() for tile in group)
