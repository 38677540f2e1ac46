import re

import pytest

from p6060 import Machine
from p6060.desk.views.building.figure import GREY, LIT, SET
from p6060.desk.views.building.labels import tonnes
from p6060.desk.views.presets import HOUSE, MANUAL, PRESETS
from p6060.desk.views.sisma.preview import named_by
from p6060.desk.views.sisma.structure import Structure
from p6060.messages.translation import speaking
from p6060.system import State
from sisma_basic import rules
from tests.support.views import SIZES, drawn, fast_forward, pick, said, texts

WHOLE = "This building weighs {weight} tonnes, and must withstand a sideways push of {total} tonnes."
HOUSE_ANSWERS = [line.text for line in HOUSE.lines]
TO_PARAMETERS = HOUSE_ANSWERS[: HOUSE_ANSWERS.index("PST")]


def give(me, *lines):
    me.paste("".join(f"{line}\n" for line in lines))
    fast_forward(me)


def bars(me, colour):
    """How many runs of beams and columns have this colour: of those in view, unless they are lit."""
    return sum(len(paths) for paths, ink, *_ in drawn(me, "lines") if ink == colour)


def amounts(me):
    return [float(text.split()[-2].replace(",", ".")) for text in texts(me) if text.endswith(" t")]


def printed_forces(paper):
    """By direction, floor from the lowest, and frame, in tonnes."""
    directions = []
    for table in paper.split("TELAI ")[-2:]:
        floors = {}
        for floor, row in re.findall(r"^ (\d+) +(.*)", table, re.MULTILINE):
            floors.setdefault(int(floor), []).extend(float(force) / 1000 for force in row.split())
        directions.append([floors[floor] for floor in sorted(floors)])
    return directions


def answer_as_usual(me, until):
    """Click on the first button under each question."""
    for _ in range(80):
        if until():
            return
        me.desk.draw()
        spots = me.desk.hotspots
        first = spots[[spot.name for spot in spots].index("building") + 1]
        me.desk.press(me.desk.in_points(first.area).centre)
        me.desk.release()
        fast_forward(me)
    pytest.fail(f"the usual answers never end; the display shows {me.display!r}")


@pytest.mark.parametrize("preset", PRESETS, ids=lambda preset: preset.name)
def test_a_preset_ends_in_the_arrows_of_the_printed_forces(sit, preset, language):
    me = sit(view="building", language=language)
    me.click(preset.name)
    assert me.settle() < 45
    across, along = printed_forces(me.paper)
    assert amounts(me) == pytest.approx([sum(floor) for floor in along], abs=0.051)
    me.click("Earthquake across it")
    me.click("TT 2")
    assert amounts(me) == pytest.approx([floor[1] for floor in across], abs=0.051)
    assert not me.overflows


def test_the_sentence_gives_the_manual_s_weight_and_push(sit, language):
    me = sit(view="building", language=language)
    give(me, *(line.text for line in MANUAL.lines))
    # The manual's floors weigh 586.0 t with two of the four walls, and the push is a tenth of that.
    assert said(me, WHOLE, weight="631", total="58.6" if language == "en" else "58,6")


@pytest.mark.parametrize(("size", "language"), [(SIZES[0], "en"), *((size, "it") for size in SIZES[2:])])
def test_the_usual_answers_lead_to_the_forces_by_the_pointer_alone(sit, size, language):
    me = sit(view="building", size=size, language=language)
    me.click("Your own")
    fast_forward(me)
    answer_as_usual(me, until=lambda: me.state is State.COMMAND)
    assert len(amounts(me)) == 2
    assert "ATTENZIONE" not in me.paper
    assert not me.overflows


