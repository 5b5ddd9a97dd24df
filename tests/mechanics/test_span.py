"""Against the beam tables."""

import math

import numpy as np
import pytest

from calcreport.mechanics.span import Loading, largest_deflection

L, Q, P, A = 6000.0, 20.0, 50_000.0, 2000.0
B = L - A


@pytest.mark.parametrize(
    ("loading", "M", "V", "EJ_f"),
    [
        (Loading(L, False, Q), Q * L**2 / 8, Q * L / 2, 5 * Q * L**4 / 384),
        (Loading(L, False, -Q), -Q * L**2 / 8, Q * L / 2, -5 * Q * L**4 / 384),
        (Loading(L, False, 0, ((P, L / 2),)), P * L / 4, P / 2, P * L**3 / 48),
        (Loading(L, False, 0, ((P, A),)), P * A * B / L, P * B / L, P * A * (L**2 - A**2) ** 1.5 / math.sqrt(243) / L),
        (Loading(L, False, Q, ((P, 0), (P, L))), Q * L**2 / 8, Q * L / 2, 5 * Q * L**4 / 384),
        (Loading(L, True, Q), -Q * L**2 / 2, Q * L, Q * L**4 / 8),
        (Loading(L, True, 0, ((P, L),)), -P * L, P, P * L**3 / 3),
        (Loading(L, True, 0, ((P, A),)), -P * A, P, P * A**2 * (3 * L - A) / 6),
    ],
)
def test_moment_shear_and_deflection(loading, M, V, EJ_f):
    assert loading.extreme_moment(1 if M > 0 else -1)[1] == pytest.approx(M)
    assert abs(loading.extreme_shear()[2]) == pytest.approx(V)
    assert largest_deflection(loading, loading.moment).f == pytest.approx(EJ_f, rel=1e-4)
    assert max(loading.deflected_shape(loading.moment)[1], key=abs) == pytest.approx(EJ_f, rel=1e-3)


def test_a_constant_curvature_bends_a_cantilever_into_a_parabola():
    z, v = Loading(L, True, 0).deflected_shape(lambda z: np.full(z.shape, -1e-6))
    assert v == pytest.approx(1e-6 * z**2 / 2)
