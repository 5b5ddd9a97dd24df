"""The pages of a compact report: for each member a card, which those with the same data and bars share."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from ...checks.engine.plan import Gap
from ...checks.engine.result import MemberResult
from ...checks.engine.verdict import Standing
from ...checks.registry import KIND_TITLES
from ...inputs.model import MemberKind
from .blocks import Block, Numbering
from .examples import Examples
from .member_blocks import Said
from .member_data import Panel, panel
from .summaries import in_part_subjects, member_name, rules_of, tie, warnings_of
from .value_tables import Row, ValueTable, value_table

_PLURALS: dict[MemberKind, str] = {"beam": "Travi", "slab": "Solette", "column": "Pilastri", "tie": "Tiranti"}
# In points, as content.css lays them out.
_PAGE, _TITLE, _DRAWING, _FACT, _LINE, _BAND, _VERDICT = 688, 31, 96, 11.8, 9.8, 5.2, 11.9
# What a page has to spare goes between its lines, up to this leading.
_WIDEST_LEADING, _RESERVE = 14, 25
_CHARACTERS_IN_A_LINE, _CHARACTERS_IN_A_FACT = 140, 46
# How far on to look for a card that fills a page.
_MOST_TRIED = 12


@dataclass(frozen=True)
class CardLine:
    """A member's line on its card. `rules` counts those met and those checked."""

    name: str
    description: str
    actions: int
    rules: tuple[int, int]
    standing: Standing
    in_part: list[str]
    has_gaps: bool
    tie: str


def _lines(characters: int, in_a_line: int) -> int:
    return 1 + characters // in_a_line


class _Card:
    def __init__(self, members: Sequence[MemberResult], own: Panel, examples: Examples, said: Said) -> None:
        self.members, self._panel, self._examples, self._said = members, own, examples, said

    @cached_property
    def _tables(self) -> list[ValueTable]:
        """A rule has a row only where it is not met."""
        rows = defaultdict(list)
        for member in self.members:
            for check in member.governing:
                if not (check.is_rule and check.passed):
                    name = member.id if self.members[1:] else ""
                    rows[check.kind, check.title].append(Row(check, self._examples.section_for(check), name))
        return [value_table(rows[key]) for key in sorted(rows, key=lambda key: list(KIND_TITLES).index(key[0]))]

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
            CardLine(
                member_name(member.subject.member),
                member.subject.member.description,
                len(member.subject.actions),
                (sum(bool(check.passed) for check in rules_of(member)), len(rules_of(member))),
                member.standing,
                in_part_subjects(member),
                bool(self._said.gaps.own(member)),
                tie(member),
            )
            for member in self.members
        ]

    @cached_property
    def lines(self) -> int:
        """Of its tables and remarks."""
        texts = [f"{whose}{remark}" for remarks in self._remarks() for remark, whose in remarks.items()]
        texts += [text for line in self._member_lines for text in (line.description, "; ".join(line.in_part)) if text]
        remarks = sum(_lines(len(text) + 20, _CHARACTERS_IN_A_LINE) for text in texts)
        return remarks + sum(band.lines for table in self._tables for band in table.bands)

    @cached_property
    def height(self) -> float:
        facts = sum(_lines(len(text.striptags()), _CHARACTERS_IN_A_FACT) for _, text in self._panel.facts)
        bands = sum(len(table.bands) for table in self._tables)
        opening = _TITLE + max(_DRAWING, _FACT * facts) + _VERDICT * len(self.members)
        return opening + _BAND * bands + _LINE * self.lines

    def block(self, numbering: Numbering, leading: float, *, new_page: bool) -> Block:
        first, *others = self.members
        names = f"{_PLURALS[first.subject.member.kind]} {', '.join(member.id for member in self.members)}"
        title = numbering.title(names if others else member_name(first.subject.member))
        warnings, gaps = self._remarks()
        rules = [check for member in self.members for check in rules_of(member)]
        context = {
            "panel": self._panel,
            "leading": round(leading, 1),
            "lines": self._member_lines,
            "tables": self._tables,
            "rules": self._examples.section_for(rules[0]) if rules else None,
            "warnings": warnings,
            "gaps": gaps,
            "common_gaps": self._said.gaps.title,
        }
        pages = (self.height + (leading - _LINE) * self.lines) / _PAGE
        return Block("card.html", context, title, pages, new_page, "" if others else tie(first))


class Cards:
    """Pages are filled in the members' order, with later cards drawn forward into what is left of each."""

    def __init__(self, members: Sequence[MemberResult], examples: Examples, said: Said) -> None:
        self._examples, self._said = examples, said
        self._waiting: dict[Hashable, list[MemberResult]] = defaultdict(list)
        self._panels: dict[Hashable, Panel] = {}
        for member in members:
            own = panel(member.subject, said.materials.titles(member.subject))
            section = member.subject.section
            key = member.subject.member.kind, section.shape, section.bars, own.facts
            self._panels.setdefault(key, own)
            self._waiting[key].append(member)
        self._cards: dict[tuple[Hashable, str, int], _Card] = {}

    def _card(self, key: Hashable, count: int) -> _Card:
        members = self._waiting[key][:count]
        if (known := (key, members[0].id, count)) not in self._cards:
            self._cards[known] = _Card(members, self._panels[key], self._examples, self._said)
        return self._cards[known]

    def _take(self, key: Hashable, room: float) -> _Card:
        """One member, and as many more as fit."""
        count = 1
        while count < len(self._waiting[key]) and self._card(key, count + 1).height <= room:
            count += 1
        card = self._card(key, count)
        del self._waiting[key][:count]
        if not self._waiting[key]:
            del self._waiting[key]
        return card

    def _page(self, room: float) -> tuple[list[_Card], float]:
        """With the room that is left."""
        page: list[_Card] = []
        key: Hashable = next(iter(self._waiting))
        while key:
            page.append(self._take(key, room))
            room -= page[-1].height
            key = next((key for key in islice(self._waiting, _MOST_TRIED) if self._card(key, 1).height <= room), None)
        return page, room

    def placed(self, numbering: Numbering, *, after_a_title: bool) -> Iterator[tuple[Block, Sequence[MemberResult]]]:
        """Each card with its members. They open a page, unless a title has just opened one for them."""
        while self._waiting:
            page, room = self._page(_PAGE - _TITLE * after_a_title)
            spare = max(room - _RESERVE, 0) / max(sum(card.lines for card in page), 1)
            for card in page:
                new_page = card is page[0] and not after_a_title
                yield card.block(numbering, min(_LINE + spare, _WIDEST_LEADING), new_page=new_page), card.members
            after_a_title = False
