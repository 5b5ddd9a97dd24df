"""The record and the results. Pages and signatures have their own tests."""

import io
import json
import pickle
import shutil
import zlib
from dataclasses import replace
from pathlib import Path

import pikepdf
import pytest
from audit.samples import (
    FAILING,
    PROJECT,
    edited,
    parts_of,
    record_of,
    result_of,
    rewritten,
    said,
    statuses,
    with_record,
    zipped,
)

import calcreport
from calcreport import InputError, verify
from calcreport.audit import pdf_file
from calcreport.audit.received import project_files
from calcreport.audit.record import Record
from calcreport.audit.recorded_report import bound_report
from calcreport.report import draft
from calcreport.report.draft import drafted
from calcreport.report.options import Options
from calcreport.resources import TEMPLATES

pytestmark = pytest.mark.usefixtures("_pages_laid_out_once")
SUBMISSION = Path(__file__).parents[2] / "sample_projects" / "submission"


def report_around(record):
    with drafted(result_of(), Options()) as pages:
        return bound_report(pages, record).pdf


def test_an_untouched_report_passes_on_each_topic(report):
    verification = verify(report.pdf)
    assert [(finding.topic, finding.status) for finding in verification.findings] == [
        ("record", "ok"),
        ("results", "ok"),
        ("pages", "ok"),
        ("signature", "note"),
    ]
    assert (verification.passed, verification.fingerprint) == (True, report.fingerprint)
    assert pickle.loads(pickle.dumps(verification)) == verification
    assert "non è firmata" in said(verification, "signature", "it")


def test_a_genuine_report_of_a_failing_member_passes_and_says_so():
    verification = verify(calcreport.render(result_of(FAILING)))
    assert verification.passed
    assert "members that FAIL their checks: T1" in said(verification, "results")


def test_an_altered_record_fails_and_nothing_is_claimed_of_the_rest(report):
    parts = parts_of(report.record)
    parts["inputs/trave.yaml"] = parts["inputs/trave.yaml"].replace(b"145", b"115")
    verification = verify(with_record(report.pdf, zipped(parts)))
    assert [finding.status for finding in verification.findings[:3]] == ["failed", "unconfirmed", "unconfirmed"]
    assert "inputs/trave.yaml" in said(verification, "record")
    assert not verification.passed


def test_the_whole_record_of_another_report_is_caught_by_the_footer(report):
    verification = verify(with_record(report.pdf, record_of(FAILING).content))
    assert statuses(verification, "record") == ["failed"]
    assert "not the one on the pages" in said(verification, "record")


@pytest.mark.parametrize("name", ["progetto.yaml", "nota.txt"])
def test_an_attachment_altered_or_added_is_named(report, name):
    verification = verify(edited(report.pdf, lambda pdf: pdf.attachments.update({name: b"other"})))
    assert statuses(verification, "record") == ["failed"]
    assert name in said(verification, "record")


def test_inputs_that_this_version_refuses_leave_the_report_unconfirmed():
    verification = verify(report_around(rewritten(record_of(), inputs={"trave.yaml": b"format: 1\ncode: NTC2030\n"})))
    assert [finding.status for finding in verification.findings[:3]] == ["ok", "unconfirmed", "unconfirmed"]
    assert "NTC2030" in said(verification, "results")


def test_recomputing_reads_no_file_outside_the_record(folder):
    shutil.copy(SUBMISSION / "logo.png", folder)
    naming_a_file = PROJECT.replace("revision: 0", "logo: logo.png").encode()
    (folder / "r.pdf").write_bytes(report_around(rewritten(record_of(), inputs={"trave.yaml": naming_a_file})))
    assert "there is no file 'logo.png'" in said(verify(folder / "r.pdf"), "results")


def test_own_templates_are_neither_stored_nor_run_unless_the_verifier_gives_them(tmp_path):
    (tmp_path / "footer.html").write_text("Modello dello studio")
    report = calcreport.build(result_of(), templates=tmp_path)
    assert set(parts_of(report.record)) == {"manifest.json", "result.json", "printed.jsonl", "inputs/trave.yaml"}
    alone = verify(report.pdf)
    assert [finding.status for finding in alone.findings[:3]] == ["ok", "ok", "unconfirmed"]
    assert not alone.passed
    assert verify(report.pdf, templates=tmp_path).passed
    shutil.copy(TEMPLATES / "page" / "footer.html", tmp_path)
    assert statuses(verify(report.pdf, templates=tmp_path), "pages") == ["failed"]


