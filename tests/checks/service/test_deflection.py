import math

import numpy as np
import pytest
from checks.members import A_S, E_CM, F_CTM, all_of, beam, cracked_rectangle, leaves_out, one, printed, span, value
from checks.pages import says, table
from scipy.integrate import quad

from calcreport.formula.entries import Figure

L = 6000


def uniform(q, **keys):
    return {"type": "G1", "q": f"{q} kN/m", **keys}


def point(P, at):
    return {"type": "G1", "P": f"{P} kN", "at": f"{at} m"}


def uncracked_rectangle(n):
    """The centroid's depth, J and M_cr."""
    y = (150_000 * 250 + n * A_S * 455) / (150_000 + n * A_S)
    J = 300 * 500**3 / 12 + 150_000 * (y - 250) ** 2 + n * A_S * (455 - y) ** 2
    return y, J, F_CTM * J / (500 - y)


def mean_curvature(M, M_k, creep=2, shrinkage=0, beta=0.5, first_loading=True):
    """EN 1992-1-1 (7.18) to (7.21) for the plain beam, which the moment M_k has cracked."""
    E = E_CM / (1 + creep)
    n = 210e3 / E
    (y, J_1, _), (x, J_2) = uncracked_rectangle(n), cracked_rectangle(n)
    M_cr = uncracked_rectangle(210e3 / E_CM if first_loading else n)[2]
    zeta = 1 - beta * (M_cr / M_k) ** 2 if M_cr < M_k else 0
    whole, cracked = ((M / E + shrinkage * n * A_S * (455 - axis)) / J for axis, J in ((y, J_1), (x, J_2)))
    return zeta * cracked + (1 - zeta) * whole


def at_midspan(curvature):
    return quad(lambda z: curvature(z) * z, 0, L / 2, limit=200)[0]


def parabola(z):
    return z * (L - z) / 2


@pytest.mark.parametrize("cracked_by", ["characteristic", "quasi_permanent"])
@pytest.mark.parametrize("shrinkage", [0, 0.0004])
@pytest.mark.parametrize(("q", "P"), [(5, 0), (12, 0), (25, 0), (5, 50)])
def test_a_simple_span_against_numerical_integration(q, P, shrinkage, cracked_by):
    def curvature(z):
        M = q * parabola(z) + P * 1e3 * z / 2
        return mean_curvature(M, M, shrinkage=shrinkage, first_loading=cracked_by == "characteristic")

    member = beam(span=span(uniform(q), point(P, 3)), creep=2, shrinkage=shrinkage, cracked_by=cracked_by)
    assert value(one(member, "deflection"), "f") == pytest.approx(at_midspan(curvature), rel=1e-3)


@pytest.mark.parametrize(("keys", "psi"), [({}, 1), ({"cracked_by": "frequent"}, 0.5)])
@pytest.mark.parametrize("sign", [1, -1])
def test_a_heavier_combination_cracks_a_span_that_the_lasting_one_would_leave_whole(keys, psi, sign):
    loads = span(uniform(sign * 4), {"type": "Q", "category": "A", "q": f"{sign * 12} kN/m"})
    assert (4 + 0.3 * 12) * L**2 / 8 < uncracked_rectangle(210e3 / E_CM)[2] < (4 + psi * 12) * L**2 / 8
    check = one(beam(span=loads, creep=2, bars={"bottom" if sign > 0 else "top": "4Φ16"}, **keys), "deflection")
    expected = at_midspan(lambda z: mean_curvature(7.6 * parabola(z), (4 + psi * 12) * parabola(z)))
    assert value(check, "f") == pytest.approx(expected, rel=1e-3)
    assert printed(check)["M_k"] == pytest.approx((4 + psi * 12) * L**2 / 8)


def test_each_section_is_cracked_by_whichever_leading_load_bends_it_most():
    def cracking(z):
        near, far = z * (L - 1500) / L if z < 1500 else 1500 * (L - z) / L, z * 1500 / L
        return 8 * parabola(z) + 40e3 * max(near + 0.6 * far, 0.6 * near + far)

    variable = [
        {"type": "Q", "category": name, "P": "40 kN", "at": at}
        for name, at in (("wind", "1.5 m"), ("temperature", "4.5 m"))
    ]
    check = one(beam(span=span(uniform(8), *variable), creep=2), "deflection")
    expected = at_midspan(lambda z: mean_curvature(8 * parabola(z), cracking(z)))
    assert value(check, "f") == pytest.approx(expected, rel=1e-3)


