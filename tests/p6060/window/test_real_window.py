"""The `p6060` command itself, on an X server of the test's own, driven from outside by xdotool."""

import os
import shutil
import subprocess
import sys
import time

import pytest

from disks.images import load
from disks.library.files import Library

SIZE = 1280, 800
_PATIENCE = 60  # seconds


def until(condition):
    deadline = time.monotonic() + _PATIENCE
    while not (outcome := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.1)
    return outcome


@pytest.fixture
def no_screen():
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER")
    return {name: value for name, value in os.environ.items() if name not in hidden}


@pytest.fixture
def x_server(no_screen):
    """The environment of a program that is to use it."""
    if missing := [tool for tool in ("Xvfb", "xdotool", "setxkbmap") if not shutil.which(tool)]:
        pytest.skip(f"needs {' and '.join(missing)}")
    command = "Xvfb -displayfd 1 -screen 0 {}x{}x24 -nolisten tcp -noreset".format(*SIZE).split()
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            number = server.stdout.readline().strip()
            assert number, "Xvfb did not start"
            yield no_screen | {"DISPLAY": f":{number}", "SDL_VIDEODRIVER": "x11"}
        finally:
            server.terminate()


def test_typing_a_function_key_and_a_click_on_break(x_server, visit, home):
    def tool(*command):
        return subprocess.run(command, env=x_server, capture_output=True, text=True, timeout=_PATIENCE).stdout

    def enter(*lines):
        tool("xdotool", "type", "--delay", "20", "".join(f"{line}\r" for line in lines))

    def on_disk(name):
        library = Library(load(home / "user.img"))
        return name in library and library.file(name)

    break_key = [str(round(measure)) for measure in visit(size=SIZE).place("BREAK")]
    tool("setxkbmap", "de")  # which needs AltGr for @, and has Y and Z the other way round
    files = ["--system", home / "system.img", "--user", home / "user.img", "--paper", home / "paper.txt"]
    command = [sys.executable, "-m", "p6060", "--size", "{}x{}".format(*SIZE), *files]
    with subprocess.Popen(command, env=x_server) as p6060:
        try:
            window = until(lambda: tool("xdotool", "search", "--onlyvisible", "--class", "p6060")).split()[0]
            until((home / "user.img").exists)
            tool("xdotool", "mousemove", "--window", window, *break_key, "windowfocus", "--sync", window)
            # CHAIN closes the file, which shows from outside that the endless loop has been reached.
            enter("10 goto 10", "20 end", "save u,loop", "new", "create u,f")
            enter("1 files f", "2 scratch :1", "3 write :1,1", "4 fkey #2,save u,done:", '5 print "yz@";2*3')
            enter('6 chain "loop"', "7 end", "run")
            until(lambda: (file := on_disk("F")) and file.used)
            tool("xdotool", "click", "1")
            tool("xdotool", "key", "F2")
            until(lambda: on_disk("DONE"))
            p6060.terminate()
            assert p6060.wait(_PATIENCE) == 0
        finally:
            p6060.kill()
    assert (home / "paper.txt").read_text() == "YZ@ 6\n"


def test_with_no_window_manager_a_kiosk_fills_the_screen_and_takes_the_staffs_chord(x_server):
    def tool(*words):
        command = ["xdotool", *words]
        return subprocess.run(command, env=x_server, capture_output=True, text=True, timeout=_PATIENCE).stdout

    with subprocess.Popen([sys.executable, "-m", "p6060", "--kiosk"], env=x_server) as p6060:
        try:
            window = until(lambda: tool("search", "--onlyvisible", "--class", "p6060")).split()[0]
            until(
                lambda: (
                    "X=0\nY=0\nWIDTH={}\nHEIGHT={}\n".format(*SIZE)
                    in tool("getwindowgeometry", "--shell", window)
                )
            )
            until(lambda: tool("key", "ctrl+alt+shift+End") or p6060.poll() is not None)
            assert p6060.returncode == 0
        finally:
            p6060.kill()


@pytest.mark.skipif(sys.platform != "linux", reason="Windows and macOS always have a screen")
@pytest.mark.parametrize("driver", ["", "x11"])
def test_with_no_screen_there_is_one_clear_line(no_screen, home, driver):
    environment = no_screen | {"SDL_VIDEODRIVER": driver, "XDG_DATA_HOME": str(home / "data")}
    command = [sys.executable, "-m", "p6060"]
    ended = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=_PATIENCE)
    assert ended.returncode == 2
    assert "no screen" in ended.stderr
    assert len(ended.stderr.splitlines()) == 1
    assert not (home / "data").exists()
