"""The page's quick ways of reading a draft give what `check` gives for the file."""

import copy
import json

import pytest
from web.projects import IN_A_SHEET, SHEETS

import calcreport
from calcreport.checks.engine.verdict import worst
from calcreport.inputs.files import Files
from calcreport.inputs.memo import Memo, Recent
from calcreport.progress import unobserved
from calcreport.resources import SAMPLES
from calcreport.web.workers.live import member_verdict
from calcreport.web.workers.neighbours import Neighbours
from calcreport.web.workers.reading import read_draft
from calcreport.web.workers.summary import overview
from calcreport.web.workspace.editing import data_of
from calcreport.web.workspace.sheet_members import listed, sheets_of
from calcreport.web.workspace.sources import Draft

BAYS = 5


def draft_of(path, change=lambda data: None):
    source = path.read_text(encoding="utf-8")
    data = json.loads(json.dumps(data_of(source, path.name)))
    change(data)
    return Draft(path, source, data)


def outcomes(project):
    return {
        member.id: (member.standing, member.not_checked, [(each.title, each.utilisation) for each in member.governing])
        for member in calcreport.check(project).members
    }


def standings(draft):
    return {member["id"]: member["standing"] for member in overview(draft, unobserved)["members"]}


@pytest.fixture
def building(tmp_path):
    for name, text in (SHEETS | {"casa.yaml": IN_A_SHEET}).items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    return tmp_path / "casa.yaml"


@pytest.fixture
def frame(tmp_path):
    """Two storeys of a plane frame in class B."""

    def member(name, nodes, N, **keys):
        actions = [{"state": "seismic", "N": f"{N} kN", "M": "60 kNm", "V": "50 kN"}]
        return {"id": name, "nodes": nodes, "actions": actions, **keys}

    column = {"kind": "column", "section": "40x40 cm", "clear_length": "2,7 m"}
    beam = {"section": "30x50 cm", "clear_length": "4,6 m", "gravity_load": "25 kN/m", "bends": "M"}
    members = [
        member(f"P{floor}{x}", [f"{floor - 1}{x}", f"{floor}{x}"], 300, at_foundation=str(floor == 1), **column)
        for floor in (1, 2)
        for x in range(BAYS + 1)
    ]
    members += [
        member(f"T{floor}{x}", [f"{floor}{x}", f"{floor}{x + 1}"], 0, **beam) for floor in (1, 2) for x in range(BAYS)
    ]
    steel = {"bars": {"top": "3Φ18", "bottom": "3Φ18"}, "stirrups": "Φ8/10 cm"}
    data = {
        "format": "1",
        "code": "NTC2018",
        "seismic": {"ductility": "B", "q0": "3,9", "T1": "0,5 s", "TC": "0,4 s"},
        "defaults": {"concrete": "C28/35", "steel": "B450C", "cover": "3 cm", **steel},
        "members": members,
        "joints": {"from": "nodes", "stirrups": "Φ10/8 cm"},
    }
    (tmp_path / "telaio.yaml").write_text(json.dumps(data), encoding="utf-8")
    return tmp_path / "telaio.yaml"


@pytest.mark.parametrize(
    "name", ["tables/building.yaml", "load_cases.yaml", "flat_slab.yaml", "frame_1972.yaml", "seismic_frame.yaml"]
)
def test_a_remembered_reading_and_written_out_sheets_give_the_files_own_results(name):
    def write_out(data):
        sheets = sheets_of(data, Files((SAMPLES / name).parent))
        items = enumerate(listed(data.get("members")))
        if members := [
            each for index, item in items for each in (sheets[index].entries if index in sheets else [item])
        ]:
            data["members"] = members

    memo, expected = Memo(Recent(100), Recent(2), Recent(2), Recent(2)), outcomes(calcreport.load(SAMPLES / name))
    for draft in (draft_of(SAMPLES / name), draft_of(SAMPLES / name, write_out)):
        assert outcomes(read_draft(draft, memo).project) == expected


