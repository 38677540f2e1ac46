"""The report of an assessment: its chapters are made as `blocks`, which `html` or `pdf` then lays out.

It may import the rest of `sisma_basic`, and is handed its translator.
"""

from sisma_basic.building.notes import Translate
from sisma_basic.report.analysis import Analysis
from sisma_basic.report.document.contents import document_of
from sisma_basic.report.document.voice import Voice


def report_as(suffix: str, analysis: Analysis, source: str, language: str, translate: Translate) -> bytes:
    """`suffix` is .html or .pdf, and `source` the name of the building's file, if it has one."""
    document = document_of(analysis, source, Voice(language, translate))
    if suffix == ".pdf":
        from sisma_basic.report.document.pdf import as_pdf

        return as_pdf(document)
    from sisma_basic.report.document.html import as_html

    return as_html(document).encode()
