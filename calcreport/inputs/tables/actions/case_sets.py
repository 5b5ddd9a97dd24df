"""Gathers the rows of load cases, from every sheet and file, into each member's forces by case and place."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice

import numpy as np

from ....codes.load_cases import PERMANENT, CaseSet, LoadCase, combinations_of
from ....codes.rules import LoadRules
from ....messages import InputError, Message, Problem
from ...model import CaseForces, Caution, Member
from ...text.decoding import quoted, some
from ..rows.cell_reader import MOST_PROBLEMS_IN_TABLE
from ..rows.forces import Element
from ..rows.labels import Labels
from ..rows.natures import without_side
from ..rows.ruled import RuledTable, Share, place_name
from ..structure.columns import Columns
from .case_doubts import absent_cases, absent_forces, cases_elsewhere, doubts_about
from .case_naming import Cases, cases_of
from .positions import marks_along, position_of, shares_along

MOST_CASES, MOST_COMBINATIONS = 200, 5000


@dataclass(frozen=True)
class MemberCases:
    forces: CaseForces
    cautions: tuple[Caution, ...]


def gather_cases(
    members: Sequence[Member],
    all_tables: Sequence[RuledTable],
    shares: Mapping[int, list[Share]],
    rules: LoadRules,
    known: Container[int],
) -> dict[int, MemberCases]:
    """`shares` and the answer go by the member's index; those that are `known` are left out. Raises InputError."""
    gathered: dict[int, MemberCases] = {}
    sets: dict[frozenset[LoadCase], CaseSet] = {}
    problems: list[Problem] = []
    analyses = list(_analyses(shares))
    for tables, indices in analyses:
        try:
            named = cases_of(tables)
            if (key := frozenset(named.distinct)) not in sets:
                made = sum(len(each.combinations) for each in sets.values())
                sets[key] = _case_set(tables[0], named.distinct, rules, made)
        except InputError as error:
            problems += error.problems
            continue
        cautions = (
            *absent_cases(tables),
            *cases_elsewhere(tables, [each for each, _ in analyses], all_tables),
            *doubts_about(tables, named.distinct),
        )
        for index in (index for index in indices if index not in known):
            try:
                forces = _forces(members[index], shares[index], named, sets[key])
                gathered[index] = MemberCases(forces, (*cautions, *absent_forces(shares[index])))
            except InputError as error:
                problems += error.problems
    if rest := problems[MOST_PROBLEMS_IN_TABLE:]:
        more = Message(f"{len(rest)} more members have such faults", f"altri {len(rest)} elementi hanno errori simili")
        problems[MOST_PROBLEMS_IN_TABLE:] = [replace(rest[-1], message=more, member=None)]
    if problems:
        raise InputError(problems)
    return gathered


def _analyses(shares: Mapping[int, list[Share]]) -> Iterator[tuple[list[RuledTable], list[int]]]:
    """Tables that give cases to one member hold parts of one analysis: the earthquake may have a sheet of its own."""
    groups: list[dict[RuledTable, None]] = []
    for own in shares.values():
        tables = dict.fromkeys(share.table for share in own)
        linked = [group for group in groups if not group.keys().isdisjoint(tables)]
        if not (len(linked) == 1 and tables.keys() <= linked[0].keys()):
            joined = {table: None for group in (*linked, tables) for table in group}
            groups = [*(group for group in groups if group not in linked), joined]
    for group in groups:
        yield list(group), [index for index, own in shares.items() if own[0].table in group]


def _refusal(table: RuledTable, en: str, it: str) -> InputError:
    return InputError([replace(table.rows.block.grid.problem(Message(en, it)), keys=(*table.keys, "cases"))])


