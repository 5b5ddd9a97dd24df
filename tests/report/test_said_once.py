"""Each step is printed once, and every reference leads to it."""

import re
from collections import Counter
from functools import cache

import pytest
from report.pdfs import BEAM, OVERLOADED, html_of, random_result, sample_result, text_of

import calcreport
from calcreport.audit.facts.against_record import missing_steps
from calcreport.audit.facts.comparison import said_in
from calcreport.audit.facts.recorded import recorded_members
from calcreport.export.result_json import result_lines
from calcreport.formula import Term
from calcreport.report.content.once import Keys
from calcreport.report.transcript.transcription import transcribe
from calcreport.resources import SAMPLES

NAMES = sorted(path.stem for path in SAMPLES.glob("*.yaml"))
ROUND = {
    "id": "P1",
    "kind": "column",
    "concrete": "C25/30",
    "steel": "B450C",
    "section": {"shape": "circle", "D": "50 cm"},
    "bars": {"ring": "10Φ18"},
    "axis_distance": "5 cm",
    "stirrups": "Φ8/15 cm",
    "buckling_length": "2 m",
    "actions": [{"name": "SLU 1", "state": "uls", "N": "900 kN", "M": "150 kNm"}],
}

pytestmark = pytest.mark.usefixtures("_without_figures")


@cache
def page(name, detail="governing"):
    return calcreport.render(sample_result(name), format="html", detail=detail).decode()


def steps_by_anchor(html):
    """Each step that has an anchor: its place in the page, the paragraph that it stands in, and its text."""
    found, paragraph = {}, ""
    for match in re.finditer(r'<h\d id="s-([^"]+)"|<div class="step[^>]* id="(v\d+)"', html):
        paragraph = match[1] or paragraph
        if match[2]:
            assert match[2] not in found
            step = html[match.start() : html.find('<div class="step', match.end())][:30_000]
            found[match[2]] = match.start(), paragraph, transcribe(step)[0].text
    return found


def checked_references(html):
    steps, count = steps_by_anchor(html), 0
    for line in re.finditer(r'<p class="recall">.*?</p>', html, re.DOTALL):
        paragraph = None
        for anchor, words in reversed(re.findall(r'<a href="#([^"]+)">(.*?)</a>', line[0], re.DOTALL)):
            recalled = text_of(words)
            paragraph = next(iter(re.findall(r"\(par\. (.+)\)", recalled)), paragraph)
            place, stands_in, step = steps[anchor]
            symbol, value = recalled.partition(" (par.")[0].split(" = ")
            assert (place < line.start(), stands_in) == (True, paragraph), recalled
            assert re.search(rf"(?ms)^{re.escape(symbol)} = (.*= )?{re.escape(value)}$", step), (recalled, step)
            count += 1
    assert set(re.findall(r'href="#([^"]+)"', html)) <= set(re.findall(r' id="([^"]+)"', html))
    return count


@pytest.mark.parametrize("detail", ["governing", "compact"])
@pytest.mark.parametrize("name", NAMES)
def test_every_reference_points_to_a_printed_step_with_the_same_value(name, detail):
    assert checked_references(page(name, detail)) or name in ("caffe_examples", "como_ties")


@pytest.mark.parametrize("detail", ["governing", "all", "compact"])
def test_so_it_does_for_random_members(detail):
    result = random_result(12)
    assert checked_references(calcreport.render(result, format="html", detail=detail).decode()) > 50


@pytest.mark.parametrize("name", NAMES)
def test_no_worked_step_is_printed_twice_for_a_member(name):
    worked = [
        (passage.member, lines)
        for passage in transcribe(page(name))
        if not passage.text.startswith("Si richiam") and passage.role == "text"
        for lines in [passage.text.partition("\n")[2]]
        if lines.count(" = ") >= 3 and not re.search("[≤≥<>]", lines)
    ]
    assert len(worked) > 20
    assert [step for step, count in Counter(worked).items() if count > 1] == []


@pytest.mark.parametrize("name", ["ntc_beam", "floor_beam", "caffe_examples", "como_beams", "como_ties"])
def test_no_step_of_the_result_is_lost(name):
    passages = list(said_in(transcribe(page(name))))
    for member in recorded_members(result_lines(sample_result(name))):
        assert list(missing_steps(passages, member)) == []


