import pygame
import pytest
from click.testing import CliRunner

from p6060.cli import main
from p6060.desk.drawing.geometry import Rect
from p6060.window.screen import OffScreen
from tests.support.desk_host import RecordingCanvas

RED = 200, 0, 0


@pytest.fixture
def canvas():
    return OffScreen((100, 100)).new_canvas(2)


def red_at(canvas, x, y):
    return canvas.surface.get_at((x, y)).r


@pytest.mark.parametrize(("colour", "red"), [(RED, 200), ((*RED, 128), 100)])
def test_shapes_are_scaled_blended_and_clipped(canvas, colour, red):
    with canvas.clip(Rect(0, 0, 40, 50)), canvas.clip(Rect(5, 0, 50, 50)):
        canvas.polygon([(0, 0), (50, 0), (50, 10), (0, 10)], colour)
        canvas.lines([[(0, 20), (50, 20)]], colour, 3)
        canvas.bitmap(Rect(0, 30, 50, 10), 2, b"\xff" * 4, colour)
    for y in (10, 39, 41, 70):
        assert [red_at(canvas, x, y) for x in (5, 50, 90)] == pytest.approx([0, red, 0], abs=4)
    assert red_at(canvas, 50, 30) == red_at(canvas, 50, 50) == 0


def test_the_tests_canvas_measures_text_as_the_windows_does(canvas):
    recording = RecordingCanvas((100, 100), 2)
    text = (
        "Può darsi che l'ufficio, nel 1975, abbia già scritto: PRINT 2*SQR(X)/3. The quick brown fox jumps."
    )
    assert recording.width_of(text, 15) == pytest.approx(canvas.width_of(text, 15), rel=0.02)


def test_the_screenshot_needs_no_screen_and_is_always_the_same(home, monkeypatch):
    monkeypatch.setenv("SDL_VIDEODRIVER", "none such")
    for name in ("a.png", "b.png"):
        assert CliRunner().invoke(main, ["demo", "--screenshot", str(home / name)]).exit_code == 0
    assert (home / "a.png").read_bytes() == (home / "b.png").read_bytes()
    picture = pygame.surfarray.array3d(pygame.image.load(home / "a.png"))
    assert picture.shape[:2] == (1280, 800)
    ink = (picture[60:780, :350] < 90).all(axis=2).mean()
    assert 0.005 < ink < 0.2
