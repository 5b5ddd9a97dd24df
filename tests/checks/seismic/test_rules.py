"""Each rule of NTC 2018 §7.4.6 fails just past its limit, and is tried where it belongs."""

import pytest
from checks.frames import CLASS_A, CLASS_B, COLUMN, beam, column, failed_rules, in_part_for
from checks.members import all_of, one, value
from random_members import action

from calcreport.formula.entries import Figure


def seismic_failures(member):
    return {rule.removeprefix("seismic_") for rule in failed_rules(member) if rule.startswith("seismic_")}


def rectangle(b, h):
    return {"section": {"shape": "rectangle", "b": f"{b} mm", "h": f"{h} mm"}}


def bars(top, bottom, **others):
    return {"bars": {"top": top, "bottom": bottom, **others}}


def hoops(**keys):
    return {"stirrups": COLUMN["stirrups"] | keys}


def along(length, *zones, N=0):
    actions = [action("seismic", N=N, M=-10, V=5) | {"at": f"{at * length / 4} mm"} for at in range(5)]
    return {"length": f"{length} mm", "along": list(zones), "actions": actions}


@pytest.mark.parametrize(
    ("seismic", "keys", "rules"),
    [
        (CLASS_B, {}, ""),
        (CLASS_A, {}, ""),
        (CLASS_B, rectangle(195, 500), "width"),
        (CLASS_B, rectangle(200, 810), "aspect"),
        (CLASS_B, bars("4Φ16", "1Φ14 + 4Φ12"), "through_bars_bottom"),
        (CLASS_B, bars("3Φ14", "3Φ16"), "least_ratio_top"),
        (CLASS_B, bars("6Φ24", "3Φ25"), "greatest_ratio_top"),
        (CLASS_B, bars("4Φ20", "3Φ16"), "compression_bottom"),
        (CLASS_B, {"slab_bars": "2Φ14"}, "top_in_web"),
        (CLASS_B, {"stirrups": "Φ5/90 mm"}, "hoop_diameter"),
        (CLASS_B, {"stirrups": "Φ8/113 mm"}, ""),
        (CLASS_B, {"stirrups": "Φ8/114 mm"}, "hoop_pitch"),
        (CLASS_A, {"stirrups": "Φ8/97 mm"}, "hoop_pitch"),
        (CLASS_B, rectangle(300, 750) | bars("4Φ20", "4Φ20") | {"stirrups": "Φ6/145 mm"}, "hoop_pitch"),
        (CLASS_B, rectangle(400, 1100) | bars("4Φ30", "4Φ30") | {"stirrups": "Φ12/226 mm"}, "hoop_pitch"),
        (CLASS_A, rectangle(400, 1100) | bars("4Φ30", "4Φ30") | {"stirrups": "Φ12/176 mm"}, "hoop_pitch"),
        (
            CLASS_B,
            rectangle(500, 300)
            | bars("3Φ16", "6Φ20")
            | {"stirrups": "Φ8/60 mm"}
            | along(5000, {"end": "both", "length": "1 m", "top": "4Φ26"}),
            "top_quarter greatest_ratio_bottom",
        ),
        (CLASS_B, along(5000, {"from": "1.5 m", "to": "3.5 m", "bottom": "2Φ20"}), ""),
        (CLASS_B, {"secondary": True, "stirrups": "Φ8/200 mm"}, ""),
    ],
)
def test_a_beam(seismic, keys, rules):
    assert seismic_failures(beam(seismic, **keys)) == set(rules.split())


FOUR_A_SIDE = bars("4Φ20", "4Φ20", sides="2Φ20")


