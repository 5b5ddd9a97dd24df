"""The rows of the tables that sum up actions, checks and members."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from markupsafe import escape

from ...checks.engine.result import Check, MemberResult
from ...checks.engine.series import Series
from ...checks.engine.verdict import Standing, worst
from ...checks.shear.webs import is_round
from ...codes.states import State
from ...formula import Term
from ...inputs.model import FORCE_SYMBOLS, FORCE_UNITS, MEMBER_KINDS, Actions, Member
from ...mechanics.arrays import Floats

_MOST_ACTIONS, _MOST_CHECKS = 30, 12


def member_name(member: Member) -> str:
    noun = "Solaio" if member.floor else MEMBER_KINDS[member.kind]
    if member.kind == "column" and is_round(member.section.shape):
        noun = "Elemento"  # it may be a pile
    if member.punching:
        noun = "Plinto" if member.punching.pad else "Nodo"
    return f"{'Nodo' if member.joint else noun} {member.id}"


def section_name(member: Member) -> str:
    return member.section.shape.name


def tie(subject: MemberResult | Check) -> str:
    """Where in the result a passage comes from, as `check:member`."""
    member, place = subject.place_in_result() if isinstance(subject, Check) else (subject.id, "")
    return f"{place}:{member}"


def action_name(check: Check) -> str:
    return (check.action or "") + (f" ({check.place})" if check.place else "")


@dataclass(frozen=True)
class ActionTable:
    """The actions or, where they are many, the least and the greatest of each force in each state.

    `headings` are each force's symbol and unit.
    """

    headings: list[tuple[str, str]]
    rows: list[tuple[str, str, list[Term]]]
    is_envelope: bool


def present_forces(actions: Actions) -> tuple[str, ...]:
    return tuple(key for key in FORCE_UNITS if getattr(actions, key).any()) or ("M",)


def _typed_other_ends(actions: Actions) -> dict[tuple[str, str], Floats]:
    """A table's are rows of their own."""
    others = np.nan_to_num(actions.ends[:, :, 1].T) * (actions.element == "")
    return {(symbol, "kNm"): each for symbol, each in zip(("M_01", "M_y,01"), others, strict=True) if each.any()}


def action_table(actions: Actions) -> ActionTable:
    columns = {(FORCE_SYMBOLS[key], FORCE_UNITS[key]): getattr(actions, key) for key in present_forces(actions)}
    columns |= _typed_other_ends(actions)
    forces, values = list(columns), np.array(list(columns.values())).T

    def terms(row: list[float]) -> list[Term]:
        return [Term("F", value, unit, decimals=2) for (_, unit), value in zip(forces, row, strict=True)]

    if len(actions) <= _MOST_ACTIONS:
        names = [
            name + (f" ({place})" if place else "") for name, place in zip(actions.name, actions.place, strict=True)
        ]
        listed = zip(names, actions.state, values.tolist(), strict=True)
        return ActionTable(forces, [(name, State(state).label, terms(row)) for name, state, row in listed], False)
    rows = []
    for state in State:
        if len(of_state := values[actions.state == state.value]):
            extremes = {"Minimo": of_state.min(0), "Massimo": of_state.max(0)}
            rows += [(f"{word} su {len(of_state)}", state.label, terms(row.tolist())) for word, row in extremes.items()]
    return ActionTable(forces, rows, True)


def most_severe(member: MemberResult, series: Series, last_bits_count: bool = False) -> list[Check]:
    """Equal ones keep the actions' order, whatever a processor makes of their last bits."""
    severity = series.severity if last_bits_count else series.severity.round(7)
    order = np.argsort(-severity, kind="stable")[:_MOST_CHECKS].tolist()
    return [Check(member, series, index) for index in order]


def warnings_of(member: MemberResult) -> list[str]:
    """As prose. They are those of every action, since an action that does not govern may have its own."""
    sheets = (outcome.sheet for series in member.series for outcome in series.outcomes)
    own = map(escape, member.warnings)  # plain text, which may quote a table
    return list(dict.fromkeys([*own, *(text for sheet in sheets for text, _ in sheet.warnings)]))


def fails_by_a_warning(check: Check) -> bool:
    """Whether its ratio does not tell why it fails. A rule with no ratio may have only its title to tell it."""
    return check.passed is False and (check.utilisation or 0) <= 1 and not (check.is_rule and not check.warnings)


def in_part_subjects(member: MemberResult) -> list[str]:
    """To stand inside a sentence."""
    return list(dict.fromkeys(gap.subject[0].lower() + gap.subject[1:] for gap in member.gaps if gap.in_part))


def rules_of(member: MemberResult) -> list[Check]:
    return [check for check in member.governing if check.is_rule]


def rules_met(member: MemberResult, kind: str) -> list[Check]:
    return [check for check in member.governing if check.kind == kind and check.is_rule and check.passed]


def summary_checks(member: MemberResult) -> list[Check]:
    """The governing checks; of the rules of one kind that hold, only the tightest."""
    deciding = [check for check in member.governing if not check.informative]
    return [c for c in deciding if not (c.is_rule and c.passed) or c is worst(rules_met(member, c.kind))]


@dataclass(frozen=True)
class Verdict:
    """A check's outcome apart from its member, so that a table of all the members is light to hand to a worker."""

    title: str
    action: str
    utilisation: float | None
    passed: bool | None
    tie: str
    is_rule: bool
    by_a_warning: bool

    @classmethod
    def of(cls, check: Check) -> "Verdict":
        outcome = check.utilisation, check.passed
        return cls(check.title, action_name(check), *outcome, tie(check), check.is_rule, fails_by_a_warning(check))


def worst_checks(members: Sequence[MemberResult], columns: tuple[str, ...]) -> list[tuple[MemberResult, Verdict]]:
    """For each family of members, the most severe check of each column. A rule's ratio tells nothing of strength."""
    found = []
    for family in dict.fromkeys(member.subject.member.family for member in members):
        alike = (member for member in members if member.subject.member.family == family)
        checks = [(member, check) for member in alike for check in member.governing]
        # Rounded, so that the same one of two symmetric members is named on every processor.
        checks.sort(key=lambda each: (bool(each[1].passed), -round(each[1].severity, 9)))
        compared = [(member, check) for member, check in checks if check.passed is not None and not check.is_rule]
        worst_of = {check.column: (member, check) for member, check in reversed(compared)}
        found += [worst_of[column] for column in columns if column in worst_of]
    return [(member, Verdict.of(check)) for member, check in found]


@dataclass(frozen=True)
class MemberRow:
    name: str
    anchor: str
    standing: Standing
    worst: tuple[Verdict | None, ...]
    failures: tuple[Verdict, ...]
    tie: str


def member_row(member: MemberResult, anchor: str, columns: tuple[str, ...]) -> MemberRow:
    by_column = (worst(check for check in member.governing if check.column == column) for column in columns)
    return MemberRow(
        member_name(member.subject.member),
        anchor,
        member.standing,
        tuple(Verdict.of(check) if check else None for check in by_column),
        tuple(Verdict.of(check) for check in member.governing if check.passed is False),
        tie(member),
    )
