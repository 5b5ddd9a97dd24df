"""What a report says, read from its HTML."""

import html
import math
import re

import pytest
from random_members import action, random_member
from report.pdfs import BEAM, OVERLOADED, html_of, picture, result_of, sample_result

import calcreport
from calcreport.drawings import SectionOutline
from calcreport.report.figures import svg
from calcreport.report.fragments import check_fragment, fragment_css


def words(page):
    body = re.sub(r"<(style|svg).*?</\1>", "", page, flags=re.DOTALL)
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", re.sub(r"</t[dh]>", " ", body))).split())


def titles(page, level):
    return re.findall(rf'<h{level} id="[^>]*>([^<]*)', page)


def test_a_sheet_has_numbered_sections_steps_and_a_verdict():
    page = html_of(detail="governing")
    expected = ["Geometria", "Calcestruzzo C25/30", "Acciaio B450C", "Sollecitazioni", "Flessione semplice retta"]
    assert titles(page, 2) == [f"1.{number}. {title}" for number, title in enumerate(expected, 1)]
    assert "PASSO 1" in page
    assert page.count("<svg stroke") == 4
    assert "VERIFICATO – Flessione semplice retta" in words(page)
    assert "NON VERIFICATO" not in page
    assert "Richiami teorici" not in page


def test_a_submission_follows_the_codes_outline():
    assert [title.split(". ")[1] for title in titles(html_of(layout="submission"), 1)] == [
        "Descrizione dell’opera",
        "Normativa di riferimento",
        "Unità di misura e convenzioni di segno",
        "Materiali",
        "Carichi e combinazioni",
        "Tipo di analisi svolta",
        "Origine e caratteristiche dei codici di calcolo",
        "Riepilogo delle verifiche",
        "Verifiche degli elementi",
        "Giudizio motivato di accettabilità dei risultati",
    ]


def test_failures_come_first_and_are_told_on_the_cover():
    cover, _, rest = words(html_of([BEAM, OVERLOADED], layout="submission")).partition("Indice")
    assert "elementi con esito negativo: 1 su 2" in cover
    overview = rest.split("8. Riepilogo delle verifiche")[-1]
    assert overview.index("Trave T2") < overview.index("Trave T1")


def test_missing_texts_are_flagged_and_never_written():
    assert "Manca il testo del progettista per: Descrizione dell’opera; Giudizio" in html_of(layout="submission")
    complete = html_of(layout="submission", description="Una casa.", analysis="Statica.", judgement="Accettabili.")
    assert "Testo mancante" not in complete
    assert "Relazione incompleta" not in complete


@pytest.mark.parametrize("layout", ["sheet", "submission"])
def test_no_text_of_the_engineer_is_dropped(layout):
    keys = "title subject author reference checked_by approved_by client site job description loads analysis judgement"
    texts = {key: f"Testo-{key}" for key in keys.split()}
    page = words(html_of(layout=layout, revisions=[{"revision": "A", "description": "Testo-revisione"}], **texts))
    assert [text for text in (*texts.values(), "Testo-revisione") if text not in page] == []


def test_a_member_whose_strength_was_not_checked_is_not_plainly_verified():
    unloaded = BEAM | {"id": "T2", "actions": [], "checks": ["bending", "detailing"]}
    text = words(html_of([BEAM, unloaded]))
    assert "SOLO IN PARTE – nessun esito è negativo; elementi verificati: 1 su 2." in text
    assert re.search(r"Trave T2[^T]*verificato in parte Trave T1", text)
    assert text.count("VERIFICATO IN PARTE") == text.count("VERIFICATO – per le sole") == 1


def test_a_slender_column_is_never_called_verified_for_bending():
    column = BEAM | {"kind": "column", "buckling_length": "15 m", "actions": [action(N=1200, M=20)]}
    bending = next(check for check in result_of([column]).members[0].checks if check.kind == "bending")
    assert bending.utilisation < 1
    text = words(check_fragment(bending))
    assert text.count("VERIFICATO") == text.count("NON VERIFICATO") == 1


@pytest.mark.parametrize("seed", range(12))
def test_the_pages_give_the_results_verdicts_and_all_that_was_not_checked(seed):
    member, code = random_member(seed)
    result = calcreport.check(calcreport.load({"format": 1, "code": code, "members": [member]}))
    text, (own,) = words(calcreport.render(result, format="html").decode()), result.members
    assert [gap for gap in own.not_checked if gap not in text] == []
    assert ("NON VERIFICATO" in text) == (own.passed is False)
    assert "$" not in text


