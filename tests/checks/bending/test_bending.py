import math
from random import Random

import numpy as np
import pytest
from checks.members import A_S, CIRCLE, F_CD, F_YD, TEE, all_of, area, beam, column, leaves_out, one, printed, value
from random_members import action, checked, random_section

from calcreport.formula.entries import Table
from calcreport.mechanics.domain import crossing


def test_a_singly_reinforced_beam_by_hand():
    x = A_S * F_YD / (17 / 21 * 300 * F_CD)
    M_Rd = A_S * F_YD * (455 - 99 / 238 * x) / 1e6
    below, above = all_of(beam(action(M=0.999 * M_Rd), action(M=1.001 * M_Rd)), "bending")
    assert (value(below, "x"), value(below, "M_Rd")) == pytest.approx((x, M_Rd))
    assert (below.field, below.passed, above.passed) == ("3", True, False)


def two_rows(rng):
    h = rng.randrange(200, 801, 20)
    levels = rng.choice(([40], [40, h - 40], [40, h - 40], [40, 90], [h - 90, h - 40]))
    bars = [{"area": f"{300 * h * 10 ** rng.uniform(-3, -1.2):.0f} mm2", "y": f"{y} mm"} for y in levels]
    return {"section": {"shape": "rectangle", "b": "300 mm", "h": f"{h} mm"}, "bars": bars, "checks": ["bending"]}


def test_the_rectangle_s_method_and_the_strain_plane_give_one_answer():
    rng, fields = Random(0), set()
    for _ in range(150):
        code = rng.choice(("NTC2018", "EC2", "EC2-ENV"))
        member = random_section(rng, code) | two_rows(rng)
        result = checked(member | {"actions": [action(M=1), action(M=-1)]}, code)
        found = crossing(result.subject.section, result.subject.laws, np.zeros(2), np.array([0, math.pi]))
        for check, general in zip(result.checks, found.greatest * (1e-6, -1e-6), strict=True):
            assert "omega_s" in check.values
            # There the ENV takes a rectangular block for the parabola.
            block = code == "EC2-ENV" and check.field in ("3", "4")
            assert value(check, "M_Rd") == pytest.approx(general, rel=0.02 if block else 1e-4), member
            fields.add(check.field)
    assert fields == {"2a", "2b", "3", "4"}


def test_the_printed_forces_balance(corpus):
    balanced = 0
    for origin, member in corpus.members.items():
        for check in member.checks:
            page = printed(check)
            if "F_s" not in page:
                continue
            table = next(e for e in check.sheet().entries if isinstance(e, Table) and e.caption.startswith("Forze"))
            forces = [row[table.headers.index("$F_i$ [kN]")].value for row in table.rows]
            assert sum(forces) + page.get("F_c", 0) == pytest.approx(page.get("N_Ed_T", page["N_Ed"]), abs=20), origin
            # In a check at failure an M is an interpolated action.
            if "M" in page and check.kind in ("stress", "crack_width"):
                acting = page["M_Ed"], page.get("M_y_Ed", 0)
                assert (page["M"], page.get("M_y", 0)) == pytest.approx(acting, abs=5e3), origin
            balanced += 1
    assert balanced > 300


@pytest.mark.parametrize("seed", range(15))
def test_a_biaxial_action_meets_the_uniaxial_one_as_My_vanishes(seed):
    member = random_section(Random(seed)) | {"checks": ["bending"]}
    for N, M in ((0, 50), (0, -50), (250, 50), (250, -50)):
        straight, skew = checked(member | {"actions": [action(N=N, M=M, My=My) for My in (0, 0.001)]}).checks
        assert value(skew, "My_Rd") != 0
        assert value(skew, "M_Rd") == pytest.approx(value(straight, "M_Rd"), rel=2e-4)


def test_a_square_column_resists_alike_about_both_axes():
    square = {"shape": "rectangle", "b": "400 mm", "h": "400 mm"}
    actions = action(N=900, M=120, My=40), action(N=900, M=-40, My=120)
    first, second = all_of(column(*actions, section=square, bars={"top": "2Φ20", "bottom": "2Φ20"}), "bending")
    assert first.utilisation == pytest.approx(second.utilisation)


def test_the_result_does_not_depend_on_the_units_typed():
    def typed(rng):
        def written(amount, units):
            unit, worth = rng.choice(list(units.items()))
            return f"{amount / worth:.11f} {unit}".replace(".", rng.choice(".,"))

        length, force = {"mm": 1, "cm": 10, "m": 1e3}, {"kN": 1e3, "daN": 10, "kg": 9.80665, "t": 9806.65}
        moment = {"kNm": 1e6, "daNm": 1e4, "kgm": 9806.65, "tm": 9806650, "Nmm": 1}
        stress, load = {"MPa": 1, "kg/cmq": 0.0980665, "daN/cm²": 0.1}, {"kN/m": 1, "kg/m": 0.00980665}
        forces = {"N": written(1e5, force), "M": written(9e7, moment), "V": written(7e4, force)}
        return beam(
            *({"state": state, **forces} for state in ("uls", "characteristic", "quasi_permanent")),
            section={"shape": "rectangle", "b": written(300, length), "h": written(500, length)},
            concrete={"fck": written(28, stress)},
            axis_distance=written(45, length),
            exposure="XC1",
            span={
                "length": written(5000, length),
                "self_weight": "add",
                "loads": [{"type": "G1", "q": written(20, load)}],
            },
        )

    first, *others = (
        {
            (check.kind, check.rule, check.action, name): value(check, name)
            for check in member.checks
            for name in check.values
        }
        for member in (typed(Random(seed)) for seed in range(12))
    )
    assert len(first) > 50
    assert all(other == pytest.approx(first, rel=1e-6) for other in others)


