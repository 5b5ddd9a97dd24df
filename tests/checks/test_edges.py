"""Ways of writing a member that must not let a failed rule step aside."""

import pytest
from checks.members import TEE, all_of, area, beam, column, leaves_out, one, printed, span, value
from checks.pages import sides
from random_members import action

STIRRUPS = "Φ8/150 mm"


def rectangle(b, h):
    return {"shape": "rectangle", "b": f"{b} mm", "h": f"{h} mm"}


def row(bars, y, **keys):
    return {"bars": bars, "y": f"{y} mm", **keys}


def says_in_part(member, words):
    return any(words in reason for reason in member.to_dict()["in_part_because"])


@pytest.mark.parametrize("side_bars", ["1Φ10", "3Φ10", "3Φ24"])
def test_side_bars_do_not_push_a_second_layer_out_of_the_chord(side_bars):
    bars = {"bottom": "2Φ24 | 2Φ24", "top": "2Φ16", "sides": side_bars}
    keys = {"section": rectangle(300, 400), "axis_distance": "60 mm", "stirrups": STIRRUPS}
    # The layers are 24 mm clear, so their axes are 60 and 108 mm up.
    assert printed(one(beam(action(M=100, V=195), bars=bars, **keys), "shear"))["d"] <= 400 - (60 + 108) / 2 + 1e-9


@pytest.mark.parametrize(("outer", "inner"), [(12, 28), (28, 10)])
def test_a_row_heavier_than_the_outermost_or_than_an_inner_one_is_in_the_chord(outer, inner):
    bars = [row(f"2Φ{outer}", 60), row("2Φ26", 150), row(f"2Φ{inner}", 200), row("2Φ28", 340)]
    page = printed(one(beam(action(M=90, V=195), section=rectangle(300, 400), bars=bars), "shear"))
    assert page["A_s"] == pytest.approx(area(2, outer) + area(2, 26))


@pytest.mark.parametrize(("code", "limit"), [("NTC2018", 250), ("EC2", 300)])
def test_ties_have_limits_that_need_no_diameter(code, limit):
    bars = [{"area": "942 mm2", "y": f"{y} mm"} for y in (55, 445)]
    member = column(action(N=1000, M=50), bars=bars, stirrups="Φ5/1000 mm", code=code)
    assert (sides(one(member, "tie_spacing")), sides(one(member, "tie_diameter"))) == ([1000, limit], [6, 5])
    assert leaves_out(member, "legati al diametro")


def test_a_row_given_by_area_does_not_hide_a_columns_thin_bars():
    bars = [row("3Φ8", 55), {"area": "942 mm2", "y": "445 mm"}]
    member = column(action(N=1000, M=50), bars=bars, stirrups=STIRRUPS)
    assert (sides(one(member, "bar_diameter")), sides(one(member, "tie_spacing"))) == ([12, 8], [150, 96])


@pytest.mark.parametrize(
    ("pitch", "Vx", "kind", "in_part"),
    [
        (320, 90, "beam", True),
        (121, 90, "beam", True),
        (120, 90, "beam", False),
        (320, 20, "beam", False),
        (200, 90, "column", False),
    ],
)
def test_a_truss_across_the_width_needs_stirrups_close_enough_for_it(pitch, Vx, kind, in_part):
    """d = 150 mm allows 120 mm, and the concrete alone carries 63 kN."""
    keys = {"section": rectangle(200, 600), "bars": {"bottom": "2Φ24", "top": "2Φ24"}, "axis_distance": "50 mm"}
    member = beam(action(My=5, Vx=Vx), stirrups=f"Φ12/{pitch} mm", kind=kind, **keys)
    assert one(member, "shear").passed
    assert says_in_part(member, "troppo rade") == in_part


@pytest.mark.parametrize(("outer", "in_part"), [(row("2Φ20", 55), True), ({"area": "628 mm2", "y": "55 mm"}, False)])
def test_cracks_left_out_for_one_row_given_by_area_leave_the_member_in_part(outer, in_part):
    actions = action(M=95), action("quasi_permanent", M=72)
    member = beam(*actions, bars=[outer, {"area": "10 mm2", "y": "100 mm"}], exposure="XC3", stirrups=STIRRUPS)
    assert (all_of(member, "crack_width"), says_in_part(member, "per area")) == ([], in_part)


