"""Gives the tables' rows to the members that claim their elements."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ....mechanics.arrays import Indices, Mask
from ....messages import InputError, Message, Problem
from ...memo import Filling, Memo
from ...model import FORCE_UNITS, Actions, Caution, Member, Project, unknown_ends
from ..grid import MOST_ROWS
from ..rows.forces import Element
from ..rows.labels import Labels
from ..rows.ruled import RuledTable, Share, place_name
from .accounts import absent_note, account_of
from .case_sets import MemberCases, gather_cases
from .cautions import axis_problem, cautions_on
from .claims import Claims
from .envelopes import envelope_corners
from .positions import marks_along, position_of, shares_along, with_element_lengths

MOST_ACTIONS = 2 * MOST_ROWS


def with_table_rows(project: Project, tables: Sequence[RuledTable], memo: Memo) -> Project:
    """A member's rows follow the actions that it already has. Raises InputError."""
    members = [member for member in project.members if not member.punching]
    claims = Claims(members)
    owners = [[claims.owners(element) for element in table.rows.elements.distinct] for table in tables]
    shares: dict[int, list[Share]] = defaultdict(list)
    count = 0
    for table, of_elements in zip(tables, owners, strict=True):
        elements, kept = table.rows.elements, table.rules.where(lambda rule: rule.keeps)
        count += int(np.array([len(indices) for indices in of_elements])[elements.codes[kept]].sum())
        _require_room(project, count)
        for index, rows in _rows_by_member(elements, kept, of_elements).items():
            shares[index].append(Share(table, rows))
    # With the same tables and the same claims, a member's rows depend on no other member.
    setting = tuple(tables), project.code.key, tuple(tuple(map(tuple, each)) for each in owners)
    known = {
        index: each
        for index, each in (memo.rows.get(setting) or {}).items()
        if index < len(members) and each.bare is members[index]
    }
    filled = known | _fillings(project, members, tables, shares, known)
    memo.rows.put(setting, filled)
    members = [filled[index].member for index in range(len(members))]
    crossed = {table for each in filled.values() for table in each.crossed}
    readings = [
        account_of(table, of_elements, claims, table in crossed)
        for table, of_elements in zip(tables, owners, strict=True)
    ]
    readings[-1] = replace(readings[-1], notes=(*readings[-1].notes, *absent_note(claims)))
    without_rows = tuple(member.id for index, member in enumerate(members) if index not in shares)
    unclaimed = {name for reading in readings for name, _ in reading.unclaimed}
    members += [
        _with_rows_left_out(each) if each.id in unclaimed else each for each in project.members if each.punching
    ]
    return replace(project, members=tuple(members), tables=tuple(readings), members_without_rows=without_rows)


def _fillings(
    project: Project,
    bare: Sequence[Member],
    tables: Sequence[RuledTable],
    shares: Mapping[int, list[Share]],
    known: Mapping[int, Filling],
) -> dict[int, Filling]:
    """Of the members that are not `known`."""
    members, wanted = list(bare), [index for index in range(len(bare)) if index not in known]
    found = (
        axis_problem(members[index], share) for index, own in shares.items() if index not in known for share in own
    )
    problems = list(dict.fromkeys(filter(None, found)))
    for index in wanted:
        members[index], misplaced = with_element_lengths(members[index], shares.get(index, ()), project.name)
        problems += misplaced
    try:
        of_cases = {index: _only(own, cases=True) for index, own in sorted(shares.items())}
        of_cases = {index: own for index, own in of_cases.items() if own}
        gathered = gather_cases(members, tables, of_cases, project.code.loads, known.keys())
    except InputError as error:
        problems += error.problems
    if problems:
        raise InputError(problems)
    count = sum(len(each.forces) for each in gathered.values())
    count += sum(
        len(known[index].member.actions) + len(known[index].member.case_forces or ())
        for index in known.keys() & shares.keys()
    )
    filled = {}
    for index in wanted:
        member, crossed = members[index], set[RuledTable]()
        if index in shares:
            member, crossed = _filled(member, shares[index], gathered.get(index))
            _require_room(project, count := count + len(member.actions))
        filled[index] = Filling(bare[index], member, frozenset(crossed))
    return filled


def _with_rows_left_out(entry: Member) -> Member:
    text = Message(
        "a table has rows of this name, but `punching` takes its forces from its own `actions` alone",
        "una tabella ha righe con questo nome, ma il punzonamento è verificato con le sole azioni assegnate a parte",
    )
    return replace(entry, cautions=(Caution(text, in_part="Azioni della tabella", key="actions"),))


def _require_room(project: Project, actions: int) -> None:
    if actions > MOST_ACTIONS:
        message = Message(
            f"together the members get at least {actions} actions, and the limit is {MOST_ACTIONS}; narrow their "
            "`elements`, export fewer stations, join load cases with `together: true`, or split the project",
            f"nel complesso gli elementi ricevono almeno {actions} azioni, e il limite è {MOST_ACTIONS}; restringere "
            "`elements`, esportare meno sezioni, unire casi di carico con `together: true` o dividere il progetto",
        )
        raise InputError([Problem(message, project.name, keys=("tables",))])


def _rows_by_member(elements: Labels[Element], kept: Mask, owners: list[list[int]]) -> dict[int, Indices]:
    parts: dict[int, list[Indices]] = defaultdict(list)
    for (_, rows), indices in zip(elements.groups(), owners, strict=True):
        group = rows[kept[rows]]
        for index in indices if group.size else ():
            parts[index].append(group)
    return {index: np.sort(np.concatenate(groups)) for index, groups in parts.items()}


def _only(shares: Sequence[Share], *, cases: bool) -> list[Share]:
    """The rows of load cases, or those of combinations."""
    parts = (Share(table, rows[table.rules.where(lambda rule: rule.case, rows) == cases]) for table, rows in shares)
    return [part for part in parts if part.rows.size]


def _filled(member: Member, shares: Sequence[Share], cases: MemberCases | None) -> tuple[Member, set[RuledTable]]:
    """With the tables whose envelopes were crossed for it."""
    combined = _only(shares, cases=False)
    corners = envelope_corners(member, combined)
    actions = sum((_actions(share, member) for share in combined), member.actions) + corners.actions
    cautions = [caution for share in shares for caution in share.table.rows.cautions]
    cautions += [*corners.cautions, *cautions_on(member, shares), *(cases.cautions if cases else ())]
    filled = replace(
        member,
        actions=actions.told_apart(),
        case_forces=cases.forces if cases else None,
        cautions=tuple(dict.fromkeys(cautions)),
    )
    return filled, corners.tables


def _actions(share: Share, member: Member) -> Actions:
    source, rows = share.table.rows, share.rows
    elements, stations = source.elements.take(rows), source.stations.take(rows)
    places = elements.paired(source.spots.take(rows))
    states: Labels[str] = share.table.rules.take(rows).map(lambda rule: str(rule.state))
    positions = stations.map(lambda station: position_of(source, station, member))
    return Actions(
        name=source.combinations.take(rows).each_row(),
        place=places.map(lambda pair: place_name(pair[0], member.id, pair[1])).each_row(),
        state=np.array(states.distinct, dtype=str)[states.codes],
        **{key: source.force(key)[rows] for key in FORCE_UNITS},
        at=np.array(positions.distinct)[positions.codes],
        element=elements.map(str).each_row(),
        leaning=np.zeros(rows.size),
        envelope=source.extremes.take(rows).map(lambda extreme: extreme.name if extreme else "").each_row(),
        share=shares_along(member, marks_along(source, stations.distinct)[stations.codes], elements),
        ends=unknown_ends(rows.size),
    )
