"""The chapters of results: shears, modes, diagrams, and every member."""

from collections.abc import Iterator
from itertools import groupby

from sisma_basic.report.analysis import Analysis, FrameAnalysis
from sisma_basic.report.document import charts, plans
from sisma_basic.report.document.blocks import Block, Paragraph, Subheading, Table
from sisma_basic.report.document.moments import moment_diagrams
from sisma_basic.report.document.voice import FORCE_NAMES, MEMBER_NAMES, MODEL_NAMES, SHORT_NAMES, Voice
from sisma_basic.report.findings import LEAST_EXCESS, LEAST_SHARE, MARGIN, member_demands, storey_demands

_MOST_MODES = 12


def shears(analysis: Analysis, voice: Voice) -> Iterator[Block]:
    _ = voice.say
    yield Paragraph(
        _(
            "Shears are in kg, without their signs. The space model's is the greater of those for an "
            "earthquake along the frame and across it. A marked shear passes that of 1977 by over "
            "{margin}%, and by over {share}% of the whole storey's.",
            margin=round(100 * MARGIN),
            share=round(100 * LEAST_SHARE),
        )
    )
    for axis, heading in enumerate((_("Transverse frames, along y"), _("Longitudinal frames, along x"))):
        frames = [frame for frame in analysis.frames if frame.frame.axis == axis]
        yield Subheading(heading)
        yield charts.storey_shears(frames, voice)
        rows: list[list[str]] = []
        marked, ruled = set(), set()
        for frame in frames:
            storeys = list(storey_demands(analysis, frame))
            ruled.add(len(rows))
            marked |= {(len(rows) + 1, 2 + n) for n, (_storey, exceeds) in enumerate(storeys) if exceeds}
            for model, values in enumerate(
                zip(*(each.shear.values for each, _exceeds in storeys), strict=True)
            ):
                rows.append(["" if model else frame.name, _(MODEL_NAMES[model]), *map(voice.number, values)])
        header = [_("Frame"), _("Calculation"), *(f"P {n}" for n in range(1, len(analysis.sisma.z) + 1))]
        yield Table(header, rows, (0.07, 0.17), marked=marked, ruled=ruled)


def modes(analysis: Analysis, voice: Voice) -> Iterator[Block]:
    _, found, spectrum = voice.say, analysis.modes, analysis.spectrum
    yield Paragraph(
        _(
            "These come from the space model, which is a modern calculation. It has {count} modes. The "
            "drawings show the outline of the grid, grey at rest, with x to the right and y going away. "
            "The size of the movement has no meaning.",
            count=len(found.periods),
        )
    )
    yield plans.mode_shapes(analysis, voice)
    shares = 100 * found.mass_shares
    rows = [
        [
            str(n + 1),
            voice.number(period, 3),
            *(voice.number(share, 1) for share in (*shares[n], *shares[: n + 1].sum(axis=0))),
            *([voice.number(spectrum.at(found.periods)[n], 3)] if spectrum else []),
        ]
        for n, period in enumerate(found.periods[:_MOST_MODES])
    ]
    header = [_("Mode"), _("Period, s"), *("x", "y", _("Twist")) * 2, *["Sd, g"] * bool(spectrum)]
    groups = [
        ("", 2),
        (_("Share of the mass, %"), 3),
        (_("Running total, %"), 3),
        *[("", 1)] * bool(spectrum),
    ]
    yield Table(header, rows, (0.08,), groups)
    if spectrum:
        yield Subheading(_("The design spectrum of NTC 2008"))
        tb, tc, td = (voice.number(corner, 3) for corner in spectrum.corners)
        text = _(
            "S = {s}; TB = {tb} s; TC = {tc} s; TD = {td} s; q = {q}; damping 5%. The dots are the first "
            "three modes.",
            s=voice.number(spectrum.amplification, 3),
            tb=tb,
            tc=tc,
            td=td,
            q=voice.given(spectrum.site.q),
        )
        yield charts.design_spectrum(spectrum, found.periods[:3], voice)
        yield Paragraph(text, "note")


def diagrams(analysis: Analysis, voice: Voice) -> Iterator[Block]:
    _ = voice.say
    yield Paragraph(
        _(
            "Moments are in kg·m, and are drawn on the side that is stretched. Each drawing has its own "
            "scale, and gives its greatest moment. Walls stand to the right of their frame, to a scale of "
            "their own. The earthquake acts along the frame, towards the right. An envelope takes gravity "
            "with the earthquake both ways, and in the space model across the frame too."
        )
    )
    for frame in analysis.frames:
        if frame.members:
            yield Subheading(_("Frame {frame}", frame=frame.name))
            yield moment_diagrams(frame, voice)


def members(analysis: Analysis, voice: Voice) -> Iterator[Block]:
    _ = voice.say
    yield Paragraph(
        _(
            "Each figure is the worst along the member, under gravity and the earthquake together. N is "
            "positive in compression. A marked figure passes that of 1977 by over {margin}%, and by over "
            "{least} kg or kg·m. For the least N, only tension counts.",
            margin=round(100 * MARGIN),
            least=LEAST_EXCESS,
        )
    )
    for frame in analysis.frames:
        if frame.members:
            yield Subheading(_("Frame {frame}", frame=frame.name))
            yield from _member_tables(frame, voice)


def _member_tables(frame: FrameAnalysis, voice: Voice) -> Iterator[Table]:
    _ = voice.say
    for kind, entries in groupby(member_demands(frame), lambda entry: entry[0].kind):
        rows: list[list[str]] = []
        marked, firsts = set(), dict[int, int]()
        for row, (member, demands) in enumerate(entries):
            firsts.setdefault(member.floor, row)
            rows.append([member.phrase])
            for demand in demands.values():
                if demand.exceeds(LEAST_EXCESS) or demand.is_uplift:
                    marked.add((row, len(rows[-1]) + 1))
                rows[-1] += map(voice.number, demand.values)
        models = [_(name) for name in SHORT_NAMES[: 3 if frame.peaks else 2]]
        groups = [(frame.name, 1), *((_(FORCE_NAMES[name]), len(models)) for name in demands)]
        header = [_(MEMBER_NAMES[kind]).capitalize(), *models * len(demands)]
        yield Table(header, rows, (0.15,), groups, marked, set(firsts.values()))
