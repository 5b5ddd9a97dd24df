"""What is not checked: once for the project where it holds for every member, or for every member of a kind."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from ...checks.engine.plan import Gap
from ...checks.engine.result import MemberResult
from ...inputs.model import Family
from .blocks import Title

_ALL = "Per tutti gli elementi"
_ALL_OF_A_KIND: dict[Family, str] = {
    "beam": "Per tutte le travi",
    "slab": "Per tutte le solette",
    "column": "Per tutti i pilastri",
    "tie": "Per tutti i tiranti",
    "punching": "Per tutte le verifiche a punzonamento",
    "joint": "Per tutti i nodi",
}


def _shared(members: Sequence[MemberResult]) -> list[Gap]:
    return [gap for gap in members[0].gaps if all(gap in member.gaps for member in members)]


@dataclass(frozen=True)
class CommonGaps:
    """`lists` are by their heading. A report of one member has none, and no `title`."""

    title: Title | None
    lists: dict[str, list[Gap]]

    @classmethod
    def of(cls, members: Sequence[MemberResult], title: Title) -> "CommonGaps":
        routine = (gap for member in members for gap in member.gaps if gap.routine)
        of_all = list(dict.fromkeys([*_shared(members), *routine]))
        lists, by_kind = {_ALL: of_all}, defaultdict(list)
        for member in members:
            by_kind[member.subject.member.family].append(member)
        for kind, alike in by_kind.items():
            if len(alike) > 1:
                lists[_ALL_OF_A_KIND[kind]] = [gap for gap in _shared(alike) if gap not in of_all]
        return cls(title, lists)

    def own(self, member: MemberResult) -> list[Gap]:
        headings = (_ALL, _ALL_OF_A_KIND[member.subject.member.family])
        said = [gap for heading in headings for gap in self.lists.get(heading, ())]
        return [gap for gap in member.gaps if gap not in said]
