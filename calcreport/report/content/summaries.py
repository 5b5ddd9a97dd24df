"""The rows of the tables that sum up actions, checks and members."""

from dataclasses import dataclass
from typing import Literal, get_args

import numpy as np

from ...checks.engine.result import Check, MemberResult
from ...checks.engine.series import Series
from ...codes.design_code import State
from ...formula import Term, italian
from ...inputs.model import FORCE_UNITS, Actions, Member
from ...mechanics.shapes import Circle, Tee

_MOST_ACTIONS, _MOST_CHECKS = 30, 12
_MEMBER_KINDS = {"beam": "Trave", "slab": "Soletta", "column": "Pilastro", "tie": "Tirante"}
# The columns of a table with one ratio for each kind of check.
RATIO_COLUMNS = {
    "Fless.": ("bending", "minimum_eccentricity"),
    "Snell.": ("slenderness",),
    "Taglio": ("shear",),
    "Tens.": ("stress",),
    "Fess.": ("crack_width",),
    "Freccia": ("deflection",),
    "Dettagli": ("detailing",),
}


Standing = Literal["failed", "idle", "partial", "passed"]
STANDINGS: tuple[Standing, ...] = get_args(Standing)  # the gravest first


def standing(member: MemberResult) -> Standing:
    if member.passed is None:
        return "idle"
    return "partial" if member.passed_in_part else "passed" if member.passed else "failed"


def member_name(member: Member) -> str:
    may_be_a_pile = member.kind == "column" and isinstance(member.section.shape, Circle)
    return f"{'Elemento' if may_be_a_pile else _MEMBER_KINDS[member.kind]} {member.id}"


def section_name(member: Member) -> str:
    shape = member.section.shape
    if isinstance(shape, Circle):
        return f"D {italian(shape.D)}"
    web = f"{italian(shape.b)} × {italian(shape.h)}"
    return f"T {web}, ala {italian(shape.b_f)} × {italian(shape.h_f)}" if isinstance(shape, Tee) else web


def action_name(check: Check) -> str:
    return (check.action or "") + (f" ({check.place})" if check.place else "")


@dataclass(frozen=True)
class ActionTable:
    """The actions or, where they are many, the least and the greatest of each force in each state."""

    forces: tuple[str, ...]
    rows: list[tuple[str, str, list[Term]]]
    is_envelope: bool


def present_forces(actions: Actions) -> tuple[str, ...]:
    return tuple(key for key in FORCE_UNITS if getattr(actions, key).any()) or ("M",)


def action_table(actions: Actions) -> ActionTable:
    forces = present_forces(actions)
    values = np.array([getattr(actions, key) for key in forces]).T

    def terms(row: list[float]) -> list[Term]:
        return [Term("F", value, FORCE_UNITS[key], decimals=2) for key, value in zip(forces, row, strict=True)]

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


def most_severe(member: MemberResult, series: Series) -> list[Check]:
    worst = np.argsort(-series.severity, kind="stable")[:_MOST_CHECKS].tolist()
    return [Check(member, series, index) for index in worst]


def resistance(check: Check) -> Term | None:
    """What a check with no action to compare has worked out."""
    values = check.sheet().values
    return next((values[name] for name in ("M_Rd", "V_Rd") if name in values and check.values[name].value), None)


def warnings_of(member: MemberResult) -> list[str]:
    """As prose. They are those of every action, since an action that does not govern may have its own."""
    sheets = (outcome.sheet for series in member.series for outcome in series.outcomes)
    return list(dict.fromkeys([*member.warnings, *(text for sheet in sheets for text, _ in sheet.warnings)]))


def _worst(checks: list[Check]) -> Check | None:
    return max(checks, key=lambda check: (check.passed is False, check.utilisation or 0), default=None)


def summary_checks(member: MemberResult) -> list[Check]:
    """The governing checks; of the detailing rules that hold, only the tightest."""
    deciding = [check for check in member.governing if not check.informative]
    tightest = _worst([check for check in deciding if check.kind == "detailing" and check.passed])
    return [check for check in deciding if check.kind != "detailing" or not check.passed or check is tightest]


@dataclass(frozen=True)
class Verdict:
    """A check's outcome apart from its member, so that a table of all the members is light to hand to a worker."""

    title: str
    action: str
    utilisation: float | None
    passed: bool | None

    @classmethod
    def of(cls, check: Check) -> "Verdict":
        return cls(check.title, action_name(check), check.utilisation, check.passed)


@dataclass(frozen=True)
class MemberRow:
    name: str
    anchor: str
    standing: Standing
    worst: tuple[Verdict | None, ...]
    failures: tuple[Verdict, ...]


def member_row(member: MemberResult, anchor: str) -> MemberRow:
    compared = [check for check in member.governing if check.passed is not None]
    worst = (_worst([check for check in compared if check.kind in kinds]) for kinds in RATIO_COLUMNS.values())
    return MemberRow(
        member_name(member.subject.member),
        anchor,
        standing(member),
        tuple(Verdict.of(check) if check else None for check in worst),
        tuple(Verdict.of(check) for check in compared if not check.passed),
    )
