"""Prepared buildings, as the key scripts that enter them in SISMA, from RUN to CALC."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from p6060.formats import script
from p6060.formats.script import ScriptLine
from p6060.messages.translation import N_
from sisma_basic.programs.catalogue import EXAMPLE_SCRIPT


@dataclass(frozen=True)
class Preset:
    name: str
    description: str
    keys: Path
    seconds: float  # in which to type it

    @cached_property
    def lines(self) -> list[ScriptLine]:
        return script.read(self.keys)


_FOLDER = Path(__file__).parent

HOUSE = Preset(N_("House"), N_("Two floors on nine columns."), _FOLDER / "house.keys", 15)
TOWER = Preset(N_("Tower"), N_("Eight floors, with slimmer columns higher up."), _FOLDER / "tower.keys", 20)
MANUAL = Preset(
    N_("The manual's"), N_("The example of 1977: three floors and four walls."), EXAMPLE_SCRIPT, 25
)
PRESETS = (HOUSE, TOWER, MANUAL)
