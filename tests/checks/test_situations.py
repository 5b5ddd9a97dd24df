"""Actions that take other strengths than the member's: accidental ones, and those that stretch a thin flange."""

import pytest
from checks.members import A_S, F_CD, F_YD, all_of, area, beam, column, leaves_out, one, printed, value
from checks.pages import says, sides
from random_members import action

RIB = {
    "kind": "slab",
    "section": {"shape": "T", "b": "120 mm", "h": "240 mm", "b_f": "500 mm", "h_f": "40 mm"},
    "axis_distance": "37 mm",
}


def yielded_moment(A_s, b, d, f_cd, f_yd):
    """In kNm, with β = 17/21 and κ = 99/238."""
    x = A_s * f_yd / (17 / 21 * b * f_cd)
    return A_s * f_yd * (d - 99 / 238 * x) / 1e6


def test_an_accidental_action_has_no_partial_factors_and_a_seismic_one_keeps_them():
    member = beam(*(action(state, M=100, V=10) for state in ("uls", "seismic", "accidental")))
    design, unfactored = yielded_moment(A_S, 300, 455, F_CD, F_YD), yielded_moment(A_S, 300, 455, 0.85 * 25, 450)
    assert [value(check, "M_Rd") for check in all_of(member, "bending")] == pytest.approx([design, design, unfactored])
    uls, seismic, accidental = (value(check, "V_Rd") for check in all_of(member, "shear"))
    assert (seismic, accidental) == pytest.approx((uls, 1.5 * uls))
    for kind in ("bending", "shear"):
        assert [says(check.sheet(), "eccezionale") for check in all_of(member, kind)] == [False, False, True]


def test_the_steps_of_an_accidental_action_rest_on_its_own_factors():
    steps = one(beam(action("accidental", M=100)), "bending").steps
    found = {step["symbol"]: step["result"] for step in steps}
    assert (found["gamma_c"], found["f_cd"], found["f_yd"]) == ("1", "21.25", "450")
    assert float(found["eps_yd"]) == pytest.approx(450 / 210e3, rel=1e-3)


def test_each_situation_has_its_own_most_compressed_action():
    member = column(action(N=900), action(N=800), action("accidental", N=1200), buckling_length="2 m")
    limits = [value(check, "lambda_lim") for check in all_of(member, "slenderness_M")]
    assert limits == pytest.approx([25 / (900e3 / 150e3 / F_CD) ** 0.5, 25 / (1200e3 / 150e3 / 21.25) ** 0.5])
    assert len(all_of(column(action(N=900), action("accidental", N=-9), buckling_length="2 m"), "slenderness_M")) == 1


def test_a_member_with_no_fundamental_combination_says_so():
    assert leaves_out(beam(action("seismic", M=10)), "Combinazione fondamentale")
    assert not leaves_out(beam(action("seismic", M=10), action(M=1)), "Combinazione fondamentale")


@pytest.mark.parametrize(("code", "factor"), [("NTC2018", 0.8), ("EC2", 1)])
def test_a_thin_flange_weakens_the_concrete_only_where_it_is_compressed(code, factor):
    hogging = beam(action(M=-10), action(M=-10, My=0.001, N=0.001), code=code, bars={"top": "2Φ12"}, **RIB)
    expected = -yielded_moment(area(2, 12), 120, 203, F_CD, F_YD)
    assert [value(check, "M_Rd") for check in all_of(hogging, "bending")] == pytest.approx([expected] * 2, rel=1e-4)
    sagging = one(beam(action(M=10), code=code, bars={"bottom": "2Φ12"}, **RIB), "bending")
    assert value(sagging, "M_Rd") == pytest.approx(yielded_moment(area(2, 12), 500, 203, factor * F_CD, F_YD))


@pytest.mark.parametrize(
    ("forces", "kind", "spared"),
    [
        ({"M": -5, "N": 50}, "slab", True),
        ({"M": -5, "N": 480}, "slab", False),
        ({"M": -1, "My": 10}, "slab", False),
        ({"M": -1, "My": -10}, "slab", False),
        ({"M": -5, "N": 50}, "column", False),
        ({"M": -5}, "column", True),
    ],
)
def test_a_flange_with_any_compression_keeps_its_reduction(forces, kind, spared):
    member = beam(action(**forces), bars={"top": "2Φ12", "bottom": "2Φ12"}, **RIB | {"kind": kind})
    assert says(one(member, "bending").sheet(), "tendono l’ala") == spared


def test_the_stress_limit_of_a_rib_in_hogging_is_not_reduced():
    def check(**forces):
        return one(beam(action("quasi_permanent", **forces), bars={"top": "2Φ12", "bottom": "1Φ12"}, **RIB), "stress")

    assert (sides(check(M=-9.5))[1], check(M=-9.5).passed) == (11.25, True)
    assert len(check(M=-9.5).sheet().requirements) == 1
    assert [each.capacity.value for each in check(M=5).sheet().requirements] == [9]

    # Uncracked, so Navier gives the stress at the flange's soffit.
    areas, heights = (120 * 200, 500 * 40, 15 * area(1, 12), 15 * area(2, 12)), (100, 220, 37, 203)
    A, y_G = sum(areas), (24_000 * 100 + 20_000 * 220) / 44_000
    y = sum(part * height for part, height in zip(areas, heights, strict=True)) / A
    J = 120 * 200**3 / 12 + 500 * 40**3 / 12 + sum(a * (h - y) ** 2 for a, h in zip(areas, heights, strict=True))
    pushed = check(N=470, M=-0.5)
    in_flange = 470e3 / A + (-0.5e6 + 470e3 * (y_G - y)) * (200 - y) / J
    assert printed(pushed)["sigma_c_f"] == pytest.approx(in_flange)
    assert value(pushed, "sigma_c") < 11.25
    assert (sides(pushed), pushed.passed) == (pytest.approx([in_flange, 9]), False)
