"""Shear in both directions, without stirrups or with them at the best strut angle."""

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...codes.design_code import State
from ...formula import PI, Expr, Magnitude, Number, Sheet, Term, choose, fraction, maximum, minimum, sin, sqrt, tan
from ...inputs.model import Stirrups
from ...mechanics.arrays import Indices
from ...mechanics.properties import circular_segment
from ...mechanics.section import Section
from ..engine.plan import NO_ACTION, Case, Gap, Plan, Proposal, partition
from ..engine.subject import Subject


@dataclass(frozen=True)
class _Web:
    b_w: Term
    d: Term
    A_sl: Term


def propose(subject: Subject) -> Proposal:
    actions, section, rows = subject.actions, subject.section, subject.rows_in(State.ULS)
    clause = subject.code.clauses["shear_stirrups" if subject.member.stirrups else "shear_plain"]
    rows = rows[(actions.V[rows] != 0) | (actions.Vx[rows] != 0)]
    # With no moment either face may be the tension chord.
    faces = [sagging for sagging in (True, False) if section.tension_rows(sagging)] or [True]
    if not rows.size:
        if subject.asks_for("shear") and (_is_ring(section) or not subject.geometry.is_circle):
            yield Plan(
                "shear", "Taglio resistente", clause, (Case(NO_ACTION, partial(_check, subject, faces[0], False)),)
            )
        yield Gap("Taglio", "nessuna azione allo SLU ha sforzo di taglio")
        return
    if subject.geometry.is_circle and not _is_ring(section):
        yield Gap("Taglio", "per la sezione circolare il metodo richiede barre distribuite lungo il perimetro")
        return
    if subject.geometry.flange:
        yield Gap("Taglio tra anima e ali", "l’armatura trasversale delle ali non è nota")
    cases = []
    for part, (sign, sideways) in partition(rows, np.sign(actions.M[rows]), actions.Vx[rows] != 0):
        for sagging in faces if sign == 0 else [sign > 0]:
            cases.append(Case(part, partial(_check, subject, sagging, sideways)))
    yield Plan("shear", "Taglio", clause, tuple(cases), ("V", "Vx"))


def _is_ring(section: Section) -> bool:
    """Whether the steel surrounds the centre, so that about half of it is stretched whichever way shear acts."""
    x, y, area = section.steel
    spread = [arm**2 @ area for arm in (x, y)]
    return bool(np.hypot(x @ area, y @ area) <= 0.05 * section.shape.h * area.sum() and min(spread) > max(spread) / 3)


def _check(subject: Subject, sagging: bool, sideways: bool, sheet: Sheet, rows: Indices) -> None:
    stirrups, circle = subject.member.stirrups, subject.geometry.is_circle
    clause = subject.code.clauses["shear_stirrups" if stirrups else "shear_plain"]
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
    web = _round_web(sheet, subject) if circle else _vertical_web(sheet, subject, sagging)
    V_Rd = _resistance(sheet, subject, web, N_Ed, "V_Rd", square if circle and Vx_Ed else stirrups)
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
        Vx_Rd = _resistance(sheet, subject, _horizontal_web(sheet, subject), N_Ed, "V_x,Rd", across)
        sheet.publish(Vx_Rd=Vx_Rd)
        sheet.require(abs(Vx_Ed) <= Vx_Rd, text, clause)
        if np.any(V_Ed.value):
            shares = [choose(capacity > 0, demand / capacity, 0) for demand, capacity in ((V_Ed, V_Rd), (Vx_Ed, Vx_Rd))]
            text = "Interazione ellittica tra le due direzioni: è un’ipotesi aggiuntiva, che la norma non prescrive"
            both = sheet.derive("eta_V", sqrt(shares[0] ** 2 + shares[1] ** 2), "", text)
            sheet.require(both <= 1, "I due tagli insieme non devono superare la resistenza", ratio=False)


def _vertical_web(sheet: Sheet, subject: Subject, sagging: bool) -> _Web:
    A_s, d = subject.geometry.chord(sheet, subject.section.tension_rows(sagging), sagging)
    return _Web(sheet.derive("b_w", subject.geometry.b, "mm", "Larghezza resistente a taglio"), d, A_s)


