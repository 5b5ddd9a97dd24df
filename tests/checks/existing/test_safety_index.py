"""ζ_E and ζ_V, against the multiplier that solves the governing check by hand."""

from math import floor

import pytest
from checks.frames import LC2, OLD_BEAM, OLD_COLUMN, frame, old_column
from checks.members import all_of, leaves_out, one, printed, span, value
from random_members import action

CASES = {"G": "G1", "Q": {"type": "Q", "category": "A"}, "S": {"type": "Q", "category": "snow"}, "E": "seismic_x"}
# At 400 kN, as the tests of cyclic shear confirm.
V_RD = 49.2835


def from_cases(rows, *members, existing=LC2, joints=None):
    """Each row is (element, case, N, M, V)."""
    table = "Elemento;Combinazione;N [kN];M [kNm];V [kN]\n" + "".join(";".join(map(str, row)) + "\n" for row in rows)
    cases = {name: CASES[name] for name in dict.fromkeys(row[1] for row in rows)}
    tables = [{"file": "f.csv", "compression": "positive", "cases": cases}]
    members = [member | {"actions": None} for member in members]
    return frame(
        *members, seismic=None, existing=existing, tables=tables, joints=joints, files={"f.csv": table.encode()}
    )


def shaken(M_G, M_E, V_G, V_E, **keys):
    rows = [("P1", "G", 400, M_G, V_G), ("P1", "E", 0, M_E, V_E)]
    return from_cases(rows, OLD_COLUMN | {"shear_span": "1.5 m"}, **keys)["P1"]


def hundredths(number):
    return floor(100 * number) / 100


@pytest.mark.parametrize(
    ("forces", "expected"),
    [
        ((10, 20, 20, 50), hundredths((V_RD - 20) / 50)),
        ((10, 1, 55, 1), 0),
        ((10, 1, 1, 1), 3),
    ],
)
def test_gravity_does_not_scale_with_the_earthquake(forces, expected):
    member = shaken(*forces)
    assert value(one(member, "zeta_E"), "zeta_E") == expected
    assert (expected >= 1) is member.passed


def test_bending_may_bound_the_index():
    member = from_cases([("T1", "G", 0, -40, 1), ("T1", "E", 0, 25, 1)], OLD_BEAM)["T1"]
    M_Rd = -value(all_of(member, "bending")[-1], "M_Rd")
    assert value(one(member, "zeta_E"), "zeta_E") == hundredths((M_Rd - 40) / 25)


def test_a_joint_adds_the_forces_of_one_combination_with_their_signs():
    rows = [(name, *forces) for name in ("P1", "P2") for forces in (("G", 100, 5, 12), ("E", 20, 5, 8))]
    rows += [("T1", "G", 0, -30, 20), ("T1", "E", 0, -40, 9)]
    joints = [{"id": "N1", "below": "P1", "above": "P2", "M": ["T1"]}]
    check = one(from_cases(rows, OLD_COLUMN, OLD_COLUMN | {"id": "P2"}, OLD_BEAM, joints=joints)["N1"], "joint")
    assert (value(check, "V_jbd"), printed(check)["N_Ed"]) == pytest.approx((70 / (0.9 * 0.452) - 20, 120e3))


def test_shear_takes_the_earthquake_at_a_behaviour_factor_of_one_and_a_half():
    member = shaken(10, 20, 20, 10, existing=LC2 | {"q": 3})
    assert max(value(check, "V_Ed") for check in all_of(member, "shear")) == pytest.approx(20 + 2 * 10)
    assert max(value(check, "M_Ed") for check in all_of(member, "bending")) == pytest.approx(10 + 20)
    assert value(one(member, "zeta_E"), "zeta_E") == hundredths((V_RD - 20) / 20)


def test_a_torque_that_is_not_raised_with_the_shear_denies_a_plain_pass():
    table = b"Elemento;Combinazione;M [kNm];V [kN];T [kNm]\nT1;G;-9;9;0\nT1;E;-9;9;2\n"
    keys = {"tables": [{"file": "f.csv", "cases": {"G": "G1", "E": "seismic_x"}}], "files": {"f.csv": table}}
    for q, is_in_part in ((1.5, False), (3, True)):
        member = frame(OLD_BEAM | {"actions": None}, seismic=None, existing=LC2 | {"q": q}, **keys)["T1"]
        assert member.passed_in_part is is_in_part


def test_the_imposed_load_of_a_span_scales_alone():
    loads = [{"type": "G1", "q": "4 kN/m"}, *(CASES[name] | {"q": f"{q} kN/m"} for name, q in (("Q", 5), ("S", 1)))]
    keys = {"span": span(*loads, length=5), "actions": None}
    member = frame(OLD_BEAM | keys, seismic=None, existing=LC2)["T1"]
    carried = 8 * value(all_of(member, "bending")[0], "M_Rd") / 25
    assert value(one(member, "zeta_V"), "zeta_V") == hundredths((carried - 1.3 * 4 - 1.5 * 0.5 * 1) / (1.5 * 5))
    assert not all_of(member, "zeta_E")


def test_a_joint_has_its_own_index():
    rows = [("P1", "G", 50, 5, 2), ("P1", "E", 0, 5, 2), ("T1", "G", 0, -10, 20), ("T1", "E", 0, 40, 9)]
    found = from_cases(rows, OLD_COLUMN, OLD_BEAM, joints=[{"id": "N1", "below": "P1", "M": ["T1"]}])
    # On a roof the diagonal tension is τ itself, and its limit is 1 MPa.
    carried = printed(one(found["N1"], "joint"))["A_j"] * 0.9 * 452 / 1e6
    assert value(one(found["N1"], "zeta_E"), "zeta_E") == hundredths((carried - 10) / 40)


def test_combined_actions_give_no_index_and_say_why():
    member = old_column(actions=[action(state, N=400, M=60, V=10) for state in ("seismic", "uls")])
    assert not all_of(member, "safety_index")
    assert leaves_out(member, "già combinate")


def test_no_index_rests_on_a_check_that_steps_aside():
    member = from_cases([("P1", "G", 400, 5, 5), ("P1", "E", 0, 5, 5)], OLD_COLUMN | {"clear_length": None})["P1"]
    assert not all_of(member, "zeta_E")
    assert leaves_out(member, "non è svolta per intero")
