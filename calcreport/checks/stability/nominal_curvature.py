"""A slender member's design moments, by the method of nominal curvature: EN 1992-1-1 §5.8.8."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import product

import numpy as np

from ...formula import Expr, Magnitude, Sheet, Term, maximum, minimum, sqrt
from ...inputs.frame_model import AXES, OTHER_AXIS, Axis
from ...inputs.model import FORCE_NAMES
from ...mechanics.arrays import Indices, Mask
from ..bending.design_moments import DIRECTIONS, Demand, Demands, least_eccentricity, mirrors_about
from ..engine.creep import creep_coefficient
from ..engine.plan import partition
from ..engine.subject import Subject
from .plane import BucklingPlane
from .slenderness import axial_share, curvature_obstacle, slender_under, slenderness_ratios, steel_share

_CLAUSE = "EN 1992-1-1 §5.8.8.3"
_NEARLY_CONSTANT = 0.9


@dataclass(frozen=True)
class _Bent:
    """How a plane enters the moments."""

    plane: BucklingPlane
    is_slender: bool
    has_ends: bool
    is_imperfect: bool
    sign: int


@dataclass(frozen=True)
class SlenderRows:
    """The ultimate actions under which a member is slender. Those that are `crushed` have ν of 1 + ω or more."""

    subject: Subject
    rows: Indices
    crushed: Indices

    @classmethod
    def among(cls, subject: Subject, rows: Indices) -> "SlenderRows":
        is_slender = slender_under(subject, rows)
        if is_slender.any() and curvature_obstacle(subject):
            is_slender[:] = False
        geometry, laws = subject.geometry, subject.laws
        is_crushed = subject.actions.N[rows] >= geometry.A_c.number * laws.f_cd + geometry.A_s_tot.number * laws.f_yd
        return cls(subject, rows[is_slender & ~is_crushed], rows[is_slender & is_crushed])

    def demands(self, *, leading: bool) -> Iterator[Demands]:
        """With the imperfection in the leading plane, or else in the other."""
        subject, rows = self.subject, self.rows
        if not rows.size:
            return
        planes = [BucklingPlane(subject, axis, marked=axis == "My") for axis in AXES]
        in_y, in_x = (slenderness_ratios(subject, axis, rows) > 1 for axis in AXES)
        keys = [in_y, in_x, *(plane.has_ends(rows) for plane in planes)]
        signs = [(1,) if mirrors_about(subject.section, axis) else (1, -1) for axis in AXES]
        for part, (M_leads, *flags) in partition(rows, self._M_leads(in_y, in_x), *keys):
            lead: Axis = "M" if M_leads else "My"
            imperfect = [axis == (lead if leading else OTHER_AXIS[lead]) for axis in AXES]
            for senses in product(*signs):
                bents = list(map(_Bent, planes, flags[:2], flags[2:], imperfect, senses))
                yield Demands(part, partial(_design_forces, subject, bents), is_first_order=False)

    def _M_leads(self, in_y: Mask, in_x: Mask) -> Mask:
        """The slender plane leads; where both are, that of the larger moment."""
        actions = self.subject.actions
        is_larger = np.abs(actions.M[self.rows]) >= np.abs(actions.My[self.rows])
        return np.where(in_y == in_x, is_larger, in_y)


def axial_shares(sheet: Sheet, subject: Subject, N_Ed: Term) -> tuple[Term, Term]:
    """ν and ω."""
    nu = axial_share(sheet, subject, N_Ed)
    return nu, sheet.derive("omega", steel_share(subject), "", "Rapporto meccanico di armatura")


def _design_forces(subject: Subject, bents: list[_Bent], sheet: Sheet, rows: Indices) -> Demand:
    subject.state_borrowed_rule(sheet)
    sheet.note(
        "Il momento del secondo ordine è stimato con il metodo della curvatura nominale (colonna modello), in ogni "
        "direzione in cui l’elemento è snello; le imperfezioni agiscono in una direzione alla volta. La sezione è "
        "simmetrica, e i momenti sono presi in valore assoluto.",
        subject.code.clauses.second_order,
    )
    if not subject.member.braced:
        sheet.note("L’elemento è considerato a nodi mobili: il secondo ordine si somma al momento massimo.")
    N_Ed = subject.force(sheet, "N", rows)
    nu, omega = axial_shares(sheet, subject, N_Ed)
    formula = minimum((1 + omega - nu) / (1 + omega - 0.4), 1)
    K_r = sheet.derive("K_r", formula, "", "Riduzione della curvatura dovuta allo sforzo normale", _CLAUSE)
    phi_ef = _effective_creep(sheet, subject)
    M, My = (_design_moment(sheet, bent, rows, N_Ed, K_r, phi_ef) for bent in bents)
    return Demand(N_Ed, M, My)


def _effective_creep(sheet: Sheet, subject: Subject) -> Term:
    if (own := subject.member.effective_creep) is not None:
        return sheet.given("phi_ef", own, "", "Coefficiente efficace di viscosità, assegnato dal progettista")
    text = "Coefficiente efficace: a favore di sicurezza tutto il momento è supposto di lunga durata"
    return sheet.derive("phi_ef", creep_coefficient(sheet, subject), "", text, "EN 1992-1-1 §5.8.4")


def _design_moment(sheet: Sheet, bent: _Bent, rows: Indices, N_Ed: Term, K_r: Term, phi_ef: Term) -> Term:
    """M_0Ed + N_Ed·e_2, and no less than the moment at either end: eq. 5.31 and 5.32."""
    plane, subject = bent.plane, bent.plane.subject
    notation, own = plane.symbol("M_Ed"), getattr(subject.actions, plane.axis)[rows]
    sheet.publish(Term(plane.symbol("e_2"), 0, "mm"))
    if not (bent.is_slender or bent.is_imperfect or bent.has_ends or own.any()):
        return Term(notation, 0, "kNm")
    state = "snello" if bent.is_slender else "entro la snellezza limite"
    sheet.note(f"In direzione {DIRECTIONS[plane.axis]} l’elemento è {state}.")
    if bent.has_ends:
        M_01, M_02 = plane.end_moments(sheet, rows)
    else:
        M_01 = M_02 = sheet.given(plane.symbol("M_0"), np.abs(own), "kNm", f"{FORCE_NAMES[plane.axis]} dall’analisi")
    smaller: Expr = M_01
    larger: Expr = M_02
    floors: list[Expr] = []
    l_0 = plane.length(sheet if bent.is_slender or bent.is_imperfect else Sheet(recording=False))
    if bent.is_imperfect:
        M_i = plane.imperfection(sheet, l_0, N_Ed)
        smaller, larger = M_01 + M_i, M_02 + M_i
        floors.append(N_Ed * least_eccentricity(sheet, subject, plane.axis, l_0))
    candidates = [larger]
    if bent.is_slender:
        e_2 = _deflection(sheet, bent, l_0, K_r, phi_ef)
        M_2 = sheet.derive(plane.symbol("M_2"), N_Ed * e_2, "kNm", "Momento del secondo ordine")
        candidates = [larger + M_2]
        if bent.has_ends:
            _warn_if_constant(sheet, M_01, M_02)
        if bent.has_ends and subject.member.braced:
            formula = maximum(0.6 * larger + 0.4 * smaller, 0.4 * larger)
            text = "Momento equivalente del primo ordine, a nodi fissi"
            M_0e = sheet.derive(plane.symbol("M_0e"), formula, "kNm", text, "EN 1992-1-1 §5.8.8.2")
            candidates = [M_0e + M_2, larger, abs(smaller) + M_2 / 2]
    size = maximum(*candidates, *floors) if candidates[1:] or floors else candidates[0]
    return sheet.derive(notation, size if bent.sign > 0 else -size, "kNm", "Momento di calcolo", boxed=True)


def _warn_if_constant(sheet: Sheet, M_01: Term, M_02: Term) -> None:
    text = (
        "Il momento del primo ordine è quasi costante: la EN 1992-1-1 (§5.8.8.2) invita in tal caso a ridurre $c_chi$, "
        "qui pari a 10, fino a 8."
    )
    sheet.warn(text, M_01.value > _NEARLY_CONSTANT * M_02.value)


def _deflection(sheet: Sheet, bent: _Bent, l_0: Term, K_r: Term, phi_ef: Term) -> Term:
    """e_2 = (1/r)·l_0²/c: eq. 5.33 to 5.37."""
    plane, subject, symbol = bent.plane, bent.plane.subject, bent.plane.symbol
    slenderness, outline = plane.slenderness(sheet, l_0), subject.geometry.outline
    formula = maximum(1 + (0.35 + Magnitude(subject.concrete.f_ck, "MPa") / 200 - slenderness / 150) * phi_ef, 1)
    K_phi = sheet.derive(symbol("K_phi"), formula, "", "Aumento della curvatura dovuto alla viscosità", _CLAUSE)
    x, y, area = subject.section.steel
    size, arms = (outline.h, y) if plane.axis == "M" else (outline.width, x)
    text = "Momento d’inerzia delle barre: somma delle aree per i quadrati delle distanze dal baricentro"
    J_s = sheet.state(Term(symbol("J_s"), float(arms**2 @ area), "mm4"), text)
    text = "Altezza utile, con il raggio d’inerzia delle barre"
    d = sheet.derive(symbol("d_eq"), size / 2 + sqrt(J_s / subject.geometry.A_s_tot), "mm", text)
    formula = K_r * K_phi * subject.steel.eps_yd / (0.45 * d)
    curvature = sheet.derive(symbol("chi"), formula, "1/mm", "Curvatura nominale 1/r", _CLAUSE)
    if bent.has_ends:
        c = sheet.given(symbol("c_chi"), 10, "", "Distribuzione della curvatura, supposta sinusoidale")
    else:
        c = sheet.given(
            symbol("c_chi"), 8, "", "Distribuzione della curvatura, supposta costante: gli estremi non sono noti"
        )
    e_2 = sheet.derive(symbol("e_2"), curvature * l_0**2 / c, "mm", "Eccentricità del secondo ordine", boxed=True)
    sheet.publish(e_2)
    return e_2
