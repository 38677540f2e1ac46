"""The guide, as any host drives it, on both systems."""

import pytest

from p6060 import Machine
from p6060.devices.keyboard import Key
from p6060.formats import script
from p6060.guide.advice import Mood
from p6060.guide.guide import Guide
from p6060.messages.translation import speaking

ASKING = ('10 DISP "SPAN";', "20 INPUT A", "30 PRINT A", "40 END", "RUN")


class Visitor:
    def __init__(self, machine):
        self.machine = machine
        self.guide = Guide(machine.system, machine.devices, {Key.BREAK: "Esc"})

    def press(self, keys):
        for key in keys:
            self.guide.key_pressed(key)
            for _ in self.machine.play(script.ScriptLine("", (key,))):
                pass
            self.guide.observe(waiting=True)

    def type(self, *lines):
        self.press(key for line in lines for key in script.parse_line(line).actions)
        return self.guide.advice

    def rescue(self, label):
        (rescue,) = (each for each in self.guide.advice.rescues if each.label == label)
        self.press(rescue.keys)
        assert self.guide.advice.mood is not Mood.ERROR


@pytest.fixture(params=["built-in", "original"])
def me(request):
    original = request.getfixturevalue("original_folder") if request.param == "original" else None
    with Machine(original=original, timeout=None) as machine:
        yield Visitor(machine)


@pytest.mark.parametrize(
    ("typed", "label"),
    [
        ("RUN SISMA", "RUN *SISMA"),
        ("RUN +SISMA", "RUN *SISMA"),
        ('RUN "SIMSA"', "RUN *SISMA"),
        ("RUN LANDER", "RUN +LANDER"),
    ],
)
def test_a_misnamed_program_is_found(me, typed, label):
    me.type(typed)
    me.rescue(label)
    assert me.machine.asking


@pytest.mark.parametrize("typed", ["2+2", "2 + 2 =", "PRINT 2+2", "?SQR(16)", "12/3"])
def test_a_sum_goes_to_the_calculator(me, typed):
    me.press(me.type(typed).rescues[0].keys)
    assert me.machine.display == " 4"


def test_a_statement_needs_its_line_number(me):
    assert '10 PRINT "CIAO"' in me.type('PRINT "CIAO"').text


def test_help_opens_the_hosts(me):
    assert [rescue.opens_help for rescue in me.type("HELP").rescues] == [True]


def test_saving_and_saving_again(me):
    me.type("10 PRINT 1", "20 END", "SAVE CIAO")
    me.rescue("SAVE U,CIAO")
    me.type("10 PRINT 2", "SAVE U,CIAO")
    me.rescue("REPLACE CIAO")
    me.type("OLD CIAO", "15 PRINT 3")
    assert "REPLACE stores it" in me.type("SAVE U,CIAO").text
    me.rescue("REPLACE CIAO")
    assert me.machine.run("NEW", "RUN CIAO") == " 2\n 3\n"


def test_a_data_file_is_never_offered_for_replacing(me):
    advice = me.type("10 END", "SAVE U,SISMA")
    assert [rescue.label for rescue in advice.rescues] == ["SAVE U,SISMA2"]


def test_a_command_at_a_question_breaks_first(me):
    advice = me.type(*ASKING, "LIST")
    assert (advice.title, advice.aside) == ("SPAN?", "A program is asking. Esc abandons it.")
    me.rescue("BREAK, LIST")
    assert "0020 INPUT A" in me.machine.paper


def test_a_refused_answer_keeps_its_question_and_gives_the_reason(me):
    advice = me.type("RUN *SISMA", "1", "CASA", "2", "2", "1", "9", "1", "1", "1,2")
    assert advice.title.startswith("COEFF. DI STRUTTURA")
    assert "point, not a comma" in advice.text
    assert me.type("X{NOEOL}") == advice
    me.type("{CLEAR}")
    me.rescue("1.2")
    assert me.guide.advice.mood is Mood.GLOSS


def test_a_decimal_comma_that_is_taken_as_two_values(me):
    advice = me.type(*ASKING, "4,5")
    assert (advice.mood, me.machine.paper) == (Mood.WARNING, " 4\n")
    assert "decimals take a point" in advice.text


def test_no_print_is_pointed_out(me):
    assert me.type("{NOPRINT}").mood is Mood.WARNING
    me.rescue("Printer on")
    assert me.guide.advice.mood is Mood.HINT


@pytest.mark.parametrize(("line", "offered"), [("A(11)=1", ["BREAK"]), ("A=1/0", ["BREAK", "CONTINUE"])])
def test_only_a_recoverable_error_offers_continue(me, line, offered):
    advice = me.type(f"10 {line}", "20 END", "RUN")
    assert [rescue.label for rescue in advice.rescues] == offered
    assert ("CONTINUE" in advice.aside) == ("CONTINUE" in offered)


def test_the_first_of_several_errors_counts(me):
    assert me.type("10 GOTO 50", "20 NEXT I", "RUN").title.endswith("more")
    assert me.guide.advice.title.startswith(f"ERROR {me.guide.faults[0].code}")


def test_another_dialects_line_in_both_languages(me):
    assert "RND takes no argument" in me.type("10 A=RND(1)").text
    with speaking("it"):
        assert me.guide.advice.text == "Errore di sintassi. RND non vuole argomenti: scrivi RND."


def test_an_empty_system_drive_is_named(me):
    drive = me.machine.devices.system_drive
    floppy = drive.floppy
    drive.eject()
    assert "insert the system disk" in me.type("RUN +LANDER").text
    drive.insert(floppy)
    me.press(me.guide.advice.rescues[0].keys)
    me.type("{BREAK}", "{CLEAR}", "RUN +LANDER")
    assert me.machine.asking


def test_a_program_that_does_not_fit_points_to_more_memory(me):
    assert "--memory" in me.type("10 DIM A(4000)", "20 A(1)=1", "30 END", "RUN").text
