"""Each stretch is checked as a member of its own section would be, and each bar counts only where it may."""

import math
from random import Random

import numpy as np
import pytest
from checks.members import CIRCLE, F_CTM, F_YD, TEE, all_of, area, beam, leaves_out, one, span, value
from random_beams import random_beam
from random_members import action, checked

from calcreport.checks.along.elevation import elevation_sheet
from calcreport.formula.entries import Figure, Table

KEYS = {"length": "6 m", "bars": {"top": "2Φ16", "bottom": "3Φ16"}, "stirrups": "Φ8/200 mm"}
L_BD = 20 / 4 * F_YD / (2.25 * 0.7 * 0.7 * F_CTM / 1.5)
A_L = 0.9 * 455 * 2.5 / 2
G = {"type": "G1", "q": "20 kN/m"}


def at(z, state="uls", **forces):
    return action(state, **forces) | {"name": "C", "at": f"{z:.1f} mm"}


def given(member, kind):
    (check,) = (each for each in all_of(member, kind) if "interpolata" not in (each.place or ""))
    return check


@pytest.mark.parametrize(
    ("state", "kind", "z", "counts"),
    [
        ("uls", "bending", 1000 + L_BD + A_L - 2, False),
        ("uls", "bending", 1000 + L_BD + A_L + 2, True),
        ("uls", "bending", 5500 - L_BD - A_L + 2, False),
        ("uls", "shear", 1000 + L_BD + A_L + 2, True),
        ("characteristic", "stress", 1000 + L_BD - 2, False),
        ("characteristic", "stress", 1000 + L_BD + 2, True),
        ("frequent", "crack_width", 5500 - L_BD - 2, True),
    ],
)
@pytest.mark.parametrize("section", [None, TEE])
def test_a_stretch_is_checked_as_its_own_section(state, kind, z, counts, section):
    keys, load = KEYS | ({"section": section} if section else {}), at(z, state, M=-60, V=50)
    along = beam(load, along=[{"from": "1 m", "to": "5.5 m", "top": "2Φ20"}], **keys)
    alone = beam(load, **keys | {"bars": KEYS["bars"] | {"top": "2Φ16 + 2Φ20" if counts else "2Φ16"}})
    assert given(along, kind).values == one(alone, kind).values


def test_a_bar_that_gets_to_the_end_counts_from_there_and_the_page_says_so():
    member = beam(at(6000, M=-150), along=[{"end": "right", "length": "2 m", "top": "2Φ20"}], **KEYS)
    assert given(member, "bending").passed
    assert leaves_out(member, "si suppongono ancorate")


def test_bars_that_only_touch_are_not_lapped():
    zones = [{"from": a, "to": b, "bottom": "3Φ20"} for a, b in (("0 m", "3 m"), ("3 m", "6 m"))]
    assert not beam(span=span(G | {"q": "30 kN/m"}), along=zones, **KEYS).passed
    assert beam(span=span(G | {"q": "30 kN/m"}), along=[zones[0] | {"to": "6 m"}], checks=["bending"], **KEYS).passed


def test_the_thickest_stirrup_sets_the_depth_of_straight_bars():
    keys = KEYS | {"axis_distance": None, "cover": "30 mm"}
    member = beam(at(3000, M=50), along=[{"end": "left", "length": "1 m", "stirrups": "Φ12/100 mm"}], **keys)
    assert member.subject.section.rows[0].y == 30 + 12 + 8


@pytest.mark.parametrize(
    ("zone", "rule"),
    [
        ({"top": "6Φ20"}, "clear_spacing"),
        ({"stirrups": "Φ8/400 mm"}, "stirrup_spacing"),
        ({"stirrups": "Φ6/300 mm"}, "stirrup_area"),
        ({"b": "90 cm"}, "stirrup_area"),
        ({"bottom": "1Φ32"}, "bond_cover"),
    ],
)
def test_the_rules_hold_in_a_stretch_that_has_no_action(zone, rule):
    assert one(beam(at(5000, M=20), **KEYS), rule).passed
    assert not one(beam(at(5000, M=20), along=[{"from": "1 m", "to": "1.5 m", **zone}], **KEYS), rule).passed


