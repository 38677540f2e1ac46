"""The report's chapters, in order."""

from datetime import date

from sisma_basic.report.analysis import Analysis
from sisma_basic.report.document import data, method, results
from sisma_basic.report.document.blocks import Chapter, Document
from sisma_basic.report.document.verdict import verdict
from sisma_basic.report.document.voice import Voice
from sisma_basic.report.findings import findings_of


def document_of(analysis: Analysis, source: str, voice: Voice) -> Document:
    _ = voice.say
    chapters = [
        Chapter(_("Findings"), list(verdict(analysis, findings_of(analysis), voice))),
        Chapter(_("The data as they were read"), list(data.as_read(analysis, voice))),
        Chapter(_("Plan, weights and centres"), list(data.floors(analysis.sisma, voice))),
        Chapter(_("Storey shears, frame by frame"), list(results.shears(analysis, voice))),
        Chapter(_("Modes of vibration"), list(results.modes(analysis, voice))),
        Chapter(_("Moment diagrams and envelopes"), list(results.diagrams(analysis, voice))),
        Chapter(_("The method and its limits"), list(method.method(analysis, voice)), new_page=True),
        Chapter(_("Every member's forces"), list(results.members(analysis, voice)), new_page=True),
    ]
    made = _(
        "Calculated on {date} by p6060, a simulator of the Olivetti P6060", date=date.today().isoformat()
    )
    return Document(
        language=voice.language,
        kind=_("Seismic forces: as designed in 1977, and by a modern calculation"),
        title=analysis.sisma.title or source or _("Untitled building"),
        origin=f"{source} · {made}" if source else made,
        warning=_(
            "For study and assessment, not for design. This report compares forces. "
            "It does not know the members' strength, and so cannot say that the building is safe or unsafe."
        ),
        footer=_("For study and assessment, not for design"),
        chapters=[each._replace(heading=f"{n}. {each.heading}") for n, each in enumerate(chapters, 1)],
    )
