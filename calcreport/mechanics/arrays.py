"""Numerical tools over many actions at once."""

from collections.abc import Callable
from functools import cache
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..formula import CalculationError
from ..formula.expression import Floats, Mask

__all__ = ["Floats", "Indices", "Mask", "find_roots", "gauss_rule"]

Indices: TypeAlias = NDArray[np.intp]


@cache
def gauss_rule(points: int) -> tuple[Floats, Floats]:
    """Gauss-Legendre nodes and weights on [0, 1]."""
    nodes, weights = np.polynomial.legendre.leggauss(points)
    return (nodes + 1) / 2, weights / 2


def find_roots(
    function: Callable[[Floats], Floats], low: Floats, high: Floats, f_low: Floats, f_high: Floats, tolerance: float
) -> Floats:
    """One root in each bracket, to |f| <= tolerance, by Chandrupatla's method (Adv. Eng. Softw. 28, 1997).

    SciPy's elementwise solver is the same method, but a building calls this thousands of times on short arrays,
    where its bookkeeping costs several times the function itself.
    """
    a, b, f_a, f_b = low, high, f_low, f_high
    with np.errstate(all="ignore"):
        step = np.fmin(np.fmax(f_a / (f_a - f_b), 0.05), 0.95)
        for _ in range(120):
            root = np.where(np.abs(f_a) <= np.abs(f_b), a, b)
            done = (np.minimum(np.abs(f_a), np.abs(f_b)) <= tolerance) | (np.abs(a - b) <= 4e-15)
            if done.all():
                return root
            x = np.where(done, a, a + step * (b - a))
            f_x = np.where(done, f_a, function(x))
            same_side = (f_x > 0) == (f_a > 0)
            c, f_c = np.where(same_side, a, b), np.where(same_side, f_a, f_b)
            b, f_b = np.where(same_side, b, a), np.where(same_side, f_b, f_a)
            a, f_a = x, f_x
            span, rise = (a - b) / (c - b), (f_a - f_b) / (f_c - f_b)
            smooth = (rise**2 < span) & ((1 - rise) ** 2 < 1 - span)
            parabola = f_a / (f_c - f_b) * (f_c / (f_a - f_b) + (c - a) / (b - a) * f_b / (f_c - f_a))
            step = np.where(smooth, np.minimum(np.maximum(parabola, 1e-12), 1 - 1e-12), 0.5)
    raise CalculationError("the equilibrium of the section did not converge")