def test_the_frame_grows_with_each_answer_and_lights_what_is_asked(sit):
    me = sit(view="building")

    def labels(colour=None):
        return {text for text in texts(me, colour) if re.fullmatch(r"(T|C)[TL] \d|P \d", text)}

    give(me, "RUN *SISMA", "1", "MINE")
    assert labels() == set()
    give(me, "3")
    assert labels() == {"TT 1", "TT 2", "TT 3", "CL 1", "CL 2"}
    give(me, "2", "3", "12", "1", "1", "1")
    assert labels() >= {"TL 2", "CT 1", "P 3"}
    give(me, "1", "1", "2", "0")  # corrected to two frames
    assert ("TT 3" not in labels(), labels(LIT)) == (True, {"CT 1"})
    give(me, "nonsense")
    assert labels(LIT) == {"CT 1"} and said(me, "Length of bay CT {n}", n=1)
    give(me, "4.5", "0", "6", "0", "3")
    assert {"MINE", "4.5 m", "6 m", "3 m"} <= set(texts(me))
    assert labels(LIT) == {"P 2"}


def test_a_phrase_is_previewed_and_its_elements_are_grey_until_they_have_a_value(sit):
    me = sit(view="building")
    give(me, *TO_PARAMETERS, "ASP")
    assert said(me, "ASP · Section of the columns (cm²)")
    me.click("900 · 30×30 cm")
    me.settle()
    grey = bars(me, GREY)
    for typed, count in [("T", 18), ("T 3", 6), (",TL 1+1", 4), (",P 2", 2)]:
        me.type(typed)
        assert said(me, "Elements named: {count}", count=count)
    assert (bars(me, LIT), bars(me, SET)) == (2, 0)
    me.enter("")
    assert (bars(me, LIT), bars(me, SET), bars(me, GREY)) == (0, 2, grey)
    me.type("TT")
    me.click("ALL · every one")
    me.settle()
    assert (bars(me, SET), bars(me, GREY)) == (5, grey - 5)


def test_the_preview_names_elements_just_when_sisma_takes_the_phrase():
    phrases = ["TT 1,CT 2,P 1", "TL1+2,CL02,P1+1", "TT 1,CL 1,P 1", "TT 0,CT 1,P 1", "TT 1+3,CT 1,P 1"]
    phrases += ["tt 1,ct 1,p 1", "TT 1+,CT 1,P 1", "TT,CT 1,P 1", "TT 1,CT 1,P 1,", "TT 1,CT 1,P 3", "A L L"]
    with Machine() as machine:
        machine.run(*TO_PARAMETERS, "PST", "2500")
        for phrase in phrases:
            is_taken = bool(machine.run(phrase))
            assert bool(named_by(phrase, rules.BEAMS, Structure(counts=(3, 3, 2)))) == is_taken, phrase


def test_a_wall_is_drawn_as_it_is_given(sit, language):
    me = sit(view="building", language=language)
    give(me, *TO_PARAMETERS)
    plain = len(drawn(me, "polygon"))
    pick(me, "MURI · walls" if language == "en" else "MURI · muri", "building")
    fast_forward(me)
    give(me, "2", "2500", "300000", "0")
    me.type("TL 1,CL 2,P 2")
    assert said(me, "Where does the wall stand?") and len(drawn(me, "polygon")) == plain + 1
    me.enter("")
    answer_as_usual(me, until=lambda: me.display.startswith("PESO SPEC. (MURO 2)"))
    assert len(drawn(me, "polygon")) == plain + 1
    answer_as_usual(me, until=lambda: me.display.startswith("PARAMETRO"))
    assert len(drawn(me, "polygon")) == plain + 2
    assert not me.overflows


def test_opened_late_it_shows_what_it_would_have_shown_all_along(sit):
    pictures = []
    for view in ("building", None):
        me = sit(view=view)
        give(me, *TO_PARAMETERS, "PPS", "300", "CT 1,CL 1+1,P 2")
        me.type("CT 2")
        if view is None:
            me.click("Building")
        me.wait()
        pictures.append((texts(me), drawn(me, "polygon")))
    assert pictures[0] == pictures[1]


def test_a_preset_asks_before_it_replaces_the_visitor_s_own_building_but_not_another_preset(sit):
    me = sit(view="building")
    give(me, *TO_PARAMETERS)
    me.click("Tower")
    me.until(lambda: "TORRE" in texts(me))
    me.click("BREAK")
    give(me, *TO_PARAMETERS[:2], "MY SCHOOL", *TO_PARAMETERS[3:], "END")
    me.click("House")
    assert "MY SCHOOL" in me.card
    me.click("Cancel")
    me.click("Go on with it")
    fast_forward(me)
    assert me.display.startswith("PARAMETRO") and "MY SCHOOL" in texts(me)


