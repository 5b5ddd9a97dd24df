"""What a report of many members shares, and what it sums up."""

import math
import re

import pytest
from checks.frames import BEAM as FRAME_BEAM
from checks.frames import CLASS_B, COLUMN, HOOPS
from report.pdfs import BEAM, html_of, result_of

import calcreport
from calcreport.report.document import render_html
from calcreport.report.options import Options
from calcreport.report.transcript.transcription import transcribe

pytestmark = pytest.mark.usefixtures("_without_figures")


def beam(name, M=50, V=10, **keys):
    action = {"name": "SLU", "state": "uls", "M": f"{M} kNm", "V": f"{V} kN"} | keys.pop("action", {})
    return BEAM | {"id": name, "checks": ["bending", "shear"], "actions": [action]} | keys


def beams(count, **keys):
    return [beam(f"T{index}", **keys) for index in range(1, count + 1)]


def rows(passages):
    return [each.text.split("\t") for each in passages if each.role == "row"]


def shared_titles(passages, plural):
    return [each.text.partition(f". {plural} ")[2] for each in passages if f". {plural} " in each.text]


def number(cell):
    return float(cell.replace(",", "."))


def test_like_members_are_spread_evenly_over_the_fewest_cards():
    passages = transcribe(html_of(beams(7), detail="compact"))
    assert shared_titles(passages, "Travi") == ["T1, T2, T3, T4", "T5, T6, T7"]


def test_the_worst_member_of_each_check_is_named():
    members = [*beams(9), beam("bent", M=300), beam("sheared", V=90)]
    worst = [row for row in rows(transcribe(html_of(members))) if len(row) == 6 and row[3].startswith("par.")]
    assert [(row[0], row[1], row[-1]) for row in worst] == [
        ("Trave bent", "Flessione semplice retta", "NON VERIFICATO"),
        ("Trave sheared", "Taglio", "verificato"),
    ]


@pytest.mark.parametrize(
    ("count", "record_format", "is_summed_up"), [(10, None, False), (11, None, True), (11, 3, False)]
)
def test_only_a_building_is_summed_up_and_not_in_the_text_of_earlier_reports(count, record_format, is_summed_up):
    options = Options("summary", record_format=record_format)
    html = render_html(result_of(beams(count, length="5 m")), options).decode()
    assert ("Verifiche più gravose" in html, "Armature e quantità" in html) == (is_summed_up, is_summed_up)


def test_the_quantities_are_those_counted_by_hand_and_name_what_they_leave_out():
    """4Φ16 and 2Φ12 over 6 m. The 41 stirrups run 12 mm outside the axes of the Φ16, with two hooks of 80 mm."""
    added = {"along": [{"from": "0 m", "to": "2 m", "top": "2Φ12"}], "action": {"at": "3 m"}}
    members = [*beams(9, length="6 m"), beam("added", length="6 m", **added), beam("short"), beam("S", kind="slab")]
    passages = transcribe(html_of(members))
    stirrup = 2 * (0.3 + 0.5 - 4 * 0.028) + 2 * 0.08
    plain = 7850 * math.pi / 4 * (6 * (4 * 0.016**2 + 2 * 0.012**2) + 41 * stirrup * 0.008**2)
    extra = 7850 * math.pi / 4 * 2 * 2 * 0.012**2
    by_name = {row[0]: row for row in rows(passages)}
    count, volume, weight, density = map(number, by_name["Travi"][1:])
    assert (count, volume) == (10, 9)
    assert (weight, density) == pytest.approx((10 * plain + extra, (10 * plain + extra) / 9), rel=0.01)
    assert number(by_name["added"][-1]) == pytest.approx(plain + extra, rel=0.005)
    assert "2Φ12 superiori (da 0 a 2 m)" in by_name["added"][-2]
    assert any("short, S (2 in tutto)" in each.text for each in passages)


def test_a_member_that_stands_for_several_elements_is_not_counted_as_one():
    table = "Element,Combination,M [kNm]\n1,SLU,10\n2,SLU,20\n"
    project = {
        "format": 1,
        "code": "NTC2018",
        "members": [*beams(10, length="5 m"), beam("both", length="5 m", elements=["1", "2"])],
        "tables": [{"file": "forces.csv", "states": {"SLU": "uls"}}],
    }
    result = calcreport.check(calcreport.load(project, files={"forces.csv": table.encode()}))
    assert "both (1 in tutto)" in calcreport.render(result, format="html", detail="summary").decode()


def test_joints_share_a_card_and_each_keeps_its_own_data():
    members = [each | {"id": f"{each['id'][0]}{index}"} for index in (1, 2) for each in (COLUMN, FRAME_BEAM)]
    joints = [
        {"id": f"N{index}", "below": f"P{index}", "M": [f"T{index}"], "stirrups": HOOPS | {"spacing": spacing}}
        for index, spacing in ((1, "50 mm"), (2, "60 mm"))
    ]
    project = {"format": 1, "code": "NTC2018", "seismic": CLASS_B, "members": members, "joints": joints}
    result = calcreport.check(calcreport.load(project))
    passages = transcribe(calcreport.render(result, format="html", detail="compact").decode())
    assert shared_titles(passages, "Nodi")[-1] == "N1, N2"
    own = {each.member: each.text for each in passages if each.text.startswith("Sotto: ")}
    assert re.fullmatch(r"Sotto: P1: .* T1, estremo .* passo 50 mm.*", own["N1"])
    assert re.fullmatch(r"Sotto: P2: .* T2, estremo .* passo 60 mm.*", own["N2"])


def test_a_rule_that_fails_with_no_warning_sends_nobody_to_one():
    """NTC 2018 §7.4.6.2.1 asks for two bars of 14 mm on each face."""
    thin = FRAME_BEAM | {"bars": {"bottom": "5Φ12", "top": "5Φ12"}}
    project = {"format": 1, "code": "NTC2018", "seismic": CLASS_B, "members": [COLUMN, thin]}
    html = calcreport.render(calcreport.check(calcreport.load(project)), format="html", detail="compact").decode()
    assert any(row[1].startswith("Due barre correnti") for row in rows(transcribe(html)) if row[1:])
    assert "avvertenz" not in html