@pytest.mark.parametrize(
    ("change", "failing"),
    [
        (lambda data: data.update(factors={"gamma_s": "2"}), "BC"),
        (lambda data: data["defaults"].update(steel="FeB22k"), "BC"),
        (lambda data: data["defaults"].update(steel="B500B"), ""),
        (lambda data: data["defaults"].update(elements=["B"]), "ABC"),
        (lambda data: data["tables"][0].update(states={"SLU 1": "skip"}), ""),
    ],
)
def test_no_change_is_hidden_by_what_is_remembered(building, change, failing):
    memo = Memo(Recent(100), Recent(2), Recent(2), Recent(2))
    for draft, expected in ((draft_of(building), "B"), (draft_of(building, change), failing)):
        assert "".join(name for name, standing in standings(draft).items() if standing == "failed") == expected
        assert outcomes(read_draft(draft, memo).project) == outcomes(draft.load())


@pytest.mark.parametrize("row", ["A;30;x;4Φ16;5Φ16", "A;30;0,5;4Φ16;5Φ16;oltre", "A;30;0,5;4Φ16;auto"])
def test_a_bad_or_open_row_of_a_sheet_leaves_the_others_their_verdicts(building, row):
    (building.parent / "elementi.csv").write_text(SHEETS["elementi.csv"].replace("A;30;0,5;4Φ16;5Φ16", row), "utf-8")
    found = overview(draft_of(building), unobserved)
    assert (found["whole"], found["wrong"] + found["auto"]) == (False, ["A"])
    assert {member["id"]: member["standing"] for member in found["members"]} == {"B": "failed", "C": "partial"}


@pytest.mark.parametrize(
    "change",
    [
        lambda data: data["defaults"].update(steel="ferro"),
        lambda data: data["tables"].append({"file": "assente.csv"}),
        lambda data: data.update(factors={"gamma_c": "0"}),
        lambda data: data.update(sisma={"ductility": "B"}),
    ],
)
def test_a_fault_that_bears_on_all_leaves_no_verdict(building, change):
    found = overview(draft_of(building, change), unobserved)
    assert (found["members"], found["whole"], bool(found["problems"])) == ([], False, True)


def test_a_fault_in_the_heading_takes_no_verdict_away(building):
    assert len(standings(draft_of(building, lambda data: data.update(report={"date": "ieri"})))) == 3


@pytest.mark.parametrize("index", [0, 2 * BAYS + 2])
def test_in_a_frame_a_member_bears_on_its_neighbours_alone(frame, index):
    def give(**keys):
        return lambda data: data["members"][index].update(copy.deepcopy(keys))

    project = calcreport.load(frame)
    before, near = outcomes(project), Neighbours(project).of(project.members[index].id)
    changed = draft_of(frame, give(section="70x90 cm", bars={"top": "8Φ26", "bottom": "8Φ26"}, concrete="C45/55"))
    after = outcomes(changed.load())
    moved = {name for name in before if before[name] != after[name]}
    assert len(moved) > 1
    assert moved <= near < before.keys()
    standings(draft_of(frame))
    assert standings(changed) == {name: standing for name, (standing, *_) in after.items()}
    sound = outcomes(read_draft(draft_of(frame, give(section="larga")), Memo()).project)
    assert sound == {name: outcome for name, outcome in before.items() if name not in near}


def test_a_members_live_verdict_follows_its_neighbours_and_the_factors(frame):
    changes = [
        lambda data: None,
        lambda data: data["members"][2 * BAYS + 2].update(bars={"top": "6Φ26", "bottom": "6Φ26"}),
        lambda data: data.update(factors={"gamma_c": "2"}),
    ]
    ratios = []
    for draft in (draft_of(frame, change) for change in changes):
        joint = next(each for each in calcreport.check(draft.load()).members if each.subject.member.joint)
        ratios.append(worst(joint.governing).utilisation)
        assert member_verdict(draft, joint.id, unobserved)["member"]["worst"]["ratio"] == ratios[-1]
    assert len(set(ratios)) == 3
