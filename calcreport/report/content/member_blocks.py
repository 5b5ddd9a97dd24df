"""The sections of a member that has pages of its own: its opening, and then its calculation."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from ...checks.along.elevation import elevation_sheet
from ...checks.along.stretches import stretches_sheet
from ...checks.bond.comparison import compare_methods
from ...checks.engine.kind import Kind
from ...checks.engine.result import Check, MemberResult
from ...checks.engine.series import Series
from ...formula.entries import Entry, Note, Table, steps_in
from ...inputs.model import Detail
from .blocks import Block, Numbering, Title
from .gaps import CommonGaps
from .material_blocks import Materials
from .member_data import geometry_entries, panel
from .once import Ledger, Worked
from .routes import route, shape
from .summaries import tie
from .value_tables import Example, Row, value_table

_ENTRIES_ON_A_PAGE = 42
ELEVATION, STRETCHES = "Prospetto e distinta delle armature", "Armature lungo l’asse"


@dataclass(frozen=True)
class SaidOnce:
    """What a report says once, for all its members."""

    ledger: Ledger
    materials: Materials
    gaps: CommonGaps


def _pages_of(worked: Worked) -> float:
    return len(worked.entries) / _ENTRIES_ON_A_PAGE


def sheet_block(worked: Worked, title: Title | None = None, tied_to: str = "") -> Block:
    return Block("sheet.html", {"sheet": worked}, title, _pages_of(worked), tie=tied_to)


def check_block(check: Check, worked: Worked, *, among_all: bool = False) -> Block:
    context = {"check": check, "sheet": worked, "among_all": among_all}
    return Block("check.html", context, pages=_pages_of(worked), tie=tie(check))


def rules_block(ledger: Ledger, member: MemberResult, checks: Sequence[Check], section: Title) -> Block:
    rules = [(check, ledger.of_member(member.id, check.sheet().entries, section)) for check in checks]
    return Block("detailing.html", {"rules": rules}, pages=0.1 * len(rules))


def _may_share_a_route(kind: Kind) -> bool:
    return not (kind.informative or kind.made_of_rules or (kind.sees_whole_member and kind.runs_with))


def _repeated_routes(member: MemberResult) -> dict[Series, Series]:
    """Each series that passes and follows the route of a more severe one in its column, with that one."""
    deciding = [series for series in member.series if _may_share_a_route(series.kind)]
    repeats: dict[Series, Series] = {}
    worked: list[Series] = []
    for series in sorted(deciding, key=lambda series: -round(series.severity.max(), 9)):
        rivals = (other for other in worked if other.kind.column == series.kind.column)
        passes = series.compared.all() and not series.failed.any()
        if passes and (example := next((other for other in rivals if _follows(series, other)), None)):
            repeats[series] = example
        else:
            worked.append(series)
    return repeats


def _route(series: Series) -> set[Hashable]:
    return route(step for index in series.governing for step in series.recorded(index).steps())


def _follows(series: Series, other: Series) -> bool:
    """For most of its steps."""
    own, others = _route(series), _route(other)
    return len(own & others) > len(own - others)


class MemberPages:
    def __init__(self, member: MemberResult, title: Title, detail: Detail, said: SaidOnce) -> None:
        self._member, self._title, self._detail, self._said = member, title, detail, said
        self._sections = Numbering(title)
        self._section_of: dict[Series, Title] = {}

    def blocks(self) -> Iterator[Block]:
        member, said = self._member, self._said
        calculation = [] if self._detail == "summary" else list(self._calculation())
        sections = {
            tie(check): title
            for series, title in self._section_of.items()
            for check in (Check(member, series, index) for index in series.governing)
        }
        context = {
            "member": member,
            "panel": panel(member.subject, said.materials.titles(member.subject)),
            "sections": sections,
            "gaps": said.gaps.own(member),
            "common_gaps": said.gaps.title,
        }
        opening = Block("member_head.html", context, self._title, 0.5, opens_part=True)
        return (replace(block, tie=block.tie or tie(member)) for block in (opening, *calculation))

    def _sheet(self, entries: Sequence[Entry], title: str) -> Iterator[Block]:
        if entries:
            section = self._sections.title(title)
            yield sheet_block(self._said.ledger.of_member(self._member.id, entries, section), section)

    def _calculation(self) -> Iterator[Block]:
        member, subject = self._member, self._member.subject
        yield from self._sheet(elevation_sheet(subject).entries, ELEVATION)
        yield from self._sheet(geometry_entries(subject), "Geometria")
        yield from self._said.materials.new_sections(subject, self._sections)
        yield from self._sheet(stretches_sheet(subject).entries, STRETCHES)
        yield from self._sheet(subject.loads_sheet.entries, "Carichi e combinazioni")
        if len(subject.member.actions) or subject.cases:  # those of a span are worked out with its loads
            yield Block("actions.html", {"member": member}, self._sections.title("Sollecitazioni"), 0.25)
        yield from self._sheet(member.sums_sheet.entries, "Combinazioni determinanti")
        yield from self._checks()
        yield from self._sheet(compare_methods(member).entries, "Confronto tra i metodi")

    def _checks(self) -> Iterator[Block]:
        member = self._member
        groups = [list(group) for _, group in groupby(member.series, key=_section_key)]
        for group in groups:
            first = group[0]
            title = self._sections.title(first.kind.title if first.kind.made_of_rules else first.plan.title)
            self._section_of |= dict.fromkeys(group, title)
        repeats = _repeated_routes(member) if self._detail == "governing" else {}
        for group in groups:
            first, title = group[0], self._section_of[group[0]]
            if first.kind.made_of_rules:
                rules = [check for series in group for check in member.checks_of(series)]
                yield replace(rules_block(self._said.ledger, member, rules, title), title=title)
            elif first in repeats:
                yield from self._as_rows(first, repeats[first])
            else:
                yield from self._worked_out(first)

    def _worked_out(self, series: Series) -> Iterator[Block]:
        member, title = self._member, self._section_of[series]
        indices = range(len(series)) if self._detail == "all" else series.governing
        yield Block("series.html", {"member": member, "series": series, "worked": len(indices)}, title, 0.1)
        for check in (Check(member, series, index) for index in indices):
            worked = self._said.ledger.of_member(member.id, check.sheet().entries, title)
            yield check_block(check, worked, among_all=len(indices) > len(series.governing))

    def _as_rows(self, series: Series, example: Series) -> Iterator[Block]:
        member, title, shown = self._member, self._section_of[series], _route(example)
        checks = [Check(member, series, index) for index in series.governing]
        worked_out = Example(Check(member, example, example.governing[0]), self._section_of[example])
        table = value_table([Row(check, worked_out) for check in checks])
        yield Block("repeated_route.html", {"series": series, "example": worked_out.title, "table": table}, title, 0.25)
        for check in checks:
            worked = self._said.ledger.of_member(member.id, list(_beyond(shown, check.sheet().entries)), title)
            yield sheet_block(worked, tied_to=tie(check))


def _beyond(shown: set[Hashable], entries: Sequence[Entry]) -> Iterator[Entry]:
    """What a row and its example leave unsaid: other formulas, results, warnings, and tables other than of trials."""
    for entry in entries:
        if (isinstance(entry, Note) and entry.warning) or (isinstance(entry, Table) and entry.bold_row is None):
            yield entry
        for step in steps_in([entry]):
            if step.formula and step.term.notation != "eta" and (step.boxed or shape(step) not in shown):
                yield step


def _section_key(series: Series) -> object:
    return series.kind if series.kind.made_of_rules else series