def test_detail_decides_which_actions_are_worked_out():
    beam = BEAM | {"actions": [{"name": f"C{moment}", **action(M=moment)} for moment in (40, 90, 60)]}
    worked = {detail: re.findall(r"Azione: (C\d+)", html_of([beam], detail=detail)) for detail in ("all", "governing")}
    assert worked == {"all": ["C40", "C90", "C60"], "governing": ["C90"]}
    assert "PASSO" not in html_of([beam], detail="summary")


def test_the_annex_lists_every_action_with_its_verdict():
    # The section resists between 130 and 140 kNm: 804 mm² · 391,3 MPa · about 0,43 m.
    beam = BEAM | {"actions": [{"name": f"C{moment}", **action(M=moment)} for moment in range(2, 202, 2)]}
    verdicts = dict(re.findall(r"C(\d+) +SLU +[\d,]+ +[\d,]+\*? +(sì|NO)", html_of([beam], annex=True)))
    assert len(verdicts) == 100
    assert {verdicts[str(moment)] for moment in range(2, 130, 2)} == {"sì"}
    assert {verdicts[str(moment)] for moment in range(140, 202, 2)} == {"NO"}


def test_the_theory_has_the_computed_coefficients():
    # 17/21 and 99/238, the parabola-rectangle's coefficients at 3,5‰.
    assert "0,00350 0,8095 0,4160" in words(html_of(theory=True))


def test_own_factors_are_marked():
    project = calcreport.load({"format": 1, "code": "NTC2018", "factors": {"gamma_c": 1.4}, "members": [BEAM]})
    page = calcreport.render(calcreport.check(project), format="html", detail="summary").decode()
    assert "γc = 1,4 in luogo del valore di norma" in words(page)


def test_the_reading_of_each_table_is_printed():
    result = sample_result("tables/building")
    text = words(calcreport.render(result, format="html", detail="summary").decode())
    assert result.project.tables
    for table in result.project.tables:
        assert f"Tabella «{table.file}»" in text
        assert f"Righe lette: {table.rows};" in text
    assert "invertito" in text


def test_markdown_has_emphasis_tables_and_pictures_from_the_project():
    text = "**Forte** [sito](https://example.org)\n\n|a|\n|-|\n|1|\n\n![Pianta](<disegni/la pianta.png>)"
    files = {"testo.md": text.encode("utf-16"), "disegni/la pianta.png": picture()}
    page = html_of(files=files, description="testo.md")
    assert "<strong>Forte</strong> sito (https://example.org)" in page
    assert "<td>1</td>" in page
    assert re.search(r'<img src="data:image/png;base64,[^"]+" alt=""><span class="caption">Pianta', page)


def test_the_fragments_style_touches_nothing_outside_its_class():
    selectors = re.findall(r"^([^@\s][^{]*)\{", fragment_css(), flags=re.MULTILINE)
    assert len(selectors) > 30
    assert all(part.strip().startswith(".relazione") for selector in selectors for part in selector.split(","))


def labels_of(bars, h="500 mm"):
    section = {"shape": "rectangle", "b": "1200 mm", "h": h}
    member = result_of([BEAM | {"section": section, "bars": bars}]).project.members[0]
    texts = re.findall(r"<text.*?</text>", svg(SectionOutline(member.section)), re.DOTALL)
    return [re.sub("<.*?>", "", text).replace("\xa0", " ").split(",  ")[0] for text in texts]


def test_a_drawing_s_label_is_whole_or_gives_way_to_the_total():
    assert "2Φ12 + 2Φ14 + 2Φ16" in labels_of({"bottom": "2Φ12 + 2Φ14 + 2Φ16"})
    sizes = (10, 12, 14, 16, 18, 20, 22)
    total = sum(2 * math.pi * size**2 / 4 for size in sizes)
    assert f"barre miste, {total:.0f} mm²" in labels_of({"bottom": " + ".join(f"2Φ{size}" for size in sizes)})


def test_a_drawing_labels_every_layer_or_says_how_many_there_are():
    assert {"4Φ20", "2Φ16", "3Φ12"} <= set(labels_of({"bottom": "4Φ20 | 2Φ16", "top": "3Φ12"}, h="2 m"))
    assert "32 livelli di barre" in labels_of({"bottom": "4Φ20", "top": "4Φ20", "sides": "30Φ12"}, h="4 m")
