"""What decides a bending check apart from its ratio, and how the check is named."""

import math

import pytest
from checks.members import A_S, F_CD, F_YD, TEE, all_of, area, beam, column, leaves_out, one, printed, value
from checks.pages import comparison, says, table, warns
from random_members import action

BENDING = {"checks": ["bending"]}
BOTH_FACES = {"bars": {"bottom": "4Φ16", "top": "4Φ16"}}


def bending(*actions, **keys):
    return one(beam(*actions, **BENDING, **keys), "bending")


@pytest.mark.parametrize(
    ("forces", "title", "group"),
    [
        ({"M": 10}, "Flessione semplice retta", "momento positivo"),
        ({"M": 0.0001}, "Flessione semplice retta", "momento positivo"),
        ({"M": -10, "My": 5}, "Flessione deviata", "momento negativo"),
        ({"N": 0.0005, "M": -10}, "Pressoflessione retta", "momento negativo"),
        ({"N": 10, "M": 0}, "Pressoflessione retta", "momento positivo"),
        ({"N": -10, "M": 10, "My": 5}, "Tensoflessione deviata", "momento positivo"),
    ],
)
def test_the_title_and_the_group(forces, title, group):
    check = bending(action(**forces), **BOTH_FACES)
    assert (check.title, check.group) == (title, group)
    assert [value(check, f"{name}_Ed") for name in ("N", "M")] == pytest.approx([forces.get("N", 0), forces["M"]])


@pytest.mark.parametrize(("face", "sign"), [("bottom", 1), ("top", -1)])
def test_no_moment_is_set_against_the_face_that_has_bars(face, sign):
    check = bending(action(M=0), bars={face: "4Φ16"})
    assert sign * value(check, "M_Rd") > 100
    assert not check.warnings


@pytest.mark.parametrize("section", [{}, {"section": TEE}])
@pytest.mark.parametrize(("N", "M", "warned"), [(0, 10, False), (0, -1, True), (100, -1, True), (400, -1, False)])
def test_a_beam_is_warned_of_a_bare_tension_face(N, M, warned, section):
    assert warns(bending(action(N=N, M=M), **section), "Non vi sono barre") == warned


def test_a_centred_force_stretches_no_face():
    assert not warns(bending(action(N=100), bars={"top": "4Φ16"}), "Non vi sono barre")


@pytest.mark.parametrize(("share", "beam_like"), [(0.099, True), (0.101, False)])
def test_a_beam_is_a_member_compressed_to_a_tenth_of_its_concrete_at_most(share, beam_like):
    actions = action(N=share * 150 * 0.85 * 24.9 / 1.6, M=100), action(N=1, M=100)
    member = beam(*actions, bars={"bottom": "8Φ26"}, code="EC2-ENV", **BENDING)
    check = all_of(member, "bending")[0]
    assert (check.field, check.passed) == ("4", not beam_like)
    assert leaves_out(member, "kind: column") != beam_like


def test_a_column_may_fail_in_field_4():
    check = one(column(action(N=10, M=100), bars={"bottom": "8Φ26"}, code="EC2-ENV", **BENDING), "bending")
    assert (check.field, check.passed, check.warnings) == ("4", True, ())


@pytest.mark.parametrize(("steel", "stress"), [("B450C", F_YD), ({"fyk": "600 MPa"}, 210e3 * 0.002)])
@pytest.mark.parametrize("share", [0.99, 1.01])
def test_the_squash_load_takes_the_steel_at_the_concrete_s_peak_strain(steel, stress, share):
    N_max = (150e3 * F_CD + 2 * A_S * stress) / 1e3
    check = bending(action(N=share * N_max), steel=steel, **BOTH_FACES)
    assert (value(check, "N_max"), check.utilisation) == pytest.approx((N_max, share))
    assert check.passed == (share < 1) != warns(check, "supera la resistenza")
    assert says(check.sheet(), "Resistenza a compressione")
    assert says(bending(action(N=-10), **BOTH_FACES).sheet(), "Resistenza a trazione")


