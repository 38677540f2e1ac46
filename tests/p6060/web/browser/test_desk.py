"""Each test starts Python anew, which takes seconds, so each does several things."""

from pathlib import Path

from sisma_basic.programs.catalogue import EXAMPLE_SCRIPT

PHONE = {
    "viewport": {"width": 390, "height": 844},
    "device_scale_factor": 3,
    "has_touch": True,
    "is_mobile": True,
}


def test_a_program_is_typed_mended_saved_and_there_after_a_reload(new_tab):
    me = new_tab().open()
    assert me.text("display") == "READY"
    me.type('10 print "area";pi*(2^2')
    me.sees("display", "ERROR")
    me.page.keyboard.press("Tab")
    me.page.keyboard.press("End")
    me.type(")", "20 end", "save u,area", "run")
    me.sees("paper", "AREA 12.566371\n")
    me.reload().type("NEW", "OLD AREA", "LIST")
    me.sees("paper", '0010 PRINT "AREA"')


def test_sisma_prints_the_paper_of_the_command_line_and_saves_it(new_tab, p6060):
    expected = p6060("run", EXAMPLE_SCRIPT).stdout
    me = new_tab().open("#speed=max")
    me.drop(sisma__keys=EXAMPLE_SCRIPT.read_bytes())
    me.sees("paper", expected)
    assert me.text("paper") == expected
    with me.page.expect_download() as download:
        me.choose("Save text")
    assert Path(download.value.path()).read_text("utf-8") == expected
    with me.page.expect_download() as download:
        me.choose("PDF")
    assert Path(download.value.path()).read_bytes().startswith(b"%PDF")


def test_keys_paste_and_break(new_tab):
    me = new_tab().open()
    me.page.evaluate(
        "window.held = []; addEventListener('keydown', e => e.defaultPrevented && held.push(e.key))"
    )
    for chord in ("Control+l", "Control+b", "Alt+d", "F12", "F11", "F2", "Backspace"):
        me.page.keyboard.press(chord)
    assert me.page.evaluate("held") == ["F2", "Backspace"]

    me.page.keyboard.press("Escape")
    keyboard = me.page.context.new_cdp_session(me.page)
    me.page.keyboard.type("10 PRINT 3")
    keyboard.send("Input.imeSetComposition", {"text": "^", "selectionStart": 1, "selectionEnd": 1})
    keyboard.send("Input.insertText", {"text": "²"})
    me.type("")
    me.paste("20 goto 10\n30 end\nrun\n")
    me.sees("paper", " 9\n" * 50)
    me.page.keyboard.press("Escape")
    me.sees("display", "READY")

    me.paste("10 GOTO 10\nRUN\n")
    me.sees("display", "RUNNING")
    me.click("BREAK")
    me.sees("display", "READY")


def test_a_link_is_made_and_runs_as_text_on_disks_of_its_own(new_tab):
    me = new_tab(permissions=["clipboard-read", "clipboard-write"]).open()
    me.type('10 PRINT "<IMG SRC=X> & {BREAK} 50%"', "20 END", "SAVE U,MINE", "RUN")
    me.sees("paper", "50%")
    me.choose("Copy a link")
    me.page.wait_for_selector("#link-row")
    address = me.page.evaluate("navigator.clipboard.readText()")
    assert address == me.page.input_value("#link")

    friend = new_tab().open(address.removeprefix(me.address))
    friend.sees("paper", "<IMG SRC=X> & {BREAK} 50%\n")
    assert friend.page.is_hidden("#storage")
    friend.type("RUN MINE")
    friend.sees("display", "ERROR")


def test_a_phone_is_sharp_and_worked_by_touch_in_italian(new_tab):
    me = new_tab(locale="it-IT", **PHONE).open()
    assert me.page.evaluate("[picture.width, document.documentElement.scrollWidth]") == [3 * 390, 390]
    assert me.text("show-text") == "Mostra come testo"
    me.tap("Chiudi")
    me.place_of("7")  # the keys have unfolded, and moved the console
    me.tap("CALC MODE", "7", "END OF LINE")
    me.sees("display", " 7")
