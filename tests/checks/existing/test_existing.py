"""Existing members and joints. Unless a test says otherwise, the figures come from an independent script."""

from math import pi

import pytest
from checks.frames import (
    BEAM,
    CLASS_B,
    COLUMN,
    ELASTIC,
    LC2,
    OLD_BEAM,
    OLD_COLUMN,
    frame,
    in_part_for,
    is_plain_pass,
    old_column,
)
from checks.members import all_of, area, leaves_out, one, printed, value
from random_members import action


def test_bending_takes_the_partial_factors_only_without_an_earthquake():
    member = old_column(actions=[action(state, N=400, M=60) for state in ("seismic", "uls")])
    assert [value(check, "M_Rd") for check in all_of(member, "bending")] == pytest.approx([104.306, 90.769], rel=1e-3)


@pytest.mark.parametrize(
    ("existing", "FC"), [({"knowledge": "LC1"}, 1.35), ({"knowledge": "LC3"}, 1), ({"FC": 1.1}, 1.1)]
)
def test_the_confidence_factor(existing, FC):
    laws = old_column(existing).subject.laws
    assert (laws.f_cd, laws.f_yd) == pytest.approx((20 / FC / 1.5, 380 / FC / 1.15))


def test_under_the_elastic_spectrum_it_stops_at_first_yield():
    member = frame(OLD_COLUMN, seismic=ELASTIC, existing=LC2)["P1"]
    assert value(all_of(member, "bending")[0], "M_yd") == pytest.approx(95.70, rel=1e-3)
    assert value(one(member, "shear"), "V_Rd") == pytest.approx(49.28, rel=1e-3)


@pytest.mark.parametrize(
    ("demand", "V_Rd"), [(1, 63.06), (2, 63.06), (2.5, 58.94), (3, 54.81), (6, 49.28), (None, 49.28)]
)
def test_cyclic_shear_by_the_ductility_demand(demand, V_Rd):
    assert value(one(old_column(ductility_demand=demand), "shear"), "V_Rd") == pytest.approx(V_Rd, abs=0.006)


def test_a_pass_that_rests_on_half_the_length_being_the_shear_span_is_in_part():
    cantilever = [action("seismic", N=400, M=95, V=45)]
    assert in_part_for(old_column(actions=cantilever), "Luce di taglio")
    assert one(old_column(actions=cantilever, shear_span="2.11 m"), "shear").passed is False
    assert not in_part_for(old_column(actions=[action("seismic", N=400, M=42, V=20)]), "Luce di taglio")


def test_shear_without_an_earthquake_is_the_static_one():
    check = one(old_column(actions=[action("uls", N=400, M=60, V=40)]), "shear")
    assert (value(check, "V_Rsd"), "V_R" in printed(check)) == (pytest.approx(63.06, abs=0.006), False)


def test_cyclic_shear_stops_at_the_struts_and_gains_nothing_from_tension():
    heavy = old_column(stirrups={"bar": "Φ16", "spacing": "50 mm", "legs": 4})
    assert value(one(heavy, "shear"), "V_Rd") == pytest.approx(337.5)
    pulled, free = (one(old_column(actions=[action("seismic", N=N, M=5, V=9)]), "shear") for N in (-50, 0))
    assert value(pulled, "V_Rd") == pytest.approx(value(free, "V_Rd"))


def test_cyclic_shear_across_takes_the_width_as_its_depth():
    steps = printed(one(old_column(actions=[action("seismic", N=400, Vx=9)]), "shear"))
    assert steps["x"] == pytest.approx(300 * (0.25 + 0.85 * 400e3 / (400 * 260 * 20 / 1.8)))


def test_cyclic_shear_of_a_circle():
    keys = {"section": {"shape": "circle", "D": "400 mm"}, "bars": {"ring": "8Φ16"}}
    steps = printed(one(old_column(**keys), "shear"))
    assert steps["A_c_v"] == pytest.approx(pi * (400 - 2 * 26 - 6) ** 2 / 4)
    assert steps["V_w"] == pytest.approx(pi / 2 * area(1, 6) / 200 * 380 / 1.2 / 1.15 * (400 - 2 * 26))


PLAIN = {"steel": {"grade": "Aq50", "fym": "380 MPa"}, "lap_length": "480 mm"}


@pytest.mark.parametrize(
    ("keys", "theta_u"),
    [
        ({}, 0.02132),
        ({"seismic_details": True}, 0.02508),
        ({"secondary": True}, 1.5 * 0.02132),
        ({"lap_length": "480 mm"}, 0.75 * 0.02132),
        (PLAIN | {"lap_hooks": True}, 0.01705),
        (PLAIN, 0),
    ],
)
def test_the_chord_rotations(keys, theta_u):
    check = one(old_column(**keys), "chord_rotation")
    assert (value(check, "theta_y"), value(check, "theta_u")) == pytest.approx((0.007053, theta_u), rel=5e-4)
    assert value(check, "theta_SLV") == pytest.approx(0.75 * theta_u, rel=5e-4)
    assert check.passed is None


