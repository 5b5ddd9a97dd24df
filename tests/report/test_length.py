"""How many pages a report takes, and how it fills them."""

import io
import re
import runpy

import pikepdf
import pytest
from report.pdfs import BEAM, POINTS_PER_MM, page_characters, page_texts, result_of, sample_pdf, sample_result

import calcreport
from calcreport.audit.page_findings import Pages
from calcreport.report.content.length import expected_pages
from calcreport.resources import SAMPLES

_TOP, _BOTTOM = 33 * POINTS_PER_MM, 278 * POINTS_PER_MM


@pytest.fixture(scope="module")
def building(tmp_path_factory):
    generate = runpy.run_path(str(SAMPLES / "building" / "generate.py"))["generate"]
    result = calcreport.check(calcreport.load(generate(tmp_path_factory.mktemp("building"), 24, 1200)))
    return result, calcreport.build(result, workers=1).pdf


def filled(pdf):
    lowest = (max(each["bottom"] for each in page if each["bottom"] < _BOTTOM + 2) for page in page_characters(pdf))
    return [(bottom - _TOP) / (_BOTTOM - _TOP) for bottom in lowest]


@pytest.mark.parametrize(("name", "most", "front"), [("ntc_beam", 12, 0), ("submission", 30, 2)])
def test_a_sample_keeps_to_its_pages_and_fills_them(name, most, front):
    shares = filled(sample_pdf(name))
    assert len(shares) <= most
    assert min(shares[front:-1]) > 0.7
    assert expected_pages(sample_result(name), "governing") == pytest.approx(len(shares), rel=0.3)


def test_every_reference_is_a_link_in_the_pdf():
    with pikepdf.open(io.BytesIO(sample_pdf("ntc_beam"))) as pdf:
        links = [link for page in pdf.pages for link in page.get("/Annots", ()) if "/Dest" in link]
    assert len(links) >= calcreport.render(sample_result("ntc_beam"), format="html").count(b'href="#') > 30


def test_cards_fill_their_pages_and_only_shared_ones_run_on(building):
    result, pdf = building
    texts = page_texts(pdf)
    first = next(index for index, text in enumerate(texts) if " – Azioni esaminate: " in text)
    assert len(texts) - first < len(result.members)
    title = re.compile(r"(?<!par\. )\b\d+\. (Trav[ei]|Pilastr[oi]) ")
    for index in range(first + 1, len(texts)):
        assert title.match(texts[index]) or title.findall(" ".join(texts[:index]))[-1] in ("Travi", "Pilastri")
    assert min(filled(pdf)[first + 1 : -1]) > 0.5
    assert expected_pages(result, "compact") == pytest.approx(len(texts), rel=0.3)


def test_a_compact_report_verifies_with_no_second_layout(building, monkeypatch):
    monkeypatch.delattr(Pages, "_after_layout")
    assert calcreport.verify(building[1], workers=1).passed


def test_long_names_stay_on_a_card():
    actions = [{"name": "Q" * 80, "state": "uls", "M": "400 kNm", "My": "20 kNm", "N": "100 kN"}]
    members = [BEAM | {"id": letter * 80, "description": "M" * 300, "actions": actions} for letter in "WM"]
    pdf = calcreport.build(result_of(members), detail="compact").pdf
    assert max(each["x1"] for page in page_characters(pdf) for each in page) < 193 * POINTS_PER_MM + 1
    assert calcreport.verify(pdf).passed
