"""Every arm of the rules for beams and slabs: NTC 2018 §4.1.6.1.1, EN 1992-1-1 §9.2 and §9.3."""

import math
from random import Random

import pytest
from checks.members import F_CTM, all_of, area, beam, leaves_out, one
from checks.outlines import Bars, Outline, random_outline
from checks.pages import comparison, sides
from random_members import action

BOTH_WAYS = action(M=10), action(M=-10)


def detailed(*actions, **keys):
    return beam(*actions, checks=["detailing"], **keys)


def rules(member):
    return {check.rule for check in member.checks}


def strip(h, b=1000):
    return {"shape": "rectangle", "b": f"{b} mm", "h": f"{h} mm"}


@pytest.mark.parametrize("code", ["NTC2018", "EC2"])
@pytest.mark.parametrize("seed", range(10))
def test_a_beam_bent_both_ways(seed, code):
    rng = Random(seed)
    outline, legs, angle = random_outline(rng), rng.choice((2, 3, 4)), rng.choice((90, 60))
    stirrups = {"bar": "Φ8", "spacing": "110 mm", "legs": legs, "angle": f"{angle}°"}
    member = detailed(*BOTH_WAYS, stirrups=stirrups, code=code, **outline.as_keys())
    b, h, top, bottom, alpha = outline.b, outline.h, outline.top, outline.bottom, math.radians(angle)
    stretched = outline.uncracked(True)[1]
    b_t, share = outline.concrete_moment(True, 0, end=stretched) / stretched, 0.26 * F_CTM / 450
    shallowest = max(top, bottom, key=lambda bars: bars.a)
    d = h - shallowest.a
    expected = {
        "least_steel_bottom": [share * b * (h - bottom.a), bottom.area],
        "least_steel_top": [share * b_t * (h - top.a), top.area],
        "greatest_steel": [max(top.area, bottom.area), 0.04 * outline.area],
        "compression_bars_top": [110, 15 * top.diameter],
        "compression_bars_bottom": [110, 15 * bottom.diameter],
    }
    if code == "NTC2018":
        expected["stirrup_area"] = [1.5 * b, area(legs, 8) / 0.110]
        expected["stirrup_spacing"] = [110, min(0.8 * d, 1000 / 3)]
    else:
        expected["stirrup_area"] = [0.08 * math.sqrt(25) / 450, area(legs, 8) / (110 * b * math.sin(alpha))]
        expected["stirrup_spacing"] = [110, 0.75 * d * (1 + 1 / math.tan(alpha))]
        expected["leg_spacing"] = [
            (b - 2 * outline.side + max(top.diameter, bottom.diameter) + 8) / (legs - 1),
            0.75 * d,
        ]
    assert rules(member) == {*expected, "clear_spacing", "bond_cover"}
    for rule, (demand, capacity) in expected.items():
        assert sides(one(member, rule)) == pytest.approx([demand, capacity]), rule
        assert one(member, rule).passed == (demand <= capacity), rule


@pytest.mark.parametrize(
    ("bars", "moments", "faces"),
    [
        ("bottom", [], {"bottom"}),
        ("top", [], {"top"}),
        ("top", [0], {"top"}),
        ("top", [0.0001], {"bottom"}),
        ("bottom", [-0.0001], {"top"}),
        ("bottom", [0, 10], {"bottom"}),
    ],
)
def test_the_least_steel_is_asked_of_each_stretched_face(bars, moments, faces):
    member = detailed(*(action(M=M) for M in moments), bars={bars: "4Φ16"})
    assert {rule for rule in rules(member) if "least" in rule} == {f"least_steel_{face}" for face in faces}
    for face in faces - {bars}:
        assert sides(one(member, f"least_steel_{face}")) == pytest.approx([0.26 * F_CTM / 450 * 300 * 500, 0])


def test_legs_are_never_more_than_600_mm_apart():
    keys = {"section": strip(1200, 700), "bars": {"bottom": "2Φ20 + 2Φ12"}, "stirrups": "Φ8/200 mm", "code": "EC2"}
    assert sides(one(detailed(**keys), "leg_spacing")) == [610 + 20 + 8, 600]
    by_area = keys | {"bars": [{"area": "2000 mm2", "y": "45 mm"}]}
    assert sides(one(detailed(**by_area), "leg_spacing")) == [610 + 8, 600]