def test_a_template_among_the_recorded_files_is_only_data():
    record = rewritten(record_of(), inputs={"footer.html": b"{{ 1 / 0 }}", "templates/footer.html": b"{{ 1 / 0 }}"})
    assert verify(report_around(record)).passed


def test_pages_of_one_project_around_the_record_of_another_fail():
    forged = report_around(Record(calcreport.build(result_of(FAILING)).record))
    assert [finding.status for finding in verify(forged).findings if finding.status != "note"] == ["ok", "ok", "failed"]


def blank_pdf(**options):
    pdf, buffer = pikepdf.new(), io.BytesIO()
    pdf.add_blank_page()
    pdf.save(buffer, **options)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda pdf: b"", "neither a PDF"),
        (lambda pdf: PROJECT.encode(), "neither a PDF"),
        (lambda pdf: pdf[:20], "cut short"),
        (lambda pdf: pdf[: len(pdf) // 2], "cut short"),
        (lambda pdf: pdf[:-8], "cut short"),
        (lambda pdf: pdf[:500] + pdf[1500:], "damaged"),
        (lambda pdf: blank_pdf(), "not written by calcreport"),
        (lambda pdf: edited(pdf, lambda opened: opened.attachments.clear()), "attachments were removed"),
        (lambda pdf: blank_pdf(encryption=pikepdf.Encryption(user="x", owner="y")), "encrypted"),
        (lambda pdf: blank_pdf(encryption=pikepdf.Encryption(owner="y")), "encrypted"),
    ],
)
def test_a_file_that_is_truncated_or_not_ours_is_refused(run, folder, report, spoil, words):
    (folder / "r.pdf").write_bytes(spoil(report.pdf))
    done = run("verify", "r.pdf", "--extract", "out")
    assert (done.status, done.out) == (2, "")
    assert done.err.startswith("r.pdf: ")
    assert words in done.err
    assert not (folder / "out").exists()


@pytest.mark.parametrize("limit", ["MOST_STREAM_BYTES", "MOST_UNPACKED_BYTES"])
def test_a_pdf_that_unpacks_to_too_much_is_refused(report, monkeypatch, limit):
    packed = zlib.compress(b" " * 30_000_000)
    swollen = edited(
        report.pdf, lambda pdf: pdf.pages[0].contents_add(pdf.make_stream(packed, Filter=pikepdf.Name.FlateDecode))
    )
    monkeypatch.setattr(pdf_file, limit, 20_000_000)
    with pytest.raises(InputError, match="unpacks to more"):
        verify(swollen)


def test_the_command_prints_text_or_json_and_exits_with_the_outcome(run, folder, report, monkeypatch):
    report.save("r.pdf")
    done = run("verify", "r.pdf")
    assert (done.status, done.err) == (0, "")
    assert report.fingerprint[:16] in done.out
    replace(report, pdf=with_record(report.pdf, b"junk")).save("r.pdf")
    monkeypatch.setenv("LC_ALL", "it_IT.UTF-8")
    done = run("verify", "r.pdf", "--json", "--extract", "out")
    assert (done.status, json.loads(done.out)["summary"]) == (1, "La relazione NON SUPERA il controllo.")
    assert not (folder / "out").exists()


def test_the_extracted_project_rebuilds_the_same_bytes(run, folder, monkeypatch):
    shutil.copytree(SUBMISSION, folder / "submission")
    (folder / "forze.csv").write_text("Elemento;Combinazione;M [kNm]\nT1;SLU 3;100,5\n", "utf-8")
    text = PROJECT.replace("revision: 0", "logo: submission/logo.png")
    (folder / "trave.yaml").write_bytes(
        (text + 'tables: [{file: forze.csv, states: {"SLU*": uls}}]\n').encode("utf-16")
    )
    assert run("build", "trave.yaml", "--detail", "summary").status == 0
    monkeypatch.setattr(draft, "lay_out", draft.lay_out.__wrapped__)
    done = run("verify", "trave.pdf", "--extract", "nuova/cartella")
    assert "calcreport build nuova/cartella/trave.yaml --detail summary" in done.out
    for name in ("trave.yaml", "forze.csv", "submission/logo.png"):
        assert (folder / "nuova/cartella" / name).read_bytes() == (folder / name).read_bytes()
    run("build", "nuova/cartella/trave.yaml", "--detail", "summary")
    assert (folder / "nuova/cartella/trave.pdf").read_bytes() == (folder / "trave.pdf").read_bytes()


def test_the_projects_files_come_out_in_memory_too(report):
    assert project_files(report.pdf) == ("trave.yaml", {"trave.yaml": PROJECT.encode()})
