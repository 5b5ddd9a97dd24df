"""Capacity shear, from moments that the check of bending gives and formulas written out here."""

import pytest
from checks.frames import BEAM, CLASS_A, beam, column, corner, frame, in_part_for
from checks.members import F_CD, F_CTM, F_YD, all_of, area, one, printed, span, value
from checks.members import beam as static
from random_members import action


def M_Rd(bottom, top):
    """In kNm, sagging, of the 300 × 500 beam."""
    return value(
        one(static(action(M=1), bars={"bottom": bottom, "top": top}, axis_distance="48 mm"), "bending"), "M_Rd"
    )


def at_the_ends(member):
    return one(member, "ends")


def zoned(*zones, **keys):
    actions = [action("seismic", M=-30, V=20) | {"at": f"{at} m"} for at in (0, 1.25, 2.5, 3.75, 5)]
    return {"length": "5 m", "along": list(zones), "actions": actions} | keys


def test_a_beam_in_each_class():
    hinges = (M_Rd("3Φ16", "4Φ16") + M_Rd("4Φ16", "3Φ16")) / 4.6
    medium, high = at_the_ends(beam()), at_the_ends(beam(CLASS_A))
    assert (value(medium, "V_Ed"), value(high, "V_Ed")) == pytest.approx((69 + 1.1 * hinges, 69 + 1.2 * hinges))
    assert value(medium, "cot_theta") > 1.5
    assert value(high, "V_Rd") == pytest.approx(0.9 * 452 * area(2, 8) / 90 * F_YD / 1e3)


@pytest.mark.parametrize("end", ["left", "right"])
def test_the_bars_added_at_one_end_count_there(end):
    member = beam(**zoned({"end": end, "length": "1.5 m", "top": "2Φ16"}))
    expected = 69 + 1.1 * (M_Rd("6Φ16", "3Φ16") + M_Rd("3Φ16", "4Φ16")) / 4.6
    assert value(at_the_ends(member), "V_Ed") == pytest.approx(expected, rel=1e-6)
    assert printed(at_the_ends(member))["z_1"] == (0 if end == "left" else 4100)


def test_slab_bars_raise_the_hogging_moment():
    expected = 69 + 1.1 * (M_Rd("6Φ16", "3Φ16") + M_Rd("3Φ16", "6Φ16")) / 4.6
    assert value(at_the_ends(beam(slab_bars="2Φ16")), "V_Ed") == pytest.approx(expected, rel=1e-6)


def test_sparse_stirrups_in_the_span_meet_the_shear_where_they_begin():
    member = beam(**zoned({"end": "both", "length": "0.9 m", "stirrups": "Φ8/90 mm"}, stirrups="Φ6/300 mm"))
    middle, ends = one(member, "middle"), at_the_ends(member)
    assert value(middle, "V_Ed") == pytest.approx(value(ends, "V_Ed") - 30 * 0.7)
    assert (ends.passed, middle.passed) == (True, False)


SHORT = {"clear_length": "1.6 m", "gravity_load": "5 kN/m", "bars": {"bottom": "4Φ20", "top": "4Φ20"}}


def test_class_a_needs_diagonal_bars_where_the_shear_reverses():
    keys = SHORT | {"stirrups": {"bar": "Φ10", "spacing": "50 mm"}}
    V_E = 1.2 * 2 * M_Rd("4Φ20", "4Φ20") / 1.6
    V_R1 = (2 - (V_E - 4) / (V_E + 4)) * 0.7 * F_CTM / 1.5 * 300 * 452 / 1e3
    bare, weak, armed = (at_the_ends(beam(CLASS_A, **keys, diagonal_bars=bars)) for bars in (None, "2Φ16", "4Φ20"))
    assert bare.utilisation == pytest.approx((V_E + 4) / V_R1)
    assert weak.utilisation == pytest.approx((V_E + 4) / (area(2, 16) * F_YD / 2**0.5 / 1e3))
    assert (bare.passed, weak.passed, armed.passed) == (False, False, True)
    assert at_the_ends(beam(**keys)).passed is True


def test_a_shear_above_that_of_the_hinges_is_not_hidden():
    check = at_the_ends(beam(CLASS_A, gravity_load="0 kN/m", actions=[action("seismic", M=-40, V=200)]))
    assert (value(check, "V_Ed"), check.passed) == (200, False)
    assert "sottostimato" in check.warnings[0]


