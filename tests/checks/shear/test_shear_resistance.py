"""The resistances of NTC 2018 §4.1.2.3.5 and EN 1992-1-1 §6.2, from their formulas."""

import math
from random import Random

import pytest
from checks.members import F_CD, F_CTM, F_YD, all_of, area, beam, one, printed, value
from checks.outlines import Bars, Outline, random_outline
from checks.pages import says, warns
from random_members import action

# σ_cp over f_cd, on both sides of each limit.
COMPRESSIONS = (-0.6, -0.05, -0.004, 0, 0.05, 0.19, 0.21, 0.24, 0.26, 0.49, 0.51, 0.59, 0.61, 0.9, 1.05)
OUTLINES = {
    "k and ρ at their caps": Outline(250, 200, Bars(5, 20, 45), Bars(4, 20, 35)),
    "v_min": Outline(500, 700, Bars(2, 12, 45), Bars(2, 10, 35)),
    "T": Outline(300, 500, Bars(4, 20, 45), Bars(3, 16, 60), 900, 120),
}


def without_stirrups(code, b_w, d, A_sl, sigma_cp):
    if code == "NTC2018" and sigma_cp < -0.1 * F_CTM:
        return 0
    k, rho = min(1 + math.sqrt(200 / d), 2), min(A_sl / (b_w * d), 0.02)
    strength = max(0.18 * k * (100 * rho * 25) ** (1 / 3) / 1.5, 0.035 * k**1.5 * math.sqrt(25))
    return max(strength + 0.15 * min(sigma_cp, 0.2 * F_CD), 0) * b_w * d


def strut_strength(code, share):
    crushing = max(2.5 * (1 - share), 0)
    if code == "EC2":
        return min(1, crushing) * 0.6 * (1 - 25 / 250) * F_CD
    return min(max(1 + share, 1), 1.25, crushing) * 0.5 * F_CD


@pytest.mark.parametrize("code", ["NTC2018", "EC2"])
@pytest.mark.parametrize("name", OUTLINES)
def test_without_stirrups(name, code):
    outline = OUTLINES[name]
    cases = [(share * F_CD, sagging) for share in COMPRESSIONS for sagging in (True, False)]
    actions = [action(N=sigma * outline.area / 1e3, M=0.001 if sagging else -0.001, V=-30) for sigma, sagging in cases]
    checks = all_of(beam(*actions, code=code, checks=["shear"], **outline.as_keys()), "shear")
    for check, (sigma_cp, sagging) in zip(checks, cases, strict=True):
        A_sl, d = outline.steel(sagging)[0]
        V_Rd = without_stirrups(code, outline.b, d, A_sl, sigma_cp) / 1e3
        assert value(check, "V_Rd") == pytest.approx(V_Rd)
        assert check.passed == (V_Rd >= 30)


@pytest.mark.parametrize(("share", "significant"), [(0.099, False), (0.101, True)])
def test_the_ntc_s_significant_tension_is_a_tenth_of_the_tensile_strength(share, significant):
    check = one(beam(action(N=-share * F_CTM * 150, M=10, V=10), checks=["shear"]), "shear")
    assert (value(check, "V_Rd") == 0) == warns(check, "significativa") == significant
    assert check.passed != significant


@pytest.mark.parametrize("code", ["NTC2018", "EC2"])
@pytest.mark.parametrize("angle", [90, 60])
@pytest.mark.parametrize(("diameter", "legs", "spacing"), [(6, 2, 250), (10, 3, 140), (14, 4, 60)])
def test_with_stirrups(diameter, legs, spacing, angle, code):
    outline = random_outline(Random(diameter + angle))
    stirrups = {"bar": f"Φ{diameter}", "spacing": f"{spacing} mm", "legs": legs, "angle": f"{angle}°"}
    actions = [action(N=share * F_CD * outline.area / 1e3, M=10, V=30) for share in COMPRESSIONS]
    checks = all_of(beam(*actions, stirrups=stirrups, code=code, checks=["shear"], **outline.as_keys()), "shear")
    z, alpha = 0.9 * (outline.h - outline.bottom.a), math.radians(angle)
    ties = area(legs, diameter) / spacing * F_YD * math.sin(alpha)
    for check, share in zip(checks, COMPRESSIONS, strict=True):
        struts = outline.b * strut_strength(code, share)
        cot_theta = math.sqrt(min(max(struts / ties, 1 + 1**2), 1 + 2.5**2) - 1)
        reach = z * (1 / math.tan(alpha) + cot_theta) / 1e3
        expected = cot_theta, reach * ties, reach * struts / (1 + cot_theta**2)
        assert [value(check, name) for name in ("cot_theta", "V_Rsd", "V_Rcd")] == pytest.approx(expected, abs=1e-5)
    assert says(checks[0].sheet(), "si suppongono inclinate") == ("alpha" in printed(checks[0])) == (angle != 90)


@pytest.mark.parametrize("stirrups", ["Φ8/150 mm", "Φ16/40 mm"])
def test_a_truss_stronger_than_the_concrete_fails_by_its_weaker_part(stirrups):
    check = one(beam(action(M=10, V=100), stirrups=stirrups, checks=["shear"]), "shear")
    assert check.utilisation == pytest.approx(100 / min(value(check, "V_Rsd"), value(check, "V_Rcd")))


@pytest.mark.parametrize(("face", "other"), [("bottom", "top"), ("top", "bottom")])
def test_with_no_action_the_resistance_is_that_of_the_bottom_bars_if_there_are_any(face, other):
    alone, both = ({face: "4Φ16"}, {face: "4Φ16", other: "2Φ12"})
    assert printed(one(beam(bars=alone, checks=["shear"]), "shear"))["A_s"] == pytest.approx(area(4, 16))
    found = printed(one(beam(bars=both, checks=["shear"]), "shear"))
    assert found["A_s"] == pytest.approx(area(4, 16) if face == "bottom" else area(2, 12))
    assert "V_x_Ed" not in found


@pytest.mark.parametrize(
    ("keys", "warned"), [({}, True), ({"kind": "slab"}, False), ({"stirrups": "Φ8/150 mm"}, False)]
)
def test_only_a_slab_goes_without_stirrups_unremarked(keys, warned):
    assert warns(one(beam(action(M=10, V=10), checks=["shear"], **keys), "shear"), "Non sono indicate staffe") == warned
