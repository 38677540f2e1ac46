"""The report's charts: shears by each calculation, and the spectrum."""

from collections.abc import Iterator, Sequence
from math import ceil, floor, log10

import numpy as np

from sisma_basic.report.analysis import Analysis, FrameAnalysis
from sisma_basic.report.document.blocks import (
    BLUE,
    GREEN,
    GREY,
    PALE_BLUE,
    RED,
    RULE,
    WIDTH,
    Figure,
    Label,
    Lines,
    Point,
    Shape,
)
from sisma_basic.report.document.voice import MODEL_NAMES, Voice
from sisma_basic.report.envelopes import shears_of
from sisma_basic.space.spectrum import LONGEST_PERIOD, Spectrum
from sisma_basic.stiffness import Floats

COLOURS = (BLUE, RED, GREEN)
"""Of the three calculations, throughout."""

_LEGEND = 18  # its height


def box(left: float, top: float, width: float, height: float) -> list[Point]:
    return [(left, top), (left + width, top), (left + width, top + height), (left, top + height), (left, top)]


def ring(x: float, y: float, radius: float) -> list[Point]:
    return [(x + radius * np.cos(turn), y + radius * np.sin(turn)) for turn in np.linspace(0, 2 * np.pi, 21)]


def base_shears(analysis: Analysis, voice: Voice) -> Figure:
    """Bars to one scale: the TT frames on the left, the TL frames on the right."""
    _ = voice.say
    shears = [[storeys[0] for storeys in shears_of(frame)] for frame in analysis.frames]
    bar, models = 6.5, len(shears[0])
    pitch, scale = bar * models + 5, (WIDTH / 2 - 78) / max(np.max(shears), 1)
    shapes = list(_legend(models, voice))
    for frame, values in zip(analysis.frames, shears, strict=True):
        left, top = 30 + frame.frame.axis * WIDTH / 2, _LEGEND + pitch * (frame.frame.number - 1)
        shapes.append(Label(left - 5, top + bar * models / 2 + 2.5, frame.name, "end", bold=True))
        for model, value in enumerate(values):
            y = top + bar * model
            shapes.append(Lines([box(left, y, value * scale, bar - 0.7)], None, fill=COLOURS[model]))
            shapes.append(
                Label(left + value * scale + 3, y + 5.1, voice.number(value), colour=COLOURS[model], size=6)
            )
        shapes.append(Lines([[(left, top - 1), (left, top + bar * models)]], GREY, 0.4))
    height = _LEGEND + pitch * max(frame.frame.number for frame in analysis.frames)
    return Figure(height, shapes, _("Ground-storey shear of each frame, in kg"))


def storey_shears(frames: Sequence[FrameAnalysis], voice: Voice) -> Figure:
    """A small chart for each frame, to its own scale."""
    _ = voice.say
    floors = len(frames[0].forces)
    step, across = min(20, 80 / floors), len(frames) if 4 <= len(frames) <= 6 else 4 + (len(frames) > 8)
    pitch, cell, span = floors * step + 32, WIDTH / across, WIDTH / across - 34
    shapes = list(_legend(len(shears_of(frames[0])), voice))
    for place, frame in enumerate(frames):
        left, top = 20 + cell * (place % across), _LEGEND + 12 + pitch * (place // across)
        foot, shears = top + floors * step, shears_of(frame)
        end = _round_above(max(np.max(shears), 1))
        shapes += [
            Label(left, top - 4, frame.name, bold=True),
            Lines([box(left, top, span, floors * step)], RULE, 0.4),
            Label(left, foot + 8, "0", "middle", GREY, 6),
            Label(left + span, foot + 8, f"{voice.number(end)} kg", "end", GREY, 6),
            *(
                Label(left - 3, foot - (n + 0.5) * step + 2, f"P {n + 1}", "end", GREY, 6)
                for n in range(floors)
            ),
        ]
        for model, values in enumerate(shears):
            steps = [
                (left + span * v / end, foot - (n + up) * step) for n, v in enumerate(values) for up in (0, 1)
            ]
            line = [(left, foot), *steps, (left, top)]
            style = Lines([line[1:]], COLOURS[model], 1.1, dashed=model == 2)
            shapes.append(style if model else Lines([line], BLUE, fill=PALE_BLUE))
    return Figure(_LEGEND + pitch * ceil(len(frames) / across), shapes, _("Storey shears, frame by frame"))


def design_spectrum(spectrum: Spectrum, marked: Floats, voice: Voice) -> Figure:
    _ = voice.say
    periods = np.sort(
        np.append(np.linspace(0, LONGEST_PERIOD, 161), spectrum.corners).clip(max=LONGEST_PERIOD)
    )
    end = _round_above(spectrum.at(periods).max())
    left, foot, width, height = 34, 124, WIDTH - 50, 106

    def places(times: Floats) -> list[Point]:
        return list(
            zip(left + width * times / LONGEST_PERIOD, foot - height * spectrum.at(times) / end, strict=True)
        )

    shapes: list[Shape] = [
        Label(left, 10, "Sd, g", "middle", GREY),
        Label(left + width, foot + 20, _("Period, s"), "end", GREY),
    ]
    for share in np.linspace(0, 1, 5):
        x, y = left + width * share, foot - height * share
        shapes += [
            Lines([[(x, foot), (x, foot - height)], [(left, y), (left + width, y)]], RULE, 0.4),
            Label(x, foot + 10, voice.given(LONGEST_PERIOD * share), "middle", GREY),
            Label(left - 4, y + 2.5, voice.given(end * share), "end", GREY),
        ]
    shapes.append(Lines([places(periods)], GREEN, 1.3))
    shapes.append(
        Lines([ring(x, y, 2.3) for x, y in places(marked[marked <= LONGEST_PERIOD])], None, fill=RED)
    )
    return Figure(foot + 24, shapes, _("The design spectrum of NTC 2008"))


def _legend(models: int, voice: Voice) -> Iterator[Shape]:
    for model in range(models):
        yield Lines([box(110 * model, 3, 12, 6)], None, fill=COLOURS[model])
        yield Label(110 * model + 16, 8.5, voice.say(MODEL_NAMES[model]))


def _round_above(value: float) -> float:
    unit: float = 10.0 ** floor(log10(value))
    return next(unit * step for step in (1, 1.2, 1.6, 2, 2.4, 3, 4, 5, 6, 8, 10) if unit * step >= value)
