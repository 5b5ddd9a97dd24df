"""The verdicts as a workbook: by member, by governing check, by action, and what was not checked."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ..checks.engine.result import MemberResult, Result
from ..checks.engine.verdict import worst, worst_by_action
from ..codes.states import State
from ..inputs.model import FORCE_UNITS
from ..inputs.tables.summary import table_summary
from ..messages import Language, Message
from ..progress import Progress, unobserved
from .sheets import MOST_ROWS_IN_SHEET, SheetWriter, Value, new_workbook, saved

_VERDICTS = {
    True: Message("ok", "verificato"),
    False: Message("FAILS", "NON VERIFICATO"),
    None: Message("nothing compared", "nessun confronto"),
}
_IN_PART = Message("ok in part", "verificato in parte")
_MEMBER, _CHECK, _CLAUSE = ("Member", "Elemento", 14), ("Check", "Verifica", 44), ("Clause", "Riferimento", 30)
_ACTION = [("Combination", "Combinazione", 22), ("Place", "Posizione", 28)]
_OUTCOME = [("Ratio", "Rapporto", 11), ("Verdict", "Esito", 19)]
_SIDES = [("Demand", "Domanda", 12), ("Capacity", "Capacità", 12), ("Unit", "Unità", 9)]
_FORCES = [(f"{key} [{unit}]", f"{key} [{unit}]", 12) for key, unit in FORCE_UNITS.items()]


def verdict_workbook(
    result: Result, language: Language, progress: Progress = unobserved, more: Mapping[str, Sequence[str]] | None = None
) -> bytes:
    """`more` has further columns of the members' sheet, by their headings."""
    book, more = new_workbook(), more or {}

    def sheet(en: str, it: str, *columns: tuple[str, str, int]) -> SheetWriter:
        headings = [(Message(*names).say(language), width) for *names, width in columns]
        return SheetWriter(book, Message(en, it).say(language), headings)

    members = sheet("Members", "Elementi", _MEMBER, _CHECK, *_ACTION, *_OUTCOME, *((name, name, 44) for name in more))
    governing = sheet("Checks", "Verifiche", _MEMBER, _CHECK, *_ACTION, *_SIDES, *_OUTCOME, _CLAUSE)
    notes = sheet("Notes", "Note", _MEMBER, ("Kind", "Tipo", 20), ("Text", "Testo", 140))
    for line in table_summary(result.project):
        notes.add([None, Message("tables", "tabelle").say(language), line.say(language).strip()])
    for number, case_set in enumerate(result.project.case_sets, 1):
        part = f" {number}" if number > 1 else ""
        cases = [(case.name, case.name, 12) for case in case_set.cases]
        signs = "Signs of a spectrum", "Segni dello spettro", 20
        factors = sheet(f"Combinations{part}", f"Combinazioni{part}", _ACTION[0], *cases, signs)
        for each in case_set.combinations:
            factors.add([each.name, *each.coefficients, each.written_signs or None])
    written = 0
    for done, member in enumerate(result.members, 1):
        members.add([*_member_row(member, language), *(column[done - 1] for column in more.values())])
        for row in _governing_rows(member, language):
            governing.add(row)
        for note in _note_rows(member, language):
            notes.add(note)
        for row in _action_rows(member, language):
            if written % MOST_ROWS_IN_SHEET == 0:
                part = f" {written // MOST_ROWS_IN_SHEET + 1}" if written else ""
                columns = (_MEMBER, *_ACTION, ("State", "Stato", 22), *_FORCES, _CHECK, *_OUTCOME)
                actions = sheet(f"Actions{part}", f"Azioni{part}", *columns)
            actions.add(row)
            written += 1
        progress(done, len(result.members))
    return saved(book)


def _member_row(member: MemberResult, language: Language) -> list[Value]:
    verdict = (_IN_PART if member.passed_in_part else _VERDICTS[member.passed]).say(language)
    if check := worst(member.governing):
        return [member.id, check.title, check.action, check.place, check.utilisation, verdict]
    return [member.id, None, None, None, None, verdict]


def _governing_rows(member: MemberResult, language: Language) -> Iterator[list[Value]]:
    for check in member.governing:
        amounts: list[Value] = [None, None, None]
        if sides := check.sides():
            amounts = [*(float(side.term.shown) for side in sides), sides[0].term.unit]
        verdict = _VERDICTS[check.passed].say(language)
        yield [member.id, check.title, check.action, check.place, *amounts, check.utilisation, verdict, check.clause]


def _note_rows(member: MemberResult, language: Language) -> Iterator[list[str]]:
    warnings = dict.fromkeys(warning for check in member.governing for warning in check.warnings)
    yield from ([member.id, Message("warning", "avvertenza").say(language), text] for text in warnings)
    yield from (
        [member.id, Message("not checked", "verifica non svolta").say(language), text] for text in member.not_checked
    )


def _action_rows(member: MemberResult, language: Language) -> Iterator[list[Value]]:
    """Each action with the worst of its checks."""
    actions = member.subject.actions
    found = worst_by_action(member.series, len(actions))
    titles = [member.series[index].plan.title if index >= 0 else None for index in found.series.tolist()]
    passed = [not failed if title else None for title, failed in zip(titles, found.failed.tolist(), strict=True)]
    labels = {state.value: Message(state.value, state.label).say(language) for state in State}
    forces = [(getattr(actions, key) / (1e3 if unit == "kN" else 1e6)).tolist() for key, unit in FORCE_UNITS.items()]
    states = [labels[state] for state in actions.state.tolist()]
    ratios = [value if np.isfinite(value) else None for value in found.utilisation.tolist()]
    verdicts = [_VERDICTS[each].say(language) for each in passed]
    for row in zip(actions.name, actions.place, states, *forces, titles, ratios, verdicts, strict=True):
        yield [member.id, *row]
