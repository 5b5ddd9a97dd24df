"""Whether second-order effects may be ignored. They are never computed, so a slender member is not passed."""

from functools import partial

import numpy as np

from ...codes.design_code import State
from ...formula import Sheet, Term, Values, sqrt
from ...mechanics.arrays import Indices
from ...mechanics.properties import gross
from ..bending.design_moments import DIRECTIONS, Axis
from ..engine.plan import Case, Gap, Plan, Proposal
from ..engine.subject import Subject

_SECOND_ORDER = "Effetti del secondo ordine"


def propose(subject: Subject) -> Proposal:
    rows = subject.rows_in(State.ULS)
    rows = rows[subject.actions.N[rows] > 0]
    if not rows.size:
        if subject.asks_for("slenderness") or subject.member.kind == "column":
            yield Gap("Snellezza", "nessuna azione allo SLU comprime l’elemento")
        return
    if subject.member.buckling_length is None:
        reason = (
            "manca la lunghezza libera di inflessione (buckling_length); la resistenza è verificata al primo ordine"
        )
        yield Gap(f"Snellezza ed {_SECOND_ORDER.lower()}", reason)
        return
    most_compressed = rows[[np.argmax(subject.actions.N[rows])]]
    for axis, direction in DIRECTIONS.items():
        case = Case(most_compressed, partial(_check, subject, axis))
        title = f"Snellezza in direzione {direction}"
        yield Plan("slenderness", title, subject.code.clauses["slenderness"], (case,), rule=f"slenderness_{axis}")
    if np.any(is_slender(subject, most_compressed)):
        yield Gap(_SECOND_ORDER, "l’elemento è snello e richiede un’analisi del secondo ordine, che qui non è svolta")


def is_slender(subject: Subject, rows: Indices) -> Values:
    slender = np.zeros(rows.size, dtype=bool)
    compressed = subject.actions.N[rows] > 0
    if subject.member.buckling_length and compressed.any():
        sheet = Sheet(recording=False)
        _check(subject, "M", sheet, rows[compressed])
        _check(subject, "My", sheet, rows[compressed])
        slender[compressed] = np.maximum(*(requirement.utilisation for requirement in sheet.requirements)) > 1
    return slender


def _inertia(sheet: Sheet, subject: Subject, axis: Axis) -> Term:
    geometry = subject.geometry
    if axis == "M" or geometry.is_circle:
        return gross(sheet, geometry, True).J
    b, h = geometry.b, geometry.h
    formula = h * b**3 / 12
    if geometry.flange:
        b_f, h_f = geometry.flange
        formula = (h - h_f) * b**3 / 12 + h_f * b_f**3 / 12
    return sheet.derive("J_y", formula, "mm4", "Momento d’inerzia del calcestruzzo attorno all’asse y")


def _check(subject: Subject, axis: Axis, sheet: Sheet, rows: Indices) -> None:
    geometry, f_cd, clause = subject.geometry, subject.concrete.f_cd, subject.code.clauses["slenderness"]
    subject.state_borrowed_rule(sheet)
    N_Ed = subject.force(sheet, "N", rows)
    l_0 = sheet.given(
        "l_0", (subject.member.buckling_length or (0, 0))[axis == "My"], "mm", "Lunghezza libera di inflessione"
    )
    i = sheet.derive("i", sqrt(_inertia(sheet, subject, axis) / geometry.A_c), "mm", "Raggio d’inerzia")
    slenderness = sheet.derive("lambda", l_0 / i, "", "Snellezza")
    nu = sheet.derive("nu", N_Ed / (geometry.A_c * f_cd), "", "Sforzo normale adimensionale")
    if subject.code.rules == "NTC":
        formula = 25 / sqrt(nu)
    else:
        steel_ratio = geometry.A_s_tot * subject.steel.f_yd / (geometry.A_c * f_cd)
        omega = sheet.derive("omega", steel_ratio, "", "Rapporto meccanico di armatura")
        with sheet.brace(
            "Coefficienti: $A$ e $C$ hanno i valori ammessi quando viscosità e rapporto tra i momenti non sono noti"
        ):
            A, B = sheet.given("A", 0.7, "", ""), sheet.derive("B", sqrt(1 + 2 * omega), "", "")
            formula = 20 * A * B * sheet.given("C", 0.7, "", "") / sqrt(nu)
    limit = sheet.derive("lambda_lim", formula, "", "Snellezza limite", clause)
    sheet.publish(N_Ed, slenderness, limit)
    sheet.require(
        slenderness <= limit, "Gli effetti del secondo ordine sono trascurabili entro la snellezza limite", clause
    )
