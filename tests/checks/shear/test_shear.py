import math
from random import Random

import numpy as np
import pytest
from checks.members import A_S, CIRCLE, F_CD, F_YD, TEE, area, beam, column, leaves_out, one, value
from random_members import action
from structuralcodes.codes import ec2_2004


def V_Rd(member, name="V_Rd"):
    return 1e3 * value(one(member, "shear"), name)


def random_web(rng):
    b, h, f_ck, count = rng.randrange(200, 1001), rng.randrange(150, 901), rng.randrange(16, 71), rng.randint(2, 8)
    section = {"shape": "rectangle", "b": f"{b} mm", "h": f"{h} mm"}
    keys = {"section": section, "concrete": {"fck": f"{f_ck} MPa"}, "bars": {"bottom": f"{count}Φ18"}}
    return b, h, f_ck, area(count, 18), keys | {"checks": ["shear"]}


@pytest.mark.parametrize("code", ["NTC2018", "EC2"])
def test_without_stirrups_against_structuralcodes(code):
    rng = Random(0)
    for _ in range(40):
        b, h, f_ck, A_s, keys = random_web(rng)
        N = b * h * rng.choice((0, rng.uniform(-2 if code == "EC2" else 0, 8)))
        theirs = ec2_2004.VRdc(f_ck, h - 45, A_s, b, N, b * h, 0.85 * f_ck / 1.5)
        assert V_Rd(beam(action(N=N / 1e3, M=1, V=10), code=code, **keys)) == pytest.approx(theirs)


def test_with_stirrups_against_the_best_of_structuralcodes_angles():
    rng, regimes = Random(1), set()
    for _ in range(40):
        b, h, f_ck, _, keys = random_web(rng)
        legs, s, alpha, z = rng.choice((2, 4, 6)), rng.randrange(40, 200), rng.choice((90, 60, 45)), 0.9 * (h - 45)
        stirrups = {"bar": "Φ12", "spacing": f"{s} mm", "legs": legs, "angle": f"{alpha}°"}
        theirs = max(
            min(
                ec2_2004.VRds(area(legs, 12), s, z, theta, 450, alpha),
                ec2_2004.VRdmax(b, z, f_ck, theta, 0, b * h, 0.85 * f_ck / 1.5, alpha),
            )
            for theta in np.linspace(21.802, 45, 600)
        )
        member = beam(action(M=1, V=10), code="EC2", stirrups=stirrups, **keys)
        assert V_Rd(member) == pytest.approx(theirs, rel=1e-3)
        regimes.add(np.searchsorted([1.001, 2.499], value(one(member, "shear"), "cot_theta")))
    assert regimes == {0, 1, 2}


@pytest.mark.parametrize(("share", "alpha_c"), [(-0.1, 1), (0, 1), (0.1, 1.1), (0.4, 1.25), (0.8, 0.5), (1.1, 0)])
def test_the_ntc_s_struts_under_axial_force(share, alpha_c):
    member = column(action(N=share * 150 * F_CD, V=10), stirrups={"bar": "Φ16", "spacing": "50 mm"})
    assert value(one(member, "shear"), "V_Rcd") * 1e3 == pytest.approx(0.9 * 455 * 300 * alpha_c * 0.5 * F_CD / 2)


def test_under_the_ntc_tension_leaves_no_resistance_without_stirrups():
    member = beam(action(N=-100, M=30, V=5))
    assert (V_Rd(member), one(member, "shear").passed) == (0, False)


def test_a_tee_resists_with_its_web_and_the_sign_of_shear_is_immaterial():
    assert V_Rd(beam(action(M=1, V=-50), section=TEE)) == V_Rd(beam(action(M=1, V=50)))
    assert one(beam(action(M=1, V=-500)), "shear").passed is False


def test_with_no_moment_the_weaker_face_counts():
    bars = {"bottom": "6Φ24", "top": "4Φ16"}
    assert V_Rd(beam(action(V=50), bars=bars)) == pytest.approx(ec2_2004.VRdc(25, 455, A_S, 300, 0, 150_000, F_CD))


def test_two_shears_interact():
    vertical, horizontal = (0.9 * d * area(2, 8) / 200 * F_YD * 2.5 / 1e3 for d in (455, 255))
    check = one(column(action(V=0.8 * vertical, Vx=-0.8 * horizontal), stirrups="Φ8/200 mm"), "shear")
    assert (value(check, "V_Rd"), value(check, "Vx_Rd")) == pytest.approx((vertical, horizontal))
    assert (check.utilisation, check.passed) == (pytest.approx(0.8 * math.sqrt(2)), False)


def test_stirrups_that_lean_in_the_vertical_plane_do_not_help_a_horizontal_shear():
    leaning, square = (
        column(action(Vx=50), stirrups={"bar": "Φ16", "spacing": "50 mm", "angle": angle}) for angle in ("45°", "90°")
    )
    assert V_Rd(leaning) > V_Rd(square)
    assert V_Rd(leaning, "Vx_Rd") == V_Rd(square, "Vx_Rd")


def test_a_circle_takes_the_resultant_shear_on_its_equivalent_web():
    member = column(action(V=60, Vx=80), section=CIRCLE, bars={"ring": "12Φ20"}, stirrups="Φ8/200 mm")
    expected = 0.9 * (300 + 2 * 255 / math.pi) * math.pi / 4 * area(2, 8) / 200 * F_YD * 2.5
    assert (V_Rd(member), one(member, "shear").utilisation) == pytest.approx((expected, 100e3 / expected))


def test_a_circle_with_bars_on_one_side_is_not_taken_for_a_ring():
    member = beam(action(M=-1, V=50), section=CIRCLE, bars=[{"bars": "4Φ20", "y": "100 mm"}], checks=["shear"])
    assert member.passed is None
    assert leaves_out(member, "barre distribuite lungo il perimetro")
    assert leaves_out(member, "Taglio (V)")