def _case_set(table: RuledTable, cases: list[LoadCase], rules: LoadRules, made: int) -> CaseSet:
    """`made` counts the combinations of the project's other sets."""
    names = some(case.name for case in cases)
    if not any(case.type in PERMANENT for case in cases):
        raise _refusal(
            table,
            f"no permanent case goes with {names}, so no combination can be formed; export the permanent cases of the "
            "same elements too, and list them as G1 and G2",
            f"nessun caso permanente accompagna {names}, e non si può formare alcuna combinazione; esportare anche i "
            "casi permanenti delle stesse aste ed elencarli come G1 e G2",
        )
    if len(cases) > MOST_CASES:
        raise _refusal(
            table,
            f"there are {len(cases)} load cases, and the limit is {MOST_CASES}; add some up in the analysis",
            f"i casi di carico sono {len(cases)}, e il limite è {MOST_CASES}; sommarne alcuni nell’analisi",
        )
    combinations = tuple(islice(combinations_of(cases, rules, made + 1), MOST_COMBINATIONS - made + 1))
    if made + len(combinations) > MOST_COMBINATIONS:
        raise _refusal(
            table,
            f"the load cases make over {MOST_COMBINATIONS} combinations, which is the limit; give `together: true` to "
            "a pattern whose cases always act at once, and `exclusive: true` to cases that act one at a time",
            f"i casi di carico formano più di {MOST_COMBINATIONS} combinazioni, che è il limite; indicare `together: "
            "true` per una voce i cui casi agiscono sempre insieme, ed `exclusive: true` per i casi alternativi",
        )
    return CaseSet(tuple(cases), combinations)


def _forces(member: Member, shares: Sequence[Share], named: Cases, case_set: CaseSet) -> CaseForces:
    """A station may come twice, either side of a point load: the n-th row of each case goes with the others' n-th."""
    seen: Counter[tuple[Element, str, LoadCase]] = Counter()
    found: dict[tuple[Element, str, int], dict[LoadCase, list[float]]] = defaultdict(dict)
    origins: dict[tuple[Element, str, int], tuple[RuledTable, int]] = {}
    for table, rows in shares:
        source = table.rows
        for row, values in zip(rows.tolist(), source.forces_of(rows), strict=True):
            element, case = source.elements.at(row), named.by_table[table].at(row)
            station = without_side(source.stations.at(row)) if source.extremes.at(row) else source.stations.at(row)
            assert case is not None
            seen[element, station, case] += 1
            place = element, station, seen[element, station, case]
            if place[2] > 1 and (fault := _unplaced(source.block.columns)):
                raise InputError([replace(source.problem(fault, row), member=member.id, keys=table.keys)])
            found[place][case] = values
            origins.setdefault(place, (table, row))
    repeated = {(element, station) for element, station, count in found if count > 1}
    places = [
        place_name(element, member.id, station, f"n. {count}" if (element, station) in repeated else "")
        for element, station, count in found
    ]
    for (place, by_case), name in zip(found.items(), places, strict=True):
        if lacking := [case.name for case in case_set.cases if case not in by_case]:
            table, row = origins[place]
            problem = table.rows.problem(_lacking(name, lacking, next(iter(by_case)).name), row)
            raise InputError([replace(problem, member=member.id, keys=table.keys)])
    by_place = np.array([[by_case[case] for case in case_set.cases] for by_case in found.values()])
    at = tuple(position_of(origins[place][0].rows, place[1], member) for place in found)
    elements = Labels.of(place[0] for place in found)
    marks = np.concatenate([marks_along(origins[place][0].rows, [place[1]]) for place in found])
    along = tuple(shares_along(member, marks, elements).tolist())
    return CaseForces(
        case_set, tuple(places), by_place.transpose(1, 2, 0), at, tuple(elements.map(str).each_row()), along
    )


def _unplaced(columns: Columns) -> Message | None:
    """Rows with no station go by their order, unless a column that is not read may hold it."""
    if "station" in columns.places or not columns.ignored:
        return None
    return Message(
        "the case has several rows for this element, and no column of stations to pair them with the other cases'; "
        f"head that column Station, or name it as `station` in `columns`. Not read: {some(columns.ignored)}",
        "il caso ha più righe per quest’asta, e manca la colonna delle sezioni per abbinarle agli altri casi; "
        f"intestarla Ascissa, o indicarla come `station` in `columns`. Colonne non lette: {some(columns.ignored)}",
    )


def _lacking(place: str, cases: list[str], present: str) -> Message:
    where = f" ({place})" if place else ""
    return Message(
        f"this row of {quoted(present)}{where} has no counterpart in {some(cases)}; every case needs one row at each "
        "station of each element, with zeros if it has no effect there",
        f"questa riga di {quoted(present)}{where} non ha una corrispondente in {some(cases)}; ogni caso richiede una "
        "riga in ogni sezione di ogni asta, con valori nulli se non vi ha effetto",
    )