def test_a_beam_with_stirrups_only_at_its_ends_is_verified_in_part():
    keys = KEYS | {"stirrups": None, "span": span(G | {"q": "5 kN/m"})}
    assert beam(along=[{"end": "both", "length": "1 m", "stirrups": "Φ8/150 mm"}], **keys).passed_in_part
    assert not beam(along=[{"end": "both", "length": "50 %", "stirrups": "Φ8/150 mm"}], **keys).passed_in_part


def test_a_stretch_says_nothing_of_the_actions_that_another_has():
    loads = at(0, M=-20, V=30), at(3000, M=20), at(3000, "characteristic", M=10), at(0, "quasi_permanent", M=-10)
    assert not leaves_out(
        beam(*loads, along=[{"end": "left", "length": "1 m", "stirrups": "Φ8/100 mm"}], **KEYS),
        "nessuna azione allo SLU",
    )


@pytest.mark.parametrize(
    ("keys", "zone", "l_bd"),
    [
        ({}, {"top": "2Φ20"}, L_BD),
        ({}, {"top": "1Φ12 + 1Φ20"}, L_BD),
        ({}, {"bottom": "2Φ20"}, 0.7 * L_BD),
        ({"section": {"shape": "rectangle", "b": "600 mm", "h": "250 mm"}}, {"top": "2Φ20"}, 0.7 * L_BD),
        ({}, {"bottom": "1Φ40"}, 2 * 0.7 * L_BD / 0.92),
        ({"concrete": "C90/105"}, {"bottom": "2Φ20"}, 5 * F_YD / (1.5 * 3.05)),
        ({"concrete": "C50/60", "steel": {"fyk": "300 MPa"}}, {"bottom": "2Φ20"}, 20 * 20),
        ({"concrete": "C50/60", "steel": {"fyk": "300 MPa"}, "code": "EC2"}, {"bottom": "1Φ6"}, 100),
    ],
)
def test_the_anchorage_length(keys, zone, l_bd):
    check = all_of(beam(along=[{"from": "1 m", "to": "5 m", **zone}], **KEYS | keys), "anchorage")[0]
    assert (value(check, "l_bd"), check.utilisation) == pytest.approx((l_bd, 2 * l_bd / 4000))


def test_a_bar_shorter_than_its_anchorage_fails():
    member = beam(at(0, M=-10), along=[{"end": "left", "length": "1 m", "top": "2Φ20"}], **KEYS)
    assert (member.passed, all_of(member, "anchorage")[0].utilisation) == (False, pytest.approx(L_BD / 1000))
    assert "troppo corte" in member.warnings[0]


def test_the_lap_of_all_the_bars_in_one_section():
    check = one(beam(along=[{"from": "1 m", "to": "5 m", "top": "2Φ20"}], **KEYS), "lengths")
    assert (value(check, "l_0"), check.passed) == (pytest.approx(1.5 * L_BD), None)


@pytest.mark.parametrize(("stirrups", "lever"), [("Φ8/150 mm", 1.25), (None, 1 / 0.9)])
def test_the_bottom_bars_at_a_pinned_end(stirrups, lever):
    keys = KEYS | {"bars": {"bottom": "2Φ10"}, "stirrups": stirrups, "span": span(G)}
    for check in all_of(beam(along=[{"from": "1 cm", "to": "599 cm", "bottom": "3Φ20"}], **keys), "end_support"):
        assert (value(check, "F_Ed"), value(check, "F_Rd")) == pytest.approx((78 * lever, area(2, 10) * F_YD / 1e3))
        assert not check.passed


def test_under_ec2_a_quarter_of_the_span_steel_gets_to_the_support():
    keys = KEYS | {
        "bars": {"bottom": "2Φ12"},
        "span": span(G | {"q": "2 kN/m"}),
        "along": [{"from": "1 m", "to": "5 m", "bottom": "3Φ20"}],
    }
    assert all_of(beam(**keys), "end_support")[0].passed
    check = all_of(beam(code="EC2", **keys), "end_support")[0]
    assert check.utilisation == pytest.approx(0.25 * (area(2, 12) + area(3, 20)) / area(2, 12))


def test_a_given_end_is_pinned_where_it_has_no_moment():
    zone = [{"from": "1 m", "to": "5 m", "bottom": "2Φ12"}]
    member = beam(at(150, M=14, V=95, N=-30), at(6000, M=-60, V=-110), along=zone, **KEYS)
    assert value(one(member, "end_support"), "F_Ed") == pytest.approx(1.25 * 95 + 30)


