"""New joints, and the strong column. The figures come from an independent script of the code's formulas."""

import pytest
from checks.frames import (
    BEAM,
    CLASS_A,
    CLASS_B,
    COLUMN,
    ELASTIC,
    HOOPS,
    corner,
    failed_rules,
    frame,
    in_part_for,
    is_plain_pass,
)
from checks.members import F_CD, F_CTM, F_YD, all_of, area, leaves_out, one, printed, value
from random_members import action

import calcreport
from calcreport.resources import SAMPLES

FOUR_BEAMS = {"My": ["T3", "T4"]}
THIN_BARS = {"bars": {"bottom": "4Φ14", "top": "4Φ14"}}


def loaded(N, V=40):
    return {"actions": [action("seismic", N=N, M=50, V=V)]}


def test_an_interior_joint():
    joint = corner(below=loaded(700), above=loaded(450))["N1"]
    strength, hierarchy = one(joint, "joint"), one(joint, "strong_column")
    assert (value(strength, "V_jbd"), value(strength, "V_jRd")) == pytest.approx((565.808, 739.733), rel=1e-5)
    assert (value(hierarchy, "M_b"), value(hierarchy, "M_c")) == pytest.approx((231.963, 416.386), rel=1e-3)
    assert hierarchy.utilisation == pytest.approx(1.3 * 231.963 / 416.386, rel=1e-3)


def test_an_exterior_joint():
    nu = 400**2 * F_CD / 1e3
    beams = {"axis_distance": "40 mm"}
    found = corner({"M": [None, "T2"]}, below=loaded(0.25 * nu), above=loaded(0.2 * nu, 50), beams=beams)
    steps = printed(one(found["N1"], "joint"))
    assert (steps["V_jbd"], steps["V_jRd"], steps["F_sh_1"]) == pytest.approx((296.2e3, 545.4e3, 46.2e3), rel=1e-3)
    # Eq. 7.4.12 gives 207.7 kN with the three bottom bars; the four top ones are taken.
    assert steps["F_sh_2"] == pytest.approx(207.7e3 * 4 / 3, rel=1e-3)
    assert steps["F_sh_Rd"] == pytest.approx(8 * area(3, 10) * F_YD)


def test_the_strut_meets_the_greatest_compression_and_the_hoops_the_least():
    def joint(*N, **keys):
        return one(corner(keys, above={"actions": [action("seismic", N=each, V=40) for each in N]})["N1"], "joint")

    assert joint(450).passed is True
    assert (joint(450, 1250).passed, value(joint(450, 1250), "V_jRd")) == (False, 0)
    light = HOOPS | {"spacing": "60 mm"}
    assert (joint(600, stirrups=light).passed, joint(600, -300, stirrups=light).passed) == (True, False)


@pytest.mark.parametrize("spectrum", [False, True])
def test_a_column_shear_that_opposes_the_earthquake_adds_to_the_demand(spectrum):
    table = b"Elemento;Combinazione;N [kN];M [kNm];V [kN]\nP2;G;400;10;30\nP2;E;0;10;10\n"
    cases = {"G": "G1", "E": {"type": "seismic_x", "spectrum": spectrum}}
    tables = [{"file": "f.csv", "compression": "positive", "cases": cases}]
    check = one(corner(above={"actions": None}, tables=tables, files={"f.csv": table})["N1"], "joint")
    assert value(check, "V_jbd") == pytest.approx(1.1 * area(7, 16) * F_YD / 1e3 + 30 - 10)


def test_unequal_beams_count_in_their_heavier_sense():
    found = corner({"M": ["T1", "T2"]}, beams={"bars": {"bottom": "5Φ16", "top": "3Φ16"}})
    assert printed(one(found["N1"], "joint"))["F_b"] == pytest.approx(1.1 * area(8, 16) * F_YD)


