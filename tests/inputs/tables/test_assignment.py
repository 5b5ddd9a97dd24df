"""States, and which member gets which row."""

import json
import runpy
from pathlib import Path

import pytest
from inputs.tables.tables_of import DEFAULTS, HEAD, notes, project, refusal

import calcreport
from calcreport.inputs.model import StateReading
from calcreport.inputs.tables.preview import preview_table

SAMPLES = Path(__file__).parents[3] / "sample_projects"


def table(*lines, headings="Elemento;Combinazione"):
    return f"{headings};M [kNm]\n" + "".join(f"{line};{number}\n" for number, line in enumerate(lines, 1))


def moments(read):
    return {member.id: (member.actions.M / 1e6).tolist() for member in read.members}


def states(content, **keys):
    return project(content, **keys).members[0].actions.state.tolist()


def test_every_row_is_used_skipped_or_unclaimed():
    content = table("12;SLU1", "13;SLU1", "12;MODAL", "14;SLU2", "13;SLU2", "13;MODAL", "12;SLU2")
    members = [{"id": "T1", "elements": [12, 14, 15]}, {"id": "T2"}]
    read = project(content, members, states={"slu*": "uls", "MODAL": "skip", "RARA*": "characteristic"})
    reading = read.tables[0]
    assert moments(read) == {"T1": [1, 4, 7], "T2": []}
    assert (reading.rows, reading.used_rows, reading.skipped_rows, reading.unclaimed) == (7, 3, 2, (("13", 2),))
    assert reading.states == (
        StateReading("slu*", "uls", ("SLU1", "SLU2"), 5),
        StateReading("MODAL", None, ("MODAL",), 2),
    )
    assert read.members_without_rows == ("T2",)
    assert reading.notes[-1].en == "Names in `elements` that no table has: 15 (T1)."


def test_a_combination_with_no_state_is_refused_by_name_once():
    message = refusal(table("12;SLU1", "13;DEAD", "12;DEAD", "12;LIVE"))
    assert message.count("does not cover") == 2
    assert "forze:3, tables[0]: cell B3: `states` does not cover the combination 'DEAD'" in message


def test_the_narrower_pattern_counts_in_any_order():
    patterns = [("*", "uls"), ("SLE*", "characteristic"), ("SLE QP*", "quasi_permanent"), ("SLE [1]", "frequent")]
    for order in (patterns, patterns[::-1]):
        found = states(table("12;A", "12;SLE 1", "12;SLE QP 2", "12;SLE [1]"), states=dict(order))
        assert found == ["uls", "characteristic", "quasi_permanent", "frequent"]
    assert "disagree" in refusal(table("12;SLU rara"), states={"SLU*": "uls", "*rara": "characteristic"})


def test_the_tables_own_states():
    def stated(*lines):
        return table(*lines, headings="Elemento;Combinazione;Stato")

    content = stated("12;A;SLU", "12;B;SLE rara", "12;C;frequent", "12;D;Q.P.")
    assert states(content, states={}) == ["uls", "characteristic", "frequent", "quasi_permanent"]
    assert "does not cover the state 'SLE'" in refusal(stated("12;A;SLE"))
    assert states(stated("12;A;SLE"), states={"SLE": "frequent"}) == ["frequent"]
    assert "correct one of them" in refusal(stated("12;SLU 1;rara"))
    ultimate, narrowed = stated("12;E1;SLV", "12;Urto;SLU", "12;E2;SLV"), {"E1": "seismic", "Urto": "accidental"}
    assert states(ultimate, states=narrowed) == ["seismic", "accidental", "uls"]
    assert "correct one of them" in refusal(stated("12;E1;rara"), states=narrowed)
    assert states(table("12;rara", headings="Elemento;Stato")) == ["characteristic"]


def test_a_catch_all_skip_leaves_the_rows_whose_state_the_table_gives():
    content = table("12;A;SLU", "12;B;SLU", "12;C;altro", headings="Elemento;Combinazione;Stato")
    assert moments(project(content, states={"*": "skip", "B": "skip"})) == {"12": [1]}


def test_an_etabs_element_goes_by_label_by_story_or_by_unique_name():
    content = "Story,Beam,Unique Name,Output Case,M3\n,,,,kN-m\nP1,B1,7,SLU,1\nP2,B1,8,SLU,2\nP2,B2,9,SLU,3\n"
    members = [{"id": "B1"}, {"id": "9"}, {"id": "one", "elements": "P1/B1"}, {"id": "floor", "elements": "P2/*"}]
    assert moments(project(content, members)) == {"B1": [1, 2], "9": [3], "one": [1], "floor": [2, 3]}
    assert "several members claim" in notes(content, members=members)