def _horizontal_web(sheet: Sheet, subject: Subject) -> _Web:
    """The web alone resists; its tension chord is the outermost line of bars, on the weaker side."""
    section, geometry = subject.section, subject.geometry
    x, _, area = section.steel
    in_web = np.abs(x) <= geometry.b.value / 2
    x, area = (x[in_web], area[in_web]) if in_web.any() else (np.zeros(1), np.zeros(1))
    sides = []
    for offsets in (x, -x):
        line = offsets >= offsets.max() - 10
        sides.append((float(offsets[line].min()), float(area[line].sum())))
    b_w = sheet.derive("b_w", geometry.h, "mm", "Larghezza resistente a taglio")
    e = sheet.given(
        "e_s",
        round(min(offset for offset, _ in sides), 6),
        "mm",
        "Distanza delle barre laterali dall’asse della sezione",
    )
    A_s = sheet.state(
        Term("A_s", min(steel for _, steel in sides), "mm2"), "Armatura tesa: le barre laterali di un lato"
    )
    return _Web(b_w, sheet.derive("d", geometry.b / 2 + e, "mm", "Altezza utile"), A_s)


def _round_web(sheet: Sheet, subject: Subject) -> _Web:
    D = subject.geometry.h
    x, y, area = subject.section.steel
    sheet.note("La sezione circolare è ricondotta a un rettangolo equivalente.", "Clarke e Birjandi (1993)")
    r_s = sheet.given(
        "r_s", round(float(np.hypot(x, y) @ area / area.sum()), 6), "mm", "Raggio medio della corona di barre"
    )
    d = sheet.derive("d", D / 2 + 2 * r_s / PI, "mm", "Altezza utile, al baricentro di metà corona")
    A_v = circular_segment(sheet, D, d)[2]
    b_w = sheet.derive("b_w", A_v / d, "mm", "Larghezza equivalente")
    return _Web(b_w, d, sheet.derive("A_s", subject.geometry.A_s_tot / 2, "mm2", "Armatura tesa"))


def _resistance(
    sheet: Sheet, subject: Subject, web: _Web, N_Ed: Term | None, notation: str, stirrups: Stirrups | None
) -> Term:
    sigma_cp = N_Ed and sheet.derive("sigma_cp", N_Ed / subject.geometry.A_c, "MPa", "Tensione media di compressione")
    if stirrups:
        return _with_stirrups(sheet, subject, web, sigma_cp, notation, stirrups)
    return _without_stirrups(sheet, subject, web, sigma_cp, notation)


def _without_stirrups(sheet: Sheet, subject: Subject, web: _Web, sigma_cp: Term | None, notation: str) -> Term:
    concrete, clause = subject.concrete, subject.code.clauses["shear_plain"]
    f_ck = Magnitude(concrete.f_ck, "MPa")
    k = sheet.derive("k", minimum(1 + sqrt(Number(200, "mm") / web.d), 2), "", "Fattore di scala")
    text = "Rapporto geometrico dell’armatura tesa, supposta ancorata oltre la sezione"
    rho = sheet.derive("rho_l", minimum(web.A_sl / (web.b_w * web.d), 0.02), "", text)
    formula = Number(0.18, "MPa") * k * (100 * rho * f_ck) ** fraction(1, 3) / concrete.gamma_c
    v_c = sheet.derive("v_c", formula, "MPa", "Tensione tangenziale resistente")
    v_min = sheet.derive(
        "v_min",
        Number(0.035, "MPa") * k ** fraction(3, 2) * sqrt(f_ck),
        "MPa",
        "Valore minimo della tensione resistente",
    )
    strength = maximum(v_c, v_min)
    if sigma_cp:
        with_axial = maximum(strength + 0.15 * minimum(sigma_cp, 0.2 * concrete.f_cd), Number(0, "MPa"))
        if subject.code.rules == "NTC":
            # The clause says "significant" and gives no number.
            significant = sigma_cp < -(0.1 * concrete.f_ctm)
            text = (
                "La trazione supera un decimo di $f_ctm$ ed è ritenuta significativa: senza staffe la resistenza a "
                "taglio è nulla."
            )
            sheet.warn(text, significant.holds())
            with_axial = choose(significant, Number(0, "MPa"), with_axial)
        strength = sheet.derive("v_Rd", with_axial, "MPa", "Con l’effetto dello sforzo normale")
    text = "Taglio resistente senza armatura trasversale"
    return sheet.derive(notation, strength * web.b_w * web.d, "kN", text, clause, boxed=True)


