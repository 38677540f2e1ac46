"""The report's language: its sentences, its numbers, and the names that all its chapters use."""

from typing import NamedTuple

from sisma_basic.building.notes import N_, Note, Translate
from sisma_basic.report.findings import Demand

MODEL_NAMES = (N_("SISMA, 1977"), N_("Space model"), N_("NTC 2008 spectrum"))
SHORT_NAMES = ("1977", N_("Space"), "NTC")
MEMBER_NAMES = {"column": N_("column"), "wall": N_("shear wall"), "beam": N_("beam")}
FORCE_NAMES = {
    "M": N_("Moment, kg·m"),
    "M-": N_("Hogging, kg·m"),
    "M+": N_("Sagging, kg·m"),
    "V": N_("Shear, kg"),
    "N": N_("Greatest N, kg"),
    "N min": N_("Least N, kg"),
}


class Voice(NamedTuple):
    language: str
    translate: Translate

    def say(self, english: str, /, **fields: object) -> str:
        return Note(english, **fields).said(self.translate)

    def number(self, value: float, decimals: int = 0) -> str:
        return self._pointed(f"{round(value, decimals) + 0.0:.{decimals}f}")

    def given(self, value: float) -> str:
        """A value of the file, with no more digits than it has."""
        return self._pointed(f"{value:.10g}")

    def ratio(self, demand: Demand) -> str:
        return "–" if demand.ratio is None else self.number(demand.ratio, 2)

    def _pointed(self, text: str) -> str:
        return text.replace(".", ",") if self.language == "it" else text
