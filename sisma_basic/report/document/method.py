"""The chapter on the method: its clauses, and what it leaves out."""

from collections.abc import Iterator

from sisma_basic.report.analysis import Analysis
from sisma_basic.report.document.blocks import Block, Bullets, Paragraph, Subheading
from sisma_basic.report.document.voice import Voice


def method(analysis: Analysis, voice: Voice) -> Iterator[Block]:
    _ = voice.say
    yield Subheading(_("The calculation of 1977"))
    yield Bullets(
        [
            _(
                "SISMA, reconstructed from Olivetti's manual of 1977, finds the floor forces by the static "
                "method of D.M. 3/3/1975 (C.6.1.1), which is no longer in force. It counts a wall's weight "
                "only for an earthquake in the wall's own plane."
            ),
            _(
                "It shares each storey's shear by stiffness (C.6.1.2). It takes the beams as rigid, gives "
                "the torque to the frames parallel to the earthquake alone, and takes a wall's stiffness "
                "from one pass."
            ),
            _(
                "PFRAME solves each plane frame by the linear stiffness method. It is a program of our "
                "own, and not Olivetti's PLANE FRAME. Members lie on the grid's axes, with no rigid ends, "
                "and are fixed at the foundations. Floors are rigid in their plane. Columns shorten, and "
                "deform in shear unless G is 0. Beams take the greatest E of the columns. A wall is a "
                "cantilever, joined by the sways alone."
            ),
            _(
                "Gravity is the beams' and columns' own weight, the added loads, and each panel's whole "
                "load, with no reduction. A one-way panel gives half to each of two beams; a two-way panel "
                "is divided at 45°. The envelope is gravity plus and minus the earthquake (C.6.3)."
            ),
        ]
    )
    yield Subheading(_("The space model: a modern calculation"))
    points = [
        _(
            "The same plane frames are joined by rigid floors, each with two translations and a rotation "
            "at its centre of mass. Frames of both directions resist. Members have no torsional stiffness."
        ),
        _(
            "SISMA's floor forces act at those centres, in one direction at a time, as the decree of 1975 "
            "has it. The envelope takes the worse direction, with the gravity forces of PFRAME."
        ),
        _(
            "A floor's mass is its weight with every wall. Its polar mass is that of the rectangle that "
            "bounds its panels."
        ),
    ]
    if analysis.spectrum:
        points.append(
            _(
                "The design spectrum is that of D.M. 14/1/2008 (NTC 2008, 3.2.3.2 and 3.2.3.5), which NTC "
                "2018 has replaced. All modes are combined by CQC (7.3.3.1), for each force by itself. The "
                "envelope takes one direction plus 30% of the other (7.3.5). Gravity stays whole, with no "
                "combination factor."
            )
        )
    yield Bullets(points)
    yield Subheading(_("What is left out"))
    yield Bullets(
        [
            _("The capacity of the members: their reinforcement, their detailing and their present state."),
            _("Accidental eccentricity, and the minimum torque that the decree of 1975 asks of a long plan."),
            _("Cracking: every section is taken whole, so the real building is softer."),
            _("The stiffness of infill, so an open ground floor does not show."),
            _("The coupling of a column's two frames: their axial forces and moments are not combined."),
            _("The vertical earthquake, second-order effects, stairs, and the foundations and their soil."),
        ]
    )
    yield Paragraph(
        _(
            "The forces of 1975 go with allowable stresses, and those of 2008 with ultimate states: their "
            "ratio is not a safety factor. This report is for study and assessment, not for design."
        ),
        "warning",
    )
