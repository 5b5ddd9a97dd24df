"""Limits on the service stresses in concrete and steel."""

from functools import partial

from ...codes.states import State
from ...formula import Sheet
from ...mechanics.arrays import Indices
from ..engine.kind import Kind
from ..engine.plan import Case, Plan, Proposal, partition
from ..engine.subject import Subject
from .service_state import (
    add_stress_figure,
    in_pure_bending,
    is_pure_bending,
    is_skew,
    missing_states,
    modular_ratio,
    with_axial_force,
)

_TITLE = "Tensioni in esercizio"


def propose(subject: Subject) -> Proposal:
    rules = subject.code.stress
    states = [state for state in State if state in rules.concrete or state in rules.steel]
    rows, actions = subject.rows_in(*states), subject.actions
    yield from missing_states(subject, _TITLE, states)
    if rows.size:
        keys = actions.state[rows], is_pure_bending(subject, rows), is_skew(subject, rows), actions.M[rows] >= 0
        cases = tuple(
            Case(
                part, partial(_check, subject, State(state), pure=pure, skew=skew, sagging=sagging), State(state).label
            )
            for part, (state, pure, skew, sagging) in partition(rows, *keys)
        )
        yield Plan(_TITLE, subject.code.clauses.stress, cases, ("N", "M", "My"))


def _check(
    subject: Subject, state: State, sheet: Sheet, rows: Indices, *, pure: bool, skew: bool, sagging: bool
) -> None:
    """σ_c and σ_s against their limits: NTC 2018 eq. 4.1.15 to 4.1.17, EN 1992-1-1 §7.2."""
    code = subject.code
    subject.state_borrowed_rule(sheet)
    n = modular_ratio(sheet, subject)
    found = (
        in_pure_bending(sheet, subject, rows, n, sagging) if pure else with_axial_force(sheet, subject, rows, n, skew)
    )
    sheet.publish(found.M, found.sigma_c, found.sigma_s, modular_ratio=n)
    add_stress_figure(sheet, subject, rows)

    if exemption := code.stress.exemption(state, subject.member.exposure):
        sheet.note(exemption, code.clauses.stress_concrete)
    elif rule := code.stress.concrete.get(state):
        formula, text = rule.share * subject.concrete.f_ck, "Tensione limite nel calcestruzzo" + rule.remark
        if subject.section.is_thin and code.materials.thin_factor:
            formula, text = code.materials.thin_factor * formula, text + ", ridotta per lo spessore inferiore a 50 mm"
        limit = sheet.derive("sigma_c,lim", formula, "MPa", text)
        sheet.require(found.sigma_c <= limit, "Compressione nel calcestruzzo", code.clauses.stress_concrete)
    if share := code.stress.steel.get(state):
        limit = sheet.derive("sigma_s,lim", share * subject.steel.f_yk, "MPa", "Tensione limite nell’acciaio")
        sheet.require(found.sigma_s <= limit, "Trazione nell’acciaio", code.clauses.stress_steel)


KIND = Kind(
    name="stress",
    title=_TITLE,
    method="analisi elastica della sezione omogeneizzata, con calcestruzzo non reagente a trazione",
    word="tensioni",
    column="Tens.",
    propose=propose,
)
