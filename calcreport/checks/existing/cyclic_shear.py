"""The shear resistance of an existing member under an earthquake: Circolare §C8.7.2.3.5."""

import numpy as np

from ...codes.ntc2018.existing import SHEAR_AND_JOINTS
from ...formula import PI, Expr, Magnitude, Number, Sheet, Term, maximum, minimum, sqrt
from ...inputs.model import Member
from ...mechanics.section import bar_area_formula
from ...mechanics.shapes import Annulus
from ...mechanics.stirrups import Stirrups
from ..engine.subject import Subject
from ..shear.resistance import best_truss, mean_compression
from ..shear.truss import describe_struts
from ..shear.webs import Web

# Past this plastic ductility nothing more is lost. The Circolare prints 0,5, which would stop the loss at 2,5%.
_SPENT = 5
# Up to the first ductility the static truss may be counted, and from the second no longer.
_STATIC, _CYCLIC = 2, 3
_NEAR_THE_GREATEST = 0.8


def is_of_cyclic_shear(member: Member) -> bool:
    """The formula is for beams and columns, and would count the hole of a ring as concrete."""
    return member.family in ("beam", "column") and not isinstance(member.section.shape, Annulus)


def has_shear_span(member: Member) -> bool:
    return bool(member.framing.shear_span or member.framing.clear_length)


def acting_shear_span(subject: Subject) -> float | None:
    """M/V where the shear is near its greatest, if the member gives no shear span and that exceeds half its length."""
    framing, actions, rows = subject.member.framing, subject.actions, subject.ultimate_rows
    if framing.shear_span or not framing.clear_length:
        return None
    spans = [0.0]
    for M, V in ((actions.M, actions.V), (actions.My, actions.Vx)):
        sheared = rows[np.abs(V[rows]) > _NEAR_THE_GREATEST * np.abs(V[rows]).max()]
        spans += np.abs(M[sheared] / V[sheared]).tolist()
    return min(max(spans), framing.clear_length) if max(spans) > framing.clear_length / 2 else None


def shear_span(sheet: Sheet, member: Member) -> Term:
    framing = member.framing
    if framing.shear_span:
        return sheet.given("L_v", framing.shear_span, "mm", "Luce di taglio")
    length = sheet.given("l_n", framing.clear_length or 0, "mm", "Lunghezza netta dell’elemento")
    return sheet.derive("L_v", length / 2, "mm", "Luce di taglio, assunta pari alla sua metà")


def safety_factor(sheet: Sheet, member: Member, of_primaries: float) -> Term:
    if member.framing.secondary:
        return sheet.given("gamma_el", 1, "", "Coefficiente per gli elementi secondari")
    return sheet.given("gamma_el", of_primaries, "", "Coefficiente per gli elementi primari")


def cyclic_resistance(
    sheet: Sheet, subject: Subject, web: Web, N_Ed: Term | None, notation: str, stirrups: Stirrups | None
) -> Term:
    """Eq. C8.7.2.8, or the static truss at a low ductility; never above the struts at 45°."""
    demand = subject.member.framing.ductility_demand
    sigma_cp = mean_compression(sheet, subject, N_Ed)
    degraded = _Degradation(sheet, subject, web, N_Ed, stirrups)
    if demand is None:
        text = "Parte plastica della domanda di duttilità: non è assegnata, e si assume la più gravosa"
        resistance: Expr = degraded.at(sheet.given("mu_pl", _SPENT, "", text))
    else:
        mu = sheet.given("mu_Delta", demand, "", "Domanda di duttilità in rotazione, assegnata dal progettista")
        resistance = _at_ductility(sheet, degraded, mu, _static(sheet, subject, web, sigma_cp, stirrups, demand))
    crushed = 0.9 * web.d * web.b_w * describe_struts(sheet, subject, sigma_cp).strength / 2
    V_max = sheet.derive("V_Rcd,45", crushed, "kN", "Resistenza dei puntoni a 45°, che non si può superare")
    text = "Taglio resistente in condizioni cicliche"
    return sheet.derive(notation, minimum(resistance, V_max), "kN", text, SHEAR_AND_JOINTS, boxed=True)


def _static(
    sheet: Sheet, subject: Subject, web: Web, sigma_cp: Term | None, stirrups: Stirrups | None, demand: float
) -> Term | None:
    if stirrups is None or demand >= _CYCLIC:
        return None
    _, V_Rsd, V_Rcd = best_truss(sheet, subject, web, sigma_cp, stirrups)
    return sheet.derive("V_R,st", minimum(V_Rsd, V_Rcd), "kN", "Resistenza del traliccio, senza degrado ciclico")