def stirrup_terms(sheet: Sheet, stirrups: Stirrups) -> tuple[Term, Term]:
    """A_sw and s."""
    formula = Term("n_b", stirrups.legs, exact=True) * (
        PI * Term("Phi_w", stirrups.diameter, "mm", exact=True) ** 2 / 4
    )
    A_sw = sheet.derive("A_sw", formula, "mm2", "Area dei bracci di una staffa")
    return A_sw, sheet.given("s", stirrups.spacing, "mm", "Passo delle staffe")


def stirrup_slope(sheet: Sheet, stirrups: Stirrups) -> tuple[Term, Term] | None:
    """cot α and sin α, unless the stirrups are square to the axis."""
    if stirrups.angle == 90:
        return None
    with sheet.brace("Inclinazione delle staffe rispetto all’asse"):
        radians = Magnitude(sheet.given("alpha", stirrups.angle, "°", ""), "°") * PI / 180
        return sheet.derive("cot alpha", 1 / tan(radians), "", ""), sheet.derive("sin alpha", sin(radians), "", "")


def _compression_factor(subject: Subject, sigma_cp: Term) -> Expr:
    share = sigma_cp / subject.concrete.f_cd
    crushing = maximum(2.5 * (1 - share), 0)
    if subject.code.rules != "NTC":
        return minimum(1, crushing)
    return choose(share <= 0, 1, choose(share < 0.25, 1 + share, choose(share <= 0.5, 1.25, crushing)))


def _with_stirrups(
    sheet: Sheet, subject: Subject, web: _Web, sigma_cp: Term | None, notation: str, stirrups: Stirrups
) -> Term:
    concrete, f_yd, clause = subject.concrete, subject.steel.f_yd, subject.code.clauses["shear_stirrups"]
    A_sw, s = stirrup_terms(sheet, stirrups)
    if subject.geometry.is_circle:
        text = "Area efficace: una staffa circolare attraversa la fessura obliquamente"
        A_sw = sheet.derive("A_sw,ef", PI / 4 * A_sw, "mm2", text, "Priestley, Seible e Calvi (1996)")
    slope = stirrup_slope(sheet, stirrups)
    text = "Coefficiente di riduzione della resistenza del calcestruzzo d’anima"
    if subject.code.rules == "NTC":
        nu = sheet.given("nu", 0.5, "", text)
    else:
        nu = sheet.derive("nu", 0.6 * (1 - concrete.f_ck / Number(250, "MPa")), "", text)
    strut = nu * concrete.f_cd
    if sigma_cp:
        strut = (
            sheet.derive(
                "alpha_c", _compression_factor(subject, sigma_cp), "", "Effetto dello sforzo normale sui puntoni"
            )
            * strut
        )
    ties = A_sw * f_yd * slope[1] if slope else A_sw * f_yd
    r = sheet.derive(
        "r", strut * web.b_w * s / ties, "", "Rapporto tra la resistenza dei puntoni e quella delle staffe"
    )
    text = "Inclinazione dei puntoni che rende massima la resistenza, con 1 ≤ $cot theta$ ≤ 2,5"
    cot_theta = sheet.derive("cot theta", minimum(sqrt(maximum(r - 1, 1)), 2.5), "", text, clause)
    cotangents = slope[0] + cot_theta if slope else cot_theta
    pulled = 0.9 * web.d * (A_sw / s) * f_yd * cotangents
    V_Rsd = sheet.derive("V_Rsd", pulled * slope[1] if slope else pulled, "kN", "Resistenza a taglio-trazione", clause)
    crushed = 0.9 * web.d * web.b_w * strut * (cotangents / (1 + cot_theta**2))
    V_Rcd = sheet.derive("V_Rcd", crushed, "kN", "Resistenza a taglio-compressione", clause)
    if notation == "V_Rd":
        sheet.publish(cot_theta, V_Rsd, V_Rcd)
    return sheet.derive(notation, minimum(V_Rsd, V_Rcd), "kN", "Taglio resistente", boxed=True)
