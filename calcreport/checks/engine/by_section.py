"""A kind of check on each section of a member, with the plans joined as if it had one."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from ...formula import Sheet
from ...mechanics.arrays import Indices
from .kind import Kind
from .plan import Case, Plan, Proposal
from .sections import Part, Sections
from .subject import Subject


def propose_for(kind: Kind, subject: Subject) -> Proposal:
    # A plan has no case where all its actions are reserved for other checks.
    yield from (item for item in _by_section(kind, subject) if not isinstance(item, Plan) or item.cases)
    yield from kind.of_the_whole(subject) if kind.of_the_whole else ()


def _by_section(kind: Kind, subject: Subject) -> Proposal:
    along = subject.along
    if along is None or kind.sees_whole_member:
        yield from kind.propose(subject)
        return
    found: dict[str | None, list[Plan]] = defaultdict(list)
    built = [part.name for part in along.placed] if kind.made_of_rules else []
    parts = [part for part in along.parts.values() if part.rows.size or part.name in built]
    wants_no_action = not parts
    for part in parts:
        for item in kind.propose(part.subject):
            if not isinstance(item, Plan):
                yield item
            elif cases := [case for case in item.cases if case.rows.size or kind.made_of_rules]:
                found[item.rule].append(replace(item, cases=tuple(_on_the_member(along, part, case) for case in cases)))
            else:
                wants_no_action = True
    if wants_no_action and not found:
        # A resistance that is asked for alone is that of the bars that run all through.
        yield from kind.propose(subject)
    yield from (_joined(kind, plans) for plans in found.values())


def _joined(kind: Kind, plans: list[Plan]) -> Plan:
    titles, clauses = ({getattr(plan, key): None for plan in plans} for key in ("title", "clause"))
    return replace(
        plans[0],
        title=plans[0].title if len(titles) == 1 else kind.title,
        clause="; ".join(clauses),
        cases=tuple(case for plan in plans for case in plan.cases),
    )


def _on_the_member(along: Sections, part: Part, case: Case) -> Case:
    return Case(part.rows[case.rows], partial(_work, along, part, case.work), case.group)


def _work(along: Sections, part: Part, work: Callable[[Sheet, Indices], None], sheet: Sheet, rows: Indices) -> None:
    if sheet.recording:
        along.introduce(sheet, part)
        if rows.size and (source := along.source_of(int(rows[0]))):
            source.write(sheet)
    work(sheet, part.rows.searchsorted(rows))