@pytest.mark.parametrize(("h", "limit"), [(110, 220), (200, 250)])
@pytest.mark.parametrize(("bottom", "top"), [(100, 240), (240, 100)])
def test_a_slab_answers_for_its_wider_spacing(bottom, top, h, limit):
    bars = {"bottom": f"Φ12/{bottom} mm", "top": f"Φ10/{top} mm"}
    member = detailed(*BOTH_WAYS, kind="slab", section=strip(h), bars=bars, axis_distance="25 mm", code="EC2")
    assert sides(one(member, "bar_spacing")) == [240, limit]


@pytest.mark.parametrize("code", ["NTC2018", "EC2"])
@pytest.mark.parametrize("kind", ["beam", "slab"])
def test_only_the_en_has_rules_for_slabs(kind, code):
    found = rules(detailed(kind=kind, code=code, stirrups="Φ8/200 mm")) & {"bar_spacing", "slab_depth"}
    assert len(found) == (2 if (kind, code) == ("slab", "EC2") else 0)


@pytest.mark.parametrize(("code", "h", "said"), [("EC2", 1000, True), ("EC2", 999, False), ("NTC2018", 1000, False)])
def test_skin_steel_is_named_from_a_depth_of_one_metre(code, h, said):
    assert leaves_out(detailed(section=strip(h, 300), code=code), "Armatura di pelle") == said


def test_the_ntc_says_nothing_of_legs():
    assert not leaves_out(detailed(stirrups={"bar": "Φ8", "spacing": "200 mm", "legs": 1}), "bracci")


def test_the_thinnest_compression_bar_sets_the_spacing_and_side_bars_do_not():
    bars = {"bottom": "4Φ20", "top": "2Φ20 + 1Φ14", "sides": "2Φ10"}
    assert sides(one(detailed(action(M=50), bars=bars, stirrups="Φ8/200 mm"), "compression_bars_top")) == [200, 210]


@pytest.mark.parametrize(("y", "compressed"), [(255, True), (245, False)])
def test_compression_bars_are_those_of_the_compressed_half(y, compressed):
    keys = Outline(300, 500, Bars(4, 20, 45), Bars(2, 14, 500 - y)).as_keys()
    assert bool(all_of(detailed(action(M=50), stirrups="Φ8/200 mm", **keys), "compression_bars_top")) == compressed


@pytest.mark.parametrize(("pulled", "pushed", "sign"), [("bottom", "top", 1), ("top", "bottom", -1)])
@pytest.mark.parametrize("share", [0.99, 1.01])
def test_loose_compression_bars_pass_while_the_section_can_do_without_them(pulled, pushed, sign, share):
    # The parabola-rectangle's β and κ at ε_cu are 17/21 and 99/238.
    force = area(4, 20) * 450 / 1.15
    M_Rd = force * (455 - 99 / 238 * force / (17 / 21 * 300 * 0.85 * 25 / 1.5)) / 1e6
    actions = [action(M=sign * size * M_Rd) for size in (0.3, share, -2)]
    member = detailed(*actions, bars={pulled: "4Φ20", pushed: "2Φ12"}, stirrups="Φ8/200 mm")
    check = one(member, f"compression_bars_{pushed}")
    assert sides(check) == pytest.approx([share * M_Rd, M_Rd] if share < 1 else [200, 180])
    assert check.passed == (share < 1)
    if check.passed:
        assert comparison(check.sheet(), "troppo rade").relation.op == ">"


def test_loose_compression_bars_show_the_action_with_the_highest_ratio_and_not_the_largest_moment():
    actions = action(M=150), action(N=-300, M=120)
    member = detailed(*actions, bars={"bottom": "4Φ20", "top": "2Φ12"}, stirrups="Φ8/200 mm")
    assert sides(one(member, "compression_bars_top"))[0] == pytest.approx(120)