def test_an_unsymmetrical_section_needs_a_moment_to_carry_tension():
    # With no moment the two faces share the pull equally, and the weak one gives way.
    centred, helped = all_of(
        beam(action(N=-400), action(N=-400, M=80), bars={"bottom": "5Φ20", "top": "2Φ12"}), "bending"
    )
    assert (centred.passed, centred.utilisation, value(centred, "M_Rd")) == (False, None, None)
    assert helped.passed


def test_a_tie_carries_the_strength_of_its_bars():
    check = one(beam(action(N=-200), kind="tie", bars={"top": "2Φ16", "bottom": "2Φ16"}), "bending")
    assert check.utilisation == pytest.approx(200e3 / (A_S * F_YD))


@pytest.mark.parametrize(("code", "passed"), [("NTC2018", True), ("EC2", True), ("EC2-ENV", False)])
def test_a_brittle_failure_is_refused_by_the_env_and_noted_by_the_others(code, passed):
    check = one(beam(action(M=10), code=code, bars={"bottom": "6Φ30"}), "bending")
    assert (check.field, check.passed) == ("4", passed)
    assert "fragile" in check.warnings[-1]


@pytest.mark.parametrize("keys", [{}, {"section": TEE}, {"axis_distance": "0 mm"}])
def test_a_moment_that_stretches_a_bare_face_fails(keys):
    member = beam(action(M=-40, V=30), action("characteristic", M=-30), action("frequent", M=-30), **keys)
    assert [one(member, kind).passed for kind in ("bending", "shear", "stress", "least_steel_top")] == [False] * 4
    assert leaves_out(member, "il lembo superiore è teso e non ha barre")


def test_zero_actions_pass_and_compare_nothing_absurd():
    states = ("uls", "characteristic", "frequent", "quasi_permanent")
    member = beam(*(action(state, M=0) for state in states), exposure="XC1")
    assert member.passed
    assert {check.utilisation for check in member.checks if check.action and not check.informative} == {0}


def test_an_analysis_program_s_rounding_is_not_a_force():
    noise = {"N": "1e-12 kN", "My": "-3e-14 kNm", "T": "1e-15 kNm"}
    actions = action(M=100) | noise, action(V=40) | {"M": "-2e-13 kNm"}, action("frequent", M=60) | noise
    noisy, clean = beam(*actions), beam(action(M=100), action(V=40), action("frequent", M=60))
    assert noisy.passed
    assert noisy.to_dict() == clean.to_dict()


@pytest.mark.parametrize(
    ("code", "keys", "e"),
    [
        ("NTC2018", {}, 20),
        ("NTC2018", {"buckling_length": "5 m"}, 25),
        ("EC2", {}, 20),
        ("EC2", {"section": {"shape": "rectangle", "b": "300 mm", "h": "900 mm"}}, 30),
    ],
)
def test_a_column_takes_the_minimum_eccentricity(code, keys, e):
    small, large = all_of(column(action(N=1000, M=-5), action(N=1000, M=80), code=code, **keys), "bending")
    assert (value(small, "M_Ed"), value(large, "M_Ed")) == pytest.approx((-e, 80))


def test_the_minimum_eccentricity_falls_on_the_weaker_side():
    bars = {"bottom": "2Φ12", "top": "5Φ24"}
    assert value(one(column(action(N=1500, M=5), bars=bars, checks=["bending"]), "bending"), "M_Ed") < 0


def test_a_wall_like_column_fails_on_the_eccentricity_across_it():
    section, bars = {"shape": "rectangle", "b": "150 mm", "h": "900 mm"}, {"top": "2Φ16", "bottom": "2Φ16"}
    member = column(action(N=0.85 * (150 * 900 * F_CD + A_S * F_YD) / 1e3), section=section, bars=bars)
    assert (one(member, "bending").passed, one(member, "minimum_eccentricity").passed) == (True, False)


@pytest.mark.parametrize("code", ["NTC2018", "EC2"])
def test_slenderness_by_hand(code):
    member = column(action(N=500), action(N=1200), code=code, buckling_length={"M": "4 m", "My": "2 m"})
    nu, omega = 1200e3 / (150_000 * F_CD), area(6, 20) * F_YD / (150_000 * F_CD)
    limit = (25 if code == "NTC2018" else 20 * 0.7 * math.sqrt(1 + 2 * omega) * 0.7) / math.sqrt(nu)
    for check, expected in zip(all_of(member, "slenderness"), (4000 / 500, 2000 / 300), strict=True):
        assert (value(check, "lambda"), value(check, "lambda_lim")) == pytest.approx((expected * math.sqrt(12), limit))


def test_a_circle_s_radius_of_gyration_is_a_quarter_of_its_diameter():
    member = column(action(N=500), section=CIRCLE, bars={"ring": "8Φ20"}, buckling_length="3 m")
    assert [value(check, "lambda") for check in all_of(member, "slenderness")] == pytest.approx([20, 20])


UNEVEN = {"bottom": "3Φ20", "top": "3Φ18"}


def test_a_slender_column_outside_the_second_order_method_is_never_passed_on_first_order_forces():
    member = column(action(N=100, M=20), action(N=1000, M=20), buckling_length="5 m", checks=["bending"], bars=UNEVEN)
    light, heavy = all_of(member, "bending")
    assert (light.passed, heavy.passed, member.passed) == (True, False, False)
    assert heavy.utilisation < 1
    assert leaves_out(member, "Effetti del secondo ordine")
