"""Members that no steel saves, and typed ones that are repaired."""

import json

import pytest
from designing import AUTO, USUAL, is_sound, proposal_for, written
from random_members import action

import calcreport
from calcreport.design.summary import unsolved_words


def beam(name="T", b=250, h=400, **keys):
    return {"id": name, "section": {"shape": "rectangle", "b": f"{b:g} mm", "h": f"{h:g} mm"}} | USUAL | AUTO | keys


def test_a_crushed_strut_gets_the_least_sizes_that_a_hand_calculation_gives():
    # V_Rcd = 0,9·d·b·0,5·f_cd/2 = 3,19·b·d, with d near h − 55 mm: 380 kN need b·d = 119 000 mm².
    (unsolved,) = proposal_for({"members": [beam(actions=[action(M=20, V=380)])]}).unsolved
    assert unsolved.impasse.binding.kind == "shear"
    assert unsolved.sizes == [{"h": 550}, {"b": 350}]


@pytest.mark.parametrize(
    "keys", [{"actions": [action(M=330)]}, {"kind": "column", "buckling_length": "2 m", "actions": [action(N=3200)]}]
)
def test_the_advised_size_does_and_one_step_less_does_not(keys):
    (unsolved,) = proposal_for({"members": [beam(**keys)]}).unsolved
    assert unsolved.sizes
    for sizes in unsolved.sizes:
        assert proposal_for({"members": [beam(**sizes, **keys)]}).result.passed
        assert proposal_for({"members": [beam(**{key: size - 50 for key, size in sizes.items()}, **keys)]}).unsolved


@pytest.mark.parametrize("kind", ["beam", "column"])
def test_a_section_with_no_room_for_two_bars_asks_for_width(kind):
    (unsolved,) = proposal_for({"members": [beam(b=100, kind=kind, actions=[action(M=10, V=10)])]}).unsolved
    assert [list(sizes) for sizes in unsolved.sizes] == [["b"]]


def test_a_floor_s_rib_gets_no_stirrups():
    span = {"length": "4 m", "self_weight": "add", "loads": [{"type": "G2", "q": "16 kN/mq"}]}
    floor = {"depth": "20+4 cm", "rib": "10 cm", "spacing": "50 cm", "blocks": "8 kN/mc"}
    (unsolved,) = proposal_for({"members": [{"id": "S", "floor": floor, "span": span} | USUAL | AUTO]}).unsolved
    assert "solid strips" in unsolved_words(unsolved, "en")


def test_a_fault_that_no_size_cures_names_its_rule():
    (unsolved,) = proposal_for({"members": [beam(cover="10 mm", exposure="XS3", actions=[action(M=20)])]}).unsolved
    assert ("cover" in unsolved.impasse.binding.rule, unsolved.sizes) == (True, [])


def test_the_others_are_written_and_the_unsolved_stays_auto():
    members = [beam("A", actions=[action(M=900)]), beam("B", actions=[action(M=50)])]
    proposal = proposal_for({"members": members})
    first, second = json.loads(proposal.files["armata.yaml"])["members"]
    assert (first, proposal.left_auto) == (members[0], ("A",))
    assert "auto" not in json.dumps(second)
    with pytest.raises(calcreport.InputError, match="auto"):
        written(proposal)


TYPED = beam(b=300, h=500, bars={"top": "2Φ16", "bottom": "4Φ16"}, stirrups="Φ8/15 cm")


def repaired(**forces):
    members = [TYPED | {"actions": [action(**forces)]}, TYPED | {"id": "U", "actions": [action(M=900)]}]
    proposal = proposal_for({"members": members}, ["T"])
    first, other = json.loads(proposal.files["armata.yaml"])["members"]
    assert other == members[1]
    assert is_sound(calcreport.check(written(proposal)).members[0])
    return {key: value for key, value in first.items() if value != members[0].get(key)}


def test_too_few_bars_get_one_more():
    # 4Φ16 carry about 131 kNm, and 5Φ16 about 162.
    assert repaired(M=158, V=50) == {"bars": {"top": "2Φ16", "bottom": "5Φ16"}}


def test_too_few_stirrups_get_closer():
    # With cot θ = 2,5, V_Rsd = 0,9·449·(100,5/150)·391,3·2,5 = 265 kN.
    assert repaired(M=50, V=290) == {"stirrups": "Φ8/10 cm"}


def test_inclined_stirrups_stay_inclined():
    member = TYPED | {"stirrups": {"bar": "Φ8", "spacing": "25 cm", "angle": "60°"}, "actions": [action(V=290)]}
    (proposed,) = proposal_for({"members": [member]}, ["T"]).proposed
    assert (proposed.result.passed, proposed.steel.stirrups.angle) == (True, 60)


def test_listed_side_bars_are_not_taken_away():
    bars = [{"bars": "2Φ12", "y": f"{y} cm"} for y in (6, 25, 44)]
    proposal = proposal_for({"members": [TYPED | {"bars": bars, "actions": [action(M=150)]}]}, ["T"])
    assert (proposal.proposed, proposal.unsolved[0].has_typed_steel) == ((), True)


def test_a_member_that_passes_is_left_alone():
    assert repaired(M=50, V=50) == {}


def test_an_unknown_member_is_refused():
    with pytest.raises(calcreport.InputError, match="T9"):
        proposal_for({"members": [TYPED]}, ["T9"])


def test_a_project_with_nothing_to_propose_is_refused():
    with pytest.raises(calcreport.InputError, match="no steel is left to propose"):
        proposal_for({"members": [TYPED]})
