"""The host's keyboard, the clipboard and dropped files."""

import pytest

from p6060.system import State


def test_letters_come_as_capitals_unless_small_ones_are_asked_for(me):
    me.type("aB")
    me.ctrl("l")
    me.type("cD")
    me.ctrl("l")
    me.key("CapsLock")
    me.type("e")
    assert me.display == "ABcDE"


@pytest.mark.parametrize(("text", "shown"), [("à", "A'"), ("ß", "SS"), ("^", "^"), ("²", "^2"), ("â", "^A")])
def test_accents_and_dead_keys(me, text, shown):
    me.key("Dead")
    me.key(" ", text=text)
    assert me.display == shown


def test_a_character_that_the_machine_lacks_is_named(me):
    me.type("1€")
    assert me.display == "1"
    assert "€" in me.notices


def test_a_shortcut_does_not_type_as_well(me):
    me.key("3", "3", control=True)
    me.type("4")
    assert (me.display, me.sitting.preferences.speed.value) == ("4", "max")


def test_editing_keys(me):
    me.type("ABCDE")
    for code in ("Backspace", "Home", "Delete", "ArrowRight"):
        me.key(code)
    me.type("1")
    for code in ("End", "Delete", "ArrowLeft"):
        me.key(code)
    me.type("2")
    assert me.display == "B1C2D"
    me.key("Escape")
    assert me.display == ""


def test_up_fetches_a_line_and_shift_gives_a_keyword(me):
    me.type("10 ")
    me.key("m", control=True, shift=True)
    me.enter("")
    me.key("ArrowUp")
    assert me.display == "0010 END"


def test_a_held_key_repeats_only_where_that_is_wanted(me):
    me.type("ABCD")
    for _ in range(2):
        me.desk.key_down("Backspace")
        me.desk.key_down("u", control=True)
    me.wait()
    assert me.display == "AB"
    assert me.sitting.preferences.muted


def test_function_keys(me):
    me.enter("10 FKEY #1,A", "20 FKEY #12,B", "30 FKEY #16,C", "40 END", "RUN")
    me.key("F1")
    me.key("F12")
    me.key("F8", shift=True)
    assert me.display == "ABC"


def test_paste(me):
    me.paste("10 print “Ciao”\r\n\r\n20 end\r\nrun\r\nlis")
    me.settle()
    assert (me.paper, me.display) == ("Ciao\n", "LIS")


def test_a_long_paste_loses_nothing_and_later_keys_wait_their_turn(me):
    numbers = range(600)
    me.enter("10 INPUT A", "30 PRINT A", "40 GOTO 10", "50 END", "RUN")
    me.paste("".join(f"{number}\n" for number in numbers))
    me.type("77")
    me.key("Enter")
    me.settle()
    assert me.paper.split() == [*map(str, numbers), "77"]


@pytest.mark.parametrize(("line", "cause"), [("20 REM " + "X" * 80, "80 characters"), ("20 REM 中", "中")])
def test_a_paste_that_would_lose_something_is_refused_whole(me, line, cause):
    me.paste(f"10 END\n{line}\n")
    assert "line 2" in me.notices
    assert cause in me.notices
    me.enter("LIST")
    assert me.display == "ERROR  211"


def test_a_paste_waits_at_an_error_until_the_line_is_mended(me):
    me.paste("10 PRINT 1+\n20 END\nRUN\n")
    me.settle()
    assert "goes on after" in me.notices
    me.key("Tab")
    me.key("End")
    me.enter("2")
    assert me.paper == " 3\n"


def test_break_drops_the_rest_of_a_paste(me):
    me.paste("10 GOTO 10\n20 END\nRUN\nLIST\n")
    me.until(lambda: me.state is State.RUNNING)
    me.ctrl("b")
    me.settle()
    assert (me.display, me.paper) == ("READY", "")


def test_a_dropped_listing_takes_the_place_of_a_running_program(me, home):
    (home / "new.bas").write_text('20 END\n10 PRINT "new"\n', "utf-16")
    me.start("5 GOTO 5", "30 END")
    me.drop(home / "new.bas")
    me.enter("RUN")
    assert me.paper == "new\n"


def test_a_dropped_script_is_typed(me, home):
    (home / "sum.keys").write_text("# a third\n{CALC}\n{WHEEL 2}\n1/3\n")
    me.drop(home / "sum.keys")
    assert me.display == " 0.33"


@pytest.mark.parametrize(
    ("name", "content"),
    [("a.bas", b"10 PRINT (\n"), ("a.keys", b"{BRAKE}\n"), ("a.png", b"\x89\0\0\1"), ("gone.bas", None)],
)
def test_a_bad_file_is_named_and_leaves_the_program_alone(me, home, name, content):
    if content:
        (home / name).write_bytes(content)
    me.enter("10 PRINT 7", "20 END")
    me.drop(home / name)
    assert name in me.notices
    me.enter("RUN")
    assert me.paper == " 7\n"


def test_a_script_with_a_line_that_is_too_long_is_refused_whole(me, home):
    (home / "long.keys").write_text(f"10 END\n5 REM {'X' * 91}\n")
    me.drop(home / "long.keys")
    assert "long.keys, line 2" in me.notices
    me.enter("LIST")
    assert me.display == "ERROR  211"


def test_a_line_that_overflows_only_as_it_is_typed_is_not_entered(me):
    me.enter("10 END")
    me.type("5 REM " + "X" * 40)
    me.paste("Y" * 40 + "\n6 REM\n")
    me.settle()
    assert "line 1: the machine takes at most 80" in me.notices
    me.enter("LIST")
    assert "REM" not in me.paper


@pytest.mark.parametrize("way", ["pasted", "dropped"])
def test_an_indented_comment_is_not_typed(me, home, way):
    text = f"10 PRINT 7\n   # {'seven ' * 20}\n20 END\nRUN\n"
    (home / "a.keys").write_text(text)
    me.paste(text) if way == "pasted" else me.drop(home / "a.keys")
    me.settle()
    assert (me.paper, me.notices) == (" 7\n", "")
