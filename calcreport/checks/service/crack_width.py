"""The design crack width, against the limit for the exposure class."""

from functools import partial
from typing import NamedTuple

import numpy as np

from ...codes.rules import CrackedFace
from ...codes.states import State
from ...formula import Sheet, Term
from ...mechanics.arrays import Indices, Mask
from ...mechanics.properties import gross, uncracked, uncracked_tension
from ..engine.kind import Kind
from ..engine.plan import Case, Gap, Plan, Proposal, gaps_of, partition
from ..engine.subject import Subject
from .service_state import (
    ServiceState,
    in_pure_bending,
    is_pure_bending,
    is_skew,
    missing_states,
    modular_ratio,
    with_axial_force,
)
from .tension_face import Face, face_of

_TITLE = "Apertura delle fessure"
# The change of stress across the width, over that through the depth.
_GREATEST_TILT = 0.1


def _is_tilted(subject: Subject, rows: Indices) -> Mask:
    """Whether the neutral axis is too far from level for the formulas of one face.

    A frame analysis leaves a little My in every beam, which must not cost the beam its check.
    """
    plane, shape = subject.stresses(rows), subject.section.shape
    level = np.abs(plane.per_x) * shape.width <= _GREATEST_TILT * np.abs(plane.per_y) * shape.h
    top, bottom = plane.at(plane.frame.top), plane.at(plane.frame.bottom)
    return np.asarray(is_skew(subject, rows) & ~(level & (top > 0)) & ~(bottom >= 0))


class _Situation(NamedTuple):
    """What the actions that share a page have in common.

    `pulled`: the whole section is in tension; `primary`: the face is the more stretched of the two.
    """

    state: State
    pure: bool
    skew: bool
    cracks: bool
    pulled: bool
    primary: bool


def propose(subject: Subject) -> Proposal:
    states = list(subject.code.cracking.limits)
    rows = subject.rows_in(*states)
    yield from missing_states(subject, _TITLE, states)
    if rows.size and (tilted := _is_tilted(subject, rows)).any():
        yield Gap(_TITLE, f"il metodo non copre la flessione deviata (azioni escluse: {tilted.sum()})")
        rows = rows[~tilted]
    if not rows.size:
        return
    plane = subject.stresses(rows)
    pulled = plane.at(plane.frame.top) < 0
    stretched = plane.at(plane.frame.bottom) < 0
    faces = {face_of(subject, True): plane.per_y >= 0, face_of(subject, False): ~(plane.per_y >= 0)}
    refused = np.zeros(rows.size, dtype=bool)
    for face, primary in faces.items():
        cracking = (primary | pulled) & stretched
        if cracking.any() and (reason := face.obstacle()):
            yield Gap(_TITLE, reason)
            refused |= cracking
        elif cracking.any() and face.has_bare_edges():
            reason = f"le parti esterne del lembo {face.name} sono tese e non hanno barre"
            yield Gap(f"{_TITLE} lontano dalle barre", reason)
    if pulled.any() and face_of(subject, True).has_bare_sides():
        yield Gap(f"{_TITLE} sulle facce laterali", "sono tese per tutta l’altezza e le barre vi sono troppo distanti")
    cases = []
    for face, primary in faces.items():
        chosen = (primary | pulled) & ~refused
        cases += _cases(face, rows[chosen], pulled[chosen], primary[chosen])
    if cases:
        yield Plan(_TITLE, subject.code.clauses.crack_width, tuple(cases), ("N", "M", "My"))
        yield from gaps_of(subject.code.cracking.omissions(subject.member.exposure))
        if not subject.member.exposure:
            reason = "è calcolata ma non confrontata con un limite, perché manca la classe di esposizione (exposure)"
            yield Gap(_TITLE, reason)


def _cases(face: Face, rows: Indices, pulled: Mask, primary: Mask) -> list[Case]:
    subject = face.subject
    bars_pulled = subject.stresses(rows).bar_stresses.min(0) < 0
    keys = subject.actions.state[rows], is_pure_bending(subject, rows), is_skew(subject, rows)
    cases = []
    for part, (name, pure, skew, cracks, is_pulled, is_primary) in partition(rows, *keys, bars_pulled, pulled, primary):
        situation = _Situation(State(name), pure=pure, skew=skew, cracks=cracks, pulled=is_pulled, primary=is_primary)
        cases.append(Case(part, partial(_check, face, situation), situation.state.label))
    return cases


