"""Limits on the service stresses in concrete and steel."""

from functools import partial

from ...codes.design_code import State
from ...formula import Sheet
from ...mechanics.arrays import Indices
from ..engine.plan import Case, Gap, Plan, Proposal, partition
from ..engine.subject import Subject
from .service_state import add_stress_figure, in_pure_bending, is_pure_bending, is_skew, modular_ratio, with_axial_force

_TITLE = "Tensioni in esercizio"


def propose(subject: Subject) -> Proposal:
    states = State.CHARACTERISTIC, State.QUASI_PERMANENT
    rows, actions = subject.rows_in(*states), subject.actions
    if missing := [state.label for state in states if not subject.rows_in(state).size]:
        yield Gap(_TITLE, f"nessuna azione in combinazione {' né '.join(missing)}")
    if rows.size:
        keys = actions.state[rows], is_pure_bending(subject, rows), is_skew(subject, rows), actions.M[rows] >= 0
        cases = tuple(
            Case(part, partial(_check, subject, State(state), pure, skew, sagging), State(state).label)
            for part, (state, pure, skew, sagging) in partition(rows, *keys)
        )
        clause = subject.code.clauses["stress_concrete"].removesuffix(".1")
        yield Plan("stress", _TITLE, clause, cases, ("N", "M", "My"))


def _check(subject: Subject, state: State, pure: bool, skew: bool, sagging: bool, sheet: Sheet, rows: Indices) -> None:
    code, member = subject.code, subject.member
    subject.state_borrowed_rule(sheet)
    n = modular_ratio(sheet, subject)
    found = (
        in_pure_bending(sheet, subject, rows, n, sagging) if pure else with_axial_force(sheet, subject, rows, n, skew)
    )
    sheet.publish(found.M, found.sigma_c, found.sigma_s, modular_ratio=n)
    add_stress_figure(sheet, subject, rows)

    rare = state is State.CHARACTERISTIC
    attacked = not member.exposure or any(name[:2] in ("XD", "XF", "XS") for name in member.exposure)
    if rare and code.rules != "NTC" and not attacked:
        text = "In combinazione rara la compressione nel calcestruzzo è limitata solo nelle classi XD, XF e XS."
        sheet.note(text, code.clauses["stress_concrete"])
    else:
        formula, text = (0.6 if rare else 0.45) * subject.concrete.f_ck, "Tensione limite nel calcestruzzo"
        if subject.section.is_thin and code.rules == "NTC":
            formula, text = 0.8 * formula, text + ", ridotta per lo spessore inferiore a 50 mm"
        elif not rare and code.rules != "NTC":
            text += ", oltre la quale la viscosità non è più lineare"
        limit = sheet.derive("sigma_c,lim", formula, "MPa", text)
        sheet.require(found.sigma_c <= limit, "Compressione nel calcestruzzo", code.clauses["stress_concrete"])
    if rare:
        limit = sheet.derive("sigma_s,lim", 0.8 * subject.steel.f_yk, "MPa", "Tensione limite nell’acciaio")
        sheet.require(found.sigma_s <= limit, "Trazione nell’acciaio", code.clauses["stress_steel"])
