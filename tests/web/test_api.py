import base64
import io
from functools import partial

import httpx
import pikepdf
import pytest
import yaml
from web import sample_tasks
from web.projects import IN_A_SHEET, OVERLOADED, SHEET, SHEET_M_RD, SHEETS, TABLE, WITH_TABLE, pdf_text, with_members
from web.running import wait_for

import calcreport

YAML = {"Content-Type": "application/yaml"}


def first_check(answer):
    assert answer.status_code == 200, answer.text
    return answer.json()["members"][0]["checks"][0]


def ended(client, job):
    return wait_for(
        lambda: (status := client.get(job.headers["location"]).json())["state"] in ("done", "failed") and status
    )


@pytest.mark.parametrize(
    "body",
    [
        {"content": SHEET, "headers": YAML},
        {"content": SHEET.encode("utf-16")},
        {"json": yaml.safe_load(SHEET)},
        {"files": {"project": (None, SHEET)}},
        {"files": {"any": ("trave.yml", SHEET)}},
    ],
    ids=["yaml", "utf-16", "json", "form field", "form file"],
)
def test_check_gives_the_sheets_resistance(client, body):
    answer = client.post("/api/check", **body)
    assert first_check(answer)["values"]["M_Rd"]["value"] == pytest.approx(SHEET_M_RD, abs=0.005)
    assert answer.json() == calcreport.check(calcreport.load(SHEET.encode())).to_dict()


def test_a_form_brings_the_projects_tables(client):
    answer = client.post("/api/check", files={"project": ("p.yaml", WITH_TABLE), "files": ("forze.csv", TABLE)})
    assert first_check(answer)["utilisation"] == pytest.approx(120.5 / SHEET_M_RD, rel=1e-4)


@pytest.mark.parametrize(("language", "words"), [("en", "no unit"), ("it-IT,it", "senza unità")])
def test_refused_input_lists_every_problem_in_the_clients_language(client, language, words):
    project = SHEET.replace("30 cm", "30").replace("50 cm", "50")
    answer = client.post("/api/check", content=project, headers={"Accept-Language": language})
    assert answer.status_code == 422
    assert [problem["location"].split(", ")[-1] for problem in answer.json()] == [
        "members[0].section.b",
        "members[0].section.h",
    ]
    assert words in answer.json()[0]["message"]


@pytest.mark.parametrize(
    "files",
    [
        [("files", ("forze.csv", TABLE))],
        [("a", ("a.yaml", SHEET)), ("b", ("b.yaml", SHEET))],
        [("project", ("p.yaml", WITH_TABLE)), ("files", ("forze.csv", TABLE)), ("files", ("forze.csv", TABLE + "\n"))],
    ],
    ids=["no project", "two projects", "two tables of one name"],
)
def test_an_unclear_form_is_refused(client, files):
    assert client.post("/api/check", files=files).status_code == 422


def test_a_sent_project_reads_no_file_of_the_server(client, running, stored, tmp_path):
    (tmp_path / "forze.csv").write_text(TABLE)
    _, path = stored(files={"forze.csv": TABLE.encode()})
    for name in (tmp_path / "forze.csv", "forze.csv", f"{path.parent.name}/forze.csv", f"{running.url}/forze.csv"):
        assert client.post("/api/check", content=WITH_TABLE.replace("forze.csv", f'"{name}"')).status_code == 422