def _at_ductility(sheet: Sheet, degraded: "_Degradation", mu: Term, static: Term | None) -> Expr:
    if static is None or mu.number <= _STATIC:
        plastic = sheet.derive("mu_pl", minimum(maximum(mu - 1, 0), _SPENT), "", "Parte plastica, al più pari a 5")
        return maximum(degraded.at(plastic), static) if static else degraded.at(plastic)
    before, after = (degraded.at(Number(each - 1), f"V_R,{each}", f", per $mu_Delta$ = {each}") for each in (2, 3))
    at_two = maximum(before, static)
    return sheet.derive("V_R", at_two + (mu - _STATIC) * (after - at_two), "kN", "Interpolazione tra i due valori")


class _Degradation:
    def __init__(self, sheet: Sheet, subject: Subject, web: Web, N_Ed: Term | None, stirrups: Stirrups | None) -> None:
        member, h = subject.member, web.h
        self._sheet, f_c = sheet, subject.concrete.f_ck if member.framing.secondary else subject.concrete.f_cd
        L_v, self._gamma = shear_span(sheet, member), safety_factor(sheet, member, 1.15)
        A_c, self._V_w = (_round if web.hooped else _flat)(sheet, subject, web, stirrups)
        rho = sheet.derive("rho_tot", subject.geometry.A_s_tot / A_c, "", "Rapporto geometrico di tutte le barre")
        slenderness = 1 - 0.16 * minimum(5, L_v / h)
        formula = Number(0.16, "MPa") * maximum(0.5, 100 * rho) * slenderness * sqrt(Magnitude(f_c, "MPa")) * A_c
        self._V_c = sheet.derive("V_c", formula, "kN", "Contributo del calcestruzzo")
        self._V_N = None
        if N_Ed and np.any(N_Ed.value > 0):
            N = maximum(N_Ed, Number(0, "N"))
            x = sheet.derive("x", h * minimum(1, 0.25 + 0.85 * N / (A_c * f_c)), "mm", "Altezza della zona compressa")
            formula = (h - x) / (2 * L_v) * minimum(N, 0.55 * A_c * f_c)
            self._V_N = sheet.derive("V_N", formula, "kN", "Contributo dello sforzo normale")

    def at(self, plastic: Expr, notation: str = "V_R", remark: str = "") -> Term:
        kept = (1 - 0.05 * plastic) * (self._V_c + self._V_w if self._V_w else self._V_c)
        formula = (self._V_N + kept if self._V_N else kept) / self._gamma
        return self._sheet.derive(notation, formula, "kN", f"Resistenza con il degrado ciclico{remark}", "eq. C8.7.2.8")


def _flat(sheet: Sheet, subject: Subject, web: Web, stirrups: Stirrups | None) -> tuple[Term, Term | None]:
    A_c = sheet.derive("A_c,v", web.b_w * web.d, "mm2", "Area resistente")
    if stirrups is None:
        return A_c, None
    A_sw, s = stirrups.area_and_spacing(sheet)
    text = "Contributo delle staffe, con braccio 0,9·$d$"
    return A_c, sheet.derive("V_w", A_sw / s * 0.9 * web.d * subject.steel.f_yd, "kN", text, "eq. C8.7.2.9")


def _round(sheet: Sheet, subject: Subject, web: Web, stirrups: Stirrups | None) -> tuple[Term, Term | None]:
    section, Phi_w = subject.section, stirrups.diameter if stirrups else 0
    cover = (
        min(section.shape.depth_from_outside(bar.x, bar.y) - (bar.diameter or 0) / 2 for bar in section.bars) - Phi_w
    )
    inner = web.h - 2 * sheet.given("c", round(max(cover, 0), 3), "mm", "Copriferro")
    core = sheet.derive("D_c", inner - Term("Phi_w", Phi_w, "mm", exact=True), "mm", "Diametro del nucleo")
    A_c = sheet.derive("A_c,v", PI * core**2 / 4, "mm2", "Area resistente")
    if stirrups is None:
        return A_c, None
    bar = sheet.derive("A_sx", bar_area_formula("Phi_w", Phi_w), "mm2", "Area di una staffa")
    s = sheet.given("s", stirrups.spacing, "mm", "Passo delle staffe")
    formula = PI / 2 * (bar / s) * subject.steel.f_yd * inner
    return A_c, sheet.derive("V_w", formula, "kN", "Contributo delle staffe", "eq. C8.7.2.10")