def test_closed_hoops_confine():
    alpha = (1 - 2 * (220**2 + 320**2) / (6 * 242 * 342)) * (1 - 100 / 242) * (1 - 100 / 342)
    gain = 25 ** (alpha * area(2, 6) / (300 * 200) * 380 / 20)
    assert value(one(old_column(closed_hoops=True), "chord_rotation"), "theta_u") == pytest.approx(
        0.021316 * gain, rel=2e-4
    )


def test_the_rules_for_new_work_warn_and_do_not_fail():
    member = frame(OLD_BEAM | {"stirrups": "Φ6/340 mm", "actions": [action(M=20, V=20)]}, seismic=None, existing=LC2)[
        "T1"
    ]
    assert is_plain_pass(member)
    assert not all_of(member, "detailing")
    assert any("Passo massimo delle staffe: 340 mm > 333,3 mm" in warning for warning in member.warnings)


def test_a_new_member_in_an_existing_building_follows_chapter_7():
    found = frame(OLD_COLUMN, BEAM | {"existing": False}, seismic=CLASS_B, existing=LC2)
    assert all_of(found["T1"], "capacity_shear")
    assert not all_of(found["P1"], "capacity_shear")


def old_joint(moment, **keys):
    upper = OLD_COLUMN | {"id": "P2", "actions": [action("seismic", N=400, M=60, V=50)]}
    beams = [OLD_BEAM | {"id": f"T{index}", "actions": [action("seismic", M=moment, V=50)]} for index in range(1, 5)]
    joint = {"id": "N1", "below": "P1", "above": "P2", "M": ["T1"]} | keys
    return frame(OLD_COLUMN, upper, *beams, joints=[joint], seismic=None, existing=LC2)["N1"]


def test_a_joint_whose_beam_yields():
    check = one(old_joint(-300), "joint")
    found = [value(check, name) for name in ("V_jbd", "sigma_jt", "sigma_jt_max", "sigma_jc", "sigma_jc_max")]
    assert found == pytest.approx([225.05, 1.053, 1.000, 5.220, 5.556], rel=5e-4)
    assert check.passed is False
    assert one(old_joint(-300, stirrups="Φ12/50 mm"), "joint").passed is False


def test_a_joint_takes_the_beams_moment_below_yield():
    joint = old_joint(-80)
    assert value(one(joint, "joint"), "V_jbd") == pytest.approx(80 / (0.9 * 0.452) - 50)
    assert is_plain_pass(joint)


def test_a_fully_confined_joint_is_not_checked_and_says_so():
    joint = old_joint(-300, M=["T1", "T2"], My=["T3", "T4"])
    assert (one(joint, "joint").rule, joint.passed) == ("confined", True)
    assert leaves_out(joint, "interamente confinato")


SECOND_SET = [
    action("seismic", N=400, M=60, V=30) | {"name": "D1"},
    action("seismic", N=400, M=120, V=60) | {"name": "F1"},
]


def test_a_second_set_of_forces_meets_the_brittle_checks_alone():
    member = old_column(LC2 | {"brittle": "F*"}, actions=SECOND_SET)
    assert [check.action for check in all_of(member, "bending")] == ["D1"]
    assert [(check.action, check.passed) for check in all_of(member, "shear")] == [("D1", True), ("F1", False)]
    assert not leaves_out(member, "nessuna verifica svolta ne tiene conto")


@pytest.mark.parametrize(
    ("existing", "words"),
    [({"brittle": "*"}, "tutte le azioni"), ({"brittle": "G*"}, "q = 1,5"), ({"q": 3}, "q = 1,5")],
)
def test_a_missing_set_denies_a_plain_pass(existing, words):
    assert in_part_for(old_column(LC2 | existing, actions=SECOND_SET), words)


def test_a_second_set_must_hold_the_force_that_is_checked():
    without_shear = [SECOND_SET[0], action("seismic", N=400, M=120) | {"name": "F1"}]
    assert in_part_for(old_column(LC2 | {"brittle": "F*"}, actions=without_shear), "manca V")


def test_defaults_keep_the_forces_of_the_building():
    member = frame(OLD_COLUMN, seismic=None, existing=LC2 | {"q": 3}, defaults={"existing": {"FC": 1}})["P1"]
    assert in_part_for(member, "q = 1,5")


def test_new_members_among_existing_ones_are_never_plainly_verified_without_chapter_7():
    joints = [{"id": "N1", "below": "P1", "M": ["T1"]}]
    found = frame(COLUMN | {"existing": False}, OLD_BEAM, joints=joints, seismic=None, existing=LC2)
    assert in_part_for(found["P1"], "capitolo 7")
    assert in_part_for(found["N1"], "nuovi ed esistenti")
    assert "sigma_jt" in one(found["N1"], "joint").values


def test_a_member_with_its_own_knowledge_keeps_the_forces_of_the_building():
    member = frame(OLD_COLUMN | {"existing": {"FC": 1}}, seismic=None, existing=LC2 | {"q": 3})["P1"]
    assert member.subject.laws.f_cd == pytest.approx(20 / 1.5)
    assert in_part_for(member, "q = 1,5")


@pytest.mark.parametrize(
    ("keys", "words"),
    [({"clear_length": None}, "luce di taglio"), ({"actions": [action("seismic", N=400, M=60)]}, "sforzo di taglio")],
)
def test_shear_that_cannot_be_cyclic_denies_a_plain_pass(keys, words):
    assert in_part_for(old_column(**keys), words)
