"""The sheet of `--plot`."""

import io

import numpy as np
import pytest
from click.testing import CliRunner
from numpy.testing import assert_allclose

from p6060 import sisma
from p6060.cli import main
from tests.support.sisma.buildings import example, random_building, toml_text

pytest.importorskip("matplotlib", reason="needs the extra `plot`")

from matplotlib import rcParams
from matplotlib.quiver import Quiver

from sisma_basic.report.drawing import draw, sheet

SMALL = random_building(3, (2, 2), 1, 0)


@pytest.fixture(scope="module")
def result():
    return sisma(example("irregolare"))


@pytest.fixture(scope="module")
def panels(result):
    figure = sheet(result)
    figure.draw_without_rendering()
    return {axes.get_title().partition(",")[0]: axes for axes in figure.axes}


def test_the_plan_has_the_walls_and_both_centres(result, panels):
    lines = [(line.get_label().lstrip("_"), line.get_xydata()) for line in panels["Plan"].lines]
    assert_allclose(dict(lines)["centre of mass"], result.centres_of_mass)
    assert_allclose(dict(lines)["centre of stiffness"], result.centres_of_stiffness)
    assert_allclose(
        [ends for label, ends in lines if label == "wall"],
        [[(11.8, 3.7), (17.2, 3.7)], [(0, 3.7), (0, 9.8)], [(0, 3.7), (5.8, 3.7)]],
    )


def test_every_arrow_is_at_its_floor_and_all_are_to_one_scale(result, panels):
    scales = []
    for word, table in (("TT", result.transverse), ("TL", result.longitudinal)):
        for frame, forces in enumerate(table.T, 1):
            axes = panels[f"{word} {frame}"]
            arrows = [each for each in axes.collections if isinstance(each, Quiver)]
            assert_allclose([arrow.Y[0] for arrow in arrows], result.z)
            dots_per_unit = axes.bbox.width / np.ptp(axes.get_xlim())
            scales += [
                arrow.U[0] * dots_per_unit / force for arrow, force in zip(arrows, forces, strict=True)
            ]
    assert scales[0] > 0
    assert_allclose(scales, scales[0], rtol=0.01)


def test_a_wall_is_drawn_to_its_own_height(panels):
    heights = {name: [wall.get_height() for wall in axes.patches] for name, axes in panels.items()}
    assert {name: walls for name, walls in heights.items() if walls} == {"TT 1": [4], "TL 2": [7.1, 7.1]}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("name", "mark", "changes"),
    [
        ("plan.PNG", b"\x89PNG", {"title": "$\\frac$ 家"}),
        ("plan.svg", b"<svg", {"seismicity": 2}),
        ("plan.pdf", b"%PDF", {"transverse_bays": [1e-9], "storey_heights": [1000]}),
    ],
)
def test_each_format_even_for_an_odd_building(tmp_path, name, mark, changes):
    file = tmp_path / "small.toml"
    file.write_text(toml_text(SMALL | changes), "utf-8")
    CliRunner().invoke(main, ["sisma", str(file), "--plot", str(tmp_path / name)], catch_exceptions=False)
    assert mark in (tmp_path / name).read_bytes()[:300]


def test_no_setting_of_the_users_reaches_the_drawing(monkeypatch):
    small, plain, styled = sisma(SMALL), io.BytesIO(), io.BytesIO()
    draw(small, plain, "png")
    for key, value in {"text.usetex": True, "font.size": 30, "savefig.bbox": "tight"}.items():
        monkeypatch.setitem(rcParams, key, value)
    draw(small, styled, "png")
    assert styled.getvalue() == plain.getvalue()


def test_several_files_of_one_name_get_a_picture_each(tmp_path):
    files = [tmp_path / folder / "casa.toml" for folder in "ab"]
    for file in files:
        file.parent.mkdir()
        file.write_text(toml_text(SMALL))
    CliRunner().invoke(main, ["sisma", *map(str, files), "--plot", str(tmp_path / "plan.svg")])
    assert sorted(path.name for path in tmp_path.glob("*.svg")) == ["plan-1-casa.svg", "plan-2-casa.svg"]
