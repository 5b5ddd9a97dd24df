"""What is proposed for one member, or for a group."""

import json
import math
import re

import pytest
from designing import AUTO, USUAL, designed, is_sound, proposal_for, written
from random_members import action

import calcreport
from calcreport.resources import SAMPLES

BEAM = {"section": "30x50 cm", "actions": [action(M=150, V=120)]}
COLUMN = {"kind": "column", "section": "30x50 cm", "buckling_length": "2 m", "actions": [action(N=900, M=220, V=90)]}
LOADS = [{"type": "G1", "q": "22 kN/m"}, {"type": "Q", "category": "A", "q": "10 kN/m"}]
SPANS = {"section": "30x50 cm", "creep": 2, "span": {"length": ["5 m", "6 m"], "self_weight": "add", "loads": LOADS}}


def diameters(keys):
    return set(re.findall(r"Φ(\d+)", json.dumps(keys, ensure_ascii=False)))


def steel_of(proposal):
    members = json.loads(proposal.files["armata.yaml"])["members"]
    return [{key: each.get(key) for key in ("bars", "stirrups", "along")} for each in members]


def test_a_beam_gets_the_bars_that_a_hand_calculation_asks_for():
    # A_s = M/(0,9·d·f_yd) = 150e6/(0,9·449·391,3) = 949 mm²: more than 4Φ16, and less than 5Φ16.
    keys, result = designed(BEAM, design={"diameters": "Φ16"})
    assert keys["bars"] == {"top": "2Φ16", "bottom": "5Φ16"}
    assert is_sound(result)


def test_only_the_office_s_lists_are_used():
    lists = {"diameters": ["Φ14", "Φ22"], "stirrup_diameters": "Φ10", "stirrup_spacings": ["12,5 cm", "17,5 cm"]}
    keys, result = designed(BEAM, design=lists)
    assert diameters(keys["bars"]) <= {"14", "22"}
    assert (keys["stirrups"], result.passed) == ("Φ10/175 mm", True)


def test_a_column_is_symmetric_and_of_one_diameter_even_under_one_sign():
    keys, result = designed(COLUMN)
    assert keys["bars"]["top"] == keys["bars"]["bottom"]
    assert len(diameters(keys["bars"])) == 1
    assert is_sound(result)


def test_a_circle_gets_an_even_ring():
    keys, result = designed(COLUMN | {"section": {"shape": "circle", "D": "50 cm"}})
    assert int(keys["bars"]["ring"].partition("Φ")[0]) in range(6, 30, 2)
    assert result.passed


def test_a_slab_gets_bars_at_a_spacing_and_no_stirrups():
    keys, result = designed({"kind": "slab", "section": "100x20 cm", "actions": [action(M=30, V=40)]})
    assert re.fullmatch(r"Φ\d+/\d+ cm", keys["bars"]["bottom"])
    assert "stirrups" not in keys
    assert is_sound(result)


def test_each_leg_in_a_slab_has_a_bar_above_and_below():
    keys, result = designed({"kind": "slab", "section": "100x25 cm", "actions": [action(M=30, V=260)]})
    spacings = [int(re.search(r"/(\d+) cm", keys["bars"][face])[1]) for face in ("top", "bottom")]
    assert int(keys["stirrups"]["legs"]) <= math.ceil(100 / max(spacings))
    assert result.passed


def test_a_floor_gets_bars_in_its_rib():
    text = (SAMPLES / "floor_with_balcony.yaml").read_text("utf-8")
    proposal = proposal_for(re.sub(r"(?m)^    bars:.*$", "    bars: auto", text))
    assert [each.result.passed for each in proposal.proposed] == [True]
    assert calcreport.check(written(proposal)).passed


def test_a_typed_face_stays():
    keys, result = designed(BEAM | {"bars": {"top": "3 fi 20", "bottom": "auto"}, "stirrups": "Φ10/10 cm"})
    assert (keys["bars"]["top"], keys["stirrups"], result.passed) == ("3 fi 20", "Φ10/10 cm", True)


