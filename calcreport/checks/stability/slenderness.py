"""Whether second-order effects may be ignored. They are never computed, so a slender member is not passed."""

from functools import partial

import numpy as np

from ...formula import Sheet, Term, sqrt
from ...inputs.model import Axis, BucklingLengths
from ...mechanics.arrays import Indices, Mask
from ...mechanics.properties import gross
from ..bending.design_moments import DIRECTIONS
from ..engine.kind import Kind
from ..engine.plan import Case, Gap, Plan, Proposal
from ..engine.subject import Subject

_SECOND_ORDER = "Effetti del secondo ordine"


def propose(subject: Subject) -> Proposal:
    rows = subject.ultimate_rows
    rows = rows[subject.actions.N[rows] > 0]
    if not rows.size:
        is_compressed_elsewhere = (subject.whole.actions.N[subject.whole.ultimate_rows] > 0).any()
        if not is_compressed_elsewhere and (subject.asks_for("slenderness") or subject.member.kind == "column"):
            yield Gap("Snellezza", "nessuna azione allo SLU comprime l’elemento")
        return
    lengths = subject.member.buckling_length
    if lengths is None:
        reason = "manca la lunghezza libera di inflessione; la resistenza è verificata al primo ordine"
        yield Gap(f"Snellezza ed {_SECOND_ORDER.lower()}", reason, key="buckling_length")
        return
    N = subject.actions.N
    most_compressed = [(each, each.ultimate_rows[[np.argmax(N[each.ultimate_rows])]]) for each in subject.situations]
    for axis, direction in DIRECTIONS.items():
        cases = tuple(Case(row, partial(_check, each, lengths, axis)) for each, row in most_compressed if N[row] > 0)
        title = f"Snellezza in direzione {direction}"
        yield Plan(title, subject.code.clauses.slenderness, cases, rule=f"slenderness_{axis}")
    if any(is_slender(each, row).any() for each, row in most_compressed):
        yield Gap(_SECOND_ORDER, "l’elemento è snello e richiede un’analisi del secondo ordine, che qui non è svolta")


def is_slender(subject: Subject, rows: Indices) -> Mask:
    slender = np.zeros(rows.size, dtype=bool)
    compressed = subject.actions.N[rows] > 0
    if (lengths := subject.member.buckling_length) and compressed.any():
        sheet = Sheet(recording=False)
        _check(subject, lengths, "M", sheet, rows[compressed])
        _check(subject, lengths, "My", sheet, rows[compressed])
        slender[compressed] = np.maximum(*(requirement.utilisation for requirement in sheet.requirements)) > 1
    return slender


def _inertia(sheet: Sheet, subject: Subject, axis: Axis) -> Term:
    formula = subject.geometry.outline.inertia_about_y()
    if axis == "M" or formula is None:
        return gross(sheet, subject.geometry, True).J
    return sheet.derive("J_y", formula, "mm4", "Momento d’inerzia del calcestruzzo attorno all’asse y")


def _check(subject: Subject, lengths: BucklingLengths, axis: Axis, sheet: Sheet, rows: Indices) -> None:
    """λ = l_0/i ≤ λ_lim: NTC 2018 eq. 4.1.41 and 4.1.42, EN 1992-1-1 eq. 5.13N and 5.14."""
    geometry, f_cd, clause = subject.geometry, subject.concrete.f_cd, subject.code.clauses.slenderness
    subject.state_borrowed_rule(sheet)
    subject.state_strengths(sheet)
    N_Ed = subject.force(sheet, "N", rows)
    l_0 = sheet.given("l_0", lengths.about(axis), "mm", "Lunghezza libera di inflessione")
    i = sheet.derive("i", sqrt(_inertia(sheet, subject, axis) / geometry.A_c), "mm", "Raggio d’inerzia")
    slenderness = sheet.derive("lambda", l_0 / i, "", "Snellezza")
    nu = sheet.derive("nu", N_Ed / (geometry.A_c * f_cd), "", "Sforzo normale adimensionale")
    omega = geometry.A_s_tot * subject.steel.f_yd / (geometry.A_c * f_cd)
    formula = subject.code.bending.slenderness_limit(sheet, nu, omega)
    limit = sheet.derive("lambda_lim", formula, "", "Snellezza limite", clause)
    sheet.publish(N_Ed, slenderness, limit)
    sheet.require(
        slenderness <= limit, "Gli effetti del secondo ordine sono trascurabili entro la snellezza limite", clause
    )


KIND = Kind(
    name="slenderness",
    title="Snellezza",
    method="confronto con la snellezza limite; gli effetti del secondo ordine non sono calcolati",
    word="snellezza",
    column="Snell.",
    runs_with="bending",
    row=("N_Ed", "l_0", "i", "lambda", "nu", "lambda_lim"),
    propose=propose,
)