def test_a_material_is_derived_once_for_the_report():
    other = BEAM | {"id": "T3", "concrete": "C30/37"}
    text = text_of(html_of([BEAM, OVERLOADED, other], detail="governing"))
    assert (text.count("\nf_cd = "), text.count("\nf_yd = ")) == (2, 1)


def test_the_three_examples_keep_their_numbered_steps():
    passages = transcribe(page("caffe_examples"))
    for member in sample_result("caffe_examples").members:
        steps = [each.text for each in passages if each.member == member.id and each.text.startswith("PASSO")]
        assert [step.split()[1] for step in steps][:7] == list("1234567")
        assert any(each.member == member.id and "\nω_2b = " in each.text for each in passages)


def test_a_member_opens_with_its_drawing_data_and_verdicts():
    html = page("ntc_beam")
    order = [
        "<figure>",
        "<b>Sezione</b>",
        "<b>Staffe</b>",
        "Azione determinante",
        "<b>VERIFICATO</b>",
        "1.1. Geometria",
    ]
    assert sorted(order, key=html.index) == order


def test_the_data_name_side_bars_and_stirrups():
    bars = {"bottom": "2Φ16", "top": "2Φ16", "sides": "3Φ12"}
    stirrups = {"bar": "Φ8", "spacing": "200 mm", "legs": 1, "angle": "60°"}
    text = text_of(html_of([BEAM | {"bars": bars, "stirrups": stirrups}]))
    assert "2Φ16 inferiori; 2Φ16 superiori; 6Φ12 di parete" in text
    assert "Φ8 a un braccio, passo 200 mm, inclinate di 60°" in text


def test_what_no_member_has_checked_is_said_once_and_the_rest_with_its_member():
    twisted = BEAM | {"id": "T3", "actions": [{"state": "uls", "M": "50 kNm", "T": "5 kNm"}]}
    sheared = {"actions": [*BEAM["actions"], {"state": "frequent", "V": "9 kN"}]}
    passages = transcribe(html_of([BEAM | sheared, OVERLOADED | sheared, twisted]))
    for words, members in {"Regole sismiche": [""], "Taglio in esercizio": [""], "Torsione:": ["T3"]}.items():
        assert [each.member for each in passages if each.text.startswith(words)] == members


def test_a_check_that_repeats_a_route_is_a_row_unless_it_fails():
    passing = text_of(html_of([ROUND], detail="governing"))
    assert passing.count("Piano delle deformazioni a rottura") == 1
    assert re.search(r"\nSLU 1\t900\t.*\tverificato\n", passing)
    overloaded = ROUND | {"actions": [ROUND["actions"][0] | {"M": "500 kNm"}]}
    assert text_of(html_of([overloaded], detail="governing")).count("Piano delle deformazioni a rottura") == 2
    assert text_of(html_of([ROUND], detail="all")).count("Piano delle deformazioni a rottura") == 2


def test_detailing_shows_as_met_or_not():
    whole = {key: value for key, value in BEAM.items() if key != "checks"}
    text = text_of(html_of([whole, whole | {"id": "T2", "stirrups": "Φ8/45 cm"}]))
    assert re.search(r"Trave T1\t.*\tsì\tverificato", text)
    assert re.search(r"Trave T2\t.*\tno\*\tNON VERIFICATO", text)
    assert re.search(r"Passo massimo delle staffe\t.*NON VERIFICATO", text)
    assert re.search(r"Dettagli costruttivi\tregole rispettate: (\d+) su \1\n", text)


@pytest.mark.parametrize("name", NAMES)
def test_no_key_of_the_project_is_in_the_text(name):
    keys = r"\b(span|checks|aggregate|stirrups|exposure|creep|shrinkage|kind|buckling_length|partition_limit)\b"
    assert re.findall(keys, text_of(page(name))) == []


@pytest.mark.parametrize(("one", "other"), [(0.5, 0.5 + 2**-53), (0, -3e-9)])
def test_a_processors_last_bits_do_not_make_a_value_another(one, other):
    one, other, unlike = (Term("M_s", value, "kNm") for value in (one, other, one + 1e-3))
    assert Keys().value(one) == Keys().value(other) != Keys().value(unlike)
    assert Keys(last_bits_count=True).value(one) != Keys(last_bits_count=True).value(other)