def test_the_integration_stops_where_a_cracked_span_starts_to_bend_the_other_way():
    loads = span(uniform(24), point(-100, 3), {"type": "Q", "category": "A", "q": "20 kN/m"})
    checks = all_of(beam(span=loads, creep=2, bars={"bottom": "4Φ16", "top": "2Φ12"}), "deflection")
    hogging = [sum(p for _, p, M, *_ in table(check.sheet(), "Integrazione") if M < 0) for check in checks]
    no_moment_at = [L - 100e3 / q for q in (24 + 0.3 * 20, 24)]
    assert sorted(hogging) == pytest.approx([L - 2 * z for z in no_moment_at])


def test_the_drawing_marks_the_stretch_that_passes_the_cracking_moment():
    entries = one(beam(span=span(uniform(12)), creep=2), "deflection").sheet().entries
    (figure,) = (each for each in entries if isinstance(each, Figure) and "Deformata" in each.caption)
    cracked = figure.drawing().plots[0].curves[1]
    M_cr = uncracked_rectangle(210e3 / E_CM)[2]
    assert np.isfinite(cracked.y).tolist() == (12 * parabola(cracked.x * 1e3) > M_cr).tolist()


def test_a_cantilever_against_numerical_integration():
    expected = quad(lambda s: mean_curvature(*[20 * s**2 / 2 + 10e3 * s] * 2) * s, 0, 2500, limit=200)[0]
    loads = span(uniform(20), point(10, 2.5), length=2.5, supports="cantilever")
    check = one(beam(span=loads, creep=2, bars={"top": "4Φ16"}), "deflection")
    assert (value(check, "f"), value(check, "f_lim")) == pytest.approx((expected, 10), rel=1e-3)


@pytest.mark.parametrize(("g_1", "limit", "f_lim"), [(4, "L/500", 12), (12, "L/500", 12), (12, "2 cm", 20)])
def test_the_deflection_after_the_partitions_is_net_of_the_structures_own(g_1, limit, f_lim):
    loads = span(uniform(g_1), uniform(6, type="G2"), {"type": "Q", "category": "A", "q": "10 kN/m"})
    check = one(beam(span=loads, creep=2, partition_limit=limit), "partitions")
    before = at_midspan(lambda z: mean_curvature(*[g_1 * parabola(z)] * 2, creep=0, beta=1))
    after = at_midspan(lambda z: mean_curvature((g_1 + 9) * parabola(z), (g_1 + 16) * parabola(z)))
    found = [value(check, name) for name in ("f_0", "f_t", "f", "f_lim")]
    assert found == pytest.approx([before, after, after - before, f_lim], rel=1e-3)
    assert (check.kind, check.passed, check.warnings) == ("deflection", after - before <= f_lim, ())


def test_the_partitions_are_checked_only_when_asked_for_and_need_loads_of_their_own():
    assert leaves_out(beam(span=span(uniform(12))), "partition_limit")
    assert leaves_out(beam(kind="tie", partition_limit="L/500"), "mancano la luce")
    asked = beam(span=span(uniform(12)), partition_limit="L/500")
    assert not leaves_out(asked, "tramezzi")
    assert "sottostimata" in one(asked, "partitions").warnings[0]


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


@pytest.mark.parametrize(("limit", "chosen"), [("L/500", False), ("L/550", True)])
def test_an_unusual_limit_after_the_partitions_is_the_engineers(limit, chosen):
    check = one(beam(span=span(uniform(12)), partition_limit=limit), "partitions")
    assert says(check.sheet(), "rapporto assegnato dal progettista") == chosen


def test_the_partitions_are_checked_where_the_later_deflection_is_greatest():
    """The structure's own load leans to one side, and what follows it is symmetric."""
    loads = span(point(8, 1), uniform(1, type="G2"))
    keys = {"creep": 0.001, "partition_limit": "L/500", "cracked_by": "quasi_permanent"}
    check = one(beam(span=loads, **keys), "partitions")
    J = uncracked_rectangle(210e3 / E_CM)[1]
    assert value(check, "f") == pytest.approx(5 * L**4 / (384 * E_CM * J), rel=0.004)


@pytest.mark.parametrize("cracked_by", ["characteristic", "quasi_permanent"])
@pytest.mark.parametrize("shrinkage", [None, 0.0003])
def test_the_page_says_what_cracked_the_span_and_whether_shrinkage_counts(cracked_by, shrinkage):
    keys = {"cracked_by": cracked_by} | ({"shrinkage": shrinkage} if shrinkage else {})
    sheet = one(beam(span=span(uniform(12)), **keys), "deflection").sheet()
    assert says(sheet, "Per scelta del progettista") == (cracked_by == "quasi_permanent")
    assert says(sheet, "non comprende quella da ritiro") == (shrinkage is None)