@pytest.mark.parametrize(
    ("seismic", "keys", "rules"),
    [
        (CLASS_B, {}, ""),
        (CLASS_A, {}, "hoop_held_bars"),
        (CLASS_B, rectangle(245, 400), "least_side"),
        (CLASS_B, bars("3Φ14", "3Φ14", sides="1Φ14"), "least_ratio"),
        (CLASS_B, bars("3Φ32", "3Φ32", sides="1Φ32"), "greatest_ratio"),
        (CLASS_B, bars("4Φ20", "4Φ20"), "bar_spacing hoop_held_bars"),
        (CLASS_B, hoops(legs_x=2), "hoop_held_bars"),
        (CLASS_B, hoops(legs=1), "hoop_corners hoop_held_bars"),
        (CLASS_B, hoops(spacing="160 mm"), ""),
        (CLASS_B, hoops(spacing="161 mm"), "hoop_pitch"),
        (CLASS_B, rectangle(300, 400) | hoops(spacing="151 mm"), "hoop_pitch"),
        (CLASS_A, FOUR_A_SIDE | hoops(legs=4, legs_x=4, spacing="120 mm"), ""),
        (CLASS_A, FOUR_A_SIDE | hoops(legs=4, legs_x=4, spacing="121 mm"), "hoop_pitch"),
        (CLASS_A, FOUR_A_SIDE | hoops(legs=4, legs_x=4, bar="Φ6"), "hoop_diameter"),
        (CLASS_B, hoops(bar="Φ6", spacing="160 mm") | {"concrete": "C30/37"}, "hoop_ratio"),
        (CLASS_A, FOUR_A_SIDE | hoops(legs=4, legs_x=4, spacing="120 mm") | {"concrete": "C60/75"}, "hoop_ratio"),
        (CLASS_B, along(3000, {"end": "right", "length": "1.5 m", "top": "1Φ20"}, N=400), "base_moment hoop_held_bars"),
        (CLASS_B, rectangle(245, 400) | hoops(spacing="161 mm") | {"secondary": True}, "hoop_pitch"),
    ],
)
def test_a_column(seismic, keys, rules):
    assert seismic_failures(column(seismic, **keys)) == set(rules.split())


@pytest.mark.parametrize(
    ("made", "keys", "l_cr"),
    [
        (beam, {}, 500),
        (beam, {"seismic": CLASS_A}, 750),
        (column, {}, 450),
        (column, {"clear_length": "3.6 m"}, 600),
        (column, rectangle(700, 400), 700),
        (column, {"clear_length": "1.19 m"}, 1190),
    ],
)
def test_the_length_of_the_zones_is_worked_out_and_drawn(made, keys, l_cr):
    check = one(made(**keys), "seismic_hoop_pitch")
    (figure,) = (entry for entry in check.sheet().entries if isinstance(entry, Figure))
    assert value(check, "l_cr") == figure.drawing().reach == l_cr


@pytest.mark.parametrize(("end", "reach", "passes"), [("both", 700, True), ("both", 690, False), ("left", 900, False)])
def test_the_close_stirrups_must_cover_the_zone_from_the_face(end, reach, passes):
    """The beam is 400 mm longer than its clear span, so each face lies 200 mm in."""
    zone = {"end": end, "length": f"{reach} mm", "stirrups": "Φ8/90 mm"}
    assert one(beam(stirrups="Φ8/200 mm", **along(5000, zone)), "seismic_hoop_pitch").passed is passes


def test_at_a_foundation_all_that_the_clear_height_leaves_is_at_the_top():
    def passes(foot, top):
        zones = ({"end": end, "length": f"{reach} mm"} | hoops() for end, reach in (("left", foot), ("right", top)))
        return one(column(**hoops(spacing="200 mm"), **along(3200, *zones, N=400)), "seismic_hoop_pitch").passed

    assert (passes(450, 950), passes(700, 700)) == (True, False)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"clear_length": None}, "luce netta"),
        ({"bars": [{"area": "800 mm2", "y": f"{y} mm"} for y in (48, 452)]}, "diametro noto"),
        ({"stirrups": None}, "staffe ortogonali"),
    ],
)
def test_rules_that_cannot_be_judged_deny_a_plain_pass(keys, words):
    member = beam(**keys)
    assert in_part_for(member, words)
    assert not all_of(member, "seismic_hoop_pitch")


def test_a_flat_beam_is_not_passed_in_class_a():
    flat = rectangle(600, 250) | {"stirrups": "Φ10/50 mm"}
    assert in_part_for(beam(CLASS_A, **flat), "spessore")
    assert not in_part_for(beam(**flat), "spessore")
