"""The roll, and the pace at which the machine computes and prints."""

import pytest

from p6060.desk.running.roll import MOST_PASSES


def print_numbers(me, count):
    me.enter(f"10 FOR I=1 TO {count}", "20 PRINT I", "30 NEXT I", "40 END", "RUN")


def start_on_a_question(me, *program):
    """So that the seconds which RUN takes to prepare a program do not count."""
    me.enter("1 INPUT Q", *program, "RUN")
    me.wait(10)
    me.type("1")
    me.key("Enter")


def test_winding_back_shows_the_start_and_typing_returns(me):
    print_numbers(me, 200)
    end = me.picture("paper")
    me.key("PageUp")
    page_before = me.picture("paper")
    me.scroll(1000)
    assert me.desk.picture.paper.visible_dots > me.desk.roll.in_view > 0
    assert end != page_before
    assert me.picture("paper") != page_before
    me.type("A")
    assert me.picture("paper") == end


def test_the_scroll_bar_can_be_dragged(me):
    print_numbers(me, 200)
    x, y = me.point_at("scroll bar")
    me.desk.press((x, y))
    me.wait()
    halfway = me.desk.roll.in_view
    me.desk.point((x - 200, y - 40))
    me.wait()
    assert me.desk.roll.in_view < halfway < me.desk.roll.fed


def test_tear_off_put_back_and_copy(me):
    print_numbers(me, 2)
    me.click("Tear off")
    assert me.paper == ""
    me.click("Put back")
    me.click("Copy")
    assert me.clipboard.text == " 1\n 2\n"


@pytest.mark.parametrize(
    ("button", "suffix", "start"),
    [("Save text", ".txt", b" 1\n 2\n"), ("PNG", ".png", b"\x89PNG"), ("PDF", ".pdf", b"%PDF")],
)
def test_saving_never_overwrites(me, home, button, suffix, start):
    earlier = home / "documents" / f"p6060-paper{suffix}"
    earlier.write_text("mine")
    print_numbers(me, 2)
    me.click(button)
    saved = earlier.with_stem("p6060-paper-2")
    assert saved.read_bytes().startswith(start)
    assert str(saved) in me.notices
    assert earlier.read_text() == "mine"


def test_a_failure_to_save_is_a_message(me, home):
    (home / "documents").rmdir()
    print_numbers(me, 2)
    me.ctrl("s")
    assert "could not be saved" in me.notices


def test_the_roll_is_bounded_but_the_paper_file_gets_everything(sit, desks, home):
    me = sit(speed="max", paper=home / "all.txt")
    count = MOST_PASSES + 500
    print_numbers(me, count)
    assert me.paper.split() == [str(number) for number in range(501, count + 1)]
    desks.close()
    assert len((home / "all.txt").read_text().split()) == count


def test_at_original_speed_a_loop_takes_about_10_ms_a_turn(sit):
    me = sit(speed="original")
    start_on_a_question(me, "5 A=0", "10 FOR I=1 TO 500", "20 A=A+I*2", "30 NEXT I", "40 END")
    assert me.settle() == pytest.approx(5, rel=0.3)


def test_at_original_speed_the_printer_does_80_characters_a_second(sit):
    me = sit(speed="original")
    start_on_a_question(me, "10 FOR I=1 TO 10", f'20 PRINT "{"X" * 60}"', "30 NEXT I", "40 END")
    me.until(lambda: 5 < me.desk.roll.head < 30)
    partly = me.picture("paper")
    me.wait(0.1)
    assert me.picture("paper") != partly
    assert me.settle() == pytest.approx(8, rel=0.15)


@pytest.mark.parametrize(("button", "seconds"), [("Original", 3), ("Fast", 3), ("Max", 0)])
def test_delay_is_kept_except_at_max(me, button, seconds):
    me.click(button)
    start_on_a_question(me, "10 DELAY 30", "20 END")
    assert me.settle() == pytest.approx(seconds, abs=0.5)


def test_the_speed_can_be_changed_during_a_run(sit):
    me = sit(speed="original")
    me.start("10 FOR I=1 TO 3000", "20 PRINT I", "30 NEXT I", "40 END")
    me.wait(1)
    assert 0 < len(me.paper.split()) < 30
    me.ctrl("3")
    assert me.settle() < 10
    assert len(me.paper.split()) == 3000


def test_an_endless_printout_scrolls_and_shows_its_latest_lines(me):
    me.start('10 PRINT "CIAO"', "20 GOTO 10", "30 END")
    me.until(lambda: me.desk.roll.lost, tick=0.001)
    assert sum(operation[0] == "dots" for operation in me.picture("paper")) > 15
    assert me.desk.roll.backlog <= MOST_PASSES / 10
