"""Each rule's demand and capacity, worked out by hand from its clause."""

import math

import pytest
from checks.members import A_S, CIRCLE, COLUMN, F_CTM, F_YD, TEE, area, beam, one
from random_members import action

STIRRUPS = {"stirrups": "Φ8/200 mm"}
LEANING = {"stirrups": {"bar": "Φ8", "spacing": "200 mm", "angle": "45°"}}
EC2 = {"code": "EC2"}
SAGGING = {"actions": [action(M=10)]}
TIED = COLUMN | STIRRUPS
SLAB = {"kind": "slab", "section": {"shape": "rectangle", "b": "1 m", "h": "120 mm"}, "bars": {"bottom": "Φ12/250 mm"}}
WIDE = {"section": {"shape": "rectangle", "b": "800 mm", "h": "240 mm"}}
TWISTED = STIRRUPS | EC2 | {"bars": {"bottom": "2Φ16", "top": "2Φ16"}, "actions": [action(T=60)]}
HOGGING_TEE = {"section": TEE, "bars": {"top": "4Φ16"}, "actions": [action(M=-50)]}
TEE_CENTROID = (300 * 500 * 250 + 600 * 120 * 60) / (300 * 500 + 600 * 120)
LEAST = 0.26 * F_CTM / 450

FLOOR = {"section": None, "floor": {"depth": "20+4 cm", "rib": "10 cm", "spacing": "66 cm"}, "bars": {"bottom": "1Φ12"}}

CASES = [
    ("rib_width", FLOOR, 660 / 8, 100),
    ("rib_width", FLOOR | {"floor": FLOOR["floor"] | {"rib": "7 cm", "spacing": "50 cm"}}, 80, 70),
    ("rib_spacing", FLOOR, 660, 15 * 40),
    ("rib_spacing", FLOOR | EC2, 660, 1500),
    ("block_width", FLOOR, 560, 520),
    ("rib_depth", FLOOR | EC2, 200, 400),
    ("topping", FLOOR | {"floor": FLOOR["floor"] | {"depth": "20+3 cm"}}, 40, 30),
    ("topping", FLOOR | EC2, 56, 40),
    ("least_steel_bottom", {}, LEAST * 300 * 455, A_S),
    ("least_steel_bottom", {"concrete": "C16/20"}, 0.0013 * 300 * 455, A_S),
    ("least_steel_bottom", {"bars": {"bottom": "2Φ10"}}, LEAST * 300 * 455, area(2, 10)),
    ("least_steel_bottom", {"section": TEE}, LEAST * 300 * 455, A_S),
    ("least_steel_top", HOGGING_TEE, LEAST * (300 + 600 * 120 / TEE_CENTROID) * 455, A_S),
    ("greatest_steel", {"bars": {"bottom": "4Φ16", "top": "8Φ32"}}, area(8, 32), 6000),
    ("stirrup_area", STIRRUPS, 450, area(2, 8) * 5),
    ("stirrup_area", STIRRUPS | WIDE, 1200, area(2, 8) * 5),
    ("stirrup_area", STIRRUPS | EC2, 0.08 * 5 / 450, area(2, 8) / (200 * 300)),
    ("stirrup_area", LEANING | EC2, 0.08 * 5 / 450, area(2, 8) / (200 * 300) * math.sqrt(2)),
    ("stirrup_spacing", STIRRUPS, 200, 1000 / 3),
    ("stirrup_spacing", STIRRUPS | WIDE, 200, 0.8 * 195),
    ("stirrup_spacing", STIRRUPS | EC2, 200, 0.75 * 455),
    ("stirrup_spacing", LEANING | EC2, 200, 1.5 * 455),
    ("leg_spacing", STIRRUPS | WIDE | EC2, 710 + 16 + 8, 0.75 * 195),
    ("compression_bars_top", STIRRUPS | {"bars": {"bottom": "4Φ16", "top": "2Φ14"}} | SAGGING, 200, 210),
    ("leg_spacing", {"stirrups": {"bar": "Φ8", "spacing": "200 mm", "legs": 1}} | EC2, 210 + 16 + 8, 0.75 * 455),
    ("bar_spacing", SLAB | EC2, 250, 240),
    ("least_steel", COLUMN, 450, area(6, 20)),
    ("least_steel", COLUMN | EC2, 300, area(6, 20)),
    ("least_steel", COLUMN | {"actions": [action(N=2500)]}, 250e3 / F_YD, area(6, 20)),
    ("least_steel", {"kind": "tie"}, 150_000 * F_CTM / 450, A_S),
    ("greatest_steel", COLUMN, area(6, 20), 6000),
    ("bar_diameter", COLUMN | {"bars": {"bottom": "2Φ20", "top": "2Φ10"}}, 12, 10),
    ("bar_diameter", COLUMN | EC2, 8, 20),
    ("bar_spacing", COLUMN, 410, 300),
    ("bar_spacing", COLUMN | {"bars": COLUMN["bars"] | {"sides": "1Φ12"}}, 205, 300),
    ("bar_spacing", COLUMN | {"bars": {"bottom": "3Φ20"}}, 1600 - 210, 300),
    ("bar_spacing", COLUMN | {"section": CIRCLE, "bars": {"ring": "6Φ20"}}, 255, 300),
    ("bar_count", COLUMN | EC2 | {"section": CIRCLE, "bars": {"ring": "3Φ20"}}, 4, 3),
    ("corner_bars", COLUMN | EC2, 4, 4),
    ("corner_bars", COLUMN | EC2 | {"bars": {"bottom": "4Φ20"}}, 4, 2),
    ("torsion_stirrups", TWISTED, 200, 1600 / 8),
    ("torsion_stirrups", TWISTED | WIDE, 200, 0.75 * 195),
    ("torsion_bars", TWISTED, 410, 350),
    ("torsion_bars", TWISTED | {"bars": TWISTED["bars"] | {"sides": "1Φ12"}}, 210, 350),
    ("slab_depth", SLAB | STIRRUPS | EC2, 200, 120),
    ("concrete_class", {"concrete": "C12/15"}, 16, 12),
    ("grade_diameter", {"steel": "B450A"}, 16, 10),
    ("grade_least_diameter", {"stirrups": "Φ5/100 mm"}, 6, 5),
    ("grade_least_diameter", {"steel": "B450A", "bars": {"bottom": "9Φ4"}}, 5, 4),
    ("tie_diameter", TIED, 6, 8),
    ("tie_diameter", TIED | {"bars": {"bottom": "2Φ36", "top": "2Φ20"}}, 9, 8),
    ("tie_spacing", TIED, 200, 240),
    ("tie_spacing", TIED | {"bars": {"bottom": "2Φ26", "top": "2Φ26"}}, 200, 250),
    ("tie_spacing", TIED | EC2, 200, 300),
    ("clear_spacing", {}, 20, 70 - 16),
    ("clear_spacing", {"aggregate": "32 mm"}, 37, 70 - 16),
    ("clear_spacing", {"bars": {"bottom": "6Φ26"}}, 26, 42 - 26),
    ("clear_spacing", {"bars": {"bottom": "12Φ26"}}, 26, 210 / 11 - 26),
    ("clear_spacing", SLAB, 20, 238),
    ("cover", {"exposure": "XC1"}, 35, 37),
    ("cover", {"exposure": "XC1"} | STIRRUPS, 35, 29),
    ("cover", {"exposure": "XC1", "concrete": "C35/45"}, 30, 37),
    ("cover", {"exposure": "XC1", "concrete": "C20/25"}, 40, 37),
    ("cover", {"exposure": "XC1"} | SLAB, 30, 39),
    ("cover", {"exposure": "XC4", "concrete": "C32/40"}, 45, 37),
    ("cover", {"exposure": "XC1 + XS3", "concrete": "C45/55"}, 50, 37),
    ("cover", {"exposure": "XC3"} | EC2, 35, 37),
    ("cover", {"exposure": "XF2 + XD3"} | EC2, 55, 37),
    ("bond_cover", {"exposure": "XC1", "bars": {"bottom": "2Φ28"}} | EC2, 38, 31),
    ("bond_cover", {}, 26, 37),
    ("bond_cover", {"aggregate": "32 mm"}, 26, 37),
    ("bond_cover", {"aggregate": "33 mm"}, 31, 37),
    ("bond_cover", {"stirrups": "Φ10/100 mm", "axis_distance": "36 mm"}, 20, 18),
    ("bond_cover", {"stirrups": "Φ6/100 mm", "axis_distance": "33 mm"}, 26, 25),
    ("bond_cover", {"bars": [{"area": "800 mm2", "y": "5 mm"}]}, 10, 5),
    ("aggregate_cover", {"aggregate": "32 mm"}, 32, 37),
    ("aggregate_cover", {"aggregate": "32 mm"} | STIRRUPS, 32, 29),
]


