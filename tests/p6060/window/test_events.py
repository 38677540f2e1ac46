"""pygame's events reach the desk, and the desk reaches the screen, the clipboard and the loudspeaker."""

import os
import sys

import pygame
import pytest

from p6060.window.errors import WindowError
from p6060.window.opening import open_window
from p6060.window.screen import HostWindow

ALT_GR = {"X11": pygame.KMOD_MODE, "Windows": pygame.KMOD_LCTRL | pygame.KMOD_RALT, "macOS": pygame.KMOD_LALT}


@pytest.mark.parametrize("platform", ALT_GR)
def test_alt_gr_types_its_character_and_is_no_shortcut(me, platform):
    me.key(pygame.K_q, ALT_GR[platform], "@")
    assert me.display == "@"
    assert not me.app.quitting


def test_editing_and_function_keys(me):
    for letter in "abcd":
        me.key(ord(letter), text=letter)
    for code in (pygame.K_BACKSPACE, pygame.K_HOME, pygame.K_RIGHT, pygame.K_DELETE):
        me.key(code)
    assert me.display == "AC"
    me.key(pygame.K_KP_ENTER)
    assert me.display == "ERROR  190"


@pytest.mark.parametrize(
    "keys",
    [(pygame.K_v, pygame.KMOD_LCTRL), (pygame.K_v, pygame.KMOD_LGUI), (pygame.K_INSERT, pygame.KMOD_LSHIFT)],
)
def test_paste_and_copy(me, keys):
    pygame.scrap.put_text("10 print 7\n20 end\nrun\n")
    me.key(*keys)
    while not me.desk.sitting.runner.at_rest:
        me.wait()
    me.key(pygame.K_c, pygame.KMOD_LCTRL)
    assert pygame.scrap.get_text() == " 7\n"


def test_the_sound_device_is_open_only_around_a_beep(me):
    me.click("BREAK")
    assert pygame.mixer.get_init()
    me.wait(6)
    assert not pygame.mixer.get_init()


def test_without_a_sound_device_there_is_silence(me, monkeypatch, capfd):
    monkeypatch.setenv("SDL_AUDIODRIVER", "alsa")
    monkeypatch.setenv("AUDIODEV", "none such")
    me.click("BREAK")
    assert me.desk.machine.devices.console.beeps
    assert capfd.readouterr().err == ""
    assert not pygame.mixer.get_init()


def test_clicks_land_right_on_a_dense_screen(visit, monkeypatch):
    monkeypatch.setattr(HostWindow, "density", 2)
    me = visit(size=(1600, 1200))
    assert me.place("BREAK")[0] < 800
    me.click("7")
    assert me.display == "7"


def test_full_screen_and_back(me):
    me.key(pygame.K_RETURN, pygame.KMOD_LALT)
    assert me.pixels().shape[:2] == pygame.display.get_desktop_sizes()[0] != (800, 600)
    me.key(pygame.K_f, pygame.KMOD_LCTRL)
    assert me.pixels().shape[:2] == (800, 600)


def test_what_is_painted_again_leaves_no_trace(me):
    bare = me.pixels()
    me.key(pygame.K_h, pygame.KMOD_LCTRL)
    assert (me.pixels() != bare).any()
    me.key(pygame.K_ESCAPE)
    me.post(pygame.MOUSEMOTION, pos=me.place("Q"))
    me.wait()
    assert (me.pixels() != bare).any()
    me.post(pygame.WINDOWLEAVE)
    me.wait()
    assert (me.pixels() == bare).all()


@pytest.mark.parametrize("letter", ["у", "ε"])
def test_ctrl_with_a_russian_or_greek_letter_goes_by_its_place(me, letter):
    me.key(ord(letter), pygame.KMOD_LCTRL, scancode=pygame.KSCAN_E)
    assert me.desk.machine.system.state.name == "CALCULATOR"


def test_ctrl_with_a_latin_letter_goes_by_the_letter(me):
    me.key(pygame.K_a, pygame.KMOD_LCTRL, scancode=pygame.KSCAN_Q)  # as in France
    assert not me.app.quitting


def test_dragged_text_keeps_its_lines(me):
    for line in ("10 PRINT 7", "20 END", "RUN"):
        me.post(pygame.DROPTEXT, text=line)
    me.post(pygame.DROPCOMPLETE)
    for _ in range(20):
        me.wait()
    assert [sweep.text.strip() for sweep in me.desk.roll.sheet] == ["7"]


@pytest.mark.skipif(sys.platform != "linux", reason="only there can a file have such a name")
def test_a_dropped_file_whose_name_is_not_utf_8_is_typed(me, home, monkeypatch):
    name = os.fsencode(home) + b"/caff\xe8.keys"
    with open(name, "w") as file:  # noqa: PTH123
        file.write("{CALC}\n6*7\n")

    def events():
        if pending:
            raise SystemError from UnicodeDecodeError("utf-8", pending.pop(), 0, 1, "")  # as pygame does
        return []

    pending = [name]
    monkeypatch.setattr(pygame.event, "get", events)
    me.app.run(until=lambda: me.display == " 42" or me.desk.rest > 0.1)
    assert me.display == " 42"


def test_the_screen_saver_is_kept_away_only_from_an_exhibition():
    for on_show in (True, False):
        window = HostWindow((800, 600), False, on_show)
        assert pygame.display.get_allow_screensaver() != on_show
        window.close()
    assert os.environ["SDL_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR"] == "0"


def test_a_kiosk_cannot_be_closed(visit):
    me = visit(kiosk=True)
    me.post(pygame.QUIT)
    me.post(pygame.WINDOWCLOSE)
    me.wait()
    assert not me.app.quitting


def test_pygame_beside_pygame_ce_gets_one_line(home, monkeypatch):
    (home / "pygame-2.6.1.dist-info").mkdir()
    (home / "pygame-2.6.1.dist-info" / "METADATA").write_text("Name: pygame\nVersion: 2.6.1\n")
    monkeypatch.syspath_prepend(home)
    with pytest.raises(WindowError, match="pip uninstall pygame pygame-ce"):
        open_window(pytest.fail, None, None, False)
