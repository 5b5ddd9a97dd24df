"""The parts of the crack formulas that the codes share."""

from typing import NamedTuple

from ..formula import Expr, Sheet, Term, maximum
from .rules import CrackedFace

WIDTH = "Valore di calcolo dell’apertura delle fessure"


def bond_factor(sheet: Sheet, ribbed: bool) -> Term:
    """k_1: Circolare eq. C4.1.7, EN 1992-1-1 eq. 7.11."""
    if ribbed:
        return sheet.given("k_1", 0.8, "", "Coefficiente per barre ad aderenza migliorata")
    return sheet.given("k_1", 1.6, "", "Coefficiente per barre lisce")


def duration_factor_name(sustained: bool) -> str:
    return f"Coefficiente per carichi di {'lunga' if sustained else 'breve'} durata"


def mean_strain(sheet: Sheet, face: CrackedFace, clause: str) -> Term:
    """ε_sm, net of the concrete's: Circolare eq. C4.1.6, EN 1992-1-1 eq. 7.9."""
    E_s, sigma_s, rho = face.steel.E_s, face.sigma_s, face.rho
    alpha_e = sheet.derive("alpha_e", E_s / face.concrete.E_cm, "", "Rapporto tra i moduli elastici")
    k_t = sheet.given("k_t", 0.4 if face.sustained else 0.6, "", duration_factor_name(face.sustained))
    formula = k_t * (face.concrete.f_ctm / rho) * (1 + alpha_e * rho)
    relief = sheet.derive("sigma_ts", formula, "MPa", "Contributo del calcestruzzo teso tra le fessure")
    text = "Deformazione media delle barre, al netto di quella del calcestruzzo"
    return sheet.derive("eps_sm", maximum((sigma_s - relief) / E_s, 0.6 * (sigma_s / E_s)), "", text, clause)


class NearBars(NamedTuple):
    """The greatest crack spacing beside the bars, and whether they are close enough for it to hold everywhere."""

    spacing: Expr
    holds_everywhere: bool


def spacing_near_bars(sheet: Sheet, face: CrackedFace) -> NearBars:
    """EN 1992-1-1 eq. 7.11, which is 1,7 times Circolare eq. C4.1.7."""
    c, s = face.cover_and_spacing(sheet)
    text = "Interasse limite, oltre il quale le barre sono considerate rade"
    s_lim = sheet.derive("s_lim", 5 * (c + face.Phi / 2), "mm", text)
    close = sheet.decide(s <= s_lim, "Confronto", "barre ravvicinate", "barre distanziate")
    return NearBars(3.4 * c + 0.425 * bond_factor(sheet, face.ribbed) * face.k_2 * (face.Phi / face.rho), close)
