"""The design crack width, against the limit for the exposure class."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from ...codes.design_code import State
from ...formula import PI, Expr, Sheet, Term, maximum
from ...mechanics.arrays import Indices, Mask
from ...mechanics.properties import gross, uncracked, uncracked_tension
from ...mechanics.section import Row
from ..engine.plan import Case, Gap, Plan, Proposal, partition
from ..engine.subject import Subject
from .service_state import ServiceState, in_pure_bending, is_pure_bending, is_skew, modular_ratio, with_axial_force
from .tension_face import (
    TensionZone,
    bond_factor,
    env_spacing,
    face_rows,
    has_bare_edges,
    has_bare_sides,
    obstacle,
    tension_zone,
)

_TITLE = "Apertura delle fessure"
_WIDTH = "Valore di calcolo dell’apertura delle fessure"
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


def propose(subject: Subject) -> Proposal:
    actions, states = subject.actions, subject.code.crack_states
    rows = subject.rows_in(*states)
    if missing := [state.label for state in states if not subject.rows_in(state).size]:
        yield Gap(_TITLE, f"nessuna azione in combinazione {' né '.join(missing)}")
    if rows.size and (tilted := _is_tilted(subject, rows)).any():
        yield Gap(_TITLE, f"il metodo non copre la flessione deviata (azioni escluse: {tilted.sum()})")
        rows = rows[~tilted]
    if not rows.size:
        return
    plane = subject.stresses(rows)
    pulled = plane.at(plane.frame.top) < 0
    stretched = plane.at(plane.frame.bottom) < 0
    outer_bars_pulled = plane.bar_stresses.min(0) < 0
    pure, skew = is_pure_bending(subject, rows), is_skew(subject, rows)
    cases, refused = [], np.zeros(rows.size, dtype=bool)
    for sagging in (True, False):
        primary = (plane.per_y >= 0) == sagging
        on_face = primary | pulled
        reason = obstacle(subject, sagging)
        if reason and (on_face & stretched).any():
            yield Gap(_TITLE, reason)
            refused |= on_face & stretched
        elif (on_face & stretched).any() and has_bare_edges(subject, sagging):
            face = "inferiore" if sagging else "superiore"
            yield Gap(f"{_TITLE} lontano dalle barre", f"le parti esterne del lembo {face} sono tese e non hanno barre")
        keys = actions.state[rows], pure, skew, outer_bars_pulled, pulled, primary
        cases += [(rows[on_face], sagging, [key[on_face] for key in keys])]
    if pulled.any() and has_bare_sides(subject):
        yield Gap(f"{_TITLE} sulle facce laterali", "sono tese per tutta l’altezza e le barre vi sono troppo distanti")
    planned = [
        Case(kept, partial(_check, subject, State(state), sagging, *flags), State(state).label)
        for face, sagging, keys in cases
        for part, (state, *flags) in partition(face, *keys)
        if (kept := part[~refused[np.searchsorted(rows, part)]]).size
    ]
    if planned:
        yield Plan("crack_width", _TITLE, subject.code.clauses["crack_width"], tuple(planned), ("N", "M", "My"))
        yield from _limit_gaps(subject)


def _limit_gaps(subject: Subject) -> Proposal:
    exposure = subject.member.exposure
    if subject.code.rules != "NTC":
        yield Gap("Armatura minima contro la fessurazione da deformazioni impresse", "i vincoli non sono noti")
    if not exposure:
        yield Gap(
            _TITLE, "è calcolata ma non confrontata con un limite, perché manca la classe di esposizione (exposure)"
        )
    elif subject.code.rules != "NTC" and (
        special := [name for name in exposure if name[:2] in ("XF", "XA") or name == "XD3"]
    ):
        reason = "il prospetto 7.1N non dà un limite per tali classi; è assunto 0,3 mm, da confermare"
        yield Gap(f"Limite di apertura delle fessure in classe {', '.join(special)}", reason)


def _check(
    subject: Subject,
    state: State,
    sagging: bool,
    pure: bool,
    skew: bool,
    cracks: bool,
    pulled: bool,
    primary: bool,
    sheet: Sheet,
    rows: Indices,
) -> None:
    """`pulled`: the whole section is in tension; `primary`: this face is the more stretched one."""
    n = modular_ratio(sheet, subject)
    found = (
        in_pure_bending(sheet, subject, rows, n, sagging) if pure else with_axial_force(sheet, subject, rows, n, skew)
    )
    sheet.publish(found.M, found.sigma_s)
    if cracks:
        face = "inferiore" if sagging else "superiore"
        sheet.note(
            f"Si considera il lembo {face}, supposto fessurato anche qualora questa combinazione non bastasse a "
            "fessurarlo."
        )
        if skew:
            sheet.note(
                "L’asse neutro è quasi orizzontale: si applicano le formule della flessione retta, con la tensione "
                "della barra più tesa."
            )
        w_k = _width(sheet, subject, found, n, sagging, pulled, primary)
    else:
        w_k = sheet.given("w_k", 0, "mm", "Nessuna barra è tesa: non si aprono fessure")
    sheet.publish(w_k)
    exposure, code = subject.member.exposure, subject.code
    if not exposure:
        sheet.warn("Manca la classe di esposizione: l’apertura non è confrontata con alcun limite.")
        return
    text = f"Limite per la classe {' + '.join(exposure)}, combinazione {state.label}, armatura ordinaria"
    limit = sheet.given(
        "w_lim", min(code.crack_limits[name][state] for name in exposure), "mm", text, code.clauses["crack_limit"]
    )
    sheet.publish(limit)
    sheet.require(w_k <= limit, "L’apertura delle fessure non deve superare il limite", code.clauses["crack_limit"])


def _width(
    sheet: Sheet, subject: Subject, found: ServiceState, n: Term, sagging: bool, pulled: bool, primary: bool
) -> Term:
    geometry, x, sigma_s = subject.geometry, found.x, found.sigma_s
    text = "Coefficiente di forma del diagramma delle deformazioni"
    if pulled and found.edges:
        first, second = found.edges
        k_2 = sheet.derive("k_2", (second + first) / (2 * second), "", text)
        if not primary:
            a = geometry.terms_of(face_rows(subject, sagging))[0].a
            formula = n * ((first - second) * (a / geometry.h) - first)
            sigma_s = sheet.derive("sigma_s,2", formula, "MPa", "Trazione nelle barre di questo lembo")
    else:
        if found.edges:
            first, second = found.edges
            x = sheet.derive("x", first / (first - second) * geometry.h, "mm", "Profondità dell’asse neutro")
        k_2 = sheet.given("k_2", 0.5, "", text)
    old = subject.code.rules == "ENV"
    zone = tension_zone(sheet, subject, sagging, None if old and subject.member.kind != "slab" else x, pulled=pulled)
    if old:
        return _env_width(sheet, subject, found, n, sigma_s, zone, k_2, sagging)
    return _en_width(sheet, subject, sigma_s, zone, k_2, x, sagging)


def _duration(subject: Subject) -> str:
    return f"Coefficiente per carichi di {'lunga' if subject.member.sustained else 'breve'} durata"


def _env_width(
    sheet: Sheet,
    subject: Subject,
    found: ServiceState,
    n: Term,
    sigma_s: Term,
    zone: TensionZone,
    k_2: Term,
    sagging: bool,
) -> Term:
    clause, f_ctm = subject.code.clauses["crack_width"], subject.concrete.f_ctm
    s_rm = env_spacing(sheet, subject, zone, k_2)
    concrete = gross(sheet, subject.geometry, sagging)
    formula = uncracked_tension(
        uncracked(sheet, subject.geometry, sagging, n, concrete), concrete, found.M if sagging else -found.M, found.N
    )
    sigma_t = sheet.derive("sigma_t", formula, "MPa", "Trazione al lembo della sezione interamente reagente")
    sigma_sr = sheet.derive(
        "sigma_sr", sigma_s * (f_ctm / maximum(sigma_t, f_ctm)), "MPa", "Tensione nell’acciaio alla fessurazione"
    )
    beta_1 = sheet.given("beta_1", 1 if subject.member.steel.ribbed else 0.5, "", "Coefficiente di aderenza")
    beta_2 = sheet.given("beta_2", 0.5 if subject.member.sustained else 1, "", _duration(subject))
    formula = sigma_s / subject.steel.E_s * (1 - beta_1 * beta_2 * (sigma_sr / sigma_s) ** 2)
    eps_sm = sheet.derive("eps_sm", formula, "", "Deformazione media delle barre", clause)
    sheet.publish(eps_sm, s_rm)
    return sheet.derive("w_k", 1.7 * eps_sm * s_rm, "mm", _WIDTH, clause, boxed=True)


def _bar_spacing(sheet: Sheet, subject: Subject, rows: Sequence[Row]) -> Term:
    geometry = subject.geometry
    if geometry.is_circle:
        count = Term("n_b", len(subject.section.bars), exact=True)
        return sheet.derive("s", PI * (geometry.h - 2 * geometry.rows[0].a) / count, "mm", "Interasse delle barre")
    return sheet.given("s", round(subject.section.widest_spacing(rows[0]), 6), "mm", "Interasse delle barre")


def _en_width(
    sheet: Sheet, subject: Subject, sigma_s: Term, zone: TensionZone, k_2: Term, x: Term | None, sagging: bool
) -> Term:
    geometry, E_s, clause = subject.geometry, subject.steel.E_s, subject.code.clauses["crack_width"]
    italian_form, rows = subject.code.rules == "NTC", face_rows(subject, sagging)
    alpha_e = sheet.derive("alpha_e", E_s / subject.concrete.E_cm, "", "Rapporto tra i moduli elastici")
    k_t = sheet.given("k_t", 0.4 if subject.member.sustained else 0.6, "", _duration(subject))
    formula = k_t * (subject.concrete.f_ctm / zone.rho) * (1 + alpha_e * zone.rho)
    relief = sheet.derive("sigma_ts", formula, "MPa", "Contributo del calcestruzzo teso tra le fessure")
    text = "Deformazione media delle barre, al netto di quella del calcestruzzo"
    eps_sm = sheet.derive("eps_sm", maximum((sigma_s - relief) / E_s, 0.6 * (sigma_s / E_s)), "", text, clause)

    outer = geometry.rows[0] if geometry.is_circle else geometry.terms_of(rows)[0]
    c = sheet.derive("c_l", outer.a - zone.Phi / 2, "mm", "Ricoprimento delle barre longitudinali")
    s = _bar_spacing(sheet, subject, rows)
    s_lim = sheet.derive(
        "s_lim", 5 * (c + zone.Phi / 2), "mm", "Interasse entro cui le barre controllano tutta la larghezza"
    )
    close = sheet.decide(s <= s_lim, "Confronto", "barre ravvicinate", "barre distanziate")
    uncracked_depth: Expr = geometry.h - x if x else geometry.h
    near = 3.4 * c + 0.425 * bond_factor(sheet, subject) * k_2 * (zone.Phi / zone.rho)
    if not italian_form:
        text = "Distanza massima tra le fessure"
        s_max = sheet.derive("s_r,max", near if close else 1.3 * uncracked_depth, "mm", text, clause)
        if not close:
            beside = sheet.derive("s_r,b", near, "mm", "Per confronto, la distanza tra le fessure presso le barre")
            text = "Presso le barre l’espressione (7.11) dà fessure più ampie della (7.14), su cui si basa la verifica."
            sheet.warn(text, (beside > s_max).holds())
        sheet.publish(eps_sm, s_max)
        return sheet.derive("w_k", s_max * eps_sm, "mm", _WIDTH, clause, boxed=True)
    text = "Distanza media tra le fessure" + (
        "" if close else ": la maggiore tra quella presso le barre e quella lontano da esse"
    )
    spacing = sheet.derive(
        "Delta_sm", near / 1.7 if close else maximum(near / 1.7, 0.75 * uncracked_depth), "mm", text, clause
    )
    sheet.publish(eps_sm, spacing)
    return sheet.derive("w_k", 1.7 * eps_sm * spacing, "mm", _WIDTH, clause, boxed=True)
