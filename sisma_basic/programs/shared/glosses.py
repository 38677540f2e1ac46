"""English for the prompts that several companions ask, and how any companion's prompt is recognised."""

import re

ROW = "from the printed list (HELP prints it again)"
YES_OR_NO = "1 for yes, 0 for no"
DEFAULT = "an empty line takes the value shown"


def patterns(prompts: dict[str, str]) -> dict[str, str]:
    """A prompt is known by its words, and the first to match counts.

    It may begin with the element in question, as in `MURO 3: `, and end with units, a range or a default.
    """
    return {
        rf"([A-Z]+ \d+: )?{re.escape(words)}\d*( \(.*\))*( \[.*\])?": english
        for words, english in prompts.items()
    }


_PROMPTS = {
    "SCELTA": f"What to calculate, {ROW}; 0 ends",
    "SISMICITA' S": "Degree of seismicity S: 12, 9 or 6, for zones of the first, second or third category",
    "N. PIANI": "Number of floors, 1 to 10",
    "PIANO": "Number of the floor to correct",
    "QUOTA": "Level above the foundations, in m",
    "PESO": "Weight, in the unit shown",
    "DATI DA SISMA": f"Take the floors from the structure that SISMA calculated last? {YES_OR_NO}",
    "DIREZIONE DEL SISMA": "Direction of the earthquake: 1 transverse, 2 longitudinal",
    "PERIODO T": "Period, in s",
    "GRAFICO": f"Plot it on the printer? {YES_OR_NO}",
}

GLOSSES = patterns(_PROMPTS)