def test_each_direction_takes_its_own_legs_and_sides():
    wide = {"section": {"shape": "rectangle", "b": "600 mm", "h": "400 mm"}}
    joint = corner(FOUR_BEAMS | {"stirrups": HOOPS | {"legs": 4, "legs_x": 2}}, below=wide)["N1"]
    along_h, along_b = map(printed, all_of(joint, "joint"))
    assert [along_h[key] for key in ("b_j", "h_jc")] == [500, 304]
    assert [along_b[key] for key in ("b_j", "h_jc")] == [400, 504]
    assert along_h["A_sh"] == pytest.approx(2 * along_b["A_sh"])


def test_a_roof_joint_has_no_strong_column_and_says_so():
    joint = corner({"above": None}, beams={"bars": {"bottom": "5Φ12", "top": "5Φ12"}})["N1"]
    assert not all_of(joint, "strong_column")
    assert leaves_out(joint, "manca un pilastro superiore")
    assert value(one(joint, "joint"), "V_jbd") == pytest.approx(1.1 * area(10, 12) * F_YD / 1e3)
    assert is_plain_pass(joint)


def test_the_strong_column_takes_the_axial_force_that_weakens_it():
    heavy = {"bars": {"bottom": "4Φ18", "top": "4Φ18"}}
    assert one(corner(beams=THIN_BARS)["N1"], "strong_column").passed is True
    assert one(corner(beams=heavy)["N1"], "strong_column").passed is False
    pulled = {"actions": [action("seismic", N=N, M=10) for N in (400, -750)]}
    assert one(corner(beams=THIN_BARS, above=pulled)["N1"], "strong_column").passed is False


def with_column_moments(below, above):
    rows = [("P1", 0, 60), ("P1", 3, below), ("P2", 0, above), ("P2", 3, -30)]
    table = "Elemento;Posizione [m];Combinazione;N [kN];M [kNm]\n" + "".join(
        f"{e};{at};E;400;{M}\n" for e, at, M in rows
    )
    tables = [{"file": "f.csv", "compression": "positive", "states": {"E": "seismic"}}]
    idle = {"actions": None}
    return one(corner(below=idle, above=idle, tables=tables, files={"f.csv": table.encode()})["N1"], "strong_column")


def test_opposed_column_moments_leave_one_column_to_resist():
    together, opposed = with_column_moments(-80, 20), with_column_moments(-80, -20)
    assert (value(together, "M_c"), value(opposed, "M_c")) == pytest.approx((2 * 201.32, 201.32), rel=1e-4)
    assert value(opposed, "M_c_Ed") == pytest.approx(1.3 * (value(opposed, "M_b") + 20))
    assert (together.passed, opposed.passed) == (True, False)


def test_the_size_of_the_bars_through_the_joint():
    def limit(joint=None, **keys):
        return value(one(corner(joint, **keys)["N1"], "seismic_bar_size_M"), "Phi_max")

    exterior = 400 * 7.5 * F_CTM * (1 + 0.8 * 400e3 / (400**2 * F_CD)) / F_YD
    assert limit({"M": ["T1"]}) == pytest.approx(exterior)
    assert limit() == pytest.approx(exterior / (1 + 0.75 * 2 / 3 * 4 / 3))
    assert limit(seismic=CLASS_A) == pytest.approx(exterior / 1.2 / (1 + 0.75 * 4 / 3))


def test_anchorage_devices_spare_only_the_bars_that_end_in_the_joint():
    thick = {"bars": {"bottom": "2Φ26", "top": "2Φ26"}}
    assert "seismic_bar_size_M" in failed_rules(corner({"M": ["T1"]}, beams=thick)["N1"])
    assert "seismic_bar_size_M" not in failed_rules(corner({"M": ["T1"], "anchored": True}, beams=thick)["N1"])
    assert "seismic_bar_size_M" in failed_rules(corner({"anchored": True}, beams=thick)["N1"])


@pytest.mark.parametrize(("joint", "passes"), [({}, False), (FOUR_BEAMS, True)])
def test_the_hoops_match_the_columns_unless_the_joint_is_confined(joint, passes):
    sparse = {"stirrups": COLUMN["stirrups"] | {"spacing": "150 mm"}}
    assert one(corner(joint | sparse)["N1"], "seismic_joint_hoops").passed is passes


