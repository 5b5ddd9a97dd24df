"""Gives the tables' rows to the members that claim their elements, and accounts for every row."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...mechanics.arrays import Indices
from ...messages import Message
from ..model import FORCE_UNITS, Actions, Member, Project, StateReading, TableReading
from ..text.decoding import some
from .forces import Element, ForceRows
from .grid import MOST_ROWS
from .labels import Labels
from .patterns import is_pattern, matches
from .states import Rule

_AXES = {
    "SAP2000": ("2", "3"),
    "ETABS": ("2", "3"),
    "Midas": ("z", "y"),
}


def _loosely(name: str) -> str:
    """A spreadsheet may write the element 12 as 12.0."""
    return re.sub(r"^([0-9]+)[.,]00?$", r"\1", name.casefold())


class _Claims:
    """Which members an element belongs to. A name that no member has exactly may match in another letter case."""

    def __init__(self, members: Sequence[Member]) -> None:
        self.exact: dict[str, list[tuple[int, str]]] = defaultdict(list)
        self.loose: dict[str, list[tuple[int, str]]] = defaultdict(list)
        self.patterns: list[tuple[int, str]] = []
        self.met: set[tuple[int, str]] = set()
        for index, member in enumerate(members):
            for name in member.elements or (member.id,):
                self.exact[name].append((index, name))
                self.loose[_loosely(name)].append((index, name))
                self.patterns += [(index, name)] if member.elements and is_pattern(name) else []

    def owners(self, element: Element) -> list[int]:
        found = [
            claim for name in element.names for claim in self.exact.get(name) or self.loose.get(_loosely(name), [])
        ]
        found += [claim for claim in self.patterns if any(matches(claim[1], name) for name in element.names)]
        self.met.update(found)
        return sorted({index for index, _ in found})


def with_table_rows(project: Project, tables: Sequence[tuple[ForceRows, Labels[Rule]]]) -> Project:
    """A member's rows follow the actions that it already has."""
    members = project.members
    claims = _Claims(members)
    gained: dict[int, list[Actions]] = defaultdict(list)
    readings, given = [], 0
    for table, rules in tables:
        owners = [claims.owners(element) for element in table.elements.distinct]
        kept = np.array([rule.state is not None for rule in rules.distinct])[rules.codes]
        claimed = np.array([bool(indices) for indices in owners])[table.elements.codes]
        actions = _actions(table, rules)
        for index, rows in _rows_by_member(table.elements.codes, np.flatnonzero(kept), owners).items():
            if (given := given + rows.size) > 2 * MOST_ROWS:
                raise table.block.grid.refuse(
                    f"together the members claim over {2 * MOST_ROWS} rows; narrow their `elements`",
                    f"nel complesso gli elementi richiedono più di {2 * MOST_ROWS} righe; restringere `elements`",
                )
            gained[index].append(_placed(actions.take(rows), table.elements, rows, members[index].id))
        shared = [element for element, indices in zip(table.elements.distinct, owners, strict=True) if indices[1:]]
        readings.append(
            TableReading(
                file=table.block.grid.file,
                sheet=table.block.grid.sheet,
                layout=table.block.columns.layout,
                columns=tuple(table.readings),
                ignored_columns=table.block.columns.ignored,
                states=_state_readings(table, rules),
                rows=len(table),
                used_rows=int((kept & claimed).sum()),
                skipped_rows=int((~kept).sum()),
                unclaimed=tuple((str(element), rows) for element, rows in table.elements.counts(kept & ~claimed)),
                notes=(*_program_notes(table), *table.notes, *_shared_note(shared)),
            )
        )
    readings[-1] = replace(readings[-1], notes=(*readings[-1].notes, *_absent_note(members, claims)))
    filled = (
        replace(member, actions=_numbered(sum(gained[index], member.actions))) if index in gained else member
        for index, member in enumerate(members)
    )
    without_rows = tuple(member.id for index, member in enumerate(members) if index not in gained)
    return replace(project, members=tuple(filled), tables=tuple(readings), members_without_rows=without_rows)


