"""The chapters of a report, in the short sheet layout or in the one for submission (NTC 2018 §10.2.1)."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, assert_never

from ...checks.bending.stress_block import coefficient_table
from ...checks.engine.result import MemberResult, Result
from ...checks.engine.verdict import Standing
from ...checks.registry import ratio_columns
from ...inputs.model import Detail
from ...mechanics.shapes import Annulus, Circle, Ell, FreeForm, Hollow, InvertedTee, Rectangle, Shape, Tee
from .blocks import Block, Numbering, Title, chunks
from .cards import card_blocks, shared_evenly
from .case_blocks import case_blocks
from .examples import Examples
from .frame_blocks import frame_blocks, frame_title
from .gaps import CommonGaps
from .listing import listing_blocks
from .material_blocks import Materials
from .member_blocks import MemberPages, SaidOnce
from .once import Keys, Ledger
from .quantities import quantity_blocks
from .summaries import member_name, member_row, worst_checks

TEXT_TITLES = {
    "description": "Descrizione dell’opera",
    "loads": "Carichi e combinazioni",
    "analysis": "Tipo di analisi svolta",
    "judgement": "Giudizio motivato di accettabilità dei risultati",
}
_ROWS_ON_A_PAGE, _ROWS_IN_A_BLOCK = 45, 900
# With more members, the worst checks and the steel are summed up.
_FEW_MEMBERS = 10
_FURTHER_USES = {"torsion": "torsione", "second_order": "elementi snelli isolati", "punching": "punzonamento"}
_ANNEX = Title("A", "Allegato: tabulato di tutte le azioni", 1)


def tally(result: Result) -> dict[Standing, int]:
    return {standing: len(result.standing_as(standing)) for standing in Standing}


class Chapters:
    """`texts` are the engineer's own, as HTML by their key."""

    _RULES_HAVE_RATIOS = False
    _shared = staticmethod(shared_evenly)

    def __init__(self, result: Result, texts: Mapping[str, str], detail: Detail, keys: Keys) -> None:
        self._result, self._texts, self._detail = result, texts, detail
        self._project, self._report = result.project, result.project.report
        self._is_submission = self._report.layout == "submission"
        self._numbering, ledger = Numbering(), Ledger(keys)
        self._said = SaidOnce(ledger, Materials(ledger), CommonGaps(None, {}))

    def blocks(self) -> list[Block]:
        """All but a submission's cover and index, which are made once the pages of these are known."""
        blocks = list(self._submission() if self._is_submission else self._sheet())
        return blocks + list(listing_blocks(self._result.members, _ANNEX) if self._report.annex else ())

    def _chapter(self, template: str, title: str, **context: Any) -> Block:
        return Block(template, context, self._numbering.title(title), pages=1)

    def _text(self, key: str) -> Block:
        return self._chapter("text.html", TEXT_TITLES[key], key=key, text=self._texts[key])

    def _code_titles(self) -> tuple[str, ...]:
        code = self._project.code
        borrows = _kinds_made(self._result.members) & {"second_order", "punching"}
        return code.titles + (code.borrowed_titles if borrows else ())

    def _submission(self) -> Iterator[Block]:
        members = self._result.members
        yield self._text("description")
        yield self._chapter("codes.html", "Normativa di riferimento", titles=self._code_titles())
        yield self._chapter("conventions.html", "Unità di misura e convenzioni di segno")
        materials = self._chapter("materials.html", "Materiali", **_materials(members))
        yield materials
        yield from self._derived_materials(materials.title)
        yield from self._loads()
        kinds = _kinds_made(members)
        yield self._chapter(
            "analysis.html",
            TEXT_TITLES["analysis"],
            text=self._texts["analysis"],
            kinds=kinds,
            frame=frame_title(self._project),
            **self._sources(),
        )
        yield self._chapter(
            "program.html",
            "Origine e caratteristiche dei codici di calcolo",
            uses=_further_uses(members),
            **self._sources(),
        )
        yield from self._verifications()
        yield self._text("judgement")

    def _sheet(self) -> Iterator[Block]:
        opening = {"tally": tally(self._result), "extracted_from": self._project.extracted_from}
        yield Block("opening.html", opening | {"titles": self._code_titles()})
        if self._texts["description"]:
            yield self._text("description")
        if self._texts["loads"] or self._project.tables:
            yield from self._loads()
        if self._texts["analysis"]:
            yield self._text("analysis")
        yield from self._verifications()
        if self._texts["judgement"]:
            yield self._text("judgement")
        if len(self._result.members) == 1:
            yield Block("conclusion.html", {"tally": tally(self._result)}, pages=0)
        yield Block("signatures.html", pages=0)

    def _verifications(self) -> Iterator[Block]:
        if title := frame_title(self._project):
            yield from frame_blocks(self._result, self._numbering.title(title))
        has_overview = self._is_submission or len(self._result.members) > 1
        overview = self._numbering.title("Riepilogo delle verifiche") if has_overview else None
        before = self._common_gaps()
        before += quantity_blocks(self._result.members, self._numbering) if self._is_a_building() else []
        before += [] if self._is_submission else self._derived_materials(None)
        before += self._theory()
        members, titles = self._members()
        yield from self._overview(overview, titles) if overview else ()
        yield from before + members

    def _is_a_building(self) -> bool:
        return len(self._result.members) > _FEW_MEMBERS

    def _detail_of(self, member: MemberResult) -> Detail:
        return member.subject.member.detail or self._detail

    def _members_with(self, *details: Detail) -> list[MemberResult]:
        return [member for member in self._result.members if self._detail_of(member) in details]

    def _derived_materials(self, chapter: Title | None) -> list[Block]:
        """The sheet of one member has no such chapter: it derives its materials after its opening."""
        members = self._members_with("governing", "all", "compact")
        if not members or not (chapter or len(self._result.members) > 1 or self._members_with("compact")):
            return []
        title = chapter or self._numbering.title("Materiali")
        sections, materials = Numbering(title), self._said.materials
        blocks = [] if chapter else [Block(None, title=title, pages=0)]
        return blocks + [block for member in members for block in materials.new_sections(member.subject, sections)]

    def _common_gaps(self) -> list[Block]:
        if len(self._result.members) == 1:
            return []
        gaps = CommonGaps.of(self._result.members, self._numbering.title("Verifiche non svolte"))
        self._said = replace(self._said, gaps=gaps)
        return [Block("common_gaps.html", {"lists": gaps.lists}, gaps.title, 0.25)]

    def _sources(self) -> dict[str, bool]:
        members = self._project.members
        return {
            "spans": any(member.span for member in members),
            "beams": any(member.span and not member.span.plain for member in members),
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

    def _overview(self, title: Title, titles: Mapping[str, Title]) -> Iterator[Block]:
        columns = ratio_columns(series.kind for member in self._result.members for series in member.series)
        rows = [member_row(member, titles[member.id].anchor, columns) for member in self._result.members]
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
        if self._is_a_building() and (worst := worst_checks(self._result.members, columns)):
            named = [(member_name(each.subject.member), titles[each.id], verdict) for each, verdict in worst]
            yield Block("overview_worst.html", {"rows": named}, pages=len(named) / _ROWS_ON_A_PAGE)
        for listed in chunks(rows, _ROWS_IN_A_BLOCK) if any(row.standing is not Standing.IDLE for row in rows) else ():
            table = {"rows": listed, "RATIO_COLUMNS": columns, "rules_have_ratios": self._RULES_HAVE_RATIOS}
            yield Block("overview_members.html", table, pages=len(listed) / _ROWS_ON_A_PAGE)

    def _members(self) -> tuple[list[Block], dict[str, Title]]:
        """With the title under which each stands. Those with pages of their own come before the cards."""
        numbering, titles, said = self._numbering, {}, self._said
        compact, paged = self._members_with("compact"), self._members_with("governing", "all", "summary")
        examples = Examples(compact, numbering.title("Calcoli sviluppati"), said) if compact else None
        blocks = list(examples.blocks) if examples else []
        if self._is_submission:
            chapter = numbering.title("Verifiche degli elementi")
            blocks.append(Block(None, title=chapter, pages=0, opens_part=True))
            numbering = Numbering(chapter)
        for member in paged:
            titles[member.id] = numbering.title(member_name(member.subject.member))
            blocks += MemberPages(member, titles[member.id], self._detail_of(member), said).blocks()
        if examples:
            for block, members in card_blocks(compact, examples, said, numbering, self._shared):
                blocks.append(block)
                titles |= {member.id: block.title for member in members if block.title}
        return blocks, titles


def _kinds_made(members: tuple[MemberResult, ...]) -> set[str]:
    return {series.kind.name for member in members for series in member.series}


def _further_shape(shape: Shape) -> str:
    match shape:
        case Rectangle() | Tee() | Circle():
            return ""
        case InvertedTee() | Ell() | Hollow() | Annulus() | FreeForm():
            return "sezioni cave, a L, a T rovescia e poligonali"
        case _:
            assert_never(shape)


def _further_uses(members: tuple[MemberResult, ...]) -> list[str]:
    """What this report asks of the program beyond its first field of use."""
    shapes, made = {_further_shape(member.subject.section.shape) for member in members}, _kinds_made(members)
    frames = {
        "regole sismiche dei telai": any(member.subject.member.seismic for member in members),
        "elementi e nodi di costruzioni esistenti": any(member.subject.member.existing for member in members),
    }
    uses = [use for kind, use in _FURTHER_USES.items() if kind in made]
    return [*filter(None, shapes), *uses, *(use for use, holds in frames.items() if holds)]


def _materials(members: tuple[MemberResult, ...]) -> dict[str, Any]:
    """Each distinct concrete and steel, as its name, its values and the members that are made of it."""
    found: dict[str, dict[Any, tuple[str | None, Any, list[str]]]] = {"concrete": {}, "steel": {}}
    for subject in (member.subject for member in members):
        for material, listed in found.items():
            name, terms = getattr(subject.member, material).label or None, getattr(subject, material)
            key = name, *(term.value for term in vars(terms).values())
            listed.setdefault(key, (name, terms, []))[2].append(subject.member.id)
    return {f"{material}s": list(listed.values()) for material, listed in found.items()}
