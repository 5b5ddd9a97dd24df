import pytest
from web.projects import OVERLOADED, SHEET, TABLE, WITH_TABLE, pdf_text
from web.running import wait_for

import calcreport
from calcreport.audit.issuing import issue
from calcreport.web.workers.pool import Job
from calcreport.web.workers.starters import SHOWN


def opened(client, project_id):
    return client.get(f"/page/projects/{project_id}").json()


@pytest.mark.parametrize("sample", [None, *SHOWN])
def test_every_way_to_start_gives_a_project_that_checks(client, sample):
    project_id = client.post("/page/projects", json={"name": "Nuovo: a/b", "sample": sample}).json()["id"]
    overview = client.post(f"/page/projects/{project_id}/overview", json=opened(client, project_id)).json()
    assert overview["problems"] == []
    assert overview["members"]
    assert {"id": project_id, "name": "Nuovo a b"}.items() <= next(
        each for each in client.get("/page/projects").json() if each["id"] == project_id
    ).items()


def test_an_uploaded_project_keeps_its_text_and_its_tables(client):
    files = [("files", ("forze.csv", TABLE)), ("files", ("mio.yaml", WITH_TABLE))]
    project_id = client.post("/page/imports", files=files).json()["id"]
    project = opened(client, project_id)
    assert project["source"] == WITH_TABLE
    overview = client.post(f"/page/projects/{project_id}/overview", json=project).json()
    assert overview["members"][0]["worst"]["amounts"] == "120,5 kNm / 165,85 kNm"


def test_a_mistake_in_one_member_does_not_hide_anothers_result(client, stored):
    project_id, _ = stored(OVERLOADED + "  - {id: E2, steel: acciaio}\n")
    project = opened(client, project_id)
    sound, wrong = (
        client.post(f"/page/projects/{project_id}/member", json=project | {"member": name}).json()
        for name in ("E1", "E2")
    )
    assert sound["member"]["standing"] == "failed"
    assert sound["member"]["checks"][0]["ratio_text"] == "1,025"  # 170 / 165,85
    assert wrong["member"] is None
    assert ["members", 1, "steel"] in [problem["keys"] for problem in sound["problems"]]


@pytest.mark.parametrize("name", ["{outside}", "../../outside.csv", "link.csv"])
def test_a_draft_reads_nothing_outside_its_folder(client, running, stored, name):
    project_id, path = stored()
    outside = running.service.workspace.folder.parent / "outside.csv"
    outside.write_text(TABLE)
    (path.parent / "link.csv").symlink_to(outside)
    project = opened(client, project_id)
    project["data"]["tables"] = [{"file": name.format(outside=outside)}]
    assert client.post(f"/page/projects/{project_id}/table", json=project | {"table": 0}).status_code == 422
    assert "fuori dalla cartella" in client.post(f"/page/projects/{project_id}/overview", json=project).text


def test_no_revision_is_issued_of_a_file_that_its_issuer_has_not_seen(client, stored):
    project_id, path = stored(SHEET)
    version = opened(client, project_id)["version"]
    path.write_text(OVERLOADED, encoding="utf-8")
    job = client.post(
        f"/page/projects/{project_id}/revisions", json={"version": version, "by": "A", "reason": ""}
    ).json()
    problems = wait_for(lambda: client.get(f"/api/jobs/{job['id']}").json()["problems"])
    assert "someone else has saved" in problems[0]["message"]
    assert client.get(f"/page/projects/{project_id}/revisions").json()["entries"] == []


def report_text(client, project_id, **form):
    job = client.post(f"/page/projects/{project_id}/report", json=opened(client, project_id) | form).json()
    wait_for(lambda: client.get(f"/api/jobs/{job['id']}").json()["state"] in ("done", "failed"))
    return pdf_text(client.get(f"/api/jobs/{job['id']}/report").content)


@pytest.mark.parametrize(
    ("count", "report", "is_compact"), [(6, "", True), (6, "detail: summary", False), (1, "", False)]
)
def test_the_page_makes_a_building_compact_unless_its_project_says_otherwise(client, stored, count, report, is_compact):
    opening, member = SHEET.split("members:\n")
    members = "".join(member.replace("E1", f"E{index}") for index in range(count))
    project_id, _ = stored(f"{opening}report: {{{report}}}\nmembers:\n{members}")
    assert ("Calcoli sviluppati" in report_text(client, project_id, detail="auto")) == is_compact


def test_a_damaged_register_does_not_stop_a_report(client, stored):
    project_id, path = stored(SHEET)
    path.with_suffix(".register.sqlite").write_bytes(b"not a register" * 100)
    assert "Trave E1" in report_text(client, project_id)


def test_a_report_takes_revisions_from_its_register_but_follows_no_link(client, stored, tmp_path):
    project_id, path = stored(SHEET + "report: {layout: submission, revision: 1}\n")
    register, outside = path.with_suffix(".register.sqlite"), tmp_path / "altrui.register.sqlite"
    issue(calcreport.check(calcreport.load(SHEET.encode())), register, reason="Riservato", detail="summary")
    assert "Riservato" in report_text(client, project_id)
    register.rename(outside)
    register.symlink_to(outside)
    assert "Riservato" not in report_text(client, project_id)


def envelopes(client, stored, text, files=None):
    project_id, _ = stored(text, files)
    asked = opened(client, project_id) | {"member": "E1"}
    (elevation,) = client.post(f"/page/projects/{project_id}/member", json=asked).json()["member"]["elevations"]
    return elevation["moment"]["envelope"], elevation["shear"]["envelope"]


def test_the_elevation_has_the_envelopes_of_a_span_and_of_a_tables_stations(client, stored):
    span = "    span: {length: 4 m, self_weight: included, loads: [{type: G1, q: 10 kN/m}]}\n"
    moment, shear = envelopes(client, stored, SHEET.replace("EC2-ENV", "NTC2018") + span)
    assert max(moment, key=lambda point: point[1])[:2] == pytest.approx([2, 1.3 * 10 * 4**2 / 8])
    assert (shear[0][1], shear[-1][2]) == pytest.approx((26, -26), abs=0.01)
    rows = "Elemento;Combinazione;Stato;Ascissa [m];M [kNm]\n"
    rows += "E1;A;SLU;0;-40\nE1;B;SLU;0;10\nE1;A;SLU;2,5;60\nE1;B;rara;2,5;90\n"
    assert envelopes(client, stored, WITH_TABLE, {"forze.csv": rows.encode()})[0] == [[0, 10, -40], [2.5, 60, 60]]


def test_a_project_is_not_moved_while_its_revision_is_issued(client, running, stored):
    project_id, path = stored()
    running.service.issuing.append((path, job := Job()))
    assert client.delete(f"/page/projects/{project_id}").status_code == 409
    assert client.post(f"/page/projects/{project_id}/name", json={"name": "altro"}).status_code == 409
    job.finish(None)
    assert client.delete(f"/page/projects/{project_id}").status_code == 204
