"""Clear distances and covers measured on unsymmetrical bars, and the materials that the NTC admits."""

import pytest
from checks.members import CIRCLE, TEE, all_of, beam, leaves_out, one
from checks.pages import sides

SLAB = {"kind": "slab", "section": {"shape": "rectangle", "b": "1 m", "h": "200 mm"}}


def detailed(**keys):
    return beam(checks=["detailing"], **keys)


def placed(*bars):
    return [{"bars": f"1Φ{diameter}", "x": f"{x} mm", "y": f"{y} mm"} for diameter, x, y in bars]


@pytest.mark.parametrize(
    ("keys", "least", "clear"),
    [
        ({"bars": placed((12, 40, 50), (26, 70, 90))}, 26, 50 - 19),
        ({"bars": placed((12, 40, 50), (16, 200, 50), (20, 260, 130)), "aggregate": "16 mm"}, 21, 100 - 18),
        (SLAB | {"bars": {"bottom": "Φ12/200 mm + Φ16/300 mm"}}, 20, 120 - 16),
        (SLAB | {"bars": {"bottom": "Φ12/200 mm + 3Φ16"}}, 20, 125 - 16),
        (SLAB | {"bars": {"bottom": "Φ12/200 mm", "top": "Φ10/100 mm"}}, 20, 90),
    ],
)
def test_the_clear_distance_is_the_least_between_any_two_bars(keys, least, clear):
    member = detailed(**keys)
    assert sides(one(member, "clear_spacing")) == pytest.approx([least, clear])
    assert leaves_out(member, "inerti") == ("aggregate" not in keys)


def test_one_bar_has_no_clear_distance():
    assert not all_of(detailed(bars={"bottom": "1Φ20"}), "clear_spacing")


@pytest.mark.parametrize(
    ("keys", "cover"),
    [
        ({"bars": placed((16, 150, 100), (20, 30, 200))}, 20),
        ({"bars": placed((16, 150, 100), (20, 265, 200))}, 25),
        ({"bars": placed((16, 150, 100), (20, 150, 460))}, 30),
        (SLAB | {"bars": placed((16, 10, 50), (20, 500, 100))}, 42),
        (SLAB | {"bars": placed((16, 10, 50), (20, 500, 160))}, 30),
        ({"section": TEE, "bars": placed((16, 450, 100), (20, 100, 410))}, 20),
        ({"section": CIRCLE, "bars": placed((16, 300, 100), (20, 450, 500))}, 40),
    ],
)
def test_the_cover_is_the_least_to_any_face(keys, cover):
    assert sides(one(detailed(exposure="XC1", **keys), "cover"))[1] == pytest.approx(cover)


def test_the_bond_cover_is_that_of_the_bar_with_least_to_spare():
    bars = placed((10, 30, 100), (32, 200, 56), (20, 150, 400))
    assert sides(one(detailed(bars=bars, exposure="XC1", code="EC2"), "bond_cover")) == [42, 40]


@pytest.mark.parametrize(("gap", "warnings"), [(0.5, 0), (0, 0), (-0.5, 2)])
def test_bars_may_touch_each_other_and_the_face(gap, warnings):
    assert len(detailed(bars=placed((20, 100, 10 + gap), (20, 120 + gap, 10 + gap))).warnings) == warnings


@pytest.mark.parametrize(
    ("code", "f_ck", "refused"), [("NTC2018", 16, False), ("NTC2018", 15.5, True), ("EC2", 12, False)]
)
def test_the_weakest_concrete(code, f_ck, refused):
    checks = all_of(detailed(concrete={"fck": f"{f_ck} MPa"}, code=code), "concrete_class")
    assert [check.passed for check in checks] == [False] * refused


@pytest.mark.parametrize(
    ("steel", "bar", "stirrup", "expected"),
    [
        ("B450A", 10, 10, []),
        ("B450A", 11, 8, [[11, 10]]),
        ("B450A", 8, 12, [[12, 10]]),
        ("B450C", 40, 8, []),
        ("B450C", 41, 8, [[41, 40]]),
        ("FeB44k", 50, 8, []),
    ],
)
def test_the_thickest_bar_of_each_grade(steel, bar, stirrup, expected):
    member = detailed(steel=steel, bars={"bottom": f"2Φ{bar}", "top": "2Φ8"}, stirrups=f"Φ{stirrup}/200 mm")
    assert [sides(check) for check in all_of(member, "grade_diameter")] == expected