@pytest.mark.parametrize(("N", "M", "as_a_beam"), [(0, -8, True), (150, -8, True), (-31, -8, True), (-33, -8, False)])
def test_a_tie_that_is_mostly_bent_takes_the_rules_of_a_beam(N, M, as_a_beam):
    member = beam(action(N=N, M=M), kind="tie", bars={"bottom": "4Φ20", "top": "2Φ6"})
    assert [check.passed for check in all_of(member, "least_steel_top")] == [False] * as_a_beam
    assert one(member, "least_steel").passed


@pytest.mark.parametrize(
    ("forces", "in_part"), [({"M": 50}, True), ({"My": 5}, True), ({"N": -1, "M": 50}, False), ({"N": 10}, False)]
)
def test_a_tie_bent_with_no_tension_needs_stirrups(forces, in_part):
    member = beam(action(**forces), kind="tie", bars={"bottom": "4Φ20", "top": "2Φ12"})
    assert says_in_part(member, "Staffe minime") == in_part


@pytest.mark.parametrize(
    ("b", "keys", "warned"), [(300, {}, True), (500, {}, False), (300, {"stirrups": STIRRUPS}, False)]
)
def test_a_beam_called_a_slab_is_warned_of(b, keys, warned):
    member = beam(action(M=100, V=50), kind="slab", section=rectangle(b, 500), **keys)
    assert any("più alta che larga" in text for text in member.warnings) == warned


def test_a_slabs_bunched_bars_answer_for_the_gap_to_the_next_strip():
    bars = [row("1Φ16", 45, x=f"{x} mm") for x in (440, 500, 560)]
    actions = action(M=30), action("quasi_permanent", M=21)
    member = beam(*actions, kind="slab", section=rectangle(1000, 200), bars=bars, exposure="XC3", code="EC2")
    assert sides(one(member, "bar_spacing")) == [880, 250]
    assert leaves_out(member, "lontano dalle barre")


@pytest.mark.parametrize(("b_f", "in_part"), [(1500, False), (1510, True)])
def test_only_the_topping_of_a_ribbed_floor_may_be_bare(b_f, in_part):
    actions = action(M=-100), action("quasi_permanent", M=-60)
    bars = [row("1Φ25", 450, x=f"{b_f / 2 + x:.0f} mm") for x in (-90, 0, 90)]
    member = beam(*actions, kind="slab", section=TEE | {"b_f": f"{b_f} mm"}, bars=bars, exposure="XC3")
    assert says_in_part(member, "lontano dalle barre") == in_part


@pytest.mark.parametrize(("at", "in_part"), [(200, True), (374, True), (375, False)])
def test_idle_length_does_not_make_a_corbel_a_cantilever(at, in_part):
    load = {"type": "G1", "P": "100 kN", "at": f"{at} mm"}
    member = beam(span=span(load, length=2, supports="cantilever"), bars={"top": "3Φ16"}, stirrups="Φ10/100 mm")
    assert says_in_part(member, "Mensola tozza") == in_part


@pytest.mark.parametrize("listed", [[], [action("characteristic", M=100)]])
def test_the_deflection_warns_of_listed_actions_that_it_does_not_count(listed):
    member = beam(*listed, span=span({"type": "G1", "q": "7 kN/m"}))
    assert any("assegnate a parte" in text for text in one(member, "deflection").warnings) == bool(listed)


@pytest.mark.parametrize(("y", "spacing"), [(55, 95), (53, 95), (45, 95), (44, 300)])
def test_outer_bars_nearly_in_line_are_spaced_as_one_row(y, spacing):
    bars = [row("2Φ20", 55), row("1Φ16", y)]
    check = one(beam(action("quasi_permanent", M=70), bars=bars, axis_distance="55 mm"), "crack_width")
    assert printed(check)["s"] == spacing
    assert value(check, "w_k") > 0


@pytest.mark.parametrize(("bottom", "top", "width"), [("6Φ16", "1Φ16", 710 + 16 + 8), ("1Φ16", "1Φ16", 800)])
def test_a_stirrup_goes_round_the_widest_row_whichever_is_stretched(bottom, top, width):
    keys = {"section": rectangle(800, 240), "bars": {"bottom": bottom, "top": top}, "stirrups": "Φ8/100 mm"}
    assert sides(one(beam(action(M=-5), code="EC2", **keys), "leg_spacing")) == [width, 0.75 * 195]


