"""The pages themselves: what each carries, and where."""

import os
import re
import subprocess
import sys

import pytest
import yaml
from checks import frames
from random_members import action, random_member
from report.pdfs import BEAM, POINTS_PER_MM, page_characters, page_texts, result_of, sample_pdf

import calcreport
from calcreport.resources import SAMPLES

_LEFT, _RIGHT, _TOP, _BOTTOM = (millimetres * POINTS_PER_MM for millimetres in (20, 193, 33, 278))


@pytest.fixture(scope="module")
def wordy_pdf():
    """Every text as long as it may be, with nowhere to break."""
    long = {"id": "W" * 80, "description": "M" * 300, "actions": [{"name": "Q" * 80, "state": "uls", "M": "400 kNm"}]}
    heading = dict.fromkeys(("subject", "author", "reference", "checked_by", "approved_by"), "Ingegneria" * 12)
    heading |= dict.fromkeys(("title", "client", "site", "job"), "X" * 200) | {"sheet": "M" * 12, "revision": "M" * 12}
    texts = {"description": "# " + "T" * 300 + "\n\n    " + "c" * 300 + "\n\n|a|b|\n|-|-|\n|" + "x" * 200 + "|y|"}
    result = result_of([BEAM | long], layout="submission", annex=True, date="2026-12-21", **heading, **texts)
    return calcreport.build(result, detail="summary").pdf


@pytest.fixture(scope="module")
def pdfs(wordy_pdf):
    member, code = random_member(11)
    random = calcreport.check(calcreport.load({"format": 1, "code": code, "members": [member]}))
    return [sample_pdf("caffe_examples"), sample_pdf("como_beams"), calcreport.render(random), wordy_pdf]


@pytest.fixture(scope="module")
def pages(pdfs):
    return [page for pdf in pdfs for page in page_characters(pdf)]


def test_every_page_has_the_header_and_the_fingerprint():
    texts = page_texts(sample_pdf("caffe_examples"))
    for number, text in enumerate(texts, 1):
        for expected in ("Argomento", "Redatto Studio di esempio", "Riferimento", "Scheda 1"):
            assert expected in text
        assert f"Pagina {number} di {len(texts)}" in text
        assert re.search(r"SHA-256.*: ([0-9a-f]{4} ){3}[0-9a-f]{4}", text)


def test_the_published_resistance_can_be_searched_for():
    assert "165,85 kNm" in " ".join(page_texts(sample_pdf("caffe_examples")))


def test_nothing_runs_off_the_page(pages):
    for characters in pages:
        outside = [each["text"] for each in characters if each["x0"] < _LEFT - 2 or each["x1"] > _RIGHT + 1]
        assert outside == []


def test_the_overview_has_room_for_every_column():
    overloaded = [action("seismic", M=-400, V=50, T=5), action("characteristic", M=10), action("quasi_permanent", M=10)]
    project = yaml.safe_load((SAMPLES / "flat_slab.yaml").read_text("utf-8")) | {
        "seismic": frames.CLASS_B,
        "members": [frames.COLUMN | {"buckling_length": "9 m"}, frames.BEAM | {"actions": overloaded}],
        "joints": [{"id": "N1", "below": "P1", "M": ["T1"], "stirrups": frames.HOOPS}],
    }
    pdf = calcreport.render(calcreport.check(calcreport.load(project)), detail="summary")
    pages = page_characters(pdf)
    assert "Nodo Tors. Punz." in " ".join(" ".join(page_texts(pdf)).split())
    assert max(each["x1"] for characters in pages for each in characters) <= _RIGHT + 1


def test_a_long_heading_stays_in_its_box(wordy_pdf):
    for characters in page_characters(wordy_pdf):
        assert [each["text"] for each in characters if 28 * POINTS_PER_MM < each["bottom"] < _TOP] == []


def test_no_heading_ends_a_page(pages):
    for characters in pages:
        body = [each for each in characters if _TOP < each["bottom"] < _BOTTOM + 2]
        lowest = max(each["bottom"] for each in body)
        last_line = [each for each in body if each["bottom"] > lowest - 3]
        text = "".join(each["text"] for each in last_line)
        assert not ("Bold" in last_line[0]["fontname"] and re.match(r"\d+\.|PASSO|Azione|Verifichenon", text)), text


def test_only_the_reports_own_fonts_are_used(pages):
    families = {re.sub(r".*\+|-.*|\d", "", each["fontname"]) for characters in pages for each in characters}
    assert families <= {"Relazione", "RelazioneSegni", "RelazioneRiserva", "Variabili", "Alto", "Tabulato"}


def test_the_same_input_gives_the_same_bytes_in_another_process(tmp_path):
    (tmp_path / "matplotlibrc").write_text("font.size: 30\nlines.linewidth: 9\n")
    changed = {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo", "LC_ALL": "it_IT.UTF-8", "MATPLOTLIBRC": str(tmp_path)}
    command = ["build", str(SAMPLES / "caffe_examples.yaml"), "-o", str(tmp_path / "again.pdf")]
    subprocess.run([sys.executable, "-m", "calcreport", *command], env=os.environ | changed, check=True)
    assert (tmp_path / "again.pdf").read_bytes() == sample_pdf("caffe_examples")


def test_a_summary_gives_each_member_its_opening_on_less_than_a_page():
    texts = page_texts(sample_pdf("members", "summary"))
    assert len(texts) <= 4
    assert " ".join(texts).count("Azione determinante Domanda") == 4
    assert "PASSO" not in " ".join(texts)


def test_a_draft_is_marked_on_every_page():
    draft = page_texts(calcreport.build(result_of(layout="submission", draft=True), detail="summary").pdf)
    assert len(draft) > 3
    assert all("BOZZA" in text for text in draft)
    assert "BOZZA" not in " ".join(page_texts(sample_pdf("caffe_examples")))
