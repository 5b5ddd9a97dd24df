"""The tension in the uncracked section, and whether the service actions leave it uncracked."""

import numpy as np

from ...codes.states import SERVICE_STATES
from ...formula import Sheet, Term
from ...mechanics.arrays import Floats, Indices
from ...mechanics.elastic import uncracked_tensions
from ...mechanics.properties import gross, uncracked, uncracked_tension
from ..engine.subject import Subject
from .service_state import is_skew

_TENSION = "Trazione al lembo della sezione interamente reagente"


def _tensions(subject: Subject, n: float, rows: Indices) -> Floats:
    actions = subject.actions
    return uncracked_tensions(subject.section, n, actions.N[rows], actions.M[rows], actions.My[rows])


def skew_tension(sheet: Sheet, subject: Subject, n: Term, rows: Indices) -> Term:
    """σ_t at the most stretched point, from the linear stress plane of the whole section."""
    text = f"{_TENSION}, nel punto più teso, dal piano delle tensioni sotto $N$, $M$ e $M_y$"
    return sheet.state(Term("sigma_t", _tensions(subject, n.number, rows), "MPa"), text)


def plane_tension(sheet: Sheet, subject: Subject, n: Term, sagging: bool, N: Term | None, M: Term) -> Term:
    """σ_t = M·x_i/J_id − N/A_id, at the face that a sagging or a hogging moment stretches."""
    concrete = gross(sheet, subject.geometry, sagging)
    whole = uncracked(sheet, subject.geometry, sagging, n, concrete)
    return sheet.derive("sigma_t", uncracked_tension(whole, concrete, M if sagging else -M, N), "MPa", _TENSION)


def stays_uncracked(sheet: Sheet, subject: Subject) -> bool:
    """σ_t ≤ f_ctm, over the code's factor, under every service action: NTC 2018 eq. 4.1.13, EN 1992-1-1 §7.1(2)."""
    actions, rows, code = subject.actions, subject.rows_in(*SERVICE_STATES), subject.code
    n = sheet.derive(
        "n", subject.steel.E_s / subject.concrete.E_cm, "", "Coefficiente di omogeneizzazione al primo carico"
    )
    row = rows[[np.argmax(_tensions(subject, n.number, rows))]]
    N, M, My = Term("N", actions.N[row], "kN"), Term("M", actions.M[row], "kNm"), Term("M_y", actions.My[row], "kNm")
    sheet.table(
        "Azione di esercizio che dà la massima trazione nella sezione interamente reagente",
        ("Azione", "$N$ [kN]", "$M$ [kNm]", "$M_y$ [kNm]"),
        [(", ".join(filter(None, (actions.name[row[0]], actions.place[row[0]]))), N, M, My)],
    )
    if is_skew(subject, row).any():
        sigma_t = skew_tension(sheet, subject, n, row)
    else:
        sagging = max(
            (True, False), key=lambda way: plane_tension(Sheet(recording=False), subject, n, way, N, M).number
        )
        sigma_t = plane_tension(sheet, subject, n, sagging, N if N.number else None, M)
    f_ctm, factor = subject.concrete.f_ctm, code.cracking.formation_factor
    text = "Tensione di formazione delle fessure"
    limit = sheet.derive("sigma_t,lim", f_ctm / factor if factor else f_ctm, "MPa", text, code.clauses.crack_formation)
    text = "Stato della sezione, senza gli effetti di ritiro e temperatura"
    return sheet.decide(sigma_t <= limit, text, "non fessurata", "fessurata")
