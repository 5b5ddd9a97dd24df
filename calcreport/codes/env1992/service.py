"""Crack width: ENV 1992-1-1 §4.4.2.4."""

from dataclasses import replace

from ...formula import Number, Sheet, Term, maximum
from ..crack_terms import WIDTH, bond_factor, duration_factor_name
from ..en1992 import EC2
from ..rules import CrackedFace
from .clauses import CLAUSES


def mean_crack_spacing(sheet: Sheet, Phi: Term, rho: Term, k_2: Term, ribbed: bool) -> Term:
    """s_rm = 50 + 0,25·k_1·k_2·Φ/ρ_r: §4.4.2.4."""
    formula = Number(50, "mm") + 0.25 * bond_factor(sheet, ribbed) * k_2 * (Phi / rho)
    return sheet.derive("s_rm", formula, "mm", "Distanza media tra le fessure", CLAUSES.crack_width)


def _crack_width(sheet: Sheet, face: CrackedFace) -> Term:
    """w_k = 1,7·ε_sm·s_rm: §4.4.2.4."""
    sigma_s, f_ctm = face.sigma_s, face.concrete.f_ctm
    s_rm = mean_crack_spacing(sheet, face.Phi, face.rho, face.k_2, face.ribbed)
    formula = sigma_s * (f_ctm / maximum(face.uncracked_tension(sheet), f_ctm))
    sigma_sr = sheet.derive("sigma_sr", formula, "MPa", "Tensione nell’acciaio alla fessurazione")
    beta_1 = sheet.given("beta_1", 1 if face.ribbed else 0.5, "", "Coefficiente di aderenza")
    beta_2 = sheet.given("beta_2", 0.5 if face.sustained else 1, "", duration_factor_name(face.sustained))
    formula = sigma_s / face.steel.E_s * (1 - beta_1 * beta_2 * (sigma_sr / sigma_s) ** 2)
    eps_sm = sheet.derive("eps_sm", formula, "", "Deformazione media delle barre", CLAUSES.crack_width)
    sheet.publish(eps_sm, s_rm)
    return sheet.derive("w_k", 1.7 * eps_sm * s_rm, "mm", WIDTH, CLAUSES.crack_width, boxed=True)


CRACKING = replace(EC2.cracking, axis_limits_every_depth=False, width=_crack_width)
