"""Como's closed forms against numerical solutions of his differential equations."""

import math

import numpy as np
import pytest
from scipy.integrate import quad, solve_bvp

from calcreport.formula import Sheet, Term
from calcreport.mechanics import bond as theory

N, E_S, F_CT, TAU_1, G, D_S, SIGMA_0 = 7.0, 206_000.0, 2.6, 2.9, 229.0, 16.0, 240.0


def constants(chi, spacing):
    sheet = Sheet()
    data = {"n": N, "E_s": E_S, "f_ct": F_CT, "tau_1": TAU_1, "G": G, "d_s": D_S}
    bond = theory.bond_constants(sheet, Term("chi", chi), tie=False, **{k: Term(k, v) for k, v in data.items()})
    return bond, theory.half_spacing(sheet, bond, Term("lambda", spacing))


def stresses(chi, spacing, z, sigma_0=SIGMA_0):
    formulas = theory.stresses_between_cracks(*constants(chi, spacing), Term("s", sigma_0), Term("z", z))
    return [formula.evaluate() for formula in formulas]


def numerical(chi, spacing):
    """σ_s and τ from the bar's equilibrium (6), the bond law (1″) and the section's equilibrium (11)."""

    def slopes(_, state):
        sigma_s, tau = state
        sigma_ct = chi / N * (SIGMA_0 - sigma_s)
        return np.array([-4 * tau / D_S, -G / (D_S / 2) * (sigma_s - N * sigma_ct) / E_S])

    z = np.linspace(0, spacing / 2, 50)
    solution = solve_bvp(slopes, lambda a, b: [a[0] - SIGMA_0, b[1] - TAU_1], z, np.ones((2, z.size)), tol=1e-8)
    assert solution.success
    return solution.sol


CASES = [(0.06, 260), (0.25, 97), (0.6, 100), (0.3, 600)]


@pytest.mark.parametrize(("chi", "spacing"), CASES)
def test_equation_41_solves_the_boundary_value_problem(chi, spacing):
    z = np.linspace(0, spacing / 2, 9)
    (sigma_s, sigma_ct, tau), expected = stresses(chi, spacing, z), numerical(chi, spacing)(z)
    assert np.array([sigma_s, tau]) == pytest.approx(expected, rel=1e-6)
    assert sigma_ct == pytest.approx(chi / N * (SIGMA_0 - expected[0]), abs=1e-6)
    at_crack = theory.bond_stress_at_crack(Sheet(), *constants(chi, spacing), Term("s", SIGMA_0))
    assert at_crack.value == pytest.approx(expected[1, 0])


@pytest.mark.parametrize(("chi", "spacing"), CASES)
def test_the_crack_is_as_wide_as_the_slip_on_its_two_sides(chi, spacing):
    (bond, theta_0), solution = constants(chi, spacing), numerical(chi, spacing)
    slip = quad(lambda z: ((1 + chi) * solution(z)[0] - chi * SIGMA_0) / E_S, 0, spacing / 2)[0]
    width = theory.crack_width(Sheet(), bond, Term("lambda", spacing), theta_0, Term("s", SIGMA_0))
    assert width.value == pytest.approx(2 * slip, rel=1e-6)


@pytest.mark.parametrize(("chi", "spacing"), CASES)
def test_the_mean_curvature_is_that_of_the_steel_s_mean_strain(chi, spacing):
    J, J_cracked, x_s, solution = 1.6e9, 5e8, 260.0, numerical(chi, spacing)
    terms = Term("J", J), Term("J", J_cracked), Term("x", x_s)
    Phi, M_0 = theory.mean_stiffness(Sheet(), *constants(chi, spacing), *terms)
    M = SIGMA_0 * J_cracked / (N * x_s)
    mean_strain = quad(lambda z: solution(z)[0] / E_S, 0, spacing / 2)[0] / (spacing / 2)
    assert (M - M_0.value) / (E_S / N * J * Phi.value) == pytest.approx(mean_strain / x_s, rel=1e-6)


@pytest.mark.parametrize("chi", [0.05, 0.2, 0.6])
def test_at_the_crack_spacing_the_concrete_regains_its_strength(chi):
    bond, tie_stress = constants(chi, 100)[0], N * F_CT * (1 + chi) / chi
    beam_stress = 0.9 * tie_stress
    spacings = theory.tie_spacing(Sheet(), bond), theory.beam_spacing(Sheet(), bond, Term("s", beam_stress))
    for spacing, sigma_0 in zip(spacings, (tie_stress, beam_stress), strict=True):
        assert stresses(chi, 2 * spacing.value, spacing.value, sigma_0)[1] == pytest.approx(F_CT)


def test_equation_50_may_have_no_root():
    assert theory.beam_spacing(Sheet(), constants(0.01, 100)[0], Term("s", 100)) is None


@pytest.mark.parametrize("spacing", [1e-6, 1e-2, 1e5, 1e6, 1e9])
def test_no_length_overflows(spacing):
    chi, sheet, sigma_0 = 0.3, Sheet(), Term("s", SIGMA_0)
    bond, theta_0 = constants(chi, spacing)
    sigma_s, _, tau = stresses(chi, spacing, np.linspace(0, spacing / 2, 5))
    assert (sigma_s[0], tau[-1]) == pytest.approx((SIGMA_0, TAU_1))
    width = theory.crack_width(sheet, bond, Term("lambda", spacing), theta_0, sigma_0).value
    varrho = math.sqrt(8 * G / E_S * (1 + chi)) / D_S
    far_apart = 2 * (SIGMA_0 - 4 * TAU_1 / (D_S * varrho) * (1 + chi)) / (varrho * E_S)
    assert width == pytest.approx(far_apart if spacing > 1 else SIGMA_0 / E_S * spacing, rel=1e-4)
    assert theory.bond_stress_at_crack(sheet, bond, theta_0, sigma_0).value == pytest.approx(tau[0])
    Phi, _ = theory.mean_stiffness(sheet, bond, theta_0, Term("J", 1), Term("J", 1), Term("x", 1))
    assert Phi.value == pytest.approx((1 + chi) / chi if spacing > 1 else 1, rel=0.02)


@pytest.mark.parametrize("angle", [0.5, 199, 201, 700])
def test_the_secant_is_the_same_where_cosh_is_too_large_to_print(angle):
    assert theory.sech(Term("theta", angle)).evaluate() * math.cosh(angle) == pytest.approx(1)
