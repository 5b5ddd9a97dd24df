"""The sections of one member."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from ...checks.bond.comparison import compare_methods
from ...checks.engine.result import Check, MemberResult
from ...checks.engine.series import Series
from ...inputs.model import Detail
from .blocks import Block, Numbering, Title
from .summaries import tie

_PAGES_OF_A_CHECK = 1.5


def member_blocks(member: MemberResult, title: Title, detail: Detail, *, new_page: bool) -> Iterator[Block]:
    for block in _blocks(member, title, detail, new_page=new_page):
        yield replace(block, tie=block.tie or tie(member))


def _blocks(member: MemberResult, title: Title, detail: Detail, *, new_page: bool) -> Iterator[Block]:
    own = {"member": member}
    if detail == "summary":
        yield Block("member_page.html", own, title, 1, new_page)
        return
    subject, sections = member.subject, Numbering(title)
    yield Block("member_opening.html", own, title, 0, new_page)
    yield Block("sheet.html", {"sheet": subject.data_sheet}, sections.title("Dati"))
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
            yield Block("detailing.html", {"checks": rules}, sections.title(kind.title), 1)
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
        context = {"check": check, "among_all": len(worked) > len(series.governing)}
        yield Block("check.html", context, pages=_PAGES_OF_A_CHECK, tie=tie(check))
