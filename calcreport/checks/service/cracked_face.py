"""A stretched face under an action, as the terms that a code's crack formulas take."""

from functools import partial
from typing import NamedTuple

import numpy as np

from ...codes.rules import CrackedFace
from ...codes.states import State
from ...formula import Expr, Number, Sheet, Term, maximum
from ...mechanics.arrays import Indices
from ..engine.subject import Subject
from .crack_formation import plane_tension, skew_tension
from .service_state import ServiceState
from .tension_face import Face


class Situation(NamedTuple):
    """What the actions that share a page have in common.

    `pulled`: the whole section is in tension; `primary`: the face is more stretched than the one across from it.
    """

    state: State
    pure: bool
    skew: bool
    pulled: bool
    primary: bool


def is_sustained(subject: Subject, state: State) -> bool:
    """The quasi-permanent load lasts, whatever the member says of the others."""
    return subject.member.sustained or state is State.QUASI_PERMANENT


def rows_counted(face: Face, rows: Indices, *, pulled: bool) -> Indices:
    """For each action, how many rows of bars the face's effective depth takes in."""
    x = None
    if not pulled and _axis_limits_depth(face.subject):
        opposite, at_face = (Term("sigma", edge) for edge in face.edge_stresses(face.subject.stresses(rows)))
        x = Term("x", _axis_depth(face, opposite, at_face).evaluate(), "mm")
    return np.broadcast_to(face.rows_counted(x), rows.shape)


def _axis_limits_depth(subject: Subject) -> bool:
    return subject.code.cracking.axis_limits_every_depth or subject.member.kind == "slab"


def _axis_depth(face: Face, opposite: Term, at_face: Term) -> Expr:
    """Along an edge that is in tension from end to end, the neutral axis is taken at its end."""
    compressed = opposite if np.all(opposite.value >= 0) else maximum(opposite, Number(0, "MPa"))
    return compressed / (compressed - at_face) * face.geometry.h


def cracked_face(
    sheet: Sheet, face: Face, situation: Situation, rows: Indices, found: ServiceState, n: Term
) -> CrackedFace:
    """σ_s, k_2, Φ and ρ_eff of the face: Circolare eq. C4.1.8 and C4.1.9, EN 1992-1-1 eq. 7.10, 7.12 and 7.13."""
    face = face.written_on(sheet)
    subject, h = face.subject, face.geometry.h
    x, sigma_s = found.x, found.sigma_s
    text = "Coefficiente di forma del diagramma delle deformazioni"
    if found.edges and situation.pulled:
        first, second = found.edges
        k_2 = sheet.derive("k_2", (second + first) / (2 * second), "", text)
        if not situation.primary:
            opposite, at_face = _edge_stresses(sheet, face, rows) if situation.skew else (second, first)
            formula = n * ((at_face - opposite) * (face.axis_distance() / h) - at_face)
            sigma_s = sheet.derive("sigma_s,2", formula, "MPa", f"Trazione nelle barre del {face.name}")
    else:
        if found.edges:
            opposite, at_face = _edge_stresses(sheet, face, rows) if situation.skew else found.edges
            x = sheet.derive("x", _axis_depth(face, opposite, at_face), "mm", "Profondità dell’asse neutro")
        k_2 = sheet.given("k_2", 0.5, "", text)
    zone = face.zone(sheet, x if _axis_limits_depth(subject) else None, pulled=situation.pulled)
    if situation.skew:
        uncracked_tension = partial(skew_tension, subject=subject, n=n, rows=rows)
    else:
        uncracked_tension = partial(plane_tension, subject=subject, n=n, sagging=face.sagging, N=found.N, M=found.M)
    return CrackedFace(
        concrete=subject.concrete,
        steel=subject.steel,
        ribbed=subject.member.steel.ribbed,
        sustained=is_sustained(subject, situation.state),
        sigma_s=sigma_s,
        Phi=zone.Phi,
        rho=zone.rho,
        k_2=k_2,
        stretched_depth=h - x if x else h,
        cover_and_spacing=partial(_cover_and_spacing, face, zone.Phi),
        uncracked_tension=uncracked_tension,
    )


def _edge_stresses(sheet: Sheet, face: Face, rows: Indices) -> tuple[Term, Term]:
    opposite, at_face = face.edge_stresses(face.subject.stresses(rows))
    with sheet.brace(
        f"Piano delle tensioni nel punto più teso del {face.name}, $sigma_b$, e di fronte a esso alla distanza $h$, "
        "$sigma_a$"
    ):
        return sheet.state(Term("sigma_a", opposite, "MPa"), ""), sheet.state(Term("sigma_b", at_face, "MPa"), "")


def _cover_and_spacing(face: Face, Phi: Term, sheet: Sheet) -> tuple[Term, Term]:
    c = sheet.derive("c_l", face.axis_distance() - Phi / 2, "mm", "Ricoprimento delle barre longitudinali")
    return c, face.bar_spacing(sheet)
