"""Reports as a forger with our source would make them: record, transcript and seal all in order."""

from contextlib import ExitStack
from unittest.mock import patch

from audit.samples import result_of

import calcreport
from calcreport.audit import record, recorded_report
from calcreport.report import draft
from calcreport.report.pages import Frame

TWO_BEAMS = """\
format: 1
code: NTC2018
report: {title: Due travi, author: Studio di esempio, client: Committente di esempio, annex: true}
defaults: {concrete: C25/30, steel: B450C, axis_distance: 4 cm, stirrups: Φ8/15 cm, checks: [bending]}
members:
  - id: T1
    section: {shape: rectangle, b: 30 cm, h: 50 cm}
    bars: {bottom: 4Φ18}
    actions:
      - {name: Fondamentale, state: uls, M: 245 kNm}
      - {name: Ridotta, state: uls, M: 90 kNm}
  - id: T2
    section: {shape: rectangle, b: 40 cm, h: 50 cm}
    bars: {bottom: 4Φ18}
    actions:
      - {name: Unica, state: uls, M: 120 kNm}
"""
OTHER_RELEASE = "0.2.9"


def replacing(*pairs):
    """Each (old, new) or (old, new, count); one that matches nothing is a mistake of the test."""
    used = set()

    def change(html):
        for old, new, *count in pairs:
            used.update([old] if old in html else [])
            html = html.replace(old, new, *count)
        return html

    change.unused = lambda: {pair[0] for pair in pairs} - used
    return change


def styled(css):
    return replacing(("</style>", css + "</style>"))


def painted(operators, page=1):
    def paint(pdf):
        pdf.pages[page].contents_add(b"q\n", prepend=True)
        pdf.pages[page].contents_add(b"\nQ " + operators)

    return paint


def forged(*changes, version=None, on_paper=None, project=TWO_BEAMS, **options):
    """`changes` alter the HTML, and so the transcript with the pages; `on_paper` alters the pages alone."""
    html, lay_out = Frame.html, draft.lay_out

    def changed(*arguments):
        page = html(*arguments)
        for change in changes:
            page = change(page)
        return page

    with ExitStack() as stack:
        stack.enter_context(patch.object(Frame, "html", changed))
        if on_paper:
            stack.enter_context(patch.object(draft, "lay_out", lambda page, pdfa: lay_out(on_paper(page), pdfa)))
        for module in (record, recorded_report) if version else ():
            stack.enter_context(patch.object(module, "__version__", version))
        pdf = calcreport.build(result_of(project), workers=1, **options).pdf
    assert not [old for change in (*changes, on_paper) if hasattr(change, "unused") for old in change.unused()]
    return pdf
