"""With stirrups, V_Rd is the larger of the concrete's and the truss's; and which bars are the chord."""

import math

import pytest
from checks.members import F_YD, area, beam, column, one, printed, value
from checks.pages import says
from random_members import action

SQUARE = {"section": {"shape": "rectangle", "b": "500 mm", "h": "500 mm"}, "axis_distance": "50 mm"}


def test_light_ties_do_not_lower_a_column_s_resistance():
    bare, tied = (
        one(column(action(N=1000, M=50, V=130), **SQUARE, **keys), "shear") for keys in ({}, {"stirrups": "Φ6/24 cm"})
    )
    k, rho = 1 + math.sqrt(200 / 450), area(3, 20) / (500 * 450)
    concrete = (0.12 * k * (100 * rho * 25) ** (1 / 3) + 0.15 * 0.2 * 0.85 * 25 / 1.5) * 500 * 450 / 1e3
    assert [value(bare, "V_Rd"), value(tied, "V_Rd"), value(tied, "V_Rdc")] == pytest.approx([concrete] * 3)
    assert value(tied, "V_Rsd") == pytest.approx(0.9 * 450 * area(2, 6) / 240 * F_YD * 2.5 / 1e3)
    assert (tied.passed, says(tied.sheet(), "prevale il solo calcestruzzo")) == (True, True)


def test_under_tension_the_truss_stands_alone_with_no_warning():
    check = one(beam(action(N=-100, M=30, V=50), stirrups="Φ8/15 cm"), "shear")
    assert (value(check, "V_Rdc"), value(check, "V_Rd"), check.warnings) == (0, value(check, "V_Rsd"), ())
    assert says(check.sheet(), "prevale il traliccio")
    assert says(check.sheet(), "ritenuta significativa")
    assert not says(one(beam(action(N=-1, M=30, V=50), stirrups="Φ8/15 cm"), "shear").sheet(), "ritenuta significativa")


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("rows", "in_chord"),
    [
        ({50: 3, 216.67: 2, 383.33: 2, 550: 3}, [50]),
        ({50: 3, 133: 2, 217: 2, 300: 2, 383: 2, 467: 2, 550: 3}, [50]),
        ({50: 3, 100: 2, 550: 3}, [50, 100]),
        ({50: 3, 100: 2, 150: 2, 550: 3}, [50, 100, 150]),
        ({50: 3, 100: 2, 250: 2, 400: 2, 550: 3}, [50, 100]),
        ({50: 3, 200: 2}, [50, 200]),
        ({50: 3, 201: 2, 550: 3}, [50]),
        ({50: 3, 150: 2, 285: 2, 550: 3}, [50, 150, 285]),
        ({50: 3, 125: 2, 250: 2, 350: 2}, [50, 125]),
        ({50: 3, 126: 2, 250: 2, 350: 2}, [50]),
        ({50: 3, 250: 3, 550: 3}, [50, 250]),
        ({50: 3, 250: 1, 550: 3}, [50, 250]),
        ({50: 3, 250: 4, 550: 3}, [50, 250]),
        ({50: 3, 300: 3}, [50]),
        ({300: 3, 550: 3}, [300]),
    ],
)
def test_a_second_layer_is_in_the_chord_and_side_bars_are_not(rows, in_chord, sign):
    bars = [{"bars": f"{count}Φ20", "y": f"{y if sign > 0 else 600 - y:.2f} mm"} for y, count in rows.items()]
    deep = {"shape": "rectangle", "b": "300 mm", "h": "600 mm"}
    page = printed(one(beam(action(M=sign * 10, V=10), section=deep, bars=bars, checks=["shear"]), "shear"))
    count = sum(rows[y] for y in in_chord)
    assert page["A_s"] == pytest.approx(area(count, 20))
    assert page["d"] == pytest.approx(600 - sum(rows[y] * y for y in in_chord) / count)


@pytest.mark.parametrize(("x", "in_chord"), [(112, False), (113, True), (187, True), (188, False)])
def test_a_bar_in_the_middle_quarter_of_the_web_is_no_side_bar(x, in_chord):
    bars = [{"bars": "3Φ20", "y": "45 mm"}, {"bars": "1Φ20", "x": f"{x} mm", "y": "240 mm"}]
    page = printed(one(beam(action(M=10, V=10), bars=bars, checks=["shear"]), "shear"))
    assert page["A_s"] == pytest.approx(area(4 if in_chord else 3, 20))