@pytest.mark.parametrize("M", [-0.02, 0, 0.5])
def test_a_trifling_end_moment_does_not_spare_the_bottom_bars(M):
    member = beam(at(0, M=M, V=40), at(3000, M=60), along=[{"from": "1 m", "to": "5 m", "bottom": "2Φ12"}], **KEYS)
    assert value(one(member, "end_support"), "F_Ed") == pytest.approx(50)


@pytest.mark.parametrize(("load", "in_part"), [({"P": "110 kN", "at": "0 m"}, True), ({"q": "20 kN/m"}, False)])
def test_a_bar_that_is_needed_near_a_free_end_cannot_be_straight(load, in_part):
    scheme = span({"type": "G1", **load}, supports={"left": "free"}) | {"length": ["0.8 m", "3 m"]}
    member = beam(span=scheme, along=[{"from": "0 m", "to": "100 %", "top": "2Φ24"}], **KEYS | {"length": None})
    assert leaves_out(member, "Ancoraggio all’estremo libero") == in_part


def two_spans(q=20, **keys):
    return span(G | {"q": f"{q} kN/m"}, **keys) | {"length": ["6 m", "6 m"]}


def depth_ratio(A_s, d=455):
    """With no compression bars, in field 3."""
    return A_s * F_YD / (17 / 21 * 300 * d * 0.85 * 25 / 1.5)


@pytest.mark.parametrize(("count", "passed"), [(5, True), (6, False)])
def test_the_neutral_axis_of_a_continuous_beam(count, passed):
    keys = {
        "bars": {"top": f"{count}Φ20"},
        "span": span(G | {"spans": [1]}, supports={"left": "free", "right": "fixed"}) | {"length": ["2 m", "5 m"]},
    }
    check = next(each for each in all_of(beam(checks=["bending"], **keys), "neutral_axis") if value(each, "xi") > 0.2)
    assert (value(check, "xi"), check.passed) == (pytest.approx(depth_ratio(area(count, 20))), passed)


def test_a_determinate_beam_has_no_limit_on_its_neutral_axis():
    assert not all_of(beam(span=two_spans(supports={"left": "free"})), "neutral_axis")


@pytest.mark.parametrize(("steel", "bars", "least"), [("B450C", 4, None), ("B450C", 2, 0.7), ("B450A", 2, 0.8)])
def test_the_redistribution_that_a_support_allows(steel, bars, least):
    member = beam(span=two_spans(redistribution="25 %"), bars={"top": f"{bars}Φ20"}, steel=steel, checks=["bending"])
    least = least or 0.44 + 1.25 * depth_ratio(area(bars, 20))
    for check in all_of(member, "redistribution"):
        assert (value(check, "delta_min"), check.passed) == (pytest.approx(least), least <= 0.75)
    assert len(all_of(member, "redistribution")) == 2


def test_each_short_span_is_named():
    member = beam(span=span(G, supports={"right": "free"}) | {"length": ["1.4 m", "5 m", "0.7 m"]})
    assert [gap.subject for gap in member.gaps if "campata" in gap.subject] == [
        "Trave parete (campata 1)",
        "Mensola tozza (campata 3)",
    ]


FLOOR = {
    "section": None,
    "floor": {"depth": "20+4 cm", "rib": "10 cm", "spacing": "50 cm"},
    "bars": {"bottom": "1Φ16"},
    "axis_distance": "40 mm",
}


def test_the_solid_strip_that_shear_needs():
    V_Rd = 0.12 * 2 * (100 * area(1, 16) / (100 * 200) * 25) ** (1 / 3) * 100 * 200 / 1e3
    keys = FLOOR | {"span": span({"type": "G1", "q": "13 kN/mq"}, length=4), "checks": ["shear"]}
    needed = 1e3 * (2 - V_Rd / (1.3 * 6.5))
    bare = beam(**keys)
    assert value(one(bare, "solid_strip"), "l_max") == pytest.approx(needed, abs=10)
    assert not bare.passed
    for length, passed in ((needed - 5, False), (needed + 5, True)):
        assert beam(along=[{"end": "both", "length": f"{length:.0f} mm", "b": "50 cm"}], **keys).passed == passed


def test_the_practice_of_floors_only_warns():
    member = beam(**FLOOR, span=span({"type": "G1", "q": "1 kN/mq"}, length=6.5), checks=["bending", "detailing"])
    assert (member.passed, ["pratica" in text for text in member.warnings]) == (True, [True, True])


