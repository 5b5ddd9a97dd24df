"""Dissipative frames, where each member's steel bears on its neighbours'."""

import json
import re

import pytest
from checks.frames import BEAM, CLASS_B, COLUMN, HOOPS, without_none
from designing import AUTO, proposal_for, written
from random_members import action

import calcreport
from calcreport.design.summary import still_failing_words
from calcreport.resources import SAMPLES

JOINT = {"id": "N1", "below": "P1", "above": "P2", "M": ["T1", "T2"]}


def frame(beams=AUTO, columns=AUTO, hoops="auto", M=-90, **head):
    beam = without_none(BEAM | {"axis_distance": None, "cover": "30 mm", "actions": [action("seismic", M=M, V=90)]})
    upper = without_none(COLUMN | {"id": "P2", "at_foundation": None})
    members = [COLUMN | columns, upper | columns, *(beam | {"id": name} | beams for name in ("T1", "T2"))]
    return {"seismic": CLASS_B, "members": members, "joints": [JOINT | {"stirrups": hoops}]} | head


def weights(proposal):
    return {each.result.id: each.quantities.weight for each in proposal.proposed}


def test_stronger_beams_get_stronger_columns_and_joints():
    light, heavy = (proposal_for(frame(M=M)) for M in (-60, -125))
    assert all(calcreport.check(written(each)).passed for each in (light, heavy))
    assert all(weights(heavy)[name] > weights(light)[name] for name in ("T1", "P1", "P2", "N1"))


def test_a_joint_whose_strut_crushes_asks_for_larger_columns():
    beams = {"bars": {"top": "5Φ18", "bottom": "5Φ18"}}
    columns = {"section": "30x30 cm", "bars": {"top": "3Φ24", "bottom": "3Φ24", "sides": "1Φ24"}}
    (unsolved,) = proposal_for(frame(beams, columns)).unsolved
    assert (unsolved.members[0].id, unsolved.impasse.binding.kind) == ("N1", "joint")
    for sizes in unsolved.sizes:
        section = {"shape": "rectangle"} | {key: f"{sizes.get(key, 300):g} mm" for key in "bh"}
        assert not proposal_for(frame(beams, columns | {"section": section})).unsolved
    assert unsolved.sizes


def test_a_repair_names_the_neighbours_that_it_upsets():
    project = json.loads(proposal_for(frame()).files["armata.yaml"])
    project["members"][2]["actions"] = [action("seismic", M=-190, V=90)]
    proposal = proposal_for(project, ["T1"])
    whole = {each.id: each.passed for each in calcreport.check(written(proposal)).members}
    assert (whole["T1"], whole["N1"]) == (True, False)
    assert {each.id for each in proposal.result.members if each.passed is False} == {
        name for name, passed in whole.items() if passed is False
    }


def test_a_joint_that_hoops_cannot_save_names_its_check_and_its_members():
    weak = {"bars": {"top": "2Φ14", "bottom": "2Φ14"}}
    (joint,) = proposal_for(frame({}, weak)).proposed
    assert joint.result.passed is False
    assert re.search("strong_column.*P1, P2, T1, T2", still_failing_words(joint.result, "en"))


def test_a_joint_in_a_sheet_gets_its_hoops_there():
    sheet = "Nodo;Sotto;Sopra;Trave M che termina;Trave M che inizia;Staffe\nN1;P1;P2;T1;T2;auto\n"
    proposal = proposal_for(frame(joints="nodi.csv"), files={"nodi.csv": sheet.encode()})
    assert list(proposal.files) == ["armata.yaml", "armata-nodi.csv"]
    assert proposal.files["armata-nodi.csv"].decode().splitlines()[1].startswith("N1;P1;P2;T1;T2;Φ")
    assert calcreport.check(written(proposal)).members[-1].passed


def test_the_sample_s_failing_joint_is_repaired():
    path = SAMPLES / "seismic_frame.yaml"
    proposal = proposal_for(path.read_text("utf-8"), ["N5"], calcreport.load(path).files)
    changed = set(proposal.files["armata.yaml"].decode().splitlines()) - set(path.read_text("utf-8").splitlines())
    assert [line.startswith("  - {id: N5,") for line in changed] == [True]
    assert calcreport.check(written(proposal)).passed


@pytest.mark.parametrize("hoops", [HOOPS, "Φ8/30 cm"])
def test_typed_hoops_stay_whether_or_not_they_pass(hoops):
    proposal = proposal_for(frame(hoops=hoops))
    assert json.loads(proposal.files["armata.yaml"])["joints"][0]["stirrups"] == hoops
    assert proposal.result.passed is (hoops == HOOPS)
