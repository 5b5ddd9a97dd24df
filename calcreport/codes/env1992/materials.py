"""Concrete and steel: ENV 1992-1-1 §3.1.2 and §4.2."""

from dataclasses import replace

from ...formula import Expr, Number, fraction
from ..en1992 import EC2


def _secant_modulus(f_ck: Expr) -> Expr:
    """E_cm: §3.1.2.5.2."""
    return Number(9500, "MPa") * (f_ck + 8) ** fraction(1, 3)


MATERIALS = replace(
    EC2.materials,
    gamma_c=1.6,
    E_s=206_000,
    greatest_f_ck=50,
    class_follows_cube=True,
    secant_modulus=_secant_modulus,
    ultimate_strain_share=None,
)