def test_the_schedule():
    zones = [{"end": "both", "length": "2 m", "top": "2Φ20"}, {"end": "both", "length": "1 m", "stirrups": "Φ8/100 mm"}]
    sheet = elevation_sheet(beam(along=zones, **KEYS).subject)
    (table,) = (entry for entry in sheet.entries if isinstance(entry, Table))
    stirrup = 2 * (300 + 500 - 4 * (45 - 8 - 4)) + 160
    weights = [6 * area(3, 16), 6 * area(2, 16), *[2 * area(2, 20)] * 2]
    weights += [count * stirrup / 1e3 * area(1, 8) for count in (11, 20, 10)]
    assert [row[-1].value for row in table.rows] == pytest.approx(
        7.85e-3 * np.array([*weights, math.fsum(weights)]), rel=0.01
    )


def test_a_column_may_change_its_stirrups():
    keys = {
        "kind": "column",
        "section": CIRCLE,
        "bars": {"ring": "8Φ20"},
        "along": [{"end": "both", "length": "60 cm", "stirrups": "Φ8/80 mm"}],
    }
    member = beam(*(at(z, N=500, M=100 - z / 30, V=-33) for z in range(0, 6001, 1500)), **KEYS | keys)
    assert (member.passed, member.passed_in_part) == (True, False)
    assert len({value(check, "V_Rd") for check in all_of(member, "shear")}) == 2


@pytest.mark.parametrize("seed", [seed for seed in range(100, 130) if seed % 5 != 4])
def test_the_figure_shows_a_moment_outside_its_resistance_only_where_bending_fails(seed):
    member, code = random_beam(seed)
    member["span"] = {key: each for key, each in member["span"].items() if key not in ("N", "least_moments")}
    result = checked(member | {"checks": ["bending", "shear"]}, code)
    drawing = next(entry for entry in elevation_sheet(result.subject).entries if isinstance(entry, Figure)).drawing()
    for kind, force in (("bending", drawing.moment), ("shear", drawing.shear)):
        z, high, low = force.envelope
        limits = [np.interp(z, force.resistance[0], each) for each in force.resistance[1:]]
        is_outside = ((high > limits[0] + 60) | (low < limits[1] - 60)).any()
        assert is_outside == any(
            (check.utilisation or 0) > 1 or check.utilisation is None for check in all_of(result, kind)
        ), kind


@pytest.mark.parametrize("seed", range(200, 230))
def test_shorter_bars_or_greater_loads_never_turn_a_failure_into_a_pass(seed):
    rng = Random(seed)
    reach, q, verdicts = rng.uniform(1.4, 3), rng.uniform(10, 25), []
    for step in range(3):
        zone = {"from": f"{6 - reach:.2f} m", "to": f"{6 + reach:.2f} m", "top": "2Φ16"}
        verdicts.append(
            beam(
                span=two_spans(round(q, 2)), along=[zone], checks=["bending", "shear"], **KEYS | {"length": None}
            ).passed
        )
        reach, q = (reach - 0.4, q) if step == seed % 2 else (reach, 1.3 * q)
    assert verdicts == sorted(verdicts, reverse=True)


@pytest.mark.parametrize("seed", range(12))
def test_the_verdict_does_not_depend_on_which_end_is_the_left(seed):
    rng = Random(seed)
    lengths, P = (
        [rng.randrange(1000, 2000), rng.randrange(3000, 6000), rng.randrange(3000, 6000)],
        rng.randrange(500, 7000),
    )
    total, bars = sum(lengths), sorted(rng.sample(range(0, 7000, 50), 2))

    def ratios(turned):
        start, end, z = (total - bars[1], total - bars[0], total - P) if turned else (*bars, P)
        loads = G, {"type": "Q", "category": "A", "P": "40 kN", "at": f"{z} mm"}
        ends = dict(zip(("left", "right"), ("free", "fixed")[:: -1 if turned else 1], strict=True))
        scheme = span(*loads, supports=ends) | {"length": [f"{each} mm" for each in lengths[:: -1 if turned else 1]]}
        member = beam(
            span=scheme, along=[{"from": f"{start} mm", "to": f"{end} mm", "top": "2Φ12"}], **KEYS | {"length": None}
        )
        return {(check.kind, check.rule, check.group): check.utilisation or 0 for check in member.governing}

    assert ratios(turned=True) == pytest.approx(ratios(turned=False), rel=1e-3)
