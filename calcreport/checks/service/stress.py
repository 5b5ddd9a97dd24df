"""Limits on the service stresses in concrete and steel."""

from enum import IntEnum
from functools import partial

import numpy as np

from ...codes.rules import CompressionLimit
from ...codes.states import State
from ...formula import Sheet, Term
from ...mechanics.arrays import Floats, Indices
from ..engine.kind import Kind
from ..engine.plan import Case, Plan, Proposal, partition
from ..engine.subject import Subject
from .service_state import (
    add_stress_figure,
    is_pure_bending,
    is_skew,
    missing_states,
    modular_ratio,
    service_state,
)

_TITLE = "Tensioni in esercizio"


class _Thinness(IntEnum):
    """Where concrete under 50 mm thick is compressed, if the code weakens it."""

    NOWHERE = 0
    ELSEWHERE = 1
    AT_THE_PEAK = 2


def _plate_stress(subject: Subject, rows: Indices) -> Floats:
    """The greatest stress in the section's flange or, if it has none, in all of it."""
    plane, corners = subject.stresses(rows), subject.section.shape.plate_corners
    if corners is None:
        return plane.at(plane.frame.top)
    return np.asarray(np.max([plane.at_point(x, y) for x, y in corners], axis=0))


def _thinness(subject: Subject, rows: Indices) -> Indices:
    if not (subject.section.is_thin and subject.code.materials.thin_factor):
        return np.full(rows.size, _Thinness.NOWHERE)
    plane, in_plate = subject.stresses(rows), _plate_stress(subject, rows)
    at_peak = np.isclose(in_plate, plane.at(plane.frame.top))
    return np.select([in_plate <= 0, at_peak], [_Thinness.NOWHERE, _Thinness.AT_THE_PEAK], _Thinness.ELSEWHERE)


def propose(subject: Subject) -> Proposal:
    rules = subject.code.stress
    states = [state for state in State if state in rules.concrete or state in rules.steel]
    rows, actions = subject.rows_in(*states), subject.actions
    yield from missing_states(subject, _TITLE, states)
    if rows.size:
        keys = actions.state[rows], is_pure_bending(subject, rows), is_skew(subject, rows), actions.M[rows] >= 0
        cases = []
        for part, (name, pure, skew, sagging, thin) in partition(rows, *keys, _thinness(subject, rows)):
            work = partial(_check, subject, State(name), _Thinness(thin), pure=pure, skew=skew, sagging=sagging)
            cases.append(Case(part, work, State(name).label))
        yield Plan(_TITLE, subject.code.clauses.stress, tuple(cases), ("N", "M", "My"))


def _check(
    subject: Subject,
    state: State,
    thinness: _Thinness,
    sheet: Sheet,
    rows: Indices,
    *,
    pure: bool,
    skew: bool,
    sagging: bool,
) -> None:
    """σ_c and σ_s against their limits: NTC 2018 eq. 4.1.15 to 4.1.17, EN 1992-1-1 §7.2."""
    code = subject.code
    subject.state_borrowed_rule(sheet)
    n = modular_ratio(sheet, subject)
    found = service_state(sheet, subject, rows, n, pure=pure, skew=skew, sagging=sagging)
    sheet.publish(found.M, found.sigma_c, found.sigma_s, modular_ratio=n)
    add_stress_figure(sheet, subject, rows)

    if exemption := code.stress.exemption(state, subject.member.exposure):
        sheet.note(exemption, code.clauses.stress_concrete)
    elif rule := code.stress.concrete.get(state):
        _limit_compression(sheet, subject, rows, found.sigma_c, rule, thinness)
    if share := code.stress.steel.get(state):
        limit = sheet.derive("sigma_s,lim", share * subject.steel.f_yk, "MPa", "Tensione limite nell’acciaio")
        sheet.require(found.sigma_s <= limit, "Trazione nell’acciaio", code.clauses.stress_steel)


def _limit_compression(
    sheet: Sheet, subject: Subject, rows: Indices, sigma_c: Term, rule: CompressionLimit, thinness: _Thinness
) -> None:
    """σ_c ≤ a share of f_ck, which is lower in a slab under 50 mm: NTC 2018 eq. 4.1.15 and 4.1.16, EN §7.2."""
    clause, factor = subject.code.clauses.stress_concrete, subject.code.materials.thin_factor or 1
    formula, text = rule.share * subject.concrete.f_ck, "Tensione limite nel calcestruzzo" + rule.remark
    reduced = text + ", ridotta per lo spessore inferiore a 50 mm"
    if thinness is _Thinness.AT_THE_PEAK:
        limit = sheet.derive("sigma_c,lim", factor * formula, "MPa", reduced)
    else:
        limit = sheet.derive("sigma_c,lim", formula, "MPa", text)
    sheet.require(sigma_c <= limit, "Compressione nel calcestruzzo", clause)
    if thinness is _Thinness.ELSEWHERE:
        in_flange = Term("sigma_c,f", _plate_stress(subject, rows), "MPa")
        sheet.state(in_flange, "Massima compressione nell’ala, dal piano delle tensioni")
        sheet.require(
            in_flange <= sheet.derive("sigma_f,lim", factor * limit, "MPa", reduced), "Compressione nell’ala", clause
        )


KIND = Kind(
    name="stress",
    title=_TITLE,
    method="analisi elastica della sezione omogeneizzata, con calcestruzzo non reagente a trazione",
    word="tensioni",
    column="Tens.",
    row=(
        "N_Ed", "M_Ed", "M_y,Ed", "n", "x", "J~",
        "sigma_1", "sigma_2", "sigma_c", "sigma_c,lim", "sigma_s", "sigma_s,lim",
    ),
    propose=propose,
)  # fmt: skip
