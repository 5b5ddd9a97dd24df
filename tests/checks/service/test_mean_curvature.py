"""Long-term deflection by Circolare §C4.1.2.2.2 and EN 1992-1-1 §7.4.3, integrated here by the midpoint rule."""

from random import Random

import numpy as np
import pytest
from checks.members import E_CM, F_CTM, all_of, beam, leaves_out, one, printed, span, value
from checks.outlines import random_outline
from checks.pages import says, table, warns
from scipy.optimize import brentq

L, CREEP, SHRINKAGE = 6000, 1.8, 0.0003
E = E_CM / (1 + CREEP)
RATIO, FIRST_RATIO = 210e3 / E, 210e3 / E_CM


def curvature_law(outline, sagging, N):
    """The mean curvature under a moment of a given size."""
    (_, centroid, J_1), (x, J_2) = outline.uncracked(sagging, RATIO), outline.cracked(sagging, RATIO)
    shrunk_1, shrunk_2 = (
        SHRINKAGE * RATIO * sum(area * (depth - axis) for area, depth in outline.steel(sagging)) / J
        for axis, J in ((centroid, J_1), (x, J_2))
    )

    def cracked_slope(M):
        def unbalanced(depth):
            force, moment = outline.elastic_forces(sagging, RATIO, depth, 1)
            return force * M - moment * N

        return M / outline.elastic_forces(sagging, RATIO, brentq(unbalanced, 0, outline.h) if N else x, 1)[1]

    def curvature(M):
        whole = (M + N * (centroid - outline.uncracked(sagging)[1])) / (E * J_1) + shrunk_1
        sigma_t = outline.uncracked_tension(sagging, FIRST_RATIO, N, M)
        if sigma_t <= F_CTM:
            return whole
        zeta = 1 - 0.5 * (F_CTM / sigma_t) ** 2
        return zeta * (cracked_slope(M) / E + shrunk_2) + (1 - zeta) * whole

    return curvature


def deflection(outline, *loads, **keys):
    keys = {"span": span(*loads, **keys), "creep": CREEP, "shrinkage": SHRINKAGE, "checks": ["deflection"]}
    return all_of(beam(**keys, **outline.as_keys()), "deflection")[0]


def cracking_load(outline):
    return round(8 * F_CTM / outline.uncracked_tension(True, RATIO, 0, 1) / L**2, 2)


@pytest.mark.parametrize("N", [0, 60, -30])
@pytest.mark.parametrize(("seed", "sign"), [(0, 1), (1, -1), (2, 1), (3, -1)])
def test_a_uniform_load_with_axial_force_and_shrinkage(seed, sign, N):
    outline = random_outline(Random(seed))
    q, law = 3 * cracking_load(outline), curvature_law(outline, sign > 0, N * 1e3)
    check = deflection(outline, {"type": "G1", "q": f"{sign * q:.2f} kN/m"}, N=f"{N} kN")
    expected = sum(law(q * z * (L - z) / 2) * z * 30 for z in np.arange(15, L / 2, 30))
    page = printed(check)
    assert value(check, "f") == pytest.approx(expected, rel=3e-3)
    assert (page["M"], page["chi"]) == pytest.approx((q * L**2 / 8, law(q * L**2 / 8)))
    assert outline.uncracked_tension(sign > 0, FIRST_RATIO, N * 1e3, page["M_cr"]) == pytest.approx(F_CTM)
    assert (says(check.sheet(), "verso l’alto"), warns(check, "primo ordine")) == (sign < 0, N > 0)
    assert page.get("N") == (N * 1e3 or None)
    assert not says(check.sheet(), "Sezione con momento")


@pytest.mark.parametrize("sign", [1, -1])
def test_a_span_that_bends_both_ways(sign):
    outline = random_outline(Random(2))
    P = round(2 * cracking_load(outline) * L / 1e3)
    forces = (sign * P, 1500), (-sign * 0.8 * P, 4500)
    check = deflection(outline, *({"type": "G1", "P": f"{size:.1f} kN", "at": f"{at} mm"} for size, at in forces))
    z = np.arange(5, L, 10)

    def unit_moment(at):
        return np.minimum(z, at) * (L - np.maximum(z, at)) / L

    laws = {sagging: curvature_law(outline, sagging, 0) for sagging in (True, False)}
    moments = sum(size * 1e3 * unit_moment(at) for size, at in forces)
    curvatures = np.array([np.sign(M) * laws[M > 0](abs(M)) for M in moments])
    expected = max(abs(10 * curvatures @ unit_moment(at)) for at in z)
    assert value(check, "f") == pytest.approx(expected, rel=0.01)
    assert printed(check)["M"] == pytest.approx(1.5e6 * 0.55 * P)
    assert says(check.sheet(), "Sezione con momento negativo")
    rows = table(check.sheet(), "Integrazione")
    assert sum(row[1] for row in rows) == pytest.approx(L)
    assert abs(sum(weight * chi * m for _, weight, _, _, chi, m, _ in rows)) == pytest.approx(value(check, "f"))


@pytest.mark.parametrize(("keys", "own"), [({}, False), ({"deflection_limit": "L/400"}, True)])
def test_a_limit_other_than_the_code_s_is_marked(keys, own):
    check = one(beam(span=span({"type": "G1", "q": "5 kN/m"}), checks=["deflection"], **keys), "deflection")
    assert says(check.sheet(), "rapporto assegnato") == own


def test_a_column_misses_its_span_only_if_it_asks_for_a_deflection():
    for kind, title in (("deflection", "Deformabilità: mancano"), ("bond_deflection", "aderenza: mancano")):
        assert leaves_out(beam(kind="column", checks=[kind]), title)
        assert not leaves_out(beam(kind="column"), title)
