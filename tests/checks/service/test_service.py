"""Stresses and crack widths, against closed forms and structuralcodes."""

from random import Random

import pytest
from checks.members import (
    A_S,
    CIRCLE,
    E_CM,
    F_CTM,
    TEE,
    all_of,
    area,
    beam,
    column,
    cracked_rectangle,
    one,
    printed,
    value,
)
from random_members import action
from structuralcodes.codes import ec2_2004

TIE = {"kind": "tie", "bars": {"top": "3Φ16", "bottom": "3Φ16"}, "exposure": "XC3"}


def stresses(member):
    return value(one(member, "stress"), "sigma_c"), value(one(member, "stress"), "sigma_s")


def test_stresses_in_a_cracked_rectangle():
    x, J = cracked_rectangle(15)
    expected = pytest.approx((80e6 * x / J, 15 * 80e6 * (455 - x) / J))
    assert stresses(beam(action("characteristic", M=80))) == expected
    assert stresses(beam(action("characteristic", M=-80), bars={"top": "4Φ16"})) == expected
    assert stresses(beam(action("characteristic", M=-80), bars={"top": "4Φ16"}, section=TEE)) == expected


def test_a_tee_whose_axis_lies_in_the_flange_is_a_wide_rectangle():
    x, J = cracked_rectangle(15, b=900)
    assert x < 120
    assert stresses(beam(action("characteristic", M=80), section=TEE))[0] == pytest.approx(80e6 * x / J)


@pytest.mark.parametrize(
    "keys", [{"section": TEE, "bars": {"bottom": "6Φ26"}}, {"section": CIRCLE, "bars": {"ring": "9Φ20"}}]
)
def test_pure_bending_meets_the_general_solver_as_N_vanishes(keys):
    pure, general = (beam(action("characteristic", N=N, M=150), **keys) for N in (0, 0.001))
    assert stresses(pure) == pytest.approx(stresses(general), rel=1e-4)
    page = printed(one(pure, "stress"))
    assert page["S_c"] == pytest.approx(page["S_s_id"])


def test_a_column_inside_its_kern_follows_navier():
    A = 150_000 + 15 * area(6, 20)
    J, J_y = 300 * 500**3 / 12 + 15 * area(6, 20) * 205**2, 500 * 300**3 / 12 + 15 * area(4, 20) * 105**2
    expected = 1e6 / A + 30e6 * 250 / J + 10e6 * 150 / J_y
    assert stresses(column(action("characteristic", N=1000, M=-30, My=10))) == pytest.approx((expected, 0))


def test_a_tie_s_bars_share_the_pull_by_the_lever_rule():
    expected = (150e3 + 20e6 / 410) / area(3, 16)
    assert stresses(beam(action("characteristic", N=-300, M=20), **TIE)) == pytest.approx((0, expected))


@pytest.mark.parametrize(
    ("code", "state", "keys", "limits"),
    [
        ("NTC2018", "characteristic", {"exposure": "XC1"}, [15, 360]),
        ("NTC2018", "quasi_permanent", {}, [11.25]),
        ("NTC2018", "quasi_permanent", {"section": TEE | {"h_f": "40 mm"}}, [9]),
        ("EC2", "characteristic", {"exposure": "XC1"}, [360]),
        ("EC2", "characteristic", {"exposure": "XD1"}, [15, 360]),
        ("EC2", "characteristic", {}, [15, 360]),
    ],
)
def test_stress_limits(code, state, keys, limits):
    sheet = one(beam(action(state, M=50), code=code, **keys), "stress").sheet()
    assert [requirement.capacity.value for requirement in sheet.requirements] == pytest.approx(limits)


def test_bars_on_the_compressed_face_give_no_stresses():
    check = one(beam(action("characteristic", M=-5), axis_distance="0 mm"), "stress")
    assert (check.passed, check.utilisation, check.values) == (False, None, {})


@pytest.mark.parametrize("code", ["NTC2018", "EC2"])
def test_crack_width_against_structuralcodes(code):
    rng, regimes = Random(0), set()
    for _ in range(60):
        b, h, a = rng.randrange(250, 1001), rng.randrange(200, 901), rng.randrange(30, 60)
        count, diameter, k_t = rng.randint(2, 6), rng.choice((12, 16, 24)), rng.choice((0.4, 0.6))
        k_t = k_t if code == "NTC2018" else 0.4  # the EN checks only the quasi-permanent combination
        A_s, d, c, E_s = area(count, diameter), h - a, a - diameter / 2, {"NTC2018": 210e3, "EC2": 200e3}[code]
        (x, J), sigma_s = cracked_rectangle(15, A_s, b, d), rng.uniform(80, 350)
        rho = A_s / (b * ec2_2004.hc_eff(h, d, x))
        close = (b - 2 * a) / (count - 1) <= 5 * a
        near = ec2_2004.sr_max_close(c, diameter, rho, 0.8, 0.5)
        far = ec2_2004.sr_max_far(h, x) if code == "EC2" else max(near, 1.7 * 0.75 * (h - x))
        theirs = ec2_2004.wk(near if close else far, ec2_2004.eps_sm_eps_cm(sigma_s, E_s / E_CM, rho, k_t, F_CTM, E_s))
        member = beam(
            action("frequent" if k_t == 0.6 else "quasi_permanent", M=sigma_s * J / (15 * (d - x)) / 1e6),
            code=code,
            section={"shape": "rectangle", "b": f"{b} mm", "h": f"{h} mm"},
            bars={"bottom": f"{count}Φ{diameter}"},
            axis_distance=f"{a} mm",
            load_duration="sustained" if k_t == 0.4 else "short",
            checks=["crack_width"],
        )
        assert value(one(member, "crack_width"), "w_k") == pytest.approx(theirs, rel=1e-5)
        regimes.add(close)
    assert regimes == {True, False}