def _check(face: Face, situation: _Situation, sheet: Sheet, rows: Indices) -> None:
    """w_k ≤ w_lim: NTC 2018 §4.1.2.2.4.5 and Tab. 4.1.IV, EN 1992-1-1 §7.3.4 and Table 7.1N."""
    subject, state = face.subject, situation.state
    n = modular_ratio(sheet, subject)
    if situation.pure:
        found = in_pure_bending(sheet, subject, rows, n, face.sagging)
    else:
        found = with_axial_force(sheet, subject, rows, n, situation.skew)
    sheet.publish(found.M, found.sigma_s)
    if situation.cracks:
        sheet.note(
            f"Si considera il lembo {face.name}, supposto fessurato anche qualora questa combinazione non bastasse a "
            "fessurarlo."
        )
        if situation.skew:
            sheet.note(
                "L’asse neutro è quasi orizzontale: si applicano le formule della flessione retta, con la tensione "
                "della barra più tesa."
            )
        w_k = subject.code.cracking.width(sheet, _cracked_face(sheet, face, situation, found, n))
    else:
        w_k = sheet.given("w_k", 0, "mm", "Nessuna barra è tesa: non si aprono fessure")
    sheet.publish(w_k)
    exposure, code = subject.member.exposure, subject.code
    if not exposure:
        sheet.warn("Manca la classe di esposizione: l’apertura non è confrontata con alcun limite.")
        return
    text = f"Limite per la classe {' + '.join(exposure)}, combinazione {state.label}, armatura ordinaria"
    tightest = min(code.cracking.limits[state][name] for name in exposure)
    limit = sheet.given("w_lim", tightest, "mm", text, code.clauses.crack_limit)
    sheet.publish(limit)
    sheet.require(w_k <= limit, "L’apertura delle fessure non deve superare il limite", code.clauses.crack_limit)


def _cracked_face(sheet: Sheet, face: Face, situation: _Situation, found: ServiceState, n: Term) -> CrackedFace:
    """σ_s, k_2, Φ and ρ_eff of the face: Circolare eq. C4.1.8 and C4.1.9, EN 1992-1-1 eq. 7.10, 7.12 and 7.13."""
    subject, h = face.subject, face.subject.geometry.h
    x, sigma_s = found.x, found.sigma_s
    text = "Coefficiente di forma del diagramma delle deformazioni"
    if situation.pulled and found.edges:
        first, second = found.edges
        k_2 = sheet.derive("k_2", (second + first) / (2 * second), "", text)
        if not situation.primary:
            a = subject.geometry.terms_of(face.rows)[0].a
            formula = n * ((first - second) * (a / h) - first)
            sigma_s = sheet.derive("sigma_s,2", formula, "MPa", "Trazione nelle barre di questo lembo")
    else:
        if found.edges:
            first, second = found.edges
            x = sheet.derive("x", first / (first - second) * h, "mm", "Profondità dell’asse neutro")
        k_2 = sheet.given("k_2", 0.5, "", text)
    limited = subject.code.cracking.axis_limits_every_depth or subject.member.kind == "slab"
    zone = face.zone(sheet, x if limited else None, pulled=situation.pulled)
    return CrackedFace(
        concrete=subject.concrete,
        steel=subject.steel,
        ribbed=subject.member.steel.ribbed,
        sustained=subject.member.sustained,
        sigma_s=sigma_s,
        Phi=zone.Phi,
        rho=zone.rho,
        k_2=k_2,
        stretched_depth=h - x if x else h,
        cover_and_spacing=partial(_cover_and_spacing, face, zone.Phi),
        uncracked_tension=partial(_uncracked_tension, face, found, n),
    )


def _cover_and_spacing(face: Face, Phi: Term, sheet: Sheet) -> tuple[Term, Term]:
    c = sheet.derive("c_l", face.axis_distance - Phi / 2, "mm", "Ricoprimento delle barre longitudinali")
    return c, face.bar_spacing(sheet)


def _uncracked_tension(face: Face, found: ServiceState, n: Term, sheet: Sheet) -> Term:
    concrete = gross(sheet, face.subject.geometry, face.sagging)
    whole = uncracked(sheet, face.subject.geometry, face.sagging, n, concrete)
    formula = uncracked_tension(whole, concrete, found.M if face.sagging else -found.M, found.N)
    return sheet.derive("sigma_t", formula, "MPa", "Trazione al lembo della sezione interamente reagente")


KIND = Kind(
    name="crack_width",
    title=_TITLE,
    method="calcolo diretto dell’ampiezza caratteristica delle fessure",
    word="fessurazione",
    column="Fess.",
    headline=("w_k",),
    propose=propose,
)
