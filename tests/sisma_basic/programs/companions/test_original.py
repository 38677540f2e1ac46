"""Olivetti's own system, with 32K and the plot option, prints what the built-in one does.

It is slow, so these dialogues are short. POR's goes on after the plot, which is when any of the programs
has least memory left.
"""

import pytest

from p6060 import Machine

DIALOGUES = {
    "SISM84": """4 9 1,5 1,2 1.1 2 1 2 2 12 1 1 1 1 1.1 1 10 1.000 30 10 15 2 0 2 30 1
        7 9 1 1 {EOL} 24 3 44 6 1 1 1 1 24 20 4 16 6 25 0""",
    "NTC08": "4 400 600 40 1018 1018 {EOL} {EOL} {EOL} -945 200 1 0 7 1 .25 2.4 .3 3 2 {EOL} 0 3 1 1 0",
    "POR": """2 12 {EOL} {EOL} 2 0 1 .5 2.8 27.5 11 {EOL} {EOL} 1.4 .5 2.8 27.5 11 {EOL} {EOL} 0 {EOL}
        1 1 HELP 3 9 5 .9 2 0 .5 6 0 3 3 19 1 {EOL} {EOL} .4 4 5 3 3 16 HELP 0 1.500 {EOL} {EOL} 0 1 0 1
        5 9 3 .4 1.8 2 0 1 1 0""",
    "CARICH": "4 0 1 50 700 60 {EOL} 3 20 1 3 20 {EOL} 1 9 1 2 300 320 {EOL} 0",
}


@pytest.mark.parametrize("name", DIALOGUES)
def test_the_original_prints_the_same(name, original_folder, stored):
    with Machine(user=stored[0]) as machine:
        structure = machine.devices.user_drive.library().read("SISMA")
    papers = []
    for original in (None, original_folder):
        with Machine(original=original, timeout=None) as machine:
            library = machine.devices.user_drive.library()
            library.write("SISMA", structure, len(structure))
            papers.append(machine.run(f"RUN *{name}", *DIALOGUES[name].split()))
            assert machine.display == "READY"
    assert papers[0] == papers[1]
    assert "MANCA CALC" not in papers[0]