@pytest.mark.parametrize("share", [0.99, 1.01])
def test_a_pull_that_the_light_bars_cannot_share_needs_a_least_moment(share):
    """With the concrete's help the least moment is a little under the lever rule's."""
    keys = {"bars": {"bottom": "4Φ26", "top": "2Φ10"}, "kind": "tie"}
    least = value(bending(action(N=-600, M=1), **keys), "M_Rd_min")
    by_the_lever_rule = (600e3 - 2 * area(2, 10) * F_YD) * 205 / 1e6
    assert 0.8 * by_the_lever_rule < least <= by_the_lever_rule
    check = bending(action(N=-600, M=share * least), **keys)
    assert check.passed == (share > 1) != warns(check, "troppo piccolo")
    assert not warns(check, "alcun momento")
    assert printed(check)["M_Rd_min"] == pytest.approx(least * 1e6)
    if check.passed:
        assert comparison(check.sheet(), "tale minimo").relation.op == ">="
    opposite = bending(action(N=-600, M=-1), **keys)
    assert (opposite.passed, value(opposite, "M_Rd_min")) == (False, None)
    assert [warns(opposite, words) for words in ("alcun momento", "troppo piccolo")] == [True, False]


@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"section": TEE},
        {"section": TEE, "bars": {"top": "4Φ16"}},
        {"section": TEE | {"b_f": "320 mm"}, "bars": {"bottom": "8Φ26"}},
        {"bars": [{"bars": "1Φ24", "x": "60 mm", "y": "45 mm"}, {"bars": "1Φ12", "x": "240 mm", "y": "45 mm"}]},
    ],
)
def test_with_no_action_the_resistance_is_that_to_a_sagging_moment(keys):
    alone, loaded = bending(**keys), bending(action(M=1), **keys)
    assert [value(alone, name) for name in ("M_Rd", "x")] == pytest.approx(
        [value(loaded, name) for name in ("M_Rd", "x")]
    )
    assert (alone.field, alone.warnings) == (loaded.field, loaded.warnings)
    assert ("theta" in printed(alone)) == ("theta" in printed(loaded))
    assert printed(alone).get("N_Ed", 0) == 0


def test_a_biaxial_page_lists_each_bar_and_compares_the_resultants():
    check = bending(action(N=300, M=40, My=-30), bars={"bottom": "2Φ20", "top": "2Φ12"})
    page, rows = printed(check), table(check.sheet(), "Forze")
    assert [(row[8], row[6]) for row in rows] == [(-105, -205), (105, -205), (-105, 205), (105, 205)]
    theta = math.radians(page["theta"])
    for _, _, depth, strain, _, force, y, M, x, My in rows:
        assert depth == pytest.approx((250 - y) * math.cos(theta) + (-150 - x) * math.sin(theta))
        assert (strain, M, My) == pytest.approx((page["eps_c_max"] * (1 - depth / page["x"]), force * y, force * x))
    assert page["M_y_Rd"] / page["M_Rd"] == pytest.approx(-30 / 40)
    assert value(check, "My_Rd") / value(check, "M_Rd") == pytest.approx(-30 / 40)
    assert check.utilisation == pytest.approx(40 / value(check, "M_Rd"))


def test_no_axial_force_counts_as_compression_and_no_moment_as_sagging():
    check = bending(action(M=10), section=TEE)
    assert value(check, "N_max") == pytest.approx((222e3 * F_CD + A_S * F_YD) / 1e3)
    assert says(check.sheet(), "Resistenza a compressione")
    assert says(check.sheet(), "Sforzo normale (positivo se di compressione)")
    assert value(bending(action(N=100), **BOTH_FACES), "M_Rd") > 0


@pytest.mark.parametrize(("y", "sign"), [(0, 1), (500, -1), (498.5, 1), (1.5, -1)])
def test_the_rectangle_s_method_needs_a_lever_arm_of_a_millimetre(y, sign):
    assert "omega_s" in bending(action(M=sign), bars=[{"bars": "4Φ16", "y": f"{y} mm"}]).values


@pytest.mark.parametrize(("M", "My"), [(40, 30), (40, -30), (-40, 30), (-40, -30)])
def test_the_neutral_axis_turns_within_the_moment_s_quadrant(M, My):
    turn = printed(bending(action(N=300, M=M, My=My), **BOTH_FACES))["theta"] - math.degrees(math.atan2(My, M))
    assert 0 < turn * M * My / 1200 < 54


def test_simple_bending_reports_no_axial_force():
    assert value(bending(action(M=100)), "N_Ed") == 0
