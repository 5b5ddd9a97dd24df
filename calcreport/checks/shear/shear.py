"""Shear in both directions."""

from dataclasses import replace
from functools import partial

import numpy as np

from ...formula import Sheet, choose, sqrt
from ...mechanics.arrays import Indices
from ..engine.kind import Kind
from ..engine.plan import NO_ACTION, Case, Gap, Plan, Proposal, partition
from ..engine.subject import Subject
from .resistance import shear_resistance
from .webs import horizontal_web, is_ring, is_round, round_web, vertical_web


def propose(subject: Subject) -> Proposal:
    actions, section, rows = subject.actions, subject.section, subject.ultimate_rows
    clause = _clause(subject)
    rows = rows[(actions.V[rows] != 0) | (actions.Vx[rows] != 0)]
    # With no moment either face may be the tension chord.
    faces = [sagging for sagging in (True, False) if section.tension_rows(sagging)] or [True]
    if not rows.size:
        if subject.asks_for("shear") and (is_ring(section) or not is_round(subject.section.shape)):
            yield Plan(
                "Taglio resistente",
                clause,
                (Case(NO_ACTION, partial(_check, subject, sagging=faces[0], sideways=False)),),
            )
        yield Gap("Taglio", "nessuna azione allo SLU ha sforzo di taglio")
        return
    if is_round(subject.section.shape) and not is_ring(section):
        yield Gap("Taglio", "per la sezione circolare il metodo richiede barre distribuite lungo il perimetro")
        return
    if section.shape.has_flange(on_top=True) or section.shape.has_flange(on_top=False):
        yield Gap("Taglio tra anima e ali", "l’armatura trasversale delle ali non è nota")
    cases = []
    for part, (sign, sideways) in partition(rows, np.sign(actions.M[rows]), actions.Vx[rows] != 0):
        for sagging in faces if sign == 0 else [sign > 0]:
            cases.append(Case(part, partial(_check, subject, sagging=sagging, sideways=sideways)))
    yield Plan("Taglio", clause, tuple(cases), ("V", "Vx"))


def _clause(subject: Subject) -> str:
    clauses = subject.code.clauses
    return clauses.shear_stirrups if subject.member.stirrups else clauses.shear_plain


def _check(subject: Subject, sheet: Sheet, rows: Indices, *, sagging: bool, sideways: bool) -> None:
    """V_Ed ≤ V_Rd in each direction: NTC 2018 eq. 4.1.22 and 4.1.26, EN 1992-1-1 §6.2.1."""
    stirrups, circle = subject.member.stirrups, is_round(subject.section.shape)
    clause = _clause(subject)
    subject.state_borrowed_rule(sheet)
    N_Ed = subject.force(sheet, "N", rows) if subject.actions.N[rows].any() else None
    V_Ed = subject.force(sheet, "V", rows) if rows.size else None
    Vx_Ed = subject.force(sheet, "Vx", rows) if sideways else None
    if V_Ed:
        sheet.publish(V_Ed, **({"Vx_Ed": Vx_Ed} if Vx_Ed else {}))
    if not (circle or subject.section.tension_rows(sagging)):
        sheet.publish_absent("kN", "V_Rd")
        sheet.reject(
            "Non vi sono barre nella metà tesa della sezione: il meccanismo resistente a taglio non può formarsi."
        )
        return
    if not stirrups and subject.member.kind != "slab":
        sheet.warn("Non sono indicate staffe: travi e pilastri richiedono comunque l’armatura trasversale minima.")

    # Stirrups lean in the vertical plane only: to a horizontal shear they are square.
    square = stirrups and replace(stirrups, angle=90)
    if stirrups and stirrups.angle != 90:
        sheet.note("Le staffe si suppongono inclinate nel piano di $V_Ed$, nel verso che attraversa le fessure.")
    if Vx_Ed and not circle:
        sheet.heading("Direzione y, lungo l’altezza della sezione")
    web = round_web(sheet, subject) if circle else vertical_web(sheet, subject, sagging)
    V_Rd = shear_resistance(sheet, subject, web, N_Ed, "V_Rd", square if circle and Vx_Ed else stirrups)
    sheet.publish(V_Rd)
    text = "Il taglio di calcolo non deve superare il taglio resistente"
    if V_Ed is None:
        return
    if Vx_Ed is None:
        sheet.require(abs(V_Ed) <= V_Rd, text, clause)
    elif circle:
        sheet.require(
            sheet.derive("V_Ed,ris", sqrt(V_Ed**2 + Vx_Ed**2), "kN", "Taglio risultante") <= V_Rd, text, clause
        )
    else:
        sheet.require(abs(V_Ed) <= V_Rd, text, clause)
        sheet.heading("Direzione x, lungo la larghezza della sezione")
        across = square and replace(square, legs=square.legs_x)
        Vx_Rd = shear_resistance(sheet, subject, horizontal_web(sheet, subject), N_Ed, "V_x,Rd", across)
        sheet.publish(Vx_Rd=Vx_Rd)
        sheet.require(abs(Vx_Ed) <= Vx_Rd, text, clause)
        if np.any(V_Ed.value):
            shares = [choose(capacity > 0, demand / capacity, 0) for demand, capacity in ((V_Ed, V_Rd), (Vx_Ed, Vx_Rd))]
            text = "Interazione ellittica tra le due direzioni: è un’ipotesi aggiuntiva, che la norma non prescrive"
            both = sheet.derive("eta_V", sqrt(shares[0] ** 2 + shares[1] ** 2), "", text)
            sheet.require(both <= 1, "I due tagli insieme non devono superare la resistenza", ratio=False)


KIND = Kind(
    name="shear",
    title="Taglio",
    method="traliccio a inclinazione variabile in presenza di staffe, formula di norma in loro assenza",
    word="taglio",
    column="Taglio",
    headline=("V_Rd",),
    propose=propose,
)