def test_crack_width_of_a_tie():
    rho = area(3, 16) / (300 * 2.5 * 45)
    strain = ec2_2004.eps_sm_eps_cm(300e3 / area(6, 16), 200e3 / E_CM, rho, 0.4, F_CTM, 200e3)
    check = one(beam(action("quasi_permanent", N=-300), code="EC2", **TIE), "crack_width")
    assert value(check, "w_k") == pytest.approx(ec2_2004.sr_max_close(37, 16, rho, 0.8, 1) * strain)


def test_the_less_stretched_face_of_a_tie_may_crack_more():
    bars = [{"bars": "6Φ12", "y": "30 mm"}, {"bars": "1Φ30", "y": "440 mm"}]
    check = one(beam(action("quasi_permanent", N=-300, M=8), **(TIE | {"bars": bars})), "crack_width")
    assert printed(check)["Phi_eq"] == 30
    assert printed(check)["sigma_s_2"] == pytest.approx((300e3 * 220 - 8e6) / 410 / area(1, 30))


def test_the_env_s_crack_width_by_hand():
    (x, J), f_ctm, A_id = cracked_rectangle(15), 0.3 * 24.9 ** (2 / 3), 150_000 + 15 * A_S
    y = (150_000 * 250 + 15 * A_S * 45) / A_id
    M_cr = f_ctm * (300 * 500**3 / 12 + 150_000 * (250 - y) ** 2 + 15 * A_S * (y - 45) ** 2) / y
    strain = 15 * 80e6 * (455 - x) / J / 206e3 * (1 - 0.5 * (M_cr / 80e6) ** 2)
    spacing = 50 + 0.25 * 0.8 * 0.5 * 16 * 300 * 2.5 * 45 / A_S
    check = one(beam(action("quasi_permanent", M=80), code="EC2-ENV"), "crack_width")
    assert value(check, "w_k") == pytest.approx(1.7 * strain * spacing)


@pytest.mark.parametrize(
    ("code", "exposure", "limits"),
    [
        ("NTC2018", "XC3", [0.4, 0.3]),
        ("NTC2018", "XC4", [0.3, 0.2]),
        ("NTC2018", "XC1 + XS3", [0.2, 0.2]),
        ("EC2", "XC1", [0.4]),
        ("EC2", "XC2", [0.3]),
    ],
)
def test_crack_limits(code, exposure, limits):
    member = beam(action("frequent", M=50), action("quasi_permanent", M=50), code=code, exposure=exposure)
    assert [value(check, "w_lim") for check in all_of(member, "crack_width")] == limits


def test_a_compressed_section_does_not_crack():
    member = column(action("frequent", N=1000, M=20), action("frequent", N=1000, M=20, My=15), exposure="XC1")
    assert [value(check, "w_k") for check in all_of(member, "crack_width")] == [0, 0]


def test_a_central_mesh_in_tension_answers_for_the_whole_thickness():
    wall = {"kind": "tie", "section": {"shape": "rectangle", "b": "1 m", "h": "150 mm"}}
    member = beam(action("quasi_permanent", N=-200), bars=[{"bars": "7Φ12", "y": "75 mm"}], **wall)
    # So little steel leaves the strain at its floor of 0.6·σ_s/E_s.
    A_s = area(7, 12)
    expected = 0.6 * 200e3 / A_s / 210e3 * (3.4 * 69 + 0.425 * 0.8 * 12 / (A_s / 150_000))
    assert value(one(member, "crack_width"), "w_k") == pytest.approx(expected)


@pytest.mark.parametrize(("h", "warns"), [(250, True), (1200, False)])
def test_the_en_s_wide_spacing_formula_warns_where_it_is_no_upper_bound(h, warns):
    slab = {"kind": "slab", "section": {"shape": "rectangle", "b": "1 m", "h": f"{h} mm"}, "exposure": "XC1"}
    member = beam(action("quasi_permanent", M=25), code="EC2", bars={"bottom": "Φ14/300 mm"}, **slab)
    assert any("(7.11)" in text for text in one(member, "crack_width").warnings) == warns
