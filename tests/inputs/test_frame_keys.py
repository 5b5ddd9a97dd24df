"""The keys of a seismic project and of an existing building."""

import pytest
from inputs.projects import load, member, refusal, text

from calcreport.inputs.frame_model import Seismic

B = "seismic: {ductility: B, q0: 3.9, T1: 0.5 s, TC: 0.4 s}"
OLD = {"concrete": "{fcm: 200 kg/cmq}", "steel": "{grade: Aq50, fym: 370 MPa}"}


@pytest.mark.parametrize("ductility", ["B", "b", "CDB", "CD B", "'CD\"B\"'", "CD“B”"])
def test_the_class_as_it_is_written(ductility):
    head = f"seismic: {{ductility: {ductility}, q0: 3,9, T1: 0,5 s, TC: 0.4 sec}}"
    assert member(head).seismic == Seismic("B", 3.9, 0.5, 0.4)


def test_an_existing_member():
    found = member("existing: {knowledge: lc1}", **OLD)
    assert (found.existing.FC, found.concrete.f_cm, found.steel.f_ym) == (1.35, pytest.approx(19.6133), 370)
    assert not found.steel.ribbed
    assert member("existing: {FC: 1.2}", existing="no").existing is None


@pytest.mark.parametrize(
    ("head", "keys", "words"),
    [
        ("seismic: {ductility: B, q0: 3.9}", {}, "needs `T1`, `TC`"),
        ("seismic: {ductility: C}", {}, "use one of: non_dissipative"),
        ("seismic: B", {}, "as in `{ductility: B"),
        ("seismic:", {}, "as in `{ductility: B"),
        (B.replace("0.5 s", "0.5"), {}, "as in `0.5 s`"),
        (B.replace("0.5 s", "2 Hz"), {}, "period in seconds"),
        (B.replace("seismic", "sisma"), {}, "write `seismic`"),
        ("existing: {knowledge: LC2, FC: 1.2}", OLD, "either `knowledge`"),
        ("existing: true", OLD, "as in `{knowledge: LC2}`"),
        ("existing: {knowledge: LC2}", {}, "write `concrete: {fcm: 20 MPa}`"),
        ("existing: {knowledge: LC2}", OLD | {"steel": "FeB32k"}, "write `steel: {fym: 380 MPa}`"),
        ("", OLD, "needs its confidence factor"),
        ("", {"concrete": "{class: C25/30, fcm: 20 MPa}"}, "`fcm` alone"),
        (B, {"clear_length": "5 m", "length": "4 m"}, "exceeds the member's 4000 mm"),
        (B, {"gravity_load": "30"}, "as in `30 kN/m`"),
        (B, {"slab_bars": "Φ10/20 cm"}, "count the bars"),
        (B, {"nodes": "[A, A]"}, "are the same"),
        ("joints: [{id: N1, below: T1, M: [T1]}]", {}, "add `seismic`"),
    ],
)
def test_refusals(head, keys, words):
    assert words in refusal(text(head, **keys))


@pytest.mark.parametrize("code", ["EC2", "EC2-ENV"])
@pytest.mark.parametrize(("head", "keys"), [(B, {}), ("existing: {FC: 1}", OLD), ("", OLD | {"existing": "{FC: 1}"})])
def test_only_the_ntc_have_these_rules(code, head, keys):
    assert "write `code: NTC2018`" in refusal(text(head, **keys).replace("NTC2018", code))


@pytest.mark.parametrize(("head", "state"), [("", "uls"), (B, "seismic")])
def test_a_tables_slv_is_seismic_where_that_has_rules_of_its_own(head, state):
    table = b"Elemento;Combinazione;Stato;M [kNm]\nT1;C1;SLV;10\n"
    assert load(text(head + "\ntables: [{file: f.csv}]"), **{"f.csv": table}).members[0].actions.state.tolist() == [
        state
    ]


def test_the_sheet_of_members():
    sheet = (
        "Elemento;fym [MPa];Acciaio;fcm;Livello di conoscenza;b [cm];h [cm];Barre inferiori;Staffe;Bracci in x;"
        "Luce netta;Carico gravitazionale;Secondario;Nodi;Inflette i pilastri con\n"
        ";;;kg/cmq;;;;;;;m;daN/m;;;\n"
        "T1;380;FeB32k;200;LC3;30;50;4Φ16;Φ8/15 cm;3;4,6;2500;sì;A1, B1;My\n"
    )
    project = "format: 1\ncode: NTC2018\ndefaults: {cover: 3 cm}\nmembers: e.csv\n"
    (found,) = load(project, **{"e.csv": sheet.encode()}).members
    framing = found.framing
    assert (framing.clear_length, framing.gravity_load, framing.secondary) == (4600, 25, True)
    assert (framing.nodes, framing.bends, found.stirrups.legs_x) == (("A1", "B1"), "My", 3)
    assert (found.steel.name, found.steel.f_ym, found.existing.FC) == ("FeB32k", 380, 1)
