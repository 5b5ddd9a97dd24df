import math

import pytest
from checks.members import A_S, E_CM, F_CTM, all_of, beam, cracked_rectangle, leaves_out, one, printed, span, value
from scipy.integrate import quad

L = 6000


def uniform(q, **keys):
    return {"type": "G1", "q": f"{q} kN/m", **keys}


def point(P, at):
    return {"type": "G1", "P": f"{P} kN", "at": f"{at} m"}


def long_term_curvature(M, creep, shrinkage):
    """EN 1992-1-1 (7.18) to (7.21) for the plain beam."""
    E = E_CM / (1 + creep)
    n = 210e3 / E
    y = (150_000 * 250 + n * A_S * 455) / (150_000 + n * A_S)
    J_1 = 300 * 500**3 / 12 + 150_000 * (y - 250) ** 2 + n * A_S * (455 - y) ** 2
    (x, J_2), M_cr = cracked_rectangle(n), F_CTM * J_1 / (500 - y)
    zeta = 1 - 0.5 * (M_cr / M) ** 2 if M_cr < M else 0
    whole, cracked = ((M / E + shrinkage * n * A_S * (455 - axis)) / J for axis, J in ((y, J_1), (x, J_2)))
    return zeta * cracked + (1 - zeta) * whole


@pytest.mark.parametrize("shrinkage", [0, 0.0004])
@pytest.mark.parametrize(("q", "P"), [(5, 0), (12, 0), (25, 0), (5, 50)])
def test_a_simple_span_against_numerical_integration(q, P, shrinkage):
    def work(z):
        return long_term_curvature(q * z * (L - z) / 2 + P * 1e3 * z / 2, 2, shrinkage) * z

    member = beam(span=span(uniform(q), point(P, 3)), creep=2, shrinkage=shrinkage)
    assert value(one(member, "deflection"), "f") == pytest.approx(quad(work, 0, L / 2, limit=200)[0], rel=1e-3)


def test_a_cantilever_against_numerical_integration():
    expected = quad(lambda s: long_term_curvature(20 * s**2 / 2 + 10e3 * s, 2, 0) * s, 0, 2500, limit=200)[0]
    loads = span(uniform(20), point(10, 2.5), length=2.5, supports="cantilever")
    check = one(beam(span=loads, creep=2, bars={"top": "4Φ16"}), "deflection")
    assert (value(check, "f"), value(check, "f_lim")) == pytest.approx((expected, 10), rel=1e-3)


def test_uplift_mirrors_a_downward_load():
    down, up = beam(span=span(uniform(20))), beam(span=span(uniform(-20)), bars={"top": "4Φ16"})
    for kind in ("deflection", "bond_deflection"):
        assert value(one(up, kind), "f") == pytest.approx(value(one(down, kind), "f"))


def test_compression_stiffens_and_tension_softens():
    bars = {"top": "4Φ16", "bottom": "4Φ16"}
    pulled, nearly, free, pushed = (
        value(one(beam(span=span(uniform(20), N=f"{N} kN"), bars=bars), "deflection"), "f")
        for N in (-100, 0.01, 0, 200)
    )
    assert pulled > free > pushed
    assert nearly == pytest.approx(free, rel=1e-3)


@pytest.mark.parametrize(("limit", "f_lim", "passed"), [("L/250", 24, True), ("L/500", 12, False), ("1 cm", 10, False)])
def test_the_limit(limit, f_lim, passed):
    check = one(beam(span=span(uniform(20)), creep=2, deflection_limit=limit), "deflection")
    assert (value(check, "f_lim"), check.passed) == (f_lim, passed)


def test_creep_defaults_to_the_ntc_s_table_with_a_warning():
    check = one(beam(span=span(uniform(20))), "deflection")
    assert printed(check)["phi"] == pytest.approx(2.6 - 0.3 * (2 * 150_000 / 1600 - 150) / 150)
    assert "viscosità" in check.warnings[0]


@pytest.mark.parametrize("q", [9, 12, 20, 35])
def test_equation_81_against_numerical_integration(q):
    member = beam(span=span(uniform(q)))
    page = printed(one(member, "bond_cracking")) | printed(one(member, "bond_deflection"))

    def work(z):
        M = q * z * (L - z) / 2
        return z * ((M - page["M_0"]) / (page["J"] * page["Phi"]) if page["M_f"] < M else M / page["J_id"]) / E_CM

    d = L / 2 - math.sqrt(L**2 / 4 - 2 * page["M_f"] / q)
    assert (page["d_f"], page["f"]) == pytest.approx((d, quad(work, 0, L / 2, points=[d])[0]))
    share = (page["M_f"] / (q * L**2 / 8)) ** 3
    J_me = share * page["J_id"] + (1 - share) * cracked_rectangle(210e3 / E_CM)[1]
    assert page["f_aci"] == pytest.approx(5 * q * L**4 / (384 * E_CM * J_me))


@pytest.mark.parametrize("q", [4, 12, 35])
def test_the_closed_form_agrees_with_the_integrated_curvature(q):
    # A load on the support bends nothing, but takes the span out of the closed form's hands.
    closed, integrated = (one(beam(span=span(uniform(q), *more)), "bond_deflection") for more in ([], [point(1, 0)]))
    assert "z_f" in printed(integrated).keys() - printed(closed).keys()
    for name in ("f", "f_aci"):
        assert value(integrated, name) == pytest.approx(value(closed, name))


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"span": span(uniform(60))}, "snervato"),
        ({"bond": {"tau_0": "3 MPa"}}, "supera τ_0"),
        ({"steel": "FeB32k"}, "lisce"),
        ({"concrete": "C45/55"}, "solo un’ipotesi"),
        ({"modular_ratio": 15}, "non concorda con i moduli"),
        ({"bond": {"tau_1": "0.1 MPa"}, "bars": {"bottom": "4Φ26"}, "axis_distance": "120 mm"}, "non dà una distanza"),
    ],
)
def test_the_bond_theory_says_when_it_is_out_of_range_and_decides_nothing(keys, words):
    member = beam(**{"span": span(uniform(20)), "checks": ["bond_cracking", "bond_deflection"]} | keys)
    assert [any(words in text for text in check.warnings) for check in member.checks] == [True, True]
    assert member.passed is None


def test_the_bond_theory_leaves_out_bars_with_no_diameter():
    member = beam(span=span(uniform(20)), bars=[{"area": "800 mm2", "y": "45 mm"}])
    assert not all_of(member, "bond_deflection")
    assert leaves_out(member, "teoria dell’aderenza: l’armatura è data per area")
