"""A failure plane is chosen and its forces are integrated here; the program must find that plane from the forces."""

from random import Random

import numpy as np
import pytest
from checks.members import F_YD, all_of, beam, one, printed, value
from checks.outlines import Bars, Outline, random_outline
from checks.pages import says, table, warns
from random_members import action
from scipy.optimize import brentq

STEEL, EPS_SU, EPS_YD = {"grade": "B450C", "eps_su": "1 %"}, 0.01, F_YD / 210e3
# f_cd, ε_c2, ε_cu and the parabola's exponent: NTC 2018 §4.1.2.1.2.1 and EN 1992-1-1 Table 3.1.
CONCRETES = {
    "C25/30": (0.85 * 25 / 1.5, 2e-3, 3.5e-3, 2),
    "C70/85": (0.85 * 70 / 1.5, 2e-3 + 0.085e-3 * 20**0.53, 2.6e-3 + 35e-3 * 0.2**4, 1.4 + 23.4 * 0.2**4),
}


def steel_stress(strain):
    return min(max(210e3 * strain, -F_YD), F_YD)


def forces(outline, sagging, concrete, eps_c, x):
    """N, and the size of M about the gross centroid."""
    (f_cd, eps_c2, _, exponent), y_G = CONCRETES[concrete], outline.uncracked(sagging)[1]
    parts = [(area * steel_stress(eps_c * (1 - depth / x)), depth) for area, depth in outline.steel(sagging)]
    for width, first, last in outline.blocks(sagging):
        thickness = max(min(last, x) - first, 0) / 2000
        depths = first + (np.arange(2000) + 0.5) * thickness
        stresses = f_cd * (1 - (1 - np.clip(eps_c * (1 - depths / x) / eps_c2, 0, 1)) ** exponent)
        parts.append((stresses * width * thickness, depths))
    return sum(np.sum(force) for force, _ in parts), sum(np.sum(force * (y_G - depth)) for force, depth in parts)


def planes(concrete, h, d):
    """(field, ε_c, x), near both ends of each field."""
    _, eps_c2, eps_cu, _ = CONCRETES[concrete]
    about_steel = [("2a", 0.3 * eps_c2), ("2a", 0.98 * eps_c2), ("2b", 1.02 * eps_c2), ("2b", 0.98 * eps_cu)]
    yield from ((field, eps_c, d * eps_c / (eps_c + EPS_SU)) for field, eps_c in about_steel)
    about_concrete = [("3", 0.98 * EPS_SU), ("3", 1.02 * EPS_YD), ("4", 0.98 * EPS_YD), ("4", 0.02 * EPS_YD)]
    yield from ((field, eps_cu, d * eps_cu / (eps_cu + eps_s)) for field, eps_s in about_concrete)
    yield from (("5", eps_cu, x) for x in (d + 2, h - 2))
    yield from (("6", eps_c2 * x / (x - (1 - eps_c2 / eps_cu) * h), x) for x in (h + 2, 1.2 * h))


@pytest.mark.parametrize("concrete", CONCRETES)
@pytest.mark.parametrize("sagging", [True, False])
@pytest.mark.parametrize("seed", range(4))
def test_every_field_with_axial_force(seed, sagging, concrete):
    outline, sign = random_outline(Random(seed)), 1 if sagging else -1
    d = outline.steel(sagging)[0][1]
    cases = [(*plane, *forces(outline, sagging, concrete, *plane[1:])) for plane in planes(concrete, outline.h, d)]
    cases = [case for case in cases if case[-1] > 0]
    actions = [action(N=N / 1e3, M=0.99 * sign * M / 1e6) for *_, N, M in cases]
    member = beam(*actions, concrete=concrete, steel=STEEL, checks=["bending"], **outline.as_keys())
    assert len(cases) > 9
    for check, (field, eps_c, x, N, M) in zip(all_of(member, "bending"), cases, strict=True):
        page = printed(check)
        assert (check.field, check.passed) == (field, True)
        assert warns(check, "fragile") == (field == "4" and 0.1 * outline.area * CONCRETES[concrete][0] >= N)
        found = check.utilisation, value(check, "x"), page["x"], page["M_Rd"], page["eps_c_max"], page["eps_s"]
        assert found == pytest.approx((0.99, x, x, sign * M, eps_c, eps_c * (1 - d / x)), rel=2e-3)


