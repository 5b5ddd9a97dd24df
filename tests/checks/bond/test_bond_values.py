"""Como (2003) on unsymmetrical sections, from the paper's equations."""

import math
from random import Random

import numpy as np
import pytest
from checks.members import E_CM, F_CTM, all_of, beam, one, printed, span, value
from checks.outlines import random_outline
from checks.pages import comparison, table
from random_members import action
from scipy.optimize import brentq

E_S, KG_PER_CM2 = 210e3, 0.0980665
RATIO, TAU_1, G = E_S / E_CM, 30 * KG_PER_CM2, 2333 * KG_PER_CM2


class Theory:
    def __init__(self, outline, sagging):
        (_, y_G, self.J), (_, y_id, self.J_id) = (outline.uncracked(sagging, n) for n in (0, RATIO))
        x, self.J_open = outline.cracked(sagging, RATIO)
        self.x_s, d_s = outline.steel(sagging)[0][1] - x, outline.chord(sagging).diameter
        self.M_f = F_CTM * self.J_id / (outline.h - y_id)
        self.chi = self.J_open / self.x_s * (outline.h - y_G) / self.J
        self.xi, self.varrho = self.chi / (1 + self.chi), math.sqrt(8 * G / E_S * (1 + self.chi)) / d_s
        self.sigma_tau = 4 * TAU_1 / (d_s * self.varrho)
        self.theta_0 = brentq(self.equation_50, 0, 50) / 2
        self.spacing = 2 * self.theta_0 / self.varrho

    def steel_stress(self, M):
        return RATIO * M * self.x_s / self.J_open

    def equation_50(self, theta):
        handed_over = self.xi * self.steel_stress(self.M_f) * (1 - 1 / math.cosh(theta))
        return self.chi * self.sigma_tau * math.tanh(theta) + handed_over - RATIO * F_CTM

    def width(self, M):
        held = self.sigma_tau * (1 + self.chi) * (1 - 1 / math.cosh(self.theta_0))
        return 2 / (self.varrho * E_S) * (self.steel_stress(M) * math.tanh(self.theta_0) - held)

    def curvature(self, M):
        Phi = self.J_open / self.J / ((1 - self.xi) * math.tanh(self.theta_0) / self.theta_0 + self.xi)
        M_0 = Phi * self.J * self.sigma_tau / (RATIO * self.x_s * self.theta_0) * (1 - 1 / math.cosh(self.theta_0))
        return np.where(self.M_f < M, (M - M_0) / (self.J * Phi), M / self.J_id) / E_CM

    def aci_inertia(self, M):
        share = min(self.M_f / M, 1) ** 3
        return min(share * self.J_id + (1 - share) * self.J_open, self.J_id)


@pytest.mark.parametrize("sagging", [True, False])
@pytest.mark.parametrize("seed", range(4))
def test_a_beam_on_both_sides_of_its_first_crack(seed, sagging):
    outline = random_outline(Random(seed))
    theory, bars = Theory(outline, sagging), outline.chord(sagging)
    actions = [
        action("characteristic", M=share * (1 if sagging else -1) * theory.M_f / 1e6) for share in (0.99, 1.01, 2)
    ]
    checks = all_of(beam(*actions, checks=["bond_cracking"], **outline.as_keys()), "bond_cracking")
    widths = [0, theory.width(1.01 * theory.M_f), theory.width(2 * theory.M_f)]
    assert [value(check, "w") for check in checks] == pytest.approx(widths, rel=1e-5)
    assert [check.governing for check in checks] == [False, False, True]
    states = [comparison(check.sheet(), "Stato").conclusion for check in checks]
    assert states == ["non fessurata", "fessurata", "fessurata"]
    rho = bars.area / outline.concrete_moment(sagging, 0, start=outline.h - min(2.5 * bars.a, outline.h / 2))
    expected = theory.spacing, 50 + 0.25 * 0.8 * 0.5 * bars.diameter / rho
    assert (value(checks[2], "lambda"), value(checks[2], "s_rm")) == pytest.approx(expected)
    assert printed(checks[2])["tau_0"] == pytest.approx(100 * KG_PER_CM2)
    stresses = table(checks[2].sheet(), "Tensioni a distanza")
    assert [row[0] for row in stresses] == pytest.approx(np.linspace(0, theory.spacing / 2, 5))
    assert (stresses[0][1], stresses[-1][3]) == pytest.approx((theory.steel_stress(2 * theory.M_f), TAU_1))


@pytest.mark.parametrize("share", [0.99, 1.01])
def test_a_tie_on_both_sides_of_its_first_crack(share):
    A_s = 4 * math.pi * 10**2
    N_f, chi = F_CTM * (150e3 + RATIO * A_s), RATIO * A_s / 150e3
    keys = {"kind": "tie", "bars": {"bottom": "2Φ20", "top": "2Φ20"}, "checks": ["bond_cracking"]}
    check = one(beam(action("characteristic", N=-share * N_f / 1e3), **keys), "bond_cracking")
    varrho = math.sqrt(8 * G / E_S * (1 + chi)) / 20
    spacing = math.asinh(RATIO * F_CTM * 20 * varrho / (4 * TAU_1 * chi)) / varrho
    expected = N_f / 1e3, spacing, 50 + 0.25 * 0.8 * 20 * 300 * 2.5 * 45 / (A_s / 2)
    assert [value(check, name) for name in ("N_f", "lambda", "s_rm")] == pytest.approx(expected)
    assert printed(check).get("sigma_s0") == (pytest.approx(share * N_f / A_s) if share > 1 else None)


# The moment at z from the left end over the greatest moment, and the moment of a unit load where the span sinks most.
L = 4000
Z = np.arange(0.5, L)
MIDDLE = np.minimum(Z, L - Z) / 2
SCHEMES = {
    "uniform": ("simple", 4 * Z * (L - Z) / L**2, MIDDLE, lambda M: {"q": f"{8 * M / L**2:.6f} kN/m"}),
    "point": ("simple", 4 * MIDDLE / L, MIDDLE, lambda M: {"P": f"{4 * M / L / 1e3:.6f} kN", "at": "2 m"}),
    "cantilever": ("cantilever", (1 - Z / L) ** 2, L - Z, lambda M: {"q": f"{2 * M / L**2:.6f} kN/m"}),
}


@pytest.mark.parametrize(("seed", "sign", "share"), [(0, 1, 0.9), (1, 1, 1.2), (2, -1, 2.5)])
@pytest.mark.parametrize("scheme", SCHEMES)
def test_deflections(scheme, seed, sign, share):
    supports, diagram, unit_moment, load = SCHEMES[scheme]
    outline = random_outline(Random(seed))
    theory = Theory(outline, (sign > 0) == (supports == "simple"))
    M = share * theory.M_f
    loads = span({"type": "G1", **load(sign * M)}, length=4, supports=supports)
    check = one(beam(span=loads, checks=["bond_deflection"], **outline.as_keys()), "bond_deflection")
    expected = theory.curvature(M * diagram) @ unit_moment, M * diagram @ unit_moment / (E_CM * theory.aci_inertia(M))
    assert (value(check, "f"), value(check, "f_aci")) == pytest.approx(expected, rel=2e-3)
    assert comparison(check.sheet(), "Stato").conclusion == ("fessurata" if share > 1 else "non fessurata")
    assert ("d_f" in check.values) == (scheme == "uniform" and share > 1)