def test_weak_columns_limit_a_roof_beam():
    slim = {"section": {"shape": "rectangle", "b": "300 mm", "h": "300 mm"}, "bars": {"bottom": "2Φ16", "top": "2Φ16"}}
    found = corner({"above": None}, below=slim)
    M_c = value(all_of(found["P1"], "bending")[0], "M_Rd")
    hogging, sagging = M_Rd("4Φ16", "3Φ16"), M_Rd("3Φ16", "4Φ16")
    k = M_c / (hogging + sagging)
    assert k < 0.5
    assert value(at_the_ends(found["T1"]), "V_Ed") == pytest.approx(69 + 1.1 * (hogging + k * sagging) / 4.6)


@pytest.mark.parametrize(("seismic", "gamma"), [({}, 1.1), ({"seismic": CLASS_A}, 1.3)])
def test_a_column_with_no_joint_delivers_its_whole_moments(seismic, gamma):
    """M_Rd is 201.32 kNm at 400 kN and 216.21 at 800, by an independent fibre model."""
    check = one(column(**seismic, actions=[action("seismic", N=N, M=50) for N in (400, 800)]), "capacity_shear")
    assert value(check, "V_Ed") == value(check, "Vx_Ed") == pytest.approx(gamma * 2 * 216.21 / 2.7, rel=1e-4)
    assert printed(check)["alpha_c"] == pytest.approx(1 + 400e3 / 400**2 / F_CD)


def test_beams_limit_a_column_only_in_their_own_plane():
    check = one(corner()["P1"], "capacity_shear")
    M_b = M_Rd("4Φ16", "3Φ16") + M_Rd("3Φ16", "4Φ16")
    assert value(check, "V_Ed") == pytest.approx(1.1 * (201.32 + M_b / 2) / 2.7, rel=1e-4)
    assert value(check, "Vx_Ed") == pytest.approx(1.1 * 2 * 201.32 / 2.7, rel=1e-4)


def test_each_plane_has_its_own_legs():
    check = one(column(stirrups={"bar": "Φ6", "spacing": "170 mm", "legs": 4, "legs_x": 2}), "capacity_shear")
    assert value(check, "V_Rd") > value(check, "V_Ed") > value(check, "Vx_Rd")
    assert check.passed is False


@pytest.mark.parametrize("stirrups", [None, {"bar": "Φ10", "spacing": "50 mm", "angle": "45°"}])
def test_the_concrete_alone_never_carries_it(stirrups):
    assert at_the_ends(beam(stirrups=stirrups)).passed is False
    assert one(column(stirrups=stirrups), "capacity_shear").passed is False


@pytest.mark.parametrize(
    ("load", "words"),
    [
        ({"type": "G1", "q": "30 kN/m"}, None),
        ({"type": "Q", "category": "A", "q": "100 kN/m"}, None),
        ({"type": "G1", "q": "32 kN/m"}, "almeno 32,0 kN/m"),
        ({"type": "G1", "P": "10 kN", "at": "1 m"}, "concentrati"),
    ],
)
def test_the_gravity_load_must_agree_with_the_span(load, words):
    reasons = beam(span=span(load, length=5)).in_part_because
    assert [words in reason for reason in reasons] == ([True] if words else [])


@pytest.mark.parametrize(
    ("length", "V", "words"), [(5, 75, None), (5, 95, "almeno 33,0 kN/m"), (2, 30, "lunghezza netta")]
)
def test_the_gravity_load_and_the_clear_length_must_agree_with_the_table(length, V, words):
    table = f"Elemento;Posizione [m];Combinazione;M [kNm];V [kN]\nT1;0;E;-40;{V + 9}\nT1;{length};E;-9;{9 - V}\n"
    tables = [{"file": "f.csv", "states": {"E": "seismic"}}]
    reasons = frame(BEAM | {"actions": None}, tables=tables, files={"f.csv": table.encode()})["T1"].in_part_because
    assert [words in reason for reason in reasons] == ([True] if words else [])


def test_a_beam_without_its_load_or_of_several_spans_is_verified_in_part():
    assert in_part_for(beam(gravity_load=None), "carico verticale")
    assert in_part_for(beam(span=span({"type": "G2", "q": "2 kN/m"}) | {"length": ["5 m", "5 m"]}), "più campate")