def test_service_checks_count():
    service = [action(state, M=120) for state in ("characteristic", "frequent", "quasi_permanent")]
    plain, serviced = (
        proposal_for({"members": [{"id": "T"} | USUAL | AUTO | BEAM | keys]}).proposed[0]
        for keys in (
            {},
            {"exposure": "XC4", "concrete": "C32/40", "cover": "45 mm", "actions": [*BEAM["actions"], *service]},
        )
    )
    assert serviced.quantities.weight > 1.1 * plain.quantities.weight
    assert {"stress", "crack_width"} <= {check.kind for check in serviced.result.checks if check.passed}


def test_zones_save_steel_and_go_in_steps_of_five_centimetres():
    zoned, even = (
        proposal_for({"members": [{"id": "T"} | USUAL | AUTO | SPANS], "design": {"zones": zones}})
        for zones in (True, False)
    )
    assert steel_of(even)[0]["along"] is None
    places = [zone[key] for zone in steel_of(zoned)[0]["along"] for key in ("from", "to", "length") if key in zone]
    assert {int(place.removesuffix(" cm")) % 5 for place in places} == {0}
    assert zoned.proposed[0].quantities.weight < 0.95 * even.proposed[0].quantities.weight
    assert is_sound(calcreport.check(written(zoned)).members[0])


def test_forces_at_the_ends_alone_get_no_zones():
    ends = [action(M=-150, V=120) | {"at": at, "name": at} for at in ("0 m", "5 m")]
    assert "along" not in designed(BEAM | {"length": "5 m", "actions": ends})[0]


def test_the_weight_is_that_of_the_bars_and_the_stirrups():
    member = {"id": "T", **USUAL, **BEAM, "length": "4 m", "bars": "auto", "stirrups": "Φ8/10 cm"}
    (proposed,) = proposal_for({"members": [member], "design": {"diameters": "Φ16"}}).proposed
    # 41 stirrups of 2·(222 + 422) + 160 mm, to the centimetre.
    weight = 7.85e-6 * math.pi / 4 * (7 * 16**2 * 4000 + 41 * 8**2 * 1450)
    assert proposed.quantities.weight == pytest.approx(weight)
    assert proposed.quantities.density == pytest.approx(weight / 0.6)


def test_a_group_gets_one_design_that_passes_in_each():
    own = [{"id": "A", "actions": [action(M=150, V=30)]}, {"id": "B", "actions": [action(M=-120, V=200)]}]
    project = {"defaults": USUAL | AUTO | {"section": "30x50 cm"}, "members": own}
    apart = proposal_for(project)
    together = proposal_for(project | {"members": [each | {"group": "Travi"} for each in own]})
    assert steel_of(apart)[0] != steel_of(apart)[1]
    assert steel_of(together)[0] == steel_of(together)[1]
    assert all(map(is_sound, calcreport.check(written(together)).members))


@pytest.mark.parametrize(
    ("other", "words"),
    [
        ({"group": "G", "section": "30x60 cm"}, "`section` is not as in A"),
        ({"kind": "column", "bars": {"top": "3Φ16", "bottom": "auto"}}, "symmetric bars"),
        ({"bars": {"ring": "auto"}}, "a circle takes `ring`"),
        ({"section": {"shape": "polygon", "unit": "m", "points": [[0, 0], [1, 0], [0, 1]]}}, "polygon"),
        ({"existing": {"knowledge": "LC2"}, "concrete": {"fcm": "20 MPa"}, "steel": {"fym": "380 MPa"}}, "surveyed"),
    ],
)
def test_what_cannot_be_proposed_is_refused(other, words):
    with pytest.raises(calcreport.InputError) as refused:
        proposal_for({"defaults": USUAL | AUTO | BEAM, "members": [{"id": "A", "group": "G"}, {"id": "B"} | other]})
    assert [(each.member, words in each.message.en) for each in refused.value.problems] == [("B", True)]