def test_a_beam_too_wide_for_its_column():
    flat = {"section": {"shape": "rectangle", "b": "700 mm", "h": "250 mm"}}
    assert "seismic_beam_width_M" in failed_rules(corner(beams=flat)["N1"])


@pytest.mark.parametrize(
    ("seismic", "beams", "rules"),
    [
        (CLASS_B, FOUR_BEAMS, ["M", "My"]),
        (ELASTIC, FOUR_BEAMS, ["M", "My"]),
        (CLASS_B | {"joints": "Circolare"}, FOUR_BEAMS, ["confined"]),
        (CLASS_B | {"joints": "Circolare"}, {"My": ["T3"]}, ["M", "My"]),
        (CLASS_A | {"joints": "Circolare"}, FOUR_BEAMS, ["M", "My"]),
    ],
)
def test_which_joints_are_checked(seismic, beams, rules):
    assert [check.rule for check in all_of(corner(beams, seismic=seismic)["N1"], "joint")] == rules


def test_the_circolare_checks_no_joint_of_a_non_dissipative_frame():
    found = corner(seismic=ELASTIC | {"joints": "Circolare"})
    assert "N1" not in found
    assert is_plain_pass(found["P2"])
    assert not all_of(corner(seismic=ELASTIC)["N1"], "strong_column")


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"joint": {"stirrups": None}}, "staffe orizzontali"),
        ({"above": {"actions": [action("uls", N=400)]}}, "P2 non ha azioni sismiche"),
        ({"below": {"section": {"shape": "circle", "D": "500 mm"}, "bars": {"ring": "10Φ20"}}}, "rettangolare"),
        ({"below": {"section": {"shape": "rectangle", "b": "250 mm", "h": "1200 mm"}}}, "parete"),
    ],
)
def test_a_joint_outside_the_method_is_never_plainly_verified(keys, words):
    assert is_plain_pass(corner(beams=THIN_BARS)["N1"])
    assert in_part_for(corner(beams=THIN_BARS, **keys)["N1"], words)


def test_a_confined_joint_still_needs_its_hoops():
    joint = corner(FOUR_BEAMS | {"stirrups": None}, seismic=CLASS_B | {"joints": "Circolare"})["N1"]
    assert in_part_for(joint, "staffe orizzontali")


def test_a_beam_with_one_row_of_bars_still_loads_the_hoops():
    found = corner({"stirrups": "Φ6/500 mm"}, beams={"bars": {"top": "6Φ20"}}, seismic=ELASTIC)
    assert (printed(one(found["N1"], "joint"))["h_jw"], found["N1"].passed) == (404, False)


def test_a_secondary_column_does_not_resist_for_the_one_below():
    check = one(corner(above={"secondary": True})["N1"], "strong_column")
    assert value(check, "M_c") == pytest.approx(201.32, rel=1e-4)


def test_a_primary_beam_that_the_joints_leave_out_is_in_part():
    assert in_part_for(corner()["T3"], "non figura in alcun nodo")
    assert is_plain_pass(corner(FOUR_BEAMS)["T3"])


def test_a_joint_split_in_two_entries_is_in_part():
    halves = [{"id": name, "below": "P1", "M": beams} for name, beams in (("N1", ["T1"]), ("N2", [None, "T1"]))]
    assert in_part_for(frame(COLUMN, BEAM, joints=halves)["N2"], "stesso pilastro inferiore")


def test_an_extract_keeps_the_neighbours_of_its_members():
    project = calcreport.load(SAMPLES / "seismic_frame.yaml")
    whole = {member.id: member.to_dict() for member in calcreport.check(project).members}
    assert [each.to_dict() for each in calcreport.check(project.only(["P5", "N5"])).members] == [
        whole["P5"],
        whole["N5"],
    ]