def test_a_section_wholly_in_tension():
    outline = Outline(300, 500, Bars(4, 16, 45), Bars(4, 16, 45))
    top_strain = -0.7 * EPS_YD
    curvature = (top_strain + EPS_SU) / 410
    eps_c = top_strain + 45 * curvature
    N, M = forces(outline, True, "C25/30", eps_c, eps_c / curvature)
    check = one(beam(action(N=N / 1e3, M=M / 2e6), steel=STEEL, checks=["bending"], **outline.as_keys()), "bending")
    assert (check.field, check.utilisation, value(check, "x")) == ("1", *map(pytest.approx, (0.5, eps_c / curvature)))


@pytest.mark.parametrize("concrete", CONCRETES)
@pytest.mark.parametrize("top", [Bars(2, 12, 30), Bars(4, 20, 60), Bars(2, 10, 200)])
@pytest.mark.parametrize("bottom", [Bars(2, 12, 45), Bars(4, 20, 45), Bars(5, 24, 45), Bars(7, 40, 45)])
def test_simple_bending(bottom, top, concrete):
    outline, eps_cu = Outline(300, 500, bottom, top), CONCRETES[concrete][2]

    def strain(x):
        return min(eps_cu, EPS_SU * x / (455 - x))

    x = brentq(lambda x: forces(outline, True, concrete, strain(x), x)[0], 1, 454)
    check = one(beam(action(M=10), concrete=concrete, steel=STEEL, checks=["bending"], **outline.as_keys()), "bending")
    expected = x, forces(outline, True, concrete, strain(x), x)[1] / 1e6, strain(x), strain(x) * (455 / x - 1)
    assert [value(check, name) for name in ("x", "M_Rd", "eps_c_max", "eps_s")] == pytest.approx(expected, rel=1e-4)
    assert says(check.sheet(), "risulta quindi tesa") == (x < top.a)


def test_the_page_lists_each_level_and_each_trial():
    outline, eps_c, x = Outline(300, 500, Bars(4, 20, 45), Bars(2, 12, 60)), 3.5e-3, 200
    N, M = forces(outline, True, "C25/30", eps_c, x)
    sheet = one(beam(action(N=N / 1e3, M=M / 2e6), checks=["bending"], **outline.as_keys()), "bending").sheet()
    for number, (row, (area, d)) in enumerate(zip(table(sheet, "Forze"), outline.steel(True), strict=True), 1):
        strain = eps_c * (1 - d / x)
        force = area * steel_stress(strain)
        assert row[0] == str(number)
        assert row[1:] == pytest.approx([area, d, strain, force / area, force, 250 - d, force * (250 - d)], rel=1e-4)
    trials = table(sheet, "Iterazioni")
    assert len(trials) > 2
    for eps_top, eps_s, depth, force, residual in trials:
        assert eps_s == pytest.approx(eps_top * (1 - 455 / depth))
        assert (force, residual) == pytest.approx(
            (forces(outline, True, "C25/30", eps_top, depth)[0], force - N), abs=1
        )
    assert [abs(row[-1]) > 5 for row in trials] == [True] * (len(trials) - 1) + [False]


@pytest.mark.parametrize("concrete", CONCRETES)
def test_each_trial_of_the_rectangle_s_method_has_the_mean_stress_of_its_strain(concrete):
    _, eps_c2, _, exponent = CONCRETES[concrete]
    check = one(beam(action(M=10), concrete=concrete, steel=STEEL, bars={"bottom": "2Φ12"}), "bending")
    for xi, eps_c, beta, _ in table(check.sheet(), "Brent"):
        strains = np.minimum((np.arange(2000) + 0.5) / 2000 * eps_c / eps_c2, 1)
        assert (eps_c, beta) == pytest.approx(
            (EPS_SU * xi / (1 - xi), np.mean(1 - (1 - strains) ** exponent)), rel=1e-4
        )
