"""The worked examples of a compact report: each route once, where it governs, and the gravest failures."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...checks.along.elevation import elevation_sheet
from ...checks.along.stretches import stretches_sheet
from ...checks.engine.result import Check, MemberResult
from ...checks.registry import KIND_TITLES
from ...codes.ntc2018.surface_loads import Typed
from ...formula import Sheet
from .blocks import Block, Numbering, Title
from .member_blocks import ELEVATION, STRETCHES, SaidOnce, check_block, rules_block, sheet_block
from .member_data import geometry_entries, panel
from .routes import route, row_route
from .summaries import member_name, tie
from .value_tables import Example

MOST_FAILURES = 10


class _Candidate(NamedTuple):
    member: MemberResult
    check: Check
    route: set[Hashable]


def _family(check: Check) -> tuple[str, str | None]:
    """Those that one example can stand for. A rule has one for both faces, which its title names after a comma."""
    return check.kind, check.title.partition(",")[0] if check.is_rule else check.rule


def _candidates(members: Sequence[MemberResult]) -> list[_Candidate]:
    """The most severe first."""
    found = [
        _Candidate(member, check, route(check.sheet().steps()) if check.is_rule else row_route(check))
        for member in members
        for check in member.governing
    ]
    return sorted(found, key=lambda each: -round(each.check.severity, 9))


class Examples:
    """Every governing check of the `members` has an example that goes through all the formulas of its row."""

    def __init__(self, members: Sequence[MemberResult], chapter: Title, said: SaidOnce) -> None:
        self._members, self._chapter, self._said = members, chapter, said
        self._sections, self._introduced = Numbering(chapter), dict[str, Title]()
        self._chosen: list[_Candidate] = []
        self._example_of: dict[str, _Candidate] = {}
        self._section_of: dict[str, Title] = {}
        self._failures = 0
        self._choose()
        self.blocks = list(self._blocks())

    def example_for(self, check: Check) -> Example:
        worked = self._example_of[tie(check)].check
        return Example(worked, self._section_of[tie(worked)])

    def _choose(self) -> None:
        by_family: dict[Hashable, list[_Candidate]] = defaultdict(list)
        for each in _candidates(self._members):
            self._failures += each.check.passed is False
            is_due = each.check.passed is False and self._failures <= MOST_FAILURES
            family = by_family[_family(each.check)]
            example = None if is_due else next((other for other in family if each.route <= other.route), None)
            if example is None:
                family.append(each)
                self._chosen.append(each)
            self._example_of[tie(each.check)] = example or each

    def _blocks(self) -> Iterator[Block]:
        worked = sum(each.check.passed is False for each in self._chosen)
        context = {"failures": self._failures, "failures_worked": worked, "most_failures": MOST_FAILURES}
        context["interpolates"] = any(each.subject.along and each.subject.along.interpolated for each in self._members)
        yield Block("examples.html", context, self._chapter, 0.1)
        yield from self._loads()
        for kind, title in KIND_TITLES.items():
            of_kind = [each for each in self._chosen if each.check.kind == kind]
            if of_kind and of_kind[0].check.is_rule:
                yield from self._rules(of_kind, self._sections.title(title))
            else:
                for each in of_kind:
                    yield from self._example(each)

    def _loads(self) -> Iterator[Block]:
        """How a span's loads combine, for each kind of support, how load cases add up, and how added bars count."""
        shown: dict[Hashable, tuple[MemberResult, str, Callable[[MemberResult], Sheet]]] = {}
        for member in (*(each.member for each in self._chosen), *self._members):
            if (along := member.subject.member.along) and along.zones:
                shown.setdefault("elevation", (member, ELEVATION, lambda each: elevation_sheet(each.subject)))
                shown.setdefault("zones", (member, STRETCHES, lambda each: stretches_sheet(each.subject)))
            if span := member.subject.member.span:
                # An analisi dei carichi has data that no card shows.
                analysed = tuple(load.surface for load in span.loads if not isinstance(load.surface, Typed | None))
                key = span.plain, span.plain and span.cantilever, analysed
                shown.setdefault(key, (member, "Carichi e combinazioni", lambda each: each.subject.loads_sheet))
            if member.subject.cases:
                shown.setdefault("cases", (member, "Combinazioni determinanti", lambda each: each.sums_sheet))
        for member, text, sheet_of in shown.values():
            title = self._sections.title(f"{text} ({member.id})")
            yield from self._opening(member, title)
            yield sheet_block(
                self._said.ledger.of_member(member.id, sheet_of(member).entries, title), tied_to=tie(member)
            )

    def _opening(self, member: MemberResult, title: Title) -> Iterator[Block]:
        """The member's drawing and geometry, the first time that it is an example."""
        subject, said = member.subject, self._said
        yield Block(None, title=title, pages=0)
        context: dict[str, object] = {
            "name": member_name(subject.member),
            "introduced": self._introduced.get(member.id),
        }
        if member.id not in self._introduced:
            self._introduced[member.id] = title
            context["panel"] = panel(subject, said.materials.titles(subject))
            context["sheet"] = said.ledger.of_member(member.id, geometry_entries(subject), title)
        yield Block("example_member.html", context, pages=0.2, tie=tie(member))

    def _example(self, example: _Candidate) -> Iterator[Block]:
        member, check, _ = example
        has_twin = sum(each.member is member and each.check.title == check.title for each in self._chosen) > 1
        names = f"{member.id}, {check.action}" if has_twin else member.id
        title = self._section_of[tie(check)] = self._sections.title(f"{check.title} ({names})")
        yield from self._opening(member, title)
        yield Block("example_clause.html", {"check": check}, pages=0, tie=tie(member))
        yield check_block(check, self._said.ledger.of_member(member.id, check.sheet().entries, title))

    def _rules(self, rules: list[_Candidate], title: Title) -> Iterator[Block]:
        yield Block(None, title=title, pages=0)
        for member in {each.member.id: each.member for each in rules}.values():
            checks = [each.check for each in rules if each.member is member]
            self._section_of |= {tie(check): title for check in checks}
            context = {"name": member_name(member.subject.member), "introduced": None}
            yield Block("example_member.html", context, pages=0, tie=tie(member))
            yield replace(rules_block(self._said.ledger, member, checks, title), tie=tie(member))
