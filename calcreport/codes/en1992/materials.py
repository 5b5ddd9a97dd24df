"""Concrete and steel: EN 1992-1-1 §3.1 and §3.2."""

from ...formula import Expr, Number
from ..rules import MaterialRules


def _secant_modulus(f_ck: Expr) -> Expr:
    """E_cm: Table 3.1."""
    return Number(22000, "MPa") * ((f_ck + 8) / 10) ** 0.3


MATERIALS = MaterialRules(
    alpha_cc=0.85,
    gamma_c=1.5,
    gamma_s=1.15,
    E_s=200_000,
    least_f_ck=None,
    greatest_f_ck=90,
    class_follows_cube=False,
    thin_factor=None,
    secant_modulus=_secant_modulus,
    ultimate_strain_share=0.9,
    diameters={},
    grade_omissions={},
    advice=lambda _concrete, _f_ck, _steel: [],
)