def test_a_report_is_the_librarys_own_and_verifies_until_a_page_is_altered(client):
    answer = client.post("/api/report", files={"project": ("più; <b>.yaml", OVERLOADED)})
    assert answer.headers["content-type"] == "application/pdf"
    assert (answer.headers["calcreport-passed"], answer.headers["calcreport-passed-in-part"]) == ("false", "false")
    assert (
        answer.headers["content-disposition"] == "attachment; filename=\"pi_ b.pdf\"; filename*=UTF-8''pi%C3%B9%20b.pdf"
    )
    assert "165,85" in pdf_text(answer.content)
    assert client.post("/api/verify", content=answer.content).json()["passed"] is True

    altered = io.BytesIO()
    with pikepdf.open(io.BytesIO(answer.content)) as pdf:
        pdf.pages[1].contents_add(b"1 g 0 300 600 300 re f")
        pdf.save(altered)
    verdict = client.post("/api/verify", files={"document": ("r.pdf", altered.getvalue())}).json()
    assert [finding["topic"] for finding in verdict["findings"] if finding["status"] == "failed"] == ["pages"]
    assert client.post("/api/verify", content=answer.content[:5000]).status_code == 422


def test_a_job_gives_a_pdfa_1_with_its_record(client):
    job = client.post("/api/jobs", params={"pdfa": "1b", "detail": "summary"}, content=SHEET)
    assert job.status_code == 202
    assert ended(client, job) == {
        "id": job.json()["id"],
        "state": "done",
        "progress": 1,
        "passed": True,
        "passed_in_part": True,
        "problems": [],
    }
    pdf, record = (client.get(f"{job.headers['location']}/{part}").content for part in ("report", "record"))
    assert client.post("/api/verify", files={"document": pdf, "record": record}).json()["passed"] is True


def test_a_job_with_refused_input_tells_why(client):
    job = client.post("/api/jobs", content=SHEET.replace("5Φ16", "cinque"))
    assert ended(client, job)["problems"][0]["keys"] == ["members", 0, "bars", "bottom"]
    assert client.get(f"{job.headers['location']}/report").status_code == 422


def test_a_long_job_shows_progress_lets_checks_through_and_can_be_cancelled(client):
    place = client.post("/api/jobs", content=with_members(200)).headers["location"]
    wait_for(lambda: 0 < client.get(place).json()["progress"] < 1)
    assert client.post("/api/check", content=SHEET).status_code == 200
    assert client.get(f"{place}/report").status_code == 409
    assert client.delete(place).status_code == 204
    assert client.get(place).status_code == 404


def test_a_full_queue_answers_503_and_a_client_that_leaves_gives_up_its_place(client, running, tmp_path):
    reports = running.service.reports
    held = [reports.submit(partial(sample_tasks.wait_for_file, tmp_path / "gate")) for _ in range(2)]
    with pytest.raises(httpx.ReadTimeout):
        client.post("/api/report", content=SHEET, timeout=0.5)
    last = wait_for(lambda: client.post("/api/jobs", content=SHEET).headers.get("location"))
    refused = client.post("/api/report", content=SHEET)
    assert (refused.status_code, refused.headers["retry-after"]) == (503, "5")
    assert client.get(last).json()["state"] == "waiting"
    client.delete(last)
    (tmp_path / "gate").touch()
    wait_for(lambda: all(job.outcome.done() for job in held))


def test_design_gives_a_project_and_sheets_that_pass_their_check(client):
    sheet = SHEETS["elementi.csv"].replace("B;30;0,5;4Φ16;5Φ16", "B;30;0,5;4Φ16;auto")
    files = {name: text.encode() for name, text in (SHEETS | {"elementi.csv": sheet}).items()}
    form = [("project", ("casa.yaml", IN_A_SHEET)), *(("files", each) for each in files.items())]
    answer = client.post("/api/design", files=form).json()
    assert ([member["id"] for member in answer["members"]], list(answer["files"])) == (["B"], ["elementi.csv"])
    files["elementi.csv"] = base64.b64decode(answer["files"]["elementi.csv"])
    assert calcreport.check(calcreport.load(answer["project"].encode(), files=files)).passed
    assert client.post("/api/design", content=OVERLOADED).status_code == 422
    assert (
        client.post("/api/design?member=E1", content=OVERLOADED).json()["members"][0]["before"]["bars"]["bottom"]
        == "5Φ16"
    )