def test_a_ribs_stirrup_and_gap_are_those_of_its_web():
    keys = {"kind": "slab", "section": TEE, "stirrups": "Φ8/100 mm", "code": "EC2"}
    lone = beam(action(M=50), bars={"bottom": "1Φ20"}, **keys)
    assert (sides(one(lone, "leg_spacing"))[0], sides(one(lone, "bar_spacing"))[0]) == (300, 300)
    bunched = beam(action(M=50), bars=[row("1Φ20", 45, x=f"{x} mm") for x in (420, 480)], **keys)
    assert (sides(one(bunched, "leg_spacing"))[0], sides(one(bunched, "bar_spacing"))[0]) == (60 + 20 + 8, 240)


def test_two_legs_are_as_far_apart_as_the_stirrup_is_wide():
    assert printed(one(beam(action(M=50), stirrups=STIRRUPS, code="EC2"), "leg_spacing"))["s_t"] == 210 + 16 + 8


@pytest.mark.parametrize("left_is_deep", [True, False])
@pytest.mark.parametrize("pitch", [96, 97])
def test_the_shallower_side_sets_the_spacing_across(left_is_deep, pitch):
    """d is 150 mm from one side and 120 mm from the other, and inclined stirrups count as square."""
    places = (50, 120) if left_is_deep else (80, 150)
    bars = [row("1Φ24", y, x=f"{x} mm") for x in places for y in (50, 550)]
    stirrups = {"bar": "Φ12", "spacing": f"{pitch} mm", "angle": "45°"}
    member = beam(action(Vx=90), section=rectangle(200, 600), bars=bars, stirrups=stirrups)
    assert says_in_part(member, "troppo rade") == (pitch > 0.8 * 120)


@pytest.mark.parametrize(("pitch", "in_part"), [(112, False), (113, True)])
def test_the_en_allows_three_quarters_of_d_across_whatever_the_stirrups_slope(pitch, in_part):
    keys = {"section": rectangle(200, 600), "bars": {"bottom": "2Φ24", "top": "2Φ24"}, "axis_distance": "50 mm"}
    stirrups = {"bar": "Φ12", "spacing": f"{pitch} mm", "angle": "45°"}
    assert says_in_part(beam(action(Vx=90), stirrups=stirrups, code="EC2", **keys), "troppo rade") == in_part


def test_a_bar_at_mid_depth_is_no_compression_bar():
    member = beam(action(M=50), bars=[row("4Φ16", 45), row("3Φ12", 250)], stirrups="Φ8/300 mm")
    assert all_of(member, "compression_bars_top") == []


def test_only_a_row_by_area_has_no_place_across_the_width():
    """Its axis is 45 mm from the bottom, and 15 mm from a side where it is placed."""
    placed = beam(action(M=10), bars=[{"area": "400 mm2", "x": "15 mm", "y": "45 mm"}], exposure="XC1")
    unplaced = beam(action(M=10), bars=[{"area": "400 mm2", "y": "45 mm"}], exposure="XC1", section=rectangle(40, 500))
    assert (sides(one(placed, "cover"))[1], all_of(unplaced, "cover")) == (15, [])
    narrow = beam(action(M=10), bars=[row("1Φ16", 45)], exposure="XC1", section=rectangle(60, 500))
    assert sides(one(narrow, "cover"))[1] == 30 - 8


@pytest.mark.parametrize("x", [45, 255])
def test_a_face_is_bare_if_either_of_its_ends_is(x):
    bars = [row("1Φ16", 45, x=f"{place} mm") for place in (x, 150)]
    assert says_in_part(beam(action("frequent", M=30), bars=bars), "lontano dalle barre")


def test_a_rib_in_sagging_has_no_topping_to_excuse_it():
    bars = [row("1Φ16", 20, x="450 mm"), row("1Φ16", 20, x="470 mm")]
    assert says_in_part(beam(action("frequent", M=30), kind="slab", section=TEE, bars=bars), "lontano dalle barre")


def test_the_reason_names_the_arm_of_a_corbels_load():
    load = {"type": "G1", "P": "100 kN", "at": "200 mm"}
    member = beam(span=span(load, length=2, supports="cantilever"), bars={"top": "3Φ16"})
    assert says_in_part(member, "meno di 0,75 volte l’altezza")