def _actions(table: ForceRows, rules: Labels[Rule]) -> Actions:
    return Actions(
        name=table.combinations.each_row(),
        place=table.spots.each_row(),
        state=np.array([rule.state or "" for rule in rules.distinct], dtype=str)[rules.codes],
        **{key: table.forces.get(key, np.zeros(len(table))) for key in FORCE_UNITS},
    )


def _rows_by_member(codes: Indices, rows: Indices, owners: list[list[int]]) -> dict[int, Indices]:
    by_element = rows[np.argsort(codes[rows], kind="stable")]
    groups = np.split(by_element, np.searchsorted(codes[by_element], np.arange(1, len(owners))))
    parts: dict[int, list[Indices]] = defaultdict(list)
    for group, indices in zip(groups, owners, strict=True):
        for index in indices if group.size else ():
            parts[index].append(group)
    return {index: np.sort(np.concatenate(groups)) for index, groups in parts.items()}


def _placed(actions: Actions, elements: Labels[Element], rows: Indices, member: str) -> Actions:
    """The place names the element too, unless that is the member itself."""

    def place(pair: tuple[int, str]) -> str:
        element = str(elements.distinct[pair[0]])
        return ", ".join(filter(None, ("" if element == member else f"el. {element}", pair[1])))

    pairs = Labels.of(zip(elements.codes[rows].tolist(), actions.place.tolist(), strict=True))
    return replace(actions, place=pairs.map(place).each_row())


def _numbered(actions: Actions) -> Actions:
    """Rows that nothing else tells apart are numbered, so that a name and a place always mean one action."""
    keys = list(zip(actions.name.tolist(), actions.place.tolist(), strict=True))
    if len(set(keys)) == len(keys):
        return actions
    totals, seen, places = Counter(keys), Counter[tuple[str, str]](), actions.place.copy()
    for row, key in enumerate(keys):
        if totals[key] > 1:
            seen[key] += 1
            places[row] = ", ".join(filter(None, (key[1], f"n. {seen[key]}")))
    return replace(actions, place=places)


def _state_readings(table: ForceRows, rules: Labels[Rule]) -> tuple[StateReading, ...]:
    names: dict[Rule, list[str]] = defaultdict(list)
    for rule, combination in rules.paired(table.combinations).distinct:
        names[rule].append(combination)
    return tuple(StateReading(*rule, tuple(names[rule]), rows) for rule, rows in rules.counts())


def _program_notes(table: ForceRows) -> list[Message]:
    if table.block.columns.layout not in _AXES:
        return []
    up, right = _AXES[table.block.columns.layout]
    absent = ", ".join(key for key in FORCE_UNITS if key not in table.forces)
    lacking = Message(
        f"Forces that the table lacks, taken as zero: {absent}.",
        f"Sollecitazioni assenti dalla tabella, assunte pari a zero: {absent}.",
    )
    return [
        *([lacking] if absent else []),
        Message(
            f"The section's top is the side of the local axis +{up}, and its right that of +{right}.",
            f"Il lembo superiore della sezione è dalla parte dell’asse locale +{up}, il lato destro da "
            f"quella di +{right}.",
        ),
    ]


def _shared_note(elements: list[Element]) -> list[Message]:
    names = some(elements)
    note = Message(
        f"Elements that several members claim, checked in each: {names}.",
        f"Aste attribuite a più elementi, verificate in ciascuno: {names}.",
    )
    return [note] if elements else []


def _absent_note(members: Sequence[Member], claims: _Claims) -> list[Message]:
    absent = [
        f"{name} ({member.id})"
        for index, member in enumerate(members)
        for name in member.elements
        if (index, name) not in claims.met
    ]
    note = Message(
        f"Names in `elements` that no table has: {some(absent)}.",
        f"Aste attribuite a un elemento ma assenti da tutte le tabelle: {some(absent)}.",
    )
    return [note] if absent else []