@pytest.mark.parametrize(("rule", "keys", "demand", "capacity"), CASES)
def test_rule(rule, keys, demand, capacity):
    check = one(beam(**keys), rule)
    assert [side.term.shown for side in check.sides()] == pytest.approx([demand, capacity])
    assert check.passed == (demand <= capacity)
    assert check.clause


def test_the_cases_cover_every_rule(corpus):
    members = (member for member in corpus.members.values() if not member.subject.member.punching)
    rules = {check.rule for member in members for check in member.checks if check.kind == "detailing"}
    # The seismic ones have their own cases.
    rules = {rule for rule in rules if not rule.startswith("seismic_")}
    assert rules - {"compression_bars_bottom"} <= {case[0] for case in CASES}


def test_a_spacing_exactly_at_its_limit_passes():
    assert one(beam(stirrups="Φ8/156 mm", **WIDE), "stirrup_spacing").passed


@pytest.mark.parametrize(("M", "passed"), [(250, True), (345, False)])
def test_loose_compression_bars_matter_only_where_the_resistance_needs_them(M, passed):
    member = beam(action(M=M), bars={"bottom": "5Φ26", "top": "4Φ16"}, stirrups="Φ8/300 mm")
    assert one(member, "bending").passed
    assert one(member, "compression_bars_top").passed == passed


@pytest.mark.parametrize(
    ("keys", "words"), [({"axis_distance": "5 mm"}, "sporgono"), ({"bars": {"bottom": "12Φ26"}}, "si sovrappongono")]
)
def test_bars_that_do_not_fit_are_noted_whatever_is_checked(keys, words):
    assert words in one(beam(checks=["bending"], **keys), "bending").warnings[0]
