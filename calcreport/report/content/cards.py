"""The pages of a compact report: for each member a card, which those with the same data and bars share."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...checks.engine.plan import Gap
from ...checks.engine.result import MemberResult
from ...checks.engine.verdict import Standing
from ...checks.registry import KIND_TITLES
from ...inputs.model import Family
from ...mechanics.summation import add_up
from .blocks import Block, Numbering
from .examples import Examples
from .member_blocks import SaidOnce
from .member_data import Panel, panel
from .summaries import in_part_subjects, member_name, rules_of, tie, warnings_of
from .value_tables import Row, ValueTable, table_title, value_table

_PLURALS: dict[Family, str] = {
    "beam": "Travi",
    "slab": "Solette",
    "column": "Pilastri",
    "tie": "Tiranti",
    "punching": "Punzonamenti",
    "joint": "Nodi",
}
# In points, as report.css lays them out.
_PAGE, _TITLE, _DRAWING, _FACT, _LINE, _BAND, _VERDICT = 688, 31, 96, 11.8, 9.8, 5.2, 11.9
# What a page has to spare goes between its lines, up to this leading.
_WIDEST_LEADING, _RESERVE = 14, 25
_CHARACTERS_IN_A_LINE, _CHARACTERS_IN_A_FACT, _CHARACTERS_IN_A_TITLE, _TITLE_LINE = 140, 46, 50, 16
# The rows and verdicts of a shared card, which must leave room for its drawing and remarks.
_MOST_SHARED = 470
# How far on to look for a card that fills a page.
_MOST_TRIED = 12


@dataclass(frozen=True)
class CardLine:
    """A member's line on its card. `rules` counts those met and those checked. A joint has no `actions` of its own."""

    name: str
    description: str
    actions: int | None
    failing_actions: int
    rules: tuple[int, int]
    standing: Standing
    in_part: list[str]
    has_gaps: bool
    tie: str

    @classmethod
    def of(cls, member: MemberResult, *, has_gaps: bool) -> "CardLine":
        rules = rules_of(member)
        failing_rows = {row for series in member.series for row in series.rows[series.failed].tolist() if row >= 0}
        return cls(
            name=member_name(member.subject.member),
            description=member.subject.member.description,
            actions=None if member.subject.node else len(member.subject.actions),
            failing_actions=len(failing_rows),
            rules=(sum(bool(check.passed) for check in rules), len(rules)),
            standing=member.standing,
            in_part=in_part_subjects(member),
            has_gaps=has_gaps,
            tie=tie(member),
        )


def _lines(characters: int, in_a_line: int) -> int:
    return 1 + characters // in_a_line


