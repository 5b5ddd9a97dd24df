"""A non-dissipative section against its first yield. The moments are those of strutture-js 0.8.0."""

import pytest
from checks.frames import ELASTIC, beam, column, failed_rules, in_part_for, is_plain_pass
from checks.members import all_of, one, printed, value
from random_members import action

from calcreport.formula.entries import Figure

SECTION = {"bars": {"bottom": "2Φ20", "top": "2Φ16"}, "axis_distance": "40 mm", "checks": ["bending"]}


@pytest.mark.parametrize(("N", "M_yd", "M_Rd"), [(0, 101.81, 106.55), (400, 167.08, 177.94), (1000, 169.96, 209.16)])
def test_only_the_seismic_action_stops_at_first_yield(N, M_yd, M_Rd):
    M = (M_yd + M_Rd) / 2
    seismic, static = all_of(
        beam(ELASTIC, **SECTION, actions=[action(s, N=N, M=M) for s in ("seismic", "uls")]), "bending"
    )
    assert (value(seismic, "M_yd"), value(static, "M_Rd")) == pytest.approx((M_yd, M_Rd), rel=1e-3)
    assert (seismic.passed, static.passed, seismic.field) == (False, True, None)
    assert seismic.utilisation == pytest.approx(M / M_yd, rel=1e-3)


def test_a_dissipative_beam_reaches_its_ultimate_moment_but_a_foundation_beam_does_not():
    keys = SECTION | {"actions": [action("seismic", M=104)]}
    assert one(beam(**keys), "bending").passed is True
    assert value(one(beam(**keys, at_foundation=True), "bending"), "M_yd") == pytest.approx(101.81, rel=1e-3)


@pytest.mark.parametrize(("N", "limits"), [(100, ("eps_s", -450 / 1.15 / 210_000)), (1400, ("eps_c_max", 0.002))])
def test_a_biaxial_plane_ends_at_one_of_the_two_strains(N, limits):
    check = all_of(column(ELASTIC, actions=[action("seismic", N=N, M=70, My=50)]), "bending")[0]
    steps, (name, strain) = printed(check), limits
    assert steps[name] == pytest.approx(strain, rel=1e-6)
    assert steps["eps_s"] >= -450 / 1.15 / 210_000 * (1 + 1e-6)
    assert steps["eps_c_max"] <= 0.002 * (1 + 1e-6)
    assert value(check, "My_yd") / value(check, "M_yd") == pytest.approx(50 / 70)


def test_the_figure_has_the_elastic_domain_inside_the_ultimate_one():
    entries = one(column(ELASTIC), "bending").sheet().entries
    (figure,) = (each for each in entries if isinstance(each, Figure) and "sostanzialmente elastico" in each.caption)
    elastic, ultimate = figure.drawing().plots[0].curves[:2]
    assert elastic.y.max() < 0.95 * ultimate.y.max()


def test_the_second_order_and_the_torque_meet_first_yield_too():
    member = column(ELASTIC, buckling_length="8 m", actions=[action("seismic", N=900, M=40, T=10)])
    for rule in ("second_order", "bending"):
        assert all("M_yd" in check.values for check in all_of(member, rule))
    assert len(all_of(member, "bending")) == 2


@pytest.mark.parametrize(
    ("keys", "rule"),
    [
        ({"concrete": "C16/20"}, "seismic_concrete"),
        ({"steel": "B500C"}, "seismic_steel"),
        ({"steel": "FeB44k"}, "seismic_steel"),
    ],
)
def test_the_materials_of_chapter_7(keys, rule):
    assert is_plain_pass(beam(ELASTIC))
    assert failed_rules(beam(ELASTIC, **keys)) == {rule}


def test_a_steel_with_no_grade_is_not_taken_for_b450c():
    assert in_part_for(beam(ELASTIC, steel={"fyk": "450 MPa"}), "B450C")
