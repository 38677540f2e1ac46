"""The first chapter: the findings in plain words."""

from collections import Counter
from collections.abc import Iterator

from sisma_basic.building.notes import N_
from sisma_basic.report.analysis import Analysis
from sisma_basic.report.document import charts
from sisma_basic.report.document.blocks import Block, Bullets, Paragraph, Subheading, Table
from sisma_basic.report.document.voice import FORCE_NAMES, MEMBER_NAMES, SHORT_NAMES, Voice
from sisma_basic.report.findings import LEAST_EXCESS, LEAST_SHARE, MARGIN, Demand, Findings

_MOST_MEMBERS = 15
_A_FORCE = {
    "M": N_("a moment"),
    "M-": N_("a hogging moment"),
    "M+": N_("a sagging moment"),
    "V": N_("a shear"),
    "N": N_("a compression"),
}
_PERCENT = round(100 * MARGIN)


def verdict(analysis: Analysis, findings: Findings, voice: Voice) -> Iterator[Block]:
    _ = voice.say
    yield Paragraph(_headline(analysis, findings, voice), "lead")
    yield Bullets(list(_points(analysis, findings, voice)))
    yield Paragraph(
        _(
            "“Designed for” means the forces that SISMA and a plane frame program give by D.M. 3/3/1975. "
            "The space model is a modern calculation: it takes the same floor forces, but lets the beams "
            "bend, and lets the frames of both directions resist the twisting of the floors."
        )
    )
    yield Paragraph(
        _(
            "An excess is not counted if it is under {share}% of the whole storey's shear in a frame, or "
            "under {least} kg or kg·m in a member.",
            share=round(100 * LEAST_SHARE),
            least=LEAST_EXCESS,
        ),
        "note",
    )
    yield Subheading(_("Ground-storey shear of each frame, in kg"))
    yield charts.base_shears(analysis, voice)
    models = [_(name) for name in SHORT_NAMES[: 3 if analysis.spectrum else 2]]
    if findings.frames:
        yield Subheading(_("Frames that get more than they were designed for"))
        rows = [
            [
                storeys[0].frame,
                ", ".join(str(storey) for storey in sorted(each.storey for each in storeys)),
                str(storeys[0].storey),
                "yx"[storeys[0].axis],
                *_figures(storeys[0].shear, voice),
            ]
            for storeys in findings.frames
        ]
        groups = [("", 2), (_("Where the excess is greatest: shear in kg"), len(models) + 3)]
        header = [_("Frame"), _("In the storeys"), _("Storey"), _("Earthquake"), *models, _("Space / 1977")]
        yield _with_ratios_marked(Table(header, rows, (0.08, 0.23), groups))
    if findings.members:
        yield Subheading(_("Members that get more than they were designed for"))
        rows = [
            [
                frame,
                f"{_(MEMBER_NAMES[member.kind])} {member.phrase}",
                _(FORCE_NAMES[demand.quantity]),
                *_figures(demand, voice),
            ]
            for frame, member, demand in findings.members[:_MOST_MEMBERS]
        ]
        header = [_("Frame"), _("Member"), _("Force"), *models, _("Space / 1977")]
        yield _with_ratios_marked(Table(header, rows, (0.08, 0.26, 0.2)))
        text = _(
            "Gravity and the earthquake together. The worst come first, but a force that was small beside "
            "the others of its frame ranks lower. Chapter 8 marks every such member."
        )
        yield Paragraph(text, "note")


def _headline(analysis: Analysis, findings: Findings, voice: Voice) -> str:
    _ = voice.say
    if not (findings.frames or findings.members):
        return _(
            "The calculation of 1977 holds for this building: no frame and no member gets over {margin}% "
            "more than it was designed for.",
            margin=_PERCENT,
        )
    return _(
        "Parts of this building get over {margin}% more than they were designed for: "
        "{frames} of its {all_frames} frames, and {members} of its {all_members} members.",
        margin=_PERCENT,
        frames=len(findings.frames),
        all_frames=len(analysis.frames),
        members=len(findings.members),
        all_members=findings.examined,
    )


def _points(analysis: Analysis, findings: Findings, voice: Voice) -> Iterator[str]:
    _ = voice.say
    if findings.frames:
        worst = max((storeys[0] for storeys in findings.frames), key=lambda each: round(each.shear.excess))
        yield _(
            "The greatest excess in kg is in frame {frame}, storey {storey}. It was designed for a shear of "
            "{designed} kg and gets {found} kg{change}.",
            frame=worst.frame,
            storey=worst.storey,
            **_change(worst.shear, voice),
        )
    if findings.members:
        frame, member, demand = findings.members[0]
        counts = Counter(each.member.kind for each in findings.members)
        yield _(
            "The member that is worst off is the {kind} {phrase}, in frame {frame}. It was designed for "
            "{force} of {designed} {unit} and gets {found} {unit}{change}.",
            kind=_(MEMBER_NAMES[member.kind]),
            phrase=member.phrase,
            frame=frame,
            force=_(_A_FORCE[demand.quantity]),
            unit=demand.unit,
            **_change(demand, voice),
        )
        yield _(
            "Members affected: columns {column}, beams {beam}, storeys of wall {wall}. "
            "A column counts once in each of its two frames.",
            **{kind: counts[kind] for kind in MEMBER_NAMES},
        )
    if findings.uplifts:
        frame, member, demand = min(findings.uplifts, key=lambda each: each.demand.values[1])
        yield _(
            "Columns that get more tension than they were designed for: {count}. The greatest is {force} "
            "kg, in {phrase} of frame {frame}.",
            count=len(findings.uplifts),
            phrase=member.phrase,
            frame=frame,
            force=voice.number(-demand.values[1]),
        )
    yield _spectrum_point(analysis, voice)
    if count := len(analysis.sisma.building.warnings):
        yield _(
            "Doubts about the data: {count}. Read them in chapter 2 before you rely on any figure.",
            count=count,
        )


def _spectrum_point(analysis: Analysis, voice: Voice) -> str:
    _ = voice.say
    if not analysis.base_shears:
        return _("The file has no [spectrum] table, so this report does not say what NTC 2008 asks.")
    designed = [shears[0] for shears in analysis.sisma.storey_shears.values()]
    (y, x), (old_y, old_x) = (map(voice.number, each) for each in (analysis.base_shears, designed))
    return _(
        "The spectrum of NTC 2008 asks for a base shear of {x} kg along x and {y} kg along y, against "
        "{old_x} and {old_y} kg by the decree of 1975. The old forces go with allowable stresses and the new "
        "with ultimate states, so their ratio is not a safety factor.",
        x=x,
        y=y,
        old_x=old_x,
        old_y=old_y,
    )


def _change(demand: Demand, voice: Voice) -> dict[str, str]:
    _ = voice.say
    designed, found = map(voice.number, demand.values[:2])
    change = (
        ""
        if demand.ratio is None
        else ", " + _("{percent}% more", percent=voice.number(100 * (demand.ratio - 1)))
    )
    return {"designed": designed, "found": found, "change": change}


def _figures(demand: Demand, voice: Voice) -> list[str]:
    return [*map(voice.number, demand.values), voice.ratio(demand)]


def _with_ratios_marked(table: Table) -> Table:
    return table._replace(marked={(row, len(table.header) - 1) for row in range(len(table.rows))})
