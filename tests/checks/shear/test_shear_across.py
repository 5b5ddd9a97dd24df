"""Shear along the width, shear in two directions, and circles."""

import math

import pytest
from checks.members import CIRCLE, F_CD, F_YD, TEE, all_of, area, beam, leaves_out, one, printed, value
from checks.pages import says
from random_members import action


def placed(*bars):
    return [{"bars": f"1Φ{diameter}", "x": f"{x} mm", "y": f"{y} mm"} for diameter, x, y in bars]


def shear(bars, **keys):
    forces = {name: keys.pop(name) for name in ("V", "Vx") if name in keys} or {"Vx": 10}
    return one(beam(action(M=10, **forces), bars=bars, checks=["shear"], **keys), "shear")


@pytest.mark.parametrize("mirrored", [False, True])
@pytest.mark.parametrize(
    ("bars", "A_s", "d"),
    [
        ([(12, 40, 45), (12, 40, 455), (24, 245, 45), (24, 245, 455)], area(2, 12), 260),
        ([(12, 55, 45), (12, 55, 455), (24, 260, 45), (24, 260, 455)], area(2, 12), 245),
        ([(12, 40, 45), (14, 49.5, 455), (24, 260, 45), (24, 260, 455)], area(1, 12) + area(1, 14), 250.5),
        (
            [(12, 40, 45), (14, 130, 455), (24, 260, 45), (24, 260, 455)],
            area(1, 12) + area(1, 14),
            (144 * 260 + 196 * 170) / 340,
        ),
    ],
)
def test_the_chord_is_the_outermost_line_of_bars_on_the_weaker_side(bars, A_s, d, mirrored):
    found = printed(shear(placed(*((size, 300 - x if mirrored else x, y) for size, x, y in bars))))
    assert (found["A_s"], found["d"], found["b_w"]) == pytest.approx((A_s, d, 500))


def test_the_bars_of_a_flange_are_no_chord_for_the_web():
    wings, web = [(20, 295, 455), (20, 605, 455)], [(12, 345, 45), (12, 555, 45)]
    found = printed(shear(placed(*wings, *web), section=TEE))
    assert (found["A_s"], found["d"]) == pytest.approx((area(1, 12), 255))
    check = one(beam(action(M=-10, Vx=10), bars=placed(*wings), section=TEE, checks=["shear"]), "shear")
    assert (check.passed, value(check, "V_Rd")) == (False, None)


@pytest.mark.parametrize(("My", "A_s", "d"), [(5, area(2, 12), 260), (-5, area(2, 24), 245)])
def test_a_moment_about_y_names_the_side_that_is_the_chord(My, A_s, d):
    bars = placed((12, 40, 45), (12, 40, 455), (24, 245, 45), (24, 245, 455))
    check = one(beam(action(M=10, My=My, Vx=10), bars=bars, checks=["shear"]), "shear")
    assert (printed(check)["A_s"], printed(check)["d"]) == pytest.approx((A_s, d))
    assert says(check.sheet(), "lato sinistro" if My > 0 else "lato destro")


def test_each_direction_has_its_own_legs():
    stirrups = {"bar": "Φ8", "spacing": "200 mm", "legs": 2, "legs_x": 3, "angle": "45°"}
    check = shear({"bottom": "4Φ16", "top": "4Φ16"}, stirrups=stirrups)
    assert value(check, "Vx_Rd") == pytest.approx(0.9 * 255 * area(3, 8) / 200 * F_YD * 2.5 / 1e3)
    assert value(check, "V_Rsd") == pytest.approx(0.9 * 455 * area(2, 8) / 200 * F_YD * 3.5 / math.sqrt(2) / 1e3)
    assert says(check.sheet(), "Direzione y")


@pytest.mark.parametrize(("V", "Vx"), [(0.6, 0.79), (-0.6, 0.81), (0, 0.99), (0, -1.01), (1.01, 0.01)])
def test_two_shears_meet_on_an_ellipse(V, Vx):
    bars = {"bottom": "4Φ16", "top": "2Φ16"}
    V_Rd, Vx_Rd = (value(shear(bars), name) for name in ("V_Rd", "Vx_Rd"))
    check = shear(bars, V=V * V_Rd, Vx=Vx * Vx_Rd)
    assert check.utilisation == pytest.approx(math.hypot(V, Vx))
    assert check.passed == (math.hypot(V, Vx) <= 1)


def test_no_resistance_fails_the_check_without_entering_the_ellipse():
    pulled = beam(action(N=-100, M=10, V=5, Vx=5), bars={"bottom": "4Φ16", "top": "2Φ16"}, checks=["shear"])
    assert (printed(one(pulled, "shear"))["eta_V"], one(pulled, "shear").passed) == (0, False)


@pytest.mark.parametrize(("Vx", "angle"), [(0, 60), (40, 90)])
def test_a_circle_s_equivalent_web(Vx, angle):
    stirrups = {"bar": "Φ8", "spacing": "200 mm", "angle": "60°"}
    check = shear({"ring": "8Φ20"}, section=CIRCLE, stirrups=stirrups, V=30, Vx=Vx)
    d, alpha = 300 + 2 * 255 / math.pi, math.radians(angle)
    opening = 2 * math.acos((d - 300) / 300)
    b_w = 300**2 * (math.pi - (opening - math.sin(opening)) / 2) / d
    reach = 0.9 * d * (2.5 + 1 / math.tan(alpha)) / 1e3
    V_Rsd = reach * math.pi / 4 * area(2, 8) / 200 * F_YD * math.sin(alpha)
    assert (value(check, "V_Rsd"), value(check, "V_Rcd")) == pytest.approx((V_Rsd, reach * b_w * 0.5 * F_CD / 7.25))
    assert printed(check)["A_s"] == pytest.approx(area(4, 20))
    assert check.utilisation == pytest.approx(math.hypot(30, Vx) / value(check, "V_Rd"))
    assert not says(check.sheet(), "Direzione y")


@pytest.mark.parametrize(
    ("across", "up", "offset", "is_ring"),
    [
        (200, 200, 29, True),
        (200, 200, 31, False),
        (200, 117, 0, True),
        (200, 114, 0, False),
        (117, 200, 0, True),
        (114, 200, 0, False),
    ],
)
def test_a_circle_s_bars_must_surround_its_centre(across, up, offset, is_ring):
    """Their centroid within D/20 of it, and their inertias within a factor of 3: 200/√3 is 115.5."""
    x, y = 300 + 0.6 * offset, 300 + 0.8 * offset
    bars = placed((20, x - across, y), (20, x + across, y), (20, x, y - up), (20, x, y + up))
    loaded, unloaded = (beam(*each, section=CIRCLE, bars=bars, checks=["shear"]) for each in ([action(V=10)], []))
    assert bool(all_of(loaded, "shear")) == bool(all_of(unloaded, "shear")) == is_ring
    assert leaves_out(loaded, "lungo il perimetro") != is_ring
