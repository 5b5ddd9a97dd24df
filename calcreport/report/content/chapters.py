"""The chapters of a report, in the short sheet layout or in the one for submission (NTC 2018 §10.2.1)."""

from collections.abc import Iterator, Mapping
from typing import Any

from ...checks.bending.stress_block import coefficient_table
from ...checks.engine.result import MemberResult, Result
from ...checks.engine.verdict import Standing
from ...inputs.model import Detail
from .blocks import Block, Numbering, Title, chunks
from .case_blocks import case_blocks
from .listing import listing_blocks
from .member_blocks import member_blocks
from .summaries import member_name, member_row

TEXT_TITLES = {
    "description": "Descrizione dell’opera",
    "loads": "Carichi e combinazioni",
    "analysis": "Tipo di analisi svolta",
    "judgement": "Giudizio motivato di accettabilità dei risultati",
}
_ROWS_ON_A_PAGE, _ROWS_IN_A_BLOCK = 45, 900
_ANNEX = Title("A", "Allegato: tabulato di tutte le azioni", 1)


def tally(result: Result) -> dict[Standing, int]:
    return {standing: len(result.standing_as(standing)) for standing in Standing}


class Chapters:
    """`texts` are the engineer's own, as HTML by their key."""

    def __init__(self, result: Result, texts: Mapping[str, str], detail: Detail) -> None:
        self._result, self._texts, self._detail = result, texts, detail
        self._project, self._report = result.project, result.project.report
        self._numbering = Numbering()

    def blocks(self) -> list[Block]:
        """All but a submission's cover and index, which are made once the pages of these are known."""
        blocks = list(self._submission() if self._report.layout == "submission" else self._sheet())
        return blocks + list(listing_blocks(self._result.members, _ANNEX) if self._report.annex else ())

    def _chapter(self, template: str, title: str, **context: Any) -> Block:
        return Block(template, context, self._numbering.title(title), pages=1)

    def _text(self, key: str) -> Block:
        return self._chapter("text.html", TEXT_TITLES[key], key=key, text=self._texts[key])

    def _submission(self) -> Iterator[Block]:
        members = self._result.members
        yield self._text("description")
        yield self._chapter("codes.html", "Normativa di riferimento")
        yield self._chapter("conventions.html", "Unità di misura e convenzioni di segno")
        yield self._chapter("materials.html", "Materiali", **_materials(members))
        yield from self._loads()
        kinds = {series.kind.name for member in members for series in member.series}
        yield self._chapter(
            "analysis.html", TEXT_TITLES["analysis"], text=self._texts["analysis"], kinds=kinds, **self._sources()
        )
        yield self._chapter("program.html", "Origine e caratteristiche dei codici di calcolo")
        overview = self._numbering.title("Riepilogo delle verifiche")
        theory = list(self._theory())
        chapter = self._numbering.title("Verifiche degli elementi")
        titles = self._member_titles(Numbering(chapter))
        yield from self._overview(overview, titles)
        yield from theory
        yield Block(None, title=chapter, pages=0, new_page=True)
        yield from self._members(titles, first_on_new_page=False)
        yield self._text("judgement")

    def _sheet(self) -> Iterator[Block]:
        yield Block("opening.html", {"tally": tally(self._result), "extracted_from": self._project.extracted_from})
        before = [self._text("description")] if self._texts["description"] else []
        before += list(self._loads()) if self._texts["loads"] or self._project.tables else []
        before += [self._text("analysis")] if self._texts["analysis"] else []
        overview = self._numbering.title("Riepilogo delle verifiche") if len(self._result.members) > 1 else None
        theory = list(self._theory())
        titles = self._member_titles(self._numbering)
        before += [*(self._overview(overview, titles) if overview else ()), *theory]
        yield from before
        yield from self._members(titles, first_on_new_page=bool(before) or self._detail == "summary")
        if self._texts["judgement"]:
            yield self._text("judgement")
        yield Block("signatures.html", pages=0)

    def _sources(self) -> dict[str, bool]:
        members = self._project.members
        return {
            "spans": any(member.span for member in members),
            "given": any(len(member.actions) for member in members),
            "cases": bool(self._project.case_sets),
        }

    def _loads(self) -> Iterator[Block]:
        tables, idle = self._project.tables, self._project.members_without_rows
        context = {"text": self._texts["loads"], "tables": tables, "members_without_rows": idle, **self._sources()}
        yield self._chapter("loads.html", TEXT_TITLES["loads"], **context)
        yield from case_blocks(self._project)

    def _theory(self) -> Iterator[Block]:
        if self._report.theory:
            concretes = [member.subject.concrete for member in self._result.members]
            # One table serves every class up to C50/60, and each higher class has its own.
            laws = {(each.eps_c2.value, each.eps_cu.value, each.exponent.value): each for each in concretes}
            tables = [(concrete, coefficient_table(concrete)) for concrete in laws.values()]
            yield self._chapter("theory.html", "Richiami teorici", tables=tables)

    def _member_titles(self, numbering: Numbering) -> list[Title]:
        return [numbering.title(member_name(member)) for member in self._project.members]

    def _overview(self, title: Title, titles: list[Title]) -> Iterator[Block]:
        rows = [member_row(member, own.anchor) for member, own in zip(self._result.members, titles, strict=True)]
        rows.sort(key=lambda row: list(Standing).index(row.standing))
        failures = [(row, verdict) for row in rows for verdict in row.failures]
        context = {
            "tally": tally(self._result),
            "unclaimed_rows": self._project.unclaimed_rows,
            "members_without_rows": len(self._project.members_without_rows),
        }
        yield Block("overview.html", context, title, 0.2)
        for failed in chunks(failures, _ROWS_IN_A_BLOCK):
            yield Block("overview_failures.html", {"failures": failed}, pages=len(failed) / _ROWS_ON_A_PAGE)
        for listed in chunks(rows, _ROWS_IN_A_BLOCK) if any(row.standing is not Standing.IDLE for row in rows) else ():
            yield Block("overview_members.html", {"rows": listed}, pages=len(listed) / _ROWS_ON_A_PAGE)

    def _members(self, titles: list[Title], *, first_on_new_page: bool) -> Iterator[Block]:
        for index, (member, title) in enumerate(zip(self._result.members, titles, strict=True)):
            yield from member_blocks(member, title, self._detail, new_page=index > 0 or first_on_new_page)


def _materials(members: tuple[MemberResult, ...]) -> dict[str, Any]:
    """Each distinct concrete and steel, as its name, its values and the members that are made of it."""
    found: dict[str, dict[Any, tuple[str | None, Any, list[str]]]] = {"concrete": {}, "steel": {}}
    for subject in (member.subject for member in members):
        for material, listed in found.items():
            name, terms = getattr(subject.member, material).name, getattr(subject, material)
            key = name, *(term.value for term in vars(terms).values())
            listed.setdefault(key, (name, terms, []))[2].append(subject.member.id)
    return {f"{material}s": list(listed.values()) for material, listed in found.items()}
