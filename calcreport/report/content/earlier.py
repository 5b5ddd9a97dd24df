"""The text of reports with a record of an earlier format.

Nothing builds such a report: `verify` compares an old one with this, passage by passage.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import groupby

from ...checks.bond.comparison import compare_methods
from ...checks.engine.result import Check, MemberResult
from ...checks.engine.series import Series
from ...checks.engine.subject import Subject
from ...drawings import SectionOutline, SectionState
from ...formula import Sheet
from ...formula.entries import Figure
from ...inputs.model import Detail, Member
from .blocks import Block, Numbering, Title
from .cards import Card
from .chapters import Chapters
from .member_data import outline_of
from .once import Worked
from .summaries import member_name, tie

_PAGES_OF_A_CHECK = 1.5
# In points: the rows and verdicts of a shared card, which had to leave room on its page for the drawing and remarks.
_MOST_SHARED = 470


def _shared_within_a_page(alike: Card) -> Iterator[Card]:
    first, *others = alike.members
    card = alike.of([first])
    for member in others:
        shared = alike.of([*card.members, member])
        if not member.subject.node and shared.rows_height <= _MOST_SHARED:
            card = shared
        else:
            yield card
            card = alike.of([member])
    yield card


class _ThirdFormat(Chapters):
    _shared = staticmethod(_shared_within_a_page)

    def _is_a_building(self) -> bool:
        return False


class _FirstFormats(_ThirdFormat):
    """They repeated every step."""

    _RULES_HAVE_RATIOS = True

    def _derived_materials(self, chapter: Title | None) -> list[Block]:
        return []

    def _common_gaps(self) -> list[Block]:
        return []

    def _members(self) -> tuple[list[Block], dict[str, Title]]:
        blocks, numbering = [], self._numbering
        if self._is_submission:
            chapter = numbering.title("Verifiche degli elementi")
            blocks, numbering = [Block(None, title=chapter, pages=0, new_page=True)], Numbering(chapter)
        titles = {member.id: numbering.title(member_name(member)) for member in self._project.members}
        for index, member in enumerate(self._result.members):
            own = _blocks(member, titles[member.id], self._detail, new_page=index > 0)
            blocks += [replace(block, tie=block.tie or tie(member)) for block in own]
        return blocks, titles


EARLIER_CHAPTERS: dict[int | None, type[Chapters]] = {1: _FirstFormats, 2: _FirstFormats, 3: _ThirdFormat}


def _outline(member: Member) -> SectionOutline:
    return replace(outline_of(member), large=True)


def _enlarged(figure: Figure) -> object:
    drawing = figure.drawing()
    return replace(drawing, large=True) if isinstance(drawing, SectionState) else drawing


def _with_large_figures(sheet: Sheet) -> Worked:
    """A larger section has room for more labels."""
    entries = sheet.entries
    return Worked(
        [Figure(each.caption, partial(_enlarged, each)) if isinstance(each, Figure) else each for each in entries]
    )


def _data_sheet(subject: Subject) -> Sheet:
    sheet, member = Sheet(), subject.member
    sheet.figure("Sezione e armature (quote in mm; $y$ dal lembo inferiore)", partial(_outline, member))
    sheet.entries += subject.data_sheet.entries
    for layer in member.section.layers:
        if layer.position == "sides":
            sheet.note(f"Barre di parete: {len(layer.bars) // 2} su ciascun lato, {len(layer.bars)} in tutto.")
    if member.stirrups:
        sheet.note(f"Staffe {member.stirrups.words}.")
    if member.exposure:
        sheet.note(f"Classe di esposizione: {' + '.join(member.exposure)}.")
    return sheet


def _blocks(member: MemberResult, title: Title, detail: Detail, *, new_page: bool) -> Iterator[Block]:
    own = {"member": member}
    if detail == "summary":
        yield Block("member_page.html", own | {"outline": _outline(member.subject.member)}, title, 1, new_page)
        return
    subject, sections = member.subject, Numbering(title)
    yield Block("member_opening.html", own, title, 0, new_page)
    yield Block("sheet.html", {"sheet": _data_sheet(subject)}, sections.title("Dati"))
    yield Block("sheet.html", {"sheet": subject.materials_sheet}, sections.title("Materiali"), 1)
    if subject.member.span:
        yield Block("sheet.html", {"sheet": subject.loads_sheet}, sections.title("Carichi e combinazioni"), 1.5)
    if len(subject.actions):
        yield Block("actions.html", own, sections.title("Sollecitazioni"))
    if member.sums_sheet.entries:
        yield Block("sheet.html", {"sheet": member.sums_sheet}, sections.title("Combinazioni determinanti"), 2)
    for kind, group in groupby(member.series, key=lambda series: series.kind):
        if kind.made_of_rules:
            rules = [check for series in group for check in member.checks_of(series)]
            yield Block(
                "detailing.html", {"rules": [(check, check.sheet()) for check in rules]}, sections.title(kind.title), 1
            )
        else:
            for series in group:
                yield from _series_blocks(member, series, sections.title(series.plan.title), detail)
    if (comparison := compare_methods(member)).entries:
        yield Block("sheet.html", {"sheet": comparison}, sections.title("Confronto tra i metodi"))
    yield Block("member_summary.html", own, sections.title("Riepilogo e verifiche non svolte"))


def _series_blocks(member: MemberResult, series: Series, title: Title, detail: Detail) -> Iterator[Block]:
    worked = range(len(series)) if detail == "all" else series.governing
    yield Block("series.html", {"member": member, "series": series, "worked": len(worked)}, title, 0.2)
    for index in worked:
        check = Check(member, series, index)
        context = {
            "check": check,
            "sheet": _with_large_figures(check.sheet()),
            "among_all": len(worked) > len(series.governing),
        }
        yield Block("check.html", context, pages=_PAGES_OF_A_CHECK, tie=tie(check))
