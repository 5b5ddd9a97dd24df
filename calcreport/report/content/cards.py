"""The pages of a compact report: for each member a card, which those with the same data and bars share."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from markupsafe import Markup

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

PLURALS: dict[Family, str] = {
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
# A table has up to six lines for each member, and one that is longer than half a page leaves wide gaps.
_MOST_MEMBERS = 6
# How far on to look for a card that fills a page.
_MOST_TRIED = 12


@dataclass(frozen=True)
class CardLine:
    """A member's line on its card. `rules` counts those met and those checked. A joint has no `actions` of its own.

    `facts` are the data that it does not share with the rest of the card.
    """

    name: str
    description: str
    facts: Sequence[tuple[str, Markup]]
    actions: int | None
    failing_actions: int
    rules: tuple[int, int]
    standing: Standing
    in_part: list[str]
    has_gaps: bool
    tie: str

    @classmethod
    def of(cls, member: MemberResult, facts: Sequence[tuple[str, Markup]], *, has_gaps: bool) -> "CardLine":
        rules = rules_of(member)
        failing_rows = {row for series in member.series for row in series.rows[series.failed].tolist() if row >= 0}
        return cls(
            name=member_name(member.subject.member),
            description=member.subject.member.description,
            facts=facts,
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


class Card:
    def __init__(self, panels: dict[MemberResult, Panel], examples: Examples, said: SaidOnce) -> None:
        self.members, self._panels, self._examples, self._said = list(panels), panels, examples, said

    def of(self, members: Sequence[MemberResult]) -> "Card":
        """The card of some of its members."""
        return Card({member: self._panels[member] for member in members}, self._examples, self._said)

    @cached_property
    def _panel(self) -> Panel:
        """What its members have in common. A joint's drawing names its beams, so joints share none."""
        first, *others = self._panels.values()
        facts = tuple(fact for fact in first.facts if all(fact in other.facts for other in others))
        return Panel(None if others and self.members[0].subject.node else first.drawing, facts)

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
        return [
            CardLine.of(
                member,
                [fact for fact in own.facts if fact not in self._panel.facts],
                has_gaps=bool(self._said.gaps.own(member)),
            )
            for member, own in self._panels.items()
        ]

    @cached_property
    def rows_height(self) -> float:
        """Of its verdicts and its tables."""
        tables = add_up(_BAND + _LINE * band.lines for table in self._tables for band in table.bands)
        return tables + _VERDICT * len(self.members)

    @cached_property
    def _remark_lines(self) -> int:
        texts = [f"{whose}{remark}" for remarks in self._remarks for remark, whose in remarks.items()]
        texts += [text for line in self._member_lines for text in (line.description, "; ".join(line.in_part)) if text]
        texts += ["".join(map("".join, line.facts)) for line in self._member_lines if line.facts]
        long_verdicts = sum(len(line.name) > 20 or line.failing_actions > 0 for line in self._member_lines)
        return long_verdicts + sum(_lines(len(text) + 20, _CHARACTERS_IN_A_LINE) for text in texts)

    @property
    def lines(self) -> int:
        return self._remark_lines + sum(band.lines for table in self._tables for band in table.bands)

    @cached_property
    def height(self) -> float:
        facts = sum(_lines(len(text.striptags()), _CHARACTERS_IN_A_FACT) for _, text in self._panel.facts)
        names = sum(len(member.id) + 2 for member in self.members)
        opening = _TITLE + _TITLE_LINE * (names // _CHARACTERS_IN_A_TITLE) + max(_DRAWING, _FACT * facts)
        return opening + self.rows_height + _LINE * self._remark_lines

    @property
    def runs_on(self) -> bool:
        """Whether it may go from one page to the next. The rows of a shared card name their member."""
        return len(self.members) > 1 or self.height > _PAGE

    def block(self, numbering: Numbering, leading: float = _LINE, *, new_page: bool = False) -> Block:
        first, *others = self.members
        names = f"{PLURALS[first.subject.member.family]} {', '.join(member.id for member in self.members)}"
        title = numbering.title(names if others else member_name(first.subject.member))
        warnings, gaps = self._remarks
        rules = [check for member in self.members for check in rules_of(member)]
        context = {
            "panel": self._panel,
            "may_break": self.runs_on,
            "leading": round(leading, 1),
            "lines": self._member_lines,
            "tables": self._tables,
            "rules": self._examples.example_for(rules[0]).title if rules else None,
            "warnings": warnings,
            "gaps": gaps,
            "common_gaps": self._said.gaps.title,
        }
        pages = (self.height + (leading - _LINE) * self.lines) / _PAGE
        return Block("card.html", context, title, pages, new_page, "" if others else tie(first), self.runs_on)


Sharing = Callable[[Card], Iterator[Card]]


def shared_evenly(alike: Card) -> Iterator[Card]:
    """Who shares a card depends on the data alone, so that it is the same when a later release verifies it."""
    count = len(alike.members)
    for indices in np.array_split(np.arange(count), -(-count // _MOST_MEMBERS)):
        yield alike.of([alike.members[index] for index in indices])


def _alike(members: Sequence[MemberResult], examples: Examples, said: SaidOnce) -> Iterator[Card]:
    """Those with the same data and bars; and all the joints, each of which has data of its own."""
    found: dict[Hashable, dict[MemberResult, Panel]] = defaultdict(dict)
    for member in members:
        own, section = panel(member.subject, said.materials.titles(member.subject)), member.subject.section
        family = member.subject.member.family
        found[family if family == "joint" else (family, section.shape, section.bars, own.facts)][member] = own
    return (Card(panels, examples, said) for panels in found.values())


def _fill(waiting: list[Card], room: float) -> tuple[list[Card], float]:
    """Takes the next card and any soon after it that fit beside it; gives the room that is left too."""
    page: list[Card] = []
    for card in waiting[:_MOST_TRIED]:
        if not page or card.height <= room:
            waiting.remove(card)
            page.append(card)
            room -= card.height
    return page, room


def card_blocks(
    members: Sequence[MemberResult], examples: Examples, said: SaidOnce, numbering: Numbering, shared: Sharing
) -> Iterator[tuple[Block, Sequence[MemberResult]]]:
    """Each card with its members. Those that stay whole come first, since only among themselves do they fill pages."""
    order = {member: index for index, member in enumerate(members)}
    cards = [card for alike in _alike(members, examples, said) for card in shared(alike)]
    cards.sort(key=lambda card: order[card.members[0]])
    yield from _paged([card for card in cards if not card.runs_on], numbering)
    yield from ((card.block(numbering), card.members) for card in cards if card.runs_on)


def _paged(waiting: list[Card], numbering: Numbering) -> Iterator[tuple[Block, Sequence[MemberResult]]]:
    """The first follows what comes before it, and leaves room for a chapter's title."""
    is_first = True
    while waiting:
        page, room = _fill(waiting, _PAGE - _TITLE * is_first)
        room = room if waiting else 0  # the signatures or other cards may follow
        spare = max(room - _RESERVE, 0) / max(sum(card.lines for card in page), 1)
        for card in page:
            new_page = card is page[0] and not is_first
            yield card.block(numbering, min(_LINE + spare, _WIDEST_LEADING), new_page=new_page), card.members
        is_first = False
