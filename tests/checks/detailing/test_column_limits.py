"""Every arm of the rules for columns: NTC 2018 §4.1.6.1.2 and EN 1992-1-1 §9.5."""

import math

import pytest
from checks.members import CIRCLE, F_YD, TEE, all_of, column, leaves_out, one
from checks.pages import sides
from random_members import action


def detailed(*actions, **keys):
    return column(*actions, checks=["detailing"], **keys)


def placed(*points):
    return [{"bars": "1Φ16", "x": f"{x} mm", "y": f"{y} mm"} for x, y in points]


@pytest.mark.parametrize(
    ("code", "thinnest", "b", "h", "limit"),
    [
        ("NTC2018", 14, 300, 500, 12 * 14),
        ("NTC2018", 22, 200, 500, 250),
        ("EC2", 14, 300, 500, 20 * 14),
        ("EC2", 22, 300, 500, 300),
        ("EC2", 22, 500, 320, 320),
        ("EC2", 22, 450, 500, 400),
    ],
)
def test_ties(code, thinnest, b, h, limit):
    section = {"shape": "rectangle", "b": f"{b} mm", "h": f"{h} mm"}
    member = detailed(section=section, bars={"bottom": "2Φ28", "top": f"2Φ{thinnest}"}, stirrups="Φ8/200 mm", code=code)
    assert sides(one(member, "tie_spacing")) == [200, limit]
    assert sides(one(member, "tie_diameter")) == [7, 8]
    assert sides(one(member, "bar_diameter")) == [12 if code == "NTC2018" else 8, thinnest]
    assert leaves_out(member, "Infittimento") == (code == "EC2")


def test_the_least_steel_follows_the_greatest_ultimate_compression():
    actions = action(N=2000), action(N=2600), action(N=-3000), action("characteristic", N=4000)
    assert sides(one(detailed(*actions), "least_steel"))[0] == pytest.approx(260e3 / F_YD)


def test_a_column_that_is_only_pulled_has_no_compression():
    steps = one(detailed(action(N=-100)), "least_steel").sheet().steps()
    assert [step.term.value for step in steps if step.term.name == "N_Ed"] == [0]


@pytest.mark.parametrize(
    ("fourth", "corners"),
    [((260, 460), 4), ((151.5, 460), 4), ((150.5, 460), 3), ((260, 251.5), 4), ((260, 250.5), 3), ((100, 400), 3)],
)
def test_a_bar_on_an_axis_stands_for_no_corner(fourth, corners):
    bars = placed((40, 40), (260, 40), (40, 460), fourth)
    assert sides(one(detailed(bars=bars, code="EC2"), "corner_bars")) == [4, corners]


@pytest.mark.parametrize("keys", [{"section": TEE}, {"section": CIRCLE, "bars": {"ring": "6Φ20"}}])
def test_only_a_rectangle_has_four_corners(keys):
    assert not all_of(detailed(code="EC2", **keys), "corner_bars")


CORNERS = (40, 40), (260, 40), (260, 460), (40, 460)


@pytest.mark.parametrize(
    ("points", "widest"),
    [
        ((*CORNERS, (40, 200), (260, 290)), 260),
        ((*CORNERS, (40, 250), (236, 250)), math.hypot(24, 210)),
        ((*CORNERS, (40, 250), (234, 250)), 420),
        (((40, 40), (260, 40), (260, 460)), math.hypot(220, 420)),
        (((40, 40), (260, 40), (260, 440)), 1600 - 220 - 400),
        (((40, 460), (260, 460), (40, 60)), 1600 - 220 - 400),
        (((260, 60), (260, 200), (260, 460)), 1600 - 400),
    ],
)
def test_the_spacing_runs_round_the_bars_within_25_mm_of_the_outermost(points, widest):
    widest = max(widest, 220)
    assert sides(one(detailed(bars=placed(*points)), "bar_spacing")) == pytest.approx([widest, 300])