@pytest.mark.parametrize(
    ("word", "item"), [(1, "2"), (3, "11"), (5, "1.5"), (10, '"TEXT"'), (10, "1"), (11, "7"), (41, "-1")]
)
def test_it_says_so_when_the_file_is_not_as_sisma_stores_it(sit, word, item):
    me = sit(view="building")
    give(me, *TO_PARAMETERS, "END", "NEW", "10 FILES SISMA", "15 DCL SZ", f"20 SETW :1 TO {word}")
    give(me, f"30 WRITE :1,{item}" if '"' in item else f"25 Z={item}\n30 WRITE :1,Z", "40 END", "RUN")
    assert said(me, "The drawing cannot follow: these are not data as SISMA stores them.")


def test_it_says_so_when_the_program_has_been_given_another_question(sit):
    me = sit(view="building")
    give(me, "OLD *SISMA", '270 Q$="WHAT NOW"', "RUN")
    assert said(me, "The drawing cannot follow: this question is not one of SISMA's own.")


@pytest.mark.parametrize("size", [(1280, 800), (390, 844)])
def test_the_largest_and_oddest_building_fits(sit, size):
    me = sit(view="building", size=size, language="it")
    lengths = ["1000", "1E-9", *["3.14159"] * 7, "0"]
    give(me, "RUN *SISMA", "1", "W" * 32, "10", "10", "10", "100", "100", "100", "100", "0")
    give(me, *lengths, *lengths, "7", *lengths, *HOUSE_ANSWERS[len(TO_PARAMETERS) : -1])
    assert {"TT 1", "TT 10", "TL 1", "TL 10"} <= set(texts(me))
    give(me, "CALC")
    assert amounts(me)
    assert not me.overflows


@pytest.mark.parametrize(
    ("kilograms", "italian"), [(430.3, "0,4"), (-717, "-0,7"), (-20, "0,0"), (99_960, "100"), (3e12, "3E+09")]
)
def test_tonnes(kilograms, italian):
    with speaking("it"):
        assert tonnes(kilograms) == italian


def test_looking_changes_nothing(sit):
    records = []
    for view in ("building", None):
        me = sit(view=view)
        give(me, *HOUSE_ANSWERS)
        drive = me.devices.user_drive
        records.append((me.paper, me.desk.machine.elapsed, drive.activity, drive.floppy.to_bytes()))
    assert records[0] == records[1]


def test_on_the_original_it_follows_the_disk_and_says_what_it_cannot_see(sit, original_folder):
    me = sit(original_folder, view="building", speed="max")
    me.enter(*TO_PARAMETERS[:4])
    assert "cannot follow yet" in me.words("view") and said(me, "Frames along the building")
    me.click("Close")
    me.enter(*TO_PARAMETERS[4:7])
    me.type("1")
    me.settle()
    me.click("Building")
    assert "until the display shows the next question" in me.words("view")
    give(me, "", *TO_PARAMETERS[8:])
    assert {"CASA", "CL 2", "5 m"} <= set(texts(me))
    me.enter("PST")
    assert "cannot follow which parameter" in me.words("view")
    give(me, *HOUSE_ANSWERS[len(TO_PARAMETERS) + 1 :])
    assert amounts(me) == pytest.approx([sum(floor) for floor in printed_forces(me.paper)[1]], abs=0.051)


def test_a_question_goes_when_sisma_does(sit):
    me = sit(view="building", speed="original")
    give(me, *TO_PARAMETERS, "PST", "2500")
    me.paste("ALL\n")
    me.until(lambda: said(me, "SISMA is at work."))
    me.settle()
    me.paste("END\nEND\nRUN +HAT\n")
    me.until(lambda: me.display.startswith("CURVE"))
    assert said(me, "This building has no forces yet")