def test_letter_case_counts_only_where_it_tells_members_apart():
    read = project(table("t1;SLU", "T2;SLU", "t2;SLU", "1.000;SLU"), [{"id": name} for name in ("T1", "T2", "t2", "1")])
    assert moments(read) == {"T1": [1], "T2": [2], "t2": [3], "1": []}


def test_a_name_and_a_place_mean_one_action():
    member = {"id": "12", "elements": [12, 13], "actions": [{"name": "SLU", "state": "uls", "M": "9 kNm"}]}
    actions = project(table("12;SLU", "13;SLU", "13;SLU 2", "13;SLU 2"), [member]).members[0].actions
    assert actions.place.tolist() == ["n. 1", "n. 2", "el. 13", "el. 13, n. 1", "el. 13, n. 2"]


def test_a_station_with_no_unit_goes_by_its_heading():
    content = table("12;SLU;2", "12;SLU;mezzeria", headings="Elemento;Combinazione;Sezione")
    assert project(content).members[0].actions.place.tolist() == ["Sezione 2", "mezzeria"]


def test_rows_give_the_result_of_the_same_actions_typed_in():
    typed = [
        {"name": "SLU 1", "state": "uls", "N": "1250,5 kN", "M": "-310,25 kNm"},
        {"name": "SLU 2", "state": "uls", "M": "99,1 kNm"},
    ]
    by_hand = calcreport.load(HEAD | {"members": [DEFAULTS | {"id": "12", "actions": typed}]})
    read = project("Elemento;Combinazione;N [kN];M [kNm]\n12;SLU 1;1.250,5;-310,25\n12;SLU 2;0;99,1")
    assert json.dumps(calcreport.check(read).to_dict()["members"]) == json.dumps(
        calcreport.check(by_hand).to_dict()["members"]
    )


def test_a_preview_needs_neither_states_nor_units():
    content = b"Elem\tLoad\tAxial\tMoment-y (kN*m)\n12\tSLU1\t-5\t7.5\n13\tSLU1\t0\t1\n12\tDL\t0\t2\n"
    (bare,) = preview_table("forze.tsv", content)
    assert (bare.layout, bare.rows, bare.elements) == ("Midas", 3, (("12", 2), ("13", 1)))
    assert (bare.combinations, bare.states) == ((("SLU1", 2), ("DL", 1)), (("SLU1", None), ("DL", None)))
    assert ["'Axial' has no unit" in problem.say() for problem in bare.problems] == [True]
    assert "N" not in bare.sample[0]
    (whole,) = preview_table("forze.tsv", content, {"units": {"force": "kN"}, "states": {"S*": "uls", "DL": "skip"}})
    assert (whole.problems, whole.states) == ((), (("SLU1", "uls"), ("DL", "skip")))
    assert whole.sample[0] == {"element": "12", "combination": "SLU1", "place": "", "N": 5, "M": 7.5}


@pytest.mark.parametrize(
    ("content", "settings", "headings"),
    [(b"A;B\n1;2\n", {}, ("A", "B")), (b"", {}, ()), (b"PK\3\4", {}, ()), (b"A;B\n1;2\n", {"shet": "A"}, ())],
)
def test_a_preview_reports_rather_than_raises(content, settings, headings):
    (preview,) = preview_table("forze.csv", content, settings)
    assert (preview.layout, preview.headings, len(preview.problems)) == (None, headings, 1)


def test_the_sample_building():
    read = calcreport.load(SAMPLES / "tables/building.yaml")
    assert list(read.files) == ["building.yaml", "elementi.csv", "travi.csv", "pilastri.txt"]
    assert {member.id: len(member.actions) for member in read.members} == {"T1": 15, "T2": 15, "P1": 20, "P2": 10}
    assert calcreport.check(read).passed


@pytest.mark.parametrize("options", [{}, {"biaxial": True, "xlsx": True}])
def test_the_generated_building(tmp_path, options):
    read = calcreport.load(
        runpy.run_path(str(SAMPLES / "building/generate.py"))["generate"](tmp_path, 3, 200, **options)
    )
    assert [len(member.actions) for member in read.members] == [67, 67, 66]
    assert read.members[1].actions.My.any() == bool(options)
