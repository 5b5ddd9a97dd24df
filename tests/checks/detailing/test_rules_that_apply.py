"""Which rules a member gets, whatever its kind, and what the NTC leave to a warning."""

import pytest
from checks.members import CIRCLE, all_of, area, beam, leaves_out, one
from checks.pages import sides
from random_members import action

TIE = {"kind": "tie", "bars": {"bottom": "3Φ20", "top": "3Φ20"}, "stirrups": "Φ10/100 cm"}
RIB = {"kind": "slab", "section": {"shape": "T", "b": "100 mm", "h": "250 mm", "b_f": "500 mm", "h_f": "50 mm"}}
SLAB = {"kind": "slab", "section": {"shape": "rectangle", "b": "1 m", "h": "200 mm"}}
WIDE = {"section": {"shape": "rectangle", "b": "1200 mm", "h": "900 mm"}, "bars": {"bottom": "8Φ20"}}
HANGERS = {"bars": {"bottom": "4Φ16", "top": "2Φ12"}, "stirrups": "Φ8/200 mm"}


def rules(member):
    return {check.rule for check in all_of(member, "detailing")}


def test_a_tie_under_shear_takes_the_stirrup_rules():
    sheared = beam(action(N=-300, M=40, V=45), **TIE)
    assert sides(one(sheared, "stirrup_area")) == pytest.approx([450, area(2, 10)])
    assert sides(one(sheared, "stirrup_spacing")) == pytest.approx([1000, 1000 / 3])
    assert rules(beam(action(N=-300, M=40), **TIE)) == {"least_steel", "clear_spacing", "bond_cover"}
    round_tie = beam(action(N=-300, V=45), **TIE | {"section": CIRCLE, "bars": {"ring": "8Φ20"}})
    assert sides(one(round_tie, "tie_spacing")) == [1000, 240]
    assert "bar_spacing" not in rules(round_tie)


@pytest.mark.parametrize(("x", "y", "cover"), [(212, 40, 5), (288, 40, 5), (250, 30, 23), (5, 228, 15), (495, 215, 8)])
def test_a_slab_s_rib_has_sides_and_its_topping_has_none(x, y, cover):
    member = beam(bars=[{"bars": "1Φ14", "x": f"{x} mm", "y": f"{y} mm"}], exposure="XC3", **RIB)
    assert sides(one(member, "cover"))[1] == sides(one(member, "bond_cover"))[1] == cover


def test_the_cover_for_bond_needs_no_exposure():
    member = beam(action(M=100), axis_distance="19 mm", stirrups="Φ8/150 mm")
    assert (sides(one(member, "bond_cover")), member.passed) == ([26, 11], False)


def test_bars_by_area_fail_a_cover_that_their_axis_lacks_and_never_pass_one():
    def member(y):
        return beam(bars=[{"area": "800 mm2", "y": f"{y} mm"}], exposure="XC1", aggregate="20 mm")

    assert not {"cover", "bond_cover", "aggregate_cover"} & rules(member(45))
    assert leaves_out(member(45), "Interferro e copriferro")
    assert sides(one(member(30), "cover")) == sides(one(member(470), "cover")) == [35, 30]


def test_the_aggregate_limits_the_cover_under_the_ntc_alone():
    assert "aggregate_cover" not in rules(beam(aggregate="32 mm", code="EC2")) | rules(beam())


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        (SLAB | {"bars": {"bottom": "Φ24/800 mm"}}, "Interasse massimo delle barre: 800 mm superano i 250 mm"),
        (SLAB | {"bars": {"bottom": "Φ16/250 mm"}}, None),
        (WIDE | {"stirrups": "Φ14/150 mm"}, "Distanza massima tra i bracci: 1144 mm superano i 600 mm"),
        (WIDE | {"stirrups": {"bar": "Φ14", "spacing": "150 mm", "legs": 3}}, None),
        ({"concrete": "C45/55"}, None),
        ({"concrete": "Rck 55"}, None),
        ({"concrete": "Rck 56"}, "sperimentazione preventiva"),
        ({"concrete": {"fck": "45.5 MPa"}}, "sperimentazione preventiva"),
        ({"concrete": "C70/85"}, "sperimentazione preventiva"),
        ({"concrete": "C70/85", "code": "EC2"}, None),
        ({"steel": "B500B"}, "B500B non è tra quelli ammessi"),
        ({"steel": "B500B", "code": "EC2"}, None),
    ],
)
def test_what_the_ntc_do_not_forbid_is_a_warning(keys, words):
    member = beam(action(M=10), **keys)
    assert [words in text for text in member.warnings] == ([True] if words else [])
    assert not {"bar_spacing", "leg_spacing"} & rules(member) or member.subject.code.key == "EC2"


def test_a_concrete_above_c70_needs_an_authorisation_whatever_is_checked():
    warnings = beam(concrete="C80/95", checks=["bending"]).warnings
    assert ["sperimentazione" in warnings[0], "autorizzazione" in warnings[1]] == [True, True]


def test_the_15_diameters_rule_binds_no_bar_that_nothing_compresses():
    for idle in (action(V=90), action("characteristic", M=90), action(N=-50)):
        assert not {"compression_bars_top", "compression_bars_bottom"} & rules(beam(idle, **HANGERS))
    assert "compression_bars_bottom" not in rules(beam(action(M=50, N=10), **HANGERS))
    for compressing in (action(N=100), action(My=5)):
        assert {"compression_bars_top", "compression_bars_bottom"} <= rules(beam(compressing, **HANGERS))
    assert one(beam(action(N=100), **HANGERS), "compression_bars_top").passed
    assert not one(beam(action(N=2400), **HANGERS), "compression_bars_top").passed


def test_loose_compression_bars_are_judged_with_each_action_s_own_strengths():
    keys = {"bars": {"bottom": "5Φ26", "top": "4Φ16"}, "stirrups": "Φ8/300 mm"}
    check = one(beam(action(M=100), action("accidental", M=345), **keys), "compression_bars_top")
    x = area(5, 26) * 450 / (17 / 21 * 300 * 21.25)
    assert sides(check) == pytest.approx([345, area(5, 26) * 450 * (455 - 99 / 238 * x) / 1e6])