class _Card:
    def __init__(self, members: Sequence[MemberResult], own: Panel, examples: Examples, said: SaidOnce) -> None:
        self.members, self._panel, self._examples, self._said = members, own, examples, said

    @cached_property
    def _tables(self) -> list[ValueTable]:
        """A rule has a row only where it is not met."""
        rows = defaultdict(list)
        for member in self.members:
            for check in member.governing:
                if not (check.is_rule and check.passed):
                    name = member.id if self.members[1:] else ""
                    rows[check.kind, table_title(check)].append(Row(check, self._examples.example_for(check), name))
        return [value_table(rows[key]) for key in sorted(rows, key=lambda key: list(KIND_TITLES).index(key[0]))]

    @cached_property
    def _remarks(self) -> tuple[dict[str, str], dict[Gap, str]]:
        """The warnings and the checks not made, each with the members that it is about, unless it is about all."""
        warnings, gaps = defaultdict(list), defaultdict(list)
        for member in self.members:
            for warning in warnings_of(member):
                warnings[warning].append(member.id)
            for gap in self._said.gaps.own(member):
                gaps[gap].append(member.id)

        def whose(ids: list[str]) -> str:
            return "" if len(ids) == len(self.members) else ", ".join(ids)

        return {text: whose(ids) for text, ids in warnings.items()}, {gap: whose(ids) for gap, ids in gaps.items()}

    @cached_property
    def _member_lines(self) -> list[CardLine]:
        return [CardLine.of(member, has_gaps=bool(self._said.gaps.own(member))) for member in self.members]

    @cached_property
    def tables_height(self) -> float:
        return add_up(_BAND + _LINE * band.lines for table in self._tables for band in table.bands)

    @cached_property
    def _remark_lines(self) -> int:
        texts = [f"{whose}{remark}" for remarks in self._remarks for remark, whose in remarks.items()]
        texts += [text for line in self._member_lines for text in (line.description, "; ".join(line.in_part)) if text]
        long_verdicts = sum(len(line.name) > 20 or line.failing_actions > 0 for line in self._member_lines)
        return long_verdicts + sum(_lines(len(text) + 20, _CHARACTERS_IN_A_LINE) for text in texts)

    @property
    def lines(self) -> int:
        return self._remark_lines + sum(band.lines for table in self._tables for band in table.bands)

    @cached_property
    def height(self) -> float:
        facts = sum(_lines(len(text.striptags()), _CHARACTERS_IN_A_FACT) for _, text in self._panel.facts)
        names = sum(len(member.id) + 2 for member in self.members)
        opening = (
            _TITLE
            + _TITLE_LINE * (names // _CHARACTERS_IN_A_TITLE)
            + max(_DRAWING, _FACT * facts)
            + _VERDICT * len(self.members)
        )
        return opening + self.tables_height + _LINE * self._remark_lines

    def block(self, numbering: Numbering, leading: float, *, new_page: bool) -> Block:
        first, *others = self.members
        names = f"{_PLURALS[first.subject.member.family]} {', '.join(member.id for member in self.members)}"
        title = numbering.title(names if others else member_name(first.subject.member))
        warnings, gaps = self._remarks
        rules = [check for member in self.members for check in rules_of(member)]
        context = {
            "panel": self._panel,
            "may_break": self.height > _PAGE,
            "leading": round(leading, 1),
            "lines": self._member_lines,
            "tables": self._tables,
            "rules": self._examples.example_for(rules[0]).title if rules else None,
            "warnings": warnings,
            "gaps": gaps,
            "common_gaps": self._said.gaps.title,
        }
        pages = (self.height + (leading - _LINE) * self.lines) / _PAGE
        return Block("card.html", context, title, pages, new_page, "" if others else tie(first))


def _cards(members: Sequence[MemberResult], examples: Examples, said: SaidOnce) -> Iterator[_Card]:
    """Who shares a card depends on the rows alone, so that it is the same when a later release verifies it."""
    alike: dict[Hashable, tuple[Panel, list[MemberResult]]] = {}
    for member in members:
        own, section = panel(member.subject, said.materials.titles(member.subject)), member.subject.section
        key = member.subject.member.family, section.shape, section.bars, own.facts
        alike.setdefault(key, (own, []))[1].append(member)
    for own, (first, *others) in alike.values():
        card = _Card([first], own, examples, said)
        for member in others:
            shared = _Card([*card.members, member], own, examples, said)
            if shared.tables_height + _VERDICT * len(shared.members) <= _MOST_SHARED:
                card = shared
            else:
                yield card
                card = _Card([member], own, examples, said)
        yield card


def _fill(waiting: list[_Card], room: float) -> tuple[list[_Card], float]:
    """Takes the next card and any soon after it that fit beside it; gives the room that is left too."""
    page: list[_Card] = []
    for card in waiting[:_MOST_TRIED]:
        if not page or card.height <= room:
            waiting.remove(card)
            page.append(card)
            room -= card.height
    return page, room


def card_blocks(
    members: Sequence[MemberResult], examples: Examples, said: SaidOnce, numbering: Numbering
) -> Iterator[tuple[Block, Sequence[MemberResult]]]:
    """Each card with its members. The first follows what comes before it, and leaves room for a chapter's title."""
    order = {member: index for index, member in enumerate(members)}
    waiting = sorted(_cards(members, examples, said), key=lambda card: order[card.members[0]])
    is_first = True
    while waiting:
        page, room = _fill(waiting, _PAGE - _TITLE * is_first)
        room = room if waiting else 0  # the signatures may follow
        spare = max(room - _RESERVE, 0) / max(sum(card.lines for card in page), 1)
        for card in page:
            new_page = card is page[0] and not is_first
            yield card.block(numbering, min(_LINE + spare, _WIDEST_LEADING), new_page=new_page), card.members
        is_first = False
