"""A report that is laid out in parts is one document all the same."""

import io
import os
import re
import signal
import subprocess
import sys
import time

import loky
import pikepdf
import psutil
import pytest
import yaml
from report.pdfa_rules import assert_pdfa
from report.pdfs import BEAM, page_texts, result_of

import calcreport
from calcreport.audit import page_findings
from calcreport.report import draft
from calcreport.report.options import SIGNATURE_BOXES

MEMBERS = [BEAM | {"id": f"T{number}"} for number in range(1, 86)]


@pytest.fixture(scope="module")
def result():
    return result_of(MEMBERS, layout="submission", date="2026-12-21")


@pytest.fixture(scope="module")
def built(result):
    told = []
    return calcreport.build(result, detail="summary", workers=2, progress=lambda *step: told.append(step)).pdf, told


@pytest.fixture(scope="module")
def texts(built):
    return page_texts(built[0])


@pytest.fixture
def document(built):
    with pikepdf.open(io.BytesIO(built[0])) as pdf:
        yield pdf


def page_of(destination):
    return pikepdf.Page(destination[0]).index


def test_progress_is_told_part_by_part(built):
    done, totals = zip(*built[1], strict=True)
    assert totals[0] >= 4
    assert done == tuple(range(totals[0] + 1))


def test_pages_are_numbered_through(texts):
    assert [re.findall(r"Pagina (\d+) di (\d+)", text) for text in texts] == [
        [(str(number), str(len(texts)))] for number in range(1, len(texts) + 1)
    ]


def test_the_index_gives_each_members_page(texts):
    index = " ".join(texts[1:4])
    listed = re.findall(r"(10\.\d+\. Trave T\d+) (\d+)", index)
    assert len(listed) == len(MEMBERS)
    assert all(f"{title} " in texts[int(page) - 1] for title, page in listed)


def test_links_lead_to_their_members(document, texts):
    targets = [page_of(link.Dest) for page in document.pages for link in page.get("/Annots", ())]
    member_pages = [number for number, text in enumerate(texts) for _ in range(text.count("Sezione b ="))]
    assert len(member_pages) == len(MEMBERS)
    # One link from the index and one from the summary of the verdicts.
    assert all(targets.count(page) >= 2 for page in member_pages)


def test_bookmarks_lead_to_their_titles(document, texts):
    with document.open_outline() as outline:
        items = [item for chapter in outline.root for item in (chapter, *chapter.children)]
        assert len(items) == 11 + len(MEMBERS)
        assert all(item.title in texts[page_of(item.destination)] for item in items)


def test_the_cover_has_a_box_for_each_signer(document):
    boxes = pikepdf.NameTree(document.Root.Names.Dests)
    assert [page_of(boxes[name]) for name in SIGNATURE_BOXES] == [0, 0, 0]
    for name in SIGNATURE_BOXES:
        left, bottom, right, top = map(float, list(boxes[name])[2:])
        assert (right - left, top - bottom) == pytest.approx((158, 62), abs=3)


def test_it_is_still_pdfa(built):
    assert_pdfa(built[0], "3u")


def test_one_process_gives_the_same_bytes(result, built):
    assert calcreport.build(result, detail="summary", workers=1).pdf == built[0]


def test_it_verifies(built):
    assert calcreport.verify(built[0], workers=2).passed


def test_a_worker_that_reads_the_ink_finds_what_one_process_does(document, monkeypatch):
    monkeypatch.setattr(draft, "_TRANSCRIPT_BYTES_IN_A_PART", 1000)
    document.pages[5].contents_add(b"0 g 100 300 200 200 re f")
    document.save(painted := io.BytesIO())
    monkeypatch.setattr(page_findings.Pages, "_after_layout", lambda _, quick: quick)
    alone, shared = (calcreport.verify(painted.getvalue(), workers=count) for count in (1, 2))
    assert not alone.passed
    assert shared == alone


def workers_of(parent):
    processes = psutil.process_iter(["ppid", "cmdline"])
    return sum(each.info["ppid"] == parent.pid and "popen_loky" in str(each.info["cmdline"]) for each in processes)


@pytest.mark.skipif(os.name != "posix" or loky.cpu_count() < 2, reason="needs signals and workers")
@pytest.mark.parametrize("delay", [0, 3])
def test_ctrl_c_leaves_no_worker_no_partial_file_and_the_earlier_pdf(tmp_path, delay):
    scratch, folder = tmp_path / "tmp", tmp_path / "work"
    scratch.mkdir()
    folder.mkdir()
    (folder / "p.yaml").write_text(yaml.safe_dump({"format": 1, "code": "NTC2018", "members": MEMBERS}))
    (folder / "p.pdf").write_bytes(b"earlier")
    command = [sys.executable, "-m", "calcreport", "build", str(folder / "p.yaml")]
    environment = os.environ | {"TMPDIR": str(scratch), "LC_ALL": "C.UTF-8"}
    build = psutil.Popen(command, env=environment, stderr=subprocess.PIPE, text=True, start_new_session=True)
    while workers_of(build) < 2:
        assert build.poll() is None
        time.sleep(0.05)
    time.sleep(delay)
    children = build.children()
    os.killpg(build.pid, signal.SIGINT)
    assert build.communicate(timeout=60)[1].splitlines()[1:] == ["Interrupted."]
    assert build.returncode == 130
    assert [child for child in psutil.wait_procs(children, timeout=10)[1] if child.status() != "zombie"] == []
    assert {path.name: path.stat().st_size for path in folder.glob("*[!l]")} == {"p.pdf": len(b"earlier")}
    assert list(scratch.iterdir()) == []
